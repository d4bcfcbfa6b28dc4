// The motor or engine, as simple shapes with its true mounting sizes.
import { t } from "../language";
import { ENGINE_MOUNTINGS, MOTOR_MOUNTINGS } from "../tables/data/mountings";
import { MOTOR_FRAMES } from "../tables/data/prime-movers";
import { atLeast, least } from "../tables/search";
import type { Driver } from "../worksheets/elements/motor/section";
import { bought, MEASURE_FIRST, shopPart, type Draft } from "./draft";
import { fourHoles, standing, together, type Standing } from "./mounts";
import { about, bulgeOf, circle, hull, type Range } from "./outline";
import { cannotLayOut, inMm, type Sizes } from "./sizes";
import { along, block, moved, round, upward, type Place } from "./solids";

/** Whatever carries a stage's driving wheel. */
export interface Upstream {
  readonly shaft: number;
  /** Of its shaft above its feet. */
  readonly height: number;
  /** The place is the wheel's centre, with z pointing away from what carries it. */
  readonly at: (wheel: Place, hub: number, slide: number) => Standing;
}

const ESTIMATED = t(
  "Its size and mass are those of the nearest listed one: measure before drilling.",
  "Ukuran dan massanya diambil dari yang terdekat dalam daftar: ukur sebelum mengebor.",
);

function motorOf({ size, maybe, word }: Sizes, { rows }: Driver) {
  const [shaft, power, speed] = [size("motor_shaft"), size(rows.power), maybe(rows.speed) ?? 1400];
  const listed = least(
    MOTOR_FRAMES.rows.filter((row) => inMm(row.shaft) === shaft && Math.abs(row.power / 1000 / power - 1) < 0.03),
    (row) => Math.abs((row.speed * 30) / Math.PI - speed),
  );
  const frame =
    MOTOR_MOUNTINGS.rows.find((row) => row.frame === listed?.frame) ??
    MOTOR_MOUNTINGS.rows.find((row) => atLeast(inMm(row.shaft), shaft));
  if (!frame)
    return cannotLayOut(
      t(
        "the table has no mounting sizes for so large a motor",
        "tabel tidak memuat ukuran pemasangan motor sebesar itu",
      ),
    );
  const isListed = frame.frame === listed?.frame && word(rows.series) === "IEC";
  const [diameter, length] = [inMm(frame.diameter), inMm(frame.length - frame.shaftLength)];
  /** Its shoulder is at the place, and its body behind. */
  const radius = Math.min(0.44 * diameter, inMm(frame.axisHeight) - 2);
  const shell = (place: Place) => [
    round(place, [-10, 0], 0.55 * diameter),
    round(place, [-0.75 * length, -10], 2 * radius),
    round(place, [-length, -0.75 * length], 2 * radius - 8),
    block(place, about(0, 0.42 * diameter), [radius, inMm(frame.top)], [-0.5 * length, -0.15 * length]),
  ];
  return { frame, shaft, radius, shell, owner: shopPart("motor", "driver", "", isListed ? undefined : ESTIMATED) };
}

/** Its flange is at the place, with z pointing into the reducer. */
export function flangeMotor(sizes: Sizes, driver: Driver, place: Place): Draft {
  if (isEngine(sizes, driver))
    cannotLayOut(
      t(
        "an engine does not fit a reducer's flange; put a belt or a coupling before the reducer",
        "motor bakar tidak cocok dengan flens reduser; pasang sabuk atau kopling sebelum reduser",
      ),
    );
  const { frame, shell, owner } = motorOf(sizes, driver);
  return bought(owner, shell(place), frame.mass);
}

export const isEngine = ({ word }: Sizes, { rows }: Driver): boolean =>
  ["petrol", "diesel"].includes(word(rows.series));

function footMotor(sizes: Sizes, driver: Driver): Upstream {
  const { frame, shaft, radius, shell, owner } = motorOf(sizes, driver);
  const [height, reach] = [inMm(frame.axisHeight), inMm(frame.shaftLength)];

  return {
    shaft,
    height,
    at(wheel, hub, slide) {
      const shoulder = Math.min(hub / 2 - reach, -hub / 2 - 10);
      const rows: Range = [shoulder - inMm(frame.shoulder + frame.along), shoulder - inMm(frame.shoulder)];
      const [x, z, holes]: [Range, Range, ReturnType<typeof fourHoles>] = [
        about(0, inMm(frame.footWidth)),
        [rows[0] - 16, rows[1] + 16],
        fourHoles(inMm(frame.across), rows),
      ];
      const solids = [
        ...shell(moved(wheel, 0, 0, shoulder)),
        round(wheel, [shoulder, shoulder + reach], shaft),
        along(wheel, z, [
          [x[0], -height],
          [x[1], -height],
          [x[1], 8 - height],
          [0.6 * radius, -0.8 * radius, -bulgeOf(2 * Math.asin(0.6))],
          [-0.6 * radius, -0.8 * radius],
          [x[0], 8 - height],
        ]),
      ];
      const feet = {
        below: height,
        x: [x[0] - 6, x[1] + 6] as const,
        z,
        holes,
        hole: Math.ceil(inMm(frame.hole)),
        slide,
      };
      return together({ drafts: [bought(owner, solids, frame.mass)], seats: [] }, standing(wheel, feet));
    },
  };
}

function engine({ size, word }: Sizes, { rows }: Driver): Upstream {
  const [name, shaft, power, isDiesel] = [
    word(rows.engine),
    size("motor_shaft"),
    size(rows.power),
    word(rows.series) === "diesel",
  ];
  const alike = ENGINE_MOUNTINGS.rows.filter((row) => (row.axisHeight === null) === isDiesel);
  const listed = alike.find((row) => row.engine === name);
  const row = listed ?? (power < 4 ? alike[0] : alike.at(-1));
  if (!row) throw new RangeError("The table lists engines of both fuels.");
  // A listed diesel lies across its shaft. One that is larger than any listed grows with its power.
  const grown = listed ? 1 : Math.cbrt(Math.max(1, power / (isDiesel ? 5.7 : 8.7)));
  const [deep, wide] = (isDiesel ? [row.width, row.length] : [row.length, row.width]).map((each) =>
    Math.round(grown * inMm(each)),
  ) as [number, number];
  const [tall, height] = [Math.round(grown * inMm(row.height)), inMm(row.axisHeight ?? 0.15)];
  const [spread, pitch] = [inMm(row.across ?? 0.28), inMm(row.along ?? 0.15)];
  const owner = shopPart("motor", "driver", "", listed?.axisHeight ? MEASURE_FIRST : ESTIMATED);
  return {
    shaft,
    height,
    at(wheel, hub, slide) {
      const face = -Math.max(hub / 2 + 14, 60 - hub / 2);
      const [back, x, top] = [face - 0.62 * deep, about(0, spread + 36), tall - height];
      const holes: Range = [face - 30 - pitch, face - 30];
      const z: Range = [holes[0] - 18, holes[1] + 18];
      const solids = [
        round(wheel, [face, hub / 2], shaft),
        block(wheel, x, [-height, 14 - height], z),
        along(
          wheel,
          [back, face],
          [
            [x[0] + 30, 14 - height],
            [x[1] - 30, 14 - height],
            [0.3 * wide, -0.3 * height],
            [0.5 * wide, 0.1 * top],
            [0.42 * wide, 0.5 * top],
            [x[0], 0.5 * top],
            [x[0], -0.3 * height],
          ],
        ),
        round(wheel, [back - 0.17 * deep, back], 1.7 * height),
        along(
          wheel,
          [back, face],
          hull([-0.5 * wide + 0.25 * top, 0.75 * top], 0.25 * top, [-0.02 * wide, 0.75 * top], 0.25 * top),
        ),
        block(wheel, [0.22 * wide, 0.46 * wide], [0.5 * top, 0.9 * top], [face - 0.28 * deep, face - 6]),
        upward(wheel, [0.5 * top, 0.95 * top], circle(0.25 * deep, [face - 0.46 * deep, 0.33 * wide])),
      ];
      return together(
        { drafts: [bought(owner, solids, row.mass * grown ** 3)], seats: [] },
        standing(wheel, { below: height, x, z, holes: fourHoles(spread, holes), hole: 11, slide: Math.max(slide, 8) }),
      );
    },
  };
}

export const driverOf = (sizes: Sizes, driver: Driver): Upstream =>
  (isEngine(sizes, driver) ? engine : footMotor)(sizes, driver);
