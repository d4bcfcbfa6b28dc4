import { CommandType, ICommandService, ObjectMatrix, type ICellData, type Worksheet } from "@univerjs/core";
import {
  SetRangeValuesCommand,
  SetSelectionsOperation,
  SetWorksheetActiveOperation,
  SheetsSelectionsService,
} from "@univerjs/sheets";
import type { WorkbookFile } from "../../documents/xlsx/workbook-file";
import {
  area,
  contains,
  fromA1,
  fromColumns,
  mapArea,
  splitReference,
  toA1,
  type Area,
} from "../../spreadsheet/address";
import { blockArea, refuseTooLarge } from "../../spreadsheet/block";
import { HostError, toHostError, type Block, type CellEntry, type Host, type SavedFile } from "../../spreadsheet/host";
import type { Value } from "../../spreadsheet/plan";
import { cellsOf, toArea, toCell, toRange } from "./cells";
import { changedResults, type ChangedResult } from "./changed-results";
import type { Engine } from "./engine";
import { allNames, isWorkbookWide, keyOf, sheetNames } from "./names";
import { addPlannedSheet, addTwinOfValues } from "./new-sheet";
import { addFile } from "./open-file";
import { repairNames } from "./repair";

/** What differs between the browser and Node. */
export interface Surroundings {
  isDark(): boolean;
  isEditing(): boolean;
  download(file: SavedFile): void;
}

const activeSheet = ({ workbook }: Engine) => workbook.getActiveSheet().getSheet();
const sheetNamed = ({ workbook }: Engine, name: string) =>
  workbook
    .getSheets()
    .find((sheet) => sheet.getSheetName().toLowerCase() === name.toLowerCase())
    ?.getSheet();

function selected(engine: Engine): { readonly whole: Area; readonly active: Area } {
  const [first, ...others] = engine.injector.get(SheetsSelectionsService).getCurrentSelections();
  if (others.length > 0) throw new HostError("multi-area");
  const whole = first ? toArea(first.range) : area(0, 0);
  return { whole, active: area(first?.primary?.startRow ?? whole.row, first?.primary?.startColumn ?? whole.column) };
}

function readReference(engine: Engine, reference: string, from: Worksheet): Value[][] | null {
  const { sheet: sheetName, target } = splitReference(reference.replace(/^=/, ""));
  const sheet = sheetName === undefined ? from : sheetNamed(engine, sheetName);
  if (!sheet) return null;
  const place = fromA1(target) ?? (fromColumns(target, 1) && fromColumns(target, cellsOf(engine, sheet).used().rows));
  if (place) {
    refuseTooLarge(place);
    return mapArea(place, cellsOf(engine, sheet).valueAt);
  }
  const alike = allNames(engine.injector, sheet.getUnitId()).filter(
    ({ name }) => name.toLowerCase() === target.toLowerCase(),
  );
  const named = alike.find(({ localSheetId }) => localSheetId === sheet.getSheetId()) ?? alike.find(isWorkbookWide);
  const { target: meaning } = splitReference(named?.formulaOrRefString ?? "");
  return named && (fromA1(meaning) ?? fromColumns(meaning, 1))
    ? readReference(engine, named.formulaOrRefString, sheet)
    : null;
}

/** One command, so that one undo takes it all back. `place` holds all the cells. */
async function writeCells(engine: Engine, sheet: Worksheet, place: Area, entries: readonly CellEntry[]): Promise<void> {
  const styles = engine.workbook.getWorkbook().getStyles();
  const cells = new ObjectMatrix<ICellData>();
  for (const { row, column, entry } of entries) {
    const before = sheet.getCellRaw(row, column);
    if (entry === null && !before) continue;
    const readsAsText =
      entry !== null && typeof entry !== "string" && styles.getStyleByCell(before)?.n?.pattern === "@";
    const emptied = { v: null, f: null, si: null, p: null, ...(readsAsText && { s: { n: null } }) };
    cells.setValue(row, column, { ...emptied, ...toCell(entry) });
  }
  const target = { unitId: sheet.getUnitId(), subUnitId: sheet.getSheetId(), range: toRange(place) };
  const commands = engine.injector.get(ICommandService);
  if (!commands.syncExecuteCommand(SetRangeValuesCommand.id, { ...target, value: cells.getMatrix() }))
    throw new HostError("protected");
  await engine.calculated();
}

/** Writes a block and empties the rest of `place`, so that a formula has room to spill. */
export function writeBlock(engine: Engine, sheet: Worksheet, place: Area, { entries }: Block): Promise<void> {
  const cells = mapArea(place, (row, column) => ({
    row,
    column,
    entry: entries[row - place.row]?.[column - place.column] ?? null,
  }));
  return writeCells(engine, sheet, place, cells.flat());
}

const GONE = "That place is no longer in the workbook.";

export interface WorkbenchHost extends Host {
  exportWorkbook(content: "formulas" | "values"): Promise<Uint8Array>;
  /** Adds a file's sheets to those that are open, or leaves nothing behind. Returns the names that they got. */
  addWorkbook(file: WorkbookFile): Promise<string[]>;
  /** The cells of a file that has just been added whose results are not those that it stores. */
  changedResults(file: WorkbookFile, names: readonly string[]): Promise<ChangedResult[]>;
}

export function createHost(engine: Engine, surroundings: Surroundings): WorkbenchHost {
  /** Acts on the active sheet once it is calculated, and rejects only with a HostError. */
  async function act<Result>(action: (sheet: Worksheet) => Result | Promise<Result>): Promise<Result> {
    try {
      await engine.calculated();
      return await action(activeSheet(engine));
    } catch (error) {
      throw toHostError(error);
    }
  }
  const change = <Result>(action: (sheet: Worksheet) => Result | Promise<Result>) =>
    act(async (sheet) => {
      if (surroundings.isEditing()) throw new HostError("editing");
      const result = await action(sheet);
      await engine.calculated();
      return result;
    });

  return {
    environment: () => Promise.resolve({ ...engine.locale, dark: surroundings.isDark() }),

    selection: () =>
      act((sheet) => {
        const { whole, active } = selected(engine);
        const { spills, valueAt, formulaAt } = cellsOf(engine, sheet);
        const source = spills.find((spill) => contains(spill, active.row, active.column)) ?? active;
        const [formula, value] = [formulaAt(source.row, source.column), valueAt(active.row, active.column)];
        return { sheet: sheet.getName(), address: toA1(whole), activeCell: { address: toA1(active), formula, value } };
      }),

    watch(listener) {
      let timer: ReturnType<typeof setTimeout> | undefined;
      const moves = [SetSelectionsOperation.id, SetWorksheetActiveOperation.id];
      const subscription = engine.injector.get(ICommandService).onCommandExecuted(({ id, type }) => {
        if (!moves.includes(id) && !(type === CommandType.MUTATION && id.startsWith("sheet."))) return;
        // One action is many commands.
        clearTimeout(timer);
        timer = setTimeout(listener);
      });
      return () => {
        clearTimeout(timer);
        subscription.dispose();
      };
    },

    read: (references) => act((sheet) => references.map((reference) => readReference(engine, reference, sheet))),

    insert: (block, overwrite) =>
      change(async (active) => {
        const sheet = overwrite ? sheetNamed(engine, overwrite.sheet) : active;
        const corner = overwrite ? fromA1(overwrite.address) : selected(engine).active;
        if (!sheet || !corner) throw new HostError("unknown", GONE);
        const target = blockArea(block, corner, { rows: sheet.getMaxRows(), columns: sheet.getMaxColumns() });
        const { valueAt, formulaAt } = cellsOf(engine, sheet);
        const filled = mapArea(target, (row, column) => (formulaAt(row, column) ?? valueAt(row, column)) !== null);
        const written = overwrite !== undefined || !filled.flat().includes(true);
        if (written) await writeBlock(engine, sheet, target, block);
        return { written, place: { sheet: sheet.getName(), address: toA1(target) } };
      }),

    write: (name, cells) =>
      change(async () => {
        const sheet = sheetNamed(engine, name);
        if (!sheet) throw new HostError("unknown", GONE);
        const [rows, columns] = [cells.map(({ row }) => row + 1), cells.map(({ column }) => column + 1)];
        await writeCells(engine, sheet, area(0, 0, Math.max(1, ...rows), Math.max(1, ...columns)), cells);
      }),

    addSheet: (plan) => change(() => addPlannedSheet(engine, plan)),

    readSheet: () =>
      act((sheet) => {
        const cells = cellsOf(engine, sheet);
        const used = cells.used();
        refuseTooLarge(used);
        const names = sheetNames(engine.injector, keyOf(sheet));
        return {
          name: sheet.getName(),
          values: mapArea(used, cells.valueAt),
          formulas: mapArea(used, cells.formulaAt),
          names: names.flatMap(({ hidden, ...named }) => (hidden ? [] : named)),
        };
      }),

    addWorkbook: (file) => change(() => addFile(engine, file)),

    changedResults: (file, names) => act(() => changedResults(engine, file, names)),

    repairNames: () => change(() => repairNames(engine)),

    copyAsValues: (suffix) => change((sheet) => addTwinOfValues(engine, sheet, suffix)),

    download: (file) =>
      act(() => {
        surroundings.download(file);
      }),

    exportWorkbook: (content) =>
      act(async () => {
        const { exportWorkbook } = await import(/* webpackChunkName: "export" */ "./export");
        return exportWorkbook(engine, content);
      }),
  };
}
