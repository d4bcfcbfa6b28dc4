import type { Area } from "../../spreadsheet/address";
import type { SheetPlan, Style, Value } from "../../spreadsheet/plan";

export const DEFAULT_COLUMN_WIDTH = 64;
/** Columns past these keep the default width. */
export const MOST_SIZED_COLUMNS = 256;

/** A plan's style, and what a user can add to it from the toolbar. */
export interface FileStyle extends Omit<Style, "border"> {
  readonly font?: string;
  readonly underline?: boolean;
  readonly strike?: boolean;
  readonly vertical?: "top" | "middle" | "bottom";
  /** The colour of the line on each side that has one. */
  readonly edges?: Readonly<Partial<Record<"top" | "right" | "bottom" | "left", string>>>;
}

export interface FileCell {
  readonly row: number;
  readonly column: number;
  readonly value: Value;
  /** As today's Excel shows it: with `@` where it takes one cell of a range. */
  readonly formula?: string;
  /** The cells that the formula spills over. Each is also listed by itself, with its value. */
  readonly spill?: Area;
  readonly style: FileStyle;
}

/** `reference` is what the name stands for, such as "'Belt'!$C$4". */
export interface FileName {
  readonly name: string;
  readonly reference: string;
}

export interface FileSheet extends Pick<SheetPlan, "name" | "columns" | "rows" | "merges" | "frozenRows" | "charts"> {
  readonly cells: readonly FileCell[];
  readonly hidden: boolean;
  readonly active: boolean;
  readonly gridlines: boolean;
  readonly rowHeight: number;
  readonly frozenColumns: number;
  readonly names: readonly FileName[];
  /** `source` is a reference, or a list such as `"a,b"` with its quotes. */
  readonly dropDowns: readonly { readonly area: Area; readonly source: string; readonly open: boolean }[];
  readonly highlights: readonly ({ readonly area: Area; readonly text: string } & Pick<Style, "color" | "fill">)[];
  readonly printArea?: Area;
}

/** A calculated workbook, as the .xlsx writer takes it and the reader gives it. */
export interface WorkbookFile {
  readonly sheets: readonly FileSheet[];
  readonly names: readonly FileName[];
  /** The names of the functions that come from the add-in. */
  readonly customFunctions: ReadonlySet<string>;
  /** Its formulas are written as Excel 2007 would, but for those that need the array flag. */
  readonly plain?: boolean;
}
