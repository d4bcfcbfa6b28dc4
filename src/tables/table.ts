import { t, type Text } from "../language";
import { KIND_NAMES, KINDS } from "../units/kinds";
import { factorOf } from "../units/units";

/** 2: two published copies agree. 1: one copy. "recalled": not confirmed against a publication. "estimate": ours. */
export type Checked = 1 | 2 | "recalled" | "estimate";

/** Null is an unknown figure, never zero. */
export type TableCell = string | number | Text | null;

export interface Column<Key extends string = string, Value extends TableCell = TableCell> {
  readonly key: Key;
  readonly label: Text;
  /** The unit in which the table prints this column. */
  readonly unit: string;
  /** Never set: it carries the type of the column's cells. */
  readonly sample?: Value;
}

const column =
  <Value extends TableCell>() =>
  <Key extends string>(key: Key, en: string, id: string, unit = ""): Column<Key, Value> => ({
    key,
    label: t(en, id),
    unit,
  });

export const code = column<string>();
export const words = column<Text>();
export const figure = column<number>();
export const figureOrWord = column<number | string>();
export const figureOrUnknown = column<number | null>();

export interface TableRow {
  readonly table: Table;
  /** The row as printed, in the columns' units. Its named fields are in SI. */
  readonly cells: readonly TableCell[];
  readonly checked: Checked;
}

export interface Table<Row extends TableRow = TableRow> {
  readonly name: string;
  readonly title: Text;
  readonly origin: string;
  readonly columns: readonly Column[];
  /** How many leading columns it takes to tell the rows apart. */
  readonly keyColumns: number;
  readonly rows: readonly Row[];
}

type ValueOf<C> = C extends Column<string, infer Value> ? Value : never;
type Cells<Columns extends readonly Column[]> = { [I in keyof Columns]: ValueOf<Columns[I]> };
type Fields<Columns extends readonly Column[]> = { readonly [C in Columns[number] as C["key"]]: ValueOf<C> };
export type RowOf<T extends Table> = T["rows"][number];

function siFactor(unit: string): number {
  if (unit === "") return 1;
  const kind = KIND_NAMES.find((name) => KINDS[name].menu.includes(unit));
  if (!kind) throw new Error(`No kind of quantity lists the unit ${unit}`);
  return factorOf(kind, unit);
}

export function defineTable<const Columns extends readonly Column[]>(definition: {
  name: string;
  title: Text;
  origin: string;
  keyColumns?: number;
  columns: Columns;
  rows: readonly (readonly [...Cells<Columns>, Checked])[];
}): Table<TableRow & Fields<Columns>> {
  type Row = TableRow & Fields<Columns>;
  const { name, title, origin, columns, keyColumns = 1 } = definition;
  let rows: Row[] | undefined;

  function convertRows(): Row[] {
    const factors = columns.map(({ unit }) => siFactor(unit));
    return (definition.rows as readonly (readonly TableCell[])[]).map((printed) => {
      const row: Record<string, unknown> = { table, cells: printed.slice(0, -1), checked: printed.at(-1) };
      columns.forEach(({ key }, i) => {
        const cell = printed[i];
        row[key] = typeof cell === "number" ? cell * (factors[i] ?? 1) : cell;
      });
      return row as Row;
    });
  }

  const table: Table<Row> = {
    name,
    title,
    origin,
    columns,
    keyColumns,
    // Converted on first use, to keep the add-in's start quick.
    get rows() {
      return (rows ??= convertRows());
    },
  };
  return table;
}
