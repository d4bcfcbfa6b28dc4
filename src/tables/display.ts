import { t, withDecimalMark, type Language, type Text } from "../language";
import { figure, withUnit } from "../units/format";
import type { Checked, Column, Table, TableCell, TableRow } from "./table";

export const CHECKED: Readonly<Record<Checked, Text>> = {
  estimate: t("our estimate", "perkiraan kami"),
  2: t("two sources", "dua sumber"),
  1: t("one source", "satu sumber"),
  recalled: t("unconfirmed", "belum dikonfirmasi"),
};

/** An unknown figure is blank, never zero. */
export const cellIn = (cell: TableCell | undefined, language: Language): string | number =>
  typeof cell === "object" ? (cell?.[language] ?? "") : (cell ?? "");

export const columnTitle = ({ label, unit }: Column, language: Language): string =>
  unit ? `${label[language]} (${unit})` : label[language];

export const headerOf = ({ columns }: Table, language: Language): string[] => [
  ...columns.map((column) => columnTitle(column, language)),
  t("Checked", "Pemeriksaan")[language],
];

export const cellsOf = ({ cells, checked }: TableRow, language: Language): (string | number)[] => [
  ...cells.map((cell) => cellIn(cell, language)),
  CHECKED[checked][language],
];

/** The table and the row's leading cells, with a warning where the row is unconfirmed or stands in for another grade. */
export function describeRow({ table, cells, checked }: TableRow, language: Language): string {
  const keys = table.columns.flatMap(({ key, label, unit }, i) => {
    const cell = cellIn(cells[i], language);
    if (cell === "" || (i >= table.keyColumns && key !== "alias")) return [];
    if (typeof cell === "string") return [key === "alias" ? `${label[language].toLowerCase()} ${cell}` : cell];
    const number = withDecimalMark(figure(cell), language);
    return [`${label[language]} ${withUnit(number, unit)}`];
  });
  return `${table.title[language]}: ${keys.join(", ")}${typeof checked === "string" ? ` (${CHECKED[checked][language]})` : ""}`;
}
