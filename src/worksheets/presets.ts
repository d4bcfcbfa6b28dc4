// Changes a template's opening values by name, as the command line's --set does.
import { isBlank, textOrNumber } from "../functions/arguments/argument";
import { refuse, Refusal } from "../refusal";
import { nameKey, nearMatches } from "../tables/names";
import { KINDS, type Kind } from "../units/kinds";
import { readQuantity } from "../units/read-quantity";
import { fromSI } from "../units/units";
import { labelledRows } from "./layout/plan";
import { largestOf, ownRule, wanted, type Rule } from "./layout/rows";
import { LOAD_ROWS, loadKind } from "./layout/shaft";
import { same } from "../language";
import { isLinked, LOAD_COLUMNS, type Input, type LoadRow, type Preset, type Row, type Template } from "./template";

function readNumber(text: string, kind: Kind, rule: Rule): number {
  const value = fromSI(readQuantity(text, kind), kind);
  const signed = rule.allow === "any" || (rule.allow ? value >= 0 : value > 0);
  if (
    !signed ||
    value < (rule.min ?? -Infinity) ||
    value > (largestOf(rule) ?? KINDS[kind].largest) ||
    (rule.digits === "whole" && !Number.isInteger(value))
  )
    throw new Refusal("invalid", wanted(rule));
  return value;
}

function readInput(text: string, row: Input): Preset {
  if (isBlank(text)) return row.optional ? null : refuse("it cannot be empty", "tidak boleh kosong");
  if (row.kind !== "text") return readNumber(text, row.kind, row);
  const option = row.options?.find(({ en, id }) => [en, id].some((word) => nameKey(word) === nameKey(text)));
  if (!row.options || row.open) return row.options?.find(({ en, id }) => text === en || text === id)?.en ?? text;
  const list = row.options.map(({ en }) => `"${en}"`).join(", ");
  return option?.en ?? refuse(`use ${list}`, `pakai ${list}`);
}

const loadName = (n: number, column: string) => `load${n + 1}_${column}`;

/** Inputs, lookups (which then take the value as the user's own), and the typed cells of the load table. */
export function settableNames(template: Template): string[] {
  const table = template.sections.flatMap(({ rows }) => rows).find((row) => row.role === "loads");
  const loads = Array.from({ length: table ? LOAD_ROWS : 0 }, (_, n) =>
    LOAD_COLUMNS.filter((column) => !isLinked(table?.rows[n]?.[column])).map((column) => loadName(n, column)),
  );
  return [
    ...labelledRows(template)
      .filter((row) => row.role === "input" || (row.role === "result" && row.own !== undefined))
      .map(({ name }) => name),
    ...loads.flat(),
  ];
}

/** A bare number is in the default unit, whatever the sheet's unit system. Refuses what the sheet would. */
export function withPresets(template: Template, values: ReadonlyMap<string, string>): Template {
  const known = settableNames(template);
  for (const name of values.keys())
    if (!known.includes(name)) {
      const near = nearMatches(name, known).join(", ");
      refuse(
        `${template.name} has no input "${name}"${near && `; did you mean ${near}?`}`,
        `${template.name} tidak punya masukan "${name}"${near && `; apakah maksudnya ${near}?`}`,
      );
    }

  function changed<Value>(name: string, was: Value, read: (text: string) => Value): Value {
    const text = values.get(name);
    try {
      return text === undefined ? was : read(String(textOrNumber(text)).trim());
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      const got = text?.slice(0, 40);
      return refuse(`${name} is "${got}": ${error.text.en}`, `${name} bernilai "${got}": ${error.text.id}`);
    }
  }

  function change(row: Row): Row {
    if (row.role === "input") return { ...row, preset: changed(row.name, row.preset, (text) => readInput(text, row)) };
    if (row.role === "result" && row.kind !== "text") {
      const { kind } = row;
      return {
        ...row,
        own: changed(row.name, row.own, (text) => (text ? readNumber(text, kind, ownRule(row)) : null)),
      };
    }
    if (row.role !== "loads") return row;
    const load = (n: number): LoadRow =>
      LOAD_COLUMNS.reduce(
        (so: LoadRow, column) => {
          const kind = loadKind(column);
          return {
            ...so,
            [column]: changed(loadName(n, column), so[column], (text) =>
              text ? readNumber(text, kind, { kind, allow: "any" }) : null,
            ),
          };
        },
        row.rows[n] ?? { label: same("") },
      );
    return { ...row, rows: Array.from({ length: LOAD_ROWS }, (_, n) => load(n)) };
  }

  return {
    ...template,
    sections: template.sections.map((section) => ({ ...section, rows: section.rows.map(change) })),
  };
}
