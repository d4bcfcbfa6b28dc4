// A line of the summary or the parts list: words, with {name} for a row's value. [A part in brackets] needs its figure.
import type { Text } from "../../language";

export interface Placeholder {
  readonly name: string;
  /** Asks for the bare figure in this unit. */
  readonly unit?: string;
}

export interface Filler<Piece> {
  words(text: string): Piece;
  value(placeholder: Placeholder): Piece;
  /** The pieces, unless the row is zero or has no value. With a unit, only where it is a whole number of halves. */
  optional(placeholder: Placeholder, pieces: Piece[]): Piece;
}

export function fillPattern<Piece>(pattern: string, filler: Filler<Piece>): Piece[] {
  return pattern
    .split(/(\[.*?\]|\{.*?\})/)
    .filter(Boolean)
    .map((part) => {
      const [, name = "", unit] = /\{(\w+)(?::(.+?))?\}/.exec(part) ?? [];
      if (part.startsWith("[")) return filler.optional({ name, unit }, fillPattern(part.slice(1, -1), filler));
      return name ? filler.value({ name, unit }) : filler.words(part);
    });
}

export const PATTERN_DIGITS = 4;
/** How near to a half a figure must come, in halves, to be a shop's size. */
export const NEAR_A_HALF = 0.001;
export const inBoth = (words: (language: keyof Text) => string): Text => ({ en: words("en"), id: words("id") });
