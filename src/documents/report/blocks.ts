// What a report or a list of marks is made of, before it is a web page or a Word document.
import type { Expression } from "../../expressions/expression";
import { toLatex, toText, type Line } from "../../expressions/render";
import type { Language } from "../../language";
import type { Verdict } from "../../worksheets/model/verdicts";
import type { Shaft } from "../../worksheets/results/worksheet";
import type { Drawing } from "../drawings/shapes";
import type { List } from "../lists";

export interface Cell {
  readonly text: string;
  /** Set as a subscript after the text, which is then a symbol. */
  readonly subscript?: string;
  readonly verdict?: Verdict;
}

export interface TableBlock {
  readonly type: "table";
  /** "steps" has columns for label, symbol, value and a remark. */
  readonly look: "steps" | "pairs" | "figures";
  readonly header?: readonly string[];
  readonly rows: { readonly cells: readonly Cell[]; readonly marked?: boolean }[];
}

export type Block =
  | { readonly type: "title" | "heading" | "subheading" | "text" | "note"; readonly text: string }
  /** One line of an equation, in LaTeX. `length` is how many characters it has as plain text. */
  | { readonly type: "equation"; readonly latex: string; readonly length: number }
  | { readonly type: "drawing"; readonly drawing: Drawing }
  /** Its shear and moment. */
  | { readonly type: "shaft"; readonly shaft: Shaft }
  | TableBlock;

export const COLUMN_SHARES = { steps: [38, 9, 27, 26], pairs: [38, 62], figures: [] };
export const DRAWING_WIDTH = 640;

export const plain = (...texts: readonly string[]) => ({ cells: texts.map((text): Cell => ({ text })) });

export const listed = (list: List | undefined): Block[] =>
  list?.rows.length
    ? [{ type: "table", look: "figures", header: list.header, rows: list.rows.map((cells) => plain(...cells)) }]
    : [];

export const pairs = (rows: TableBlock["rows"]): Block[] =>
  rows.length > 0 ? [{ type: "table", look: "pairs", rows }] : [];

export const under = (text: string, blocks: readonly Block[]): Block[] =>
  blocks.length > 0 ? [{ type: "heading", text }, ...blocks] : [];

const LINE_LENGTH = 85;

/** A long chain of equals signs is broken, and the symbol repeated: LibreOffice marks a line that starts with "=". */
export function equation(line: Line, language: Language): Block[] {
  const [symbol, ...sides] = line;
  if (!symbol) return [];
  const pieces: Expression[][] = [];
  for (const side of sides) {
    const last = pieces.at(-1);
    const room = side.type === "number" ? LINE_LENGTH + 25 : LINE_LENGTH;
    if (last && toText([...last, side]).length <= room) last.push(side);
    else pieces.push([symbol, side]);
  }
  return pieces.map((piece) => ({ type: "equation", latex: toLatex(piece, language), length: toText(piece).length }));
}
