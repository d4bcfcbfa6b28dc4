// A declaration's own equation as a formula, with a helper for each of its steps.
import { substitute, type Expression } from "../../expressions/expression";
import { formulaText, numberText } from "../../expressions/formula-text";
import { parse, parseEquation } from "../../expressions/parse";
import type { Declaration } from "../../functions/declaration";
import { KEYS } from "../../functions/native";
import type { Arguments, Writer } from "../../functions/native/form";
import type { Kind } from "../../units/kinds";
import { factorOf } from "../../units/units";
import { cannot } from "./cannot";

function inSpreadsheetWords(node: Expression): Expression {
  if (node.type === "negate") return { ...node, operand: inSpreadsheetWords(node.operand) };
  if (node.type === "binary")
    return { ...node, left: inSpreadsheetWords(node.left), right: inSpreadsheetWords(node.right) };
  if (node.type !== "call") return node;
  const key = KEYS[node.name] ?? cannot();
  return parse(key(node.args.map((arg) => formulaText(inSpreadsheetWords(arg))).join(", ")));
}

export function equationOf(
  { equation, units = {}, args: declared }: Declaration,
  kind: Kind,
  to: Pick<Writer, "step">,
  args: Arguments,
  givens: Readonly<Record<string, string>>,
): string {
  const steps = parseEquation(equation);
  /** How many of the equation's units make one default unit. */
  const scaleOf = (each: Kind) => factorOf(each) / factorOf(each, units[each]);
  const scaled = (formula: string, operator: string, scale: number) =>
    Math.abs(scale - 1) < 1e-12 ? formula : `(${formula})${operator}${numberText(scale)}`;

  function meaning(symbol: string, before: number): string {
    const given = givens[symbol];
    if (given !== undefined) return /^[\w.]+$/.test(given) ? given : to.step(symbol, given);
    const at = steps
      .slice(0, before)
      .map((step) => step.symbol)
      .lastIndexOf(symbol);
    if (at >= 0) return to.step(symbol, worked(at));
    const argument = declared.find((each) => each.symbol === symbol);
    const text = argument && args[argument.name];
    if (!argument?.kind || text === undefined) return symbol === "π" ? "PI()" : cannot();
    const converted = scaled(text, "*", scaleOf(argument.kind));
    return converted === text ? text : to.step(symbol, converted);
  }

  function worked(at: number): string {
    const formula = inSpreadsheetWords(steps[at]?.formula ?? cannot());
    return formulaText(substitute(formula, (symbol) => parse(meaning(symbol, at))));
  }
  return scaled(worked(steps.length - 1), "/", scaleOf(kind));
}
