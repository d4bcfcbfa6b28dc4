import type { Language } from "../language";
import { PRECEDENCE, type Expression } from "./expression";

/** The pieces of written mathematics, in one output format. */
export interface Typesetter<Piece> {
  /** Upright: digits, signs, units, words. */
  upright(text: string): Piece;
  symbol(letter: string, subscript: string): Piece;
  row(pieces: Piece[]): Piece;
  brackets(inner: Piece): Piece;
  power(base: Piece, exponent: Piece): Piece;
  root(inner: Piece, degree: 2 | 3): Piece;
  /** Where this is absent, a division is written on one line, and roots and exponents get brackets. */
  fraction?(top: Piece, bottom: Piece): Piece;
}

const WORDS: Readonly<Record<string, Record<Language, string>>> = {
  table: { en: "table", id: "tabel" },
  select: { en: "select", id: "pilih" },
  convert: { en: "convert", id: "konversi" },
  ceil: { en: "roundup", id: "roundup" },
  sum: { en: "Σ", id: "Σ" },
  integral: { en: "∫", id: "∫" },
};

const ATOM = 9;

function tightness(node: Expression): number {
  if (node.type === "binary") return PRECEDENCE[node.operator] ?? 0;
  if (node.type === "negate" || (node.type === "number" && node.value < 0)) return 2.5;
  if (node.type !== "number") return ATOM;
  return String(node.value).includes("e") ? 4 : node.unit ? 4.5 : ATOM;
}

/** Lays an expression out with the fewest brackets that keep it unambiguous. Indonesian gets decimal commas. */
export function typeset<Piece>(whole: Expression, to: Typesetter<Piece>, language: Language): Piece {
  const words = (text: string) => to.upright(text);
  const enclosed = (node: Expression, below: number) => (tightness(node) < below ? to.brackets(set(node)) : set(node));
  const grouped = (node: Expression) => (to.fraction ? set(node) : enclosed(node, ATOM));

  function number(value: number, unit = ""): Piece {
    const [digits = "", exponent] = String(value).replaceAll("-", "−").split(/e\+?/);
    const pieces = [words(language === "id" ? digits.replace(".", ",") : digits)];
    if (exponent) pieces.push(words(" × "), to.power(words("10"), words(exponent)));
    return to.row(unit ? [...pieces, words(unit === "°" ? unit : ` ${unit}`)] : pieces);
  }

  function binary(operator: string, left: Expression, right: Expression): Piece {
    const level = PRECEDENCE[operator] ?? 0;
    if (operator === "^") return to.power(enclosed(left, ATOM), grouped(right));
    if (operator === "/" && to.fraction) return to.fraction(set(left), set(right));
    const stacked = (node: Expression) => to.fraction && node.type === "binary" && node.operator === "/";
    const first = level === 3 ? set(left) : enclosed(left, level);
    const second = stacked(right) ? set(right) : enclosed(right, operator === "/" ? 5 : operator === "*" ? 4.5 : 3.5);
    const lastFactor = left.type === "binary" && left.operator === "*" ? left.right : left;
    const symbolic = (node: Expression): boolean =>
      node.type === "name"
        ? node.name !== "π"
        : node.type === "binary"
          ? symbolic(node.left) || symbolic(node.right)
          : node.type === "call" && node.args.some(symbolic);
    const times = symbolic(whole) ? "·" : " × ";
    const over = lastFactor.type === "number" && lastFactor.unit ? " / " : "/";
    const sign = { "*": times, "/": over, "-": " − " }[operator] ?? ` ${operator} `;
    return to.row([first, words(sign), second]);
  }

  function call(name: string, args: readonly Expression[]): Piece {
    const [only] = args;
    if (only && (name === "sqrt" || name === "cbrt")) return to.root(grouped(only), name === "sqrt" ? 2 : 3);
    if (only && name === "abs") return to.row([words("|"), set(only), words("|")]);
    const list = args.flatMap((arg, i) => (i === 0 ? [set(arg)] : [words(language === "id" ? "; " : ", "), set(arg)]));
    return to.row([words(WORDS[name]?.[language] ?? name), to.brackets(to.row(list))]);
  }

  function set(node: Expression): Piece {
    switch (node.type) {
      case "number":
        return number(node.value, node.unit);
      case "text":
        return words(node.value);
      case "name": {
        const [letter = "", ...subscript] = node.name.split("_");
        return to.symbol(letter, subscript.join(""));
      }
      case "negate":
        return to.row([words("−"), enclosed(node.operand, 4)]);
      case "binary":
        return binary(node.operator, node.left, node.right);
      case "call":
        return call(node.name, node.args);
      default:
        return words("");
    }
  }

  return set(whole);
}
