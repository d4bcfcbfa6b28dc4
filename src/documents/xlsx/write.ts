import * as xlsx from "wasm-xlsxwriter";
import { area, quoteSheet } from "../../spreadsheet/address";
import { isError } from "../../spreadsheet/plan";
import { rememberedFor } from "../../units/remembered";
import { pause } from "../pause";
import { amend, storedError, taggedResult } from "./amend";
import { corners, toChart } from "./chart";
import { toFormat } from "./format";
import { rangeNames } from "./range-names";
import { storedForm, toStored, type Storage } from "./stored-formula";
import type { FileCell, FileSheet, FileStyle, WorkbookFile } from "./workbook-file";

const A4 = 9;
const CELLS_BETWEEN_PAUSES = 5000;

function writeCell(
  sheet: xlsx.Worksheet,
  { row, column, value, formula, spill }: FileCell,
  format: xlsx.Format,
  storage: Storage,
) {
  // An error cannot be written as a value, but it is its own formula.
  const text = formula ?? (isError(value) ? `=${storedError(value.error)}` : undefined);
  if (text === undefined) {
    // A spill has left zeros in its cells.
    if (value === null || value === "") sheet.clearCell(row, column).writeBlank(row, column, format);
    else if (!isError(value)) sheet.writeWithFormat(row, column, value, format);
    return;
  }
  const form = spill ? { text: toStored(text, storage.customFunctions), isArray: true } : storedForm(text, storage);
  const stored = new xlsx.Formula(form.text).setResult(taggedResult(value));
  if (form.isArray) sheet.writeDynamicArrayFormulaWithFormat(...corners(spill ?? area(row, column)), stored, format);
  else sheet.writeFormulaWithFormat(row, column, stored, format);
}

const isTyped = ({ formula, value }: FileCell) =>
  !formula && (typeof value === "number" || (typeof value === "string" && value !== ""));

/** Typed cells of one style down a column go together, since each call of the library is slow. */
function runsOf(cells: readonly FileCell[]): [FileCell, ...FileCell[]][] {
  const runs: [FileCell, ...FileCell[]][] = [];
  for (const cell of cells) {
    const run = runs[runs.length - 1];
    const below = run?.[0].column === cell.column && run[0].row + run.length === cell.row;
    if (below && run[0].style === cell.style && isTyped(run[0]) && isTyped(cell)) run.push(cell);
    else runs.push([cell]);
  }
  return runs;
}

function writeLayout(sheet: xlsx.Worksheet, source: FileSheet): void {
  sheet.setName(source.name).setActive(source.active).setHidden(source.hidden).setScreenGridlines(source.gridlines);
  // A size of 0 hides.
  source.columns.forEach(({ width, hidden }, column) => sheet.setColumnWidthPixels(column, hidden ? 0 : width));
  for (const { row, height = source.rowHeight, hidden } of source.rows)
    sheet.setRowHeightPixels(row, hidden ? 0 : height);
  for (const merge of source.merges)
    if (merge.rows * merge.columns > 1) sheet.mergeRange(...corners(merge), "", new xlsx.Format());
  sheet.setFreezePanes(source.frozenRows, source.frozenColumns);
  sheet.setPaperSize(A4).setPortrait().setPrintFitToPages(1, 0);
  if (source.printArea) sheet.setPrintArea(...corners(source.printArea));
  for (const chart of source.charts) sheet.insertChart(chart.place.row, chart.place.column, toChart(source, chart));
}

/** In a browser, the library's WebAssembly has to be fetched first. In Node, importing it is enough. */
async function loadLibrary(): Promise<void> {
  const start: unknown = Reflect.get(xlsx, "default");
  if (typeof start === "function") await (start as () => Promise<unknown>)();
}

export async function writeXlsx({ sheets, names, customFunctions, plain = false }: WorkbookFile): Promise<Uint8Array> {
  await loadLibrary();
  const workbook = new xlsx.Workbook();
  const formats = new Map<string, xlsx.Format>();
  const formatOf = rememberedFor((style: FileStyle) => {
    const key = JSON.stringify(style);
    const format = formats.get(key) ?? toFormat(style);
    formats.set(key, format);
    return format;
  });
  const stored = (formula: string) => toStored(formula, customFunctions);
  const rangeNamesOn = rangeNames(names, sheets);

  for (const source of sheets) {
    const storage = { customFunctions, plain, isRangeName: rangeNamesOn(source.name) };
    const sheet = workbook.addWorksheet();
    writeLayout(sheet, source);
    for (const [at, [cell, ...below]] of runsOf(source.cells).entries()) {
      if (at % CELLS_BETWEEN_PAUSES === 0) await pause();
      if (below.length > 0)
        sheet.writeColumnWithFormat(
          cell.row,
          cell.column,
          [cell, ...below].map(({ value }) => value as number | string),
          formatOf(cell.style),
        );
      else writeCell(sheet, cell, formatOf(cell.style), storage);
    }
    for (const { name, reference } of source.names)
      workbook.defineName(`${quoteSheet(source.name)}!${name}`, `=${stored(reference)}`);
  }
  for (const { name, reference } of names) workbook.defineName(name, `=${stored(reference)}`);
  await pause();
  return amend(workbook.saveToBufferSync(), sheets);
}
