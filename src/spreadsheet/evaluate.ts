// The one evaluator of spreadsheet formulas: for a design, for a planned sheet's cells, and for showing the working.
import { OPERATIONS } from "../expressions/calculate";
import type { Call, Expression } from "../expressions/expression";
import { findDeclaration } from "../functions";
import type { Declaration } from "../functions/declaration";
import { run } from "../functions/run";
import { CellError, type Result } from "../functions/sheet-function";
import type { Locale } from "../language";
import { fromA1 } from "./address";
import { BUILT_INS } from "./built-ins";
import {
  compare,
  finite,
  firstError,
  isRange,
  isUnknown,
  narrowed,
  pairwise,
  toNumber,
  topLeft,
  toText,
  UNKNOWN,
  WRONG_TYPE,
  type Operand,
} from "./operands";
import { isError, type Value } from "./plan";

export interface Scope {
  readonly locale: Locale;
  /** A name's or an address's value. */
  read(reference: string): Operand;
  /** Told of each call of a product function. With an error among the arguments, there is no result. */
  onCall?(node: Call, args: readonly Operand[], result: Result | undefined): void;
}

export type Compiled = (scope: Scope) => Operand;

const COMPARISONS: Readonly<Record<string, (order: number) => boolean>> = {
  "=": (order) => order === 0,
  "<>": (order) => order !== 0,
  "<": (order) => order < 0,
  ">": (order) => order > 0,
  "<=": (order) => order <= 0,
  ">=": (order) => order >= 0,
};

function operation(operator: string): (left: Value, right: Value, decimal: string) => Value {
  const [arithmetic, comparison] = [OPERATIONS[operator], COMPARISONS[operator]];
  return (left, right, decimal) => {
    if (isError(left)) return left;
    if (isError(right)) return right;
    if (comparison) return comparison(compare(left, right));
    if (!arithmetic) return toText(left, decimal) + toText(right, decimal);
    const [a, b] = [toNumber(left), toNumber(right)];
    return isError(a) ? a : isError(b) ? b : finite(arithmetic(a, b));
  };
}

function binary(operator: string, left: Compiled, right: Compiled): Compiled {
  const [work, arithmetic] = [operation(operator), OPERATIONS[operator]];
  return (scope) => {
    const a = left(scope);
    const b = right(scope);
    if (arithmetic && typeof a === "number" && typeof b === "number") return finite(arithmetic(a, b));
    const { decimal } = scope.locale;
    return isRange(a) || isRange(b) ? pairwise(a, b, (p, q) => work(p, q, decimal)) : work(a, b, decimal);
  };
}

const toValue = (cell: number | string | CellError): Value => (cell instanceof CellError ? { error: cell.code } : cell);

function productCall(declaration: Declaration, node: Call, parts: readonly Compiled[]): Compiled {
  return (scope) => {
    const args = parts.map((part) => part(scope));
    const failed = firstError(args);
    const result = failed ? undefined : run(declaration, args, scope.locale);
    scope.onCall?.(node, args, result);
    if (!result) return failed ?? null;
    return result instanceof CellError ? toValue(result) : narrowed(result.map((row) => row.map(toValue)));
  };
}

const constant = (value: Value) => () => value;

function call(node: Call): Compiled {
  const name = node.name.toUpperCase();
  const parts = node.args.map(compile);
  const [first = constant(null), second = constant(true), third = constant(false)] = parts;
  /** Works the parts all the same, so that the product's calls among them can be explained. */
  const unknown = (within: readonly Compiled[]) => (scope: Scope) => {
    const args = within.map((part) => part(scope));
    if (name.endsWith("SHOW_WORKING")) scope.onCall?.(node, args, undefined);
    return UNKNOWN;
  };
  if (name === "IF")
    return (scope) => {
      const test = first(scope);
      if (test === UNKNOWN || isRange(test)) return unknown([second, third])(scope);
      return isError(test) ? test : typeof test === "string" ? WRONG_TYPE : test ? second(scope) : third(scope);
    };
  if (name === "IFERROR")
    return (scope) => {
      const tried = first(scope);
      const isCaught = (value: Value) => isError(value) && value !== UNKNOWN;
      if (!isRange(tried)) return isCaught(tried) ? second(scope) : tried;
      if (!tried.some((row) => row.some(isCaught))) return tried;
      return pairwise(tried, second(scope), (value, otherwise) => (isCaught(value) ? otherwise : value));
    };
  if (name === "SINGLE")
    return (scope) => {
      const operand = first(scope);
      // Which cell of a range it takes depends on where the formula stands.
      return isRange(operand) ? UNKNOWN : operand;
    };
  if (name === "ROW") {
    const place = fromA1(node.sources[0] ?? "");
    return constant(place ? place.row + 1 : UNKNOWN);
  }
  const declaration = findDeclaration(name);
  if (declaration) return productCall(declaration, node, parts);
  const builtIn = BUILT_INS[name];
  if (!builtIn) return unknown(parts);
  return (scope) => {
    const args = parts.map((part) => part(scope));
    // A lookup in cells that are unknown would give #N/A, which IFERROR would then catch.
    return args.some(isUnknown) ? UNKNOWN : builtIn(args);
  };
}

export const isTruthValue = (name: string): boolean => /^(true|false)$/i.test(name);

/** Only the branch of an IF that is taken is worked, as in a spreadsheet. */
export function compile(node: Expression): Compiled {
  switch (node.type) {
    case "blank":
      return constant(null);
    case "number":
    case "text":
      return constant(node.value);
    case "name": {
      const { name } = node;
      return isTruthValue(name) ? constant(name.length === 4) : (scope) => scope.read(name);
    }
    case "negate":
      return binary("-", constant(0), compile(node.operand));
    case "binary":
      return binary(node.operator, compile(node.left), compile(node.right));
    case "array": {
      const rows = node.rows.map((row) => row.map(compile));
      return (scope) => rows.map((row) => row.map((item) => topLeft(item(scope))));
    }
    case "call":
      return call(node);
  }
}
