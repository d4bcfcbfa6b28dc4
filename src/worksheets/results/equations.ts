// A row's formula as mathematics, in the symbols of the sheet.
import { substitute, type Expression } from "../../expressions/expression";
import type { Line } from "../../expressions/render";
import type { Declaration } from "../../functions/declaration";

export type SymbolOf = (name: string) => string | undefined;

const CALCULATOR_KEYS = ["SQRT", "ABS", "MIN", "MAX", "SIN", "COS", "TAN", "ASIN"];

/** An ordinary formula in the syntax of equations, where angles are in degrees already. */
export function asMathematics(node: Expression): Expression {
  if (node.type === "binary") return { ...node, left: asMathematics(node.left), right: asMathematics(node.right) };
  if (node.type === "negate") return { ...node, operand: asMathematics(node.operand) };
  if (node.type !== "call") return node;
  const [name, args] = [node.name.toUpperCase(), node.args.map(asMathematics)];
  if (name === "ROUNDUP" && args[0] && node.sources[1] === "0") return { ...node, name: "ceil", args: [args[0]] };
  if (name === "PI") return { type: "name", name: "π" };
  if (args[0] && (name === "RADIANS" || name === "DEGREES")) return args[0];
  return { ...node, args, name: CALCULATOR_KEYS.includes(name) ? name.toLowerCase() : node.name };
}

export const inSymbols = (node: Expression, symbolOf: SymbolOf): Expression =>
  substitute(node, (name) => ({ type: "name", name: symbolOf(name) || name }));

/** A function's steps, with the symbols of the rows that were passed to it and of the row that it fills. */
export function withRowSymbols(
  lines: readonly Line[],
  { args }: Declaration,
  sources: readonly string[],
  symbolOf: SymbolOf,
  own: string,
): Line[] {
  const symbols = new Map(args.map(({ symbol }, i) => [symbol, symbolOf(sources[i]?.replace(/&".*/, "") ?? "")]));
  return lines.map((line, i) =>
    line.map((part, at) =>
      at === 0 && i === lines.length - 1 && own
        ? { type: "name", name: own }
        : inSymbols(part, (name) => symbols.get(name)),
    ),
  );
}
