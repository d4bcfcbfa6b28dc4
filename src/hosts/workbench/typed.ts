// What the user types or pastes, by the browser's decimal separator. Univer itself knows only en-US.
import type { Locale, Text } from "../../language";
import { Refusal } from "../../refusal";
import { settleDoubt, splitQuantity } from "../../units/read-quantity";
import { toStoredFormula } from "./typed-formula";

export type Reading =
  | { readonly number: number; readonly percent: boolean }
  /** `decimals` are the figures whose comma could have been taken to separate arguments. */
  | { readonly formula: string; readonly decimals?: readonly string[] }
  /** With `doubt`, it was meant as a number or a formula, but has two readings. */
  | { readonly text: string; readonly doubt?: Text };

/** Unseen, but it stops `=A1*2` from making a number of the text after all. Our functions pass over it. */
const GUARD = "\u200b";

const STARTS_AS_NUMBER = /^\s*[+\-−]?\s*[.,]?\d/;

function readNumber(text: string, locale: Locale): Reading | undefined {
  const typed = STARTS_AS_NUMBER.test(text) ? splitQuantity(text) : undefined;
  if (typed && ["", "%"].includes(typed.unit)) {
    settleDoubt(typed, "number", locale);
    return { number: typed.number, percent: typed.unit === "%" };
  }
  // Univer would make a time of "5 A", and 1255 of "$1,255".
  const isQuantity = typed !== undefined && /^[\p{L}°"']/u.test(typed.unit);
  return isQuantity || /\d[.,]\d/.test(text) ? { text } : undefined;
}

/** Nothing for what Univer reads well by itself, such as words, dates and whole numbers. `before` is the cell's formula. */
export function readTyped(typed: string, locale: Locale, before = ""): Reading | undefined {
  const text = typed.replaceAll(GUARD, "");
  if (/^\d+$/.test(typed)) return undefined;
  const isFormula = /^=./.test(text);
  try {
    if (!isFormula) return readNumber(text, locale);
    const decimals: string[] = [];
    const formula = toStoredFormula(text, locale, before, (digits) => decimals.push(digits));
    return formula === text ? undefined : { formula, ...(decimals.length > 0 && { decimals }) };
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    return { text: isFormula ? text : text + GUARD, doubt: error.text };
  }
}

/** Swaps point and comma in a number that Univer has written, where the browser has a decimal comma. */
export const inLocale = (digits: string, { decimal }: Locale): string =>
  decimal === "." ? digits : digits.replace(/[.,](?=\d)/g, (mark) => (mark === "." ? "," : "."));
