// The cells that compiled formulas add under a sheet: named steps, and blocks of a shaft's loads.
import type { At } from "../../functions/native/form";
import { area, toA1 } from "../../spreadsheet/address";
import { NONE } from "../../worksheets/model/formulas";
import type { Naming } from "./naming";

export interface Helper {
  readonly row: number;
  readonly column: number;
  readonly formula: string;
  readonly name?: string;
}

/** A helper is worked even while its call is in a branch that is not taken, so it shows a dash and no error. */
const quiet = (formula: string) => (/^-?[\d.]+$/.test(formula) ? formula : `IFERROR(${formula}, "${NONE}")`);

export class Helpers {
  readonly cells: Helper[] = [];
  private readonly steps = new Map<string, string>();
  private readonly blocks = new Map<string, At>();
  private blockRow: number;

  constructor(
    private readonly start: { readonly row: number; readonly steps: number; readonly blocks: number },
    private readonly naming: Naming,
  ) {
    this.blockRow = start.row;
  }

  private named(label: readonly string[], formula: string): string {
    const known = this.steps.get(formula);
    if (known) return known;
    const name = this.naming.fresh(...label);
    this.cells.push({ row: this.start.row + this.steps.size, column: this.start.steps, formula, name });
    this.steps.set(formula, name);
    return name;
  }

  step = (label: readonly string[], formula: string): string => this.named(label, quiet(formula));

  /** TRUE while all the conditions hold. */
  test = (label: readonly string[], conditions: readonly string[]): string =>
    this.named(
      label,
      `IFERROR(${conditions.length > 1 ? `AND(${conditions.join(", ")})` : conditions.join("")}, FALSE)`,
    );

  block(key: string, rows: (at: At) => string[][]): At {
    const known = this.blocks.get(key);
    if (known) return known;
    const [top, left] = [this.blockRow, this.start.blocks];
    const at: At = (row, column, down, across) => toA1(area(top + row, left + column, down, across));
    const lines = rows(at);
    lines.forEach((line, row) =>
      line.forEach((formula, column) =>
        this.cells.push({ row: top + row, column: left + column, formula: quiet(formula) }),
      ),
    );
    this.blockRow += lines.length + 1;
    this.blocks.set(key, at);
    return at;
  }
}
