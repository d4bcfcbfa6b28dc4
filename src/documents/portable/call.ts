// One call of a product function as ordinary formulas: its native form, behind a test of all that it would refuse.
import type { Expression } from "../../expressions/expression";
import { numberText } from "../../expressions/formula-text";
import { isBlank } from "../../functions/arguments/argument";
import { takesUnit, UNIT, type Declaration } from "../../functions/declaration";
import { formOf } from "../../functions/native";
import type { Arguments, Native, Writer } from "../../functions/native/form";
import { run } from "../../functions/run";
import { CellError } from "../../functions/sheet-function";
import { Refusal } from "../../refusal";
import { textOf, type Value } from "../../spreadsheet/plan";
import type { Kind } from "../../units/kinds";
import { factorOf } from "../../units/units";
import { cannot } from "./cannot";
import { equationOf } from "./equation";
import { givenOf, type Given } from "./givens";
import { lookUp, readCurve, type LookedUp } from "./lookups";
import type { Place } from "./place";
import { fitsOneTable } from "./tables";

const BLANK: Expression = { type: "blank" };

export const eachCell = (native: Native, change: (formula: string) => string): Native =>
  typeof native === "string" ? change(native) : native.map((row) => row.map(change));

class CallWriter implements Writer {
  readonly conditions: string[] = [];
  readonly blankable = new Set<string>();
  readonly args: Arguments;
  private readonly lookedUp = new Set<Given>();

  constructor(
    private readonly declaration: Declaration,
    private readonly givens: readonly Given[],
    private readonly place: Place,
  ) {
    this.args = Object.fromEntries(givens.map(({ argument, text }) => [argument.name, text]));
  }

  private given = (name: string): Given => this.givens.find(({ argument }) => argument.name === name) ?? cannot();

  private taken([formula, conditions, of]: LookedUp): string {
    for (const given of of) this.lookedUp.add(given);
    this.require(...conditions);
    return formula;
  }

  /** The function's own answer, with these in place of the arguments that are in cells. */
  private answer(inputs: Readonly<Record<string, Value>>) {
    const all = this.givens.map(({ argument, fixed }) => inputs[argument.name] ?? fixed?.input ?? null);
    const result = run(this.declaration, all, this.place.locale);
    const cell = result instanceof CellError ? result : result[0]?.[0];
    return cell instanceof CellError ? undefined : cell;
  }

  private get words(): Given[] {
    return this.givens.filter(({ word }) => word);
  }

  private named = (words: readonly string[]) =>
    Object.fromEntries(this.words.map(({ argument }, i) => [argument.name, words[i] ?? ""]));

  private get family(): string {
    return this.declaration.name.split("_")[0] ?? "";
  }

  private get key(): string {
    return `${this.declaration.name}(${this.givens.map(({ fixed }) => textOf(fixed?.input)).join()})`;
  }

  /** What the result measures. A choice may settle that, and must then be written out. */
  get kind(): Kind {
    const { result } = this.declaration;
    const chosen = ({ argument }: Given) =>
      argument.choices && this.given(argument.name).fixed ? this.word(argument.name) || undefined : undefined;
    const kind = typeof result === "function" ? result(...this.givens.map(chosen)) : result;
    return kind === "text" ? "number" : (kind ?? cannot());
  }

  cannot = cannot;
  require = (...conditions: string[]) => void this.conditions.push(...conditions);
  mayBeBlank = (argument: string) => void this.blankable.add(argument);
  isWord = (argument: string) => !!this.given(argument).word;
  cells = (argument: string) => this.given(argument).cells ?? cannot();
  block: Writer["block"] = (key, rows) => this.place.helpers.block(key, rows);
  equation: Writer["equation"] = (givens = {}) => equationOf(this.declaration, this.kind, this, this.args, givens);

  step(symbol: string, formula: string): string {
    const name = this.place.step(symbol, this.place.compiled(formula));
    this.require(`ISNUMBER(${name})`);
    return name;
  }

  apart(write: (to: Writer) => string): string {
    const alone = new CallWriter(this.declaration, this.givens, this.place);
    const formula = write(alone);
    const sound = [...this.blankable].flatMap((name) => this.given(name).conditions);
    return `IF(AND(${[...sound, ...alone.conditions].join(", ")}), ${formula}, NA())`;
  }

  word(name: string): string {
    const { argument, fixed = cannot(), text = "" } = this.given(name);
    if (isBlank(fixed.input)) return text.slice(1, -1);
    return String(argument.choices ? argument.read(fixed.input, this.place.locale) : fixed.input);
  }

  figure: Writer["figure"] = (symbol, of, figure) =>
    this.taken(lookUp(`${this.family}.${symbol}`, symbol, of.map(this.given), figure, this.place));

  curve: Writer["curve"] = (curve, x) =>
    this.taken(readCurve(`${this.declaration.name}.${curve.symbol}`, curve, curve.of.map(this.given), x, this.place));

  sampled: Writer["sampled"] = (argument, points, reading, pinned = {}) => {
    const loose = this.givens.filter(
      (given) => !given.fixed && !given.word && given.argument.name !== argument && !(given.argument.name in pinned),
    );
    if (loose.length > 0) cannot();
    const figure = (x: number, ...words: string[]) => this.answer({ ...this.named(words), ...pinned, [argument]: x });
    const curve = { symbol: this.declaration.name.toLowerCase(), points, figure, reading };
    return this.taken(readCurve(this.key, curve, this.words, this.args[argument] ?? cannot(), this.place));
  };

  /** For a call in which only words can change. */
  tabulated(): string {
    const label = this.declaration.name.toLowerCase().replace(/_property$/, "");
    return this.taken(lookUp(this.key, label, this.words, (...words) => this.answer(this.named(words)), this.place));
  }

  /** A word that the form has no use for must still be one that the function knows. */
  requireKnown(): void {
    for (const given of this.words.filter((each) => !each.argument.kind && !this.lookedUp.has(each))) {
      const known = (word: string) =>
        word === "" ? given.argument.fallback && 1 : (given.argument.read(word, this.place.locale), 1);
      this.taken(lookUp(`${this.family}.${given.argument.name}`, "known", [given], known, this.place));
    }
  }

  /** What to divide by, to give the result in the unit asked for. */
  divisor(unit: Expression): string | undefined {
    if (unit.type === "blank") return undefined;
    const [cell, { kind }] = [this.place.factorFor(unit), this];
    if (cell) return cell;
    if (
      typeof this.declaration.result === "function" &&
      this.givens.some(({ argument, fixed }) => argument.choices && !fixed)
    )
      cannot();
    const size = (name: string) => factorOf(kind, name || undefined) / factorOf(kind);
    const divisor = this.taken(
      lookUp(`unit.${kind}`, "size", [givenOf("unit", UNIT, unit, this.place)], size, this.place),
    );
    return divisor === numberText(1) ? undefined : divisor;
  }
}

function written(declaration: Declaration, nodes: readonly Expression[], place: Place): Native {
  const { name, args, spills } = declaration;
  const givens = args.map((argument, i) => givenOf(name, argument, nodes[i] ?? BLANK, place));
  const to = new CallWriter(declaration, givens, place);
  const lists = givens.flatMap(({ fixed, word }) => (!fixed && word?.names) || []);
  if (lists.some((list) => list.all().length === 0)) cannot();
  const wordsAlone = !spills && givens.every(({ fixed, word }) => fixed ?? word) && fitsOneTable(lists);
  const form = wordsAlone ? to.tabulated() : (formOf(declaration) ?? cannot())(to, to.args);
  to.requireKnown();
  const divisor = takesUnit(declaration) ? to.divisor(nodes[args.length] ?? BLANK) : undefined;
  const accepted = givens.flatMap(({ argument, conditions }) => (to.blankable.has(argument.name) ? [] : conditions));
  const conditions = [...new Set([...accepted, ...to.conditions])].map((condition) => place.compiled(condition));
  if (conditions.includes("FALSE")) return eachCell(form, () => "NA()");
  const sound = conditions.length > 0 ? place.helpers.test([place.owner, "ok"], conditions) : undefined;
  return eachCell(form, (formula) => {
    const body = place.compiled(divisor ? `(${formula})/${divisor}` : formula);
    return sound ? `IF(${sound}, ${body}, NA())` : body;
  });
}

/** Throws Uncompilable where the call has no native form. */
export function nativeCall(declaration: Declaration, nodes: readonly Expression[], place: Place): Native {
  try {
    return written(declaration, nodes, place);
  } catch (error) {
    // A word that is written out is one that the function refuses.
    if (error instanceof Refusal) return "NA()";
    throw error;
  }
}
