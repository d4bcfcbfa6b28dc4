import { toText } from "../../expressions/render";
import { t, type Language } from "../../language";
import { missText, type SizedDesign } from "../../sizing";
import type { Template, Worksheet } from "../../worksheets";
import { settableRows } from "../../worksheets/design/design";
import { MARKS, type Marking } from "../../worksheets/design/marking";
import { unreadableText } from "../../worksheets/design/unreadable";
import { LOAD_HEADINGS } from "../../worksheets/elements/shaft/load-table";
import { LOADS } from "../../worksheets/loads";
import { NONE } from "../../worksheets/model/formulas";
import { VERDICTS } from "../../worksheets/model/verdicts";
import {
  checksToFix,
  comparison,
  partText,
  placedLabel,
  quantityText,
  SHOP_TITLE,
  valueText,
} from "../../worksheets/results/as-text";
import { tally } from "../../worksheets/results/tally";
import { ASSUMED_TITLE, assumptionsOf } from "../../worksheets/results/data";
import { checksOf, quantitiesOf, type WorksheetRow } from "../../worksheets/results/worksheet";
import { moneyText } from "../../units/money";
import { totalOf } from "../../worksheets/results/total";
import { stockText, type Stocked } from "../../workshop/stock/sizing";
import { STAGES } from "../../worksheets/stages";

/** Pads every column but the last. A row of one cell is a heading, and sets no width. */
function aligned(rows: readonly (readonly string[])[]): string {
  const widths: number[] = [];
  for (const row of rows)
    row.slice(0, -1).forEach(({ length }, column) => (widths[column] = Math.max(widths[column] ?? 0, length)));
  return rows
    .map((row) =>
      row
        .map((cell, column) => (column < row.length - 1 ? cell.padEnd(widths[column] ?? 0) : cell))
        .join("  ")
        .trimEnd(),
    )
    .join("\n");
}

const ANY_TRAIN = t(
  `Any train is a sheet: one to four of ${STAGES.join(", ")}, then one of ${LOADS.join(", ")}, as in belt-reducer-mixer.\nauto-mixer --size chooses the train too.`,
  `Tiap transmisi adalah lembar: satu sampai empat dari ${STAGES.join(", ")}, lalu satu dari ${LOADS.join(", ")}, misalnya belt-reducer-mixer.\nauto-mixer --size sekaligus memilih transmisinya.`,
);

export const sheetList = (sheets: readonly Template[], language: Language): string =>
  `${aligned(sheets.map(({ name, title, summary }) => [name, title[language], summary[language]]))}\n\n${ANY_TRAIN[language]}`;

function stepRows(step: WorksheetRow, settable: ReadonlySet<string>, language: Language): string[][] {
  if (step.role === "check")
    return [
      [`  ${step.label[language]}`, "", `${comparison(step, language)}  ${VERDICTS[step.verdict][language]}`.trim()],
    ];
  if (step.role === "loads" && step.runs)
    return step.rows.map(({ label, values }) => [
      `  ${label[language]}`,
      "",
      values
        .flatMap((value, i) =>
          value === null || value === NONE
            ? []
            : `${step.runs?.headings[i]?.[language]} ${valueText(value, step.units[i] ?? "", language)}`,
        )
        .join("; "),
    ]);
  if (step.role === "loads")
    return step.rows.flatMap(({ name, label, values }) =>
      Object.entries(LOAD_HEADINGS).flatMap(([column, words], i) => {
        const [value, id] = [valueText(values[i] ?? null, step.units[i] ?? "", language), `${name}_${column}`];
        return value
          ? [
              [
                `  ${label[language] || name}: ${words[language].toLowerCase()}`,
                "",
                value,
                settable.has(id) ? `[${id}]` : "",
              ],
            ]
          : [];
      }),
    );
  const symbol = step.symbol && toText([{ type: "name", name: step.symbol }]);
  return [
    [
      `  ${step.label[language]}`,
      symbol,
      quantityText(step, language),
      settable.has(step.name) ? `[${step.name}]` : "",
    ],
  ];
}

const under = (heading: string, rows: readonly (readonly string[])[]): string[] =>
  rows.length > 0 ? ["", heading, aligned(rows)] : [];

function summaryText(worksheet: Worksheet, language: Language): string[] {
  const { parts, shop } = worksheet;
  const total = totalOf(shop);
  const unsound = checksToFix(worksheet).map((check) => [
    `  ${VERDICTS[check.verdict][language]}`,
    `${placedLabel(check, language)}. ${check.remedy?.[language] ?? ""}`,
  ]);
  return [
    ...under(SHOP_TITLE[language], [
      ...shop.map(({ count, name, sizes, price }) => [
        `  ${count}`,
        partText(name, language),
        partText(sizes, language),
        price === undefined ? "" : moneyText(price, language),
      ]),
      ...(total.sum === undefined ? [] : [[`  ${total.label[language]} ${moneyText(total.sum, language)}`]]),
    ]),
    ...under(
      ASSUMED_TITLE[language],
      assumptionsOf(worksheet).map(({ row, label, text }) => [
        `  ${label[language]}`,
        text[language],
        `[${row.name}]`,
        (row.guessed && row.note?.[language]) || "",
      ]),
    ),
    "",
    t("Summary", "Ringkasan")[language],
    ...[unsound, parts.map(({ label, value }) => [`  ${label[language]}`, partText(value, language)])]
      .filter((rows) => rows.length > 0)
      .map(aligned),
    tally(worksheet, language),
  ];
}

/** A study opens empty, so its inputs would otherwise not be named. Of the runs, the first stands for all. */
function emptyInputs({ template, value }: Worksheet, language: Language): string[] {
  const rows = [...(template ? settableRows(template).values() : [])].filter(
    ({ name }) => (value(name) === "" || value(name) === NONE) && !/^run(?!1_)\d/.test(name),
  );
  return under(
    t("Not given", "Belum diisi")[language],
    rows.map(({ label, name }) => [`  ${label[language]}`, `[${name}]`]),
  );
}

export function sheetText(worksheet: Worksheet, settable: ReadonlySet<string>, language: Language): string {
  const { title, fields, remarks, sections } = worksheet;
  const head = [
    title[language],
    ...fields
      .filter(({ value }) => value)
      .map(({ label, value }) => `${label[language]}: ${valueText(value, "", language)}`),
    ...remarks.map((remark) => remark[language]),
    t("A [name] is what --set changes.", "[nama] dapat diubah dengan --set.")[language],
  ];
  const body = sections.flatMap((section) => [
    [""],
    [section.title[language]],
    ...section.steps.flatMap((step) => stepRows(step, settable, language)),
  ]);
  return [
    ...head,
    ...worksheet.unreadable.map((input) => unreadableText(input, language)),
    aligned(body),
    ...(worksheet.template?.study ? emptyInputs(worksheet, language) : []),
    ...summaryText(worksheet, language),
  ].join("\n");
}

/** Why each part is no smaller, or why nothing fits. */
export function sizingText(worksheet: Worksheet, sized: SizedDesign, language: Language): string {
  const { governedBy, miss } = sized;
  const rows = new Map(quantitiesOf(worksheet).map((row) => [row.name, row]));
  const checkLabel = (name: string) => {
    const check = checksOf(worksheet).find((each) => each.name === name);
    return check ? placedLabel(check, language) : name;
  };
  if (miss) return `\n${missText(worksheet, sized)?.[language]} [${miss.causes.join(", ")}]`;
  const governed = Object.entries(governedBy).flatMap(([name, check]) => {
    const row = rows.get(name);
    return row ? [[`  ${name}`, valueText(row.value, row.unit, language), checkLabel(check)]] : [];
  });
  return under(t("What governs each part", "Penentu tiap komponen")[language], governed).join("\n");
}

/** One of several trains for a duty. */
export const choiceText = (worksheet: Worksheet, sized: Stocked, language: Language): string =>
  [
    `\n== ${sized.design.sheet}: ${worksheet.title[language]}`,
    ...[sized.reason, stockText(sized)].flatMap((words) => words?.[language] ?? []),
    ...summaryText({ ...worksheet, provenance: new Map() }, language),
  ].join("\n");

export function marksText(worksheet: Worksheet, { figures, changed }: Marking, language: Language): string {
  const rows = new Map(quantitiesOf(worksheet).map((row) => [row.name, row]));
  const marked = figures.flatMap(({ name, typed, mark, cause, ...labelled }) => {
    const row = rows.get(name);
    const right = row ? valueText(row.value, row.unit, language) : "";
    const working = mark === "wrong" ? (row?.lines ?? []).map((line) => [`      ${toText(line, language)}`]) : [];
    return [
      [`  ${placedLabel(labelled, language)}`, typed, right, MARKS[mark][language], cause?.[language] ?? ""],
      ...working,
    ];
  });
  const turned = changed.map(({ byHand, right, ...labelled }) => [
    `  ${placedLabel(labelled, language)}`,
    t(
      `${VERDICTS[byHand].en} by hand; rightly ${VERDICTS[right].en}`,
      `menurut hitungan tangan ${VERDICTS[byHand].id}; seharusnya ${VERDICTS[right].id}`,
    )[language],
  ]);
  return [
    ...under(t("Hand figures, and the sheet's", "Angka hitungan tangan, dan angka lembar")[language], marked),
    ...under(t("Verdicts that the slips changed", "Putusan yang berubah karena kesalahan")[language], turned),
  ].join("\n");
}
