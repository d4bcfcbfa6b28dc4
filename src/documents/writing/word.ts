// Writes any document for Word. Its numbers renumber there, and its equations, charts and drawings can be edited.
import {
  Bookmark,
  Math as Equation,
  Packer,
  Paragraph,
  SimpleField,
  Tab,
  Table,
  TableBorders,
  TableRow,
  TextRun,
  Document as WordFile,
  type ParagraphChild,
} from "docx";
import { ChartRun } from "docx/charts";
import { latexToMath } from "docx/math";
import { splitSymbol } from "../../expressions/typeset";
import type { Plot } from "../../worksheets/results/study";
import { drawingRun } from "../drawings/docx";
import { legible } from "../markup";
import { pause } from "../pause";
import {
  anchorOf,
  around,
  COUNTED,
  numberLabel,
  type Block,
  type Caption,
  type Document,
  type Inline,
  type Numbered,
  type Term,
} from "./document";
import { HEADINGS, layoutOf, NUMBER_WIDTH } from "./word-styles";
import { fixedWidths, tableCell, wordTable } from "./word-table";

type Writing = Document & ReturnType<typeof layoutOf>;

const run = (text: string) => new TextRun(legible(text));

/** A field that counts within the chapter, in a bookmark for the references to it. */
function counted(number: Numbered, file: Writing): Bookmark {
  const [before, after] = around(number, file);
  const count = new SimpleField(`SEQ ${COUNTED[number.kind][file.language]} \\* ARABIC \\s 1`, `${number.n}`);
  return new Bookmark({ id: anchorOf(number), children: [run(before), count, ...(after ? [run(after)] : [])] });
}

function inline(part: Inline, file: Writing): ParagraphChild {
  if (typeof part === "string") return run(part);
  if ("italic" in part) return new TextRun({ text: part.italic, italics: true });
  return new SimpleField(`REF ${anchorOf(part)} \\h`, numberLabel(part, file));
}

function term({ symbol, text }: Term): Paragraph {
  const { letter, subscript } = splitSymbol(legible(symbol));
  const children = [
    new TextRun({ text: letter, italics: true }),
    new TextRun({ text: subscript, subScript: true }),
    new TextRun({ children: [new Tab(), "=", new Tab(), legible(text)] }),
  ];
  return new Paragraph({ style: "SymbolList", children });
}

/** Word shrinks the fractions of an equation that shares its paragraph, so a number has a cell of its own. */
function equation(lines: readonly string[], number: Numbered | undefined, file: Writing): (Paragraph | Table)[] {
  const paragraphs = lines.map(
    (latex, i) =>
      new Paragraph({
        style: "Equation",
        keepNext: i < lines.length - 1,
        children: [new Equation({ children: latexToMath(legible(latex)) })],
      }),
  );
  if (!number) return paragraphs;
  const children = [
    tableCell(file.textWidth - NUMBER_WIDTH, paragraphs),
    tableCell(NUMBER_WIDTH, [new Paragraph({ style: "EquationNumber", children: [counted(number, file)] })]),
  ];
  return [
    new Table({
      ...fixedWidths([file.textWidth - NUMBER_WIDTH, NUMBER_WIDTH]),
      borders: TableBorders.NONE,
      margins: { left: 0, right: 0 },
      rows: [new TableRow({ cantSplit: true, children })],
    }),
  ];
}

const chart = ({ title, xTitle, series, markers = false }: Plot, isThesis: boolean) =>
  new ChartRun({
    type: "scatter",
    title,
    series: series.map(({ name, points }) => ({ name, points })),
    lines: "straight",
    markers,
    xAxis: { title: xTitle },
    transformation: { width: isThesis ? 520 : 600, height: 270 },
  });

const TEXT_STYLES = {
  text: "BodyTextFirstIndent",
  lead: "BodyTextFirstIndent",
  note: "Note",
  reference: "Bibliography",
};

function render(block: Block, at: number, file: Writing): (Paragraph | Table)[] {
  const [previous, next, isThesis] = [file.blocks[at - 1]?.type, file.blocks[at + 1]?.type, file.chapter !== undefined];
  const captioned = (caption?: Caption) =>
    caption
      ? [
          new Paragraph({
            style: "Caption",
            keepNext: block.type === "table",
            children: [counted(caption.number, file), run(` ${caption.text}`)],
          }),
        ]
      : [];
  switch (block.type) {
    case "heading": {
      const { level, text, apart } = block;
      const numbering = isThesis && !apart ? { reference: HEADINGS, level: level - 1 } : undefined;
      const words = new TextRun({ text: legible(text), break: numbering && level === 1 ? 1 : undefined });
      return [
        new Paragraph({ heading: file.headings[level - 1], numbering, pageBreakBefore: apart, children: [words] }),
      ];
    }
    case "equation":
      return equation(block.lines, block.number, file);
    case "terms":
      return block.terms.map(term);
    case "table": {
      // Word joins tables that touch.
      const parting = next === "table" && !isThesis ? [new Paragraph({ spacing: { after: 0 } })] : [];
      return [...captioned(block.caption), wordTable(block, file.textWidth, isThesis, next === "equation"), ...parting];
    }
    case "figure": {
      const pictures = block.charts?.map((plot) => chart(plot, isThesis)) ?? [drawingRun(block.drawing)];
      return [
        ...pictures.map((picture) => new Paragraph({ style: "Figure", children: [picture] })),
        ...captioned(block.caption),
      ];
    }
    default: {
      const carriesOn = block.type === "lead" && (previous === "equation" || previous === "terms");
      return [
        new Paragraph({
          style: carriesOn ? "BodyText" : TEXT_STYLES[block.type],
          keepNext: block.type === "lead" || block.type === "note",
          spacing: previous === "table" && isThesis ? { before: 240 } : undefined,
          children: block.parts.map((part) => inline(part, file)),
        }),
      ];
    }
  }
}

export async function writeWord(written: Document): Promise<Uint8Array> {
  const file = { ...written, ...layoutOf(written) };
  const { title, styles, numbering, page, blocks } = file;
  const sections = [{ ...page, children: blocks.flatMap((block, at) => render(block, at, file)) }];
  const word = new WordFile({ title: legible(title), creator: "Machine Elements", styles, numbering, sections });
  await pause();
  return new Uint8Array(await Packer.toArrayBuffer(word));
}
