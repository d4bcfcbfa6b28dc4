// The workbench has no tables, so a reference such as Pairs[Teeth] is read as the cells that it stands for.
import { area, columnLetters, contains, fromA1, quoteSheet, toA1, type Area } from "../../../spreadsheet/address";
import { rewrite, toFormula, toPieces, type Piece } from "../../../spreadsheet/syntax/pieces";
import { unescaped } from "./text";
import type { Part } from "./parts";
import { all } from "./xml";

export interface Table {
  readonly name: string;
  readonly sheet: string;
  readonly area: Area;
  readonly headerRows: number;
  readonly totalRows: number;
  readonly columns: readonly string[];
}

/** Where a formula stands. A defined name stands nowhere. */
interface Home {
  readonly sheet: string;
  readonly row: number;
  readonly column: number;
}

export const readTables = (part: Part, sheet: string): Table[] =>
  all(part.root, "tableParts", "tablePart").flatMap((link) => {
    const { root } = part.target(link);
    const { displayName = "", ref = "", headerRowCount = "1", totalsRowCount = "0" } = root.attributes;
    const cells = fromA1(ref);
    if (!cells) return [];
    return {
      name: displayName.toLowerCase(),
      sheet,
      area: cells,
      headerRows: Number(headerRowCount),
      totalRows: Number(totalsRowCount),
      columns: all(root, "tableColumns", "tableColumn").map(({ attributes }) =>
        unescaped(attributes.name ?? "").toLowerCase(),
      ),
    };
  });

/** The first row of a part of the table, and the row after its last. */
function rowsOf({ area: { row, rows }, headerRows, totalRows }: Table, part: string): [number, number] {
  const [body, totals] = [row + headerRows, row + rows - totalRows];
  if (part === "#all") return [row, row + rows];
  if (part === "#headers") return [row, body];
  return part === "#totals" ? [totals, row + rows] : [body, totals];
}

function addressOf(table: Table, brackets: string, home?: Home): string {
  const items = Array.from(brackets.matchAll(/\[((?:'.|[^'[\]])+)\]/g), ([, item = ""]) => item.toLowerCase());
  const parts = items.filter((item) => item.startsWith("#"));
  const named = items
    .filter((item) => !item.startsWith("#"))
    .map((item) => table.columns.indexOf(item.replace(/'(.)/g, "$1")));
  if (named.includes(-1)) return "#REF!";
  const columns = (named.length > 0 ? named : [0, table.area.columns - 1]).map((index) => table.area.column + index);
  const [left, right] = [Math.min(...columns), Math.max(...columns)];
  const spans = (parts.length > 0 ? parts : ["#data"]).flatMap((part) => rowsOf(table, part));
  const [top, bottom] = [Math.min(...spans), Math.max(...spans)];
  const sheet = home?.sheet === table.sheet ? "" : `${quoteSheet(table.sheet)}!`;
  if (!parts.includes("#this row"))
    return bottom > top ? sheet + toA1(area(top, left, bottom - top, right - left + 1), true) : "#REF!";
  if (!home || home.row < top || home.row >= bottom) return "#VALUE!";
  // The row is left relative, so that the formula can be filled down.
  return sheet + [...new Set([left, right])].map((column) => `$${columnLetters(column)}${home.row + 1}`).join(":");
}

export function withoutTables(formula: string, tables: readonly Table[], home?: Home): string {
  if (tables.length === 0) return formula;
  function resolved(piece: Piece): Piece {
    if (piece.kind !== "word") return piece;
    const [, name = "", brackets = ""] = /^([^[]*)(.*)$/s.exec(piece.text) ?? [];
    const table = tables.find((each) =>
      name
        ? each.name === name.toLowerCase()
        : each.sheet === home?.sheet && contains(each.area, home.row, home.column),
    );
    return table ? { ...piece, text: addressOf(table, brackets, home) } : piece;
  }
  return toFormula(rewrite(toPieces(formula), (pieces) => pieces.map(resolved)));
}
