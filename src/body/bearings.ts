// A shaft's two bearings in their housings, and the seats that they need on it.
import { t } from "../language";
import { findBearing } from "../mechanics/bearing/catalogue";
import { HOUSINGS } from "../tables/data/bearings-insert";
import { CIRCLIPS } from "../tables/data/fits";
import { PILLOW_BODIES } from "../tables/data/mountings";
import { bought, made, MILD_STEEL, plate, shopPart, type Draft } from "./draft";
import type { Step } from "./model";
import { standing, together, type Standing } from "./mounts";
import { about, circle, rectangle, type Loop, type Range } from "./outline";
import { cannotLayOut, inMm, upTo } from "./sizes";
import { along, moved, round, upward, type Place } from "./solids";

export interface Bearings {
  readonly height: number;
  readonly width: number;
  /** The least diameter between the two, which gives a pressed bearing its shoulder. */
  readonly shoulder: number;
  readonly steps: (supports: Range) => Step[];
  readonly at: (place: Place, supports: Range) => Standing;
}

const arch = (radius: number, floor: number, twin = 0): Loop => [
  [radius, floor],
  ...(twin
    ? ([
        [radius, 0, Math.SQRT2 - 1],
        [0, radius],
        [-twin, radius, Math.SQRT2 - 1],
      ] as const)
    : ([[radius, 0, 1]] as const)),
  [-twin - radius, 0],
  [-twin - radius, floor],
];

const both = (supports: Range, one: (z: number, outside: 1 | -1) => Standing) =>
  together(one(supports[0], -1), one(supports[1], 1));

/** "twin" is how far to the side a second shaft lies. */
export function bearingsOf(id: string, designation: string, twin = 0): Bearings {
  const bearing = findBearing(designation);
  const [bore, outer, ring] = [inMm(bearing.bore), inMm(bearing.outer), inMm(bearing.width)];
  const unit = HOUSINGS.rows.find(
    (row) => row.series === "UCP" && [row.designation, row.insert].includes(bearing.designation),
  );
  const casting = PILLOW_BODIES.rows.find((row) => row.designation === unit?.designation);
  const owner = shopPart(id, "bearing");
  if (unit?.centreHeight && casting && !twin) {
    if (/^UCF/.test(bearing.name))
      cannotLayOut(
        t(
          "flange units are not laid out; choose a pillow block",
          "bantalan flensa belum dapat ditata; pilih bantalan duduk",
        ),
      );
    const [height, width, base] = [inMm(unit.centreHeight), inMm(unit.width), inMm(casting.base)];
    const [x, hole, bolts] = [
      about(0, inMm(unit.length)),
      Number(unit.bolt.slice(1)) + 2,
      about(0, inMm(unit.boltSpacing)),
    ];
    return {
      height,
      width,
      shoulder: bore,
      steps: () => [],
      at: (place, supports) =>
        both(supports, (z, outside) => {
          const solids = [
            upward(
              place,
              [-height, base - height],
              rectangle(about(z, width), x),
              ...bolts.map((at) => circle(hole, [z, at])),
            ),
            along(place, about(z, 0.7 * ring), arch(inMm(casting.height) - height, base - height), circle(bore + 9)),
            round(place, about(z, ring), bore + 9, bore),
          ];
          const feet = { below: height, x, z: about(z, width), holes: bolts.map((at) => [at, z] as const), hole };
          return together({ drafts: [bought(owner, solids, casting.mass)], seats: [] }, standing(place, feet, outside));
        }),
    };
  }
  if (twin && twin < outer + 2)
    cannotLayOut(
      t(
        "the two shafts' bearings meet; use larger cutters or smaller bearings",
        "bantalan kedua poros bersentuhan; perbesar pisau atau perkecil bantalan",
      ),
    );
  const [radius, base, width] = [upTo(1, 0.65 * outer + 4), 12, Math.max(ring + 4, 24)];
  const [height, hole, centres] = [radius + base, outer > 80 ? 14 : 11, twin ? [0, -twin] : [0]];
  const [x, bolts]: [Range, Range] = [
    [-twin - radius - 36, radius + 36],
    [-twin - radius - 19, radius + 19],
  ];
  const housing = made(
    `${id}-housing`,
    "bearing",
    t("Bearing housing", "Rumah bantalan"),
    MILD_STEEL,
    t(
      "Bore to H7 after welding. Screw a cover with a seal to each face, to hold the outer ring.",
      "Bubut lubang ke H7 setelah dilas. Sekrup tutup bersil pada tiap sisi untuk menahan cincin luar.",
    ),
  );
  const isPressed = bearing.family !== "insert";
  const clip = CIRCLIPS.rows.find((row) => isPressed && inMm(row.shaft) === bore);
  return {
    height,
    width,
    shoulder: isPressed ? upTo(5, bore + (bore > 30 ? 9 : 6)) : bore,
    steps: ([a, b]) =>
      (
        [
          [a, -1],
          [b, 1],
        ] as const
      ).flatMap(([z, side]): Step[] => {
        const [[from, to], face] = [about(z, ring), z + (side * ring) / 2];
        const [start, end] = clip ? about(face + (side * inMm(clip.grooveWidth)) / 2, inMm(clip.grooveWidth)) : [0, 0];
        return [
          { from, to, diameter: bore, fit: !isPressed ? "h7" : bore > 18 ? "k6" : "js5" },
          ...(clip ? [{ from: start, to: end, diameter: inMm(clip.grooveDiameter), shape: "groove" } as const] : []),
        ];
      }),
    at: (place, supports) =>
      both(supports, (z, outside) => {
        const body = plate(
          housing,
          t("Body", "Badan"),
          along(place, about(z, ring), arch(radius, -radius, twin), ...centres.map((at) => circle(outer, [at, 0]))),
        );
        const drafts: Draft[] = [
          {
            ...body,
            operations: centres.map(() => ({
              kind: "turning",
              from: outer - 6,
              to: outer,
              length: ring,
              inside: true,
            })),
          },
          plate(
            housing,
            t("Foot", "Kaki"),
            upward(
              place,
              [-height, -radius],
              rectangle(about(z, width), x),
              ...bolts.map((at) => circle(hole, [z, at])),
            ),
          ),
          ...centres.map((at) => bought(owner, [round(moved(place, at, 0, 0), about(z, ring), outer, bore)])),
        ];
        return together(
          { drafts, seats: [] },
          standing(
            place,
            { below: height, x, z: about(z, width), holes: bolts.map((at) => [at, z] as const), hole },
            outside,
          ),
        );
      }),
  };
}
