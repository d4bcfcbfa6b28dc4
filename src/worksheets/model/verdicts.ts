import { t, type Text } from "../../language";
import { SAME_SIZE } from "../../mechanics/bearing/select";
import { quote } from "../../spreadsheet/address";
import { NONE, spell } from "./formulas";
import type { Check } from "./rows";

/** The gravest first. */
export const VERDICT_ORDER = ["unsafe", "error", "unchecked", "advice", "safe"] as const;
export type Verdict = (typeof VERDICT_ORDER)[number];

export const VERDICTS: Readonly<Record<Verdict, Text>> = {
  safe: t("safe", "aman"),
  unsafe: t("NOT SAFE", "TIDAK AMAN"),
  advice: t("advice", "saran"),
  error: t("ERROR", "GALAT"),
  unchecked: t("not checked", "tidak diperiksa"),
};

/** The most that can be said of a machine whose load comes from a table of estimates. */
export const SAFE_AS_ESTIMATED = t("safe for the estimated load", "aman untuk beban perkiraan");

export const fails = (verdict: Verdict | undefined): boolean => verdict === "unsafe" || verdict === "error";

const CORRECT_INPUT = t("Correct the input or row that shows an error", "Perbaiki masukan atau baris yang galat");
const GIVE_DATA = t("Give the figure that it lacks", "Isikan angka yang masih kurang");

/** What to do about a check that is not safe. */
export const remedy = ({ cure, supply = GIVE_DATA }: Check, verdict: Verdict): Text =>
  verdict === "error" ? CORRECT_INPUT : verdict === "unchecked" ? supply : cure;

const TESTS = {
  // A part that is exactly at its limit must not fail by the noise of converting units.
  "≥": (value: string, limit: string) => `${value}>=${limit}-ABS(${limit})/10^9`,
  "≤": (value: string, limit: string) => `${value}<=${limit}+ABS(${limit})/10^9`,
  "=": (value: string, limit: string) => `ABS(${value}/${limit}-1)<=${SAME_SIZE}`,
};

/** The verdict's word, or NONE where the check does not apply. `value` and `limit` refer to its two figures. */
export function verdictFormula(
  row: Check,
  value: string,
  limit: string,
  wordFor: (verdict: Verdict) => string,
): string {
  const word = (verdict: Verdict) => quote(wordFor(verdict));
  const judged = (test: string) => `IF(${test}, ${word("safe")}, ${word(row.advice ? "advice" : "unsafe")})`;
  const made =
    row.relation === "holds"
      ? judged(spell(row.value))
      : `IF(OR(${value}="${NONE}", ${limit}="${NONE}"), ${row.advice ? quote(NONE) : word("unchecked")}, IF(COUNT(${value}, ${limit})=2, ${judged(TESTS[row.relation](value, limit))}, NA()))`;
  return `IFERROR(${spell(made, row.when)}, ${word("error")})`;
}
