import { cite } from "./citations";
import type { TableRow } from "./table";

/** Unit conversion leaves noise in the last digits, and it must not tip a value over a table's edge. */
const NOISE = 1e-9;

export const atLeast = (value: number, limit: number): boolean => value >= limit - NOISE * Math.abs(limit);
export const atMost = (value: number, limit: number): boolean => atLeast(limit, value);
export const about = (a: number, b: number): boolean => atLeast(a, b) && atLeast(b, a);
export const roundUp = (value: number): number => Math.ceil(value - NOISE * Math.abs(value));

/** The first row that fits, cited. */
export function findRow<Row extends TableRow>(rows: readonly Row[], fits: (row: Row) => boolean): Row | undefined {
  const row = rows.find(fits);
  return row && cite(row);
}

/** The smallest and largest figure of a column. */
export function span<Row>(rows: readonly Row[], x: (row: Row) => number): [number, number] {
  const figures = rows.map(x);
  return [Math.min(...figures), Math.max(...figures)];
}

/** Straight-line interpolation in rows sorted by `x`, either way up; undefined outside them. */
export function interpolate<Row extends TableRow>(
  rows: readonly Row[],
  x: (row: Row) => number,
  y: (row: Row) => number,
  at: number,
): number | undefined {
  const exact = findRow(rows, (row) => about(x(row), at));
  if (exact) return y(exact);
  let before: Row | undefined;
  for (const after of rows) {
    if (before && x(before) < at !== x(after) < at) {
      const share = (at - x(cite(before))) / (x(cite(after)) - x(before));
      return y(before) + share * (y(after) - y(before));
    }
    before = after;
  }
  return undefined;
}

/** The item with the lowest score; the first of equals. */
export function least<T>(items: readonly T[], score: (item: T) => number): T | undefined {
  let best: T | undefined;
  let lowest = Infinity;
  for (const item of items) {
    const value = score(item);
    if (best === undefined || value < lowest) [best, lowest] = [item, value];
  }
  return best;
}
