// A worksheet's values as words, for the report and the command line.
import { t, withDecimalMark, type Language } from "../language";
import { isError, type Value } from "../spreadsheet/plan";
import { figure, withUnit } from "../units/format";
import { checksOf, type CheckMade, type Worksheet } from "./worksheet";

/** Five figures and no exponent, with a decimal comma in Indonesian. */
export function numberText(value: number, language: Language): string {
  const digits = Number(figure(value)).toLocaleString("en-US", { useGrouping: false, maximumSignificantDigits: 21 });
  return withDecimalMark(digits, language);
}

export function valueText(value: Value, unit: string, language: Language): string {
  if (typeof value === "number") return withUnit(numberText(value, language), unit);
  return isError(value) ? value.error : String(value ?? "");
}

export const comparison = ({ value, relation, limit, unit, verdict }: CheckMade, language: Language): string =>
  verdict === "unchecked"
    ? ""
    : `${valueText(value, unit, language)} ${verdict === "unsafe" ? `(${t("must be", "harus")[language]} ${relation} ${valueText(limit, unit, language)})` : `${relation} ${valueText(limit, unit, language)}`}`;

/** The host wrote the numbers in a part's line, with its own decimal mark. */
export const partText = (value: Value, language: Language): string =>
  valueText(value, "", language)
    .trim()
    .replace(/(?<=\d)[.,](?=\d)/g, language === "id" ? "," : ".");

export function tally(worksheet: Worksheet, language: Language): string {
  const checks = checksOf(worksheet);
  const failing = checks.filter(({ verdict }) => verdict === "unsafe" || verdict === "error");
  const skipped = checks.filter(({ verdict }) => verdict === "unchecked").length;
  const [bad, made] = [failing.length, checks.length - skipped];
  const names = bad > 0 ? `: ${failing.map(({ label }) => label[language]).join("; ")}` : "";
  return t(
    `${bad} of ${made} checks ${bad === 1 ? "fails" : "fail"}${names}.${skipped ? ` ${skipped} not checked.` : ""}`,
    `${bad} dari ${made} pemeriksaan gagal${names}.${skipped ? ` ${skipped} tidak diperiksa.` : ""}`,
  )[language];
}
