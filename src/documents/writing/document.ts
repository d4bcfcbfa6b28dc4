// What every document is made of, before it is a web page or a Word file.
import { t, type Language } from "../../language";
import type { Verdict } from "../../worksheets/model/verdicts";
import type { Plot } from "../../worksheets/results/study";
import type { Drawing } from "../drawings/shapes";
import type { List } from "../lists";

export const COUNTED = {
  equation: t("Equation", "Persamaan"),
  table: t("Table", "Tabel"),
  figure: t("Figure", "Gambar"),
};

/** The nth of its kind in the chapter. */
export interface Numbered {
  readonly kind: keyof typeof COUNTED;
  readonly n: number;
}

export type Inline = string | Numbered | { readonly italic: string };

export interface Term {
  readonly symbol: string;
  readonly text: string;
}

export interface Cell {
  readonly text: string;
  /** Set as a subscript after the text, which is then a symbol. */
  readonly subscript?: string;
  readonly verdict?: Verdict;
}

export interface Caption {
  readonly number: Numbered;
  readonly text: string;
}

export interface TableBlock {
  readonly type: "table";
  /** "steps" has columns for a label, a symbol, a value and a remark. "pairs" has a label and a value. */
  readonly look: "steps" | "pairs" | "figures";
  readonly header?: readonly string[];
  /** A row of one cell is a heading for the rows under it. */
  readonly rows: { readonly cells: readonly Cell[]; readonly marked?: boolean }[];
  readonly caption?: Caption;
}

export type Block =
  /** Level 1 is the document's title. A heading `apart` starts a new page and has no number. */
  | { readonly type: "heading"; readonly level: 1 | 2 | 3; readonly text: string; readonly apart?: boolean }
  /** A lead or a note stays on the page of what follows it. */
  | { readonly type: "text" | "lead" | "note" | "reference"; readonly parts: readonly Inline[] }
  /** The lines are in LaTeX. `length` counts the characters of one that may be too wide for the page. */
  | {
      readonly type: "equation";
      readonly lines: readonly string[];
      readonly number?: Numbered;
      readonly length?: number;
    }
  | { readonly type: "terms"; readonly terms: readonly Term[] }
  /** Word gets the `charts` in place of the drawing, since it can edit their data. */
  | {
      readonly type: "figure";
      readonly drawing: Drawing;
      readonly caption?: Caption;
      readonly charts?: readonly Plot[];
    }
  | TableBlock;

export interface Document {
  readonly title: string;
  readonly language: Language;
  /** With a number, it is laid out as that chapter of a thesis. Without one, it is a report. */
  readonly chapter?: number;
  readonly blocks: readonly Block[];
}

export const COLUMN_SHARES = { steps: [38, 9, 27, 26], pairs: [38, 62], figures: [] };
export const CHAPTER = t("CHAPTER", "BAB");

export function counter(): (kind: Numbered["kind"]) => Numbered {
  const counts = { equation: 0, table: 0, figure: 0 };
  return (kind) => ({ kind, n: ++counts[kind] });
}

/** What stands before the count and after it: "Table 4." or "(4." and ")". */
export const around = ({ kind }: Numbered, { chapter, language }: Document): [string, string] =>
  kind === "equation" ? [`(${chapter}.`, ")"] : [`${COUNTED[kind][language]} ${chapter}.`, ""];

export const numberLabel = (number: Numbered, file: Document): string => around(number, file).join(`${number.n}`);
export const anchorOf = ({ kind, n }: Numbered): string => `${kind}_${n}`;

/** A paragraph, or nothing where there is nothing to say. */
export const said = (...sentences: readonly string[]): Block[] =>
  sentences.some(Boolean) ? [{ type: "text", parts: [sentences.filter(Boolean).join(" ")] }] : [];

export const headed = (level: 2 | 3, text: string, blocks: readonly Block[]): Block[] =>
  blocks.length > 0 ? [{ type: "heading", level, text }, ...blocks] : [];

export const note = (text: string): Block => ({ type: "note", parts: [text] });
export const plain = (...texts: readonly string[]) => ({ cells: texts.map((text): Cell => ({ text })) });

/** A table, or nothing where the list is empty. */
export const listed = (list: List | undefined, caption?: Caption): Block[] =>
  list?.rows.length
    ? [
        {
          type: "table",
          look: "figures",
          header: list.header,
          rows: list.rows.map((cells) => plain(...cells)),
          caption,
        },
      ]
    : [];
