import { KINDS, type Kind } from "./kinds";
import { fromSI } from "./units";

/** Drops the last-digit noise that unit conversion leaves, so that 47 mm is 47 and not 47.00000000000001. */
export const tidy = (value: number): number => Number(value.toPrecision(15));

/** A number to some significant digits, without trailing zeros. One more is kept where it stands before the point. */
export function figure(value: number, digits = 5): string {
  const size = Math.abs(value);
  return String(
    size >= 10 ** digits && size < 10 ** (digits + 1) ? Math.round(value) : Number(value.toPrecision(digits)),
  );
}

export const withUnit = (number: string, unit: string): string =>
  unit === "" || unit === "°" || unit === "%" ? number + unit : `${number} ${unit}`;

/** An SI value as a message shows it, in its kind's default unit. */
export const show = (value: number, kind: Kind): string => withUnit(figure(fromSI(value, kind)), KINDS[kind].unit);
