import { refuse } from "../../refusal";
import { SHAFT_NOTCHES } from "../../tables/data/shafts";
import { bothLanguages, finder } from "../../tables/names";
import { atLeast, atMost } from "../../tables/search";
import { MM, MPA } from "../../units/constants";
import { show } from "../../units/format";
import { sectionModulus } from "../round-section";
import { combinedMoment } from "./strength";

export const findNotch = finder(SHAFT_NOTCHES, ({ feature }) =>
  bothLanguages(feature).flatMap((name) => [name, name.replace(/ \(.*/, "")]),
);

export const SURFACES = {
  ground: { a: 1.58, b: -0.085 },
  machined: { a: 4.51, b: -0.265 },
  "hot-rolled": { a: 57.7, b: -0.718 },
  forged: { a: 272, b: -0.995 },
};
export type Surface = keyof typeof SURFACES;
export type Criterion = "goodman" | "gerber" | "asme" | "soderberg";

/** The z below which this share of a normal population lies, from 0.5 up: Newton's method on the integral's series. */
export function normalQuantile(share: number): number {
  let z = 0;
  for (let step = 0; step < 40; step++) {
    let series = 0;
    for (let term = z, n = 3; term > 1e-17 * series; term *= (z * z) / n, n += 2) series += term;
    z += (share - 0.5) * Math.sqrt(2 * Math.PI) * Math.exp((z * z) / 2) - series;
  }
  return z;
}

export const isSlender = (diameter: number): boolean => atMost(diameter, 51 * MM);

export function enduranceLimit(tensile: number, diameter: number, surface: Surface, reliability: number): number {
  if (!atLeast(diameter, 2.79 * MM) || !atMost(diameter, 254 * MM))
    refuse(
      `diameter is ${show(diameter, "length")}; the size factor covers 2.79 to 254 mm`,
      `diameter bernilai ${show(diameter, "length")}; faktor ukuran mencakup 2,79 sampai 254 mm`,
    );
  const { a, b } = SURFACES[surface];
  // No finish beats the polished test piece, though the fit says so for very soft steel.
  const finish = Math.min(1, a * (tensile / MPA) ** b);
  const size = isSlender(diameter) ? (diameter / (7.62 * MM)) ** -0.107 : 1.51 * (diameter / MM) ** -0.157;
  return finish * size * (1 - 0.08 * normalQuantile(reliability)) * Math.min(tensile / 2, 700 * MPA);
}

export interface FatigueCase {
  readonly moment: number;
  readonly torque: number;
  readonly endurance: number;
  readonly tensile: number;
  readonly yield: number;
  readonly kf: number;
  readonly kfs: number;
  readonly criterion: Criterion;
}

/** Rotating bending and steady torque, as von Mises stresses; never more than the factor against first yield. */
export function fatigueFactor(duty: FatigueCase, diameter: number): number {
  combinedMoment(duty.moment, duty.torque);
  for (const name of ["yield", "endurance"] as const)
    if (!atMost(duty[name], duty.tensile))
      refuse(
        `${name} ${show(duty[name], "stress")} cannot be above tensile ${show(duty.tensile, "stress")}; check their order`,
        `${name} ${show(duty[name], "stress")} tidak mungkin di atas tensile ${show(duty.tensile, "stress")}; periksa urutannya`,
      );
  const alternating = (duty.kf * Math.abs(duty.moment)) / sectionModulus(diameter);
  const mean = (Math.sqrt(3) * duty.kfs * Math.abs(duty.torque)) / (2 * sectionModulus(diameter));
  const worn = alternating / duty.endurance;
  const used = {
    goodman: worn + mean / duty.tensile,
    gerber: (worn + Math.hypot(worn, (2 * mean) / duty.tensile)) / 2,
    asme: Math.hypot(worn, mean / duty.yield),
    soderberg: worn + mean / duty.yield,
  }[duty.criterion];
  return Math.min(1 / used, duty.yield / Math.hypot(alternating, mean));
}

/** Every criterion's factor grows with the cube of the diameter. */
export const fatigueDiameter = (duty: FatigueCase, safety: number): number =>
  Math.cbrt(safety / fatigueFactor(duty, 1));
