// What compiling a call needs of the cell that it stands in.
import type { Expression } from "../../expressions/expression";
import type { Locale } from "../../language";
import type { Operand } from "../../spreadsheet/operands";
import type { Helpers } from "./helpers";
import type { Tables } from "./tables";

export interface Place {
  readonly locale: Locale;
  readonly tables: Tables;
  readonly helpers: Helpers;
  /** The name of the cell's row, which its helpers' names start with. */
  readonly owner: string;
  /** What a part of the formula comes to as the sheet stands. */
  valueOf(node: Expression): Operand;
  /** The cells of a reference or of a list in braces. */
  cellsOf(node: Expression): string[][] | undefined;
  holdsText(node: Expression): boolean;
  mayBeBlank(node: Expression): boolean;
  /** The cell that has the size of the unit in this one, where that is a row's unit. */
  factorFor(unit: Expression): string | undefined;
  /** A formula with its calls of our functions compiled. */
  compiled(formula: string): string;
  /** A name or an address for a part of the formula. */
  hoisted(node: Expression, label: string): string;
  step(label: string, formula: string): string;
}
