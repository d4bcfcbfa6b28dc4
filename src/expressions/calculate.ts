import { roundUp } from "../tables/search";
import { DEGREE } from "../units/constants";
import type { Expression } from "./expression";

type Arithmetic = Readonly<Record<string, (...operands: number[]) => number>>;

export const OPERATIONS: Arithmetic = {
  "+": (a, b) => a + b,
  "-": (a, b) => a - b,
  "*": (a, b) => a * b,
  "/": (a, b) => a / b,
  "^": (a, b) => a ** b,
};

/** The keys of a pocket calculator set to degrees. */
const KEYS: Arithmetic = {
  sqrt: Math.sqrt,
  cbrt: Math.cbrt,
  exp: Math.exp,
  log10: Math.log10,
  abs: Math.abs,
  min: Math.min,
  max: Math.max,
  ceil: roundUp,
  round: (x) => Math.round(x * (1 + 1e-12)),
  sin: (angle) => Math.sin(angle * DEGREE),
  cos: (angle) => Math.cos(angle * DEGREE),
  tan: (angle) => Math.tan(angle * DEGREE),
  asin: (x) => Math.asin(x) / DEGREE,
};

/** The value of an expression whose numbers are all put in; NaN for a step that is no arithmetic, such as a lookup. */
export function calculate(node: Expression): number {
  switch (node.type) {
    case "number":
      return node.value;
    case "name":
      return node.name === "π" ? Math.PI : NaN;
    case "negate":
      return -calculate(node.operand);
    case "binary":
      return OPERATIONS[node.operator]?.(calculate(node.left), calculate(node.right)) ?? NaN;
    case "call":
      return KEYS[node.name]?.(...node.args.map(calculate)) ?? NaN;
    default:
      return NaN;
  }
}
