import { calculate } from "../expressions/calculate";
import { namesIn, substitute, type Expression } from "../expressions/expression";
import { parseEquation } from "../expressions/parse";
import { toText, type Line } from "../expressions/render";
import type { Language, Locale } from "../language";
import { withCitations } from "../tables/citations";
import { describeRow } from "../tables/display";
import type { TableRow } from "../tables/table";
import { figure, withUnit } from "../units/format";
import { KINDS, type Kind } from "../units/kinds";
import { factorOf } from "../units/units";
import { isBlank, isMatrix } from "./arguments/argument";
import type { Cell, Declaration, Given } from "./declaration";
import { finish, readCall, type Call } from "./run";

export interface Working {
  /** A line a step. The last ends with the result, unless that is a block of cells. */
  readonly lines: readonly Line[];
  /** A result of many cells, in words. */
  readonly summary?: string;
  readonly rows: readonly TableRow[];
}

const RESULT_DIGITS = 5;

/** A figure that is short already is shown whole. */
export function shownNumber(value: number, unit: string, digits: number): Expression & { type: "number" } {
  const short = Number(value.toPrecision(7));
  const whole = Math.abs(short - value) <= 1e-13 * Math.abs(value);
  return { type: "number", value: whole ? short : Number(figure(value, digits)), unit };
}

function summarise({ spills }: Declaration, cells: readonly (readonly Cell[])[], { factor, unit }: Call): string {
  const written = (cell: Cell) => (typeof cell === "string" ? cell : withUnit(figure(cell / factor), unit));
  const [header = [], first = []] = cells;
  if (spills !== "table")
    return (
      cells
        .slice(0, 50)
        .map((row) => row.map(written).join(", "))
        .join("; ") + (cells.length > 50 ? "; …" : "")
    );
  return `${cells.length - 1} × ${header.length}; ${header.map((title, i) => `${title}: ${written(first[i] ?? "")}`).join(", ")}`;
}

/** The steps of one call, with as many digits as it takes for the numbers shown to give the result shown. Throws refusals. */
export function workOut(declaration: Declaration, inputs: readonly unknown[], locale: Locale): Working {
  const {
    value: { call, computed },
    rows,
  } = withCitations(() => {
    const call = readCall(declaration, inputs, locale, false);
    return { call, computed: declaration.compute(...call.values) };
  });
  const { equation = declaration.equation, given } =
    withCitations(() => declaration.detail?.(...call.values)).value ?? {};
  const steps = parseEquation(equation);
  const unitOf = (kind: Kind) => declaration.units?.[kind] ?? KINDS[kind].unit;
  const inUnit = (value: number, kind: Kind, digits: number) =>
    shownNumber(value / factorOf(kind, unitOf(kind)), unitOf(kind), digits);

  const figures = new Map<string, Given>();
  declaration.args.forEach(({ symbol, kind, choices, shape }, i) => {
    const [value, input] = [call.values[i], inputs[i]];
    const typed: unknown = isMatrix(input) ? input[0]?.[0] : input;
    if (kind && typeof value === "number") figures.set(symbol, [value, kind]);
    else if (choices && typeof value === "string") figures.set(symbol, value);
    else if (shape !== "table") figures.set(symbol, isBlank(typed) ? "–" : String(typed).trim());
  });
  for (const [symbol, value] of Object.entries(given ?? {})) figures.set(symbol, value);

  const results: Expression[] = [];
  if (typeof computed === "string") results.push({ type: "text", value: computed });
  if (typeof computed === "number") {
    const kind = call.kind === "text" ? "number" : call.kind;
    const rounded = (factor: number, unit: string): Expression => ({
      type: "number",
      value: Number(figure(Number(finish(computed, factor)), RESULT_DIGITS)),
      unit,
    });
    const ownFactor = factorOf(kind, unitOf(kind));
    results.push(
      rounded(ownFactor, unitOf(kind)),
      ...(ownFactor === call.factor ? [] : [rounded(call.factor, call.unit)]),
    );
  }

  function attempt(digits: number): { lines: Line[]; agrees: boolean } {
    const known = new Map<string, Expression>();
    for (const [symbol, value] of figures)
      known.set(
        symbol,
        typeof value === "string"
          ? { type: "text", value }
          : typeof value === "number"
            ? shownNumber(value, "", digits)
            : inUnit(...value, digits),
      );
    let agrees = true;
    const lines = steps.map(({ symbol, unit, formula }, i): Line => {
      const filled = substitute(formula, (name) => known.get(name));
      const value = calculate(filled);
      const [result] = results;
      const last = i === steps.length - 1 && result;
      if (last && result.type === "number" && !Number.isNaN(value))
        agrees =
          Math.abs(value) < 1e-9 && result.value === 0 ? true : Number(figure(value, RESULT_DIGITS)) === result.value;
      if (Number.isFinite(value)) known.set(symbol, shownNumber(value, unit, digits));
      const ending = last ? results : [known.get(symbol) ?? []].flat();
      // Half-filled, a formula over many loads would read worse than its symbols alone.
      const left = namesIn(filled).filter((name) => name !== "π");
      const hasNumbers = left.length === 0 && namesIn(formula).some((name) => name !== "π") && formula.type !== "name";
      return [{ type: "name", name: symbol }, formula, ...(hasNumbers ? [filled] : []), ...ending];
    });
    return { lines, agrees };
  }

  let best = attempt(RESULT_DIGITS);
  for (let digits = RESULT_DIGITS + 1; !best.agrees && digits <= 16; digits++) best = attempt(digits);
  return {
    lines: best.lines,
    rows,
    summary: typeof computed === "object" ? summarise(declaration, computed, call) : undefined,
  };
}

export function workingText({ lines, summary, rows }: Working, language: Language = "en"): string {
  const steps = lines.map((line) => toText(line, language)).join("; ");
  const sources = rows.map((row) => describeRow(row, language)).join("; ");
  return steps + (summary ? ` → ${summary}` : "") + (sources ? ` [${sources}]` : "");
}
