import { withDecimalMark, type Language } from "../language";
import { figure, withUnit } from "../units/format";

/** A figure for reading. Thousands are never grouped, so a separator can only be the decimal one. */
export const written = (value: number, unit: string, language: Language, digits = 5): string =>
  withUnit(withDecimalMark(figure(value, digits), language), unit).replace(" ", "\u00a0");

/** A part's size. Inch sizes are known by their fractions: 3/32, 1-1/4. */
export function writtenSize(value: number, unit: string, language: Language, inInches = unit === "in"): string {
  const exact = (parts: number) => Math.abs(value * parts - Math.round(value * parts)) < 1e-9;
  const bottom = inInches && !exact(1) && [2, 4, 8, 16, 32, 64].find(exact);
  if (!bottom) return written(value, unit, language, 7);
  const whole = Math.floor(value);
  return `${whole ? `${whole}-` : ""}${Math.round((value - whole) * bottom)}/${bottom}${unit && `\u00a0${unit}`}`;
}
