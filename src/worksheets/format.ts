// Where things stand on a worksheet. Saved workbooks are read back by this, so a change needs a new marker and a reader for the old.
import { t, type Language, type Text } from "../language";

/** In the title's row, under `factor`. The language stands under `named`, and the unit system under `loads`. */
export const MARKER = "machine-elements worksheet 1";

export const COLUMN = {
  label: 0,
  symbol: 1,
  value: 2,
  unit: 3,
  note: 4,
  limit: 5,
  /** A verdict, a suggestion, or the user's own figure. */
  aside: 6,
  // The rest are hidden.
  /** A space. Without it LibreOffice prints the first hidden cell into an empty cell at the page's edge. */
  fence: 7,
  /** "role|name|symbol|kind"; empty while the row does not count. */
  tag: 8,
  /** The row's unit in default units. */
  factor: 9,
  /** The value in the default unit. It carries the row's name. */
  named: 10,
  en: 11,
  id: 12,
  /** Four columns of loads and two of weights, in default units. */
  loads: 13,
  weights: 17,
  /** What a drop-down shows; then its factor or English word; then its Indonesian word. */
  lists: 19,
} as const;

export const VISIBLE_WIDTHS = [250, 64, 104, 88, 100, 100, 112];
export const COLUMN_COUNT = COLUMN.lists + 3;

export type Role =
  "title" | "field" | "remark" | "part" | "section" | "input" | "result" | "check" | "load-units" | "load";
export type Verdict = "safe" | "unsafe" | "error" | "unchecked";

export const VERDICTS: Readonly<Record<Verdict, Text>> = {
  safe: t("safe", "aman"),
  unsafe: t("NOT SAFE", "TIDAK AMAN"),
  error: t("ERROR", "GALAT"),
  unchecked: t("not checked", "tidak diperiksa"),
};

export const FIELDS = { project: t("Project", "Proyek"), author: t("Author", "Penyusun"), date: t("Date", "Tanggal") };

export const LOAD_HEADINGS = {
  position: t("Position", "Posisi"),
  vertical: t("Vertical ↓", "Vertikal ↓"),
  horizontal: t("Horizontal", "Horizontal"),
  end: t("Spread up to", "Merata sampai"),
  weight: t("Rotating weight", "Berat berputar"),
};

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
