// Finds a worksheet's rows and columns on a sheet, in either stored format and wherever the user has moved them.
import { same, t, type Language, type Text } from "../../language";
import { refuse } from "../../refusal";
import { area, toA1 } from "../../spreadsheet/address";
import { isFunctionName } from "../../spreadsheet/defined-names";
import { textOf, type SheetSnapshot, type Value } from "../../spreadsheet/plan";
import { checksum, COLUMN, MARKER, type ColumnKey } from "../layout/format";
import { HEADER } from "../layout/plan";
import { LOAD_COLUMNS } from "../model/rows";
import { UNIT_SYSTEMS, type UnitSystem } from "../model/unit-systems";
import type { Edit } from "../results/worksheet";

/** The row's name that a defined name stands for. */
export const rowName = (defined: string): string =>
  defined.endsWith("_") && isFunctionName(defined.slice(0, -1)) ? defined.slice(0, -1) : defined;

type Columns = Readonly<Partial<Record<ColumnKey, number>>>;
export const VISIBLE = ["label", "symbol", "value", "unit", "note", "limit", "aside"] as const;
/** A load's five cells stand in these. */
export const LOAD_KEYS = VISIBLE.slice(2);

export interface StoredRow {
  readonly index: number;
  /** Empty for a row that is not the sheet's own. */
  readonly role: string;
  readonly name: string;
  readonly symbol: string;
  readonly kind: string;
  readonly label: Text;
  readonly relabelled: boolean;
  readonly counts: boolean;
  readonly at: (column: ColumnKey) => Value;
  readonly formulaAt: (column: ColumnKey) => string | undefined;
  /** What the user did to a cell that was made with a formula: the `nth` of the row's. */
  editOf(column: ColumnKey, nth?: number): Edit | undefined;
}

export interface Stored {
  readonly version: 1 | 2;
  /** Format 1 has only its title to tell which sheet it is. */
  readonly sheet?: string;
  readonly method?: string;
  readonly language: Language;
  readonly units: UnitSystem;
  /** Its calls have been compiled to ordinary formulas. */
  readonly portable: boolean;
  readonly columns: Columns;
  /** The row that has the marker. */
  readonly marked: number;
  readonly rows: readonly StoredRow[];
}

const FIRST_MARKER = "machine-elements worksheet 1";
export const PORTABLE_FLAG = "portable";

type Layout = Pick<Stored, "version" | "sheet" | "method" | "columns" | "portable"> & {
  readonly language: string;
  readonly units: string;
};

function firstLayout({ values, names }: SheetSnapshot, cells: readonly Value[]): Layout {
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
    columns: { label, symbol, value, unit, note, limit: limit ?? note + 1, aside, ...hidden },
  };
}

function secondLayout(cells: readonly Value[], tag: number): Layout {
  const [, sheet, language = "", units = "", method, flag] = textOf(cells[tag]).split("|");
  const found = (Object.keys(COLUMN) as ColumnKey[]).map(
    (key) => [key, key === "tag" ? tag : cells.indexOf(`#${key}`)] as const,
  );
  if (found.some(([, column]) => column < 0))
    refuse(
      "A column of this worksheet has been deleted. Undo that, or add the sheet anew.",
      "Ada kolom lembar hitung ini yang terhapus. Batalkan, atau tambahkan lembar baru.",
    );
  return {
    version: 2,
    sheet,
    language,
    units,
    method: method || undefined,
    portable: flag === PORTABLE_FLAG,
    columns: Object.fromEntries(found),
  };
}

export const isMarker = (cell: Value): boolean =>
  typeof cell === "string" && cell.startsWith("machine-elements worksheet ");

/** Nothing where the sheet is no worksheet. */
export function readStored(snapshot: SheetSnapshot): Stored | undefined {
  const marked = snapshot.values.findIndex((cells) => cells.some(isMarker));
  const head = snapshot.values[marked];
  if (!head) return undefined;
  const tag = head.findIndex((cell) => textOf(cell).startsWith(`${MARKER}|`));
  if (tag < 0 && !head.includes(FIRST_MARKER))
    refuse(
      "This worksheet was made by a later release. Update Machine Elements to read it.",
      "Lembar hitung ini dibuat oleh rilis yang lebih baru. Perbarui Machine Elements untuk membacanya.",
    );
  const layout = tag < 0 ? firstLayout(snapshot, head) : secondLayout(head, tag);
  const { columns, version, portable } = layout;
  const language = layout.language === "id" ? "id" : "en";
  // A copy of values has no formula to compare.
  const live = snapshot.formulas.some((cells) => cells[columns.named ?? -1]);
  const namedAt = new Map(
    snapshot.names
      .filter(({ area }) => area.column === columns.named)
      .map(({ name, area }) => [area.row, rowName(name)]),
  );
  const seen = new Set<string>();

  const rows = snapshot.values.map((cells, index): StoredRow => {
    const at = (key: ColumnKey) => cells[columns[key] ?? -1] ?? null;
    const formulaAt = (key: ColumnKey) => snapshot.formulas[index]?.[columns[key] ?? -1] ?? undefined;
    // In format 1 a row that does not count has its tag only inside a formula, and LibreOffice leaves an error there.
    const tagged =
      version === 1
        ? (/"(\w+\|\w+\|[^"]*)"/.exec(formulaAt("tag") ?? "")?.[1] ?? textOf(at("tag")))
        : textOf(at("tag"));
    const [role = "", name = namedAt.get(index) ?? "", symbol = "", kind = "", sums] = (
      version === 2 && index === marked ? "other" : tagged
    ).split("|");
    const copied = name !== "" && role !== "section" && seen.has(`${role}|${name}`);
    seen.add(`${role}|${name}`);
    const [shown, original] = [textOf(at("label")), t(textOf(at("en")), textOf(at("id")))];
    const relabelled = shown !== original[language];
    return {
      index,
      role: copied ? "" : role || (version === 1 && (at("en") !== null || at("fence") !== null) ? "other" : ""),
      name: copied ? "" : name,
      symbol,
      kind,
      // A label that the user has changed is theirs, in either language.
      label: relabelled ? same(shown) : original,
      relabelled,
      counts: version === 1 ? at("tag") !== "" && at("tag") !== null : at("counts") !== false && at("counts") !== 0,
      at,
      formulaAt,
      editOf(column, nth = 0) {
        const [formula, sum] = [formulaAt(column), sums?.split(".")[nth]];
        if (!live || (version === 2 && !sum)) return undefined;
        return !formula ? "typed over" : sum && !portable && checksum(formula) !== sum ? "edited" : undefined;
      },
    };
  });
  return { ...layout, language, units: UNIT_SYSTEMS.find((each) => each === layout.units) ?? "si", marked, rows };
}

/** The rows that the user has added and written in. */
export function addedRows({ rows, version }: Stored): StoredRow[] {
  const filled = rows.filter((row) => !row.role && VISIBLE.some((key) => textOf(row.at(key)).trim() !== ""));
  if (version === 2) return filled;
  // Format 1 has rows of its own with no tag: before its sections, over a table of loads, and under the diagrams' heading.
  const first = rows.find(({ role }) => role === "section")?.index ?? 0;
  const diagrams =
    rows.find(({ role, index, label }) => index > first && role === "other" && /^\d+\. /.test(label.en))?.index ??
    Infinity;
  return filled.filter(({ index }) => index > first && index < diagrams && rows[index + 1]?.role !== "load-units");
}

/** Where each row's value is shown, such as "C14". */
export function addressesIn({ rows, columns }: Stored): Record<string, string> {
  const places = rows.flatMap(({ role, name, index }) => {
    const at = (id: string, key: ColumnKey) => [id, toA1(area(index, columns[key] ?? 0))] as const;
    if (role === "load") return LOAD_KEYS.map((key, i) => at(`${name}_${LOAD_COLUMNS[i]}`, key));
    return role === "check"
      ? [at(name, "aside")]
      : ["input", "result", "lookup"].includes(role)
        ? [at(name, "value")]
        : [];
  });
  return Object.fromEntries(places);
}
