import { t, type Language, type Text } from "../../language";
import { area } from "../../spreadsheet/address";
import type { PlanCell, SheetPlan, Style } from "../../spreadsheet/plan";
import { cellsOf, headerOf } from "../../tables/display";
import type { Table, TableRow } from "../../tables/table";
import { figure } from "../../units/format";
import { heightFor } from "./canvas";
import { styled, STYLES } from "./styles";
import { quantitiesOf, type Worksheet } from "../results/worksheet";

export interface TableUsed {
  readonly title: string;
  /** Its origin, and how much of it is shown. */
  readonly note: string;
  readonly header: readonly string[];
  readonly rows: readonly { readonly cells: readonly (string | number)[]; readonly used: boolean }[];
}

export const APPENDIX = t("Tables used", "Tabel yang dipakai");
export const USED_MARK = "►";

/** A table of up to `longest` rows is shown whole; of a longer one, the rows used and `reach` on either side. */
export function tablesUsed(worksheet: Worksheet, language: Language, longest: number, reach: number): TableUsed[] {
  const used = new Set<TableRow>(quantitiesOf(worksheet).flatMap(({ rows }) => rows));
  return [...new Set<Table>([...used].map(({ table }) => table))].map((table) => {
    const near = (_: TableRow, i: number) =>
      table.rows.slice(Math.max(0, i - reach), i + reach + 1).some((row) => used.has(row));
    const shown = table.rows.length > longest ? table.rows.filter(near) : table.rows;
    const filled = (_: unknown, column: number) =>
      shown.some(({ cells }) => cells[column] !== null && cells[column] !== "");
    const [count, all] = [shown.length, table.rows.length];
    const extract: Text = t(
      ` ${count} of ${all} rows; TABLE_DATA("${table.name}") gives all.`,
      ` ${count} dari ${all} baris; TABLE_DATA("${table.name}") memuat semuanya.`,
    );
    return {
      title: table.title[language],
      note: `${t("Origin", "Sumber")[language]}: ${table.origin}.${count < all ? extract[language] : ""}`,
      header: headerOf(table, language).filter(filled),
      rows: shown.map((row) => ({
        cells: cellsOf(row, language)
          .filter(filled)
          .map((cell) => (typeof cell === "number" ? Number(figure(cell, 7)) : cell)),
        used: used.has(row),
      })),
    };
  });
}

export function planAppendix(worksheet: Worksheet): SheetPlan {
  const { language } = worksheet;
  const tables = tablesUsed(worksheet, language, 40, 6);
  const widths = [
    24,
    130,
    130,
    ...Array<number>(Math.max(4, ...tables.map(({ header }) => header.length - 2))).fill(92),
  ];
  const cells: PlanCell[] = [];
  const rows: { row: number; height: number }[] = [];
  const merges: SheetPlan["merges"][number][] = [];

  function banner(text: string, style: Style, height: number): void {
    merges.push(area(rows.length, 0, 1, widths.length));
    cells.push({ row: rows.length, column: 0, entry: text, style });
    rows.push({ row: rows.length, height });
  }
  function line(entries: readonly (string | number)[], style: Style): void {
    entries.forEach((entry, column) =>
      cells.push({
        row: rows.length,
        column,
        entry: entry === "" ? null : entry,
        style: styled(style, { align: "center" }),
      }),
    );
    rows.push({
      row: rows.length,
      height: Math.max(...entries.map((entry, i) => heightFor(String(entry), widths[i] ?? 0, style))),
    });
  }

  banner(`${APPENDIX[language]}: ${worksheet.title[language]}`, STYLES.title, 30);
  banner(
    t(
      `${USED_MARK} marks a row that the sheet used when this appendix was made.`,
      `${USED_MARK} menandai baris yang dipakai saat lampiran ini dibuat.`,
    )[language],
    STYLES.remark,
    20,
  );
  for (const table of tables) {
    rows.push({ row: rows.length, height: 10 });
    banner(table.title, STYLES.section, 24);
    banner(
      table.note,
      STYLES.remark,
      heightFor(
        table.note,
        widths.reduce((sum, width) => sum + width),
        STYLES.remark,
      ),
    );
    line(["", ...table.header], STYLES.heading);
    for (const row of table.rows)
      line(
        [row.used ? USED_MARK : "", ...row.cells],
        row.used ? styled(STYLES.label, { bold: true, fill: "#FFF2B3" }) : STYLES.label,
      );
  }
  return {
    name: APPENDIX[language],
    cells,
    rows,
    merges,
    frozenRows: 1,
    names: [],
    dropDowns: [],
    highlights: [],
    charts: [],
    columns: widths.map((width) => ({ width })),
    printArea: area(0, 0, rows.length, widths.length),
  };
}
