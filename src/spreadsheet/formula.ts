// Works a cell's formula again, to explain it: neither host tells a function's arguments or an error's message.
import { namesIn, type Call, type Expression } from "../expressions/expression";
import { parse } from "../expressions/parse";
import { findDeclaration } from "../functions";
import type { Declaration } from "../functions/declaration";
import { run } from "../functions/run";
import type { Result } from "../functions/sheet-function";
import { workOut, type Working } from "../functions/working";
import type { Locale } from "../language";
import { compile, isTruthValue, type Scope } from "./evaluate";
import {
  asRange,
  firstError,
  isSameResult,
  isUnknown,
  narrowed,
  topLeft,
  UNKNOWN,
  type Operand,
  type Values,
} from "./operands";
import { isError, type Value } from "./plan";
import { operatorsAsCalls } from "./syntax/operator-calls";

export type { Values };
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

export function parseFormula(formula: string): Expression | undefined {
  try {
    return parse(operatorsAsCalls(formula.replace(/^=/, "")));
  } catch {
    return undefined;
  }
}

/** What `explainFormula` may ask its reader for. */
export function referencesIn(formula: string): string[] {
  const whole = parseFormula(formula);
  return whole ? namesIn(whole).filter((name) => !isTruthValue(name)) : [];
}

function explained(
  node: Call,
  operands: readonly Operand[],
  known: Result | undefined,
  locale: Locale,
): ExplainedCall[] {
  const called = findDeclaration(node.name);
  const named = topLeft(operands[0]);
  const declaration = called ?? (typeof named === "string" ? findDeclaration(named) : undefined);
  if (!declaration) return [];
  const skipped = called ? 0 : 1;
  const inputs = operands.slice(skipped);
  const args = inputs.map((operand, i) => ({
    source: node.sources[i + skipped] ?? "",
    values: firstError([operand]) === UNKNOWN ? undefined : asRange(operand),
  }));
  if (firstError(inputs)) return [{ declaration, args }];
  const result = known ?? run(declaration, inputs, locale);
  try {
    return [{ declaration, args, result, working: workOut(declaration, inputs, locale) }];
  } catch {
    return [{ declaration, args, result }];
  }
}

const scopeOf = (read: Reader, locale: Locale): Scope => ({
  locale,
  read(reference) {
    const values = read(reference);
    return values ? narrowed(values) : UNKNOWN;
  },
});

/** Whether working the formula here gives something else than its cell holds. The cell may be any one of a spill. */
export function contradicts(formula: string, held: Value, read: Reader, locale: Locale): boolean {
  const whole = parseFormula(formula);
  const result = whole ? compile(whole)(scopeOf(read, locale)) : UNKNOWN;
  return !isUnknown(result) && !asRange(result).some((row) => row.some((value) => isSameResult(value, held)));
}

/** The part of a formula that is in force once its outer IFs and IFERRORs are settled. */
function branchOf(node: Expression, scope: Scope): Expression {
  const name = node.type === "call" ? node.name.toUpperCase() : "";
  const [first, second, third] = node.type === "call" ? node.args : [];
  if (!first || !second || (name !== "IF" && name !== "IFERROR")) return node;
  const test = compile(first)(scope);
  if (name === "IFERROR") return test === UNKNOWN ? node : branchOf(isError(test) ? second : first, scope);
  if (typeof test !== "boolean") return node;
  return branchOf((test ? second : third) ?? { type: "name", name: "FALSE" }, scope);
}

/** The product's calls that a formula makes, innermost first. A branch of IF that is not taken is left out. */
export const explainFormula = (formula: string, read: Reader, locale: Locale): ExplainedCall[] =>
  followFormula(formula, read, locale, false).calls;

/** The part of the formula that is in force, and the calls in that part or in the whole. */
export function followFormula(
  formula: string,
  read: Reader,
  locale: Locale,
  branchOnly = true,
): { calls: ExplainedCall[]; branch?: Expression } {
  const whole = parseFormula(formula);
  if (!whole) return { calls: [] };
  const scope = scopeOf(read, locale);
  const [branch, calls] = [branchOf(whole, scope), [] as ExplainedCall[]];
  compile(branchOnly ? branch : whole)({ ...scope, onCall: (...call) => calls.push(...explained(...call, locale)) });
  return { calls, branch };
}
