// A section is one titled block of a sheet, with everything that documents say about it.
import type { Text } from "../../language";
import { rememberedFor } from "../../units/remembered";
import type { ChooseParts } from "./chooser";
import type { Check, Quantity, Row } from "./rows";
import type { Story } from "./story";
import type { Changes } from "./sularso";

/** In a pattern, {name} stands for a row's value and unit, and {name:in} for its figure in that unit. */
export interface ShopItem {
  /** Tells it from the other parts of its owner. Stored prices go by it, so it never changes. */
  readonly id: string;
  /** The release that first listed it, where that was not 1.1. Prices are numbered in that order. */
  readonly since?: number;
  /** A number, or a row's name. */
  readonly count: number | string;
  readonly name: Text;
  readonly sizes: Text;
}

export interface Section {
  /** Saved sheets hold this word, so it never changes. */
  readonly kind: string;
  /** What stands before its rows' names, where the section is in a machine more than once. */
  readonly prefix?: string;
  /** Which stage or shaft it then is. */
  readonly place?: Text;
  /** The stage or countershaft that it belongs to, by an id that stays the same on another train. */
  readonly owner?: string;
  readonly title: Text;
  readonly rows: readonly Row[];
  /** For the summary: a label and a pattern. */
  readonly parts?: readonly (readonly [label: Text, pattern: string])[];
  readonly shop?: readonly ShopItem[];
  readonly story: Story;
  /** Present for a section that chooses its own parts, such as a screw. The sizer knows the drive's parts itself. */
  readonly chooseParts?: ChooseParts;
  /** What Sularso's method changes in it. `has` tells whether the section's scope has a row. */
  readonly sularso?: (has: (name: string) => boolean) => Changes;
}

/** Every input, result and check of some sections, with the cells of their load tables. */
export const labelledRows = rememberedFor(
  ({ sections }: { readonly sections: readonly Section[] }): readonly (Quantity | Check)[] =>
    sections.flatMap(({ rows }) =>
      rows.flatMap((row) =>
        row.role === "loads" ? row.lines.flatMap(({ cells }) => cells) : row.role === "range" ? [] : row,
      ),
    ),
);

/** A section with more rows at its end. */
export const extended = <Each extends Section>(section: Each, ...rows: Row[]): Each => ({
  ...section,
  rows: [...section.rows, ...rows],
});

/** Names a section among those of one sheet. */
export const sectionKey = ({ prefix = "", kind }: Pick<Section, "prefix" | "kind">): string => prefix + kind;
