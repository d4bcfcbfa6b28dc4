// Finds what the user has done to a sheet that a design cannot hold. None of it may be dropped without a word.
import { t, type Text } from "../../language";
import { area, toA1 } from "../../spreadsheet/address";
import { textOf, type SheetSnapshot } from "../../spreadsheet/plan";
import { notesOf } from "../layout/equation-note";
import { FORMAT_VERSION, type ColumnKey } from "../layout/format";
import type { Template } from "../machines/template";
import { type LabelledRow } from "../model/rows";
import { labelledRows } from "../model/section";
import { ORIGINS } from "../results/as-text";
import { addedRows, rowName, type Stored } from "./stored";
import { cellNames, type StoredRow } from "./stored-format";

export const atRow = ({ index, label }: StoredRow, what: Text): Text =>
  t(`row ${index + 1}, ${label.en}: ${what.en}`, `baris ${index + 1}, ${label.id}: ${what.id}`);

/** The template's rows that the sheet once had and has no longer. */
export function deletedRows({ formulas }: SheetSnapshot, { rows, version }: Stored, template: Template): LabelledRow[] {
  const present = new Set(rows.flatMap((row) => (row.role === "load" ? cellNames(row) : row.name)));
  const absent = labelledRows(template).filter(({ name }) => !present.has(name));
  if (absent.length === 0 || version === FORMAT_VERSION) return absent;
  // An earlier release's sheet never had the newer rows. A row that it did have is still named by its formulas.
  const named = new Set(
    formulas
      .flat()
      .join(" ")
      .replace(/"[^"]*"/g, "")
      .match(/\w+/g)
      ?.map(rowName),
  );
  return absent.filter(({ name }) => named.has(name));
}

/** Cells in columns that the user has inserted, or beyond the sheet's own. */
function strayCells({ values }: SheetSnapshot, { columns, unkeyed: [first, last], portable }: Stored): Text[] {
  const own = new Set(Object.values(columns));
  const isOwn = (column: number) => own.has(column) || (column >= first && (column <= last || portable));
  const stray = values.flatMap((cells, row) =>
    cells.flatMap((cell, column) => (cell !== null && cell !== "" && !isOwn(column) ? [toA1(area(row, column))] : [])),
  );
  const listed = `${stray.slice(0, 8).join(", ")}${stray.length > 8 ? ", …" : ""}`;
  return stray.length > 0 ? [t(`your own cells: ${listed}`, `sel Anda sendiri: ${listed}`)] : [];
}

/** The visible cells of each kind of row that hold a formula or nothing, so that any text there is the user's. */
const NOT_FOR_TYPING: Readonly<Record<string, readonly ColumnKey[]>> = {
  input: ["note", "limit", "aside"],
  result: ["limit", "aside"],
  lookup: ["note"],
  shop: ["label", "value"],
};

/** Notes typed beside a row, and parts renamed in the parts list. */
function typedBeside(row: StoredRow, { live, hasChecksums, version, language }: Stored, template: Template): Text[] {
  const keys = live && hasChecksums ? (NOT_FOR_TYPING[row.role] ?? []) : [];
  const texts = keys.flatMap((key) => (row.formulaAt(key) ? [] : textOf(row.at(key)).trim() || []));
  const note = version === FORMAT_VERSION && row.role === "result" && textOf(row.at("note"));
  if (note && note !== notesOf(template)[language]().get(row.name)) texts.push(note);
  return texts.map((text) => atRow(row, t(`your text “${text}”`, `teks Anda “${text}”`)));
}

const UNTOLD = t(
  "any of the sheet's formulas that you have edited, which cannot be told on this kind of sheet",
  "rumus lembar yang pernah Anda ubah, yang tidak dapat dikenali pada lembar jenis ini",
);
const LABELLED = ["input", "result", "lookup", "check", "title", "section"];

export const usersWork = (snapshot: SheetSnapshot, stored: Stored, template: Template): Text[] => [
  ...stored.rows.flatMap((row) => [
    ...(row.relabelled && LABELLED.includes(row.role) ? [atRow(row, t("its label", "labelnya"))] : []),
    ...typedBeside(row, stored, template),
  ]),
  ...addedRows(stored).map((row) => atRow(row, ORIGINS.added)),
  ...strayCells(snapshot, stored),
  ...(!stored.hasChecksums || stored.portable ? [UNTOLD] : []),
];
