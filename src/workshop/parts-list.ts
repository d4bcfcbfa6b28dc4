// The parts list and the cut list, to take to the shop and the saw.
import { blankText } from "../body/blank-text";
import type { Body } from "../body/model";
import { t, type Language, type Text } from "../language";
import type { SheetPlan } from "../spreadsheet/plan";
import { moneyText } from "../units/money";
import { NUMBER_FORMATS, styled, STYLES, VERDICT_COLORS } from "../worksheets/layout/styles";
import { numberText, partText, SHOP_TITLE } from "../worksheets/results/as-text";
import { totalOf } from "../worksheets/results/total";
import { overallVerdict, type Worksheet } from "../worksheets/results/worksheet";
import { Ledger } from "./ledger";
import { isPlate, materialsOf } from "./materials";

export const warningOf = (worksheet: Worksheet): Text | undefined =>
  overallVerdict(worksheet) === "safe"
    ? undefined
    : t(
        "This design has a check that fails or was not made. Mend that before you buy or cut anything.",
        "Ada pemeriksaan rancangan ini yang gagal atau belum dilakukan. Perbaiki dahulu sebelum membeli atau memotong.",
      );

export interface PartsTable {
  readonly title: Text;
  readonly headings: readonly Text[];
  /** Each has a part's name, its sizes, how many, and then a mass and a price or a material's amount. */
  readonly rows: readonly (readonly (string | number | null)[])[];
}

export interface PartsLists {
  readonly title: string;
  readonly warning?: string;
  readonly tables: readonly PartsTable[];
}

const rounded = (figure: number, decimals: number) => Number(figure.toFixed(decimals));

export function partsLists(worksheet: Worksheet, body: Pick<Body, "parts">, language: Language): PartsLists {
  const [number, kg] = [t("Number", "Jumlah"), t("Mass (kg)", "Massa (kg)")];
  const parts = body.parts.map((part) => ({ ...part, price: worksheet.shop.find(({ id }) => id === part.id)?.price }));
  // What is made is priced by the cost of making.
  const total = totalOf(parts.filter(({ bought, price }) => bought || price !== undefined));
  const listed: PartsTable = {
    title: SHOP_TITLE,
    headings: [
      t("Part", "Komponen"),
      t("Material and sizes", "Bahan dan ukuran"),
      number,
      kg,
      t("Price each", "Harga satuan"),
    ],
    rows: [
      ...parts.map((part) => [
        `${part.number} ${partText(part.name, language)}`,
        [part.bought ? "" : t("made", "dibuat")[language], part.material, partText(part.sizes, language)]
          .filter(Boolean)
          .join("; "),
        part.count,
        part.mass && rounded(part.mass, 2),
        part.price ?? null,
      ]),
      ...(total.sum === undefined
        ? []
        : [
            [
              total.label[language],
              t("Without the work of making", "Tanpa ongkos pembuatan")[language],
              null,
              null,
              total.sum,
            ],
          ]),
    ],
  };
  const cuts: PartsTable = {
    title: t("Cut list", "Daftar potong"),
    headings: [t("Stock, and each piece", "Bahan, dan tiap potongan"), t("Cut size", "Ukuran potong"), number, kg],
    rows: materialsOf(body).flatMap((material) => [
      [
        material.name[language],
        `${numberText(Math.ceil(100 * material.extent) / 100, language)} ${isPlate(material) ? "m²" : "m"} ${t("in all", "seluruhnya")[language]}`,
        null,
        rounded(material.kg, 2),
      ],
      ...material.pieces.map(({ part, name, blank, count }) => [
        `${part} ${name[language]}`,
        blankText(blank, language),
        count,
        null,
      ]),
    ]),
  };
  const project = worksheet.fields[0]?.value;
  return {
    title: typeof project === "string" && project ? project : worksheet.title[language],
    warning: warningOf(worksheet)?.[language],
    tables: [listed, cuts],
  };
}

const PRICE_COLUMN = 4;
export const cellText = (cell: string | number | null, column: number, language: Language): string =>
  typeof cell === "number" ? (column === PRICE_COLUMN ? moneyText : numberText)(cell, language) : (cell ?? "");

export function partsPlan({ title, warning, tables }: PartsLists, language: Language): SheetPlan {
  const ledger = new Ledger(language, [250, 280, 64, 76, 110]);
  ledger.line(title, STYLES.title);
  if (warning) ledger.line(warning, styled(STYLES.check, VERDICT_COLORS.unsafe));
  for (const table of tables)
    ledger.table(table.title, table.headings, table.rows, (cells) => {
      const look = cells[2] === null ? STYLES.check : STYLES.label;
      ledger.widths.forEach((_, i) =>
        ledger.put(
          i,
          cells[i] ?? null,
          i === PRICE_COLUMN ? styled(look, { numberFormat: NUMBER_FORMATS.money }) : look,
        ),
      );
    });
  return ledger.plan(SHOP_TITLE[language]);
}

/** For a chat, where columns do not line up. */
export function partsText({ title, warning, tables }: PartsLists, language: Language): string {
  const line = ([name, sizes, count, , price]: PartsTable["rows"][number]) =>
    (count === null ? `${name}` : `- ${name}`) +
    (sizes ? ` (${sizes})` : "") +
    (count === null ? "" : `: ${count} ${t("off", "buah")[language]}`) +
    (typeof price === "number" ? `${count === null ? ":" : " @"} ${moneyText(price, language)}` : "");
  return [
    title,
    ...(warning ? [warning] : []),
    ...tables.flatMap((table) => ["", table.title[language].toUpperCase(), ...table.rows.map(line)]),
  ].join("\n");
}
