// What differs between the formats in which a worksheet has been stored.
import type { Text } from "../../language";
import type { Value } from "../../spreadsheet/plan";
import type { ColumnKey } from "../layout/format";
import type { Template } from "../machines/template";
import { LOAD_COLUMNS, type Preset } from "../model/rows";
import type { Edit } from "../results/worksheet";

export type Columns = Readonly<Partial<Record<ColumnKey, number>>>;
export const VISIBLE = ["label", "symbol", "value", "unit", "note", "limit", "aside"] as const;
/** A load's five cells stand in these. */
export const LOAD_KEYS = VISIBLE.slice(2);

/** The names of the cells in a line of a table. A line of runs lists them in its tag, where a row has its symbol. */
export const cellNames = ({ name, symbol }: Pick<StoredRow, "name" | "symbol">): string[] =>
  symbol ? symbol.split(",") : LOAD_COLUMNS.map((column) => `${name}_${column}`);

export interface StoredRow {
  readonly index: number;
  /** Empty for a row that is not the sheet's own. */
  readonly role: string;
  readonly name: string;
  readonly symbol: string;
  readonly kind: string;
  readonly label: Text;
  readonly relabelled: boolean;
  readonly counts: boolean;
  readonly at: (column: ColumnKey) => Value;
  readonly formulaAt: (column: ColumnKey) => string | undefined;
  /** What the user did to a cell that was made with a formula: the `nth` of the row's. */
  editOf(column: ColumnKey, nth?: number): Edit | undefined;
}

export interface StoredFormat {
  readonly version: number;
  /** Absent where only the title tells which sheet it is. */
  readonly sheet?: string;
  readonly method?: string;
  readonly language: string;
  readonly units: string;
  /** Its calls have been compiled to ordinary formulas. */
  readonly portable: boolean;
  readonly columns: Columns;
  /** The first and the last of the hidden columns that have no key. */
  readonly unkeyed: readonly [number, number];
  /** Where a lookup has the user's own figure, and that figure's unit. */
  readonly ownFigure: readonly [ColumnKey, ColumnKey];
  /** Whether its tags hold a checksum of each formula, which tells an edited one. */
  readonly hasChecksums: boolean;
  readonly tagOf: (row: RowCells) => string;
  readonly counts: (row: RowCells) => boolean;
  /** Of the rows that have no tag, those that are the user's. */
  readonly usersRows: (untagged: readonly StoredRow[], all: readonly StoredRow[]) => StoredRow[];
  /** True for a cell that holds no choice of the user's, although it differs from today's example. */
  readonly isObsolete?: (name: string, value: Preset, hasFormula: boolean, template: Template) => boolean;
}

type RowCells = Pick<StoredRow, "at" | "formulaAt">;
