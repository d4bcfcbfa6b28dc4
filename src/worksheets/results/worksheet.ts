// A worksheet as it stands, in a spreadsheet or in process: what reports, drawings and the command line are made from.
import type { Line } from "../../expressions/render";
import type { Language, Text } from "../../language";
import type { Load } from "../../mechanics/shaft/statics";
import { isError, type Value } from "../../spreadsheet/plan";
import type { TableRow } from "../../tables/table";
import type { Kind } from "../../units/kinds";
import { Provenance } from "../design/provenance";
import { Unreadable } from "../design/unreadable";
import type { Machine } from "../machines/machine";
import type { Template } from "../machines/template";
import type { Loads } from "../model/rows";
import type { Section } from "../model/section";
import type { UnitSystem } from "../model/unit-systems";
import type { Verdict } from "../model/verdicts";

/** What the user did to a row of a sheet. */
export type Edit = "typed over" | "edited" | "added" | "deleted";

export interface Quantity {
  readonly role: "input" | "result";
  readonly name: string;
  readonly label: Text;
  readonly symbol: string;
  readonly kind: Kind;
  readonly value: Value;
  readonly unit: string;
  readonly money?: boolean;
  /** The equation with its numbers put in. Empty for an input, and for a formula that cannot be followed. */
  readonly lines: readonly Line[];
  readonly rows: readonly TableRow[];
  readonly origins: readonly Text[];
  /** The cell's formula, where it does more than the lines show. */
  readonly formula?: string;
  /** Why the value is an error, where it starts in this row. */
  readonly fault?: Text;
  readonly edit?: Edit;
}

export interface CheckMade {
  readonly role: "check";
  readonly name: string;
  readonly label: Text;
  readonly place?: Text;
  readonly value: Value;
  /** Empty for a check that has no figures. */
  readonly relation: string;
  readonly limit: Value;
  readonly unit: string;
  readonly verdict: Verdict;
  readonly advice?: boolean;
  /** What to change or supply, where it is not safe. */
  readonly remedy?: Text;
  readonly edit?: Edit;
}

export interface LoadTable {
  readonly role: "loads";
  readonly runs?: Loads["runs"];
  readonly units: readonly string[];
  readonly rows: readonly {
    readonly name: string;
    readonly label: Text;
    readonly values: readonly Value[];
    readonly edit?: Edit;
  }[];
}

export type WorksheetRow = Quantity | CheckMade | LoadTable;

/** In SI, with the units that the sheet shows it in. */
export interface LoadedShaft {
  readonly prefix: string;
  readonly title: Text;
  readonly a: number;
  readonly b: number;
  readonly loads: readonly Load[];
  readonly units: { readonly length: string; readonly force: string; readonly moment: string };
}

export interface WorksheetSection {
  readonly title: Text;
  /** The template's section. A sheet in format 1 has none. */
  readonly declared?: Section;
  readonly prefix: string;
  readonly steps: readonly WorksheetRow[];
}

export interface Worksheet {
  /** Absent for a sheet in an earlier format, whose rows may be others. */
  readonly template?: Template;
  readonly machine: Machine;
  readonly title: Text;
  readonly language: Language;
  readonly units: UnitSystem;
  readonly fields: readonly { readonly label: Text; readonly value: Value }[];
  readonly remarks: readonly Text[];
  readonly parts: readonly { readonly label: Text; readonly value: Text }[];
  readonly shop: readonly {
    readonly id: string;
    readonly count: number;
    readonly name: Text;
    readonly sizes: Text;
    readonly price?: number;
  }[];
  readonly sections: readonly WorksheetSection[];
  /** Where each input's figure came from. */
  readonly provenance: ReadonlyMap<string, Provenance>;
  /** The inputs that cannot be read. While there is one, every other error may follow from it. */
  readonly unreadable: readonly Unreadable[];
  /** Those whose supports and loads are free of errors. */
  readonly shafts: readonly LoadedShaft[];
  /** A row's value in its default unit; null where there is no such row. */
  readonly value: (name: string) => Value;
  /** A word of one of the sheet's drop-downs in another language; any other text as it is. */
  readonly translate: (word: string, language: Language) => string;
}

type Sections = Pick<Worksheet, "sections">;

export const stepsOf = ({ sections }: Sections): WorksheetRow[] => sections.flatMap(({ steps }) => steps);
export const checksOf = (worksheet: Sections): CheckMade[] =>
  stepsOf(worksheet).filter((step) => step.role === "check");
export const quantitiesOf = (worksheet: Sections): Quantity[] =>
  stepsOf(worksheet).filter((step): step is Quantity => "lines" in step);

export const originsOf = (worksheet: Sections): Text[] => [
  ...new Map(quantitiesOf(worksheet).flatMap(({ origins }) => origins.map((origin) => [origin.en, origin]))).values(),
];

/** "Safe" only when nothing fails, nothing is in error and nothing is left unchecked. */
export function overallVerdict(worksheet: Sections): Verdict {
  const verdicts = checksOf(worksheet).map(({ verdict }) => verdict);
  if (quantitiesOf(worksheet).some(({ value }) => isError(value))) verdicts.push("error");
  return (["unsafe", "error", "unchecked"] as const).find((verdict) => verdicts.includes(verdict)) ?? "safe";
}
