import temml from "temml";
import { splitSymbol } from "../../expressions/typeset";
import type { Worksheet } from "../../worksheets/results/worksheet";
import { svgOf } from "../drawings/svg";
import { escapeMarkup, webPage } from "../markup";
import {
  anchorOf,
  CHAPTER,
  numberText,
  REFERENCES,
  type Block,
  type ChapterOptions,
  type Inline,
  type Numbered,
  type Term,
} from "./blocks";
import { chapterOf } from "./outline";

const STYLE = `
@page { size: A4; margin: 4cm 3cm 3cm 4cm; }
body { font: 12pt/1.6 "Times New Roman", "Liberation Serif", serif; color: #000; background: #fff; max-width: 14cm; margin: 0 auto; padding: 12px; overflow-wrap: break-word; }
@media print { body { padding: 0; } }
h1, h2, h3 { font-size: 12pt; break-after: avoid; margin: 12pt 0 0; }
h1 { font-size: 14pt; text-align: center; margin: 0 0 18pt; }
h1 ~ h1 { break-before: page; margin-top: 24pt; }
p { margin: 0; text-align: justify; }
a { color: inherit; text-decoration: none; }
.text, h3 + .lead, .text + .lead, figure + .lead { text-indent: 1cm; }
.lead, caption { break-after: avoid; }
.reference { padding-left: 1cm; text-indent: -1cm; text-align: left; }
.equation { display: flex; justify-content: space-between; align-items: center; margin: 4pt 0 4pt 0.75cm; }
.equation div div { padding: 2pt 0; }
math { font-family: "Cambria Math", "Latin Modern Math", "STIX Two Math", math; }
dl { display: grid; grid-template-columns: 1.3cm 1fr; margin: 0 0 4pt 0.75cm; line-height: 1.3; }
dd { margin: 0; padding-left: 0.5cm; text-indent: -0.5cm; }
tr, figure, .equation { break-inside: avoid; }
figure { margin: 8pt 0; text-align: center; }
svg { max-width: 100%; height: auto; }
table { width: 100%; border-collapse: collapse; margin: 8pt 0; line-height: 1.2; }
caption { margin-bottom: 4pt; }
td, th { border: 0.5pt solid; padding: 2pt 4pt; font-size: 10pt; text-align: left; }`;

const roman = (number: number) =>
  (["", "X", "XX", "XXX", "XL", "L", "LX", "LXX", "LXXX", "XC"][Math.floor(number / 10)] ?? "") +
  (["", "I", "II", "III", "IV", "V", "VI", "VII", "VIII", "IX"][number % 10] ?? "");

function term({ symbol, text }: Term): string {
  const { letter, subscript } = splitSymbol(symbol);
  return `<dt><i>${escapeMarkup(letter)}</i><sub>${escapeMarkup(subscript)}</sub></dt><dd>= ${escapeMarkup(text)}</dd>`;
}

const row = (cells: readonly string[], tag: string, span = "") =>
  `<tr>${cells.map((cell) => `<${tag}${span}>${escapeMarkup(cell)}</${tag}>`).join("")}</tr>`;
const math = (latex: string) => `<div>${temml.renderToString(`\\displaystyle ${latex}`, { throwOnError: true })}</div>`;

/** One file that needs no other: the equations are MathML and the drawings SVG. */
export function chapterHtml(worksheet: Worksheet, options: ChapterOptions): string {
  const { language } = options;
  const { number: chapter, title, blocks, references } = chapterOf(worksheet, options);
  const counted = (number: Numbered) =>
    `<span id="${anchorOf(number)}">${numberText(number, chapter, language)}</span>`;
  function inline(part: Inline): string {
    if (typeof part === "string") return escapeMarkup(part);
    return "italic" in part
      ? `<i>${escapeMarkup(part.italic)}</i>`
      : `<a href="#${anchorOf(part)}">${numberText(part, chapter, language)}</a>`;
  }
  let [section, step] = [0, 0];
  function render(block: Block): string {
    switch (block.type) {
      case "heading":
        [section, step] = block.level === 2 ? [section + 1, 0] : [section, step + 1];
        return `<h${block.level}>${[chapter, section, step].slice(0, block.level).join(".")} ${escapeMarkup(block.text)}</h${block.level}>`;
      case "equation":
        return `<div class="equation"><div>${block.lines.map(math).join("")}</div>${block.number ? counted(block.number) : ""}</div>`;
      case "terms":
        return `<dl>${block.terms.map(term).join("")}</dl>`;
      case "table":
        return `<table><caption>${counted(block.number)} ${escapeMarkup(block.caption)}</caption><thead>${row(block.list.header, "th")}</thead><tbody>${block.list.rows.map((cells) => (cells.length > 1 ? row(cells, "td") : row(cells, "th", ` colspan="${block.list.header.length}"`))).join("\n")}</tbody></table>`;
      case "figure":
        return `<figure>${svgOf(block.drawing)}<figcaption>${counted(block.number)} ${escapeMarkup(block.caption)}</figcaption></figure>`;
      default:
        return `<p class="${block.type}">${block.parts.map(inline).join("")}</p>`;
    }
  }
  return webPage(worksheet.title[language], language, STYLE, [
    `<h1>${CHAPTER[language]} ${roman(chapter)}<br>${title}</h1>`,
    ...blocks.map(render),
    ...(references.length > 0 ? [`<h1>${REFERENCES[language]}</h1>`] : []),
    ...references.map((parts) => `<p class="reference">${parts.map(inline).join("")}</p>`),
  ]);
}
