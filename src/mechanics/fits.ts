// Limits of size by ISO 286, general tolerances and circlips.
import { notFound, refuse } from "../refusal";
import { CIRCLIPS, GENERAL_TOLERANCES, HOLE_DEVIATIONS, SHAFT_DEVIATIONS, TOLERANCE_GRADES } from "../tables/data/fits";
import { about, atLeast, atMost, findRow } from "../tables/search";
import type { RowOf, TableRow } from "../tables/table";
import { MM } from "../units/constants";

const MICRON = 1e-6;
const LETTERS = ["d", "e", "f", "g", "h", "js", "j", "k", "m", "n", "p", "r", "s"] as const;
const GRADES = [5, 6, 7, 8, 9, 10, 11, 12, 13] as const;

export interface ToleranceClass {
  readonly letter: (typeof LETTERS)[number];
  readonly grade: (typeof GRADES)[number];
  readonly isHole: boolean;
}

export function readClass(text: string): ToleranceClass {
  const [, letters = "", digits] = /^([a-z]{1,2}|[A-Z]{1,2}|Js) ?(\d{1,2})$/.exec(text.trim()) ?? [];
  if (!digits)
    refuse(
      'write a class like "k6" for a shaft or "H7" for a hole',
      'tulis kelas seperti "k6" untuk poros atau "H7" untuk lubang',
    );
  const [letter, grade] = [
    LETTERS.find((each) => each === letters.toLowerCase()),
    GRADES.find((each) => each === Number(digits)),
  ];
  if (!letter || !grade)
    notFound(
      `the table has the letters ${LETTERS.join(", ")}, in grades 5 to 13`,
      `tabel memuat huruf ${LETTERS.join(", ")}, pada tingkat 5 sampai 13`,
    );
  return { letter, grade, isHole: letters !== letter };
}

export function readFit(text: string): readonly [hole: ToleranceClass, shaft: ToleranceClass] {
  const [hole, shaft, more] = text
    .replace(/(\d) *(?=[a-z])/gi, "$1/")
    .split(/[/-]/)
    .map(readClass);
  return hole?.isHole && shaft && !shaft.isHole && !more
    ? [hole, shaft]
    : refuse(
        'write the hole in capitals and then the shaft, like "H7/k6"',
        'tulis lubang dengan huruf besar lalu poros, seperti "H7/k6"',
      );
}

function rowFor<Row extends TableRow & { readonly to: number }>(rows: readonly Row[], size: number): Row {
  const most = Math.round((rows.at(-1)?.to ?? 0) / MM);
  return (
    findRow(rows, ({ to }) => atMost(size, to)) ??
    notFound(`the table ends at ${most} mm`, `tabel berakhir pada ${most} mm`)
  );
}

const noSuchClass = () =>
  notFound("ISO 286 does not give that class at this size", "ISO 286 tidak memuat kelas itu pada ukuran ini");

/** The upper deviation in µm of a hole from J to S. */
function upperOfHole(size: number, { letter, grade }: ToleranceClass, shafts: RowOf<typeof SHAFT_DEVIATIONS>): number {
  const holes = rowFor(HOLE_DEVIATIONS.rows, size);
  if (letter === "j" || letter === "js")
    return grade === 6 || grade === 7 || grade === 8 ? holes[`J${grade}`] : noSuchClass();
  if (letter === "m" && grade === 6 && about(holes.to, 315 * MM)) return -9;
  if (grade === 5 || grade === 6 || grade === 7 || (grade === 8 && "kmn".includes(letter)))
    return holes[`delta${grade}`] - shafts[letter];
  if (atMost(size, 3 * MM)) return -shafts[letter];
  return letter === "k" ? noSuchClass() : letter === "n" ? 0 : -shafts[letter];
}

function deviations(size: number, which: ToleranceClass): readonly [lower: number, upper: number] {
  const { letter, grade, isHole } = which;
  const width = rowFor(TOLERANCE_GRADES.rows, size)[`IT${grade}`];
  if (letter === "js") return [-width / 2, width / 2];
  const shafts = rowFor(SHAFT_DEVIATIONS.rows, size);
  if (letter !== "j" && letter <= "h")
    return isHole ? [-shafts[letter], width - shafts[letter]] : [shafts[letter] - width, shafts[letter]];
  if (isHole) {
    const upper = upperOfHole(size, which, shafts);
    return [upper - width, upper];
  }
  if (letter === "j" && grade > 7) noSuchClass();
  const lower = letter === "j" ? shafts[grade === 7 ? "j7" : "j6"] : letter === "k" && grade > 7 ? 0 : shafts[letter];
  return [lower, lower + width];
}

export const lowerLimit = (size: number, which: ToleranceClass): number => size + deviations(size, which)[0] * MICRON;
export const upperLimit = (size: number, which: ToleranceClass): number => size + deviations(size, which)[1] * MICRON;

export function clearance(size: number, [hole, shaft]: ReturnType<typeof readFit>, which: "max" | "min"): number {
  const [[holeLow, holeHigh], [shaftLow, shaftHigh]] = [deviations(size, hole), deviations(size, shaft)];
  return (which === "max" ? holeHigh - shaftLow : holeLow - shaftHigh) * MICRON;
}

export function generalTolerance(size: number, grade: "f" | "m" | "c" | "v"): number {
  if (!atLeast(size, 0.5 * MM)) notFound("the table starts at 0.5 mm", "tabel dimulai dari 0,5 mm");
  return (
    rowFor(GENERAL_TOLERANCES.rows, size)[grade] ??
    notFound("that class has no figure at this size", "kelas itu tidak punya angka pada ukuran ini")
  );
}

export const circlipFor = (shaft: number): RowOf<typeof CIRCLIPS> =>
  findRow(CIRCLIPS.rows, (row) => about(row.shaft, shaft)) ??
  notFound(
    "DIN 471 lists no circlip for that shaft; see the table circlips",
    "DIN 471 tidak memuat cincin untuk poros itu; lihat tabel circlips",
  );
