import { PRECEDENCE, type Expression } from "./expression";

const NUMBER = /(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?/;
const TEXT = /"(?:[^"]|"")*"/;
const NAME = /(?:'(?:[^']|'')+'!)?[\p{L}_$#][\p{L}\p{N}_.$!:#′]*(?:\[[^\]]*\]+)?/u;
const TOKEN = new RegExp(`(${NUMBER.source})|(${TEXT.source})|(${NAME.source})|<>|<=|>=|\\S`, "giu");

/** Reads en-US spreadsheet syntax, with its precedence: a minus sign binds tighter than a power. Throws on the rest. */
export function parse(source: string): Expression {
  const tokens = [...source.matchAll(TOKEN)];
  let at = 0;
  const peek = () => tokens[at]?.[0] ?? "";
  const offset = () => tokens[at]?.index ?? source.length;
  const accept = (sign: string) => peek() === sign && ++at > 0;
  function fail(): never {
    throw new SyntaxError(`Cannot read ${source} at character ${offset() + 1}`);
  }

  function separated<Item>(sign: string, item: () => Item): Item[] {
    const items = [item()];
    while (accept(sign)) items.push(item());
    return items;
  }

  function call(name: string): Expression {
    const sources: string[] = [];
    const argument = (): Expression => {
      const start = offset();
      const value: Expression = peek() === "," || peek() === ")" ? { type: "blank" } : binary(0);
      sources.push(source.slice(start, offset()).trim());
      return value;
    };
    const args = peek() === ")" ? [] : separated(",", argument);
    return accept(")") ? { type: "call", name, args, sources } : fail();
  }

  function operand(): Expression {
    const [sign, number, text, name] = tokens[at++] ?? fail();
    if (number) return { type: "number", value: Number(number) };
    if (text) return { type: "text", value: text.slice(1, -1).replaceAll('""', '"') };
    if (name) return accept("(") ? call(name) : { type: "name", name };
    if (sign === "-") return { type: "negate", operand: operand() };
    if (sign === "+" || sign === "@") return operand();
    if (sign === "(") {
      const inner = binary(0);
      return accept(")") ? inner : fail();
    }
    if (sign !== "{") fail();
    const rows = separated(";", () => separated(",", operand));
    return accept("}") ? { type: "array", rows } : fail();
  }

  function binary(weakest: number): Expression {
    let left = operand();
    while (accept("%")) left = { type: "binary", operator: "/", left, right: { type: "number", value: 100 } };
    for (let operator = peek(); (PRECEDENCE[operator] ?? 0) > weakest; operator = peek()) {
      at++;
      left = { type: "binary", operator, left, right: binary(PRECEDENCE[operator] ?? 0) };
    }
    return left;
  }

  const whole = binary(0);
  return at === tokens.length ? whole : fail();
}

export interface Step {
  readonly symbol: string;
  /** The unit of an intermediate result. */
  readonly unit: string;
  readonly formula: Expression;
}

/** Reads "ω[rad/s] = π*n/30; T = P/ω". */
export const parseEquation = (equation: string): Step[] =>
  equation.split(";").map((step) => {
    const [, symbol = "", unit = "", formula = ""] = /^\s*([^\s[=]+)(?:\[(.*?)\])? = (.*)$/s.exec(step) ?? [];
    return { symbol, unit, formula: parse(formula) };
  });
