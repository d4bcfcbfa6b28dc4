// The workbench's engine is not Excel's. Comparing its results with those in a file shows where the two disagree.
import type { FileCell, FileSheet, WorkbookFile } from "../../documents/xlsx/workbook-file";
import { area, contains, toA1 } from "../../spreadsheet/address";
import { isFunctionName } from "../../spreadsheet/defined-names";
import { isSameResult } from "../../spreadsheet/operands";
import { isError, type Value } from "../../spreadsheet/plan";
import { cellsOf } from "./cells";
import type { Engine } from "./engine";

export interface ChangedResult {
  readonly sheet: string;
  readonly address: string;
  readonly stored: Value;
  readonly now: Value;
}

const ALWAYS_CHANGES = /\b(NOW|TODAY|RAND|RANDBETWEEN|RANDARRAY)\(/i;

const isUnknownName = ({ value }: FileCell) => isError(value) && value.error === "#NAME?";

/** The formulas whose stored results can be trusted. A program that does not calculate stores none. */
function comparable(cells: readonly FileCell[]): FileCell[] {
  const formulas = cells.filter(({ formula, value }) => formula && value !== null && !ALWAYS_CHANGES.test(formula));
  if (!formulas.some(isUnknownName)) return formulas;
  // A program without the add-in stores #NAME? for its functions. The verdicts, and the counts of them, rest on that.
  const isFromAddIn = (cell: FileCell) =>
    isUnknownName(cell) && cell.formula?.match(/\w+(?=\()/g)?.some(isFunctionName);
  return formulas.some(isFromAddIn)
    ? formulas.filter(({ value, formula = "" }) => typeof value === "number" && !formula.includes("COUNT"))
    : formulas.filter((cell) => !isUnknownName(cell));
}

function changesOn(engine: Engine, { cells }: FileSheet, sheet: string): ChangedResult[] {
  const opened = engine.workbook.getSheetByName(sheet)?.getSheet();
  if (!opened) return [];
  const { valueAt, spills } = cellsOf(engine, opened);
  const formulas = comparable(cells);
  const storedSpills = formulas.flatMap(({ spill }) => spill ?? []);
  const spilled = cells.filter(
    (cell) => !cell.formula && storedSpills.some((spill) => contains(spill, cell.row, cell.column)),
  );
  const changed = [...formulas, ...spilled].flatMap(({ row, column, value: stored }) => {
    const now = valueAt(row, column);
    // An error inside a spill is stored as text.
    const isSame = isSameResult(stored, now) || (isError(now) && stored === now.error);
    return isSame ? [] : { sheet, address: toA1(area(row, column)), stored, now };
  });
  // An array formula of a fixed size may now fill cells that were empty.
  const grown = spills.flatMap(({ row, column, rows, columns }) => {
    const source = formulas.find((cell) => cell.row === row && cell.column === column);
    const last = area(row + rows - 1, column + columns - 1);
    if (!source || contains(source.spill ?? area(row, column), last.row, last.column)) return [];
    return { sheet, address: toA1(last), stored: null, now: valueAt(last.row, last.column) };
  });
  return [...changed, ...grown];
}

/** `names` are those that the file's sheets got when they were added. */
export const changedResults = (engine: Engine, file: WorkbookFile, names: readonly string[]): ChangedResult[] =>
  file.sheets.flatMap((sheet, index) => changesOn(engine, sheet, names[index] ?? sheet.name));
