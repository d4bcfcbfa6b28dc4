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
