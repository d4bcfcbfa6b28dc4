// A row's working, from the formula that is in its cell, so that a user's edit is reported as it is.
import { calculate } from "../../expressions/calculate";
import { namesIn, substitute, type Expression } from "../../expressions/expression";
import type { Line } from "../../expressions/render";
import { callFunction, originOf } from "../../functions";
import { isLookup } from "../../functions/declaration";
import { CellError } from "../../functions/sheet-function";
import {
  resultNumber,
  sameFigures,
  shownNumber,
  withEnoughDigits,
  workOut,
  type CoherentUnits,
} from "../../functions/working";
import { same, t, type Locale, type Text } from "../../language";
import { Refusal } from "../../refusal";
import { followFormula, type ExplainedCall, type Reader } from "../../spreadsheet/formula";
import { isError, type Value } from "../../spreadsheet/plan";
import { KINDS, type Kind } from "../../units/kinds";
import { findUnit } from "../../units/units";
import { asPrinted } from "../model/book-units";
import { asMathematics, inSymbols, withRowSymbols } from "./equations";
import { COHERENT } from "../model/unit-systems";
import type { Quantity } from "./worksheet";

export interface RowFacts {
  readonly name: string;
  readonly symbol: string;
  readonly kind: Kind;
  readonly value: Value;
  readonly unit: string;
  readonly note: string;
}

export interface Surroundings {
  readonly read: Reader;
  readonly locale: Locale;
  readonly preferred?: CoherentUnits;
  readonly rowNamed: (name: string) => RowFacts | undefined;
}

/** A row's value in another unit of its kind; NaN where either is not one. */
const valueIn = ({ value, kind, unit }: RowFacts, wanted: string): number =>
  typeof value !== "number"
    ? NaN
    : KINDS[kind].unit
      ? (value * (findUnit(kind, unit) ?? NaN)) / (findUnit(kind, wanted) ?? NaN)
      : value;

/** The line, carried on into the row's own unit, if it ends on the row's value. */
function reaching(line: Line | undefined, row: RowFacts): Line | undefined {
  const end = line?.at(-1);
  if (!line || end?.type !== "number" || typeof row.value !== "number") return undefined;
  if (!(Math.abs(end.value - valueIn(row, end.unit ?? "")) <= 1e-4 * Math.abs(end.value))) return undefined;
  return !KINDS[row.kind].unit || end.unit === row.unit ? line : [...line, resultNumber(row.value, row.unit)];
}

/** An ordinary formula. Nothing unless the numbers shown give the row's value. */
function plainLine(node: Expression, row: RowFacts, { rowNamed, preferred }: Surroundings): Line | undefined {
  const formula = asMathematics(node);
  if (!row.symbol || formula.type === "name" || namesIn(formula).length === 0) return undefined;

  const lineIn = (units: Readonly<Partial<Record<Kind, string>>>) =>
    withEnoughDigits((digits): Line | undefined => {
      const unitOf = ({ kind }: RowFacts) => units[kind] ?? KINDS[kind].unit;
      const filled = substitute(formula, (name) => {
        const other = rowNamed(name);
        return other && shownNumber(valueIn(other, unitOf(other)), unitOf(other), digits);
      });
      const value = valueIn(row, unitOf(row));
      if (Number.isNaN(value) || !sameFigures(calculate(filled), value)) return undefined;
      return [
        { type: "name", name: row.symbol },
        inSymbols(formula, (name) => rowNamed(name)?.symbol),
        filled,
        resultNumber(value, unitOf(row)),
      ];
    });
  return reaching((preferred && lineIn(preferred)) ?? lineIn({}), row);
}

/** The arguments; of a call over a range, those of the element with the largest result. */
function peakInputs({ declaration, args, result }: ExplainedCall): unknown[] {
  const column = Array.isArray(result) && !declaration.spills ? result.map(([cell]) => Number(cell)) : [];
  const peak = column.length > 1 && column.length < 1000 ? column.indexOf(Math.max(...column)) : -1;
  return args.map(({ values }, i) =>
    peak >= 0 && declaration.args[i]?.shape === "each" && values?.[peak] ? [values[peak]] : values,
  );
}

function callLines(
  call: ExplainedCall,
  row: RowFacts,
  own: string,
  { rowNamed, locale, preferred }: Surroundings,
): Line[] {
  const { declaration, args, result } = call;
  if (isLookup(declaration) || !result) return [];
  try {
    const { lines } = workOut(declaration, peakInputs(call), locale, preferred);
    // A row that picks one reaction shows that one's step alone.
    const picked =
      declaration.name === "SHAFT_REACTIONS"
        ? lines.filter(([first]) => first?.type === "name" && first.name === row.symbol)
        : lines;
    return withRowSymbols(
      picked,
      declaration,
      args.map(({ source }) => source),
      (name) => rowNamed(name)?.symbol,
      own,
    );
  } catch (error) {
    if (error instanceof Refusal) return [];
    throw error;
  }
}

function faultOf({ declaration, args, result }: ExplainedCall, locale: Locale): Text[] {
  if (!(result instanceof CellError)) return [];
  const message = (language: Locale["language"]) => {
    const again = callFunction(
      declaration.name,
      args.map(({ values }) => values),
      { ...locale, language },
    );
    return again instanceof CellError ? again.message : "";
  };
  return [t(message("en"), message("id"))];
}

export type RowWorking = Pick<Quantity, "lines" | "rows" | "fault" | "formula"> & {
  readonly origins: Text[];
  /** The user's own figure stands in for a lookup. */
  readonly overridden?: boolean;
};

export const NO_WORKING: RowWorking = { lines: [], rows: [], origins: [] };

/** A formula without its last step, which gives the row's unit. */
const beforeUnit = (node: Expression, { rowNamed }: Surroundings): Expression =>
  node.type === "binary" &&
  node.operator === "/" &&
  node.right.type === "name" &&
  !rowNamed(node.right.name) &&
  !node.right.name.endsWith("_own")
    ? node.left
    : node;

/** With `inKgf`, the formula is shown as its book prints it. */
export function readWorking(formula: string, row: RowFacts, around: Surroundings, inKgf = false): RowWorking {
  const { calls, branch: whole } = followFormula(formula, around.read, around.locale, !isError(row.value));
  const branch = whole && beforeUnit(whole, around);
  const rows = calls.flatMap(({ working }) => working?.rows ?? []);
  const origins = calls
    .filter(({ declaration }) => !isLookup(declaration))
    .map(({ declaration }) => originOf(declaration));
  if (isError(row.value)) {
    const givesUp = branch?.type === "call" && branch.name === "NA";
    return {
      lines: [],
      rows,
      origins,
      fault: givesUp ? same(row.note) : calls.flatMap((call) => faultOf(call, around.locale))[0],
    };
  }
  const last = calls.at(-1);
  if (!last) {
    const overridden = branch?.type === "name" && branch.name === `${row.name}_own`;
    const inBook = inKgf && branch && plainLine(asPrinted(branch), row, { ...around, preferred: COHERENT.kgf });
    const line = inBook || (branch && plainLine(branch, row, around));
    return { lines: line ? [line] : [], rows, origins, overridden };
  }

  const isWhole = branch?.type === "call" && branch.name.toUpperCase().endsWith(last.declaration.name);
  const lines = calls.flatMap((call) => callLines(call, row, isWhole && call === last ? row.symbol : "", around));
  const reached = lines.map((line) => reaching(line, row));
  const at = reached.map(Boolean).lastIndexOf(true);
  if (at < 0) return { lines, rows, origins, formula: lines.length > 0 && !isWhole ? formula : undefined };
  return { lines: lines.map((line, i) => (i === at && reached[i]) || line), rows, origins };
}
