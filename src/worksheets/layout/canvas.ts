import type { Language, Text } from "../../language";
import { area, toA1, type Area } from "../../spreadsheet/address";
import { definedName } from "../../spreadsheet/defined-names";
import type { Chart, Entry, PlanCell, SheetPlan, Style } from "../../spreadsheet/plan";
import { renameIn } from "../model/formulas";
import { COLUMN, VISIBLE_WIDTHS, type Role } from "./format";

/** Row height for text that wraps: no host fits merged cells by itself. */
export function heightFor(text: string, width: number, style: Style): number {
  const perLine = (width - 10) / ((style.size ?? 10) * (style.bold ? 0.68 : 0.64));
  let [lines, used] = [1, -1];
  for (const { length } of text.split(" ")) {
    if (used >= 0 && used + 1 + length > perLine) [lines, used] = [lines + 1, -1];
    used += 1 + length;
    for (; used > perLine; used -= perLine) lines++;
  }
  return 5 + 15 * lines;
}

/** From rows' names to the workbook's. */
export const formula = (text: string): { readonly formula: string } => ({ formula: `=${renameIn(text, definedName)}` });

/** A sheet being written from the top down. */
export class Canvas {
  row = 0;
  readonly cells: PlanCell[] = [];
  readonly merges: Area[] = [];
  readonly names: SheetPlan["names"][number][] = [];
  readonly charts: Chart[] = [];
  readonly heights = new Map<number, number>();
  readonly hiddenRows: number[] = [];

  constructor(readonly language: Language) {}

  /** A cell of the current row, as a formula refers to it. */
  at = (column: number): string => toA1(area(this.row, column));

  put(column: number, entry: Entry, style?: Style, span = 1): void {
    this.cells.push({ row: this.row, column, entry, style });
    for (let next = column + 1; next < column + span; next++)
      this.cells.push({ row: this.row, column: next, entry: null, style });
    if (span > 1) this.merges.push(area(this.row, column, 1, span));
    if (typeof entry === "string" && style?.wrap) this.fit(entry, column, span, style);
  }

  fit(text: string, column: number, span: number, style: Style): void {
    const width = VISIBLE_WIDTHS.slice(column, column + span).reduce((sum, each) => sum + each, 0);
    this.heights.set(this.row, Math.max(this.heights.get(this.row) ?? 0, heightFor(text, width, style)));
  }

  /** The row's label, with both languages kept beside it for a report in the other one. */
  label(words: Text, style: Style, span = 1, shown = words[this.language]): void {
    this.put(COLUMN.label, shown, style, span);
    this.put(COLUMN.en, words.en);
    this.put(COLUMN.id, words.id);
  }

  name(name: string, column: number): void {
    this.names.push({ name: definedName(name), area: area(this.row, column) });
  }

  tag(role: Role, ...facts: string[]): void {
    this.put(COLUMN.fence, " ");
    this.put(COLUMN.tag, [role, ...facts].join("|"));
  }

  /** Ends a row that is not read back. */
  pass(height?: number): void {
    this.tag("other");
    if (height) this.heights.set(this.row, height);
    this.row++;
  }
}
