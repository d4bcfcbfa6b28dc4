// A row's formula as its cell has it: giving the row's own unit rather than the default.
import { parse } from "../../expressions/parse";
import { findDeclaration } from "../../functions";
import { takesUnit } from "../../functions/declaration";
import { NONE } from "../model/formulas";

/** The references that give a row's unit and that unit's size. */
export interface UnitCells {
  readonly unit: string;
  readonly factor: string;
}

/** A function is asked for the unit; any other number is divided by its size. `mayLack` tells a row that may have no number. */
export function inUnit(formula: string, cells: UnitCells | undefined, mayLack: (name: string) => boolean): string {
  if (!cells || ["NA()", "0", `"${NONE}"`].includes(formula)) return formula;
  const node = parse(formula);
  const divided = `${node.type === "binary" ? `(${formula})` : formula}/${cells.factor}`;
  if (node.type === "name" && mayLack(node.name)) return `IF(ISNUMBER(${formula}), ${divided}, ${formula})`;
  if (node.type !== "call") return divided;
  const branches = (first: number) =>
    node.sources.map((source, i) => (i < first ? source : inUnit(source, cells, mayLack)));
  if (node.name === "IF" || node.name === "IFERROR")
    return `${node.name}(${branches(node.name === "IF" ? 1 : 0).join(", ")})`;
  const declaration = findDeclaration(node.name);
  if (!declaration || !takesUnit(declaration)) return divided;
  return `${node.name}(${[...declaration.args.map((_, i) => node.sources[i] ?? ""), cells.unit].join(", ").replace(/ ,/g, ",")})`;
}
