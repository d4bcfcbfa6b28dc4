import { columnLetters, EXCEL_SIZE, fromA1 } from "../../../spreadsheet/address";
import { callsAsOperators } from "../../../spreadsheet/syntax/operator-calls";

const QUOTED = String.raw`"[^"]*"|'[^']*'|\[[^\]]*\]`;
const PREFIXED = new RegExp(String.raw`${QUOTED}|\b(?:_xl(?:fn|ws|pm)\.)+|\b_xldudf_(\w+)`, "gi");
/** Whole columns, whole rows, or a word, which may be a cell's address. */
const REFERENCES = new RegExp(
  String.raw`${QUOTED}|(?:\$?[A-Z]{1,3}:\$?[A-Z]{1,3}|\$?\d+:\$?\d+)(?![\w$!(])|[\p{L}\p{N}_.$]+[!(]?`,
  "giu",
);

/** A stored formula as it is typed. Adds the add-in's functions that it calls to `called`. */
export const fromStored = (stored: string, called: Set<string>): string =>
  callsAsOperators(
    stored.replace(PREFIXED, (token, name?: string) => {
      if (name === undefined) return token.startsWith("_") ? "" : token;
      // LibreOffice saves them in lower case.
      called.add(name.toUpperCase());
      return name.toUpperCase();
    }),
  );

function moveEnd(end: string, down: number, across: number): string {
  return end.replace(/(\$?)(?:([A-Z]+)|(\d+))/gi, (part, lock: string, letters?: string, digits?: string) => {
    if (lock) return part;
    const index = letters ? (fromA1(`${letters}1`)?.column ?? NaN) + across : Number(digits) - 1 + down;
    if (!(index >= 0 && index < (letters ? EXCEL_SIZE.columns : EXCEL_SIZE.rows))) return "#REF!";
    return letters ? columnLetters(index) : String(index + 1);
  });
}

/** A formula as it reads when it is copied some cells away. */
export const moveFormula = (formula: string, down: number, across: number): string =>
  formula.replace(REFERENCES, (token) => {
    if (/^["'[]/.test(token) || !(token.includes(":") || fromA1(token))) return token;
    const moved = moveEnd(token, down, across);
    return moved.includes("#REF!") ? "#REF!" : moved;
  });
