// A check as a sentence, or as a line of a table.
import { t, type Language, type Text } from "../../language";
import { fails, VERDICTS } from "../../worksheets/model/verdicts";
import type { CheckMade } from "../../worksheets/results/worksheet";
import type { List } from "../lists";
import { amount, DIGITS, inSentence } from "./words";

const OPPOSITES: Readonly<Record<string, string>> = { "≥": "<", "≤": ">", "=": "≠" };

/** With more digits where four would make a failed check look met. */
function sides({ value, limit, unit, verdict }: CheckMade, language: Language): [string, string] {
  let digits = DIGITS;
  const shown = (): [string, string] => [amount(value, unit, language, digits), amount(limit, unit, language, digits)];
  while (verdict !== "safe" && digits < 12 && shown()[0] === shown()[1]) digits++;
  return shown();
}

/** `decides` is what the check is about, with "%" for its verdict. */
export function checkSentence(check: CheckMade, language: Language, decides?: Text): string {
  const { verdict, relation, remedy } = check;
  const name = `“${inSentence(check.label[language])}”`;
  if (verdict === "unchecked")
    return t(
      `The check ${name} was not made, for want of data.`,
      `Pemeriksaan ${name} belum dilakukan karena datanya belum ada.`,
    )[language];
  if (verdict === "error")
    return t(
      `The check ${name} could not be made, since a figure that it needs could not be calculated.`,
      `Pemeriksaan ${name} tidak dapat dilakukan karena ada nilai yang tidak terhitung.`,
    )[language];
  const met = verdict === "safe";
  const outcome = (decides ?? t(`the design is % in the check ${name}`, `rancangan % pada pemeriksaan ${name}`))[
    language
  ].replace("%", VERDICTS[met ? "safe" : "unsafe"][language]);
  const figures = sides(check, language).join(` ${met ? relation : OPPOSITES[relation]} `);
  const stated = relation
    ? `${t("Since", "Karena")[language]} ${figures}, ${outcome}.`
    : `${outcome.charAt(0).toUpperCase()}${outcome.slice(1)}.`;
  return met || !remedy
    ? stated
    : `${stated} ${t("Remedy", "Perbaikannya")[language]}: ${inSentence(remedy[language])}.`;
}

export const needsSaying = ({ verdict }: CheckMade): boolean => fails(verdict) || verdict === "unchecked";

function outcomeOf({ verdict, advice }: CheckMade): Text {
  if (verdict === "advice") return t("unusual", "tidak lazim");
  if (verdict === "error") return t("not calculable", "tidak terhitung");
  return verdict === "safe" && advice ? t("usual", "lazim") : VERDICTS[verdict];
}

export interface Lesser {
  /** The section that they belong to. */
  readonly title: string;
  readonly checks: readonly CheckMade[];
}

function line(check: CheckMade, language: Language): string[] {
  const [value, limit] = sides(check, language);
  return [check.label[language], value, `${check.relation} ${limit}`.trim(), outcomeOf(check)[language]];
}

/** A condition that has no figures and is met is not worth a line. */
export const checkList = (groups: readonly Lesser[], language: Language): List => ({
  header: [t("Check", "Pemeriksaan"), t("Value", "Nilai"), t("Required", "Syarat"), t("Result", "Hasil")].map(
    (words) => words[language],
  ),
  rows: groups.flatMap(({ title, checks }) => {
    const lines = checks
      .filter(({ relation, verdict }) => relation || verdict !== "safe")
      .map((check) => line(check, language));
    return lines.length > 0 && groups.length > 1 ? [[title], ...lines] : lines;
  }),
});
