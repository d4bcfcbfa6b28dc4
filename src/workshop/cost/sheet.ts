// The cost of making a machine, as a sheet. Its quantities are the body's as it was; its rates, speeds and totals are live.
import type { Body } from "../../body/model";
import { t, type Language, type Text } from "../../language";
import { area, quote } from "../../spreadsheet/address";
import type { Entry, SheetPlan } from "../../spreadsheet/plan";
import { formula } from "../../worksheets/layout/canvas";
import { moneyIn } from "../../worksheets/layout/money";
import { NUMBER_FORMATS, styled, STYLES, VERDICT_COLORS } from "../../worksheets/layout/styles";
import { guarded } from "../../worksheets/model/rules";
import { partText } from "../../worksheets/results/as-text";
import type { Worksheet } from "../../worksheets/results/worksheet";
import { columnOf, Ledger, type LedgerTable } from "../ledger";
import { isPlate, lengthsFor, materialsOf } from "../materials";
import { warningOf } from "../parts-list";
import type { StockList } from "../stock/list";
import { itemFor } from "../stock/needs";
import { jobsOf, type Job } from "./operations";
import { RATES, type Rate, type Rates } from "./rates";

const WIDTHS = [210, 200, 64, 70, 64, 64, 70, 64, 104, 116];
/** The last two columns that show, and the hidden ones: a figure as it was read, and the steps of reading a price. */
const [PRICE, SUM, READ, STEPS] = [8, 9, 11, 12];
const OWN_LINES = 6;
const USUAL_LENGTH = 6;

export const COST_TITLE = t("Cost of making", "Biaya pembuatan");
export const MISSING = t("missing", "belum ada");
export const COST_LIMITS = t(
  "The quantities are this design's as it was when the sheet was made. A plate counts as the rectangle that holds it, and a bar with 3 mm for each cut. Speeds and feeds are tables' low figures for HSS tools, a keyway's feed is assumed, and a hub's keyway is timed as if milled. Add what is not listed, such as paint, wiring and a switch.",
  "Jumlah dan ukuran mengikuti rancangan saat lembar ini dibuat. Pelat dihitung sebagai persegi panjang yang memuatnya, dan batang ditambah 3 mm tiap potongan. Kecepatan dan gerak makan adalah batas bawah tabel untuk pahat HSS, gerak makan alur pasak diasumsikan, dan alur pasak naf dihitung seolah difrais. Tambahkan yang belum tercantum, seperti cat, kabel dan sakelar.",
);
const LEGEND = t(
  "Yellow cells are yours. Type 0 for what costs nothing: an empty price is missing, and so is every total that needs it.",
  "Sel kuning untuk Anda. Ketik 0 untuk yang tanpa biaya: harga yang kosong dianggap belum ada, begitu pula setiap jumlah yang memerlukannya.",
);
const H = {
  number: t("Number", "Jumlah"),
  price: t("Price", "Harga"),
  cost: t("Cost", "Biaya"),
};
const figures = (numberFormat: string) => styled(STYLES.value, { numberFormat });
const [MONEY, MONEY_INPUT] = [
  figures(NUMBER_FORMATS.money),
  styled(STYLES.input, { numberFormat: NUMBER_FORMATS.money }),
];
const heads = (named: Readonly<Record<number, Text>>) => WIDTHS.map((_, i) => named[i]);

export interface CostRequest {
  readonly worksheet: Worksheet;
  readonly body: Pick<Body, "parts">;
  readonly language: Language;
  readonly rates?: Rates;
  readonly stock?: StockList;
}

export interface CostSheet {
  readonly plan: SheetPlan;
  /** The summary is the last. */
  readonly tables: readonly LedgerTable[];
  readonly asked: readonly Rate[];
}

class CostLedger extends Ledger {
  readonly missing = quote(MISSING[this.language]);

  /** Any figure that a formula lacks is an error, which shows as missing. */
  worked(column: number, text: string, style = MONEY): void {
    this.put(column, formula(`IFERROR(${text}, ${this.missing})`), style);
  }

  /** Returns a formula for the price as it was read, which is an error while there is none. */
  price(entry: Entry, column = PRICE): string {
    this.put(column, entry, MONEY_INPUT);
    this.put(READ, formula(`IFERROR(${moneyIn(this.at(column), this, STEPS)}, "")`));
    return guarded(this.at(READ), { kind: "number", allow: "zero" });
  }

  /** The same for any other figure that the user may change. */
  given(column: number, entry: Entry): string {
    this.put(column, entry, STYLES.input);
    return guarded(this.at(column), { kind: "number" });
  }

  named(name: string, column: number): void {
    this.names.push({ name, area: area(this.row, column) });
  }
}

function writeRates(ledger: CostLedger, asked: readonly Rate[], rates: Rates): void {
  const { language } = ledger;
  const headings = heads({
    0: t("Quantity", "Besaran"),
    1: t("Origin", "Asal"),
    [PRICE]: t("Value", "Nilai"),
    [SUM]: t("Unit", "Satuan"),
  });
  ledger.table(t("Rates and settings", "Tarif dan pengaturan"), headings, asked, (rate) => {
    const own = rates[rate.name] ?? null;
    ledger.put(0, rate.label[language], STYLES.label);
    ledger.put(1, own === null ? (rate.note?.[language] ?? null) : null, STYLES.note, PRICE - 1);
    if (rate.digits === "money") ledger.price(own);
    else {
      ledger.put(
        PRICE,
        own ?? rate.preset,
        styled(STYLES.input, { numberFormat: rate.kind === "fraction" ? "0.0%" : undefined }),
      );
      ledger.put(READ, formula(`IFERROR(${guarded(ledger.at(PRICE), rate)}, "")`));
    }
    // As a word, a missing rate makes an error of any arithmetic.
    ledger.worked(READ - 1, guarded(ledger.at(READ), rate));
    ledger.named(rate.name, READ - 1);
    ledger.put(SUM, rate.fixedUnit ?? null, STYLES.unit);
  });
}

function writeBought(ledger: CostLedger, { body, worksheet, language }: CostRequest): LedgerTable {
  const headings = heads({
    0: t("Part", "Komponen"),
    1: t("Sizes", "Ukuran"),
    2: H.number,
    [PRICE]: H.price,
    [SUM]: H.cost,
  });
  const bought = body.parts.filter(({ bought, pieces }) => bought || pieces.length === 0);
  return ledger.table(
    t("Bought parts", "Komponen yang dibeli"),
    headings,
    bought,
    ({ id, number, name, sizes, count }) => {
      ledger.put(0, `${number} ${partText(name, language)}`, STYLES.label);
      ledger.put(1, partText(sizes, language), STYLES.label);
      ledger.put(2, count, STYLES.value, 1);
      ledger.worked(
        SUM,
        `${ledger.at(2)}*${ledger.price(worksheet.shop.find((each) => each.id === id)?.price ?? null)}`,
      );
    },
  );
}

function writeMaterials(ledger: CostLedger, { body, stock, language }: CostRequest): LedgerTable {
  const headings = heads({
    0: t("Material", "Bahan"),
    1: t("Sold by: kg, m, m², or a length in m", "Dijual per: kg, m, m², atau panjang batang (m)"),
    2: t("m or m²", "m atau m²"),
    3: t("kg", "kg"),
    7: t("To buy", "Dibeli"),
    [PRICE]: H.price,
    [SUM]: H.cost,
  });
  return ledger.table(t("Materials", "Bahan baku"), headings, materialsOf(body), (material) => {
    const found = stock && material.spec && itemFor(stock, material.spec);
    const item = found?.price === undefined ? undefined : found;
    const [per = "", extent, kg, bought] = [1, 2, 3, 7].map(ledger.at);
    const length = typeof item?.per === "number" ? item.per : USUAL_LENGTH;
    ledger.put(0, material.name[language], STYLES.label);
    ledger.put(1, item?.per ?? (material.spec?.kind === "section" ? USUAL_LENGTH : "kg"), STYLES.input);
    [material.extent, material.kg].forEach((amount, i) =>
      ledger.put(2 + i, Math.ceil(1000 * amount - 1e-6) / 1000, figures("0.000")),
    );
    // Only for the length that it opens on is it known how the pieces fit into whole lengths.
    const other = isPlate(material)
      ? `IF(OR(${per}="m²", ${per}="m2"), ${extent}, NA())`
      : `IF(${per}="m", ${extent}, IF(${per}=${length}, ${lengthsFor(material, length)}, ROUNDUP(${extent}/${guarded(per, { kind: "number" })}, 0)))`;
    ledger.worked(7, `IF(${per}="kg", ${kg}, ${other})`, figures("0.0##"));
    ledger.worked(SUM, `${bought}*${ledger.price(item?.price ?? null)}`);
  });
}

function writeWork(ledger: CostLedger, jobs: readonly Job[]): LedgerTable {
  const { language } = ledger;
  const headings = heads({
    0: t("Piece", "Benda kerja"),
    1: t("Operation", "Proses"),
    2: H.number,
    3: t("v (m/min)", "v (m/menit)"),
    4: t("f (mm)", "f (mm)"),
    5: t("Passes", "Lintasan"),
    6: t("n (rpm)", "n (rpm)"),
    7: t("Cutting (min)", "Proses (menit)"),
    8: t("With setting up (min)", "Dengan persiapan (menit)"),
    [SUM]: H.cost,
  });
  return ledger.table(
    t("Operations", "Proses pengerjaan"),
    headings,
    jobs,
    ({ piece, what, count, setups, machine, cutting, minutes, metal }) => {
      ledger.put(0, piece[language], STYLES.label);
      ledger.put(1, what[language], STYLES.label);
      ledger.put(2, count, STYLES.value);
      let each = minutes;
      if (cutting) {
        const [speed, feed] = [ledger.given(3, cutting.speed), ledger.given(4, cutting.feed)];
        ledger.worked(5, cutting.passes, figures("0"));
        ledger.worked(6, `MIN(top_speed*1, SPINDLE_SPEED(MIN(10, ${speed}/60), ${cutting.diameter}))`, figures("0"));
        each = minutes
          .replace(/\bFEED\b/, feed)
          .replace(/\bSPEED\b/, `${ledger.at(6)}*1`)
          .replace(/\bPASSES\b/, `${ledger.at(5)}*1`);
      }
      ledger.worked(7, `${ledger.at(2)}*${each}`, figures("0.00"));
      ledger.worked(8, `${ledger.at(7)}+${setups ? `${setups}*${machine}_setup` : 0}`, figures("0.00"));
      ledger.worked(SUM, `${ledger.at(8)}*${machine}_rate/60`);
      if (metal) ledger.put(READ, formula(`${ledger.at(2)}*${metal}`));
    },
  );
}

function writeOthers(ledger: CostLedger, work: LedgerTable, welds: boolean): LedgerTable {
  const known = [
    ...(welds
      ? [
          [
            t("Electrodes, in kg", "Elektroda, dalam kg"),
            `SUM(${columnOf(work, READ)})/electrode_yield`,
            "electrode_price",
          ] as const,
        ]
      : []),
    [
      t("Bending, assembling and painting, in hours", "Menekuk, merakit dan mengecat, dalam jam"),
      "assembly_hours*1",
      "assembly_rate",
    ] as const,
  ];
  const headings = heads({ 0: t("Item", "Uraian"), 2: H.number, [PRICE]: H.price, [SUM]: H.cost });
  const lines = [...known, ...Array<undefined>(OWN_LINES).fill(undefined)];
  return ledger.table(
    t("Other costs, and your own lines", "Biaya lain, dan baris Anda sendiri"),
    headings,
    lines,
    (line) => {
      const [name, number, price] = [0, 2, PRICE].map(ledger.at);
      ledger.put(0, line?.[0][ledger.language] ?? null, line ? STYLES.label : STYLES.field, 2);
      if (!line)
        return ledger.worked(
          SUM,
          `IF(${name}&${number}&${price}="", "", ${ledger.given(2, null)}*${ledger.price(null)})`,
        );
      ledger.worked(2, line[1], figures("0.0##"));
      ledger.worked(PRICE, `${line[2]}*1`);
      ledger.worked(SUM, `${number}*${price}`);
    },
  );
}

function writeSummary(ledger: CostLedger, tables: readonly LedgerTable[]): void {
  const { language, missing } = ledger;
  const first = ledger.row + 3;
  const [sumAt, direct] = [(line: number) => `J${first + line + 1}`, tables.length];
  const lines: readonly (LedgerTable | readonly [name: string, label: Text, text: string])[] = [
    ...tables,
    ["direct_cost", t("Direct cost", "Biaya langsung"), tables.map((_, i) => sumAt(i)).join("+")],
    ["overhead_cost", t("Overhead", "Biaya tak langsung"), `${sumAt(direct)}*overhead_share`],
    ["making_cost", COST_TITLE, `${sumAt(direct)}+${sumAt(direct + 1)}`],
    ["making_profit", t("Profit", "Laba"), `${sumAt(direct + 2)}*profit_share`],
    ["selling_price", t("Selling price", "Harga jual"), `${sumAt(direct + 2)}+${sumAt(direct + 3)}`],
  ];
  const headings = heads({
    0: t("Item", "Uraian"),
    7: t("Lines missing", "Baris belum ada"),
    [PRICE]: t("Known so far", "Yang sudah diketahui"),
    [SUM]: H.cost,
  });
  ledger.table(t("Cost and selling price", "Biaya dan harga jual"), headings, lines, (line) => {
    if ("title" in line) {
      ledger.put(0, line.title[language], STYLES.label, 7);
      ledger.put(7, formula(`COUNTIF(${columnOf(line, SUM)}, ${missing})`), STYLES.value);
      ledger.put(PRICE, formula(`SUM(${columnOf(line, SUM)})`), MONEY);
      return ledger.put(SUM, formula(`IF(${ledger.at(7)}>0, ${missing}, ${ledger.at(PRICE)})`), MONEY);
    }
    ledger.put(0, line[1][language], STYLES.check, SUM);
    ledger.worked(SUM, line[2], styled(STYLES.check, { align: "right", numberFormat: NUMBER_FORMATS.money }));
    ledger.named(line[0], SUM);
  });
}

export function costSheet(request: CostRequest): CostSheet {
  const { worksheet, body, language, rates = {} } = request;
  const [ledger, jobs, warning] = [
    new CostLedger(language, WIDTHS, STEPS + 5 - WIDTHS.length),
    jobsOf(body),
    warningOf(worksheet),
  ];
  const asked = RATES.filter(({ of }) => !of || jobs.some(({ machine }) => machine === of));
  ledger.line(`${COST_TITLE[language]}: ${worksheet.title[language]}`, STYLES.title);
  if (warning) ledger.line(warning[language], styled(STYLES.check, VERDICT_COLORS.unsafe));
  ledger.line(LEGEND[language], STYLES.remark);
  writeRates(ledger, asked, rates);
  const tables = [writeBought(ledger, request), writeMaterials(ledger, request)];
  const work = writeWork(ledger, jobs);
  writeSummary(ledger, [
    ...tables,
    work,
    writeOthers(
      ledger,
      work,
      jobs.some(({ metal }) => metal),
    ),
  ]);
  ledger.line(COST_LIMITS[language], STYLES.remark);
  const highlights = [
    { area: area(0, 2, ledger.row, WIDTHS.length - 2), text: MISSING[language], ...VERDICT_COLORS.advice },
  ];
  return { plan: { ...ledger.plan(COST_TITLE[language]), highlights }, tables: ledger.tables, asked };
}
