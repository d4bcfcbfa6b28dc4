import type { IWorkbookData } from "@univerjs/core";
import type { Engine } from "./engine";

const FORMAT = "machine-elements-workbook";
const VERSION = 1;

export interface SavedWork {
  readonly activeSheet: string;
  readonly workbook: IWorkbookData;
}

export const writeWork = ({ workbook }: Engine): string =>
  JSON.stringify({
    format: FORMAT,
    version: VERSION,
    activeSheet: workbook.getActiveSheet().getSheetId(),
    workbook: workbook.save(),
  });

const isRecord = (value: unknown): value is Record<string, unknown> => typeof value === "object" && value !== null;
const holds = (record: unknown, isItem: (item: unknown) => boolean) =>
  isRecord(record) && Object.values(record).every(isItem);
const isCell = (cell: unknown) => cell === null || (isRecord(cell) && typeof (cell.f ?? "") === "string");

const isSheet = (sheet: unknown) =>
  isRecord(sheet) &&
  typeof sheet.name === "string" &&
  [sheet.rowCount, sheet.columnCount].every(Number.isInteger) &&
  Array.isArray(sheet.mergeData) &&
  holds(sheet.mergeData, isRecord) &&
  holds(sheet.cellData, (row) => holds(row, isCell));

/** Univer would open a damaged workbook with the damaged parts left out, and the next save would then lose them. */
function isWorkbook(workbook: unknown): workbook is IWorkbookData {
  if (!isRecord(workbook)) return false;
  const { sheetOrder: order, sheets, resources = [] } = workbook;
  if (!Array.isArray(order) || !isRecord(sheets) || !Array.isArray(resources)) return false;
  for (const { data } of resources as { data: string }[]) JSON.parse(data || "{}");
  return order.length > 0 && order.every((id) => isSheet(sheets[String(id)]));
}

export function readWork(text: string): SavedWork | "newer" | "unreadable" {
  try {
    const saved: unknown = JSON.parse(text);
    if (!isRecord(saved) || saved.format !== FORMAT) return "unreadable";
    const { version, workbook, activeSheet } = saved;
    if (typeof version === "number" && version > VERSION) return "newer";
    return version === VERSION && isWorkbook(workbook) ? { workbook, activeSheet: String(activeSheet) } : "unreadable";
  } catch {
    return "unreadable";
  }
}
