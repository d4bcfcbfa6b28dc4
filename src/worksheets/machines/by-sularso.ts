// method=sularso: shafts, keys, belts, chains and bearings by the steps, symbols and rounded constants of Sularso and Suga.
// The book's checks are added to the sheet's own, and none is taken away.
import { inKgf } from "../model/book-units";
import { casesOf, renameIn, spell, type Formula } from "../model/formulas";
import { withLimits } from "../model/limits";
import { SULARSO } from "../model/origins";
import type { LabelledRow, Result, Row } from "../model/rows";
import { renamedRow } from "../model/scope";
import { labelledRows, type Section } from "../model/section";
import type { Template } from "./template";

export function bySularso(template: Template): Template {
  const sections = template.sections.filter(({ kind }) => kind !== "limits");
  const kinds = new Map(labelledRows({ sections }).map(({ name, kind }) => [name, kind]));

  function changed(section: Section): Section {
    const { prefix = "" } = section;
    const changes = section.sularso?.((name) => kinds.has(prefix + name)) ?? {};
    for (const name of Object.keys(changes))
      if (!section.rows.some((row) => row.role !== "loads" && row.name === prefix + name))
        throw new RangeError(
          `Sularso's method changes ${name}, which ${template.name} lacks in its ${section.kind} section.`,
        );
    for (const { name, kind } of Object.values(changes).flatMap(({ then = [] }) => then))
      kinds.set(prefix + name, kind);
    const rename = (name: string) => (kinds.has(prefix + name) ? prefix + name : name);
    const converted = (row: LabelledRow): LabelledRow =>
      row.role === "result" && row.inKgf
        ? {
            ...row,
            formula: casesOf(row.formula).map(([when, each]) => [
              when,
              inKgf(each, row.kind, (name) => kinds.get(name)),
            ]),
          }
        : row;
    /** Where the row had a value only on one condition, the book's formula keeps that. */
    function replaced(row: Result, formula: Formula): LabelledRow {
      const [only, ...others] = casesOf(row.formula);
      const cases = casesOf(formula).map(([when, each]) => [renameIn(when, rename), renameIn(each, rename)] as const);
      const kept =
        typeof formula === "string" && only?.[0] && others.length === 0 ? [[only[0], spell(cases)] as const] : cases;
      return converted({ ...row, formula: kept, inKgf: true, note: undefined });
    }
    const rows = section.rows.flatMap((row): Row[] => {
      if (row.role === "range" || row.role === "loads") return [row];
      const { formula, preset, symbol = row.symbol, then = [] } = changes[row.name.slice(prefix.length)] ?? {};
      const now =
        formula && row.role === "result"
          ? replaced(row, formula)
          : preset && row.role === "input"
            ? { ...row, preset, note: SULARSO }
            : row;
      return [{ ...now, symbol }, ...then.map((step) => converted(renamedRow(step, rename)))];
    });
    return { ...section, rows };
  }
  return { ...template, method: "sularso", sections: withLimits(sections.map(changed)) };
}
