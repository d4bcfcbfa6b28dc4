import { t, type Language } from "../../language";

const DIAGRAM_HEADINGS = [
  t("x", "x"),
  t("Shear, vertical", "Geser, vertikal"),
  t("Shear, horizontal", "Geser, horizontal"),
  t("Moment, vertical", "Momen, vertikal"),
  t("Moment, horizontal", "Momen, horizontal"),
  t("Moment, resultant", "Momen, resultan"),
];

type DiagramUnits = Readonly<Record<"length" | "force" | "moment", string>>;

export function diagramHeadings({ length, force, moment }: DiagramUnits, language: Language): string[] {
  const units = [length, force, force, moment, moment, moment];
  return DIAGRAM_HEADINGS.map((words, i) => `${words[language]} (${units[i]})`);
}

export const chartTitles = ({ force, moment }: DiagramUnits, language: Language) => ({
  shear: `${t("Shear force", "Gaya geser")[language]} (${force})`,
  moment: `${t("Bending moment", "Momen lentur")[language]} (${moment})`,
});

export const DIAGRAM_TITLE = t(
  "Shear and bending moment along the shaft",
  "Gaya geser dan momen lentur sepanjang poros",
);
export const PLANE_NAMES = {
  vertical: t("Vertical", "Vertikal"),
  horizontal: t("Horizontal", "Horizontal"),
  resultant: t("Resultant", "Resultan"),
};
