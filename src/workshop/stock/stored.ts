// A stock list as the pane keeps it: the user's own words, which each release reads afresh.
import { refuse } from "../../refusal";
import { MOST_STOCK_ROWS, type StockRow } from "./list";

const FORMAT = "machine-elements stock";
export const STOCK_VERSION = 1;

export const storedText = (rows: readonly StockRow[]): string =>
  JSON.stringify({ format: FORMAT, version: STOCK_VERSION, rows });

function isRow(row: unknown): row is StockRow {
  const { line, kind, name, price, per } = Object(row) as Record<string, unknown>;
  return (
    typeof line === "number" &&
    [kind, name, per].every((text) => typeof text === "string") &&
    ["string", "number"].includes(typeof price)
  );
}

function parsed(text: string): Record<string, unknown> {
  try {
    return Object(JSON.parse(text)) as Record<string, unknown>;
  } catch {
    return {};
  }
}

export function storedRows(text: string): StockRow[] {
  const { format, version, rows } = parsed(text);
  const all: unknown[] | undefined = Array.isArray(rows) && rows.length <= MOST_STOCK_ROWS ? rows : undefined;
  return format === FORMAT && version === STOCK_VERSION && all?.every(isRow)
    ? all
    : refuse(
        "The stock list that was kept is damaged, or is a newer release's, and is not used. Read your list again.",
        "Daftar stok yang tersimpan rusak, atau milik rilis yang lebih baru, sehingga tidak dipakai. Baca lagi daftar Anda.",
      );
}
