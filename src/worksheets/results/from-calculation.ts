// A design as a worksheet, with no spreadsheet. A row's working is found when it is first asked for.
import { same, type Language } from "../../language";
import { quote } from "../../spreadsheet/address";
import { asRange } from "../../spreadsheet/operands";
import { isError, type Value } from "../../spreadsheet/plan";
import { KINDS } from "../../units/kinds";
import { once } from "../../units/remembered";
import { resultFormula, type Calculation } from "../design/calculation";
import { Drafted, FIELDS, labelName } from "../design/design";
import { provenanceOf } from "../design/provenance";
import { unreadableInputs } from "../design/unreadable";
import { loadKind } from "../elements/shaft/load-table";
import { NONE, ownName } from "../model/formulas";
import { isLookup, LOAD_COLUMNS, type Check, type Loads, type Quantity as QuantityRow } from "../model/rows";
import { wanted } from "../model/rules";
import { labelledRows, type Section } from "../model/section";
import { COHERENT, shownIn, unitFor, type UnitSystem } from "../model/unit-systems";
import { remedy } from "../model/verdicts";
import { numbered } from "./as-text";
import { listsOf, shaftsOf, translator } from "./assemble";
import { inUnit } from "./in-unit";
import { NO_WORKING, readWorking, type RowFacts, type Surroundings } from "./working";
import type { CheckMade, LoadTable, Quantity, Worksheet, WorksheetRow } from "./worksheet";

/** Stands for the size of the row's unit in its formula. */
const FACTOR = "unit_size";

export function worksheetOf(
  calculation: Calculation,
  options: { readonly units: UnitSystem; readonly language: Language } & Partial<Drafted>,
): Worksheet {
  const { template, values, locale } = calculation;
  const { units, language, design = { sheet: template.name, values }, unfixed = [] } = options;
  const rows = new Map(labelledRows(template).map((row) => [row.name, row]));
  const unitOf = (row: QuantityRow | Check) => unitFor(template, units, row.kind, row.units);
  function shown(row: QuantityRow | Check, name = row.name): Value {
    const value = calculation.value(name);
    if (typeof value === "number") return shownIn(value, row.kind, unitOf(row));
    const words = row.role === "input" ? row.options?.find(({ en }) => en === value) : undefined;
    return words?.[language] ?? (value === "" ? null : value);
  }
  const factsOf = (row: QuantityRow | Check): RowFacts => ({
    name: row.name,
    symbol: row.symbol,
    kind: row.kind === "text" ? "number" : row.kind,
    value: shown(row),
    unit: unitOf(row) || (row.fixedUnit ?? ""),
    note: ("note" in row && row.note?.[language]) || "",
  });
  const read = (name: string) => (calculation.has(name) ? asRange(calculation.read(name)) : undefined);

  function workingOf(row: QuantityRow, facts: RowFacts) {
    if (row.role === "input") {
      const typed = calculation.value(row.derived ? ownName(row.name) : row.name);
      const refused = isError(facts.value) && (isError(typed) || typed === "");
      return refused ? { ...NO_WORKING, fault: wanted(row) } : NO_WORKING;
    }
    const cells = row.kind !== "text" && KINDS[row.kind].unit ? { unit: quote(facts.unit), factor: FACTOR } : undefined;
    const around: Surroundings = {
      locale,
      preferred: COHERENT[units],
      read: (name) => (name === FACTOR ? [[1 / shownIn(1, row.kind, unitOf(row))]] : read(name)),
      rowNamed(name) {
        const other = rows.get(name);
        return other && factsOf(other);
      },
    };
    // A formula is shown only where a user wrote it.
    return {
      ...readWorking(`=${resultFormula(row, (text) => inUnit(text, cells, () => false))}`, facts, around, row.inKgf),
      formula: undefined,
    };
  }

  function quantity(row: QuantityRow): Quantity[] {
    if (!calculation.counts(row)) return [];
    const { note: _, ...facts } = factsOf(row);
    if (facts.value === NONE || facts.value === null) return [];
    const working = once(() => workingOf(row, factsOf(row)));
    return [
      {
        ...facts,
        role: isLookup(row) && calculation.value(ownName(row.name)) !== "" ? "input" : row.role,
        label: row.label,
        money: row.digits === "money",
        get lines() {
          return working().lines;
        },
        get rows() {
          return working().rows;
        },
        get origins() {
          return working().origins;
        },
        get fault() {
          return isError(facts.value) ? working().fault : undefined;
        },
      },
    ];
  }

  function check(row: Check, { place }: Section): CheckMade[] {
    const verdict = calculation.verdict(row);
    if (!verdict) return [];
    const [value = null, limit = null] =
      row.relation === "holds" ? [] : ["value", "limit"].map((side) => shown(row, `${row.name}.${side}`));
    const { name, label, advice } = row;
    return [
      {
        role: "check",
        name,
        label,
        place,
        value,
        limit,
        verdict,
        advice,
        relation: row.relation === "holds" ? "" : row.relation,
        unit: unitOf(row) || (row.fixedUnit ?? ""),
        remedy: verdict === "safe" ? undefined : remedy(row, verdict),
      },
    ];
  }

  const loads = ({ lines, runs }: Loads): LoadTable => ({
    role: "loads",
    runs,
    units: runs
      ? (lines[0]?.cells ?? []).map(unitOf)
      : LOAD_COLUMNS.map((column) => unitFor(template, units, loadKind(column))),
    rows: lines
      .map(({ name, label, cells }) => {
        const own = values[labelName(name)];
        return { name, label: own ? same(String(own)) : label, values: cells.map((cell) => shown(cell)) };
      })
      .filter((line) => line.values.some((value) => value !== null && value !== NONE)),
  });

  const sections = template.sections.map((section, index) => ({
    title: numbered(section.title, index),
    declared: section,
    prefix: section.prefix ?? "",
    steps: section.rows.flatMap((row): WorksheetRow[] =>
      row.role === "range"
        ? []
        : row.role === "loads"
          ? [loads(row)]
          : row.role === "check"
            ? check(row, section)
            : quantity(row),
    ),
  }));
  const body = {
    sections,
    value: (name: string) => (calculation.has(name) ? calculation.value(name) : null),
    translate: translator([...rows.values()].flatMap((row) => (row.role === "input" && row.options) || [])),
  };
  return {
    ...body,
    ...listsOf(template, body, (name) => values[name]),
    template,
    machine: template.machine,
    units,
    language,
    title: template.title,
    fields: Object.entries(FIELDS).map(([name, label]) => ({ label, value: values[name] ?? null })),
    remarks: [...(template.remark ? [template.remark] : []), ...(template.cautions ?? [])],
    shafts: shaftsOf(sections, read),
    unreadable: unreadableInputs(calculation),
    provenance: provenanceOf({ design, unfixed }, calculation),
  };
}
