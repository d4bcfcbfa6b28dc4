// The equation that stands beside a result.
import { nodesOf, type Call } from "../../expressions/expression";
import { parse } from "../../expressions/parse";
import { equationLines, toText } from "../../expressions/render";
import { findDeclaration } from "../../functions";
import { isLookup, type Declaration } from "../../functions/declaration";
import { t, type Language } from "../../language";
import { KINDS, type Kind } from "../../units/kinds";
import { once, rememberedFor } from "../../units/remembered";
import type { Template } from "../machines/template";
import { asPrinted } from "../model/book-units";
import { casesOf, NONE } from "../model/formulas";
import type { Result } from "../model/rows";
import { labelledRows } from "../model/section";
import { asMathematics, inSymbols, withRowSymbols, type SymbolOf } from "../results/equations";

/** Constants that hold in one set of units only. */
const UNIT_BOUND = /\b(60|3600|60000+|1000|2000|16000|32000|3\.6|7\.62|9\.80665|9806\.65|10\^)/;

const unitsNote = (equation: string, units: readonly string[]) =>
  UNIT_BOUND.test(equation) && units.some(Boolean) ? `  [${[...new Set(units)].filter(Boolean).join(", ")}]` : "";

interface Symbols {
  readonly language: Language;
  readonly symbolOf: SymbolOf;
  readonly kindOf: (name: string) => Kind | "text" | undefined;
}

function functionEquation(
  declaration: Declaration,
  call: Call,
  symbol: string,
  { language, symbolOf }: Symbols,
): string {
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

function oneEquation(formula: string, row: Result, scope: Symbols): string {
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

function equationOf(row: Result, scope: Symbols): string {
  const each = casesOf(row.formula).map(([, one]) => oneEquation(one, row, scope));
  return [...new Set(each)].filter(Boolean).join(t(", or ", ", atau ")[scope.language]);
}

/** The note or equation beside each result, in each language. */
export const notesOf = rememberedFor((template: Template) => {
  const rows = new Map(labelledRows(template).map((row) => [row.name, row]));
  const notesIn = (language: Language) =>
    once(() => {
      const scope: Symbols = {
        language,
        symbolOf: (name) => rows.get(name)?.symbol,
        kindOf: (name) => rows.get(name)?.kind,
      };
      const results = [...rows.values()].filter((row): row is Result => row.role === "result" && row.own === undefined);
      return new Map(results.map((row) => [row.name, row.note?.[language] ?? equationOf(row, scope)]));
    });
  return { en: notesIn("en"), id: notesIn("id") };
});
