import { refuse } from "../../refusal";
import { show } from "../../units/format";

/** Positive downward. With an `end`, the forces are totals, spread evenly up to it. */
export interface Load {
  readonly position: number;
  readonly vertical: number;
  readonly horizontal: number;
  readonly end?: number;
}

export type Plane = "vertical" | "horizontal" | "resultant";
export type InPlanes = Readonly<Record<Plane, number>>;

export const inPlanes = (vertical: number, horizontal: number): InPlanes => ({
  vertical,
  horizontal,
  resultant: Math.hypot(vertical, horizontal),
});

/** Positions nearer than this are one place: "4 in" and 101.6 differ in their last digits. */
export const SAME_PLACE = 1e-10;

/** No two bearings stand closer. A shorter span was given in metres. */
const SHORTEST_SPAN = 0.005 - SAME_PLACE;

/** Adds up each load's forces times its weight. What cancels out is exactly zero, not rounding noise. */
function total(loads: readonly Load[], weight: (load: Load) => number): InPlanes {
  let [vertical, horizontal, size] = [0, 0, 0];
  for (const load of loads) {
    const share = weight(load);
    vertical += share * load.vertical;
    horizontal += share * load.horizontal;
    size += Math.abs(share) * (Math.abs(load.vertical) + Math.abs(load.horizontal));
  }
  const clean = (sum: number) => (Math.abs(sum) < 1e-13 * size ? 0 : sum);
  return inPlanes(clean(vertical), clean(horizontal));
}

export const centreOf = ({ position, end = position }: Load): number => (position + end) / 2;

/** At a and at b, positive against the loads. */
export function reactions(a: number, b: number, loads: readonly Load[]): [InPlanes, InPlanes] {
  if (Math.abs(b - a) < SHORTEST_SPAN) {
    const gap = show(Math.abs(b - a), "length");
    refuse(
      `a and b are ${gap} apart; the supports must stand apart by 5 mm or more. Positions are in mm, or write "0.4 m"`,
      `a dan b berjarak ${gap}; kedua tumpuan harus terpisah 5 mm atau lebih. Posisi dalam mm, atau tulis "0,4 m"`,
    );
  }
  return [
    total(loads, (load) => (b - centreOf(load)) / (b - a)),
    total(loads, (load) => (centreOf(load) - a) / (b - a)),
  ];
}

/** The loads and the reactions together: a shaft in equilibrium. */
export function balanced(a: number, b: number, loads: readonly Load[]): Load[] {
  const held = reactions(a, b, loads).map(({ vertical, horizontal }, i) => ({
    position: i === 0 ? a : b,
    vertical: -vertical,
    horizontal: -horizontal,
  }));
  return [...loads, ...held];
}

export function shareLeftOf(x: number, { position, end }: Load, side: "left" | "right" = "right"): number {
  if (end !== undefined) return Math.min(1, Math.max(0, (x - position) / (end - position)));
  return Number(position < x + (side === "right" ? SAME_PLACE : -SAME_PLACE));
}

/** From x back to the middle of the part of the load that lies to its left. */
export const armLeftOf = (x: number, { position, end = position }: Load): number =>
  x - (position + Math.min(x, end)) / 2;

export const shearAt = (x: number, forces: readonly Load[], side: "left" | "right" = "right"): InPlanes =>
  total(forces, (force) => -shareLeftOf(x, force, side));

export const momentAt = (x: number, forces: readonly Load[]): InPlanes =>
  total(forces, (force) => -shareLeftOf(x, force, "left") * armLeftOf(x, force));

/** In order, with no two at one place. */
export const distinct = (places: readonly number[]): number[] =>
  [...places].sort((p, q) => p - q).filter((x, i, sorted) => x - (sorted[i - 1] ?? -Infinity) >= SAME_PLACE);

export const placesOf = (forces: readonly Load[]): number[] =>
  distinct(forces.flatMap(({ position, end = position }) => [position, end]));

export const stretches = (places: readonly number[]): [from: number, to: number][] =>
  places.slice(1).map((to, i) => [places[i] ?? to, to]);
