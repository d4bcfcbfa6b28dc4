// The equation that stands beside a result.
import { nodesOf, type Call } from "../../expressions/expression";
import { parse } from "../../expressions/parse";
import { equationLines, toText } from "../../expressions/render";
import { findDeclaration } from "../../functions";
import { isLookup, type Declaration } from "../../functions/declaration";
import { t, type Language } from "../../language";
import { KINDS, type Kind } from "../../units/kinds";
import { asPrinted } from "../model/book-units";
import { casesOf, NONE } from "../model/formulas";
import type { Result } from "../model/rows";
import { asMathematics, inSymbols, withRowSymbols, type SymbolOf } from "../results/equations";

/** Constants that hold in one set of units only. */
const UNIT_BOUND = /\b(60|3600|60000+|1000|2000|16000|32000|3\.6|7\.62|9\.80665|9806\.65|10\^)/;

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

function oneEquation(formula: string, row: Result, scope: Scope): string {
  const { symbol, kind, inKgf } = row;
  const node = parse(formula);
  if (node.type === "call" && (node.name === "IF" || node.name === "IFERROR"))
    return oneEquation(node.sources[node.name === "IF" ? 1 : 0] ?? "", row, scope);
  for (const part of nodesOf(node)) {
    const declaration = part.type === "call" && findDeclaration(part.name);
    if (declaration) return functionEquation(declaration, part, symbol, scope);
  }
  if (node.type === "name") return t("from above", "dari atas")[scope.language];
  if (node.type === "number" || formula === "NA()" || formula === `"${NONE}"`) return "";
  const kinds = [...nodesOf(node).map((part) => (part.type === "name" ? scope.kindOf(part.name) : undefined)), kind];
  const line = [
    { type: "name", name: symbol } as const,
    inSymbols(asMathematics(inKgf ? asPrinted(node) : node), scope.symbolOf),
  ];
  if (inKgf)
    return (
      toText(line, scope.language) + (formula.includes("980665") || formula.includes("9.80665") ? "  [kgf, mm]" : "")
    );
  return (
    toText(line, scope.language) +
    unitsNote(
      formula,
      kinds.map((each) => (each && each !== "text" ? KINDS[each].unit : "")),
    )
  );
}

export function equationOf(row: Result, scope: Scope): string {
  const each = casesOf(row.formula).map(([, one]) => oneEquation(one, row, scope));
  return [...new Set(each)].filter(Boolean).join(t(", or ", ", atau ")[scope.language]);
}
