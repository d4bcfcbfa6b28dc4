import { notFound, refuse } from "../../refusal";
import { SHAFT_DIAMETERS } from "../../tables/data/shafts";
import { atLeast, findRow, span } from "../../tables/search";
import { show } from "../../units/format";
import { sectionModulus } from "../round-section";

/** √(M² + T²). With neither there is nothing to size, which most likely means two empty cells. */
export function combinedMoment(moment: number, torque: number): number {
  if (moment === 0 && torque === 0)
    refuse("moment and torque are both 0; give at least one", "moment dan torque sama-sama 0; isi sedikitnya satu");
  return Math.sqrt(moment * moment + torque * torque);
}

export const shaftShearStress = (moment: number, torque: number, diameter: number, bore: number): number =>
  Math.hypot(moment, torque) / (2 * sectionModulus(diameter, bore));

export function shaftDiameter(
  moment: number,
  torque: number,
  strength: number,
  safety: number,
  shearRatio: number,
  boreRatio: number,
): number {
  const solidShare = 1 - boreRatio * boreRatio * boreRatio * boreRatio;
  return Math.cbrt((16 * safety * combinedMoment(moment, torque)) / (Math.PI * shearRatio * strength * solidShare));
}

export const sularsoDiameter = (
  moment: number,
  torque: number,
  tensile: number,
  sf1: number,
  sf2: number,
  km: number,
  kt: number,
  cb: number,
): number => Math.cbrt(((5.1 * sf1 * sf2) / tensile) * combinedMoment(km * moment, kt * cb * torque));

export const equivalentDiameter = (moment: number, torque: number, allowable: number, torqueFactor: number): number =>
  Math.cbrt(combinedMoment(moment, torqueFactor * torque) / (0.1 * allowable));

export function standardDiameter(diameter: number, series: "general" | "bearing"): number {
  const sizes = SHAFT_DIAMETERS.rows.filter((row) => row[series] === 1);
  const size = findRow(sizes, (row) => atLeast(row.diameter, diameter));
  if (size) return size.diameter;
  const [got, largest] = [diameter, span(sizes, (row) => row.diameter)[1]].map((value) => show(value, "length"));
  return notFound(
    `diameter ${got} is above the largest standard size, ${largest}`,
    `diameter ${got} melebihi ukuran standar terbesar, ${largest}`,
  );
}
