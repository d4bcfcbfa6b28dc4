// A design's values and verdicts, worked in process from its sections' formulas. A row is worked when it is first asked for.
import { parse } from "../../expressions/parse";
import { DEFAULT_LOCALE } from "../../language";
import { compile, type Compiled, type Scope } from "../../spreadsheet/evaluate";
import { NOT_AVAILABLE, topLeft, type Operand } from "../../spreadsheet/operands";
import type { Value } from "../../spreadsheet/plan";
import { rememberedFor } from "../../units/remembered";
import type { Template } from "../machines/template";
import { ownName, spell } from "../model/formulas";
import { isLookup, type Check, type Preset, type Quantity } from "../model/rows";
import { accepts, ruleOf } from "../model/rules";
import { labelledRows } from "../model/section";
import { VERDICT_ORDER, verdictFormula, type Verdict } from "../model/verdicts";
import { settableRows, valueOf, type DesignValues } from "./design";

/** Sections that stand in many machines have the same formulas there. */
const compiled = new Map<string, Compiled>();

function compiledOf(formula: string): Compiled {
  const known = compiled.get(formula) ?? compile(parse(formula));
  compiled.set(formula, known);
  return known;
}

/** A formula, or the row whose typed value it is. */
type Definition = { readonly typedIn: Quantity } | { readonly formula: () => Compiled; known?: Compiled };

const hasOwn = (row: Quantity) => (row.role === "input" ? row.derived !== undefined : isLookup(row));
export const typedName = (row: Quantity) => (hasOwn(row) ? ownName(row.name) : row.name);

/** A result's formula, with the user's own figure before it where there may be one. */
export const resultFormula = (row: Extract<Quantity, { role: "result" }>, each?: (text: string) => string): string =>
  spell(
    isLookup(row)
      ? `IF(${ownName(row.name)}="", ${spell(row.formula, undefined, each)}, ${spell(ownName(row.name), undefined, each)})`
      : row.formula,
    row.when,
    isLookup(row) ? undefined : each,
  );

function definitionsOf(template: Template): Map<string, Definition> {
  const all = new Map<string, Definition>();
  const define = (name: string, formula: () => string) => all.set(name, { formula: () => compiledOf(formula()) });
  for (const row of labelledRows(template)) {
    const { name, when } = row;
    if (row.guessed) define(`${name}.guessed`, () => row.guessed ?? "");
    if (row.measured) define(`${name}.measured`, () => row.measured ?? "");
    if (when) define(`${name}.when`, () => when);
    if (row.role === "check") {
      define(`${name}.value`, () => spell(row.value, when));
      define(`${name}.limit`, () => spell(row.limit || '""', when));
      define(name, () => verdictFormula(row, `${name}.value`, `${name}.limit`, (verdict) => verdict));
      continue;
    }
    if (row.role === "input" || isLookup(row)) all.set(typedName(row), { typedIn: row });
    if (row.role === "result") define(name, () => resultFormula(row));
    else if (row.derived) define(name, () => spell(row.derived ?? ""));
    if (row.role === "input" && row.suggestion) define(`${name}.suggestion`, () => spell(row.suggestion ?? ""));
  }
  for (const row of template.sections.flatMap(({ rows }) => rows))
    if (row.role === "range")
      all.set(row.name, {
        formula() {
          const lines = row.formulas.map((line) => line.map(compiledOf));
          return (scope) => lines.map((line) => line.map((cell) => topLeft(cell(scope))));
        },
      });
  return all;
}

const programOf = rememberedFor(definitionsOf);

function accepted(row: Quantity, typed: Preset): Value {
  const rule = ruleOf(row);
  if (typed === null || typed === "") return row.role === "result" || row.optional ? "" : NOT_AVAILABLE;
  if (row.kind !== "text") return typeof typed === "number" && accepts(rule, typed) ? typed : NOT_AVAILABLE;
  return !rule.options || rule.open || rule.options.some(({ en }) => en === typed) ? String(typed) : NOT_AVAILABLE;
}

interface Slot {
  value: Operand | undefined;
  readers?: Set<Slot>;
}

export class Calculation implements Scope {
  readonly locale = DEFAULT_LOCALE;
  private readonly definitions: Map<string, Definition>;
  private slots: Map<string, Slot>;
  private readonly typed: Record<string, Preset>;
  private reading: Slot | undefined;
  /** Most calculations never change, so none notes who reads a row until it does. */
  private changed = false;

  /** `forced` figures stand in for their rows, whatever those would come to. */
  constructor(
    readonly template: Template,
    values: DesignValues = {},
    private readonly forced: Readonly<Record<string, number>> = {},
  ) {
    this.definitions = programOf(template);
    this.typed = { ...values };
    this.slots = this.freshSlots();
  }

  private freshSlots(): Map<string, Slot> {
    return new Map(Object.entries(this.forced).map(([name, value]) => [name, { value, readers: undefined }]));
  }

  get values(): DesignValues {
    return { ...this.typed };
  }

  read(name: string): Operand {
    let slot = this.slots.get(name);
    if (!slot) this.slots.set(name, (slot = { value: undefined, readers: undefined }));
    const reader = this.reading;
    if (reader && this.changed) (slot.readers ??= new Set()).add(reader);
    if (slot.value !== undefined) return slot.value;
    const definition = this.definitions.get(name);
    if (!definition) throw new RangeError(`${this.template.name} has no row ${name}`);
    if ("typedIn" in definition)
      return (slot.value = accepted(definition.typedIn, valueOf(definition.typedIn, this.typed)));
    this.reading = slot;
    slot.value = (definition.known ??= definition.formula())(this);
    this.reading = reader;
    return slot.value;
  }

  has = (name: string): boolean => this.definitions.has(name);

  /** In the row's default unit. */
  value = (name: string): Value => topLeft(this.read(name));

  /** NaN where the row has no number. */
  number(name: string): number {
    const value = this.read(name);
    return typeof value === "number" ? value : NaN;
  }

  /** Whether the row counts with the choices made. One whose condition is in error does. */
  counts = ({ name, when }: Quantity | Check): boolean => !when || this.read(`${name}.when`) !== false;

  /** Nothing where the check does not apply. */
  verdict({ name }: Pick<Check, "name">): Verdict | undefined {
    const word = this.read(name);
    return VERDICT_ORDER.find((verdict) => verdict === word);
  }

  /** Changes an input or an own figure. Only what rests on it is worked again. */
  set(name: string, value: Preset): void {
    const row = settableRows(this.template).get(name);
    if (!row) throw new RangeError(`${this.template.name} has no input ${name}`);
    if (this.typed[name] === value) return;
    this.typed[name] = value;
    if (!this.changed) this.slots = this.freshSlots();
    this.changed = true;
    const forget = (slot: Slot | undefined) => {
      if (slot?.value === undefined) return;
      slot.value = undefined;
      slot.readers?.forEach(forget);
    };
    forget(this.slots.get(typedName(row)));
  }
}

/** The names that a row's figure rests on, directly or not, with the choices as they are. */
export function sourcesOf(template: Template, values: DesignValues, name: string): Set<string> {
  const sources = new Set<string>();
  new (class extends Calculation {
    override read(source: string) {
      sources.add(source.replace(/_own$/, ""));
      return super.read(source);
    }
  })(template, values).read(name);
  return sources;
}
