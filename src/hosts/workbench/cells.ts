import { CellValueType, type ICellData, type IRange, type Nullable, type Worksheet } from "@univerjs/core";
import { ErrorType, FormulaDataModel } from "@univerjs/engine-formula";
import { area, type Area } from "../../spreadsheet/address";
import { isError, isFormula, type Entry, type Value } from "../../spreadsheet/plan";
import type { Engine } from "./engine";

const ERROR_CODES = new Set<string>(Object.values(ErrorType));

export const toRange = ({ row, column, rows, columns }: Area): IRange => ({
  startRow: row,
  startColumn: column,
  endRow: row + rows - 1,
  endColumn: column + columns - 1,
});

export const toArea = ({ startRow, startColumn, endRow, endColumn }: IRange): Area =>
  area(startRow, startColumn, endRow - startRow + 1, endColumn - startColumn + 1);

/** The type is always given: left to itself, Univer makes a number of "6204". */
export function toCell(content: Entry | Value): ICellData {
  if (content === null) return {};
  if (isError(content)) return { v: content.error, t: CellValueType.STRING };
  if (typeof content === "boolean") return { v: Number(content), t: CellValueType.BOOLEAN };
  if (isFormula(content)) return { f: content.formula };
  if (typeof content === "number") return { v: content, t: CellValueType.NUMBER };
  return { v: content, t: ERROR_CODES.has(content) ? CellValueType.FORCE_STRING : CellValueType.STRING };
}

function toValue(cell: Nullable<ICellData>): Value {
  const richText = cell?.p?.body?.dataStream;
  if (richText) return richText.replace(/\r\n$/, "").replaceAll("\r", "\n");
  if (cell?.v === null || cell?.v === undefined) return null;
  if (cell.t === CellValueType.BOOLEAN) return Boolean(cell.v);
  const failed = typeof cell.v === "string" && cell.t !== CellValueType.FORCE_STRING && ERROR_CODES.has(cell.v);
  return failed ? { error: String(cell.v) } : cell.v;
}

export interface SheetCells {
  /** From A1 to the last cell with a value or a formula. */
  used(): Area;
  /** Each area that a formula spills over, starting at the formula. */
  readonly spills: readonly Area[];
  readonly valueAt: (row: number, column: number) => Value;
  readonly formulaAt: (row: number, column: number) => string | null;
}

/** A sheet's contents as they now stand. Univer keeps spilled values and filled-down formulas apart from the cells. */
export function cellsOf({ injector }: Engine, sheet: Worksheet): SheetCells {
  const model = injector.get(FormulaDataModel);
  const [unitId, sheetId] = [sheet.getUnitId(), sheet.getSheetId()];
  const spilled = model.getArrayFormulaCellData()[unitId]?.[sheetId];
  const valueAt = (row: number, column: number) => toValue(spilled?.[row]?.[column] ?? sheet.getCellRaw(row, column));
  const formulaAt = (row: number, column: number) => {
    const cell = sheet.getCellRaw(row, column);
    return (cell?.si ? model.getFormulaStringByCell(row, column, sheetId, unitId) : cell?.f) || null;
  };
  const isBlocked = ({ row, column }: Area) => sheet.getCellRaw(row, column)?.v === ErrorType.SPILL;
  const spills = Object.values(model.getArrayFormulaRange()[unitId]?.[sheetId] ?? {})
    .flatMap((row: Record<number, IRange>) => Object.values(row).map(toArea))
    .filter((spill) => formulaAt(spill.row, spill.column) && !isBlocked(spill));

  function used(): Area {
    let [rows, columns] = [1, 1];
    const reach = (place: Area) => {
      rows = Math.max(rows, place.row + place.rows);
      columns = Math.max(columns, place.column + place.columns);
    };
    spills.forEach(reach);
    sheet.getCellMatrix().forValue((row, column, cell) => {
      if (toValue(cell) !== null || cell?.f || cell?.si) reach(area(row, column));
    });
    return area(0, 0, rows, columns);
  }
  return { used, spills, valueAt, formulaAt };
}
