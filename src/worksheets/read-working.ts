// Recovers a row's working from the formula that is in its cell now, so that a user's edit is reported as it is.
import { calculate } from "../expressions/calculate";
import { namesIn, substitute, type Expression } from "../expressions/expression";
import type { Line } from "../expressions/render";
import { callFunction, originOf } from "../functions";
import { isLookup } from "../functions/declaration";
import { CellError } from "../functions/sheet-function";
import { shownNumber } from "../functions/working";
import { t, type Locale, type Text } from "../language";
import { followFormula, type ExplainedCall, type Reader } from "../spreadsheet/formula";
import { isError } from "../spreadsheet/plan";
import { figure } from "../units/format";
import { asMathematics, inSymbols, withRowSymbols } from "./equations";
import type { Quantity } from "./worksheet";

export interface RowFacts {
  readonly symbol: string;
  readonly defaultUnit: string;
}

export interface Surroundings {
  readonly read: Reader;
  readonly locale: Locale;
  readonly rowNamed: (name: string) => RowFacts | undefined;
}

const numberAt = (read: Reader, name: string) => {
  const value = read(name)?.[0]?.[0];
  return typeof value === "number" ? value : NaN;
};

/** An ordinary formula, in default units. Nothing unless the numbers shown give the row's value. */
function plainLines(branch: Expression, name: string, { read, rowNamed }: Surroundings): Line[] {
  const dividesByUnit =
    branch.type === "binary" && branch.operator === "/" && branch.right.type === "name" && !rowNamed(branch.right.name);
  const formula = asMathematics(dividesByUnit ? branch.left : branch);
  const [row, value] = [rowNamed(name), numberAt(read, name)];
  if (!row?.symbol || formula.type === "name" || namesIn(formula).length === 0) return [];
  for (let digits = 5; digits <= 16; digits++) {
    const filled = substitute(formula, (other) => {
      const facts = rowNamed(other);
      return facts && shownNumber(numberAt(read, other), facts.defaultUnit, digits);
    });
    if (Number.isFinite(value) && figure(calculate(filled)) === figure(value))
      return [
        [
          { type: "name", name: row.symbol },
          inSymbols(formula, (other) => rowNamed(other)?.symbol),
          filled,
          { type: "number", value: Number(figure(value)), unit: row.defaultUnit },
        ],
      ];
  }
  return [];
}

function callLines({ declaration, args, working }: ExplainedCall, symbol: string, { rowNamed }: Surroundings): Line[] {
  if (!working || isLookup(declaration)) return [];
  const rename = (lines: readonly Line[], own: string) =>
    withRowSymbols(
      lines,
      declaration,
      args.map(({ source }) => source),
      (name) => rowNamed(name)?.symbol,
      own,
    );
  if (!declaration.spills) return rename(working.lines, symbol);
  // A row that picks one cell of a block shows that cell's step alone.
  const own = working.lines.filter(([first]) => first?.type === "name" && first.name === symbol);
  return rename(own.length > 0 || declaration.name === "SHAFT_REACTIONS" ? own : working.lines, "");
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

export function readWorking(
  formula: string,
  name: string,
  failed: boolean,
  around: Surroundings,
): Pick<Quantity, "lines" | "rows" | "fault"> & { origins: Text[] } {
  const { calls, branch } = followFormula(formula, around.read, around.locale);
  const symbol = around.rowNamed(name)?.symbol ?? "";
  const last = calls.at(-1);
  const lines = last
    ? calls.flatMap((call) => callLines(call, call === last ? symbol : "", around))
    : branch
      ? plainLines(branch, name, around)
      : [];
  return {
    lines: failed || isError(around.read(name)?.[0]?.[0]) ? [] : lines,
    rows: calls.flatMap(({ working }) => working?.rows ?? []),
    fault: failed ? calls.flatMap((call) => faultOf(call, around.locale))[0] : undefined,
    origins: calls.filter(({ declaration }) => !isLookup(declaration)).map(({ declaration }) => originOf(declaration)),
  };
}
