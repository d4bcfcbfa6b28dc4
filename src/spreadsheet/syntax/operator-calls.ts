// A file holds `@A1:A9` as SINGLE(A1:A9), and `A1#` as ANCHORARRAY(A1).
import { call, isSign, operandEnd, rewrite, sign, toFormula, toPieces, type Piece, type Pieces } from "./pieces";

function withCalls(pieces: Pieces): Pieces {
  const result: Piece[] = [];
  for (let at = 0; at < pieces.length; at++) {
    const piece = pieces[at] as Piece;
    if (isSign(piece, "@") && pieces[at + 1]) {
      const end = operandEnd(pieces, at + 1);
      result.push(call("SINGLE", withCalls(pieces.slice(at + 1, end))));
      at = end - 1;
    } else if (piece.kind === "word" && isSign(pieces[at + 1], "#")) {
      result.push(call("ANCHORARRAY", [piece]));
      at++;
    } else result.push(piece);
  }
  return result;
}

export const operatorsAsCalls = (formula: string): string =>
  /[@#]/.test(formula) ? toFormula(rewrite(toPieces(formula), withCalls)) : formula;

function asOperator(piece: Piece): Pieces {
  if (piece.kind !== "group" || piece.args.length !== 1) return [piece];
  const [name, [operand = []]] = [piece.name.toUpperCase(), piece.args];
  const isOneOperand = operandEnd(operand, 0) === operand.length;
  if (name === "SINGLE") return [sign("@"), ...(isOneOperand ? operand : [call("", operand)])];
  return name === "ANCHORARRAY" && isOneOperand ? [...operand, sign("#")] : [piece];
}

export const callsAsOperators = (formula: string): string =>
  /(SINGLE|ANCHORARRAY)\(/i.test(formula)
    ? toFormula(rewrite(toPieces(formula), (pieces) => pieces.flatMap(asOperator)))
    : formula;
