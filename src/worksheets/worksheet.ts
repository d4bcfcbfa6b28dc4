// A worksheet as it now stands, with the user's edits: what the report, the appendix and the command line are made from.
import type { Line } from "../expressions/render";
import type { Language, Text } from "../language";
import type { Load } from "../mechanics/shaft/statics";
import type { Value } from "../spreadsheet/plan";
import type { TableRow } from "../tables/table";
import type { Verdict } from "./format";

export interface Quantity {
  readonly role: "input" | "result";
  readonly name: string;
  readonly label: Text;
  readonly symbol: string;
  readonly value: Value;
  readonly unit: string;
  /** The equation with its numbers put in. Empty for an input, and for a formula that cannot be followed. */
  readonly lines: readonly Line[];
  readonly rows: readonly TableRow[];
  /** The cell's formula, where it does more than the lines show. */
  readonly formula?: string;
  /** Why the value is an error, where it starts in this row. */
  readonly fault?: Text;
}

export interface CheckMade {
  readonly role: "check";
  readonly name: string;
  readonly label: Text;
  readonly value: Value;
  readonly relation: string;
  readonly limit: Value;
  readonly unit: string;
  readonly verdict: Verdict;
}

export interface LoadTable {
  readonly role: "loads";
  readonly units: readonly string[];
  readonly rows: readonly { readonly name: string; readonly label: Text; readonly values: readonly Value[] }[];
}

export type Step = Quantity | CheckMade | LoadTable;

/** In SI, with the units that the sheet shows it in. */
export interface Shaft {
  readonly a: number;
  readonly b: number;
  readonly loads: readonly Load[];
  readonly units: { readonly length: string; readonly force: string; readonly moment: string };
}

export interface Worksheet {
  readonly title: Text;
  readonly language: Language;
  readonly fields: readonly { readonly label: Text; readonly value: Value }[];
  readonly remarks: readonly Text[];
  readonly parts: readonly { readonly label: Text; readonly value: Value }[];
  readonly sections: readonly { readonly title: Text; readonly steps: readonly Step[] }[];
  /** Absent when the sheet has none, or its supports or loads are in error. */
  readonly shaft?: Shaft;
  readonly origins: readonly Text[];
  /** A word of one of the sheet's drop-downs in another language; any other text as it is. */
  readonly translate: (word: string, language: Language) => string;
}

const stepsOf = ({ sections }: Worksheet): Step[] => sections.flatMap(({ steps }) => steps);
export const checksOf = (worksheet: Worksheet): CheckMade[] =>
  stepsOf(worksheet).filter((step) => step.role === "check");
export const quantitiesOf = (worksheet: Worksheet): Quantity[] =>
  stepsOf(worksheet).filter((step): step is Quantity => "lines" in step);
