// What stands between a bought part's feet and the table's top.
import { t } from "../language";
import { made, plate, type Draft, type Seat } from "./draft";
import { about, circle, hull, rectangle, type Range } from "./outline";
import { block, boxOf, pointIn, upward, type Place } from "./solids";

export const MOUNTS = made("mounts", "frame", t("Base plates", "Pelat dudukan"));
export const BASE_PLATE = 6;
const THICKEST = 20;

/** Feet, measured from a shaft's axis. */
export interface Feet {
  readonly below: number;
  readonly x: Range;
  readonly z: Range;
  readonly holes: readonly (readonly [x: number, z: number])[];
  readonly hole: number;
  /** How far it must be able to slide each way, across its shaft. */
  readonly slide?: number;
}

export interface Standing {
  readonly drafts: readonly Draft[];
  readonly seats: readonly Seat[];
}

function seatUnder(place: Place, x: Range, z: Range, outside: 1 | -1): Seat {
  const runs = Math.abs(place.x[0]) > 0.5 ? 0 : 2;
  return {
    strip: boxOf(block(place, x, [0, 1], z)),
    runs,
    outside: outside * place.z[runs === 0 ? 2 : 0] > 0 ? 1 : -1,
  };
}

/** The table's top is at y = 0. A bearing has one row of holes, and its wheel on the "outside". */
export function standing(
  place: Place,
  { below, x: feet, z, holes, hole, slide = 0 }: Feet,
  outside?: 1 | -1,
): Standing {
  const [rise, top] = [place.origin[1] - below, -below];
  const x: Range = [feet[0] - slide, feet[1] + slide];
  const seats = outside
    ? [seatUnder(place, x, z, outside)]
    : [seatUnder(place, x, [z[0], z[0] + 1], -1), seatUnder(place, x, [z[1] - 1, z[1]], 1)];
  if (rise < 0.05) {
    const drilled = holes.map(([a, c]) => pointIn(place, a, 0, c)).map(([a, , c]) => ({ x: a, z: c, diameter: hole }));
    return { drafts: [], seats: seats.map((seat) => ({ ...seat, holes: drilled })) };
  }
  const thickness = rise <= THICKEST ? rise : 8;
  const openings = holes.map(([a, c]) =>
    slide ? hull([c, a - slide], hole / 2, [c, a + slide], hole / 2) : circle(hole, [c, a]),
  );
  const webs =
    rise <= THICKEST
      ? []
      : outside
        ? [about(x[0] + 3, 6), about(x[1] - 3, 6), about(0, 6)].map((at) =>
            block(place, at, [top - rise, top - thickness], z),
          )
        : [about(z[0] + 3, 6), about(z[1] - 3, 6)].map((at) => block(place, x, [top - rise, top - thickness], at));
  return {
    seats,
    drafts: [
      plate(
        MOUNTS,
        slide ? t("Slotted base plate", "Pelat dudukan berslot") : t("Base plate", "Pelat dudukan"),
        upward(place, [top - thickness, top], rectangle(z, x), ...openings),
      ),
      ...webs.map((web) => plate(MOUNTS, t("Web under a base plate", "Penyangga pelat dudukan"), web)),
    ],
  };
}

export const together = (...all: readonly Standing[]): Standing => ({
  drafts: all.flatMap(({ drafts }) => drafts),
  seats: all.flatMap(({ seats }) => seats),
});
export const fourHoles = (across: number, [near, far]: Range): Feet["holes"] =>
  [near, far].flatMap((z) => about(0, across).map((x) => [x, z] as const));
