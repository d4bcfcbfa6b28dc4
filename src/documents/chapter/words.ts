// Figures and lists as they stand in a sentence.
import { withDecimalMark, type Language } from "../../language";
import { isError, type Value } from "../../spreadsheet/plan";
import { withUnit } from "../../units/format";
import { NONE } from "../../worksheets/model/formulas";

export const DIGITS = 4;

export const unitText = (unit: string, language: Language): string =>
  language === "id"
    ? unit
        .replace(/\bh$/, "jam")
        .replace(/^t\//, "ton/")
        .replace(/\bmin$/, "menit")
    : unit;

export const rounded = (value: number, digits = DIGITS): number => Number(value.toPrecision(digits));

const raised = (exponent: string) =>
  exponent.replace("+", "").replace(/./g, (sign) => "⁻⁰¹²³⁴⁵⁶⁷⁸⁹".charAt("-0123456789".indexOf(sign)));

export function amount(value: Value, unit: string, language: Language, digits = DIGITS): string {
  if (typeof value !== "number") return isError(value) || value === null ? NONE : String(value);
  const [short, size] = [rounded(value, digits), Math.abs(value)];
  const [lead = "", exponent] = (
    size >= 1e7 || (size < 1e-5 && size > 0) ? short.toExponential() : String(short)
  ).split("e");
  return withUnit(
    withDecimalMark(lead.replace("-", "−"), language) + (exponent ? ` × 10${raised(exponent)}` : ""),
    unitText(unit, language),
  );
}

const PROPER = /^(Sularso|Reynolds|Lewis|Barth|Euler)/;

/** For a label in the middle of a sentence. "V-belt" and "IEC" keep their capitals. */
export const inSentence = (label: string): string =>
  /^\p{Lu}[\p{Ll} ]/u.test(label) && !PROPER.test(label) ? label.charAt(0).toLowerCase() + label.slice(1) : label;

export const listText = (items: readonly string[], language: Language): string =>
  new Intl.ListFormat(language === "id" ? "id" : "en-GB").format(items);
