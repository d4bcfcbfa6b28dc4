// From what is typed in a form's fields to a formula's arguments.
import type { Argument } from "../../functions/arguments/argument";
import type { ExampleArgument } from "../../functions/declaration";
import { refuse } from "../../refusal";
import { fromA1, splitReference } from "../../spreadsheet/address";
import { splitQuantity } from "../../units/read-quantity";
import { literal } from "../formula-text";

const PLAIN_NUMBER = /^-?(0|[1-9]\d{0,14})(\.\d{1,15})?$/;
const NAME = /^[\p{L}_][\p{L}\p{N}_.]*$/u;

/** Only a number that can be read in one way goes in as a number. The function reads, or refuses, all the rest. */
const constant = (text: string) => literal(PLAIN_NUMBER.test(text) && !splitQuantity(text)?.doubtful ? +text : text);

/** The equals sign is what tells a cell from "SS400", "DN50" or "A49". */
export const referenceIn = (field: string): string | undefined => /^\s*=\s*(.*?)\s*$/s.exec(field)?.[1];

function typed(cell: string | number | null): string {
  const text = String(cell ?? "");
  // A fourth decimal keeps 1.785 from looking like thousands.
  return typeof cell === "number" && splitQuantity(text)?.doubtful ? `${text}0` : text;
}

/** The same value without a comma, at which the workbench's spreadsheet would split an array's text. */
function withoutComma(text: string): string {
  const quantity = text.includes(",") && splitQuantity(text);
  if (!quantity) return text.replace(/,(?= \p{L})/gu, "");
  const rewritten = `${typed(quantity.number)} ${quantity.unit}`.trim();
  return JSON.stringify(splitQuantity(rewritten)) === JSON.stringify(quantity) ? rewritten : text;
}

function arrayConstant(text: string): string {
  const lines = text.split(/\r?\n/).filter((line) => line.trim());
  const rows = lines.map((line) => line.split(/[;\t]/).map((cell) => constant(withoutComma(cell.trim()))));
  const width = Math.max(...rows.map((row) => row.length));
  const padded = rows.map((row) => Array.from({ length: width }, (_, column) => row[column] ?? '""').join(","));
  return width * rows.length === 1 ? padded.join() : `{${padded.join(";")}}`;
}

/** Empty for an empty field. Refuses an equals sign before anything but a cell, range or name. */
export function argumentText({ name, shape }: Argument, field: string): string {
  const reference = referenceIn(field);
  if (reference === undefined)
    return field.trim() && (shape === "table" ? arrayConstant(field) : constant(field.trim()));
  if (fromA1(reference) || NAME.test(splitReference(reference).target)) return reference;
  return refuse(
    `${name}: after "=" give a cell, a range or a name, such as =B2`,
    `${name}: setelah "=" isi sel, rentang atau nama, misalnya =B2`,
  );
}

export const exampleField = (example: ExampleArgument): string =>
  typeof example === "object" && example ? example.map((row) => row.map(typed).join("; ")).join("\n") : typed(example);
