import type { Language } from "../language";
import { refuse } from "../refusal";

const TIMES: Readonly<Record<string, number>> = { rb: 1e3, ribu: 1e3, k: 1e3, jt: 1e6, juta: 1e6 };
const PRICE = /^(?:rp\.?|idr|usd|[$€£])?(\d[\d.,]*?)(?:[.,]-+)?(rb|ribu|k|jt|juta)?$/;
/** Money has no three decimals, so a mark before three digits separates thousands. */
const DIGITS = /^(\d+|[1-9]\d{0,2}([.,])\d{3}(?:\2\d{3})*)(?:([.,])(\d{1,2}))?$/;

/** A price as people write it: "Rp 45.000", "Rp1.250.000,-", "45rb" or "$1,250.50". Nothing for any other text. */
export function readMoney(text: string): number | undefined {
  const [, digits = "", word = ""] = PRICE.exec(text.toLowerCase().replace(/\s/g, "")) ?? [];
  const [, whole, thousands, decimal, cents = "0"] = DIGITS.exec(digits) ?? [];
  // "1.250jt" could be a million and a quarter, or a thousand times that.
  if (whole === undefined || (thousands && (thousands === decimal || TIMES[word] === 1e6))) return undefined;
  return Number((Number(`${whole.replace(/\D/g, "")}.${cents}`) * (TIMES[word] ?? 1)).toPrecision(15));
}

/** A cell's price, whether it holds a number or text. */
export const priceIn = (cell: unknown): number | undefined =>
  typeof cell === "string" ? readMoney(cell) : typeof cell === "number" && cell >= 0 ? cell : undefined;

export const demandPrice = (cell: string | number): number =>
  priceIn(cell) ??
  refuse(
    `"${String(cell).slice(0, 40)}" is not a price; write it like 45000, Rp 45.000 or 45rb`,
    `"${String(cell).slice(0, 40)}" bukan harga; tulis seperti 45000, Rp 45.000 atau 45rb`,
  );

/** Every digit, in groups of three. Cents are shown only where they matter. */
export function moneyText(sum: number, language: Language): string {
  const cents = Math.abs(sum) < 100_000 && Math.round(sum * 100) % 100 !== 0 ? 2 : 0;
  const [whole = "", decimals] = Math.abs(sum).toFixed(cents).split(".");
  const [thousands, mark] = language === "id" ? [".", ","] : [",", "."];
  return (sum <= -0.005 ? "−" : "") + whole.replace(/\B(?=(\d{3})+$)/g, thousands) + (decimals ? mark + decimals : "");
}
