// Reads the file that --stock names, and the command that writes a blank list or tries one.
import { existsSync } from "node:fs";
import { readFile, stat } from "node:fs/promises";
import { parseArgs } from "node:util";
import { blankStockCsv, blankStockPlan, MOST_STOCK_BYTES, stockInFile } from "../documents/making/stock-file";
import { DEFAULT_LOCALE, languageOf, t, type Language } from "../language";
import { Refusal, refuse } from "../refusal";
import { moneyText } from "../units/money";
import { STOCK_KINDS } from "../workshop/stock/kinds";
import { readStock, refuseLong, type StockList } from "../workshop/stock/list";
import { UsageError } from "./usage-error";
import { writeWhole } from "./write-whole";

/** Names each row that it cannot read. */
export async function readStockFile(file: string, language: Language): Promise<StockList> {
  const facts = await stat(file).catch(() => undefined);
  if (!facts || facts.isDirectory()) refuse(`There is no file ${file}.`, `Berkas ${file} tidak ada.`);
  if (facts.size > MOST_STOCK_BYTES) refuseLong();
  const list = readStock(stockInFile(await readFile(file)));
  for (const problem of list.problems) console.error(`${file}: ${problem[language]}`);
  if (list.items.length === 0)
    refuse(`${file} lists no part that can be read.`, `${file} tidak memuat komponen yang terbaca.`);
  return list;
}

async function writeBlank(out: string, language: Language, force: boolean): Promise<void> {
  if (!/\.(csv|xlsx)$/i.test(out)) throw new UsageError("The ending of --out is .csv or .xlsx.");
  if (!force && existsSync(out)) throw new Error(`${out} exists. Add --force to write over it.`);
  const { planXlsx } = await import(/* webpackChunkName: "xlsx" */ "../documents/xlsx/from-plan");
  await writeWhole(
    out,
    /\.csv$/i.test(out) ? blankStockCsv(language) : await planXlsx(blankStockPlan(language), "values", DEFAULT_LOCALE),
    force,
  );
  console.log(`Wrote ${out}`);
}

export async function runStock(args: string[]): Promise<number> {
  const options = { out: { type: "string" }, lang: { type: "string" }, force: { type: "boolean" } } as const;
  const { values, positionals } = parseArgs({ args, options, allowPositionals: true });
  const [[file, ...surplus], language] = [positionals, languageOf(values.lang ?? "")];
  if (surplus.length > 0 || !file === !values.out)
    throw new UsageError("stock takes a FILE to try, or --out for a blank list.");
  if (!file) return (await writeBlank(values.out ?? "", language, values.force === true), 0);
  try {
    const { items, problems } = await readStockFile(file, language);
    for (const { kind, name, price, per } of items) {
      const sold = per === "each" ? "" : ` / ${typeof per === "number" ? `${per} m` : per}`;
      const cost = price === undefined ? t("no price", "tanpa harga")[language] : moneyText(price, language) + sold;
      console.log(`${STOCK_KINDS[kind].title[language]}\t${name}\t${cost}`);
    }
    return problems.length > 0 ? 1 : 0;
  } catch (error) {
    throw error instanceof Refusal ? new Error(error.text[language]) : error;
  }
}
