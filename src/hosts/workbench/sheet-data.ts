import {
  BooleanNumber,
  mergeWorksheetSnapshotWithDefault,
  ObjectMatrix,
  VerticalAlign,
  type ICellData,
  type IStyleData,
  type IWorksheetData,
  type Styles,
} from "@univerjs/core";
import { DEFAULT_ROW_HEIGHT, type SheetPlan } from "../../spreadsheet/plan";
import { toCell, toRange } from "./cells";
import { chartWords } from "./layout";
import { toUniverStyle } from "./styles";

/** Room for the longest diagram. A result that would spill past a sheet's edge is #SPILL!. */
export const SHEET_SIZE = { rowCount: 20_000, columnCount: 52 };

const flag = (on?: boolean) => (on ? BooleanNumber.TRUE : BooleanNumber.FALSE);

/** The part of a plan that Univer keeps inside a sheet. Names and rules are added to the workbook. */
export function toSheetData(plan: SheetPlan, shared?: Styles): IWorksheetData {
  // A style that the workbook shares is saved once, and not with each cell.
  const keep = (style: IStyleData) => shared?.setValue(style) ?? style;
  const cells = new ObjectMatrix<ICellData>();
  for (const { row, column, entry, style } of plan.cells)
    cells.setValue(row, column, { ...toCell(entry), ...(style && { s: keep(toUniverStyle(style)) }) });
  const frozen = plan.frozenRows;
  return mergeWorksheetSnapshotWithDefault({
    name: plan.name,
    rowCount: Math.max(SHEET_SIZE.rowCount, cells.getLength()),
    columnCount: plan.cells.reduce((most, { column }) => Math.max(most, column + 1), SHEET_SIZE.columnCount),
    cellData: cells.getMatrix(),
    // Excel's own font is narrower than Univer's Arial, and plans size their columns for it.
    defaultStyle: { vt: VerticalAlign.MIDDLE, fs: 10 },
    defaultRowHeight: DEFAULT_ROW_HEIGHT,
    showGridlines: BooleanNumber.FALSE,
    columnData: Object.fromEntries(
      plan.columns.map(({ width, hidden }, column) => [column, { w: width, hd: flag(hidden) }]),
    ),
    rowData: Object.fromEntries(
      plan.rows.map(({ row, height, hidden }) => [row, { h: height, ia: flag(!height), hd: flag(hidden) }]),
    ),
    mergeData: plan.merges.map(toRange),
    freeze: { xSplit: 0, ySplit: frozen, startRow: frozen || -1, startColumn: -1 },
    custom: { charts: plan.charts.map(chartWords) },
  });
}
