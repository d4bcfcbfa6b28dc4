import { area, type Area } from "../../spreadsheet/address";
import { isFormula, type Entry, type Value } from "../../spreadsheet/plan";

export const POSITION = ["rowIndex", "columnIndex", "rowCount", "columnCount"];
export const VALUES = ["values", "valueTypes"];
export const CONTENTS = [...VALUES, "formulas"];

export const rangeAt = (sheet: Excel.Worksheet, { row, column, rows, columns }: Area): Excel.Range =>
  sheet.getRangeByIndexes(row, column, rows, columns);

/** Needs POSITION loaded. */
export const areaOf = (range: Excel.Range): Area =>
  area(range.rowIndex, range.columnIndex, range.rowCount, range.columnCount);

/** Needs VALUES loaded. Only its type tells an error from text that looks like one. */
export const valuesOf = ({ values, valueTypes }: Excel.Range): Value[][] =>
  values.map((line: (string | number | boolean)[], row) =>
    line.map((value, column) => {
      const type = valueTypes[row]?.[column];
      if (type === Excel.RangeValueType.empty) return null;
      return type === Excel.RangeValueType.error ? { error: String(value) } : value;
    }),
  );

/** Needs CONTENTS loaded. Excel gives a constant as its own formula, even the text "=x". */
export const formulasOf = ({ formulas, values }: Excel.Range): (string | null)[][] =>
  formulas.map((line: unknown[], row) =>
    line.map((formula, column) =>
      typeof formula === "string" && formula.startsWith("=") && formula !== values[row]?.[column] ? formula : null,
    ),
  );

const PLAIN_WORDS = /^(?!(true|false)\s*$)\p{L}\P{N}*$/iu;

/**
 * An entry as `Range.formulas` takes it. Excel reads it as if it were typed, so an apostrophe goes before any text
 * that might pass for a number, a date or a formula, unless the cell is formatted as text.
 */
export function asTyped(entry: Entry, numberFormat?: unknown): string | number {
  if (isFormula(entry)) return entry.formula;
  if (typeof entry !== "string") return entry ?? "";
  const staysText = entry === "" || (numberFormat === "@" ? !entry.startsWith("'") : PLAIN_WORDS.test(entry));
  return staysText ? entry : `'${entry}`;
}
