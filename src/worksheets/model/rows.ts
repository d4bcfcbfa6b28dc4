// A worksheet as data. Formulas are in spreadsheet syntax, on the rows' names, with every quantity in its default unit.
import type { Text } from "../../language";
import type { Kind } from "../../units/kinds";
import { rememberedFor } from "../../units/remembered";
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
  /** What the row counts as, where that is not simply what is typed. The typed value is named with "_own". */
  readonly derived?: Formula;
  /** A part, or layout that follows from the parts: sizing may set it. */
  readonly chosen?: boolean;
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
  /** The formula is a book's, which holds in kgf and mm, with conversions put in. */
  readonly inKgf?: boolean;
}

/** Without `when` holding, a check does not apply. Where its value or limit is NONE, it is not checked. */
export interface Check extends Labelled {
  readonly role: "check";
  readonly value: Formula;
  /** With "holds", the value is a condition and there is no limit. */
  readonly relation: "≥" | "≤" | "=" | "holds";
  readonly limit: Formula;
  /** What to change, and which way. */
  readonly cure: Text;
  /** What to supply, where the check may go unmade. */
  readonly supply?: Text;
  /** A rule of thumb: it is shown, and fails nothing. */
  readonly advice?: boolean;
}

export const LOAD_COLUMNS = ["position", "vertical", "horizontal", "end", "weight"] as const;
export type LoadColumn = (typeof LOAD_COLUMNS)[number];

/** A figure that is typed in, or worked from other rows. */
export type Source = Preset | { readonly formula: string };
export type LoadRow = Partial<Readonly<Record<LoadColumn, Source>>> & {
  readonly label: Text;
  /** The forces in a jam, where they grow with the torque. */
  readonly inJam?: { readonly vertical?: string; readonly horizontal?: string };
  /** A wheel's width. Its place is then part of the layout, and must clear the bearings. */
  readonly width?: string;
  /** Of a width that is not known, and where the user puts it: it must at least be clear of the rest. */
  readonly isRotor?: boolean;
  /** The wheel is there only while this holds. */
  readonly when?: string;
};

/** Rows of the sheet that are shown side by side, a load to a line. */
export interface Loads {
  readonly role: "loads";
  readonly lines: readonly { readonly name: string; readonly label: Text; readonly cells: readonly Quantity[] }[];
}

/** Hidden cells that are named together, for a function that takes a range. */
export interface HiddenRange {
  readonly role: "range";
  readonly name: string;
  readonly formulas: readonly (readonly string[])[];
}

export type Quantity = Input | Result;
export type Row = Quantity | Check | Loads | HiddenRange;

export type StageKind = "belt" | "chain" | "gear" | "reducer" | "coupling";
export type SectionKind =
  | StageKind
  | ("motor" | "shaft" | "stiffness" | "key" | "bearing" | "screw" | "pump" | "blades" | "mixer" | "flywheel")
  | ("beam" | "leg" | "bolts" | "welds" | "limits" | "other");

/** In a pattern, {name} stands for a row's value and unit, and {name:in} for its figure in that unit. */
export interface ShopItem {
  /** A number, or a row's name. */
  readonly count: number | string;
  readonly name: Text;
  readonly sizes: Text;
}

export interface Section {
  readonly kind: SectionKind;
  /** What stands before its rows' names, where the section is in a machine more than once. */
  readonly prefix?: string;
  /** Which stage or shaft it then is. */
  readonly place?: Text;
  readonly title: Text;
  readonly rows: readonly Row[];
  /** For the summary: a label and a pattern. */
  readonly parts?: readonly (readonly [label: Text, pattern: string])[];
  readonly shop?: readonly ShopItem[];
}

/** One shaft of a train, by the names of its rows. */
export interface Station {
  readonly label: Text;
  readonly speed: string;
  readonly power: string;
  readonly torque: string;
}

export interface Template {
  readonly name: string;
  readonly title: Text;
  readonly summary: Text;
  readonly kind: "element" | "machine";
  readonly remark?: Text;
  /** What a reader might take for checked, and is not. */
  readonly notCovered: Text;
  /** The SI units of this sheet, where they are not the defaults. */
  readonly si?: Readonly<Partial<Record<Kind, string>>>;
  /** Present where the opening parts are yet to be chosen by sizing: the values that it must keep. */
  readonly toBeSized?: Readonly<Record<string, Preset>>;
  readonly method?: "sularso";
  readonly sections: readonly Section[];
  readonly stations?: readonly Station[];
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
        when: extra?.when,
      })
    : input(name, label, symbol, kind, source, extra);

const RELATIONS = / (≥|≤|=) /;

/** `rule` is two formulas with ≥, ≤ or = between them, and a space on each side of it. */
export function check(name: string, label: Text, kind: Kind, rule: string, cure: Text, extra?: Extra<Check>): Check {
  const [value = "", sign, limit = ""] = rule.split(RELATIONS);
  const relation = sign === "≥" || sign === "≤" || sign === "=" ? sign : "holds";
  return { role: "check", name: `check_${name}`, label, symbol: "", kind, value, relation, limit, cure, ...extra };
}

export const advice: typeof check = (name, label, kind, rule, cure, extra) =>
  check(name, label, kind, rule, cure, { ...extra, advice: true });

/** A check with no figures to show. */
export const holds = (name: string, label: Text, condition: string, cure: Text, extra?: Extra<Check>): Check =>
  check(name, label, "number", condition, cure, extra);

/** Both conditions. The second is not worked unless the first holds. */
export const both = (first: string, second?: string): string => (second ? `IF(${first}, ${second}, FALSE)` : first);

/** Rows that count only while a condition holds. */
export const onlyWhen = <Each extends Quantity | Check>(when: string, rows: readonly Each[]): Each[] =>
  rows.map((row) => ({ ...row, when: both(when, row.when) }));

/** An error upstream stays an error here. */
export function isGiven(...names: string[]): string {
  const tests = names.map((name) => `${name}<>"${NONE}"`);
  return tests.length > 1 ? `AND(${tests.join(", ")})` : tests.join();
}

/** For a figure that a table may lack. */
export const orNone = (formula: string): string => `IFERROR(${formula}, "${NONE}")`;
/** A condition that always holds, unless a row is in error. Before `orNone`, it keeps that error from being lost. */
export const noErrorIn = (...names: string[]): string => isGiven(names.join("&"));
export const ifGiven = (name: string, formula: string): string => `IF(${isGiven(name)}, ${formula}, "${NONE}")`;

export const casesOf = (formula: Formula): Exclude<Formula, string> =>
  typeof formula === "string" ? [["", formula]] : formula;

/** Nested IFs, so that a case that does not apply is never calculated. `each` may dress every case's formula. */
export function spell(formula: Formula, when?: string, each = (text: string) => text): string {
  const nested = casesOf(formula).reduceRight(
    (rest, [condition, text]) => (condition ? `IF(${condition}, ${each(text)}, ${rest})` : each(text)),
    `"${NONE}"`,
  );
  return when ? `IF(${when}, ${nested}, "${NONE}")` : nested;
}

export const ownName = (name: string): string => `${name}_own`;

/** Every input, result and check of some sections, with the cells of their load tables. */
export const labelledRows = rememberedFor(({ sections }: Pick<Template, "sections">): readonly (Quantity | Check)[] =>
  sections.flatMap(({ rows }) =>
    rows.flatMap((row) =>
      row.role === "loads" ? row.lines.flatMap(({ cells }) => cells) : row.role === "range" ? [] : row,
    ),
  ),
);

/** The stage or countershaft that a row belongs to, where there are several. */
export const placeOf = ({ sections }: Template, name: string): Text | undefined =>
  sections.find((section) => labelledRows({ sections: [section] }).some((row) => row.name === name))?.place;

export const isLookup = (row: Quantity | Check): row is Result & { readonly own: Preset } =>
  row.role === "result" && row.own !== undefined;

/** A section with more rows at its end. */
export const extended = (section: Section, ...rows: Row[]): Section => ({
  ...section,
  rows: [...section.rows, ...rows],
});

/** Its row says the unit, so a function must not take 1045 MPa for a steel or 6300 N for a bearing. */
export const stated = (name: string, unit: "MPa" | "N"): string => `${name}&" ${unit}"`;
