// A formula as nested pieces that keep every character, so that one part can be rewritten and the rest left as typed.

/** A "word" is a reference, a name, a truth value or a table's columns. A "constant" is text, a number or an array. */
export interface Token {
  readonly kind: "word" | "constant" | "space" | "sign";
  readonly text: string;
}

/** A call, or plain brackets when it has no name. */
export interface Group {
  readonly kind: "group";
  readonly name: string;
  readonly args: readonly Pieces[];
  readonly end: "" | ")";
}

export type Piece = Token | Group;
export type Pieces = readonly Piece[];

const TEXT = String.raw`"(?:[^"]|"")*"`;
const BRACKETS = String.raw`\[(?:'.|[^'[\]]|\[(?:'.|[^'[\]])*\])*\]`;
const LETTERS = String.raw`[\p{L}\p{N}_.$\\]+`;
const SHEET = String.raw`(?:'(?:[^']|'')+'|(?:\[\d+\])?${LETTERS})!`;
const NUMBER = String.raw`(?:\d+\.?\d*|\.\d+)(?:E[+-]?\d+)?(?![\p{L}\p{N}_.!:])`;
const CONSTANT = String.raw`${TEXT}|\{(?:${TEXT}|[^}"])*\}|#(?:N/A|[A-Z/0]+[!?])|${NUMBER}`;
const WORD = String.raw`(?:${SHEET})?${LETTERS}(?:${BRACKETS})?|${BRACKETS}`;
const TOKENS = new RegExp(String.raw`(${CONSTANT})|(${WORD})(\()?|(\s+)|[^]`, "giu");

export function toPieces(formula: string): Pieces {
  const whole: Piece[] = [];
  const open: { kind: "group"; name: string; args: Piece[][]; end: Group["end"] }[] = [];
  for (const [text, constant, word = "", bracket, space] of formula.matchAll(TOKENS)) {
    const group = open.at(-1);
    const line = group?.args.at(-1) ?? whole;
    if (bracket ?? text === "(") {
      const inner: (typeof open)[number] = { kind: "group", name: word, args: [[]], end: "" };
      line.push(inner);
      open.push(inner);
    } else if (group && text === ",") group.args.push([]);
    else if (group && text === ")") {
      group.end = ")";
      open.pop();
    } else line.push({ kind: constant ? "constant" : word ? "word" : space ? "space" : "sign", text });
  }
  return whole;
}

export const toFormula = (pieces: Pieces): string =>
  pieces
    .map((piece) =>
      piece.kind === "group" ? `${piece.name}(${piece.args.map(toFormula).join(",")}${piece.end}` : piece.text,
    )
    .join("");

export const sign = (text: string): Token => ({ kind: "sign", text });
export const call = (name: string, argument: Pieces): Group => ({ kind: "group", name, args: [argument], end: ")" });
export const isSign = (piece: Piece | undefined, text: string): boolean =>
  piece?.kind === "sign" && piece.text === text;

/** Applies `change` to the formula itself and to every argument in it, innermost first. */
export const rewrite = (pieces: Pieces, change: (pieces: Pieces) => Pieces): Pieces =>
  change(
    pieces.map((piece) =>
      piece.kind === "group" ? { ...piece, args: piece.args.map((argument) => rewrite(argument, change)) } : piece,
    ),
  );

/** Where the operand that starts at `start` ends. `A1:B2`, `A1:INDEX(…)` and `A1#` are each one operand. */
export function operandEnd(pieces: Pieces, start: number): number {
  let end = start + 1;
  while (isSign(pieces[end], ":") && pieces[end + 1]) end += 2;
  return isSign(pieces[end], "#") ? end + 1 : end;
}
