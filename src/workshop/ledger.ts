// A sheet of titled tables, written from the top down.
import type { Language, Text } from "../language";
import { area, toA1, type Area } from "../spreadsheet/address";
import type { Entry, PlanCell, SheetPlan, Style } from "../spreadsheet/plan";
import { heightFor } from "../worksheets/layout/canvas";
import { styled, STYLES } from "../worksheets/layout/styles";

/** Where a table stands, so that a document can be made from the calculated sheet. */
export interface LedgerTable {
  readonly title: Text;
  readonly header: number;
  last: number;
}

export class Ledger {
  row = 0;
  readonly tables: LedgerTable[] = [];
  readonly names: SheetPlan["names"][number][] = [];
  private readonly cells: PlanCell[] = [];
  private readonly merges: Area[] = [];
  private readonly heights = new Map<number, number>();

  /** The `hidden` columns follow those that have a width. */
  constructor(
    readonly language: Language,
    readonly widths: readonly number[],
    private readonly hidden = 0,
  ) {}

  at = (column: number): string => toA1(area(this.row, column));

  put(column: number, entry: Entry, style?: Style, span = 1): void {
    for (let i = 0; i < span; i++)
      this.cells.push({ row: this.row, column: column + i, entry: i ? null : entry, style });
    if (span > 1) this.merges.push(area(this.row, column, 1, span));
    const width = this.widths.slice(column, column + span).reduce((sum, each) => sum + each, 0);
    if (typeof entry === "string" && style?.wrap)
      this.heights.set(this.row, Math.max(this.heights.get(this.row) ?? 0, heightFor(entry, width, style)));
  }

  /** A row of words across the sheet. */
  line(words: string, style: Style): void {
    this.put(0, words, styled(style, { wrap: true }), this.widths.length);
    this.row++;
  }

  /** `write` fills the row of each item. A heading that is missing leaves its column out of documents. */
  table<Item>(
    title: Text,
    headings: readonly (Text | undefined)[],
    items: readonly Item[],
    write: (item: Item) => void,
  ): LedgerTable {
    this.row++;
    this.line(title[this.language], STYLES.section);
    const table = { title, header: this.row, last: this.row };
    this.widths.forEach((_, i) =>
      this.put(i, headings[i]?.[this.language] ?? null, styled(STYLES.heading, { align: i > 1 ? "right" : "left" })),
    );
    for (const item of items) {
      table.last = ++this.row;
      write(item);
    }
    this.row++;
    this.tables.push(table);
    return table;
  }

  plan(name: string): SheetPlan {
    const { cells, merges, names, widths } = this;
    const columns = [
      ...widths.map((width) => ({ width })),
      ...Array.from({ length: this.hidden }, () => ({ width: 80, hidden: true })),
    ];
    const [rows, last] = [
      [...this.heights].map(([row, height]) => ({ row, height })),
      cells.reduce((most, { row }) => Math.max(most, row), 0),
    ];
    return {
      name,
      cells,
      merges,
      names,
      columns,
      rows,
      frozenRows: 0,
      dropDowns: [],
      highlights: [],
      charts: [],
      printArea: area(0, 0, last + 1, widths.length),
    };
  }
}

/** A column of a table's lines. */
export const columnOf = ({ header, last }: LedgerTable, column: number): string =>
  toA1(area(Math.min(header + 1, last), column, Math.max(1, last - header)));
