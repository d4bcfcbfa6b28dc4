// A book's formula holds in kgf, kgf·mm and kgf/mm². In a cell it converts from the default units and back.
import type { Expression } from "../../expressions/expression";
import { GRAVITY } from "../../units/constants";
import type { Kind } from "../../units/kinds";
import { renameIn } from "./formulas";

const SIZES: Readonly<Partial<Record<string, number>>> = {
  force: GRAVITY,
  stress: GRAVITY,
  torque: Number((GRAVITY / 1000).toPrecision(12)),
};

export function inKgf(
  formula: string,
  kind: Kind | "text",
  kindOf: (name: string) => Kind | "text" | undefined,
): string {
  const converted = renameIn(formula, (name) => {
    const size = SIZES[kindOf(name) ?? ""];
    return size ? `(${name}/${size})` : name;
  });
  return SIZES[kind] ? `(${converted})*${SIZES[kind]}` : converted;
}

const isSize = (node: Expression) => node.type === "number" && Object.values(SIZES).includes(node.value);

/** The formula as the book prints it. */
export function asPrinted(node: Expression): Expression {
  if (node.type === "call") return { ...node, args: node.args.map(asPrinted) };
  if (node.type !== "binary") return node;
  return isSize(node.right)
    ? asPrinted(node.left)
    : { ...node, left: asPrinted(node.left), right: asPrinted(node.right) };
}
