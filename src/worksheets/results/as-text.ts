// A worksheet's values as words, for the report and the command line.
import { t, withDecimalMark, type Language, type Text } from "../../language";
import { isError, type Value } from "../../spreadsheet/plan";
import { figure, withUnit } from "../../units/format";
import { moneyText } from "../../units/money";
import { VERDICT_ORDER } from "../model/verdicts";
import { DIAGRAM_TITLE } from "./diagram-words";
import { checksOf, type CheckMade, type Quantity, type Worksheet } from "./worksheet";

/** Five figures and no exponent, with a decimal comma in Indonesian. */
export function numberText(value: number, language: Language): string {
  const rounded = Number(figure(value));
  // Starting Intl takes longer than calculating a machine.
  const digits = String(rounded).includes("e")
    ? rounded.toLocaleString("en-US", { useGrouping: false, maximumSignificantDigits: 21 })
    : String(rounded);
  return withDecimalMark(digits, language);
}

/** Four figures, for a drawing or a sentence. */
export const shortNumber = (value: number, language: Language): string =>
  numberText(Number(value.toPrecision(4)), language);

export function valueText(value: Value, unit: string, language: Language): string {
  if (typeof value === "number") return withUnit(numberText(value, language), unit);
  return isError(value) ? value.error : String(value ?? "");
}

/** A row's figure with its unit. Money keeps every digit. */
export const quantityText = (
  { value, unit, money }: Pick<Quantity, "value" | "unit" | "money">,
  language: Language,
): string => (money && typeof value === "number" ? moneyText(value, language) : valueText(value, unit, language));

export function comparison({ value, relation, limit, unit, verdict }: CheckMade, language: Language): string {
  if (verdict === "unchecked" || !relation) return "";
  const [got, bound] = [valueText(value, unit, language), `${relation} ${valueText(limit, unit, language)}`];
  const wanted =
    verdict === "unsafe" ? t("must be", "harus") : verdict === "advice" ? t("usually", "lazimnya") : undefined;
  return wanted ? `${got} (${wanted[language]} ${bound})` : `${got} ${bound}`;
}

/** Words with figures in them, whichever decimal mark those were written with. */
export const partText = (words: Text, language: Language): string =>
  words[language].trim().replace(/(\d)[.,](?=\d)/g, language === "id" ? "$1," : "$1.");

/** The checks that are not safe, the gravest first. Errors that follow from an unreadable input are left out. */
export const checksToFix = (worksheet: Worksheet): CheckMade[] =>
  VERDICT_ORDER.filter(
    (verdict) => verdict !== "safe" && (verdict !== "error" || worksheet.unreadable.length === 0),
  ).flatMap((verdict) => checksOf(worksheet).filter((check) => check.verdict === verdict));

/** A check's label, with its stage or shaft where the machine has several. */
export const placedLabel = ({ label, place }: Pick<CheckMade, "label" | "place">, language: Language): string =>
  place ? `${place[language]}: ${label[language]}` : label[language];

export const numbered = ({ en, id }: Text, index: number): Text => t(`${index + 1}. ${en}`, `${index + 1}. ${id}`);

/** `shaft` is the title of a shaft's section, where there are several. */
export const diagramTitle = (shaft?: Text): Text =>
  shaft ? t(`${shaft.en}: shear and bending moment`, `${shaft.id}: gaya geser dan momen lentur`) : DIAGRAM_TITLE;

export const SHOP_TITLE = t("Parts list", "Daftar komponen");
export const SHOP_HEADINGS = [
  t("Part", "Komponen"),
  t("Number", "Jumlah"),
  t("Main sizes", "Ukuran utama"),
  t("Price each", "Harga satuan"),
];

export const STATION_COLUMNS = [
  { kind: "speed", label: t("Speed", "Putaran") },
  { kind: "power", label: t("Design power", "Daya rencana") },
  { kind: "torque", label: t("Design torque", "Torsi rencana") },
] as const;

export const ORIGINS = {
  "typed over": t("typed over; not calculated", "ditimpa ketikan; tidak dihitung"),
  edited: t("formula edited", "rumus diubah"),
  deleted: t("row deleted", "baris dihapus"),
  added: t("added row", "baris tambahan"),
};
