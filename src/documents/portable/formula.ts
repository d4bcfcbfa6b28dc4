// A cell's formula with every call of our functions compiled, or else frozen.
import { namesIn, nodesOf, type Call, type Expression } from "../../expressions/expression";
import { formulaText, numberText } from "../../expressions/formula-text";
import { parse } from "../../expressions/parse";
import { findDeclaration } from "../../functions";
import type { Declaration } from "../../functions/declaration";
import { area, mapArea, quote } from "../../spreadsheet/address";
import { isFunctionName } from "../../spreadsheet/defined-names";
import { asRange, isRange, topLeft } from "../../spreadsheet/operands";
import { isError, textOf, type Value } from "../../spreadsheet/plan";
import { nativeCall } from "./call";
import { cannot, Uncompilable } from "./cannot";
import { literal } from "./lookups";
import type { Place } from "./place";

type Block = Expression[][];
/** The most cells of a range that are compiled, or watched, one by one. */
const MOST_CELLS = 200;
const AGGREGATES = ["MAX", "MIN", "SUM", "AVERAGE"];

const isOurs = (node: Expression): node is Call => node.type === "call" && isFunctionName(node.name);
export const callsOurs = (node: Expression): boolean => nodesOf(node).some(isOurs);

const single = (block: Block): Expression => (block.flat().length === 1 && block[0]?.[0]) || cannot();
const cellOf = (block: Block, row: number, column: number): Expression =>
  block[block.length > 1 ? row : 0]?.[(block[0]?.length ?? 0) > 1 ? column : 0] ?? cannot();

/** Cell by cell, stretching a single row, column or value. */
function across(blocks: readonly Block[], work: (cells: Expression[]) => Expression): Block {
  const size = area(
    0,
    0,
    Math.max(...blocks.map(({ length }) => length)),
    Math.max(...blocks.map(([first]) => first?.length ?? 0)),
  );
  return mapArea(size, (row, column) => work(blocks.map((block) => cellOf(block, row, column))));
}

export const valueFormula = (value: Value): string =>
  isError(value) ? "NA()" : typeof value === "boolean" ? String(value).toUpperCase() : literal(value ?? "");

function unchanged(cell: string, value: Value): string {
  if (typeof value === "number")
    return `ABS(${cell}-${literal(value)})<=${numberText(Number((1e-9 * Math.abs(value)).toPrecision(2)))}`;
  return isError(value)
    ? `ISERROR(${cell})`
    : `${cell}=${typeof value === "boolean" ? valueFormula(value) : quote(value ?? "")}`;
}

/** Its present result, for as long as nothing that it reads changes. */
function frozen(node: Expression, place: Place): Block {
  const values = asRange(place.valueOf(node));
  const watched = namesIn(node).flatMap((name) => {
    const reference = { type: "name", name } as const;
    const [cells, now] = [place.cellsOf(reference) ?? [[name]], asRange(place.valueOf(reference))];
    return cells.flatMap((line, row) => line.map((cell, column) => unchanged(cell, now[row]?.[column] ?? null)));
  });
  if (values.flat().every(isError) || watched.length > MOST_CELLS)
    return values.map((line) => line.map(() => parse("NA()")));
  const kept = watched.length > 0 && place.helpers.test([place.owner, "unchanged"], watched);
  return values.map((line) =>
    line.map((value) => parse(kept ? `IF(${kept}, ${valueFormula(value)}, NA())` : valueFormula(value))),
  );
}

/** A range given for one value makes a call for each of its cells. */
function compiledCall(declaration: Declaration, { args }: Call, place: Place): Block {
  const swept = args.map((node, i) => {
    if (declaration.args[i]?.shape === "table" || !isRange(place.valueOf(node))) return [[node]];
    return (place.cellsOf(node) ?? cannot()).map((line) => line.map(parse));
  });
  const work = (nodes: readonly Expression[]) =>
    asRange(nativeCall(declaration, nodes, place)).map((line) => line.map((cell) => parse(textOf(cell))));
  if (swept.every((block) => block.flat().length === 1)) return work(args);
  if (across(swept, ([first = cannot()]) => first).flat().length > MOST_CELLS) cannot();
  return across(swept, (nodes) => single(work(nodes)));
}

function picked(block: Block, places: readonly Expression[], place: Place): Block {
  if (places.some((node) => namesIn(node).length > 0)) cannot();
  const [first = 0, second] = places.map((node) => Number(topLeft(place.valueOf(node))));
  const [row, column = 1] = second === undefined && block.length === 1 ? [1, first] : [first, second];
  const lines = row === 0 ? block : [block[row - 1] ?? cannot()];
  return lines.map((line) => (column === 0 ? line : [line[column - 1] ?? cannot()]));
}

/** `onFrozen` is told of each call that could not be compiled. */
export function compileFormula(whole: Expression, place: Place, onFrozen: (call: Call) => void): Block {
  function inner(node: Expression): Block {
    if (node.type === "negate") return across([walk(node.operand)], ([operand = node]) => ({ ...node, operand }));
    if (node.type === "binary")
      return across([walk(node.left), walk(node.right)], ([left = node, right = node]) => ({ ...node, left, right }));
    if (node.type !== "call") return cannot();
    if (isFunctionName(node.name)) return compiledCall(findDeclaration(node.name) ?? cannot(), node, place);
    const [name, parts] = [node.name.toUpperCase(), node.args.map(walk)];
    const [first = []] = parts;
    if (name === "INDEX" && first.flat().length > 1) return picked(first, node.args.slice(1), place);
    if (AGGREGATES.includes(name)) return [[{ ...node, args: parts.flat(2) }]];
    return name === "IF" || name === "IFERROR"
      ? across(parts, (args) => ({ ...node, args }))
      : [[{ ...node, args: parts.map(single) }]];
  }

  function walk(node: Expression): Block {
    if (!callsOurs(node)) return [[node]];
    try {
      return inner(node);
    } catch (error) {
      if (!(error instanceof Uncompilable)) throw error;
      onFrozen(nodesOf(node).find(isOurs) ?? cannot());
      return frozen(node, place);
    }
  }
  return walk(whole);
}

/** For a part of a native form, where nothing may be frozen. */
export const compileStrictly = (formula: Expression, place: Place): string =>
  formulaText(single(compileFormula(formula, place, cannot)));
