import type { Language, Text } from "../../language";
import type { Ref } from "../../worksheets/model/reference";
import { patternFiller } from "../../worksheets/results/assemble";
import type { Worksheet } from "../../worksheets/results/worksheet";

/** How a drawing reads a worksheet. Sizes are in mm. */
export function readerOf(worksheet: Worksheet, language: Language) {
  const fill = patternFiller(worksheet);
  return {
    /** NaN where the row is absent, in error, or no size. */
    size: (row: Ref | undefined): number => {
      const value = row && worksheet.value(row);
      return typeof value === "number" && value > 0 ? value : NaN;
    },
    words: (pattern: Text): string => fill(pattern[language], language),
    figure: (row: Ref | undefined): string => (row ? fill(`{${row}}`, language) : ""),
  };
}
