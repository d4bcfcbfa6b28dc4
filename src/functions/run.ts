import { t, type Locale } from "../language";
import { refuse, Refusal } from "../refusal";
import { KINDS } from "../units/kinds";
import { factorOf } from "../units/units";
import { isBlank, isMatrix, readCell, type Argument, type Matrix } from "./arguments/argument";
import { takesUnit, UNIT, type Cell, type Declaration, type ResultKind } from "./declaration";
import { CellError, type Result, type ResultCell } from "./sheet-function";

export const MOST_CELLS = 1_100_000;
/** Near matches are slow to find, and nobody reads past the first hundred errors of a range. */
const ERRORS_WITH_HINTS = 100;

export function toCellError(error: unknown, locale: Locale, hints = true): CellError {
  const refusal =
    error instanceof Refusal
      ? error
      : new Refusal("invalid", t("these values cannot be calculated", "nilai-nilai ini tidak dapat dihitung"));
  const near = ((hints && refusal.nearMatches?.()) || []).map((name) => `"${name}"`).join(", ");
  const hint = near && t(`; did you mean ${near}?`, `; apakah maksudnya ${near}?`)[locale.language];
  return new CellError(refusal.reason === "not-found" ? "#N/A" : "#VALUE!", refusal.text[locale.language] + hint);
}

function checkSize(what: string, rows: number, columns: number): void {
  if (rows * columns > MOST_CELLS)
    refuse(
      `${what}: ${rows} × ${columns} cells is past the limit of 1,100,000 a call; use a smaller range`,
      `${what}: ${rows} × ${columns} sel melampaui batas 1.100.000 per panggilan; perkecil rentangnya`,
    );
}

interface Sweep {
  readonly index: number;
  readonly argument: Argument;
  readonly matrix: Matrix;
  readonly rows: number;
  readonly columns: number;
}

function refuseRange(name: string): never {
  refuse(`${name} is a range; it takes one value here`, `${name} berupa rentang; di sini hanya satu nilai`);
}

function single(argument: Argument, input: unknown): unknown {
  if (!isMatrix(input)) return input;
  return input.length > 1 || (input[0]?.length ?? 0) > 1 ? refuseRange(argument.name) : input[0]?.[0];
}

export interface Call {
  /** In SI. The places of the sweeps are filled as each element is reached. */
  readonly values: unknown[];
  readonly sweeps: readonly Sweep[];
  readonly kind: ResultKind;
  readonly unit: string;
  readonly factor: number;
}

/** Reads everything that is the same for the whole call. */
export function readCall(
  declaration: Declaration,
  inputs: readonly unknown[],
  locale: Locale,
  allowRanges = true,
): Call {
  const { args, result, spills } = declaration;
  const sweeps: Sweep[] = [];
  const values = args.map((argument, index) => {
    const input = inputs[index];
    if (isMatrix(input)) {
      const [rows, columns] = [input.length, input[0]?.length ?? 0];
      checkSize(argument.name, rows, columns);
      const sweepable = allowRanges && argument.shape === "each" && (!spills || (spills === "row" && columns === 1));
      if (sweepable && rows * columns > 1) return void sweeps.push({ index, argument, matrix: input, rows, columns });
    }
    return argument.shape === "table"
      ? argument.read(input, locale)
      : readCell(argument, single(argument, input), locale);
  });
  const kind = typeof result === "function" ? result(...values) : result;
  const asked = takesUnit(declaration) ? single(UNIT, inputs[args.length]) : undefined;
  const numeric = kind === "text" ? "number" : kind;
  if (isBlank(asked)) return { values, sweeps, kind, unit: KINDS[numeric].unit, factor: factorOf(numeric) };
  const read = (cell: unknown) => {
    const unit = UNIT.read(cell, locale) ?? "";
    return { values, sweeps, kind, unit, factor: factorOf(numeric, unit) };
  };
  return readCell<Call>({ ...UNIT, fallback: undefined, read }, asked, locale);
}

/** Out of SI, and without the last-digit noise of that, so that a 47 mm bearing is not 47.00000000000001. */
export function finish(cell: Cell, factor: number): Cell {
  if (typeof cell === "string") return cell;
  const value = cell / factor;
  if (!Number.isFinite(value))
    refuse(
      "the result is too large for a cell; check the units",
      "hasilnya terlalu besar untuk sel; periksa satuannya",
    );
  const short = Math.round(value * 1e9) / 1e9;
  return (Math.abs(short - value) <= 1e-15 * Math.abs(value) ? short : value) + 0;
}

function extent(sweeps: readonly Sweep[], side: "rows" | "columns"): number {
  const [first, ...others] = sweeps.filter((sweep) => sweep[side] > 1);
  const odd = others.find((sweep) => sweep[side] !== first?.[side]);
  if (first && odd) {
    const [one, other] = [first, odd].map(({ argument, rows, columns }) => `${argument.name} (${rows} × ${columns})`);
    refuse(
      `the ranges ${one} and ${other} do not fit together; make them one size, or a row and a column`,
      `rentang ${one} dan ${other} tidak cocok; samakan ukurannya, atau jadikan satu baris dan satu kolom`,
    );
  }
  return first?.[side] ?? 1;
}

/**
 * The usual sweep, one column of numbers that gives numbers, as far as the first row that is anything else.
 * It builds no rows: the garbage of each call would have the collector copy them again and again.
 */
function sweepNumbers({ compute }: Declaration, { values, sweeps, factor }: Call, locale: Locale): Float64Array {
  const [only] = sweeps;
  if (only?.columns !== 1 || sweeps.length > 1) return new Float64Array();
  const { index, argument, matrix, rows } = only;
  const numbers = new Float64Array(rows);
  let row = 0;
  try {
    for (; row < rows; row++) {
      const cell = matrix[row]?.[0];
      if (typeof cell !== "number") break;
      values[index] = argument.read(cell, locale);
      const computed = compute(...values);
      if (typeof computed !== "number") break;
      numbers[row] = finish(computed, factor) as number;
    }
  } catch {
    // The general loop meets this refusal again, and words it.
  }
  return numbers.subarray(0, row);
}

function asRows(numbers: Float64Array, rows: number): ResultCell[][] {
  const result = new Array<ResultCell[]>(rows);
  // V8 learns for each literal whether its arrays live long. With its own, a huge result is not copied as it grows.
  if (rows > 200_000) for (let row = 0; row < numbers.length; row++) result[row] = [numbers[row] as number];
  else for (let row = 0; row < numbers.length; row++) result[row] = [numbers[row] as number];
  return result;
}

function sweepAll(declaration: Declaration, call: Call, locale: Locale): ResultCell[][] {
  const { compute, spills } = declaration;
  const { values, sweeps, factor } = call;
  const [rows, columns] = [extent(sweeps, "rows"), extent(sweeps, "columns")];
  checkSize(sweeps.map(({ argument }) => argument.name).join(", "), rows, columns);
  const cellAt = (sweep: Sweep, row: number, column: number) =>
    sweep.matrix[sweep.rows > 1 ? row : 0]?.[sweep.columns > 1 ? column : 0];
  let errors = 0;

  function element(row: number, column: number): ResultCell | Cell[] {
    try {
      let filled = false;
      for (const sweep of sweeps) {
        const cell = cellAt(sweep, row, column);
        filled ||= typeof cell === "number" || !isBlank(cell);
        if (!filled && sweeps.every((other) => isBlank(cellAt(other, row, column)))) return "";
        values[sweep.index] = readCell(sweep.argument, cell, locale);
      }
      const computed = compute(...values);
      return typeof computed === "object"
        ? computed.flat().map((cell) => finish(cell, factor))
        : finish(computed, factor);
    } catch (error) {
      return toCellError(error, locale, errors++ < ERRORS_WITH_HINTS);
    }
  }

  if (spills === "row") {
    const found = Array.from({ length: rows }, (_, row) => element(row, 0));
    const width = found.find((cells) => Array.isArray(cells))?.length ?? 1;
    return found.map((cells) => (Array.isArray(cells) ? cells : Array<ResultCell>(width).fill(cells)));
  }
  const numbers = sweepNumbers(declaration, call, locale);
  const result = asRows(numbers, rows);
  for (let row = numbers.length; row < rows; row++) {
    const cells = (result[row] = [element(row, 0) as ResultCell]);
    for (let column = 1; column < columns; column++) cells.push(element(row, column) as ResultCell);
  }
  return result;
}

/** The one way that a declaration is called. Nothing but cells and cell errors comes out. */
export function run(declaration: Declaration, inputs: readonly unknown[], locale: Locale): Result {
  try {
    const call = readCall(declaration, inputs, locale);
    if (call.sweeps.length > 0) return sweepAll(declaration, call, locale);
    const computed = declaration.compute(...call.values);
    if (typeof computed !== "object") return [[finish(computed, call.factor)]];
    return computed.map((row) => row.map((cell) => finish(cell, call.factor)));
  } catch (error) {
    return toCellError(error, locale);
  }
}
