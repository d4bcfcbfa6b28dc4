import type { Expression } from "../../expressions/expression";
import { toLatex, toText, type Line } from "../../expressions/render";
import type { Language } from "../../language";
import type { Block } from "../writing/document";

const LINE_LENGTH = 85;

/** A long chain of equals signs is broken, and the symbol repeated: LibreOffice marks a line that starts with "=". */
export function equation(line: Line, language: Language): Block[] {
  const [symbol, ...sides] = line;
  if (!symbol) return [];
  const pieces: Expression[][] = [];
  for (const side of sides) {
    const last = pieces.at(-1);
    const room = side.type === "number" ? LINE_LENGTH + 25 : LINE_LENGTH;
    if (last && toText([...last, side]).length <= room) last.push(side);
    else pieces.push([symbol, side]);
  }
  return pieces.map((piece) => ({ type: "equation", lines: [toLatex(piece, language)], length: toText(piece).length }));
}
