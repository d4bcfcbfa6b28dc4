import {
  Bookmark,
  Document,
  Footer,
  Header,
  HeadingLevel,
  Math as Equation,
  Packer,
  Paragraph,
  SimpleField,
  Tab,
  Table,
  TableBorders,
  TableCell,
  TableLayoutType,
  TableRow,
  TextRun,
  VerticalAlignTable,
  WidthType,
  type ParagraphChild,
} from "docx";
import { latexToMath } from "docx/math";
import { splitSymbol } from "../../expressions/typeset";
import type { Worksheet } from "../../worksheets/results/worksheet";
import { drawingRun } from "../drawings/docx";
import type { List } from "../lists";
import { legible } from "../markup";
import { A4, columnShares, columnWidths, pageNumber } from "../word";
import {
  anchorOf,
  around,
  COUNTED,
  numberText,
  REFERENCES,
  type Block,
  type ChapterOptions,
  type Inline,
  type Numbered,
  type Term,
} from "./blocks";
import { chapterOf } from "./outline";
import { HEADINGS, MARGINS, NUMBER_WIDTH, numberingOf, stylesIn, TEXT_WIDTH } from "./styles";

type Options = Required<ChapterOptions>;

const run = (text: string) => new TextRun(legible(text));
const cell = (size: number, children: Paragraph[]) =>
  new TableCell({ width: { size, type: WidthType.DXA }, verticalAlign: VerticalAlignTable.CENTER, children });
const fixed = (widths: number[]) => ({
  columnWidths: widths,
  layout: TableLayoutType.FIXED,
  width: { size: TEXT_WIDTH, type: WidthType.DXA },
});

/** A field that counts within the chapter, in a bookmark for the references to it. */
function counted(number: Numbered, { chapter, language }: Options): Bookmark {
  const [before, after] = around(number, chapter, language);
  const count = new SimpleField(`SEQ ${COUNTED[number.kind][language]} \\* ARABIC \\s 1`, `${number.n}`);
  return new Bookmark({ id: anchorOf(number), children: [run(before), count, ...(after ? [run(after)] : [])] });
}

function inline(part: Inline, { chapter, language }: Options): ParagraphChild {
  if (typeof part === "string") return run(part);
  if ("italic" in part) return new TextRun({ text: part.italic, italics: true });
  return new SimpleField(`REF ${anchorOf(part)} \\h`, numberText(part, chapter, language));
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

function table({ header, rows }: List): Table {
  const all = [header, ...rows];
  // A figure stays on one line with its unit and its sign.
  const widths = columnWidths(
    columnShares(
      all.map((cells, row) => cells.map((text) => (row > 0 && text.length < 18 ? text.replaceAll(" ", "_") : text))),
    ),
    TEXT_WIDTH,
  );
  function line(cells: readonly string[], row: number): TableRow {
    const heads = row === 0 || cells.length === 1;
    // A short table stays on one page.
    const keepNext = heads || (row < all.length - 1 && all.length < 14);
    const paragraph = (text = "") => [
      new Paragraph({ style: heads ? "TableHeading" : "TableText", keepNext, children: [run(text)] }),
    ];
    const children =
      cells.length === 1
        ? [new TableCell({ columnSpan: header.length, children: paragraph(cells[0]) })]
        : cells.map((text, column) => cell(widths[column] ?? 0, paragraph(text)));
    return new TableRow({ cantSplit: true, tableHeader: row === 0 || undefined, children });
  }
  return new Table({ ...fixed(widths), margins: { left: 80, right: 80 }, rows: all.map(line) });
}

/** Word shrinks the fractions of an equation that shares its paragraph, so a number has a cell of its own. */
function equation(lines: readonly string[], number: Numbered | undefined, options: Options): (Paragraph | Table)[] {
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
    cell(TEXT_WIDTH - NUMBER_WIDTH, paragraphs),
    cell(NUMBER_WIDTH, [new Paragraph({ style: "EquationNumber", children: [counted(number, options)] })]),
  ];
  return [
    new Table({
      ...fixed([TEXT_WIDTH - NUMBER_WIDTH, NUMBER_WIDTH]),
      borders: TableBorders.NONE,
      margins: { left: 0, right: 0 },
      rows: [new TableRow({ cantSplit: true, children })],
    }),
  ];
}

function render(block: Block, previous: Block | undefined, options: Options): (Paragraph | Table)[] {
  const caption = (number: Numbered, text: string) =>
    new Paragraph({
      style: "Caption",
      keepNext: number.kind === "table",
      children: [counted(number, options), run(` ${text}`)],
    });
  switch (block.type) {
    case "heading":
      return [
        new Paragraph({
          heading: block.level === 2 ? HeadingLevel.HEADING_2 : HeadingLevel.HEADING_3,
          numbering: { reference: HEADINGS, level: block.level - 1 },
          children: [run(block.text)],
        }),
      ];
    case "equation":
      return equation(block.lines, block.number, options);
    case "terms":
      return block.terms.map(term);
    case "table":
      return [caption(block.number, block.caption), table(block.list)];
    case "figure":
      return [
        new Paragraph({ style: "Figure", children: [drawingRun(block.drawing)] }),
        caption(block.number, block.caption),
      ];
    default: {
      const carriesOn = block.type === "lead" && (previous?.type === "equation" || previous?.type === "terms");
      return [
        new Paragraph({
          style: carriesOn ? "BodyText" : "BodyTextFirstIndent",
          keepNext: block.type === "lead",
          spacing: previous?.type === "table" ? { before: 240 } : undefined,
          children: block.parts.map((part) => inline(part, options)),
        }),
      ];
    }
  }
}

/** Headings, captions and references renumber in Word, and the equations and drawings can be edited there. */
export async function chapterDocx(worksheet: Worksheet, given: ChapterOptions): Promise<Uint8Array> {
  const { number: chapter, title, blocks, references } = chapterOf(worksheet, given);
  const { language } = given;
  const options = { language, chapter };
  const file = new Document({
    title: legible(worksheet.title[language]),
    creator: "Machine Elements",
    styles: stylesIn(language),
    numbering: numberingOf(chapter, language),
    sections: [
      {
        properties: { titlePage: true, page: { size: A4, margin: { ...MARGINS, header: 1134 } } },
        headers: { default: new Header({ children: [pageNumber("right")] }) },
        footers: { first: new Footer({ children: [pageNumber()] }) },
        children: [
          new Paragraph({
            heading: HeadingLevel.HEADING_1,
            numbering: { reference: HEADINGS, level: 0 },
            children: [new TextRun({ text: title, break: 1 })],
          }),
          ...blocks.flatMap((block, i) => render(block, blocks[i - 1], options)),
          ...(references.length > 0
            ? [new Paragraph({ heading: HeadingLevel.HEADING_1, pageBreakBefore: true, text: REFERENCES[language] })]
            : []),
          ...references.map(
            (parts) => new Paragraph({ style: "Bibliography", children: parts.map((part) => inline(part, options)) }),
          ),
        ],
      },
    ],
  });
  return new Uint8Array(await Packer.toArrayBuffer(file));
}
