import type { Language, Locale } from "../language";
import type { Entry, SheetPlan, SheetSnapshot, Value } from "./plan";

export type HostFault =
  | "protected"
  | "editing"
  | "multi-area"
  | "no-cell"
  | "name-taken"
  | "too-old"
  | "too-large"
  | "no-room"
  | "busy"
  | "no-download"
  | "unknown";

/** The only way that a Host method rejects. The pane has a plain message for each fault. */
export class HostError extends Error {
  constructor(
    readonly fault: HostFault,
    detail: string = fault,
  ) {
    super(detail);
  }
}

export const toHostError = (error: unknown, fault: HostFault = "unknown"): HostError =>
  error instanceof HostError ? error : new HostError(fault, error instanceof Error ? error.message : String(error));

/** An A1 address without a sheet name, and the sheet that it is on. */
export interface Place {
  readonly sheet: string;
  readonly address: string;
}

export interface Selection extends Place {
  /** In a spilled result, `formula` is that of the cell it spills from, where the host can tell. */
  readonly activeCell: { readonly address: string; readonly formula: string | null; readonly value: Value };
}

export interface Block {
  readonly entries: readonly (readonly Entry[])[];
  /** The size that a formula will spill to, so that filled cells in its way count as overwritten. */
  readonly spill?: { readonly rows: number; readonly columns: number };
}

export interface CellEntry {
  readonly row: number;
  readonly column: number;
  readonly entry: Entry;
}

export interface SavedFile {
  readonly name: string;
  readonly type: string;
  readonly bytes: Uint8Array;
}

/** All that the pane knows of a spreadsheet. */
export interface Host {
  environment(): Promise<Locale & { readonly dark: boolean }>;
  selection(): Promise<Selection>;
  /** Calls back when the selection, the active sheet or a calculated value may have changed. Returns the undo. */
  watch(listener: () => void): () => void;
  /**
   * The values of "B2", "'Other sheet'!B2:C5" or a name, as seen from the active sheet; null when there is none.
   * Whole columns, such as "A:B", end at their sheet's last used row.
   */
  read(references: readonly string[]): Promise<(Value[][] | null)[]>;
  /**
   * Writes from the active cell. Where that would overwrite anything, it writes nothing and reports the place;
   * call again with that place as `overwrite` to write there, wherever the selection has moved meanwhile.
   */
  insert(block: Block, overwrite?: Place): Promise<{ readonly written: boolean; readonly place: Place }>;
  /** Puts entries into cells of the sheet named, over whatever is there. Where one cell is locked, none is written. */
  write(sheet: string, cells: readonly CellEntry[]): Promise<void>;
  /**
   * Adds and shows a new sheet, or leaves nothing behind. Returns the name that it got. A sheet whose charts cannot
   * be drawn is kept without them, and `onNoCharts` is called.
   */
  addSheet(plan: SheetPlan, onNoCharts?: () => void): Promise<string>;
  /**
   * The active sheet, once its calculation has finished. "as-shown" is for a glance that the user did not ask for:
   * it is quick and leaves a manual workbook uncalculated, so nothing that is kept may be made from it.
   */
  readSheet(state?: "calculated" | "as-shown"): Promise<SheetSnapshot>;
  /**
   * Renames each sheet's defined names that are also functions', in every formula too. Returns the old names.
   * After a failure, every formula still gives what it gave.
   */
  repairNames(): Promise<string[]>;
  /** Adds and shows a twin of the active sheet, with its looks and values but no formula or drop-down. */
  copyAsValues(suffix: string): Promise<string>;
  download(file: SavedFile): Promise<void>;
  /** Present where downloads may be blocked: hands the file to the user's browser instead. */
  saveThroughBrowser?(file: SavedFile, language: Language): Promise<void>;
  /** Present where the host cannot save .xlsx by itself: the whole workbook as a file. */
  exportWorkbook?(content: "formulas" | "values"): Promise<Uint8Array>;
}
