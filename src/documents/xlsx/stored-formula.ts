// A formula in the form that Excel stores. The writing library adds `_xlfn.` to the names of newer functions.
import { withoutArrayFlag, type IsRangeName } from "../../spreadsheet/syntax/intersection";
import { callsAsOperators, operatorsAsCalls } from "../../spreadsheet/syntax/operator-calls";
import { isDynamicFunction } from "../../spreadsheet/syntax/parameters";
import { toFormula, toPieces, type Group, type Pieces } from "../../spreadsheet/syntax/pieces";

/** The name that an argument of LET or LAMBDA declares, if it declares one. */
function declaredAt({ name, args }: Group, index: number): string | undefined {
  const declares = /^LAMBDA$/i.test(name) || (/^LET$/i.test(name) && index % 2 === 0);
  return declares && index < args.length - 1 ? toFormula(args[index] ?? []).trim() : undefined;
}

function prefixed(pieces: Pieces, customFunctions: ReadonlySet<string>, variables: readonly string[]): Pieces {
  const isVariable = (word: string) => variables.includes(word.toLowerCase());
  return pieces.map((piece) => {
    if (piece.kind === "word" && isVariable(piece.text)) return { ...piece, text: `_xlpm.${piece.text}` };
    if (piece.kind !== "group") return piece;
    const declared = piece.args.map((_, index) => declaredAt(piece, index)?.toLowerCase() ?? "");
    const args = piece.args.map((argument, index) => {
      // In LET(d, d*2, …) the second d is still the workbook's name.
      const known = declared.slice(
        0,
        declared[index] || index === declared.length - 1 ? index + 1 : Math.max(0, index - 1),
      );
      return prefixed(argument, customFunctions, [...variables, ...known.filter(Boolean)]);
    });
    const called = piece.name.includes("!") ? piece.name : piece.name.toUpperCase();
    const name = isVariable(called)
      ? `_xlpm.${piece.name}`
      : customFunctions.has(called)
        ? `_xldudf_${called}`
        : called;
    return { ...piece, name, args };
  });
}

export const toStored = (formula: string, customFunctions: ReadonlySet<string>): string =>
  toFormula(prefixed(toPieces(operatorsAsCalls(formula)), customFunctions, []));

/** The names, in lower case, that a formula's LET and LAMBDA declare. */
export const variablesIn = (formula: string): string[] =>
  /\b(LET|LAMBDA)\(/i.test(formula)
    ? [...toStored(formula, new Set()).matchAll(/_xlpm\.([\p{L}\d_.]+)/gu)].map(([, name = ""]) => name.toLowerCase())
    : [];

const callsAny = (formula: string, test: (name: string) => boolean) =>
  (formula.replace(/"[^"]*"/g, "").match(/[\w.]+(?=\()/g) ?? []).some(test);

export interface Storage {
  readonly customFunctions: ReadonlySet<string>;
  readonly isRangeName: IsRangeName;
  /** Only a formula that needs the array flag gets it. */
  readonly plain: boolean;
}

/** How a formula that does not spill is stored so that Excel gives it the meaning that it has here. */
export function storedForm(typed: string, { customFunctions, isRangeName, plain }: Storage) {
  const formula = callsAsOperators(typed);
  // A function's result may come to spill later, so a call keeps the flag unless it was read from a formula without one.
  const mayBePlain =
    (plain || formula.includes("@") || !formula.includes("(")) && !callsAny(formula, isDynamicFunction);
  const bare = mayBePlain ? withoutArrayFlag(formula, isRangeName) : undefined;
  return { text: toStored(bare ?? formula, customFunctions), isArray: bare === undefined };
}
