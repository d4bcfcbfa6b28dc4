// A sheet before it has any values: its sections, and the machine that they describe.
import type { Text } from "../../language";
import type { Kind } from "../../units/kinds";
import { rememberedFor } from "../../units/remembered";
import type { Preset } from "../model/rows";
import { labelledRows, type Section } from "../model/section";
import type { Study } from "../model/study";
import type { Machine } from "./machine";

export interface Template {
  readonly name: string;
  readonly title: Text;
  readonly summary: Text;
  readonly kind: "element" | "machine";
  readonly remark?: Text;
  readonly cautions?: readonly Text[];
  /** What a reader might take for checked, and is not. */
  readonly notCovered: Text;
  /** The SI units of this sheet, where they are not the defaults. */
  readonly si?: Readonly<Partial<Record<Kind, string>>>;
  /** Present where the opening parts are yet to be chosen by sizing: the values that it must keep. */
  readonly toBeSized?: Readonly<Record<string, Preset>>;
  readonly method?: Method;
  readonly sections: readonly Section[];
  readonly machine: Machine;
  readonly study?: Study;
}

const sectionsByRow = rememberedFor(
  ({ sections }: Template) =>
    new Map(
      sections.flatMap((section) => labelledRows({ sections: [section] }).map(({ name }) => [name, section] as const)),
    ),
);

export const sectionOf = (template: Template, row: string): Section | undefined => sectionsByRow(template).get(row);

/** The stage or countershaft that a row belongs to, where there are several. */
export const placeOf = (template: Template, row: string): Text | undefined => sectionOf(template, row)?.place;

/** The methods besides our own. */
export type Method = "sularso" | undefined;
