// A price in a cell, read by ordinary formulas so that it stays live in a portable file. A test holds it to `readMoney`.
import { quote } from "../../spreadsheet/address";
import { formula, type Canvas } from "./canvas";

const swapped = (text: string, ...pairs: readonly (readonly [old: string, fresh?: string])[]) =>
  pairs.reduce((inner, [old, fresh = ""]) => `SUBSTITUTE(${inner}, ${quote(old)}, ${quote(fresh)})`, text);

const DROPPED = [" ", "\u00a0", "rp.", "rp", "idr", "usd", "$", "€", "£", ",--", ",-", ".-"].map(
  (each) => [each] as const,
);

/**
 * Writes five hidden cells from `column` on. Returns a formula for the sum of money in `cell`: "" where that is empty,
 * and an error where it is no price.
 */
export function moneyIn(cell: string, canvas: Pick<Canvas, "at" | "put">, column: number): string {
  const [text = "", times, figure = "", cents, whole = ""] = [0, 1, 2, 3, 4].map((i) => canvas.at(column + i));
  const markAt = (of: string, place: number) => `LEFT(RIGHT(${of}, ${place}))="."`;
  [
    `IF(ISTEXT(${cell}), ${swapped(`LOWER(${cell})`, ...DROPPED, ["ribu", "rb"], ["k", "rb"], ["juta", "jt"])}, "")`,
    `IF(RIGHT(${text}, 2)="rb", 1000, IF(RIGHT(${text}, 2)="jt", 1000000, 1))`,
    swapped(`LEFT(${text}, LEN(${text})-IF(${times}>1, 2, 0))`, [",", "."]),
    `IF(${markAt(figure, 2)}, 1, IF(${markAt(figure, 3)}, 2, 0))`,
    `LEFT(${figure}, MAX(0, LEN(${figure})-IF(${cents}>0, ${cents}+1, 0)))`,
  ].forEach((step, i) => canvas.put(column + i, formula(step)));
  const [digits, marks] = [swapped(figure, ["."]), `LEN(${whole})-LEN(${swapped(whole, ["."])})`];
  const oneMark = `OR(${text}=${swapped(text, ["."])}, ${text}=${swapped(text, [","])})`;
  const grouped = `AND(${marks}=INT(LEN(${whole})/4), ${[1, 2, 3].map((n) => `OR(${marks}<${n}, ${markAt(whole, 4 * n)})`).join(", ")}, LEFT(${whole})<>"0", ${times}<1000000, ${oneMark}=(${cents}=0))`;
  // A spreadsheet would also make a number of "1/2" or "5%", so the digits must come back as they were.
  const sound = `AND(RIGHT("00"&${digits}*1, LEN(${digits}))=${digits}, ${digits}*1>=0, OR(${marks}=0, ${grouped}))`;
  return `IF(ISTEXT(${cell}), IF(TRIM(${cell})="", "", IFERROR(IF(${sound}, ${digits}*${times}/10^${cents}, NA()), NA())), IF(${cell}="", "", ${cell}))`;
}
