import { toText } from "../expressions/render";
import { t, type Language } from "../language";
import type { Template, Worksheet } from "../worksheets";
import { LOAD_HEADINGS, VERDICTS } from "../worksheets/format";
import { comparison, partText, tally, valueText } from "../worksheets/wording";
import type { Step } from "../worksheets/worksheet";

/** Pads every column but the last. A row of one cell is a heading, and sets no width. */
function aligned(rows: readonly (readonly string[])[]): string {
  const width = (column: number) =>
    Math.max(...rows.map((row) => (row.length > column + 1 ? (row[column]?.length ?? 0) : 0)));
  return rows
    .map((row) =>
      row
        .map((cell, column) => (column < row.length - 1 ? cell.padEnd(width(column)) : cell))
        .join("  ")
        .trimEnd(),
    )
    .join("\n");
}

export const sheetList = (sheets: readonly Template[], language: Language): string =>
  aligned(sheets.map(({ name, title, summary }) => [name, title[language], summary[language]]));

function stepRows(step: Step, settable: ReadonlySet<string>, language: Language): string[][] {
  if (step.role === "check")
    return [
      [`  ${step.label[language]}`, "", `${comparison(step, language)}  ${VERDICTS[step.verdict][language]}`.trim()],
    ];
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
      valueText(step.value, step.unit, language),
      settable.has(step.name) ? `[${step.name}]` : "",
    ],
  ];
}

export function sheetText(worksheet: Worksheet, settable: ReadonlySet<string>, language: Language): string {
  const { title, fields, remarks, parts, sections } = worksheet;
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
  const summary = parts.map(({ label, value }) => [`  ${label[language]}`, partText(value, language)]);
  return [
    ...head,
    aligned(body),
    "",
    t("Summary", "Ringkasan")[language],
    ...(summary.length > 0 ? [aligned(summary)] : []),
    tally(worksheet, language),
  ].join("\n");
}
