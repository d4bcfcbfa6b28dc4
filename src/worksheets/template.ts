// A worksheet as data. Formulas are in spreadsheet syntax, on the rows' names, with every quantity in its default unit.
import type { Text } from "../language";
import type { Kind } from "../units/kinds";
import type { UnitChoice } from "./unit-systems";

/** What a row shows when its method is not chosen or its data not given. */
export const NONE = "–";

/** A number in the default unit, text with a unit, a word, or null for an empty cell. */
export type Preset = number | string | null;

export interface Labelled {
  readonly name: string;
  readonly label: Text;
  readonly symbol: string;
  readonly kind: Kind | "text";
  readonly units?: UnitChoice;
  /** A unit that is only shown, such as "mm/m". */
  readonly fixedUnit?: string;
  readonly digits?: "whole" | "fine" | "signed";
  /** The row counts only while this holds. */
  readonly when?: string;
}

export interface Input extends Labelled {
  readonly role: "input";
  readonly preset: Preset;
  /** Besides numbers above zero. */
  readonly allow?: "zero" | "any";
  readonly min?: number;
  readonly max?: number;
  readonly optional?: boolean;
  /** A closed list gives its row's name the English word, whatever the sheet's language. */
  readonly options?: readonly Text[];
  readonly open?: boolean;
  readonly note?: Text;
  readonly suggestion?: Formula;
}

/** One formula, or the first of several whose condition holds. */
export type Formula = string | readonly (readonly [when: string, formula: string])[];

export interface Result extends Labelled {
  readonly role: "result";
  readonly formula: Formula;
  /** Present for a lookup: the user's own figure, named with "_own", which replaces it. */
  readonly own?: Preset;
  readonly min?: number;
  readonly max?: number;
  readonly zero?: boolean;
  /** In place of the equation. */
  readonly note?: Text;
}

export interface Check extends Labelled {
  readonly role: "check";
  readonly value: string;
  readonly relation: "≥" | "≤" | "=";
  readonly limit: string;
}

export const LOAD_COLUMNS = ["position", "vertical", "horizontal", "end", "weight"] as const;
export type LoadColumn = (typeof LOAD_COLUMNS)[number];

/** A figure that is typed in, or worked from other rows. */
export type Source = Preset | { readonly formula: string };
export type LoadRow = { readonly label: Text } & Partial<Readonly<Record<LoadColumn, Source>>>;

export interface Loads {
  readonly role: "loads";
  readonly rows: readonly LoadRow[];
}

/** Hidden cells that are named together, for a function that takes a range. */
export interface HiddenRange {
  readonly role: "range";
  readonly name: string;
  readonly formulas: readonly (readonly string[])[];
}

export type Row = Input | Result | Check | Loads | HiddenRange;

export interface Section {
  readonly title: Text;
  readonly rows: readonly Row[];
  /** For the summary. {name} stands for a row's value and unit. */
  readonly parts?: readonly (readonly [label: Text, pattern: string])[];
}

export interface Template {
  readonly name: string;
  readonly title: Text;
  readonly summary: Text;
  readonly kind: "element" | "machine";
  readonly remark?: Text;
  /** The SI units of this sheet, where they are not the defaults. */
  readonly si?: Readonly<Partial<Record<Kind, string>>>;
  readonly sections: readonly Section[];
}

type Extra<Full> = Partial<Omit<Full, "role" | "name" | "label" | "symbol" | "kind">>;

export const from = (formula: string): Source => ({ formula });
export const isLinked = (source: Source | undefined): source is { readonly formula: string } =>
  typeof source === "object" && source !== null;

export const input = (
  name: string,
  label: Text,
  symbol: string,
  kind: Labelled["kind"],
  preset: Preset,
  extra?: Extra<Input>,
): Input => ({
  role: "input",
  name,
  label,
  symbol,
  kind,
  preset,
  ...extra,
});

export const pick = (
  name: string,
  label: Text,
  options: readonly Text[],
  preset: string,
  extra?: Extra<Input>,
): Input => input(name, label, "", "text", preset, { options, ...extra });

export const result = (
  name: string,
  label: Text,
  symbol: string,
  kind: Labelled["kind"],
  formula: Formula,
  extra?: Extra<Result>,
): Result => ({
  role: "result",
  name,
  label,
  symbol,
  kind,
  formula,
  ...extra,
});

export const lookup = (
  name: string,
  label: Text,
  symbol: string,
  kind: Kind,
  formula: Formula,
  extra?: Extra<Result>,
): Result => result(name, label, symbol, kind, formula, { ...extra, own: extra?.own ?? null });

/** Typed in on an element's own sheet; fed by the section before it in a machine. */
export const given = (
  name: string,
  label: Text,
  symbol: string,
  kind: Kind,
  source: Source,
  extra?: Extra<Input>,
): Input | Result =>
  isLinked(source)
    ? result(name, label, symbol, kind, source.formula, {
        units: extra?.units,
        digits: extra?.digits,
        note: extra?.note,
      })
    : input(name, label, symbol, kind, source, extra);

export const check = (
  name: string,
  label: Text,
  kind: Kind,
  value: string,
  relation: Check["relation"],
  limit: string,
  extra?: Extra<Check>,
): Check => ({
  role: "check",
  name: `check_${name}`,
  label,
  symbol: "",
  kind,
  value,
  relation,
  limit,
  ...extra,
});

/** Rows that count only while a condition holds. */
export const onlyWhen = <Each extends Input | Result | Check>(when: string, rows: readonly Each[]): Each[] =>
  rows.map((row) => ({ ...row, when }));

export const isGiven = (name: string): string => `${name}<>"${NONE}"`;

/** A section with more rows at its end. */
export const extended = (section: Section, ...rows: Row[]): Section => ({
  ...section,
  rows: [...section.rows, ...rows],
});

/** Its row says the unit, so a function must not take 1045 MPa for a steel or 6300 N for a bearing. */
export const stated = (name: string, unit: "MPa" | "N"): string => `${name}&" ${unit}"`;
