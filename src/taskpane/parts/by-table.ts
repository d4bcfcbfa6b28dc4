import type { Language } from "../../language";
import type { Table, TableRow } from "../../tables/table";

type Rule<Result> = readonly [Table, (row: TableRow, language: Language) => Result];

/** A rule for one table's rows, which sees their fields by name. */
export const forTable = <Row extends TableRow, Result>(
  table: Table<Row>,
  rule: (row: Row, language: Language) => Result,
): Rule<Result> => [table, (row, language) => rule(row as Row, language)];

/** Applies the rule of a row's table, where there is one. */
export function byTable<Result>(rules: readonly Rule<Result>[]) {
  const known = new Map(rules);
  return (row: TableRow, language: Language): Result | undefined => known.get(row.table)?.(row, language);
}
