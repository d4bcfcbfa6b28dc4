// Writes any document as one web page that needs no other file. The equations are MathML and the drawings SVG.
import temml from "temml";
import { splitSymbol } from "../../expressions/typeset";
import { svgOf } from "../drawings/svg";
import { escapeMarkup, webPage } from "../markup";
import {
  anchorOf,
  CHAPTER,
  COLUMN_SHARES,
  numberLabel,
  type Block,
  type Caption,
  type Cell,
  type Document,
  type Inline,
  type Numbered,
  type TableBlock,
  type Term,
} from "./document";
import { REPORT_CSS, THESIS_CSS } from "./html-styles";

const roman = (number: number) =>
  (["", "X", "XX", "XXX", "XL", "L", "LX", "LXX", "LXXX", "XC"][Math.floor(number / 10)] ?? "") +
  (["", "I", "II", "III", "IV", "V", "VI", "VII", "VIII", "IX"][number % 10] ?? "");

function term({ symbol, text }: Term): string {
  const { letter, subscript } = splitSymbol(symbol);
  return `<dt><i>${escapeMarkup(letter)}</i><sub>${escapeMarkup(subscript)}</sub></dt><dd>= ${escapeMarkup(text)}</dd>`;
}

/** About as many characters as fit across the page at full size. */
const FULL_LINE = 120;
const math = (latex: string) => `<div>${temml.renderToString(`\\displaystyle ${latex}`, { throwOnError: true })}</div>`;

function cell({ text, subscript, verdict }: Cell): string {
  const content =
    subscript === undefined ? escapeMarkup(text) : `<i>${escapeMarkup(text)}</i><sub>${escapeMarkup(subscript)}</sub>`;
  return `<td${verdict ? ` class="${verdict}"` : ""}>${content}</td>`;
}

function table({ look, header = [], rows }: TableBlock, caption: string): string {
  const columns = COLUMN_SHARES[look].map((share) => `<col style="width:${share}%">`).join("");
  const head = header.map((text) => `<th scope="col">${escapeMarkup(text)}</th>`).join("");
  const body = rows.map(({ cells, marked }) => {
    const heading = cells.length === 1 && `<th colspan="${header.length}">${escapeMarkup(cells[0]?.text ?? "")}</th>`;
    return `<tr${marked ? ' class="marked"' : ""}>${heading || cells.map(cell).join("")}</tr>`;
  });
  return `<table class="${look}${header.length > 9 ? " wide" : ""}">${caption}${columns}${head && `<thead><tr>${head}</tr></thead>`}<tbody>${body.join("\n")}</tbody></table>`;
}

export function writeHtml(file: Document): string {
  const { title, language, chapter, blocks } = file;
  const counted = (number: Numbered) => `<span id="${anchorOf(number)}">${numberLabel(number, file)}</span>`;
  const captioned = (tag: string, caption?: Caption) =>
    caption ? `<${tag}>${counted(caption.number)} ${escapeMarkup(caption.text)}</${tag}>` : "";
  function inline(part: Inline): string {
    if (typeof part === "string") return escapeMarkup(part);
    return "italic" in part
      ? `<i>${escapeMarkup(part.italic)}</i>`
      : `<a href="#${anchorOf(part)}">${numberLabel(part, file)}</a>`;
  }
  let [section, step] = [0, 0];
  function headingNumber(level: number): string {
    if (chapter === undefined) return "";
    if (level === 1) return `${CHAPTER[language]} ${roman(chapter)}<br>`;
    [section, step] = level === 2 ? [section + 1, 0] : [section, step + 1];
    return `${[chapter, section, step].slice(0, level).join(".")} `;
  }
  function render(block: Block): string {
    switch (block.type) {
      case "heading":
        return `<h${block.level}>${block.apart ? "" : headingNumber(block.level)}${escapeMarkup(block.text)}</h${block.level}>`;
      case "equation": {
        const size = Math.round(100 * Math.max(0.6, Math.min(1, FULL_LINE / (block.length ?? 0))));
        return `<div class="equation"${size < 100 ? ` style="font-size:${size}%"` : ""}><div>${block.lines.map(math).join("")}</div>${block.number ? counted(block.number) : ""}</div>`;
      }
      case "terms":
        return `<dl>${block.terms.map(term).join("")}</dl>`;
      case "table":
        return table(block, captioned("caption", block.caption));
      case "figure":
        return `<figure>${svgOf(block.drawing)}${captioned("figcaption", block.caption)}</figure>`;
      default:
        return `<p class="${block.type}">${block.parts.map(inline).join("")}</p>`;
    }
  }
  return webPage(title, language, chapter === undefined ? REPORT_CSS : THESIS_CSS, blocks.map(render));
}
