import { DEFAULT_LOCALE, type Locale } from "../language";
import { designOf, sheetOf } from "../sizing";
import { Calculation, type Design } from "../worksheets";
import { rowsJson } from "./design-json";

/** Every row and verdict of a design, as `sheet --json` gives them. Throws a Refusal for a value that the sheet would not take. */
export function calculateDesign({ sheet, values }: Design, locale: Locale = DEFAULT_LOCALE) {
  const design = designOf(sheet, values, locale);
  return rowsJson(new Calculation(sheetOf(design), design.values));
}
