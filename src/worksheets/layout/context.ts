import type { Language } from "../../language";
import type { Kind } from "../../units/kinds";
import { Calculation } from "../design/calculation";
import type { Design, DesignValues } from "../design/design";
import { Stamp, stampsOf } from "../design/provenance";
import type { Template } from "../machines/template";
import { casesOf, NONE } from "../model/formulas";
import type { Check, Quantity } from "../model/rows";
import { labelledRows } from "../model/section";
import { unitFor, type UnitChoice, type UnitSystem } from "../model/unit-systems";
import { Canvas } from "./canvas";
import { Lists } from "./lists";

export interface SheetOptions extends Pick<Design, "assumed" | "typed"> {
  readonly units: UnitSystem;
  readonly language: Language;
  readonly values?: DesignValues;
  /** Those of the values that sizing chose, and may choose again. */
  readonly unfixed?: readonly string[];
  /** Figures from a hand calculation, by row. */
  readonly mine?: Readonly<Record<string, string>>;
}

export interface Context extends SheetOptions {
  readonly template: Template;
  readonly values: DesignValues;
  readonly canvas: Canvas;
  readonly stamps: ReadonlyMap<string, Stamp>;
  /** For each row that is or may become an assumption, the condition that it is one now. */
  readonly assumptions: Map<string, string>;
  readonly lists: Lists;
  readonly rowNamed: (name: string) => Quantity | Check | undefined;
  readonly unitFor: (kind: Kind | "text", choice?: UnitChoice) => string;
  readonly mayLack: (name: string) => boolean;
  /** Where each row's value is shown, once it has been written. */
  readonly places: Map<string, { readonly row: number; readonly column: number }>;
  /** The warnings that inputs may show, to be coloured. */
  readonly warnings: Set<string>;
}

export function contextFor(template: Template, options: SheetOptions): Context {
  const { language, units, values = {}, assumed, typed, unfixed = [] } = options;
  const rows = new Map(labelledRows(template).map((row) => [row.name, row]));
  function mayLack(name: string): boolean {
    const row = rows.get(name);
    if (row?.role !== "result") return row?.role === "input" && !!row.optional && !row.derived;
    const cases = casesOf(row.formula);
    return !!row.when || cases.at(-1)?.[0] !== "" || cases.some(([, each]) => each.includes(NONE) || mayLack(each));
  }
  return {
    ...options,
    template,
    values,
    mayLack,
    stamps: stampsOf(
      { design: { sheet: template.name, values, assumed, typed }, unfixed },
      new Calculation(template, values),
    ),
    assumptions: new Map(),
    canvas: new Canvas(language),
    lists: new Lists(language),
    places: new Map(),
    warnings: new Set(),
    rowNamed: (name) => rows.get(name),
    unitFor: (kind, choice) => unitFor(template, units, kind, choice),
  };
}
