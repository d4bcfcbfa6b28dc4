// The spreadsheet's own functions that worksheets, portable files and users' arguments use. Excel 2007 has them all.
import { normalQuantile } from "../mechanics/shaft/fatigue";
import { DEGREE } from "../units/constants";
import {
  asRange,
  cellwise,
  compare,
  finite,
  firstError,
  isRange,
  narrowed,
  NOT_AVAILABLE,
  pairwise,
  toNumber,
  topLeft,
  toText,
  UNKNOWN,
  WRONG_TYPE,
  type Operand,
} from "./operands";
import { isError, type Value } from "./plan";

type BuiltIn = (args: readonly Operand[]) => Operand;

const ofTwo =
  (work: (x: number, y: number) => number): BuiltIn =>
  ([first = null, second = null]) =>
    pairwise(first, second, (a, b) => {
      const [x, y] = [toNumber(a), toNumber(b)];
      return isError(x) ? x : isError(y) ? y : finite(work(x, y));
    });
const ofOne = (work: (x: number) => number): BuiltIn => ofTwo((x) => work(x));

/** Text and blanks are left out, as they are from any reference. */
function numbersIn(args: readonly Operand[]): number[] {
  const numbers: number[] = [];
  for (const arg of args)
    if (typeof arg === "number") numbers.push(arg);
    else if (isRange(arg))
      for (const row of arg) for (const cell of row) if (typeof cell === "number") numbers.push(cell);
  return numbers;
}

const strict =
  (work: BuiltIn): BuiltIn =>
  (args) =>
    firstError(args) ?? work(args);
const ofAll = (join: (a: number, b: number) => number): BuiltIn =>
  strict((args) => {
    const [first = 0, ...others] = numbersIn(args);
    return others.reduce((so, next) => join(so, next), first);
  });
const ofTexts = (work: (...texts: string[]) => Value): BuiltIn =>
  strict((args) => work(...args.map(topLeft).map((value) => (isError(value) ? "" : toText(value)))));
const is =
  (test: (value: Value) => boolean): BuiltIn =>
  ([operand = null]) =>
    cellwise(operand, test);

/** Text and blanks are neither true nor false. */
function holds(operand: Operand, truth: boolean): boolean {
  if (isRange(operand)) return operand.some((row) => row.some((cell) => holds(cell, truth)));
  return (typeof operand === "boolean" || typeof operand === "number") && Boolean(operand) === truth;
}

/** Halves go away from zero, and the noise in a number's last digits tips nothing. */
const rounding = (step: (x: number) => number) =>
  ofTwo((x, digits) => (Math.sign(x) * step(Number((Math.abs(x) * 10 ** digits).toPrecision(15)))) / 10 ** digits);

const toMultiple = (round: (x: number) => number, x: number, step: number) =>
  x > 0 && step < 0 ? NaN : round(Number((x / step).toPrecision(15))) * step;

/** From 1; 0 where there is none. `way` is 0 for the very value, 1 in a rising list and -1 in a falling one. */
function position(wanted: Value, list: readonly Value[], way: number): number {
  if (isError(wanted)) return 0;
  const order = (value: Value) => (typeof value === typeof wanted && !isError(value) ? compare(value, wanted) : NaN);
  if (way === 0) return list.findIndex((value) => order(value) === 0) + 1;
  return list.map((value) => way * order(value) <= 0).lastIndexOf(true) + 1;
}

/** A lookup of several values, or of a pattern such as "62*", is left to the spreadsheet. */
const isPlainKey = (wanted: Operand) => !isRange(wanted) && !(typeof wanted === "string" && /\*/.test(wanted));

function index([table = null, ...places]: readonly Operand[]): Operand {
  const values = asRange(table);
  const [first = 0, second] = places.map((place) => Math.trunc(Number(topLeft(place))));
  const [row, column = 1] = second === undefined && values.length === 1 ? [1, first] : [first, second];
  const failed = firstError(isRange(table) ? places : [table, ...places]);
  if (failed || row === 0) return failed ?? narrowed(values.map((cells) => [cells[column - 1] ?? null]));
  const found = values[row - 1]?.[column - 1];
  return found === undefined ? { error: "#REF!" } : found;
}

function sumOfProducts(args: readonly Operand[]): Operand {
  const [first = [], ...others] = args.map((arg) => asRange(arg).flat());
  if (others.some(({ length }) => length !== first.length)) return WRONG_TYPE;
  const figure = (value: Value | undefined) => (typeof value === "number" ? value : 0);
  return first.reduce<number>(
    (sum, value, i) => sum + others.reduce((product, other) => product * figure(other[i]), figure(value)),
    0,
  );
}

function matrixProduct([left, right]: readonly Operand[]): Operand {
  const [p, q] = [asRange(left), asRange(right)];
  return p.map((row) =>
    (q[0] ?? []).map((_, column) => row.reduce<number>((sum, x, k) => sum + Number(x) * Number(q[k]?.[column]), 0)),
  );
}

/** Only for one outlay that later flows repay, at each period's end. That has one rate, which halving finds. */
function rate(args: readonly Operand[]): Operand {
  const [periods = 0, flow = 0, outlay = 0, last = 0, early = 0] = args.map((arg) => Number(topLeft(arg)));
  if (!(outlay < 0 && flow > 0 && last >= 0 && periods >= 1) || early) return UNKNOWN;
  const worth = (r: number) => outlay + (flow * (1 - (1 + r) ** -periods)) / r + last * (1 + r) ** -periods;
  let [low, high] = [-1, (flow + last) / -outlay];
  for (let step = 0; step < 200; step++) {
    const middle = (low + high) / 2;
    const surplus = Math.abs(middle) < 1e-9 ? outlay + flow * periods + last : worth(middle);
    [low, high] = surplus > 0 ? [middle, high] : [low, middle];
  }
  return low;
}

export const BUILT_INS: Readonly<Record<string, BuiltIn>> = {
  ABS: ofOne(Math.abs),
  SQRT: ofOne(Math.sqrt),
  EXP: ofOne(Math.exp),
  LOG10: ofOne((x) => (x > 0 ? Math.log10(x) : NaN)),
  INT: ofOne(Math.floor),
  SIN: ofOne(Math.sin),
  COS: ofOne(Math.cos),
  TAN: ofOne(Math.tan),
  ASIN: ofOne(Math.asin),
  ACOS: ofOne(Math.acos),
  ATAN: ofOne(Math.atan),
  RADIANS: ofOne((angle) => angle * DEGREE),
  DEGREES: ofOne((angle) => angle / DEGREE),
  NORMSINV: ofOne((share) => (share < 0.5 ? -normalQuantile(1 - share) : normalQuantile(share))),
  ROUND: rounding(Math.round),
  ROUNDUP: rounding(Math.ceil),
  ROUNDDOWN: rounding(Math.floor),
  CEILING: ofTwo((x, step) => (step === 0 ? 0 : toMultiple(Math.ceil, x, step))),
  FLOOR: ofTwo((x, step) => toMultiple(Math.floor, x, step)),
  POWER: ofTwo((x, y) => x ** y),
  LN: ofOne((x) => (x > 0 ? Math.log(x) : NaN)),
  MOD: ofTwo((x, y) => x - y * Math.floor(x / y)),
  PI: () => Math.PI,
  NA: () => NOT_AVAILABLE,
  TRUE: () => true,
  FALSE: () => false,

  SUM: ofAll((a, b) => a + b),
  MIN: ofAll(Math.min),
  MAX: ofAll(Math.max),
  AVERAGE: strict((args) => {
    const numbers = numbersIn(args);
    return numbers.length > 0 ? numbers.reduce((a, b) => a + b) / numbers.length : finite(Infinity);
  }),
  STDEV: strict((args) => {
    const numbers = numbersIn(args);
    const mean = numbers.reduce((a, b) => a + b, 0) / numbers.length;
    return finite(
      numbers.length > 1 ? Math.hypot(...numbers.map((x) => x - mean)) / Math.sqrt(numbers.length - 1) : NaN,
    );
  }),
  RATE: strict(rate),
  COUNT: (args) => numbersIn(args).length,
  COUNTIF([range, wanted]) {
    const [value, cells] = [topLeft(wanted), asRange(range).flat()];
    // A criterion with a comparison or a wildcard is beyond what worksheets need.
    if (typeof value === "string" && /^[<>=]|[*?]/.test(value)) return UNKNOWN;
    return cells.filter((cell) => position(value, [cell], 0)).length;
  },
  SMALL: strict(([range = null, k]) => numbersIn([range]).sort((a, b) => a - b)[Number(topLeft(k)) - 1] ?? finite(NaN)),
  SUMPRODUCT: strict(sumOfProducts),
  MMULT: strict(matrixProduct),

  AND: strict((args) => !args.some((arg) => holds(arg, false))),
  OR: strict((args) => args.some((arg) => holds(arg, true))),
  NOT: strict(([test]) => !topLeft(test)),
  ISERROR: is(isError),
  ISNUMBER: is((value) => typeof value === "number"),
  ISTEXT: is((value) => typeof value === "string"),
  N: strict(([operand = null]) => numbersIn([topLeft(operand)])[0] ?? 0),

  INDEX: index,
  MATCH([wanted = null, list, way = 1]) {
    if (!isPlainKey(wanted)) return UNKNOWN;
    const found = position(topLeft(wanted), asRange(list).flat(), Number(topLeft(way)));
    return firstError([wanted]) ?? (found || NOT_AVAILABLE);
  },
  VLOOKUP([wanted = null, table = null, column = null, sorted = true]) {
    if (!isPlainKey(wanted)) return UNKNOWN;
    const keys = asRange(table).map(([key = null]) => key);
    const row = position(topLeft(wanted), keys, Number(topLeft(sorted)));
    return firstError([wanted]) ?? (row ? index([asRange(table), row, column]) : NOT_AVAILABLE);
  },

  TRIM: ofTexts((text = "") => text.replace(/ +/g, " ").replace(/^ | $/g, "")),
  RIGHT: ofTexts((text = "", count = "1") => text.slice(Math.max(0, text.length - Number(count)))),
  LEFT: ofTexts((text = "", count = "1") => text.slice(0, Number(count))),
  LEN: ofTexts((text = "") => text.length),
  LOWER: ofTexts((text = "") => text.toLowerCase()),
  SUBSTITUTE: ofTexts((text = "", old = "", fresh = "") => text.split(old).join(fresh)),
  HYPERLINK: ([address = null, words = address]) => words,
};
