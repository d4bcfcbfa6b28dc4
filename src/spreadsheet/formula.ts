// Works a cell's formula again, to explain it: neither host tells a function's arguments or an error's message.
import { OPERATIONS } from "../expressions/calculate";
import { namesIn, type Call, type Expression } from "../expressions/expression";
import { parse } from "../expressions/parse";
import { callFunction, findDeclaration } from "../functions";
import type { Declaration } from "../functions/declaration";
import { CellError, type Result } from "../functions/sheet-function";
import { workOut, type Working } from "../functions/working";
import type { Locale } from "../language";
import { tidy } from "../units/format";
import { isError, type Value } from "./plan";

export type Values = readonly (readonly Value[])[];
/** The cells of a reference or name; nothing where they cannot be read. */
export type Reader = (reference: string) => Values | null | undefined;

/** One call of a product function. SHOW_WORKING counts as a call of the function that it names. */
export interface ExplainedCall {
  readonly declaration: Declaration;
  /** Each argument as typed, and its cells where they could be worked out. */
  readonly args: readonly { readonly source: string; readonly values?: Values }[];
  /** Absent when an argument is unknown or is itself an error. */
  readonly result?: Result;
  /** Present when the call has one value an argument, and no error. */
  readonly working?: Working;
}

function parseFormula(formula: string): Expression | undefined {
  try {
    return parse(formula.replace(/^=/, ""));
  } catch {
    return undefined;
  }
}

const CONSTANTS: Readonly<Record<string, Values>> = { TRUE: [[true]], FALSE: [[false]] };

/** What `explainFormula` may ask its reader for. */
export function referencesIn(formula: string): string[] {
  const whole = parseFormula(formula);
  return whole ? namesIn(whole).filter((name) => !CONSTANTS[name.toUpperCase()]) : [];
}

const only = (values: Values | undefined) =>
  values?.length === 1 && values[0]?.length === 1 ? values[0][0] : undefined;
const cell = (value: Value | undefined): Values | undefined =>
  value === undefined || Number.isNaN(value) ? undefined : [[value]];
const numbersIn = (args: Values[]) => args.flat(2).filter((value) => typeof value === "number");
const ofOne =
  (work: (x: number) => number) =>
  ([values]: Values[]) => {
    const x = only(values);
    return typeof x === "number" ? cell(work(x)) : undefined;
  };

/** The few of the spreadsheet's own functions that usually stand round the product's. */
const BUILT_IN: Readonly<Record<string, (args: Values[]) => Values | undefined>> = {
  ABS: ofOne(Math.abs),
  SQRT: ofOne(Math.sqrt),
  SIN: ofOne(Math.sin),
  COS: ofOne(Math.cos),
  RADIANS: ofOne((angle) => (angle * Math.PI) / 180),
  AND: (args) => [[args.flat(2).every(Boolean)]],
  COUNT: (args) => [[numbersIn(args).length]],
  PI: () => [[Math.PI]],
  SUM: (args) => [[numbersIn(args).reduce((sum, x) => sum + x, 0)]],
  MIN: (args) => [[numbersIn(args).reduce((low, x) => Math.min(low, x), Infinity)]],
  MAX: (args) => [[numbersIn(args).reduce((high, x) => Math.max(high, x), -Infinity)]],
  INDEX: ([table, row, column = [[1]]]) => cell(table?.[Number(only(row)) - 1]?.[Number(only(column)) - 1]),
};

function operate(
  operator: string,
  left: Value | undefined,
  right: Value | undefined,
  { decimal }: Locale,
): Value | undefined {
  if (left === undefined || right === undefined) return undefined;
  if (isError(left)) return left;
  if (isError(right)) return right;
  const joined = (value: typeof left) =>
    typeof value === "number" ? String(tidy(value)).replace(".", decimal) : String(value ?? "");
  if (operator === "&") return joined(left) + joined(right);
  if (operator === "=" || operator === "<>") {
    const plain = (value: typeof left, other: typeof left) =>
      typeof value === "string" ? value.toLowerCase() : (value ?? (typeof other === "number" ? 0 : ""));
    return (plain(left, right) === plain(right, left)) === (operator === "=");
  }
  if (typeof left === "string" || typeof right === "string") return undefined;
  const [a, b] = [Number(left), Number(right)];
  return OPERATIONS[operator]?.(a, b) ?? { "<": a < b, ">": a > b, "<=": a <= b, ">=": a >= b }[operator];
}

const toValues = (result: Result): Values =>
  result instanceof CellError
    ? [[{ error: result.code }]]
    : result.map((row) => row.map((value) => (value instanceof CellError ? { error: value.code } : value)));

/** The product's calls that a formula makes, innermost first. A branch of IF that is not taken is left out. */
export const explainFormula = (formula: string, read: Reader, locale: Locale): ExplainedCall[] =>
  followFormula(formula, read, locale).calls;

/** The calls, and the part of the formula that is in force once its outer IFs are settled. */
export function followFormula(
  formula: string,
  read: Reader,
  locale: Locale,
): { calls: ExplainedCall[]; branch?: Expression } {
  let branch = parseFormula(formula);
  const calls: ExplainedCall[] = [];

  function explain(declaration: Declaration, args: ExplainedCall["args"]): Values | undefined {
    const inputs = args.map(({ values }) => values);
    const failed = inputs.flat(2).find(isError);
    if (failed || inputs.includes(undefined)) {
      calls.push({ declaration, args });
      return cell(failed);
    }
    const result = callFunction(declaration.name, inputs, locale);
    try {
      calls.push({ declaration, args, result, working: workOut(declaration, inputs, locale) });
    } catch {
      calls.push({ declaration, args, result });
    }
    return toValues(result);
  }

  function call(node: Call): Values | undefined {
    const {
      name,
      args: [first, ...others],
      sources,
    } = node;
    const upper = name.toUpperCase().replace(/^_XLDUDF_/, "");
    const leading = first && evaluate(first);
    const test = only(leading);
    if (upper === "IF" && isError(test)) return leading;
    if (upper === "IF" && typeof test === "boolean") {
      const taken = others[test ? 0 : 1] ?? { type: "name", name: "FALSE" };
      if (branch === node) branch = taken;
      return evaluate(taken);
    }
    const values = first ? [leading, ...others.map(evaluate)] : [];
    const args = values.map((known, i) => ({ source: sources[i] ?? "", values: known }));
    const shown = upper === "SHOW_WORKING" && typeof test === "string" && findDeclaration(test);
    if (shown) return void explain(shown, args.slice(1));
    const declaration = findDeclaration(upper);
    if (declaration) return explain(declaration, args);
    const known = values.filter((value) => value !== undefined);
    if (known.length < values.length) return undefined;
    return cell(known.flat(2).find(isError)) ?? BUILT_IN[upper]?.(known);
  }

  function evaluate(node: Expression): Values | undefined {
    switch (node.type) {
      case "blank":
        return [[null]];
      case "number":
      case "text":
        return [[node.value]];
      case "name":
        return CONSTANTS[node.name.toUpperCase()] ?? read(node.name) ?? undefined;
      case "negate":
        return cell(operate("-", 0, only(evaluate(node.operand)), locale));
      case "binary":
        return cell(operate(node.operator, only(evaluate(node.left)), only(evaluate(node.right)), locale));
      case "array":
        return node.rows.map((row) => row.map((item) => only(evaluate(item)) ?? null));
      case "call":
        return call(node);
    }
  }

  if (branch) evaluate(branch);
  return { calls, branch };
}
