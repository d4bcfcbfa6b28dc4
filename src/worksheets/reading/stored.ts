// Finds a worksheet's rows and columns on a sheet, in any stored format and wherever the user has moved them.
import { same, t, type Language } from "../../language";
import { refuse } from "../../refusal";
import { area, toA1 } from "../../spreadsheet/address";
import { isFunctionName } from "../../spreadsheet/defined-names";
import { textOf, type SheetSnapshot, type Value } from "../../spreadsheet/plan";
import { checksum, COLUMN, FORMAT_VERSION, type ColumnKey } from "../layout/format";
import { HEADER } from "../layout/plan";
import { UNIT_SYSTEMS, type UnitSystem } from "../model/unit-systems";
import { FIRST_MARKER, firstFormat } from "./format-1";
import { cellNames, LOAD_KEYS, VISIBLE, type StoredFormat, type StoredRow } from "./stored-format";

/** The row's name that a defined name stands for. */
export const rowName = (defined: string): string =>
  defined.endsWith("_") && isFunctionName(defined.slice(0, -1)) ? defined.slice(0, -1) : defined;
export interface Stored extends StoredFormat {
  readonly language: Language;
  readonly units: UnitSystem;
  /** The row that has the marker. */
  readonly marked: number;
  /** False for a copy of values, which has no formula to compare. */
  readonly live: boolean;
  readonly rows: readonly StoredRow[];
}

export const PORTABLE_FLAG = "portable";

export const isMarker = (cell: Value): boolean =>
  typeof cell === "string" && cell.startsWith("machine-elements worksheet ");

/** A tag of one of a worksheet's rows. It is still there when the marker's row has been deleted. */
export const isRowTag = (cell: Value): boolean =>
  typeof cell === "string" && /^(input|check)\|[a-z]\w*\|.*\|/.test(cell);

function keyedFormat(cells: readonly Value[], tag: number): StoredFormat {
  const [marker = "", sheet, language = "", units = "", method, flag] = textOf(cells[tag]).split("|");
  const version = Number(marker.split(" ").at(-1));
  if (!(version <= FORMAT_VERSION))
    refuse(
      "This worksheet was made by a later release. Update Machine Elements to read it.",
      "Lembar hitung ini dibuat oleh rilis yang lebih baru. Perbarui Machine Elements untuk membacanya.",
    );
  const found = (Object.keys(COLUMN) as ColumnKey[])
    .filter((key) => key !== "stamps" || version >= 3)
    .map((key) => [key, key === "tag" ? tag : cells.indexOf(`#${key}`)] as const);
  const [lost] = found.find(([, column]) => column < 0) ?? [];
  if (lost) {
    const heading = HEADER[Math.min(COLUMN[lost], COLUMN.note)];
    const { en, id } =
      heading && COLUMN[lost] <= COLUMN.aside
        ? t(`The column “${heading.en}”`, `Kolom “${heading.id}”`)
        : t("A hidden column", "Sebuah kolom tersembunyi");
    refuse(
      `${en} of this worksheet has been deleted. Undo that, or add the sheet anew.`,
      `${id} pada lembar hitung ini terhapus. Batalkan, atau tambahkan lembar baru.`,
    );
  }
  const columns = Object.fromEntries(found);
  return {
    version,
    sheet,
    language,
    units,
    columns,
    method: method || undefined,
    portable: flag === PORTABLE_FLAG,
    unkeyed: [columns.block ?? 0, (columns.block ?? 0) + LOAD_KEYS.length - 1],
    ownFigure: ["limit", "aside"],
    hasChecksums: true,
    tagOf: ({ at }) => (isMarker(at("tag")) ? "other" : textOf(at("tag"))),
    counts: ({ at }) => at("counts") !== false && at("counts") !== 0,
    usersRows: (untagged) => [...untagged],
  };
}

/** Nothing where the sheet is no worksheet. */
export function readStored(snapshot: SheetSnapshot): Stored | undefined {
  const marked = snapshot.values.findIndex((cells) => cells.some(isMarker));
  const head = snapshot.values[marked];
  if (!head && snapshot.values.some((cells) => cells.some(isRowTag)))
    refuse(
      "The title rows of this worksheet have been deleted, with the hidden row that says which sheet it is. Undo that, or add the sheet anew.",
      "Baris judul lembar hitung ini terhapus, bersama baris tersembunyi yang menyebut jenis lembarnya. Batalkan, atau tambahkan lembar baru.",
    );
  if (!head) return undefined;
  const format = head.includes(FIRST_MARKER)
    ? firstFormat(snapshot, head)
    : keyedFormat(head, head.findIndex(isMarker));
  const { columns, portable, hasChecksums } = format;
  const language = format.language === "id" ? "id" : "en";
  const live = snapshot.formulas.some((cells) => cells[columns.named ?? -1]);
  const namedAt = new Map(
    snapshot.names
      .filter(({ area }) => area.column === columns.named)
      .map(({ name, area }) => [area.row, rowName(name)]),
  );
  const namedRows = new Map(snapshot.names.map(({ name, area }) => [rowName(name), area.row]));
  const seen = new Set<string>();

  /** Of a row and its copies, the formulas read the one that the name points to. */
  function isCopy(role: string, name: string, symbol: string, index: number): boolean {
    if (name === "" || role === "section") return false;
    const original = namedRows.get(role === "load" ? (cellNames({ name, symbol })[0] ?? "") : name);
    const repeated = seen.has(`${role}|${name}`);
    seen.add(`${role}|${name}`);
    return original === undefined || role === "field" ? repeated : original !== index;
  }

  const rows = snapshot.values.map((cells, index): StoredRow => {
    const at = (key: ColumnKey) => cells[columns[key] ?? -1] ?? null;
    const formulaAt = (key: ColumnKey) => snapshot.formulas[index]?.[columns[key] ?? -1] ?? undefined;
    const [role = "", name = namedAt.get(index) ?? "", symbol = "", kind = "", sums] = format
      .tagOf({ at, formulaAt })
      .split("|");
    const copied = isCopy(role, name, symbol, index);
    const [shown, original] = [textOf(at("label")), t(textOf(at("en")), textOf(at("id")))];
    const relabelled = shown !== original[language];
    return {
      index,
      role: copied ? "" : role,
      name: copied ? "" : name,
      symbol,
      kind,
      // A label that the user has changed is theirs, in either language.
      label: relabelled ? same(shown) : original,
      relabelled,
      counts: format.counts({ at, formulaAt }),
      at,
      formulaAt,
      editOf(column, nth = 0) {
        const [formula, sum] = [formulaAt(column), sums?.split(".")[nth]];
        if (!live || (hasChecksums ? !sum : role === "load")) return undefined;
        return !formula ? "typed over" : sum && !portable && checksum(formula) !== sum ? "edited" : undefined;
      },
    };
  });
  return { ...format, language, units: UNIT_SYSTEMS.find((each) => each === format.units) ?? "si", marked, live, rows };
}

/** The rows that the user has added and written in. */
export const addedRows = ({ rows, usersRows }: Stored): StoredRow[] =>
  usersRows(
    rows.filter((row) => !row.role && VISIBLE.some((key) => textOf(row.at(key)).trim() !== "")),
    rows,
  );

/** A spreadsheet counts days from the end of 1899. */
const DAYS_TO_1970 = 25_569;

/** What stands in a field of the title block. A date that was pasted there is a count of days. */
export function fieldText({ name, at }: StoredRow): string {
  const cell = at("symbol");
  const isDate = name === "date" && typeof cell === "number" && cell > DAYS_TO_1970 && cell < 100_000;
  return isDate ? new Date((cell - DAYS_TO_1970) * 86_400_000).toISOString().slice(0, 10) : textOf(cell);
}

/** Where each row's value is shown, such as "C14". */
export function addressesIn({ rows, columns }: Stored): Record<string, string> {
  const places = rows.flatMap(({ role, name, symbol, index }) => {
    const at = (id: string, key: ColumnKey) => [id, toA1(area(index, columns[key] ?? 0))] as const;
    if (role === "load") return cellNames({ name, symbol }).map((cell, i) => at(cell, LOAD_KEYS[i] ?? "value"));
    return role === "check"
      ? [at(name, "aside")]
      : ["input", "result", "lookup"].includes(role)
        ? [at(name, "value")]
        : [];
  });
  return Object.fromEntries(places);
}
