import { t, type Text } from "../language";
import { KINDS, type Kind } from "../units/kinds";
import { optional, type Argument } from "./arguments/argument";
import type { Values } from "./arguments/ranges";
import { named } from "./arguments/words";

export type Cell = number | string;
/** Numbers are in SI; the runner converts them by the result's kind. */
export type Computed = Cell | readonly (readonly Cell[])[];
export type ResultKind = Kind | "text";

/** A figure that an equation uses besides the arguments: a word, a pure number, or a value in SI with its kind. */
export type Given = string | number | readonly [value: number, kind: Kind];

export interface Detail {
  /** Replaces the general equation for these arguments. */
  readonly equation?: string;
  readonly given?: Readonly<Record<string, Given>>;
}

export type ExampleArgument = Cell | null | readonly (readonly (Cell | null)[])[];

interface Facts<Args extends readonly unknown[]> {
  readonly name: string;
  readonly help: Text;
  /** A function of the choices among the arguments, where they settle it. */
  readonly result: ResultKind | ((...args: Args) => ResultKind);
  /** "table" has a header row and "block" has none. Only "row" results can be stacked, one for each row of a range. */
  readonly spills?: "table" | "block" | "row";
  /**
   * Steps parted by semicolons, in spreadsheet syntax with angles in degrees; an intermediate step may name its
   * unit: "ω[rad/s] = π*n/30; T = P/ω". A step that calls table(), select() or the like is shown, not worked.
   */
  readonly equation: string;
  /** The units that the equation works in, where they are not the defaults. */
  readonly units?: Readonly<Partial<Record<Kind, string>>>;
  readonly detail?: (...args: Args) => Detail;
  /** Where the method is not the topic's usual one. */
  readonly origin?: Text;
  readonly example: readonly ExampleArgument[];
  readonly compute: (...args: Args) => Computed;
}

export interface Declaration extends Facts<readonly unknown[]> {
  /** Without the `unit` that a result with a unit adds at the end. */
  readonly args: readonly Argument[];
}

/** The compiler checks `compute` against the arguments here; past this point the runner treats all alike. */
export const declare = <const Args extends readonly Argument[]>(
  declaration: { readonly args: Args } & Facts<Values<Args>>,
): Declaration => declaration as unknown as Declaration;

export interface Topic {
  readonly id: string;
  readonly title: Text;
  readonly origin: Text;
  readonly functions: readonly Declaration[];
}

export const UNIT: Argument<string | undefined> = {
  ...optional(named("unit", t("Unit of the result", "Satuan hasil"), (text) => text)),
  shape: "one",
};

/** Its result is read from a table, with no arithmetic to show. */
export const isLookup = ({ equation }: Declaration): boolean => /^\S+ = table\(/.test(equation);

export const takesUnit = ({ result }: Declaration): boolean =>
  typeof result === "function" || (result !== "text" && KINDS[result].unit !== "");

/** Every argument that a user may give, `unit` included. */
export const argumentsOf = (declaration: Declaration): readonly Argument[] =>
  takesUnit(declaration) ? [...declaration.args, UNIT] : declaration.args;
