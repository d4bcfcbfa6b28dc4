// Formulas are stored in en-US syntax, but may be typed with semicolons and decimal commas.
import type { Locale } from "../../language";
import { refuse } from "../../refusal";
import { bothReadings, doubtfulCommas } from "../../spreadsheet/syntax/decimal-commas";
import { settleDoubt, splitQuantity } from "../../units/read-quantity";

/** Text, a sheet's name, an array or a column; a word with the bracket that calls it; a run of digits; any other sign. */
const TOKENS =
  /"[^"]*"?|'[^']*'?|\{(?:"[^"]*"|[^}"])*\}?|\[[^\]]*\]|[\p{L}_$][\p{L}\p{N}_.$]*\(?|\d+(?:[.,]\d+)*|, ?|[^]/gu;

const tokensOf = (formula: string): string[] => formula.match(TOKENS) ?? [];
const isDigits = (token: string) => /^\d/.test(token);
const isComma = (token: string) => token.startsWith(",");

function refuseMixed(digits: string, separator: string): never {
  const { en, id } = bothReadings(digits, separator);
  refuse(en, id);
}

function asOneNumber(digits: string, locale: Locale): string {
  const typed = splitQuantity(digits);
  // "100,250,500" reads as a number too.
  if (typed?.unit !== "" || /,.*,/.test(digits)) refuseMixed(digits, ";");
  settleDoubt(typed, "number", locale);
  return String(typed.number);
}

/** A formula with a space after each comma between arguments, so that a decimal comma can be told from them. */
export function withSpacedCommas(formula: string): string {
  return tokensOf(formula)
    .map((token) => (token === "," || isDigits(token) ? token.replaceAll(",", ", ") : token))
    .join("");
}

/** Whether a formula is `before` after an edit, with every comma between arguments still followed by its space. */
function isSpacedEdit(tokens: readonly string[], before: string): boolean {
  const firstCall = (all: readonly string[]) => all.find((token) => /.\($/.test(token))?.toUpperCase();
  const isSameCall = firstCall(tokens) === firstCall(tokensOf(before));
  const showsSpaces = tokens.includes(", ") || (isSameCall && !before.includes(","));
  return before !== "" && showsSpaces && !tokens.includes(",");
}

/**
 * A Refusal where there are two readings. The digits of `before`, the formula that is being edited, were shown in
 * en-US syntax, and keep their meaning. `onDecimal` hears of each comma in an edit that is taken as a decimal one.
 */
export function toStoredFormula(
  formula: string,
  locale: Locale,
  before = "",
  onDecimal?: (digits: string) => void,
): string {
  const tokens = tokensOf(formula);
  const known = new Set(tokensOf(before));
  const isEdit = locale.decimal === "," && isSpacedEdit(tokens, before);
  const hasSemicolons = tokens.includes(";");
  if (hasSemicolons && !isEdit && tokens.some(isComma))
    refuse(
      "its arguments are separated by both commas and semicolons; use one kind",
      "argumennya dipisahkan dengan koma dan juga titik koma; pakai salah satu saja",
    );
  const isTightList = !tokens.includes(", ") && tokens.some((token) => token === "," || /^\d.*,.*,/.test(token));

  function readDigits(digits: string, inCall: boolean): string {
    if (!digits.includes(","))
      return locale.decimal === "," && digits.includes(".") && !known.has(digits)
        ? asOneNumber(digits, locale)
        : digits;
    if (hasSemicolons) return known.has(digits) ? refuseMixed(digits, ";") : asOneNumber(digits, locale);
    if (!inCall) return asOneNumber(digits, locale);
    if (locale.decimal === "." || known.has(digits)) return digits;
    if (isEdit && !/,.*,/.test(digits)) {
      onDecimal?.(digits);
      return asOneNumber(digits, locale);
    }
    if (!isTightList || /,0\d/.test(digits)) refuseMixed(digits, ",");
    return digits.replace(/[^,]+/g, (argument) => readDigits(argument, inCall));
  }

  const calls: boolean[] = [];
  const stored = tokens.map((token, at) => {
    if (token.endsWith("(") && !/^["'{]/.test(token)) calls.push(token !== "(");
    if (token === ")") calls.pop();
    // The space lets a decimal comma that is added later be told from it.
    if (token === ";") return tokens[at + 1] === " " ? "," : ", ";
    return isDigits(token) ? readDigits(token, calls.at(-1) ?? false) : token;
  });
  const accepted = doubtfulCommas(before, locale);
  const doubtful = doubtfulCommas(stored.join(""), locale).find((digits) => !accepted.includes(digits));
  return doubtful ? refuseMixed(doubtful, ",") : stored.join("");
}

/** A formula that is still being typed, with each sign in its place, for Univer to tell which argument is next. */
export function withCommas(formula: string): string {
  const tokens = tokensOf(formula);
  if (!tokens.includes(";")) return formula;
  return tokens.map((token) => (token === ";" ? "," : isDigits(token) ? token.replaceAll(",", ".") : token)).join("");
}
