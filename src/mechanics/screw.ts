import { t } from "../language";
import { notFound, refuse } from "../refusal";
import { cite } from "../tables/citations";
import { SCREW_FILLS, SCREW_INCLINES, SCREW_RESISTANCES, SCREW_SPEEDS } from "../tables/data/screws";
import { bothLanguages, finder } from "../tables/names";
import { atLeast, findRow, interpolate, span } from "../tables/search";
import { GRAVITY } from "../units/constants";
import { show } from "../units/format";
import { ringArea } from "./round-section";
import { shortlist, sift } from "./sift";

export const findScrewFill = finder(SCREW_FILLS, (row) => bothLanguages(row.materialClass));

export const findScrewResistance = finder(SCREW_RESISTANCES, (row) =>
  bothLanguages(row.materials).flatMap((list) => [...list.split(", "), list]),
);

export const inclineFactor = (angle: number): number =>
  interpolate(
    SCREW_INCLINES.rows,
    (row) => row.angle,
    (row) => row.factor,
    angle,
  ) ??
  refuse(
    `angle is ${show(angle, "angle")}, and the table ends at 20°; give the incline factor itself`,
    `angle bernilai ${show(angle, "angle")}, sedangkan tabel berakhir pada 20°; isikan faktor kemiringannya langsung`,
  );

export function screwSpeedLimit(diameter: number, which: "min" | "max"): number {
  const [smallest, largest] = span(SCREW_SPEEDS.rows, (row) => row.diameter);
  const size = atLeast(diameter, smallest) && findRow(SCREW_SPEEDS.rows, (row) => atLeast(row.diameter, diameter));
  if (size) return size[which];
  const [got, from, to] = [diameter, smallest, largest].map((value) => show(value, "length"));
  return notFound(
    `diameter is ${got}; speed limits are listed from ${from} to ${to}`,
    `diameter bernilai ${got}; batas putaran terdaftar dari ${from} sampai ${to}`,
  );
}

export function mixtureDensity(parts: readonly (readonly [density: number, share: number])[]): number {
  const total = parts.reduce((sum, [, share]) => sum + share, 0);
  if (total === 0) refuse("shares are all zero; give at least one", "shares semuanya nol; isi sedikitnya satu");
  return parts.reduce((sum, [density, share]) => sum + density * share, 0) / total;
}

export const screwFeedSpeed = (pitch: number, speed: number): number => (pitch * speed) / (2 * Math.PI);
export const screwLoad = (capacity: number, feedSpeed: number): number => capacity / feedSpeed;

export const screwCapacity = (
  diameter: number,
  pitch: number,
  speed: number,
  density: number,
  fill: number,
  incline: number,
): number => ringArea(diameter) * screwFeedSpeed(pitch, speed) * density * fill * incline;

export const screwSpeed = (
  capacity: number,
  diameter: number,
  pitch: number,
  density: number,
  fill: number,
  incline: number,
): number => capacity / screwCapacity(diameter, pitch, 1, density, fill, incline);

/** D·L/20 kW. */
const IDLE_WATTS_PER_SQUARE_METRE = 50;

export function screwPower(capacity: number, length: number, resistance: number, angle: number, diameter = 0): number {
  const drag = resistance + Math.sin(angle);
  if (drag < 0)
    refuse(
      `at angle ${show(angle, "angle")} the material slides down by itself; the method does not apply`,
      `pada angle ${show(angle, "angle")} bahan meluncur sendiri; metode ini tidak berlaku`,
    );
  return capacity * GRAVITY * length * drag + IDLE_WATTS_PER_SQUARE_METRE * diameter * length;
}

export interface ScrewOption {
  readonly diameter: number;
  readonly pitch: number;
  readonly speed: number;
  readonly minSpeed: number;
  readonly maxSpeed: number;
}

/** Smallest first; of one diameter, the slower. */
export function selectScrew(capacity: number, density: number, fill: number, incline: number): ScrewOption[] {
  const options = SCREW_SPEEDS.rows.flatMap((row) =>
    [row.diameter, 0.8 * row.diameter].map((pitch) => {
      const speed = screwSpeed(capacity, row.diameter, pitch, density, fill, incline);
      return { row, diameter: row.diameter, pitch, speed, minSpeed: row.min, maxSpeed: row.max };
    }),
  );
  const miss = (option: ScrewOption, limit: number, en: string, id: string) => {
    const [got, size] = [show(capacity, "massFlow"), show(option.diameter, "length")];
    const carried = show((capacity * limit) / option.speed, "massFlow");
    return t(
      `capacity ${got} is too ${en} for a standard screw; the nearest, ${size}, carries ${carried} at ${show(limit, "speed")}`,
      `capacity ${got} terlalu ${id} untuk ulir standar; yang terdekat, ${size}, mengangkut ${carried} pada ${show(limit, "speed")}`,
    );
  };
  const fitting = sift(options, [
    { shortfall: (o) => o.speed / o.maxSpeed - 1, fault: (o) => miss(o, o.maxSpeed, "large", "besar") },
    { shortfall: (o) => o.minSpeed / o.speed - 1, fault: (o) => miss(o, o.minSpeed, "small", "kecil") },
  ]);
  return shortlist(fitting, (o) => [o.diameter, o.speed]).map(({ row, ...option }) => (cite(row), option));
}
