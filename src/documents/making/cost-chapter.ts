// The cost of making as a chapter. Every figure in it is read from the calculated sheet.
import { parseEquation } from "../../expressions/parse";
import { toLatex } from "../../expressions/render";
import { findDeclaration } from "../../functions";
import { DEFAULT_LOCALE, t, type Language, type Text } from "../../language";
import { calculateGrid } from "../../spreadsheet/grid";
import { textOf, type Value } from "../../spreadsheet/plan";
import { moneyText } from "../../units/money";
import { shortNumber } from "../../worksheets/results/as-text";
import {
  COST_LIMITS,
  COST_TITLE,
  costSheet,
  MISSING,
  type CostRequest,
  type CostSheet,
} from "../../workshop/cost/sheet";
import type { LedgerTable } from "../../workshop/ledger";
import { warningOf } from "../../workshop/parts-list";
import type { List } from "../lists";
import { counter, headed, listed, said, type Block, type Document } from "../writing/document";

export interface Costed extends CostSheet {
  /** A table as words, with only the columns named. */
  list(table: LedgerTable, columns?: readonly number[]): List;
  /** Nothing while a figure that it needs is missing. */
  readonly cost?: number;
  readonly price?: number;
}

export function costed(request: CostRequest): Costed {
  const [sheet, { language }] = [costSheet(request), request];
  const { values } = calculateGrid(sheet.plan, DEFAULT_LOCALE);
  const styles = new Map(sheet.plan.cells.map(({ row, column, style }) => [`${row},${column}`, style]));
  function text(row: number, column: number): string {
    const [value, format = ""] = [values[row]?.[column] ?? null, styles.get(`${row},${column}`)?.numberFormat];
    if (typeof value !== "number") return textOf(value);
    return format.includes("#,#")
      ? moneyText(value, language)
      : format.includes("%")
        ? `${shortNumber(100 * value, language)}%`
        : shortNumber(value, language);
  }
  function named(name: string): number | undefined {
    const { row = 0, column = 0 } = sheet.plan.names.find((each) => each.name === name)?.area ?? {};
    const value: Value | undefined = values[row]?.[column];
    return typeof value === "number" ? value : undefined;
  }
  return {
    ...sheet,
    cost: named("making_cost"),
    price: named("selling_price"),
    list({ header, last }, wanted) {
      const columns = wanted ?? sheet.plan.columns.flatMap(({ hidden }, i) => (!hidden && text(header, i) ? i : []));
      const rows = Array.from({ length: last - header }, (_, i) =>
        columns.map((column) => text(header + 1 + i, column)),
      );
      return {
        header: columns.map((column) => text(header, column)),
        rows: rows.filter((cells) => cells.some(Boolean)),
      };
    },
  };
}

const METHODS = ["SPINDLE_SPEED", "TURNING_TIME", "DRILLING_TIME", "MILLING_TIME", "WELD_MASS"];
const UNITS = t(
  "In these, sizes are in mm, v in m/s, n in rpm, t in seconds and m in kg. A weld's time is its length over the speed of welding and the share of time with the arc lit.",
  "Pada persamaan itu, ukuran dalam mm, v dalam m/s, n dalam rpm, t dalam detik dan m dalam kg. Waktu las adalah panjangnya dibagi kecepatan pengelasan dan bagian waktu saat busur menyala.",
);

function methodBlocks(language: Language, next: ReturnType<typeof counter>): Block[] {
  return METHODS.flatMap((name) => findDeclaration(name) ?? []).flatMap(({ help, equation, args }): Block[] => [
    { type: "lead", parts: [`${help[language]}:`] },
    ...parseEquation(equation).map(({ symbol, formula }): Block => ({
      type: "equation",
      number: next("equation"),
      lines: [toLatex([{ type: "name", name: symbol }, formula], language)],
    })),
    {
      type: "terms",
      terms: args.map(({ symbol, help: words }) => ({
        symbol,
        text: words[language].replace(/, (such as|misalnya) .*/, "").toLowerCase(),
      })),
    },
  ]);
}

export function costChapter(request: CostRequest, chapter = 4): Document {
  const [{ worksheet, language }, sheet, next] = [request, costed(request), counter()];
  const [rates, bought, materials, work, others, summary] = sheet.tables;
  function shown(
    table: LedgerTable | undefined,
    columns?: readonly number[],
    caption?: Text,
    change = (list: List) => list,
  ): Block[] {
    if (!table || table.last === table.header) return [];
    const [number, text] = [next("table"), (caption ?? table.title)[language]];
    return [
      { type: "lead", parts: [number, ` ${t("has the", "memuat")[language]} ${text.toLowerCase()}.`] },
      ...listed(change(sheet.list(table, columns)), { number, text }),
    ];
  }
  const part = (title: Text | undefined, blocks: readonly Block[]) => headed(2, title?.[language] ?? "", blocks);
  const withGaps = (list: List) => ({
    ...list,
    rows: list.rows.map((cells) => cells.map((cell, i) => cell || (i === 1 ? MISSING[language] : ""))),
  });
  const machined = (list: List) => ({ ...list, rows: list.rows.filter((cells) => cells[4]) });
  const [cost, price] = [sheet.cost, sheet.price].map((sum) =>
    sum === undefined ? undefined : moneyText(sum, language),
  );
  const conclusion = [
    cost
      ? t(`The machine costs ${cost} to make.`, `Biaya pembuatan mesin adalah ${cost}.`)
      : t(
          "The cost of making cannot be given yet, since a price, a rate or a time is missing.",
          "Biaya pembuatan belum dapat ditentukan, karena ada harga, tarif atau waktu yang belum ada.",
        ),
    ...(price ? [t(`With the profit, its selling price is ${price}.`, `Dengan laba, harga jualnya ${price}.`)] : []),
  ];
  const about = t(
    "The cost is that of the bought parts, the materials and the work. Each operation's time is worked from the sizes of its piece, and priced at the workshop's rate.",
    "Biaya terdiri atas komponen yang dibeli, bahan baku dan pengerjaan. Waktu tiap proses dihitung dari ukuran benda kerjanya, lalu dikalikan tarif bengkel.",
  );
  const blocks: Block[] = [
    { type: "heading", level: 1, text: t("MAKING AND COST", "PEMBUATAN DAN BIAYA")[language] },
    ...said(about[language], warningOf(worksheet)?.[language] ?? ""),
    ...part(rates?.title, shown(rates, [0, 8, 9, 1], undefined, withGaps)),
    ...part(bought?.title, shown(bought)),
    ...part(materials?.title, shown(materials, [0, 7, 1, 8, 9])),
    ...part(work?.title, [
      ...methodBlocks(language, next),
      ...said(UNITS[language]),
      ...shown(work, [0, 1, 3, 4, 5, 6], t("Speeds and feeds", "Kecepatan dan gerak makan"), machined),
      ...shown(work, [0, 1, 2, 7, 8, 9], t("Times and costs of the work", "Waktu dan biaya pengerjaan")),
    ]),
    ...part(t("Other costs", "Biaya lain"), shown(others, undefined, t("Other costs", "Biaya lain"))),
    ...part(summary?.title, [
      ...shown(summary),
      ...said(...conclusion.map((words) => words[language])),
      ...said(COST_LIMITS[language].replace(/ [^.]+\.$/, "")),
    ]),
  ];
  return { title: `${COST_TITLE[language]}: ${worksheet.title[language]}`, language, chapter, blocks };
}
