import type { TableRow } from "./table";

let cited: Set<TableRow> | undefined;

/** Notes that a result rests on this row, so that the working and the appendix can name it. */
export function cite<Row extends TableRow>(row: Row): Row {
  cited?.add(row);
  return row;
}

/** Runs a calculation and returns the rows that it used. An enclosing call does not see them. */
export function withCitations<T>(calculate: () => T): { value: T; rows: TableRow[] } {
  const outer = cited;
  const rows = (cited = new Set<TableRow>());
  try {
    return { value: calculate(), rows: [...rows] };
  } finally {
    cited = outer;
  }
}
