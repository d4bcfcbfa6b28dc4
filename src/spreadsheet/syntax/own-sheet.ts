import { splitReference } from "../address";
import { rewrite, toFormula, toPieces, type Piece } from "./pieces";

/** A formula that does not name the sheet that it is on, so that a duplicate of that sheet reads its own cells. */
export function withoutSheetName(formula: string, ownSheet: string): string {
  function shortened(piece: Piece): Piece {
    if (piece.kind !== "word") return piece;
    const { sheet, target } = splitReference(piece.text);
    return sheet?.toLowerCase() === ownSheet.toLowerCase() ? { ...piece, text: target } : piece;
  }
  return formula.includes("!") ? toFormula(rewrite(toPieces(formula), (pieces) => pieces.map(shortened))) : formula;
}
