// A formula that is stored without an array flag takes one cell of a range wherever it needs one value: the cell in
// the formula's own row or column. Excel calls this implicit intersection, and shows it as `@`.
import { fromA1 } from "../address";
import { parameterOf } from "./parameters";
import { isSign, operandEnd, rewrite, sign, toFormula, toPieces, type Group, type Piece, type Pieces } from "./pieces";

/** Tells whether a defined name may stand for several cells. */
export type IsRangeName = (name: string) => boolean;
type Wanted = "value" | "range" | "array";

const ARRAY_RESULTS = /^(FREQUENCY|GROWTH|INDIRECT|LINEST|LOGEST|MINVERSE|MMULT|MODE\.MULT|MUNIT|TRANSPOSE|TREND)$/;

function mayGiveSeveral({ name, args }: Group, isRangeName: IsRangeName): boolean {
  const called = name.toUpperCase();
  const [first = [], ...others] = args.map((argument) => argument.filter(({ kind }) => kind !== "space"));
  if (called === "INDEX") return others.some((place) => /^0?$/.test(toFormula(place)));
  if (called === "OFFSET") return others.length > 2 || isSeveral(first, isRangeName);
  return called === "ROW" || called === "COLUMN" ? isSeveral(first, isRangeName) : ARRAY_RESULTS.test(called);
}

function isSeveral(operand: Pieces, isRangeName: IsRangeName): boolean {
  const [first] = operand;
  if (operand.length > 1) {
    const cells = fromA1(toFormula(operand));
    return !cells || cells.rows * cells.columns > 1;
  }
  if (first?.kind === "group") return mayGiveSeveral(first, isRangeName);
  return first?.kind === "word" && isRangeName(first.text);
}

function markGroup(group: Group, wanted: Wanted, isRangeName: IsRangeName): Group {
  const wantedAt = (index: number): Wanted => {
    const parameter = group.name ? parameterOf(group.name, index) : "result";
    if (parameter === "single") return "value";
    return parameter === "result" || wanted === "array" ? wanted : parameter;
  };
  return { ...group, args: group.args.map((argument, index) => mark(argument, wantedAt(index), isRangeName)) };
}

function mark(pieces: Pieces, outer: Wanted, isRangeName: IsRangeName): Pieces {
  const calculates = pieces.some((piece) => piece.kind === "sign" && !":#@".includes(piece.text));
  const wanted = calculates && outer === "range" ? "value" : outer;
  const marked: Piece[] = [];
  for (let at = 0, end: number; at < pieces.length; at = end) {
    const isOperand = pieces[at]?.kind === "word" || pieces[at]?.kind === "group";
    end = isOperand ? operandEnd(pieces, at) : at + 1;
    const operand = pieces.slice(at, end);
    const isMarked = isSign(pieces[at - 1], "@");
    if (wanted === "value" && !isMarked && isSeveral(operand, isRangeName)) marked.push(sign("@"));
    const inner = wanted === "value" && (isMarked || operand.length > 1) ? "range" : wanted;
    marked.push(...operand.map((piece) => (piece.kind === "group" ? markGroup(piece, inner, isRangeName) : piece)));
  }
  return marked;
}

/** A formula that has no array flag, with `@` wherever it takes one cell of a range. */
export const markIntersections = (formula: string, isRangeName: IsRangeName): string =>
  toFormula(mark(toPieces(formula), "value", isRangeName));

/** The formula without its `@` signs, if it means the same when it is stored so, with no array flag. */
export function withoutArrayFlag(formula: string, isRangeName: IsRangeName): string | undefined {
  const pieces = toPieces(formula);
  const bare = rewrite(pieces, (line) => line.filter((piece) => !isSign(piece, "@")));
  return toFormula(mark(bare, "value", isRangeName)) === formula ? toFormula(bare) : undefined;
}
