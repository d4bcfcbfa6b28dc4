// Where things stand on a worksheet. Saved workbooks are read back by this, so a change needs a new marker and a reader for the old.
import { nodesOf } from "../../expressions/expression";
import { fromA1 } from "../../spreadsheet/address";
import { parseFormula } from "../../spreadsheet/formula";

export const FORMAT_VERSION = 3;
/**
 * The marker stands in a hidden row that has each column's key in that column, so that columns may be inserted.
 * The sheet's facts follow it, separated by "|".
 */
const MARKER = `machine-elements worksheet ${FORMAT_VERSION}`;

export const COLUMN = {
  label: 0,
  symbol: 1,
  value: 2,
  unit: 3,
  note: 4,
  /** A check's limit, or the user's own figure for a lookup. */
  limit: 5,
  /** A verdict, a suggestion, or the unit of the user's own figure. */
  aside: 6,
  // The rest are hidden.
  /** A space. Without it LibreOffice prints the first hidden cell into an empty cell at the page's edge. */
  fence: 7,
  /** "role|name|symbol|kind|checksum". */
  tag: 8,
  /** The row's unit in default units. */
  factor: 9,
  /** The value in the default unit. It carries the row's name. */
  named: 10,
  en: 11,
  id: 12,
  /** What was typed, in the default unit. */
  typed: 13,
  /** The same once it is accepted, where the row may count as something else. */
  own: 14,
  /** FALSE while the row does not count. */
  counts: 15,
  /** The value that a part came with, unless the user gave it. While it stays, sizing may change the part. */
  made: 16,
  /** A figure from a hand calculation, as text. No formula reads it. */
  mine: 17,
  /** For a check that is not safe: its place in the summary's list, and its line there. */
  rank: 18,
  remedy: 19,
  /** Since version 3, as JSON: where each of the row's figures came from, and its value then. */
  stamps: 20,
  /** Five columns: a load's cells in default units. Under the sheet, the ranges and the drop-downs' lists. */
  block: 21,
} as const;

export type ColumnKey = keyof typeof COLUMN;
export const VISIBLE_WIDTHS = [250, 64, 104, 88, 100, 100, 112];
export const COLUMN_COUNT = COLUMN.block + 5;

/** "other" is any row of the sheet's own that is not read back. A row with no tag is the user's. */
export type Role =
  | ("title" | "field" | "remark" | "part" | "section" | "other")
  | ("input" | "result" | "lookup" | "check" | "load-units" | "load" | "shop");

export interface Facts {
  readonly sheet: string;
  readonly language: string;
  readonly units: string;
  readonly method: string;
}

export const markerText = ({ sheet, language, units, method }: Facts): string =>
  [MARKER, sheet, language, units, method].join("|");

/** Tells an edited formula from one whose addresses, spaces or spelling a spreadsheet has changed. */
export function checksum(formula: string): string {
  const whole = parseFormula(formula);
  const words = (whole ? nodesOf(whole) : []).map((node) => {
    if (node.type === "name" || node.type === "call")
      return fromA1(node.name) && node.type === "name" ? "@" : node.name.replace(/^_xldudf_/i, "");
    return node.type === "binary" ? node.operator : node.type === "number" || node.type === "text" ? node.value : "";
  });
  let sum = 0;
  for (const sign of words.join("").toLowerCase()) sum = (Math.imul(sum, 31) + sign.charCodeAt(0)) >>> 0;
  return sum.toString(36);
}
