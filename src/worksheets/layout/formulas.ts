// The text of a row's formulas, and of the equation beside it.
import { nodesOf, type Call } from "../../expressions/expression";
import { parse } from "../../expressions/parse";
import { equationLines, toText } from "../../expressions/render";
import { findDeclaration } from "../../functions";
import { isLookup, takesUnit, type Declaration } from "../../functions/declaration";
import { t, type Language } from "../../language";
import { quote } from "../../spreadsheet/address";
import { KINDS, type Kind } from "../../units/kinds";
import { asMathematics, inSymbols, withRowSymbols, type SymbolOf } from "../equations";
import { NONE, type Formula } from "../template";

const casesOf = (formula: Formula) => (typeof formula === "string" ? [["", formula] as const] : formula);

/** The cells that hold a row's unit and that unit's size. */
export interface UnitCells {
  readonly unit: string;
  readonly factor: string;
}

/** A function is asked for the row's unit; anything else is divided by its size. */
function inUnit(formula: string, cells: UnitCells | undefined): string {
  if (!cells || formula === "NA()") return formula;
  const node = parse(formula);
  if (node.type === "call" && node.name === "IFERROR")
    return `IFERROR(${inUnit(node.sources[0] ?? "", cells)}, ${node.sources[1]})`;
  const declaration = node.type === "call" ? findDeclaration(node.name) : undefined;
  if (node.type === "call" && declaration && takesUnit(declaration))
    return `${node.name}(${[...declaration.args.map((_, i) => node.sources[i] ?? ""), cells.unit].join(", ").replace(/ ,/g, ",")})`;
  return `${node.type === "binary" ? `(${formula})` : formula}/${cells.factor}`;
}

/** Nested IFs, so that a case that does not apply is never calculated. */
export function spell(formula: Formula, cells: UnitCells | undefined, when?: string): string {
  const otherwise = quote(NONE);
  const nested = casesOf(formula).reduceRight(
    (rest, [condition, each]) =>
      condition ? `IF(${condition}, ${inUnit(each, cells)}, ${rest})` : inUnit(each, cells),
    otherwise,
  );
  return when ? `IF(${when}, ${nested}, ${otherwise})` : nested;
}

/** Constants that hold in one set of units only. */
const UNIT_BOUND = /\b(60|3600|60000|1000|3\.6|7\.62|9\.80665|9806\.65|10\^)/;

const unitsNote = (equation: string, units: readonly string[]) =>
  UNIT_BOUND.test(equation) && units.some(Boolean) ? `  [${[...new Set(units)].filter(Boolean).join(", ")}]` : "";

export interface Scope {
  readonly language: Language;
  readonly symbolOf: SymbolOf;
  readonly kindOf: (name: string) => Kind | "text" | undefined;
}

function functionEquation(declaration: Declaration, call: Call, symbol: string, { language, symbolOf }: Scope): string {
  const { equation, args, units, result } = declaration;
  if (isLookup(declaration)) return t("from the table", "dari tabel")[language];
  const lines = withRowSymbols(equationLines(equation), declaration, call.sources, symbolOf, symbol);
  const kinds = [
    ...args.map(({ kind }) => kind),
    typeof result === "function" || result === "text" ? undefined : result,
  ];
  const used = kinds.map((kind) => (kind ? (units?.[kind] ?? KINDS[kind].unit) : ""));
  return lines.map((line) => toText(line, language)).join("; ") + unitsNote(equation, used);
}

function oneEquation(formula: string, symbol: string, kind: Kind | "text", scope: Scope): string {
  const node = parse(formula);
  for (const part of nodesOf(node)) {
    const declaration = part.type === "call" && findDeclaration(part.name);
    if (declaration) return functionEquation(declaration, part, symbol, scope);
  }
  if (node.type === "name") return t("from above", "dari atas")[scope.language];
  if (node.type === "number" || formula === "NA()") return "";
  const kinds = [...nodesOf(node).map((part) => (part.type === "name" ? scope.kindOf(part.name) : undefined)), kind];
  const line = [{ type: "name", name: symbol } as const, inSymbols(asMathematics(node), scope.symbolOf)];
  return (
    toText(line, scope.language) +
    unitsNote(
      formula,
      kinds.map((each) => (each && each !== "text" ? KINDS[each].unit : "")),
    )
  );
}

export function equationOf(formula: Formula, symbol: string, kind: Kind | "text", scope: Scope): string {
  const each = casesOf(formula).map(([, one]) => oneEquation(one, symbol, kind, scope));
  return [...new Set(each)].filter(Boolean).join(t(", or ", ", atau ")[scope.language]);
}
