// A host gives a sheet's cells but not its looks. They are borrowed from a fresh sheet, row by row.
import { area, type Area } from "../../spreadsheet/address";
import { isError, isFormula, textOf, type Entry, type SheetPlan, type SheetSnapshot } from "../../spreadsheet/plan";
import { COLUMN, COLUMN_COUNT, type ColumnKey } from "../../worksheets/layout/format";
import type { Stored } from "../../worksheets/reading/stored";

const USERS_COLUMN = { width: 100 };

/** Where each of the fresh sheet's rows now is. The user may have inserted rows, and deleted some. */
function rowsNow(fresh: SheetPlan, { rows }: Stored): Map<number, number> {
  const keyOf = (tag: string) => (tag.startsWith("machine-elements") ? "other" : tag.split("|").slice(0, 2).join("|"));
  const tags: string[] = [];
  for (const { row, column, entry } of fresh.cells)
    if (column === COLUMN.tag && !isFormula(entry)) tags[row] = keyOf(String(entry ?? ""));
  const now = new Map<number, number>();
  const keys = rows.map((row) => (row.role ? keyOf(textOf(row.at("tag"))) : ""));
  const last = fresh.cells.reduce((most, { row }) => Math.max(most, row), fresh.printArea.rows);
  for (let [row, next] = [0, 0]; row <= last; row++) {
    const tag = tags[row] ?? "";
    const found = tag ? keys.indexOf(tag, next) : keys[next] ? -1 : next;
    if (found < 0) continue;
    now.set(row, found);
    next = found + 1;
  }
  return now;
}

export function withStyles(
  { name, values, formulas, names }: SheetSnapshot,
  stored: Stored,
  fresh: SheetPlan,
): SheetPlan {
  const rows = rowsNow(fresh, stored);
  const keys = Object.keys(COLUMN) as ColumnKey[];
  const columnNow = (column: number) => {
    const key = keys.find((each) => COLUMN[each] === column) ?? "block";
    // An earlier format lacks the newer hidden columns. The fence beside them stands in.
    return (stored.columns[key] ?? stored.columns.fence ?? 0) + column - COLUMN[key];
  };
  function moved({ row, column, rows: down, columns: across }: Area): Area[] {
    const [top, bottom, left] = [rows.get(row), rows.get(row + down - 1), columnNow(column)];
    return top === undefined || bottom === undefined
      ? []
      : [area(top, left, bottom - top + 1, columnNow(column + across - 1) - left + 1)];
  }
  const styles = new Map(fresh.cells.map(({ row, column, style }) => [`${rows.get(row)},${columnNow(column)}`, style]));
  const cells = values.flatMap((line, row) =>
    line.flatMap((value, column) => {
      const [formula, style] = [formulas[row]?.[column], styles.get(`${row},${column}`)];
      const constant =
        typeof value === "boolean"
          ? { formula: `=${String(value).toUpperCase()}` }
          : isError(value)
            ? { formula: "=NA()" }
            : value;
      const entry: Entry = formula ? { formula } : constant;
      return entry !== null || style ? { row, column, entry, style } : [];
    }),
  );
  const widths = new Map(fresh.columns.map((each, column) => [columnNow(column), each]));
  return {
    name,
    names,
    cells,
    columns: Array.from({ length: columnNow(COLUMN_COUNT - 1) + 1 }, (_, column) => widths.get(column) ?? USERS_COLUMN),
    rows: fresh.rows.flatMap((each) => moved(area(each.row, 0)).map(({ row }) => ({ ...each, row }))),
    merges: fresh.merges.flatMap((merge) =>
      moved(merge).filter((now) => now.rows * now.columns === merge.rows * merge.columns),
    ),
    frozenRows: fresh.frozenRows,
    dropDowns: fresh.dropDowns.flatMap((each) =>
      moved(each.area).flatMap((cell) => moved(each.list).map((list) => ({ ...each, area: cell, list }))),
    ),
    highlights: fresh.highlights.flatMap((each) => moved(each.area).map((now) => ({ ...each, area: now }))),
    charts: fresh.charts.flatMap((chart) => {
      const [[x], [place]] = [moved(chart.x), moved(chart.place)];
      const series = chart.series.flatMap((each) => moved(each.y).map((y) => ({ ...each, y })));
      return x && place ? { ...chart, x, place, series } : [];
    }),
    printArea: moved(fresh.printArea)[0] ?? fresh.printArea,
  };
}
