// Sorts a call's arguments into figures, words and ranges, each fixed or in a cell.
import { namesIn, type Expression } from "../../expressions/expression";
import { formulaText, numberText } from "../../expressions/formula-text";
import { isBlank, type Argument } from "../../functions/arguments/argument";
import { namesFor, type Names } from "../../functions/native/names";
import { Refusal } from "../../refusal";
import { quote } from "../../spreadsheet/address";
import { topLeft } from "../../spreadsheet/operands";
import { isError, textOf, type Value } from "../../spreadsheet/plan";
import { KINDS } from "../../units/kinds";
import { fromSI } from "../../units/units";
import { NONE } from "../../worksheets/model/formulas";
import { cannot } from "./cannot";
import type { Place } from "./place";

export interface Given {
  readonly argument: Argument;
  /** How a form refers to it. Absent for an omitted argument with no default. */
  readonly text?: string;
  /** What the function gets, where the call has it written out. */
  readonly fixed?: { readonly input: Value };
  /** Present for a word. `now` is the one in its cell. */
  readonly word?: { readonly names: Names; readonly now?: string };
  readonly cells?: string[][];
  /** What must hold for the function to accept it. */
  readonly conditions: readonly string[];
}

const NO_NAMES = { id: "words", all: () => [] };

function figureOf({ read, kind }: Argument, input: Value, { locale }: Place): string | undefined {
  try {
    const value = read(input, locale);
    return kind && typeof value === "number" ? numberText(fromSI(value, kind)) : undefined;
  } catch (error) {
    if (error instanceof Refusal) return undefined;
    throw error;
  }
}

const signed = (figure: string) => (figure.startsWith("-") ? `(${figure})` : figure);

function defaultOf({ fallback, kind, choices }: Argument): string | undefined {
  if (kind && typeof fallback?.value === "number") return signed(numberText(fromSI(fallback.value, kind)));
  if (choices && typeof fallback?.value === "string") return quote(fallback.value);
  return /^".*"$/.test(fallback?.shown ?? "") ? fallback?.shown : undefined;
}

function writtenOut(argument: Argument, names: Names | undefined, input: Value, place: Place): Given {
  const fixed = { input };
  if (isBlank(input)) {
    const word = argument.kind ? undefined : { names: NO_NAMES };
    return { argument, fixed, word, text: defaultOf(argument), conditions: argument.fallback ? [] : ["FALSE"] };
  }
  const figure =
    argument.kind &&
    !(names && typeof input === "string" && !/^\s*[\d.]/.test(input)) &&
    figureOf(argument, input, place);
  if (figure) return { argument, fixed, text: signed(figure), conditions: [] };
  if (argument.kind && !names) return { argument, fixed, text: "NA()", conditions: ["FALSE"] };
  return { argument, fixed, word: { names: NO_NAMES }, text: quote(textOf(input)), conditions: [] };
}

/** The figure in `x&" MPa"`, where that is the default unit. */
const statedFigure = (node: Expression, { kind }: Argument): Expression | undefined =>
  kind &&
  node.type === "binary" &&
  node.operator === "&" &&
  node.right.type === "text" &&
  node.right.value.trim() === KINDS[kind].unit
    ? node.left
    : undefined;

/** A figure may miss a limit by the noise of converting units. No design stands at a huge one. */
const slack = (limit: number) => (Math.abs(limit) < 10_000 ? 1e-12 * Math.abs(limit) : 0);

function figureIn(argument: Argument, node: Expression, place: Place): Given {
  const stated = statedFigure(node, argument);
  const limits = (stated ? argument.stated : argument.range) ?? cannot();
  const [now, preset] = [topLeft(place.valueOf(stated ?? node)), defaultOf(argument)];
  let text = place.hoisted(stated ?? node, argument.name);
  const typed = typeof now === "string" && now !== NONE && figureOf(argument, now, place);
  if (typed)
    text = place.step(argument.name, `IF(${text}=${quote(now)}, ${typed}, IF(ISNUMBER(${text}), ${text}, NA()))`);
  if (preset && place.mayBeBlank(node)) text = place.step(argument.name, `IF(${text}="", ${preset}, ${text})`);
  const [min, max] = [limits.min - slack(limits.min), limits.max + slack(limits.max)];
  const whole = argument.range?.whole ? [`ABS(${text}-ROUND(${text}, 0))<0.000000001`] : [];
  const least = limits.min === 1e-12 ? `${text}>0` : `${text}>=${numberText(min)}`;
  return { argument, text, conditions: [`ISNUMBER(${text})`, least, `${text}<=${numberText(max)}`, ...whole] };
}

export function givenOf(called: string, argument: Argument, node: Expression, place: Place): Given {
  const { name, choices, fallback, kind } = argument;
  if (argument.shape === "table") {
    if (node.type === "blank") return { argument, fixed: { input: null }, conditions: [] };
    if (node.type === "text") return { argument, fixed: { input: node.value }, conditions: [] };
    const cells = place.cellsOf(node) ?? [[place.hoisted(node, name)]];
    return { argument, cells, text: formulaText(node), conditions: [] };
  }
  const listed = choices ? { id: name, all: () => choices } : namesFor(called, name);
  const now = topLeft(place.valueOf(node));
  if (namesIn(node).length === 0 && !isError(now)) return writtenOut(argument, listed, now, place);
  if (kind && !(listed && place.holdsText(node))) return figureIn(argument, node, place);
  const names = listed ?? { id: `${called}_${name}`.toLowerCase(), all: () => [] };
  const withBlank =
    fallback && place.mayBeBlank(node) ? { id: `any_${names.id}`, all: () => ["", ...names.all()] } : names;
  const word = {
    names: withBlank,
    now: isError(now) || now === NONE || isBlank(now) ? undefined : String(now).trim().replace(/ +/g, " "),
  };
  return { argument, word, text: place.hoisted(node, name), conditions: [] };
}
