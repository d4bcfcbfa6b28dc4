import { Language, t } from "../language";
import { Blank } from "./model";

// A piece's cut size in words.
export function blankText(blank: Blank, language: Language): string {
  const sizes = (...figures: number[]) => figures.map((each) => figureIn(language, each)).join(" × ");
  if (blank.form === "bought") return "";
  if (blank.form === "section") return `${blank.section} × ${blank.length}`;
  if (blank.form === "bar")
    return `Ø ${sizes(blank.diameter)}${blank.bore ? ` / Ø ${sizes(blank.bore)}` : ""} × ${sizes(blank.length)}`;
  const plate = t("Plate", "Pelat")[language];
  if (blank.ring) return `${plate} ${sizes(blank.thickness)}, Ø ${sizes(blank.width)} / Ø ${sizes(blank.ring)}`;
  return `${plate} ${sizes(blank.thickness, blank.width, blank.length)}${blank.bent ? t(", before bending", ", sebelum ditekuk")[language] : ""}`;
}

export const figureIn = (language: Language, value: number, decimals = 1): string =>
  String(Number(value.toFixed(decimals))).replace(".", language === "id" ? "," : ".");
