import { refuse } from "../../refusal";
import { atMost } from "../../tables/search";
import { DEGREE } from "../../units/constants";
import { show } from "../../units/format";
import { loopCenter, loopLength, loopWrap } from "../open-drive";

export const pulleyDiameter = (driver: number, driverSpeed: number, drivenSpeed: number): number =>
  (driver * driverSpeed) / drivenSpeed;

export const pulleySpeed = (driver: number, driverSpeed: number, driven: number): number =>
  (driver * driverSpeed) / driven;

function refuseOverlap(center: number, touching: number): never {
  const [got, limit] = [show(center, "length"), show(touching, "length")];
  refuse(
    `center is ${got}, so the pulleys would overlap; it must be more than ${limit}`,
    `center bernilai ${got}, sehingga puli bertumpuk; harus lebih dari ${limit}`,
  );
}

function checkCenter(diameter1: number, diameter2: number, center: number): void {
  const touching = (diameter1 + diameter2) / 2;
  if (atMost(center, touching)) refuseOverlap(center, touching);
}

export function beltLength(diameter1: number, diameter2: number, center: number): number {
  checkCenter(diameter1, diameter2, center);
  return loopLength(diameter1, diameter2, center);
}

export function beltCenter(diameter1: number, diameter2: number, length: number): number {
  const shortest = loopLength(diameter1, diameter2, (diameter1 + diameter2) / 2);
  if (!atMost(length, shortest)) return loopCenter(diameter1, diameter2, length);
  const [got, limit] = [show(length, "length"), show(shortest, "length")];
  return refuse(
    `length ${got} is too short to go round these pulleys; it must be more than ${limit}`,
    `length ${got} terlalu pendek untuk melingkari puli ini; harus lebih dari ${limit}`,
  );
}

export const WRAP_SLOPES = { sularso: 57, dobrovolsky: 60 };

export function wrapAngle(
  diameter1: number,
  diameter2: number,
  center: number,
  method: "exact" | keyof typeof WRAP_SLOPES,
): number {
  checkCenter(diameter1, diameter2, center);
  if (method === "exact") return loopWrap(diameter1, diameter2, center);
  return Math.PI - (WRAP_SLOPES[method] * DEGREE * Math.abs(diameter2 - diameter1)) / center;
}
