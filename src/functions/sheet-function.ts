import type { Locale, Text } from "../language";

/** A spreadsheet error with its message. Excel shows a message for these two codes only. */
export class CellError {
  /** How many have been made, so that a host need not search a large result in which there is none. */
  static made = 0;

  constructor(
    readonly code: "#VALUE!" | "#N/A",
    readonly message: string,
  ) {
    CellError.made++;
  }
}

export type ResultCell = number | string | CellError;

/** A rectangle of cells, or one error for the whole call. A single value is `[[value]]`. */
export type Result = ResultCell[][] | CellError;

export interface Parameter {
  readonly name: string;
  /** At most 128 characters, with the default unit and value. */
  readonly help: Text;
  readonly optional: boolean;
  readonly repeating: boolean;
  /** Present when the parameter is one word from a list. Every other parameter takes any value or range. */
  readonly choices?: readonly string[];
}

/** What a host needs to register and call a function. */
export interface SheetFunction {
  readonly name: string;
  /** At most 128 characters. */
  readonly help: Text;
  readonly parameters: readonly Parameter[];
  /**
   * Never throws. An argument is a value or a matrix of values; null, undefined and "" are blank. A repeating
   * parameter's values follow one another. Arguments past the last parameter are ignored.
   */
  call(args: readonly unknown[], locale: Locale): Result;
}
