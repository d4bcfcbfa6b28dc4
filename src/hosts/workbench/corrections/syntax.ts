// Univer's parser is given each formula in a form that it reads rightly. The cell keeps the formula as it was typed.
import type { Injector } from "@univerjs/core";
import { LexerTreeBuilder } from "@univerjs/engine-formula";
import { operatorsAsCalls } from "../../../spreadsheet/syntax/operator-calls";
import {
  call,
  isSign,
  operandEnd,
  rewrite,
  toFormula,
  toPieces,
  type Piece,
  type Pieces,
} from "../../../spreadsheet/syntax/pieces";
import { wrap } from "../wrap";

const COUNTS_EMPTY = /^(AND|AVERAGE|COUNT|COUNTA|MAX|MEDIAN|MIN|PRODUCT)$/i;
const HAS_EMPTY_ARGUMENT = /[(,]\s*,|,\s*\)/;
const HAS_LEADING_SIGN = /(^|[-+*/^&=<>(,])\s*[-+]\s*[^\d\s(]/;

/** Univer takes a leading sign as part of the name that follows, so `-mu` becomes `-(mu)` and `+mu` becomes `mu`. */
function bracketSigned(pieces: Pieces): Pieces {
  const result: Piece[] = [];
  let followsOperand = false;
  for (let at = 0; at < pieces.length; at++) {
    const piece = pieces[at] as Piece;
    if (followsOperand || !(isSign(piece, "-") || isSign(piece, "+"))) {
      result.push(piece);
      if (piece.kind !== "space") followsOperand = piece.kind !== "sign" || piece.text === "%";
      continue;
    }
    let start = at;
    while (pieces[start]?.kind === "space" || isSign(pieces[start], "-") || isSign(pieces[start], "+")) start++;
    const end = operandEnd(pieces, start);
    const minuses = pieces.slice(at, start).filter((each) => isSign(each, "-"));
    result.push(...minuses.reduce<Pieces>((operand, minus) => [minus, call("", operand)], pieces.slice(start, end)));
    [at, followsOperand] = [end - 1, true];
  }
  return result;
}

/** Excel counts an empty argument of these as 0, so MIN(5,) is 0. Univer passes over it. */
function fillEmptyArguments(piece: Piece): Piece {
  if (piece.kind !== "group" || piece.args.length < 2 || !COUNTS_EMPTY.test(piece.name)) return piece;
  return { ...piece, args: piece.args.map((argument) => (toFormula(argument).trim() ? argument : toPieces("0"))) };
}

function forUniver(formula: string): string {
  const withCalls = operatorsAsCalls(formula);
  if (!HAS_LEADING_SIGN.test(withCalls) && !HAS_EMPTY_ARGUMENT.test(withCalls)) return withCalls;
  return toFormula(rewrite(toPieces(withCalls), (pieces) => bracketSigned(pieces).map(fillEmptyArguments)));
}

/** Univer pastes a name's formula in place of the name, so with `total` as `=a+b`, `2*total` would be `2*a+b`. */
function bracketed(meaning: string): string {
  const pieces = toPieces(meaning.replace(/^=/, ""));
  return operandEnd(pieces, 0) < pieces.length ? `=(${toFormula(pieces)})` : meaning;
}

type Method = (formula: string, ...rest: unknown[]) => unknown;

export function correctSyntax(injector: Injector): void {
  const lexer = injector.get(LexerTreeBuilder);
  wrap(lexer, "treeBuilder", (original: Method, formula, ...rest) => original(forUniver(formula), ...rest));
  wrap(lexer, "_handleNestedDefinedName", (original: Method, meaning, ...rest) =>
    original(meaning.startsWith("=") ? bracketed(forUniver(meaning)) : meaning, ...rest),
  );
}
