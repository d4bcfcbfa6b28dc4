/** A rectangle of cells, counted from 0. */
export interface Area {
  readonly row: number;
  readonly column: number;
  readonly rows: number;
  readonly columns: number;
}

export const area = (row: number, column: number, rows = 1, columns = 1): Area => ({ row, column, rows, columns });

export function columnLetters(column: number): string {
  const last = String.fromCharCode(65 + (column % 26));
  return column < 26 ? last : columnLetters(Math.floor(column / 26) - 1) + last;
}

/** "B2" or "B2:C5"; with `absolute`, "$B$2:$C$5". */
export function toA1({ row, column, rows, columns }: Area, absolute = false): string {
  const lock = absolute ? "$" : "";
  const cell = (r: number, c: number) => `${lock}${columnLetters(c)}${lock}${r + 1}`;
  const first = cell(row, column);
  return rows === 1 && columns === 1 ? first : `${first}:${cell(row + rows - 1, column + columns - 1)}`;
}

const columnIndex = (letters: string) =>
  [...letters.toUpperCase()].reduce((index, letter) => index * 26 + letter.charCodeAt(0) - 64, 0) - 1;

export const EXCEL_SIZE = { rows: 1_048_576, columns: 16_384 };

/** The area of "B2" or "$B$2:C5", ignoring a sheet name in front; undefined for anything else. */
export function fromA1(address: string): Area | undefined {
  const match = /^\$?([A-Z]{1,3})\$?([1-9]\d*)(?::\$?([A-Z]{1,3})\$?([1-9]\d*))?$/i.exec(
    splitReference(address).target,
  );
  if (!match) return undefined;
  const [, left = "", top = "", right = left, bottom = top] = match;
  const rows = [Number(top) - 1, Number(bottom) - 1];
  const columns = [columnIndex(left), columnIndex(right)];
  const [row, column] = [Math.min(...rows), Math.min(...columns)];
  const [endRow, endColumn] = [Math.max(...rows) + 1, Math.max(...columns) + 1];
  if (endRow > EXCEL_SIZE.rows || endColumn > EXCEL_SIZE.columns) return undefined;
  return area(row, column, endRow - row, endColumn - column);
}

/** The area of whole columns, such as "A:B", down to the row given; undefined for anything else. */
export function fromColumns(address: string, rows: number): Area | undefined {
  const [, left, right] = /^(\$?[A-Z]{1,3}):(\$?[A-Z]{1,3})$/i.exec(address) ?? [];
  return left && right ? fromA1(`${left}1:${right}${rows}`) : undefined;
}

/** Text as a formula spells it. */
export const quote = (text: string): string => `"${text.replaceAll('"', '""')}"`;

/** The text that a formula spells, if it is no more than that. */
export const unquote = (spelt: string): string | undefined =>
  /^"((?:[^"]|"")*)"$/.exec(spelt)?.[1]?.replaceAll('""', '"');

export const quoteSheet = (name: string): string => `'${name.replaceAll("'", "''")}'`;

/** Parts "'Other sheet'!B2" into the sheet's name, if there is one, and the address or name after it. */
export function splitReference(reference: string): { readonly sheet?: string; readonly target: string } {
  if (!reference.includes("!")) return { target: reference };
  const [, quoted, plain, target] = /^=?(?:'((?:[^']|'')+)'|([\p{L}\p{N}_.]+))!([^!]+)$/u.exec(reference) ?? [];
  return target ? { sheet: quoted?.replaceAll("''", "'") ?? plain, target } : { target: reference };
}

export const contains = (outer: Area, row: number, column: number): boolean =>
  row >= outer.row && row < outer.row + outer.rows && column >= outer.column && column < outer.column + outer.columns;

/** A matrix of the area's size, from each cell's row and column on the sheet. */
export function mapArea<Cell>(place: Area, cellAt: (row: number, column: number) => Cell): Cell[][] {
  const matrix: Cell[][] = [];
  for (let down = 0; down < place.rows; down++) {
    const line: Cell[] = [];
    for (let across = 0; across < place.columns; across++) line.push(cellAt(place.row + down, place.column + across));
    matrix.push(line);
  }
  return matrix;
}
