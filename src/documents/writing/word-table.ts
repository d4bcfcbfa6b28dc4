import {
  AlignmentType,
  Paragraph,
  Table,
  TableCell,
  TableLayoutType,
  TableRow,
  TextRun,
  VerticalAlignTable,
  WidthType,
} from "docx";
import { VERDICT_COLORS } from "../../worksheets/layout/styles";
import { legible } from "../markup";
import { COLUMN_SHARES, plain, type TableBlock } from "./document";
import { MUTED, reportBorders } from "./word-styles";

const [SHADE, MARK] = ["F2F4F7", "FFF2B3"];

/** A column is as wide as its longest word asks, and wider where it holds sentences. */
function columnShares(rows: readonly (readonly string[])[]): number[] {
  const need = (text = "") => Math.max(text.length / 2.5, ...text.split(" ").map((word) => word.length));
  return (rows[0] ?? []).map((_, column) => Math.max(...rows.map((cells) => need(cells[column]))) + 2);
}

function columnWidths(shares: readonly number[], width: number): number[] {
  const whole = shares.reduce((sum, share) => sum + share, 0);
  return shares.map((share) => Math.round((width * share) / whole));
}

export const fixedWidths = (columnWidths: number[]) => ({
  columnWidths,
  layout: TableLayoutType.FIXED,
  width: { size: columnWidths.reduce((sum, width) => sum + width), type: WidthType.DXA },
});

export const tableCell = (size: number, children: Paragraph[], fill?: string, columnSpan?: number): TableCell =>
  new TableCell({
    width: { size, type: WidthType.DXA },
    verticalAlign: VerticalAlignTable.CENTER,
    shading: fill ? { fill } : undefined,
    columnSpan,
    children,
  });

/** A thesis has plain tables. A report's are shaded, and with `keepWithNext` its last row stays with the equation below. */
export function wordTable(
  { look, header, rows }: TableBlock,
  width: number,
  isThesis: boolean,
  keepWithNext: boolean,
): Table {
  const all = [...(header ? [{ ...plain(...header), marked: true }] : []), ...rows];
  // In a thesis a figure stays on one line with its unit and its sign.
  const unbroken = (text: string, row: number) =>
    isThesis && row > 0 && text.length < 18 ? text.replaceAll(" ", "_") : text;
  const texts = all.map(({ cells }, row) => cells.map(({ text }) => unbroken(text, row)));
  const widths = columnWidths(look === "figures" ? columnShares(texts) : COLUMN_SHARES[look], width);
  const small = !isThesis && look === "figures";

  function line({ cells, marked }: TableBlock["rows"][number], row: number): TableRow {
    const [isHeader, spans] = [header !== undefined && row === 0, cells.length === 1];
    // A short table in a thesis stays on one page.
    const keepNext = isHeader || spans || (row === all.length - 1 ? keepWithNext : isThesis && all.length < 14);
    const children = cells.map(({ text, subscript, verdict }, column) => {
      const colors = verdict && VERDICT_COLORS[verdict];
      const remark = look === "steps" && column === 3 && !verdict;
      const font = {
        bold: (look === "steps" && column === 2) || undefined,
        size: small && widths.length > 9 ? 14 : small || remark ? 17 : undefined,
        color: colors?.color.slice(1) ?? (remark ? MUTED : undefined),
      };
      const paragraph = new Paragraph({
        style: marked || spans ? "TableHeading" : "TableText",
        alignment: small || verdict ? AlignmentType.CENTER : undefined,
        keepNext,
        children: [
          new TextRun({ ...font, text: legible(text), italics: subscript === undefined ? undefined : true }),
          ...(subscript ? [new TextRun({ ...font, text: subscript, subScript: true })] : []),
        ],
      });
      const fill = colors?.fill.slice(1) ?? (!marked || isThesis ? undefined : small && row > 0 ? MARK : SHADE);
      return tableCell(spans ? width : (widths[column] ?? 0), [paragraph], fill, spans ? widths.length : undefined);
    });
    return new TableRow({ cantSplit: true, tableHeader: isHeader || undefined, children });
  }
  const side = isThesis ? 80 : 60;
  return new Table({
    ...fixedWidths(widths),
    margins: { left: side, right: side },
    borders: isThesis ? undefined : reportBorders(small),
    rows: all.map(line),
  });
}
