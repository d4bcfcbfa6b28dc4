// What the elements share when they follow the book of Sularso and Suga.
import { t, type Text } from "../../language";
import type { Kind } from "../../units/kinds";
import { FACTOR } from "./common-rows";
import type { Formula } from "./formulas";
import { SULARSO } from "./origins";
import { input, result, type LabelledRow, type Result } from "./rows";

/** For a row of the section: the book's formula or symbol for it, and the rows that follow it. */
interface Change {
  readonly formula?: Formula;
  readonly symbol?: string;
  /** The book's figure for an input. */
  readonly preset?: number;
  readonly then?: readonly LabelledRow[];
}
export type Changes = Readonly<Record<string, Change>>;

/** A row whose formula holds in kgf, kgf·mm and kgf/mm². */
export const book = (
  name: string,
  label: Text,
  symbol: string,
  kind: Kind,
  formula: Formula,
  extra?: Partial<Result>,
): Result => result(name, label, symbol, kind, formula, { ...extra, inKgf: true });
export const bookFactor = (name: string, label: Text, symbol: string, value: number, note = SULARSO) =>
  input(name, label, symbol, "number", value, { ...FACTOR, note });
export const bookTorque = (power: string, speed: string) => `974000*${power}/${speed}`;
export const ALLOWED_SHEAR = t("Allowable shear stress", "Tegangan geser izin");
export const BENDING_FACTOR = t("Factor for bending that is not calculated", "Faktor lenturan yang tidak dihitung");
