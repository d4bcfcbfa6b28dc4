// Recovers a row's working from the formula that is in its cell now, so that a user's edit is reported as it is.
import { calculate } from "../expressions/calculate";
import { namesIn, substitute, type Expression } from "../expressions/expression";
import { equationLines, type Line } from "../expressions/render";
import { callFunction, originOf } from "../functions";
import { isLookup } from "../functions/declaration";
import { CellError } from "../functions/sheet-function";
import { shownNumber } from "../functions/working";
import { t, type Locale, type Text } from "../language";
import { followFormula, type ExplainedCall, type Reader } from "../spreadsheet/formula";
import { isError, type Value } from "../spreadsheet/plan";
import { figure } from "../units/format";
import { asMathematics, inSymbols, withRowSymbols } from "./equations";
import type { Quantity } from "./worksheet";

export interface RowFacts {
  readonly name: string;
  readonly symbol: string;
  readonly defaultUnit: string;
  readonly value: Value;
  readonly unit: string;
}

export interface Surroundings {
  readonly read: Reader;
  readonly locale: Locale;
  readonly rowNamed: (name: string) => RowFacts | undefined;
}

const rounded = (value: number, unit: string): Expression => ({ type: "number", value: Number(figure(value)), unit });

/** An ordinary formula, in default units. Nothing unless the numbers shown give the row's value. */
function plainLines(branch: Expression, row: RowFacts, { read, rowNamed }: Surroundings): Line[] {
  const dividesByUnit =
    branch.type === "binary" && branch.operator === "/" && branch.right.type === "name" && !rowNamed(branch.right.name);
  const formula = asMathematics(dividesByUnit ? branch.left : branch);
  const numberAt = (name: string) => Number(read(name)?.[0]?.[0] ?? NaN);
  const value = numberAt(row.name);
  if (!row.symbol || typeof row.value !== "number" || formula.type === "name" || namesIn(formula).length === 0)
    return [];
  const results = [
    rounded(value, row.defaultUnit),
    ...(row.defaultUnit && row.unit !== row.defaultUnit ? [rounded(row.value, row.unit)] : []),
  ];
  for (let digits = 5; digits <= 16 && Number.isFinite(value); digits++) {
    const filled = substitute(formula, (name) => {
      const other = rowNamed(name);
      return other && shownNumber(numberAt(name), other.defaultUnit, digits);
    });
    if (figure(calculate(filled)) === figure(value))
      return [
        [{ type: "name", name: row.symbol }, inSymbols(formula, (name) => rowNamed(name)?.symbol), filled, ...results],
      ];
  }
  return [];
}

function callLines(
  { declaration, args, working }: ExplainedCall,
  row: RowFacts,
  isWhole: boolean,
  { rowNamed }: Surroundings,
): Line[] {
  if (isLookup(declaration)) return [];
  const lines = working?.lines ?? equationLines(declaration.equation);
  // A row that picks one reaction shows that one's step alone.
  const picked =
    declaration.name === "SHAFT_REACTIONS"
      ? lines.filter(([first]) => first?.type === "name" && first.name === row.symbol)
      : lines;
  const sources = args.map(({ source }) => source);
  return withRowSymbols(picked, declaration, sources, (name) => rowNamed(name)?.symbol, isWhole ? row.symbol : "");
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

/** Whether some step ends on the row's value, in any digits that the working shows. */
const reaches = (lines: readonly Line[], { value, unit }: RowFacts) =>
  lines.some((line) => {
    const end = line.at(-1);
    return (
      end?.type === "number" &&
      ((end.unit ?? "") !== unit || Math.abs(end.value - Number(value)) <= 1e-3 * Math.abs(end.value))
    );
  });

export function readWorking(
  formula: string,
  row: RowFacts,
  around: Surroundings,
): Pick<Quantity, "lines" | "rows" | "fault" | "formula"> & { origins: Text[] } {
  const { calls, branch } = followFormula(formula, around.read, around.locale);
  const rows = calls.flatMap(({ working }) => working?.rows ?? []);
  const origins = calls
    .filter(({ declaration }) => !isLookup(declaration))
    .map(({ declaration }) => originOf(declaration));
  if (isError(row.value))
    return { lines: [], rows, origins, fault: calls.flatMap((call) => faultOf(call, around.locale))[0] };
  const last = calls.at(-1);
  if (!last) return { lines: branch ? plainLines(branch, row, around) : [], rows, origins };

  const isWhole = branch?.type === "call" && branch.name.toUpperCase().endsWith(last.declaration.name);
  const lines = calls.flatMap((call) => callLines(call, row, isWhole && call === last, around));
  const goesFurther =
    !isWhole && last.working && lines.length > 0 && !reaches(lines.slice(last.declaration.spills ? 0 : -1), row);
  return { lines, rows, origins, formula: goesFurther ? formula : undefined };
}
