// What is typed into the field of a worksheet's row.
import type { Locale } from "../../language";
import { Refusal } from "../../refusal";
import { figure } from "../../units/format";
import { splitQuantity } from "../../units/read-quantity";
import { readValue } from "../../worksheets/design/design";
import type { Preset, Quantity } from "../../worksheets/model/rows";
import { shownIn } from "../../worksheets/model/unit-systems";

/** A bare number is in the unit that stands beside its field. */
export function withItsUnit(text: string, unit: string): string {
  const typed = text.trim();
  return unit && splitQuantity(typed)?.unit === "" ? `${typed} ${unit}` : typed;
}

/** What cannot be read stays as text, which puts its row in error. */
export function readTyped(row: Quantity, text: string, unit: string, locale: Locale): Preset {
  const typed = withItsUnit(text, unit);
  if (typed === "") return null;
  try {
    return readValue(row, typed, locale);
  } catch (error) {
    if (error instanceof Refusal) return typed;
    throw error;
  }
}

export const fieldText = (row: Quantity, value: Preset, unit: string, { decimal }: Locale): string =>
  typeof value === "number"
    ? figure(shownIn(value, row.kind, unit), row.digits === "money" ? 15 : 6).replace(".", decimal)
    : (value ?? "");
