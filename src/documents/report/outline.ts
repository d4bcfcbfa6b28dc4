// What a report says, in order.
import { splitSymbol } from "../../expressions/typeset";
import { t, type Language } from "../../language";
import { describeRow } from "../../tables/display";
import type { LoadedShaft, Worksheet } from "../../worksheets";
import { ORIGIN_WORDS } from "../../worksheets/design/provenance";
import { APPENDIX, tablesUsed, USED_MARK } from "../../worksheets/layout/appendix";
import { VERDICTS } from "../../worksheets/model/verdicts";
import {
  checksToFix,
  comparison,
  numberText,
  ORIGINS,
  partText,
  placedLabel,
  quantityText,
  SHOP_TITLE,
  valueText,
} from "../../worksheets/results/as-text";
import { tally } from "../../worksheets/results/tally";
import { diagramHeadings } from "../../worksheets/results/diagram-words";
import { originsOf, type Edit, type Quantity, type WorksheetRow } from "../../worksheets/results/worksheet";
import { diagramsOf, diagramTable } from "../drawings/diagrams";
import { driveDrawing } from "../drawings/drive";
import { freeBodyDrawing } from "../drawings/free-body";
import { shaftPartDrawing } from "../drawings/shaft-part";
import type { Drawing } from "../drawings/shapes";
import { linesOf } from "../equation-lines";
import { loadHeadings, shopList, stationList } from "../lists";
import { headed, listed, note, plain, said, type Block, type Document, type TableBlock } from "../writing/document";
import { equation } from "./equation";

const DRAWING_WIDTH = 640;
const pairs = (rows: TableBlock["rows"]): Block[] => (rows.length > 0 ? [{ type: "table", look: "pairs", rows }] : []);
const withEdit = (label: string, edit: Edit | undefined, language: Language) =>
  edit ? `${label} (${ORIGINS[edit][language]})` : label;
const drawn = (drawing: Drawing | undefined): Block[] => (drawing ? [{ type: "figure", drawing }] : []);

function quantityRow(
  step: Quantity,
  { translate, provenance }: Worksheet,
  language: Language,
): TableBlock["rows"][number] {
  const { letter, subscript } = splitSymbol(step.symbol);
  const value = typeof step.value === "string" ? translate(step.value, language) : quantityText(step, language);
  const sources = step.lines.length > 0 ? [] : step.rows.map((row) => describeRow(row, language));
  const remark =
    step.fault?.[language] ??
    step.formula ??
    (step.role === "input" ? ORIGIN_WORDS[provenance.get(step.name)?.origin ?? "given"][language] : sources.join("; "));
  return {
    cells: [
      { text: withEdit(step.label[language], step.edit, language) },
      { text: letter, subscript },
      { text: value },
      { text: remark },
    ],
  };
}

function stepBlocks(step: WorksheetRow, worksheet: Worksheet, language: Language): Block[] {
  if (step.role === "loads") {
    if (step.runs && step.rows.length === 0) return [];
    const header = loadHeadings(step, language);
    const rows = step.rows.map(({ label, values, edit }) =>
      plain(withEdit(label[language], edit, language), ...values.map((value) => valueText(value, "", language))),
    );
    return [{ type: "table", look: "figures", header, rows }];
  }
  if (step.role === "check") {
    const cells = [
      ...plain(withEdit(step.label[language], step.edit, language), "", comparison(step, language)).cells,
      { text: VERDICTS[step.verdict][language], verdict: step.verdict },
    ];
    return [{ type: "table", look: "steps", rows: [{ cells, marked: true }] }];
  }
  return [
    { type: "table", look: "steps", rows: [quantityRow(step, worksheet, language)] },
    ...linesOf(step).flatMap((line) => equation(line, language)),
  ];
}

/** Rows that follow one another share a table. */
function joined(blocks: readonly Block[]): Block[] {
  const all: Block[] = [];
  for (const block of blocks) {
    const last = all.at(-1);
    if (block.type === "table" && last?.type === "table" && block.look === "steps" && last.look === "steps")
      last.rows.push(...block.rows);
    else all.push(block);
  }
  return all;
}

function shaftBlocks(worksheet: Worksheet, shaft: LoadedShaft, language: Language): Block[] {
  const frame = { language, width: DRAWING_WIDTH };
  return [
    { type: "heading", level: 2, text: shaft.title[language] },
    ...drawn(shaftPartDrawing(worksheet, shaft, frame)),
    ...drawn(freeBodyDrawing(shaft, frame, "loads")),
    { type: "figure", drawing: freeBodyDrawing(shaft, frame, "diagrams"), charts: diagramsOf(shaft, language) },
    {
      type: "table",
      look: "figures",
      header: diagramHeadings(shaft.units, language),
      rows: diagramTable(shaft).map((row) => plain(...row.map((value) => numberText(value, language)))),
    },
  ];
}

function appendixBlocks(worksheet: Worksheet, language: Language): Block[] {
  const tables = tablesUsed(worksheet, language, 10, 2).flatMap(({ title, note: origin, header, rows }): Block[] => [
    { type: "heading", level: 3, text: title },
    note(origin),
    {
      type: "table",
      look: "figures",
      header,
      rows: rows.map(({ cells, used }) => ({
        ...plain(...cells.map((cell, i) => (used && i === 0 ? `${USED_MARK} ` : "") + valueText(cell, "", language))),
        marked: used,
      })),
    },
  ]);
  const origins = originsOf(worksheet).flatMap((origin) => said(origin[language]));
  return [
    ...headed(2, APPENDIX[language], tables),
    ...headed(2, t("Origins of the methods", "Sumber metode")[language], origins),
  ];
}

function toFixBlocks(worksheet: Worksheet, language: Language): Block[] {
  const header = [
    t("Check", "Pemeriksaan"),
    t("Figures", "Angka"),
    t("Verdict", "Hasil"),
    t("What to do", "Yang harus dilakukan"),
  ];
  const rows = checksToFix(worksheet).map((check) => ({
    cells: [
      ...plain(placedLabel(check, language), comparison(check, language)).cells,
      { text: VERDICTS[check.verdict][language], verdict: check.verdict },
      { text: check.remedy?.[language] ?? "" },
    ],
  }));
  return rows.length > 0
    ? [{ type: "table", look: "figures", header: header.map((words) => words[language]), rows }]
    : [];
}

export const fieldBlocks = ({ fields }: Worksheet, language: Language): Block[] =>
  pairs(
    fields
      .filter(({ value }) => value !== null && value !== "")
      .map(({ label, value }) => plain(label[language], valueText(value, "", language))),
  );

export function reportOf(worksheet: Worksheet, language: Language): Document {
  const { title, remarks, parts, sections, shafts, template } = worksheet;
  const notCovered = template
    ? [`${t("Not covered", "Tidak dicakup")[language]}: ${template.notCovered[language]}.`]
    : [];
  const blocks: Block[] = [
    { type: "heading", level: 1, text: title[language] },
    ...fieldBlocks(worksheet, language),
    ...remarks.map((remark) => note(remark[language])),
    { type: "heading", level: 2, text: t("Summary", "Ringkasan")[language] },
    ...said(tally(worksheet, language)),
    ...toFixBlocks(worksheet, language),
    ...pairs(parts.map(({ label, value }) => plain(label[language], partText(value, language)))),
    ...said(...notCovered),
    ...headed(2, t("The drive", "Susunan transmisi")[language], [
      ...drawn(driveDrawing(worksheet, { language, width: DRAWING_WIDTH })),
      ...listed(stationList(worksheet, language)),
    ]),
    ...headed(2, SHOP_TITLE[language], listed(shopList(worksheet, language))),
    ...sections.flatMap((section) =>
      headed(
        2,
        section.title[language],
        joined(section.steps.flatMap((step) => stepBlocks(step, worksheet, language))),
      ),
    ),
    ...shafts.flatMap((shaft) => shaftBlocks(worksheet, shaft, language)),
    ...appendixBlocks(worksheet, language),
  ];
  return { title: title[language], language, blocks };
}
