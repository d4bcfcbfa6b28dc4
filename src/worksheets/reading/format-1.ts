// Reads the worksheets of the first release. Their columns have no keys, so they are found from the marker and the headings.
import { textOf, type SheetSnapshot, type Value } from "../../spreadsheet/plan";
import { SHEET_NAMES, templateFor } from "../catalogue";
import { sameValue } from "../design/design";
import { HEADER } from "../layout/plan";
import { LISTED_TRAINS } from "../machines/lossless";
import type { Template } from "../machines/template";
import type { Preset } from "../model/rows";
import type { StoredFormat, StoredRow } from "./stored-format";

/** Format 1 opened on these in rows that now follow other inputs. They are the example's, and would go stale. */
const FIRST_EXAMPLES: Readonly<Record<string, readonly Preset[]>> = {
  material_class: ["non-abrasive free-flowing"],
  resistance_like: ["grain"],
  load1_weight: [150, null],
  load2_weight: [40, null],
  load3_weight: [null],
};

function isObsolete(name: string, value: Preset, hasFormula: boolean, { remark }: Template): boolean {
  // It worked out some rotating weights that now follow by themselves.
  if (hasFormula && /^load\d_weight$/.test(name)) return true;
  return !remark && !!FIRST_EXAMPLES[name]?.some((example) => sameValue(example, value));
}

/** It has rows of its own with no tag: before its sections, over a table of loads, and under the diagrams' heading. */
function usersRows(untagged: readonly StoredRow[], rows: readonly StoredRow[]): StoredRow[] {
  const first = rows.find(({ role }) => role === "section")?.index ?? 0;
  const diagrams =
    rows.find(({ role, index, label }) => index > first && role === "other" && /^\d+\. /.test(label.en))?.index ??
    Infinity;
  return untagged.filter(({ index }) => index > first && index < diagrams && rows[index + 1]?.role !== "load-units");
}

/** It does not store the sheet's name, so that is found from the hidden title. */
export function sheetTitled(title: string): string | undefined {
  return [...SHEET_NAMES, ...LISTED_TRAINS].find((name) => templateFor(name).title.en === title);
}

export const FIRST_MARKER = "machine-elements worksheet 1";

export function firstFormat({ values, names }: SheetSnapshot, cells: readonly Value[]): StoredFormat {
  const factor = cells.indexOf(FIRST_MARKER);
  const [language, units] = [textOf(cells[factor + 1]), textOf(cells[factor + 4])];
  const titles = HEADER.map((words) => words[language === "id" ? "id" : "en"]);
  const header = values.find((row) => titles.filter((title) => row.includes(title)).length > 2) ?? [];
  const [label, symbol, value, unit, note = 0] = titles.map((title, i) =>
    header.includes(title) ? header.indexOf(title) : factor - 9 + i,
  );
  const aside = names.find(({ name }) => name.startsWith("check_"))?.area.column ?? factor - 3;
  // A column may have been inserted on either side of the limits.
  const between = Array.from({ length: aside - note - 1 }, (_, i) => note + 1 + i);
  const limit = between.find((column) =>
    values.some((row) => textOf(row[factor - 1]).startsWith("check|") && (row[column] ?? null) !== null),
  );
  const hidden = {
    fence: factor - 2,
    tag: factor - 1,
    factor,
    named: factor + 1,
    en: factor + 2,
    id: factor + 3,
    block: factor + 10,
  };
  return {
    version: 1,
    language,
    units,
    portable: false,
    unkeyed: [hidden.fence, hidden.block + 2],
    ownFigure: ["aside", "unit"],
    hasChecksums: false,
    usersRows,
    isObsolete,
    // A row that does not count has its tag only inside a formula, and LibreOffice leaves an error there.
    tagOf: ({ at, formulaAt }) =>
      /"(\w+\|\w+\|[^"]*)"/.exec(formulaAt("tag") ?? "")?.[1] ??
      (textOf(at("tag")) || (at("en") !== null || at("fence") !== null ? "other" : "")),
    counts: ({ at }) => textOf(at("tag")) !== "",
    columns: { label, symbol, value, unit, note, limit: limit ?? note + 1, aside, ...hidden },
  };
}
