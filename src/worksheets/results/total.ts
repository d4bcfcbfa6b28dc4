import { t, type Text } from "../../language";
import { inBoth } from "../model/patterns";

export const TOTAL_WORDS = {
  total: t("Total", "Total"),
  /** "#" stands for how many. */
  lacking: t(
    "No total yet: prices missing or unreadable: #. The others come to",
    "Belum ada total: harga kosong atau tak terbaca: #. Yang lain berjumlah",
  ),
};

export interface Total {
  /** It says so where a price is lacking. */
  readonly label: Text;
  /** Of the parts that have a price. Nothing where none has. */
  readonly sum?: number;
  readonly lacking: number;
}

export function totalOf(parts: readonly { readonly count: number; readonly price?: number }[]): Total {
  const sums = parts.map(({ count, price = NaN }) => count * price).filter(Number.isFinite);
  const lacking = parts.length - sums.length;
  return {
    label:
      lacking > 0 ? inBoth((language) => TOTAL_WORDS.lacking[language].replace("#", `${lacking}`)) : TOTAL_WORDS.total,
    sum: sums.length > 0 ? sums.reduce((a, b) => a + b) : undefined,
    lacking,
  };
}
