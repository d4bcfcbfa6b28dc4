// What a report says, before it is a web page or a Word document.
import { splitSymbol } from "../../expressions/typeset";
import { t, type Language } from "../../language";
import { describeRow } from "../../tables/display";
import type { Shaft, Worksheet } from "../../worksheets";
import { APPENDIX, tablesUsed, USED_MARK } from "../../worksheets/layout/appendix";
import { diagramHeadings } from "../../worksheets/results/diagram-words";
import { VERDICTS } from "../../worksheets/model/verdicts";
import {
  comparison,
  numberText,
  ORIGINS,
  partText,
  placedLabel,
  SHOP_TITLE,
  tally,
  toMend,
  valueText,
} from "../../worksheets/results/as-text";
import { originsOf, type Edit, type Quantity, type Step } from "../../worksheets/results/worksheet";
import { diagramTable } from "../drawings/diagrams";
import { driveDrawing } from "../drawings/drive";
import { freeBodyDrawing } from "../drawings/free-body";
import type { Drawing } from "../drawings/shapes";
import { shaftPartDrawing } from "../drawings/shaft-part";
import { loadHeadings, shopList, stationList } from "../lists";
import { linesOf } from "../working";
import { DRAWING_WIDTH, equation, listed, pairs, plain, under, type Block, type TableBlock } from "./blocks";

const withEdit = (label: string, edit: Edit | undefined, language: Language) =>
  edit ? `${label} (${ORIGINS[edit][language]})` : label;
const drawn = (drawing: Drawing | undefined): Block[] => (drawing ? [{ type: "drawing", drawing }] : []);

function quantityRow(step: Quantity, { translate }: Worksheet, language: Language): TableBlock["rows"][number] {
  const { letter, subscript } = splitSymbol(step.symbol);
  const value =
    typeof step.value === "string" ? translate(step.value, language) : valueText(step.value, step.unit, language);
  const sources = step.lines.length > 0 ? [] : step.rows.map((row) => describeRow(row, language));
  const remark =
    step.fault?.[language] ??
    step.formula ??
    (step.role === "input" ? t("given", "diketahui")[language] : sources.join("; "));
  return {
    cells: [
      { text: withEdit(step.label[language], step.edit, language) },
      { text: letter, subscript },
      { text: value },
      { text: remark },
    ],
  };
}

function stepBlocks(step: Step, worksheet: Worksheet, language: Language): Block[] {
  if (step.role === "loads") {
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

function shaftBlocks(worksheet: Worksheet, shaft: Shaft, language: Language): Block[] {
  const frame = { language, width: DRAWING_WIDTH };
  return [
    { type: "heading", text: shaft.title[language] },
    ...drawn(shaftPartDrawing(worksheet, shaft, frame)),
    ...drawn(freeBodyDrawing(shaft, frame, "loads")),
    { type: "shaft", shaft },
    {
      type: "table",
      look: "figures",
      header: diagramHeadings(shaft.units, language),
      rows: diagramTable(shaft).map((row) => plain(...row.map((value) => numberText(value, language)))),
    },
  ];
}

function appendixBlocks(worksheet: Worksheet, language: Language): Block[] {
  const tables = tablesUsed(worksheet, language, 10, 2).flatMap(({ title, note, header, rows }): Block[] => [
    { type: "subheading", text: title },
    { type: "note", text: note },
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
  const origins = originsOf(worksheet).map((origin): Block => ({ type: "text", text: origin[language] }));
  return [
    ...under(APPENDIX[language], tables),
    ...under(t("Origins of the methods", "Sumber metode")[language], origins),
  ];
}

function toMendBlocks(worksheet: Worksheet, language: Language): Block[] {
  const header = [
    t("Check", "Pemeriksaan"),
    t("Figures", "Angka"),
    t("Verdict", "Hasil"),
    t("What to do", "Yang harus dilakukan"),
  ];
  const rows = toMend(worksheet).map((check) => ({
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

export function outline(worksheet: Worksheet, language: Language): Block[] {
  const { title, remarks, parts, sections, shafts, template } = worksheet;
  const notCovered = template
    ? [`${t("Not covered", "Tidak dicakup")[language]}: ${template.notCovered[language]}.`]
    : [];
  return [
    { type: "title", text: title[language] },
    ...fieldBlocks(worksheet, language),
    ...remarks.map((remark): Block => ({ type: "note", text: remark[language] })),
    { type: "heading", text: t("Summary", "Ringkasan")[language] },
    { type: "text", text: tally(worksheet, language) },
    ...toMendBlocks(worksheet, language),
    ...pairs(parts.map(({ label, value }) => plain(label[language], partText(value, language)))),
    ...notCovered.map((text): Block => ({ type: "text", text })),
    ...under(t("The drive", "Susunan transmisi")[language], [
      ...drawn(driveDrawing(worksheet, { language, width: DRAWING_WIDTH })),
      ...listed(stationList(worksheet, language)),
    ]),
    ...under(SHOP_TITLE[language], listed(shopList(worksheet, language))),
    ...sections.flatMap((section) =>
      under(section.title[language], joined(section.steps.flatMap((step) => stepBlocks(step, worksheet, language)))),
    ),
    ...shafts.flatMap((shaft) => shaftBlocks(worksheet, shaft, language)),
    ...appendixBlocks(worksheet, language),
  ];
}
