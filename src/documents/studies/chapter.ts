// The chapter of a study: its data, its equations worked, its tables and charts, and what it found.
import { namesIn, substitute, type Expression } from "../../expressions/expression";
import { parse, parseEquation } from "../../expressions/parse";
import { toLatex } from "../../expressions/render";
import { t, type Language } from "../../language";
import { withUnit } from "../../units/format";
import { KINDS } from "../../units/kinds";
import { moneyText } from "../../units/money";
import { ORIGIN_WORDS } from "../../worksheets/design/provenance";
import { casesOf, NONE } from "../../worksheets/model/formulas";
import type { Loads, Quantity as Row } from "../../worksheets/model/rows";
import { labelledRows } from "../../worksheets/model/section";
import type { Study, StudyChart, StudyTopic } from "../../worksheets/model/study";
import { shownIn, unitFor } from "../../worksheets/model/unit-systems";
import { numberText, shortNumber } from "../../worksheets/results/as-text";
import { asMathematics, inSymbols } from "../../worksheets/results/equations";
import { evaluator, findingsOf, plotOf } from "../../worksheets/results/study";
import { quantitiesOf, stepsOf, type Worksheet } from "../../worksheets/results/worksheet";
import { tabled } from "../chapter/closing";
import { FIGURE_WIDTH, type ChapterContext } from "../chapter/context";
import { inSentence, unitText } from "../chapter/words";
import { counter, headed, said, type Block, type Document } from "../writing/document";
import { plotDrawing } from "./plot";

const MISSING = t("missing", "belum ada");
const BLANK_LINES = 10;

const rowNamed = ({ template }: Worksheet, name: string) =>
  template && labelledRows(template).find((row): row is Row => row.name === name && row.role !== "check");

/** A row's figure in the sheet's unit, or in `unit`. Nothing where it has none. */
function figureOf(row: Row, { worksheet, language }: ChapterContext, unit?: string): string | undefined {
  const value = worksheet.value(row.name);
  if (typeof value !== "number") return undefined;
  if (row.digits === "money") return moneyText(value, language);
  if (unit === undefined && (row.kind === "fraction" || row.name === "return_rate"))
    return `${shortNumber(100 * value, language)}%`;
  const shown = unit ?? unitFor(worksheet.template ?? {}, worksheet.units, row.kind, row.units);
  const figure = shownIn(value, row.kind, shown);
  const digits = Math.abs(figure) >= 10_000 ? moneyText(Math.round(figure), language) : numberText(figure, language);
  return withUnit(digits, unitText(shown || (row.fixedUnit ?? ""), language));
}

function workedBlocks(row: Row, explained: Set<string>, context: ChapterContext): Block[] {
  const { worksheet, language, next } = context;
  const [work, result] = [evaluator(worksheet), figureOf(row, context)];
  const [, formula] =
    (row.role === "result" && casesOf(row.formula).find(([when]) => !when || work(when) === true)) || [];
  const step = quantitiesOf(worksheet).find(({ name }) => name === row.name);
  if (result === undefined) return [];
  if (!formula || formula.includes(NONE) || step?.role === "input" || step?.edit)
    return said(
      t(`${row.label.en}: ${result}, as the author gave it.`, `${row.label.id}: ${result}, ditetapkan oleh penulis.`)[
        language
      ],
    );
  const node = asMathematics(parse(formula));
  const symbol: Expression = { type: "name", name: row.symbol };
  const text = (value = ""): Expression => ({ type: "text", value });
  const unitOf = ({ kind }: Row) => (kind === "text" ? "" : KINDS[kind].unit);
  const filled = substitute(node, (name) => {
    const other = rowNamed(worksheet, name);
    const figure = other && figureOf(other, context, unitOf(other));
    return text(figure?.startsWith("−") ? `(${figure})` : figure);
  });
  const fresh = [...new Set([row.name, ...namesIn(node)])].filter(
    (name) => !explained.has(name) && explained.add(name),
  );
  const terms = fresh
    .flatMap((name) => rowNamed(worksheet, name) ?? [])
    .map((each) => ({ symbol: each.symbol, text: inSentence(each.label[language]) }));
  const number = next("equation");
  return [
    {
      type: "lead",
      parts: [`${row.label[language]}, ${t("by Equation", "menurut Persamaan")[language]} `, number, ":"],
    },
    {
      type: "equation",
      number,
      lines: [toLatex([symbol, inSymbols(node, (name) => rowNamed(worksheet, name)?.symbol)], language)],
    },
    { type: "lead", parts: [t("where:", "Dimana:")[language]] },
    { type: "terms", terms },
    { type: "lead", parts: [t("so that:", "Sehingga:")[language]] },
    { type: "equation", lines: [filled, text(result)].map((side) => toLatex([symbol, side], language)) },
  ];
}

function statedBlocks({ equations = [], symbols = {} }: StudyTopic, { language, next }: ChapterContext): Block[] {
  const blocks = equations.flatMap(parseEquation).map(({ symbol, formula }): Block => ({
    type: "equation",
    number: next("equation"),
    lines: [toLatex([{ type: "name", name: symbol }, formula], language)],
  }));
  const terms = Object.entries(symbols).map(([symbol, words]) => ({ symbol, text: words[language] }));
  return blocks.length > 0 ? [...blocks, { type: "terms", terms }] : [];
}

/** Only the columns that were used. With no readings at all, it is a blank form. */
function runBlocks(first: string, context: ChapterContext): Block[] {
  const { worksheet, language } = context;
  const declared = worksheet.template?.sections
    .flatMap(({ rows }) => rows)
    .find((row): row is Loads => row.role === "loads" && row.lines[0]?.name === first);
  const tables = stepsOf(worksheet).filter((step) => step.role === "loads");
  const table = tables.find(({ runs }) => runs === declared?.runs);
  if (!declared?.runs || !table) return [];
  const { title, headings } = declared.runs;
  const isForm = tables.every(({ rows }) => rows.length === 0) && declared.lines[0]?.cells[0]?.role === "input";
  const lines = isForm ? declared.lines.slice(0, BLANK_LINES).map(({ label }) => ({ label, values: [] })) : table.rows;
  const used = headings.flatMap((heading, i) =>
    isForm || lines.some(({ values }) => typeof values[i] === "number") ? { heading, i } : [],
  );
  const isShare = (i: number) => declared.lines[0]?.cells[i]?.kind === "fraction";
  const header = used.map(({ heading, i }) => {
    const own = declared.lines[0]?.cells[i]?.name.endsWith("_setting") && worksheet.value("setting_name");
    const unit = isShare(i) ? "%" : unitText(table.units[i] ?? "", language);
    return own && typeof own === "string" ? own : heading[language] + (unit && ` (${unit})`);
  });
  const rows = lines.map(({ label, values }) => [
    label[language],
    ...used.map(({ i }) => {
      const value = values[i];
      return typeof value === "number" ? numberText(isShare(i) ? 100 * value : value, language) : isForm ? "" : NONE;
    }),
  ]);
  const pointer = t(`% has the ${inSentence(title.en)}.`, `% memuat ${inSentence(title.id)}.`);
  return tabled({ header: [t("Run", "Pengujian")[language], ...header], rows }, title, pointer, context);
}

function figureBlocks({ figures = "", title }: StudyTopic, context: ChapterContext): Block[] {
  const { worksheet, language } = context;
  const rows = figures.split(" ").flatMap((name) => {
    const row = rowNamed(worksheet, name.replace("?", ""));
    const figure = row && figureOf(row, context);
    if (!row || (figure === undefined && name.endsWith("?"))) return [];
    const assumed =
      worksheet.provenance.get(row.name)?.origin === "assumed" ? ` (${ORIGIN_WORDS.assumed[language]})` : "";
    // A result that has no figure although its data are there is explained by the findings.
    return [
      [
        row.label[language],
        figure === undefined ? (row.role === "input" ? MISSING[language] : NONE) : figure + assumed,
      ],
    ];
  });
  const header = [t("Quantity", "Besaran")[language], t("Value", "Nilai")[language]];
  return tabled({ header, rows }, title, t("The figures are gathered in %.", "Nilainya dirangkum pada %."), context);
}

function chartBlocks(chart: StudyChart, { worksheet, language, next }: ChapterContext): Block[] {
  const plot = plotOf(chart, worksheet, language);
  if (!plot) return [];
  const number = next("figure");
  return [
    {
      type: "lead",
      parts: [
        number,
        t(` shows the ${inSentence(plot.title)}.`, ` memperlihatkan ${inSentence(plot.title)}.`)[language],
      ],
    },
    {
      type: "figure",
      caption: { number, text: plot.title },
      drawing: plotDrawing(plot, { language, width: FIGURE_WIDTH }),
      charts: [plot],
    },
  ];
}

export function studyChapter(study: Study, worksheet: Worksheet, language: Language, chapter: number): Document {
  const context: ChapterContext = { worksheet, language, parts: [], next: counter(), stated: new Map(), origins: [] };
  const explained = new Set<string>();
  const topics = study.topics.flatMap((topic) =>
    headed(2, topic.title[language], [
      ...said(topic.says[language]),
      ...(topic.worked ?? "").split(" ").flatMap((name) => {
        const row = rowNamed(worksheet, name);
        return row ? workedBlocks(row, explained, context) : [];
      }),
      ...statedBlocks(topic, context),
      ...(topic.tables ?? []).flatMap((first) => runBlocks(first, context)),
      ...figureBlocks(topic, context),
      ...(topic.charts ?? []).flatMap((chart) => chartBlocks(chart, context)),
    ]),
  );
  const assumed = quantitiesOf(worksheet)
    .filter(({ name, value }) => typeof value === "number" && worksheet.provenance.get(name)?.origin === "assumed")
    .map(({ label }) => inSentence(label[language]));
  const blocks: Block[] = [
    { type: "heading", level: 1, text: study.chapterTitle[language] },
    ...topics,
    ...headed(2, t("Conclusion and Limits", "Kesimpulan dan Batasan")[language], [
      ...said(...findingsOf(worksheet, language)),
      ...said(
        assumed.length > 0
          ? `${t("These figures are assumed", "Nilai berikut masih asumsi")[language]}: ${assumed.join("; ")}.`
          : "",
        `${t("This does not cover", "Analisis ini tidak mencakup")[language]} ${worksheet.template?.notCovered[language]}.`,
      ),
    ]),
  ];
  return { title: worksheet.title[language], language, chapter, blocks };
}
