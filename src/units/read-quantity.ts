import { DEFAULT_LOCALE, type Locale } from "../language";
import { refuse } from "../refusal";
import { INCH, RPM } from "./constants";
import { withUnit } from "./format";
import { KINDS, type Kind } from "./kinds";
import { findUnit, toSI } from "./units";

export interface Typed {
  readonly number: number;
  /** As typed; empty for a bare number. */
  readonly unit: string;
  /** The digits as typed, when they could as well be a thousand times `number`. */
  readonly doubtful?: string;
}

const FRACTION = /^(?:(\d+)[ -]+)?(\d+) ?\/ ?(\d+)(?![\d.,])(.*)$/;
const DECIMAL =
  /^(\d{1,3}(?: \d{3})+(?!\d)(?:[.,]\d+)?|[.,]?\d[\d.,]*)(?:e([+-]?\d+)| ?[x×*·∙] ?10\^([+-]?\d+))?(.*)$/i;
const DOUBTFUL = /^[1-9]\d{0,2}[.,]\d{3}$/;
const GROUPED = /^([1-9]\d{0,2}([., ])\d{3}(?:\2\d{3})*)(?:(?!\2)[.,](\d+))?$/;
const SPACED_DECIMAL = /^(\d+) ?([.,]) ?(\d{1,2})(?= ?[\p{L}%°"'])/u;
const SHARE = /^\s*(\d+) ?[/:⁄] ?(\d+)\s*$/;
const EITHER_WAY = /^\s*(±|\+ ?\/? ?[-−–])/;

/** "562, 5 rpm" has a stray space, but "20, 25 mm" is a list of two sizes. */
const withoutStraySpace = (text: string) =>
  text.replace(SPACED_DECIMAL, (typed, whole: string, mark: string, decimals: string) =>
    decimals.length === 1 || decimals.length < whole.length ? whole + mark + decimals : typed,
  );

function plainDigits(digits: string): string | undefined {
  if (/^\d*[.,]?\d*$/.test(digits)) return digits.replace(",", ".");
  const grouped = GROUPED.exec(digits);
  return grouped ? `${(grouped[1] ?? "").replace(/\D/g, "")}.${grouped[3] ?? "0"}` : undefined;
}

/** Splits "1-1/8 in" or "1.785,42 N" into number and unit; undefined when the text does not start with a number. */
export function splitQuantity(text: string): Typed | undefined {
  const clean = text
    .replace(/[¼½¾⅓⅔⅛⅜⅝⅞]/g, (glyph) => ` ${glyph.normalize("NFKC")}`)
    .replace(/⁄/g, "/")
    .replace(/10(⁻?[⁰¹²³⁴-⁹]+)/, (_, power: string) => `10^${power.normalize("NFKC")}`)
    .replace(/[−–‐‑]/g, "-")
    .replace(/[\s\u200b]+/g, " ")
    .replace(/^ ?[Øø⌀∅φΦϕ]? ?/, "");
  const sign = clean.startsWith("-") ? -1 : 1;
  const unsigned = withoutStraySpace(clean.replace(/^[+-] ?/, ""));

  const fraction = FRACTION.exec(unsigned);
  if (fraction) {
    const [, whole, top, bottom, unit = ""] = fraction;
    const part = Number(top) / Number(bottom);
    // "220/380" is two figures from a nameplate, and "21/2" is 2½ without its space. "5/4" is a pipe size.
    const believable = Number(bottom) <= 64 && (part < 1 || (whole === undefined && Number(top) < 10));
    if (!Number.isFinite(part) || !believable) return undefined;
    return { number: sign * (Number(whole ?? 0) + part), unit: unit.trim() };
  }

  const [, digits, exponent, powerOfTen = exponent, unit = ""] = DECIMAL.exec(unsigned) ?? [];
  const plain = digits && plainDigits(digits);
  if (!plain) return undefined;
  const number = sign * Number(`${plain}e${powerOfTen ?? "0"}`);
  const doubtful = powerOfTen === undefined && DOUBTFUL.test(digits) ? digits : undefined;
  if (!Number.isFinite(number)) return undefined;
  const typed = { number, unit: unit.trim(), doubtful };
  return (number >= 0 && !doubtful && withSmallerParts(typed)) || typed;
}

/** "3 menit 37 detik" and "1 ft 6 in", in the last of their units. */
function withSmallerParts({ number, unit }: Typed): Typed | undefined {
  const [, first = "", others] = /^([a-z']+?),? ?(?:(?:and|dan|lebih) )?(\d.*[a-z"].*)$/i.exec(unit) ?? [];
  const rest = others === undefined ? undefined : splitQuantity(others);
  if (!rest || rest.doubtful) return undefined;
  for (const kind of ["time", "length"] as const) {
    const [large, small] = [findUnit(kind, first), findUnit(kind, rest.unit)];
    if (large && small && rest.number * small < large && small < large)
      return { number: (number * large) / small + rest.number, unit: rest.unit };
  }
  return undefined;
}

/** The same where the kind is known: a share may be any fraction, as in "1/100". */
export function splitAs(kind: Kind, text: string): Typed | undefined {
  const [, part, whole] = (kind === "fraction" && SHARE.exec(text)) || [];
  return Number(part) < Number(whole) ? { number: Number(part) / Number(whole), unit: "" } : splitQuantity(text);
}

/** A whole band, from the swing to either side of its mean: "±2 %" is 4 %. Nothing for text without that sign. */
export function splitBand(text: string): Typed | undefined {
  const half = EITHER_WAY.test(text) ? splitAs("fraction", text.replace(EITHER_WAY, "")) : undefined;
  return half && { ...half, number: 2 * half.number };
}

/** Refuses "1.500 N" and its like unless only the decimal reading is believable. */
export function settleDoubt({ number, unit, doubtful }: Typed, kind: Kind, locale: Locale): void {
  if (doubtful === undefined) return;
  const factor = findUnit(kind, unit || KINDS[kind].unit);
  const inches = factor === INCH && (kind === "length" || kind === "run");
  const looksLikeThousands = (doubtful.endsWith("0") && !inches) || (kind === "speed" && factor === RPM);
  if (!looksLikeThousands && doubtful.includes(locale.decimal)) return;

  const sign = number < 0 ? "-" : "";
  const large = withUnit(sign + doubtful.replace(/\D/, ""), unit);
  // A fourth decimal, or fewer than three, cannot be mistaken for a group of thousands.
  const small = withUnit(sign + (doubtful.endsWith("0") ? doubtful.replace(/[.,]?0+$/, "") : `${doubtful}0`), unit);
  refuse(
    `it could mean "${large}" or "${small}"; write one of those`,
    `bisa berarti "${large}" atau "${small}"; tulis salah satunya`,
  );
}

export function refuseUnreadable(kind: Kind): never {
  const example = withUnit("12.5", KINDS[kind].menu[0] ?? "");
  refuse(`it is not a number; write it like "${example}"`, `bukan bilangan; tulis seperti "${example}"`);
}

export function typedToSI(typed: Typed, kind: Kind, locale: Locale): number {
  const value = toSI(typed.number, kind, typed.unit || undefined);
  settleDoubt(typed, kind, locale);
  return value;
}

/** "3,3 kgf" in SI. A bare number is in the kind's default unit. */
export const readQuantity = (text: string, kind: Kind, locale: Locale = DEFAULT_LOCALE): number =>
  typedToSI(splitAs(kind, text) ?? refuseUnreadable(kind), kind, locale);
