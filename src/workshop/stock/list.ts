// A stock list, read from the cells of a table.
import { MOST_CHARACTERS } from "../../functions/arguments/argument";
import { t, type Text } from "../../language";
import { Refusal, refuse } from "../../refusal";
import { demandPrice } from "../../units/money";
import { splitQuantity } from "../../units/read-quantity";
import { findUnit } from "../../units/units";
import { inBoth } from "../../worksheets/model/patterns";
import { KIND_ORDER, kindNamed, specOf, STOCK_KINDS, type Spec, type StockKind } from "./kinds";

export const MOST_STOCK_ROWS = 10_000;
export type StockCell = string | number;

/** A row as the user wrote it, and its line in their file. */
export interface StockRow {
  readonly line: number;
  readonly kind: string;
  readonly name: string;
  readonly price: StockCell;
  readonly per: string;
  /** It has cells beyond the last heading, so that its columns may have slipped. */
  readonly overruns?: boolean;
}

/** What a price buys: one part, a kg, a metre, a square metre, or a whole length of so many metres. */
export type Per = "each" | "kg" | "m" | "m²" | number;

export interface StockItem extends Spec {
  readonly line: number;
  readonly kind: StockKind;
  readonly name: string;
  readonly price?: number;
  readonly per: Per;
}

export interface StockList {
  readonly rows: readonly StockRow[];
  readonly items: readonly StockItem[];
  /** Each names its line. */
  readonly problems: readonly Text[];
}

const HEADINGS = {
  kind: /^(kind|type|category|jenis|kategori|macam)\b/,
  name: /^(name|size|item|part|nama|ukuran|barang|komponen)\b/,
  price: /^(unit price|price|cost|harga)\b/,
  per: /^(per|unit(?! price)|satuan|tiap)\b/,
};
const clean = (cell: StockCell | undefined) =>
  String(cell ?? "")
    .replace(/[\s\u200b\ufeff]+/g, " ")
    .trim();
const columnsIn = (cells: readonly StockCell[]) =>
  Object.values(HEADINGS).map((heading) =>
    cells.findIndex((cell) => heading.test(clean(cell).toLowerCase().replace(/_/g, " "))),
  );
export const isHeader = (cells: readonly StockCell[]): boolean =>
  columnsIn(cells)
    .slice(0, 2)
    .every((at) => at >= 0);
export const isItem = ([kind, name]: readonly StockCell[]): boolean => name !== undefined && !!kindNamed(clean(kind));

export function refuseLong(): never {
  return refuse("A stock list holds 10,000 rows at most.", "Daftar stok paling banyak 10.000 baris.");
}

/** What stands above the headings is a title. With no headings, the columns are kind, name, price and per. */
export function stockRows(table: readonly (readonly StockCell[])[], firstLine = 1): StockRow[] {
  const lines = table.map((cells, i) => ({ cells, line: firstLine + i })).filter(({ cells }) => cells.some(clean));
  const at = lines.findIndex(({ cells }) => isHeader(cells));
  const [header, body] = [lines[at]?.cells, lines.slice(at + 1)];
  if (body.length > MOST_STOCK_ROWS) refuseLong();
  if (!header && !body.some(({ cells }) => isItem(cells)))
    refuse(
      'This is no stock list. It needs the headings "kind", "name", "price" and "per".',
      'Ini bukan daftar stok. Perlu judul kolom "jenis", "nama", "harga" dan "satuan".',
    );
  const [kind = 0, name = 1, price = 2, per = 3] = header ? columnsIn(header) : [];
  const width = header ? header.map(clean).map(Boolean).lastIndexOf(true) + 1 : 4;
  return (
    body
      .filter(({ cells }) => !header || !isHeader(cells))
      .map(({ cells, line }) => {
        const [text, sum] = [(column: number) => clean(cells[column]).slice(0, MOST_CHARACTERS), cells[price]];
        const overruns = cells.slice(width).some(clean) || undefined;
        return {
          line,
          kind: text(kind),
          name: text(name),
          price: typeof sum === "number" ? sum : text(price),
          per: text(per),
          overruns,
        };
      })
      // The blank list has a row for each kind, which need not be filled in.
      .filter((row) => row.name || row.price !== "" || !kindNamed(row.kind))
  );
}

const SOLD_BY: Readonly<Partial<Record<StockKind, readonly [fits: (per: Per) => boolean, ways: string]>>> = {
  bar: [(per) => per !== "each" && per !== "m²", "kg, m, 6 m"],
  section: [(per) => per !== "each" && per !== "m²", "kg, m, 6 m"],
  plate: [(per) => per === "kg" || per === "m²", "kg, m2"],
  chain: [(per) => per === "m" || typeof per === "number", "m, 3 m"],
};

function perOf(kind: StockKind, text: string): Per {
  const words = text
    .toLowerCase()
    .replace(/^(per|tiap|\/)\s*/, "")
    .replace(/^(batang|btg|lonjor|length|box|kotak)\s*\(?(?=\d)|\)$/g, "");
  const { number = 1, unit = words } = splitQuantity(words) ?? {};
  const metres = number * (findUnit("length", unit) ?? NaN);
  const ways: [boolean, Per][] = [
    [number === 1 && /^(|-|each|ea|pcs?|piece|unit|buah|bh|biji)$/.test(unit), "each"],
    [number === 1 && findUnit("mass", unit) === 1, "kg"],
    [number === 1 && findUnit("area", unit) === 1, "m²"],
    [metres > 0, metres === 1 ? "m" : metres],
  ];
  const [[, per] = [], [fits, usual] = [(each: Per) => each === "each", "pcs"]] = [
    ways.find(([is]) => is),
    SOLD_BY[kind],
  ];
  return per !== undefined && fits(per)
    ? per
    : refuse(
        `"per" is "${text}", and must be like one of: ${usual}`,
        `"satuan" berisi "${text}", seharusnya seperti: ${usual}`,
      );
}

function partIn({ line, kind: word, name, overruns }: StockRow): StockItem {
  const kinds = inBoth((language) => KIND_ORDER.map((each) => STOCK_KINDS[each].title[language]).join(", "));
  const kind =
    kindNamed(word) ?? refuse(`its kind is "${word}"; use ${kinds.en}`, `jenisnya "${word}"; pakai ${kinds.id}`);
  if (overruns)
    refuse(
      "it has more cells than there are headings; put a name or price that has a comma in quotes",
      "selnya lebih banyak daripada judul kolom; beri tanda kutip pada nama atau harga yang berkoma",
    );
  if (!name) refuse("it has no name", "namanya kosong");
  return { line, kind, name, per: "each", ...specOf(kind, name) };
}

export function readStock(rows: readonly StockRow[]): StockList {
  const [items, problems] = [new Map<string, StockItem>(), [] as Text[]];
  for (const row of rows) {
    const tell = (outcome: Text, cause: Text) =>
      problems.push(
        inBoth(
          (language) =>
            `${t("Line", "Baris")[language]} ${row.line}, “${row.name || row.kind}”, ${outcome[language]}: ${cause[language]}.`,
        ),
      );
    function attempt<Found>(outcome: Text, read: () => Found): Found | undefined {
      try {
        return read();
      } catch (error) {
        if (!(error instanceof Refusal)) throw error;
        return void tell(outcome, error.text);
      }
    }
    const part = attempt(t("is left out", "tidak dipakai"), () => partIn(row));
    if (!part) continue;
    const priced =
      row.price === "" || row.price === "-"
        ? undefined
        : attempt(t("is taken without its price", "dipakai tanpa harganya"), () => ({
            price: demandPrice(row.price),
            per: perOf(part.kind, row.per),
          }));
    const key = [part.kind, part.code, part.size, part.count, part.phases].join("|");
    const earlier = items.get(key);
    if (earlier?.price === undefined) items.set(key, { ...part, ...priced });
    else if (priced && (priced.price !== earlier.price || priced.per !== earlier.per))
      tell(
        t("is left out", "tidak dipakai"),
        t(
          `line ${earlier.line} has that part at another price`,
          `baris ${earlier.line} memuat komponen itu dengan harga lain`,
        ),
      );
  }
  return { rows, items: [...items.values()], problems };
}
