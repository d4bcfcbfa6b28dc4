// A stock list's file, as .csv or .xlsx, and the blank list to fill in.
import Papa from "papaparse";
import { t, type Language } from "../../language";
import { refuse } from "../../refusal";
import { area } from "../../spreadsheet/address";
import { textOf, type SheetPlan, type Value } from "../../spreadsheet/plan";
import { styled, STYLES } from "../../worksheets/layout/styles";
import { KIND_ORDER, STOCK_KINDS, type StockKind } from "../../workshop/stock/kinds";
import {
  isHeader,
  isItem,
  MOST_STOCK_ROWS,
  refuseLong,
  stockRows,
  type StockCell,
  type StockRow,
} from "../../workshop/stock/list";
import { readXlsx, snapshotsOf } from "../xlsx/read";

export const MOST_STOCK_BYTES = 5_000_000;
/** Enough for a title and the headings above the longest list. */
const LINES_ABOVE = 50;

export const cellsOf = (values: readonly (readonly Value[])[]): StockCell[][] =>
  values.map((cells) => cells.map((cell) => (typeof cell === "number" ? cell : textOf(cell))));

/** Excel writes text as UTF-16, UTF-8 or the computer's own code page. */
function decoded(bytes: Uint8Array): string {
  const marked = { "255,254": "utf-16le", "254,255": "utf-16be" }[bytes.subarray(0, 2).join()];
  try {
    return new TextDecoder(marked ?? "utf-8", { fatal: true }).decode(bytes);
  } catch {
    return new TextDecoder("windows-1252").decode(bytes);
  }
}

/** The mark between cells is the one that makes headings of a line, since a title above them has none to count. */
export function stockInText(whole: string): StockRow[] {
  const text = whole.replace(/\r\n?/g, "\n");
  if ((text.match(/^.*[^\s,;"].*$/gm)?.length ?? 0) > MOST_STOCK_ROWS + LINES_ABOVE) refuseLong();
  const read = (delimiter: string, preview = 0) => Papa.parse<string[]>(text, { delimiter, preview, newline: "\n" });
  const marks = ["\t", ";", ",", "|"];
  const giving = (test: typeof isHeader) => marks.find((mark) => read(mark, LINES_ABOVE).data.some(test));
  const { data, errors } = read(giving(isHeader) ?? giving(isItem) ?? ",");
  const [line] = errors.map(({ row = 0 }) => row + 1);
  if (line)
    refuse(
      `Line ${line} of the stock list has a quotation mark that is not closed.`,
      `Baris ${line} daftar stok memuat tanda kutip yang tidak ditutup.`,
    );
  return stockRows(data);
}

export function stockInFile(bytes: Uint8Array): StockRow[] {
  if (bytes.length > MOST_STOCK_BYTES) refuseLong();
  if (bytes.subarray(0, 2).join() !== "80,75") return stockInText(decoded(bytes));
  const book = readXlsx(bytes);
  const shown = book.sheets.filter(({ hidden }) => !hidden).sort((a, b) => Number(b.active) - Number(a.active));
  const tables = snapshotsOf({ ...book, sheets: shown }).map(({ values }) => cellsOf(values));
  return stockRows(tables.find((table) => table.some(isHeader)) ?? tables[0] ?? []);
}

const SOLD_BY: Readonly<Partial<Record<StockKind, string>>> = { bar: "kg", plate: "kg", section: "6 m", chain: "m" };

function blankRows(language: Language): string[][] {
  const headings = t("kind,name,price,per,write it like", "jenis,nama,harga,satuan,contoh penulisan")[language];
  return [
    headings.split(","),
    ...KIND_ORDER.map((kind) => [
      STOCK_KINDS[kind].title[language],
      "",
      "",
      SOLD_BY[kind] ?? "",
      STOCK_KINDS[kind].example,
    ]),
  ];
}

export const blankStockCsv = (language: Language): string => `${Papa.unparse(blankRows(language))}\r\n`;

/** Every cell is text, or an English Excel would make 75 of "75.000". */
export function blankStockPlan(language: Language): SheetPlan {
  const [heading = [], ...kinds] = blankRows(language);
  const rows = [heading, ...kinds.flatMap((cells) => Array<string[]>(4).fill(cells))];
  return {
    name: t("Stock", "Stok")[language],
    cells: rows.flatMap((cells, row) =>
      cells.map((entry, column) => ({
        row,
        column,
        entry: entry || null,
        style: row === 0 ? STYLES.header : column < 4 ? STYLES.field : styled(STYLES.note, { numberFormat: "@" }),
      })),
    ),
    columns: [110, 190, 120, 70, 140].map((width) => ({ width })),
    ...{ rows: [], merges: [], names: [], dropDowns: [], highlights: [], charts: [] },
    frozenRows: 1,
    printArea: area(0, 0, rows.length, heading.length),
  };
}
