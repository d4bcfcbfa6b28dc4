// How each kind of document looks in Word. Lengths are in twentieths of a point.
import {
  AlignmentType,
  BorderStyle,
  Footer,
  Header,
  HeadingLevel,
  LevelFormat,
  LevelSuffix,
  LineRuleType,
  PageNumber,
  Paragraph,
  TextRun,
  type INumberingOptions,
  type IParagraphStyleOptions,
  type ISectionOptions,
  type IStylesOptions,
  type ITableOptions,
} from "docx";
import type { Language } from "../../language";
import { CHAPTER, type Document } from "./document";

const CM = 567;
const A4 = { width: 11906, height: 16838 };
const MARGINS = { top: 4 * CM, right: 3 * CM, bottom: 3 * CM, left: 4 * CM };
export const NUMBER_WIDTH = Math.round(1.5 * CM);
export const HEADINGS = "headings";

const INSET = 425;
const spaced = (before: number, after: number, line = 240) => ({
  spacing: { before, after, line, lineRule: LineRuleType.AUTO },
});
const style = (
  name: string,
  paragraph: IParagraphStyleOptions["paragraph"],
  run?: IParagraphStyleOptions["run"],
): IParagraphStyleOptions => ({
  id: name.replaceAll(" ", ""),
  name,
  basedOn: "Normal",
  quickFormat: true,
  paragraph,
  run,
});
const heading = (outlineLevel: number, before: number) => ({
  run: { bold: true, size: 24, color: "000000" },
  paragraph: { keepNext: true, outlineLevel, ...spaced(before, 0, 360) },
});
const CENTRED = { alignment: AlignmentType.CENTER };

const proofing = (language: Language) => ({ value: language === "id" ? "id-ID" : "en-GB" });

const pageNumber = (alignment: "center" | "right" = AlignmentType.CENTER): Paragraph =>
  new Paragraph({ alignment, children: [new TextRun({ children: [PageNumber.CURRENT] })] });

/** These are what campus writing guides commonly ask for. */
const thesisStyles = (language: Language): IStylesOptions => ({
  default: {
    document: { run: { font: "Times New Roman", size: 24, language: proofing(language) } },
    heading1: {
      run: { bold: true, size: 28, color: "000000" },
      paragraph: { ...CENTRED, keepNext: true, outlineLevel: 0, ...spaced(0, 360, 360) },
    },
    heading2: heading(1, 240),
    heading3: heading(2, 120),
  },
  paragraphStyles: [
    { id: "Normal", name: "Normal", quickFormat: true },
    style("Body Text", { alignment: AlignmentType.JUSTIFIED, ...spaced(0, 0, 360) }),
    { ...style("Body Text First Indent", { indent: { firstLine: CM } }), basedOn: "BodyText" },
    style("Caption", { ...CENTRED, ...spaced(120, 120) }),
    style("Figure", { ...CENTRED, keepNext: true, ...spaced(120, 0) }),
    style("Equation", { indent: { left: INSET }, ...spaced(40, 100) }),
    style("Equation Number", { alignment: AlignmentType.RIGHT }),
    style("Symbol List", {
      indent: { left: INSET + 1000, hanging: 1000 },
      leftTabStop: INSET + 740,
      ...spaced(0, 40),
    }),
    style("Table Text", spaced(30, 30), { size: 20 }),
    style("Table Heading", { keepNext: true, ...spaced(30, 30) }, { size: 20, bold: true }),
    style("Bibliography", { indent: { left: CM, hanging: CM }, ...spaced(0, 200) }),
  ],
});

/** The chapter's number is spelled out in the lower levels, where Word would otherwise make it Roman too. */
const numberingOf = (chapter: number, language: Language): INumberingOptions => ({
  config: [
    {
      reference: HEADINGS,
      levels: [
        {
          level: 0,
          format: LevelFormat.UPPER_ROMAN,
          start: chapter,
          text: `${CHAPTER[language]} %1`,
          suffix: LevelSuffix.NOTHING,
        },
        ...[`${chapter}.%2`, `${chapter}.%2.%3`].map((text, i) => ({
          level: i + 1,
          format: LevelFormat.DECIMAL,
          text,
          suffix: LevelSuffix.SPACE,
        })),
      ],
    },
  ],
});

export const MUTED = "52606D";
const reportHeading = (size: number, before: number) => ({
  run: { size, bold: true, color: "1F3A5F" },
  paragraph: { keepNext: true, spacing: { before, after: 80 } },
});

const reportStyles = (language: Language): IStylesOptions => ({
  default: {
    document: {
      run: { font: "Calibri", size: 21, language: proofing(language) },
      paragraph: { spacing: { before: 60, after: 60 } },
    },
    title: reportHeading(38, 0),
    heading1: reportHeading(26, 300),
    heading2: reportHeading(22, 200),
  },
  paragraphStyles: [
    { id: "Normal", name: "Normal", quickFormat: true },
    style("Body Text First Indent", {}),
    style("Note", {}, { size: 18, color: MUTED }),
    style("Figure", CENTRED),
    style("Equation", { indent: { left: 280 } }),
    style("Table Text", spaced(20, 20)),
    style("Table Heading", spaced(20, 20), { bold: true }),
  ],
});

const RULE = { style: BorderStyle.SINGLE, size: 4, color: "D5D9DE" };
const NO_RULE = { style: BorderStyle.NONE, size: 0, color: "FFFFFF" };

export function reportBorders(ruled: boolean): ITableOptions["borders"] {
  const side = ruled ? RULE : NO_RULE;
  return { top: RULE, insideHorizontal: RULE, bottom: side, left: side, right: side, insideVertical: side };
}

export function layoutOf({ chapter, language }: Document) {
  const { TITLE, HEADING_1, HEADING_2, HEADING_3 } = HeadingLevel;
  const margin = chapter === undefined ? { top: 2 * CM, right: 2 * CM, bottom: 2 * CM, left: 2 * CM } : MARGINS;
  const [textWidth, footer] = [A4.width - margin.left - margin.right, new Footer({ children: [pageNumber()] })];
  const page: Omit<ISectionOptions, "children"> =
    chapter === undefined
      ? { properties: { page: { size: A4, margin } }, footers: { default: footer } }
      : {
          properties: { titlePage: true, page: { size: A4, margin: { ...margin, header: 2 * CM } } },
          headers: { default: new Header({ children: [pageNumber("right")] }) },
          footers: { first: footer },
        };
  return chapter === undefined
    ? { textWidth, page, styles: reportStyles(language), headings: [TITLE, HEADING_1, HEADING_2] }
    : {
        textWidth,
        page,
        styles: thesisStyles(language),
        headings: [HEADING_1, HEADING_2, HEADING_3],
        numbering: numberingOf(chapter, language),
      };
}
