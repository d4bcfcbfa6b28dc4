// What a formula's parts come to, and how a spreadsheet turns one kind of value into another.
import { area, mapArea } from "./address";
import { isError, type Value } from "./plan";

export type Values = readonly (readonly Value[])[];
export type Operand = Value | Values;
export type Fault = { readonly error: string };

export const NOT_AVAILABLE: Fault = { error: "#N/A" };
export const WRONG_TYPE: Fault = { error: "#VALUE!" };
/** What cannot be worked out here, though the spreadsheet could. Unlike an error, nothing catches it. */
export const UNKNOWN: Fault = { error: "#UNKNOWN" };

export const isRange = (operand: Operand | undefined): operand is Values => Array.isArray(operand);
export const asRange = (operand: Operand | undefined): Values => (isRange(operand) ? operand : [[operand ?? null]]);
export const topLeft = (operand: Operand | undefined): Value => (isRange(operand) ? operand[0]?.[0] : operand) ?? null;

export const isUnknown = (operand: Operand): boolean =>
  isRange(operand) ? operand.some((row) => row.includes(UNKNOWN)) : operand === UNKNOWN;

/** A range of one cell is that cell. */
export const narrowed = (values: Values): Operand =>
  values.length === 1 && values[0]?.length === 1 ? topLeft(values) : values;

export function firstError(operands: readonly Operand[]): Fault | undefined {
  for (const operand of operands) {
    if (isRange(operand)) {
      for (const row of operand) for (const cell of row) if (isError(cell)) return cell;
    } else if (isError(operand)) return operand;
  }
  return undefined;
}

export function toNumber(value: Value): number | Fault {
  if (typeof value === "number" || isError(value)) return value;
  if (typeof value !== "string") return Number(value);
  return /^\s*-?\d+(\.\d+)?\s*$/.test(value) ? Number(value) : WRONG_TYPE;
}

export const finite = (number: number): number | Fault =>
  Number.isFinite(number) ? number : { error: Number.isNaN(number) ? "#NUM!" : "#DIV/0!" };

export function toText(value: Exclude<Value, Fault>, decimal = "."): string {
  if (typeof value === "number") return String(Number(value.toPrecision(15))).replace(".", decimal);
  return typeof value === "boolean" ? String(value).toUpperCase() : (value ?? "");
}

const RANKS: Readonly<Record<string, number>> = { number: 0, string: 1, boolean: 2 };

/** Below zero where `left` comes first. Numbers come before text, text ignores case, and a blank is 0 or "". */
export function compare(left: Exclude<Value, Fault>, right: Exclude<Value, Fault>): number {
  if (left === right) return 0;
  const blank = (other: typeof left) => (typeof other === "string" ? "" : typeof other === "boolean" ? false : 0);
  const [a, b] = [left ?? blank(right), right ?? blank(left)];
  if (a === b) return 0;
  if (typeof a !== typeof b) return (RANKS[typeof a] ?? 0) - (RANKS[typeof b] ?? 0);
  if (typeof a !== "string" || typeof b !== "string") return Number(a) - Number(b);
  const [p, q] = [a.toLowerCase(), b.toLowerCase()];
  return p === q ? 0 : p < q ? -1 : 1;
}

/** Works on two ranges cell by cell, stretching a single row, column or value. */
export function pairwise(left: Operand, right: Operand, work: (a: Value, b: Value) => Value): Operand {
  if (!isRange(left) && !isRange(right)) return work(left, right);
  const [p, q] = [asRange(left), asRange(right)];
  const cell = (values: Values, row: number, column: number) => {
    const cells = values[values.length > 1 ? row : 0];
    const found = cells?.[cells.length > 1 ? column : 0];
    return found === undefined ? NOT_AVAILABLE : found;
  };
  const columns = Math.max(p[0]?.length ?? 0, q[0]?.length ?? 0);
  const size = area(0, 0, Math.max(p.length, q.length), columns);
  return mapArea(size, (row, column) => work(cell(p, row, column), cell(q, row, column)));
}

export const cellwise = (operand: Operand, work: (value: Value) => Value): Operand =>
  isRange(operand) ? operand.map((row) => row.map(work)) : work(operand);

/** Two programs may differ in a number's last digits, and in whether an empty result is "" or 0. */
export function isSameResult(a: Value, b: Value): boolean {
  if (isError(a) || isError(b)) return isError(a) && isError(b);
  if (typeof a !== "number" || typeof b !== "number") return a === b || (a === null && !b) || (b === null && !a);
  return Math.abs(a - b) <= 1e-6 * Math.max(Math.abs(a), Math.abs(b)) + 1e-11;
}
