// A cell here holds plain text. Where a run's font carries meaning, as in 10⁶ or σ, its characters carry it instead.
import { all, first, type Tag } from "./xml";

const pairs = (from: string, to: string) => new Map(Array.from(from, (letter, at) => [letter, to.charAt(at)]));

/** A raised "o" is how many people write degrees. */
const RAISED = pairs("0123456789+-−=()no ", "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁻⁼⁽⁾ⁿ° ");
const LOWERED = pairs("0123456789 ", "₀₁₂₃₄₅₆₇₈₉ ");
const SYMBOL_FONT = pairs(
  "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ£³´¸¹»Ö¥Æ",
  "αβχδεφγηιϕκλμνοπθρστυϖωξψζΑΒΧΔΕΦΓΗΙϑΚΛΜΝΟΠΘΡΣΤΥςΩΞΨΖ≤≥×÷≠≈√∞∅",
);

export const unescaped = (text: string): string =>
  text.replace(/_x([\dA-F]{4})_/gi, (_, code: string) => String.fromCharCode(parseInt(code, 16)));

const spelt = (text: string, letters: ReadonlyMap<string, string>) =>
  Array.from(text, (letter) => letters.get(letter) ?? letter).join("");
const canSpell = (text: string, letters: ReadonlyMap<string, string>) => [...text].every((each) => letters.has(each));

function runText(run: Tag): string {
  const property = (name: string) => first(run, "rPr", name)?.attributes.val;
  const stored = unescaped(first(run, "t")?.text ?? "");
  const text = property("rFont") === "Symbol" ? spelt(stored, SYMBOL_FONT) : stored;
  if (property("vertAlign") === "superscript") return canSpell(text, RAISED) ? spelt(text, RAISED) : `^(${text})`;
  if (property("vertAlign") === "subscript") return canSpell(text, LOWERED) ? spelt(text, LOWERED) : `_${text}`;
  return text;
}

/** Plain text, or runs of it in several fonts. */
export const textOf = (item: Tag | undefined): string =>
  unescaped(first(item, "t")?.text ?? "") + all(item, "r").map(runText).join("");
