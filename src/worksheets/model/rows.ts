// The kinds of row that a sheet has, and a builder for each.
import type { Text } from "../../language";
import type { Kind } from "../../units/kinds";
import { both, ownName, type Formula } from "./formulas";
import type { Ref } from "./reference";
import type { UnitChoice } from "./unit-systems";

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
  /** "±2 %" typed here is a band of 4 %. */
  readonly band?: boolean;
  /** "money" is also read as people write prices. */
  readonly digits?: "whole" | "fine" | "signed" | "money";
  /** The row counts only while this holds. */
  readonly when?: string;
  /** While this holds and the user gives no figure, the row's own is a guess, and is listed as assumed. */
  readonly guessed?: string;
  /** While this holds, its figure comes from the user's own test. */
  readonly measured?: string;
}

export interface Input extends Labelled {
  readonly role: "input";
  readonly preset: Preset;
  /** By default an input must be above zero. This allows zero too, or any number. */
  readonly allow?: "zero" | "any";
  readonly min?: number;
  readonly max?: number;
  readonly optional?: boolean;
  /** A closed list gives its row's name the English word, whatever the sheet's language. */
  readonly options?: readonly Text[];
  readonly open?: boolean;
  /** Other names of an option, which is given by its English word. */
  readonly otherNames?: (option: string) => readonly string[];
  /** Said of a word that is not among the options. */
  readonly unlisted?: Text;
  /** The row that takes what is typed here in a unit of that row's kind. */
  readonly orElse?: string;
  readonly note?: Text;
  readonly suggestion?: Formula;
  /** What the row counts as, where that is not simply what is typed. The typed value is named with "_own". */
  readonly derived?: Formula;
  /** A part, or layout that follows from the parts: sizing may set it. */
  readonly chosen?: boolean;
  /** Something that the user asks of the machine. When nothing fits, sizing names these as the cause. */
  readonly demand?: boolean;
  /** What it belongs to, where that is not its section's owner. A typed value follows this to another train. */
  readonly home?: string;
  /** Its value until the user types one. Its cell opens on this formula. */
  readonly follows?: string;
  /** A limit, a factor or a choice of method, which says nothing of this machine. It is never listed as assumed. */
  readonly setting?: boolean;
  /** The only figures that it takes. */
  readonly among?: readonly number[];
  /** What designs stored by release 1.1 or before had here, where the row now opens on something else. */
  readonly formerly?: Preset;
}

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
  /** A line of text that takes the whole width of the sheet. */
  readonly wide?: boolean;
}

/**
 * What a check is about, where sizing must treat it apart from the other checks of its section.
 * - "driver": the motor's size settles it, although it stands in another section.
 * - "output": the speed that the whole train gives settles it.
 * - "fit": a wheel's bore must suit a shaft, so it waits until the shafts are sized.
 * - "output pull": the next stage's wheel pulls on a reducer's output shaft.
 * - "reducer seat": the last reducer's size settles it, although it stands with the shaft.
 * - "range": the duty is outside the method, which no drive can mend.
 * - "torque alone": it needs none of a shaft's loads, so it is quick to work out.
 */
export type Subject = "driver" | "output" | "fit" | "output pull" | "reducer seat" | "range" | "torque alone";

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
  readonly about?: Subject;
}

export const LOAD_COLUMNS = ["position", "vertical", "horizontal", "end", "weight"] as const;
export type LoadColumn = (typeof LOAD_COLUMNS)[number];

/** A figure that is typed in, or worked from other rows. */
export type Source = Preset | { readonly formula: string };
/** What the drawings and the sizer need to know of a wheel or a flywheel on a shaft. */
export interface MountedWheel {
  readonly caption: Text;
  readonly diameter: Ref;
  readonly width?: Ref;
  /** Present for a stage's wheel, which the shaft's key drives. */
  readonly weight?: Ref;
  /** Present where its position follows the span: how far it stands from its bearing. */
  readonly overhang?: Ref;
}

export type LoadRow = Partial<Readonly<Record<LoadColumn, Source>>> & {
  readonly label: Text;
  /** What a cell follows until the user types in it. Its own figure is then what release 1.1 opened on. */
  readonly follows?: Partial<Readonly<Record<LoadColumn, string>>>;
  /** The forces in a jam, where they grow with the torque. */
  readonly inJam?: { readonly vertical?: string; readonly horizontal?: string };
  /** A wheel's width. Its place is then part of the layout, and must clear the bearings. */
  readonly width?: string;
  /** Of a width that is not known, and where the user puts it: it must at least be clear of the rest. */
  readonly isRotor?: boolean;
  /** The line for the shaft's own weight. */
  readonly isShaft?: boolean;
  readonly wheel?: MountedWheel;
  /** The wheel is there only while this holds. */
  readonly when?: string;
};

/** Rows of the sheet that are shown side by side, a load to a line. */
export interface Loads {
  readonly role: "loads";
  /** Present for a table of a trial's runs, whose columns are not those of a shaft's loads. */
  readonly runs?: { readonly title: Text; readonly headings: readonly Text[] };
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

type Extra<Full> = Partial<Omit<Full, "role" | "name" | "label" | "symbol" | "kind">>;

/** For an input that follows a formula now, and that opened on a figure in release 1.1. */
export const following = (follows: string | undefined, was: Source = null): Extra<Input> =>
  follows && !isLinked(was) ? { follows, formerly: was } : {};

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
  ...(extra?.follows && {
    preset: null,
    optional: true,
    derived: [
      [`${ownName(name)}<>""`, ownName(name)],
      ["", extra.follows],
    ],
  }),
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
  const [value, relation, limit, ...more] = rule.split(RELATIONS);
  if (!value || !limit || more.length > 0 || (relation !== "≥" && relation !== "≤" && relation !== "="))
    throw new SyntaxError(`The rule of ${name} needs one of ≥, ≤ and =, with a space on each side: ${rule}`);
  return { role: "check", name: `check_${name}`, label, symbol: "", kind, value, relation, limit, cure, ...extra };
}

export const advice: typeof check = (name, label, kind, rule, cure, extra) =>
  check(name, label, kind, rule, cure, { ...extra, advice: true });

/** A check with no figures to show. */
export const holds = (name: string, label: Text, condition: string, cure: Text, extra?: Extra<Check>): Check => ({
  ...check(name, label, "number", "1 = 1", cure, extra),
  value: condition,
  relation: "holds",
  limit: "",
});

/** Rows that count only while a condition holds. */
export const onlyWhen = <Each extends Quantity | Check>(when: string, rows: readonly Each[]): Each[] =>
  rows.map((row) => ({ ...row, when: both(when, row.when) }));

export const isLookup = (row: Quantity | Check): row is Result & { readonly own: Preset } =>
  row.role === "result" && row.own !== undefined;

export type LabelledRow = Quantity | Check;
