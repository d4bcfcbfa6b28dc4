// A stage's two wheels, its belt or chain, and the guard over them.
import { t } from "../language";
import { findChain } from "../mechanics/chain/rating";
import { VBELT_SECTIONS } from "../tables/data/vbelts";
import { GRAVITY } from "../units/constants";
import type { Stage } from "../worksheets/stages";
import { bent, bought, loose, made, MILD_STEEL, Owner, plate, shopPart, type Draft } from "./draft";
import { about, circle, hull, perimeterOf, polar, sum, times, type Loop, type Point, type Range } from "./outline";
import { boreFor } from "./shafts";
import { inMm, type Sizes } from "./sizes";
import { along, dot, HERE, round, seenFrom, volumeOf, type Place, type Solid } from "./solids";

/** A wheel's seat. Its z points away from the bearing beside it. */
export interface WheelSeat {
  readonly place: Place;
  readonly shaft: number;
  readonly hub: number;
  readonly weight?: number;
}

const [GUARD, GUARD_ROOM, SIDE_ROOM] = [1.2, 15, 3];
const CAST_IRON = 7.2e-6;
const WHEEL_NAMES = { belt: "pulley", chain: "sprocket", gear: "gear" };

export function rimOf({ maybe, size }: Sizes, { wheels }: Stage): number {
  const { width, outer = "" } = wheels?.[1] ?? {};
  return (typeof width === "string" ? maybe(width) : undefined) ?? Math.round(0.3 * size(outer));
}

/** Plain teeth, which show the count and not the form. */
const toothed = (teeth: number, root: number, tip: number): Loop =>
  times(teeth, (i) =>
    (
      [
        [0, root],
        [0.2, tip],
        [0.4, tip],
        [0.6, root],
      ] as const
    ).map(([share, diameter]) => polar(diameter / 2, ((i + share) * 2 * Math.PI) / teeth)),
  ).flat();

/** A hub, and a web with lightening holes where there is room for them, inside a rim of this bore. */
function centre(
  { place, shaft, hub }: WheelSeat,
  rim: number,
  inner: number,
  flush = false,
): { solids: Solid[]; hole: Loop } {
  const boss = 1.8 * shaft;
  const hubOver = (z: Range, diameter: number) => along(place, z, circle(diameter), boreFor(shaft));
  if (inner < boss + 16) {
    const ends = hub > rim + 1 && !flush ? [-1, 1].map((end) => hubOver([(end * rim) / 2, (end * hub) / 2], boss)) : [];
    return { solids: ends, hole: boreFor(shaft) };
  }
  const room = (inner - boss) / 2;
  const holes =
    room > 40
      ? times(5, (i) =>
          circle(Math.min(0.7 * room, 0.22 * (inner + boss)), polar((inner + boss) / 4, (i * 2 * Math.PI) / 5)),
        )
      : [];
  return {
    hole: circle(inner),
    solids: [
      hubOver(about(0, hub), boss),
      along(place, about(0, Math.min(0.5 * rim, 12)), circle(inner), circle(boss), ...holes),
    ],
  };
}

function beltDrive(sizes: Sizes, stage: Stage<"belt">, seats: readonly WheelSeat[], apart: Point): Draft[] {
  const { size, word } = sizes;
  const [rim, belts] = [rimOf(sizes, stage), size(stage.rows.count)];
  const section = VBELT_SECTIONS.rows.find((row) => row.section === word(stage.rows.section));
  const [depth, wide] = [
    inMm(section?.height ?? 0.008),
    Math.min(0.8 * inMm(section?.width ?? 0.013), rim / belts - 3),
  ];
  const grooves = times(belts, (i) => about(((i + 0.5) * rim) / belts - rim / 2, wide));
  const faces = [-rim / 2, ...grooves.flat(), rim / 2];
  const [first = 0, second = 0] = stage.wheels?.map(({ outer }) => size(outer) / 2) ?? [];
  const pulleys = seats.map((seat, side) => {
    const outer = 2 * (side ? second : first);
    const { solids, hole } = centre(seat, rim, outer - 2 * depth - 18);
    const rings = faces
      .slice(1)
      .map((to, i) => along(seat.place, [faces[i] ?? to, to], circle(i % 2 ? outer - 2 * depth : outer), hole));
    return wheel(stage, side, seat, [...rings, ...solids]);
  });
  const around = (less: number) => hull(apart, first - less, [0, 0], second - less);
  const mass = (section?.mass ?? 0.1) * (perimeterOf(around(0)) / 1000);
  return [
    ...pulleys,
    ...grooves.map((z) =>
      bought(
        shopPart(`${stage.id}.belt`, "drive"),
        [along(seats[1]?.place ?? HERE, z, around(0), around(depth))],
        mass,
      ),
    ),
  ];
}

function wheel(
  { id, kind }: Stage<"belt" | "chain" | "gear">,
  side: number,
  { weight }: WheelSeat,
  solids: readonly Solid[],
): Draft {
  const mass = weight ? weight / GRAVITY : CAST_IRON * sum(solids.map(volumeOf));
  return bought(shopPart(`${id}.${side ? "driven" : "driver"}-${WHEEL_NAMES[kind]}`, "drive"), solids, mass);
}

/** Wheels in mesh, and a chain on its sprockets, are drawn as they roll: at the pitch circle, or just inside it. */
function toothedDrive(
  sizes: Sizes,
  stage: Stage<"chain" | "gear">,
  seats: readonly WheelSeat[],
  apart: Point,
): Draft[] {
  const { size, word } = sizes;
  const [rim, pitches] = [rimOf(sizes, stage), stage.wheels?.map(({ pitch, outer }) => size(pitch ?? outer)) ?? []];
  const chain = stage.kind === "chain" ? findChain(word(stage.rows.chain)) : undefined;
  const roller = chain ? inMm(chain.roller) : 0;
  const wheels = seats.map((seat, side) => {
    const [pitch, teeth] = [pitches[side] ?? 0, size(side ? stage.rows.driven : stage.rows.driver)];
    const [tip, tall] = [
      pitch - roller,
      Math.min((chain ? 1.2 : 2.5) * (pitch / teeth), 0.15 * (pitch - roller - seat.shaft)),
    ];
    const { solids, hole } = centre(seat, rim, chain ? 0 : tip - tall - 24, tip < 1.8 * seat.shaft + 2);
    return wheel(stage, side, seat, [
      along(seat.place, about(0, rim), toothed(teeth, tip - tall, tip), hole),
      ...solids,
    ]);
  });
  if (!chain) return wheels;
  const around = (more: number) => hull(apart, ((pitches[0] ?? 0) + more) / 2, [0, 0], ((pitches[1] ?? 0) + more) / 2);
  const mass = (size(`${stage.prefix}strands`) * chain.mass * perimeterOf(around(0))) / 1000;
  return [
    ...wheels,
    bought(
      shopPart(`${stage.id}.chain`, "drive"),
      [along(seats[1]?.place ?? HERE, about(0, rim), around(roller), around(-roller))],
      mass,
    ),
  ];
}

export const guardOf = ({ id, kind }: Pick<Stage, "id" | "kind">): Owner =>
  made(
    `${id}.guard`,
    "guard",
    kind === "belt"
      ? t("Belt guard", "Pelindung sabuk")
      : kind === "chain"
        ? t("Chain guard", "Pelindung rantai")
        : kind === "gear"
          ? t("Gear guard", "Pelindung roda gigi")
          : t("Coupling guard", "Pelindung kopling"),
    MILD_STEEL,
    t(
      "Weld the rim to the front. Screw both to the back, so that they come off.",
      "Las bingkai pada pelat depan. Sekrup keduanya pada pelat belakang agar dapat dilepas.",
    ),
  );

/** Both wheels lie in the driven one's plane. "slide" is how far the driver may move. */
export function openStage(
  sizes: Sizes,
  stage: Stage<"belt" | "chain" | "gear">,
  driver: WheelSeat,
  driven: WheelSeat,
  slide: number,
): Draft[] {
  const { place } = driven;
  const [x, y] = seenFrom(place, driver.place.origin);
  const drive =
    stage.kind === "belt"
      ? beltDrive(sizes, stage, [driver, driven], [x, y])
      : toothedDrive(sizes, stage, [driver, driven], [x, y]);
  const [near = 0, far = 0] =
    stage.wheels?.map(
      ({ outer }, side) => Math.max(sizes.size(outer) / 2, (side ? driven : driver).shaft + 6) + GUARD_ROOM,
    ) ?? [];
  const outline = (more: number) => hull([x, y], near + slide + more, [0, 0], far + more);
  const isInboard = dot(place.z, driver.place.z) > 0;
  const back = -rimOf(sizes, stage) / 2 - SIDE_ROOM;
  const front = isInboard ? Math.max(driver.hub, driven.hub) / 2 + SIDE_ROOM : Math.max(-back, driven.hub / 2 + 1);
  const opening = 1.8 * driver.shaft + 6;
  const passage = slide ? hull([x - slide, y], opening / 2, [x + slide, y], opening / 2) : circle(opening, [x, y]);
  const hidden = !isInboard && driver.hub / 2 < -back;
  const owner = guardOf(stage);
  return [
    ...drive,
    loose(
      plate(
        owner,
        t("Back", "Pelat belakang"),
        along(
          place,
          [back - GUARD, back],
          outline(GUARD),
          circle(1.8 * driven.shaft + 6),
          ...(hidden ? [] : [passage]),
        ),
      ),
    ),
    bent(owner, t("Rim", "Bingkai"), GUARD, along(place, [back, front], outline(GUARD), outline(0))),
    plate(
      owner,
      t("Front", "Pelat depan"),
      along(place, [front, front + GUARD], outline(GUARD), ...(isInboard ? [] : [passage])),
    ),
  ];
}

/** The driver's half lies beyond the driven one's. */
export function coupled(
  owner: Owner,
  guard: Owner,
  outer: number,
  halves: readonly [driver: WheelSeat, driven: WheelSeat],
): Draft[] {
  const solids = halves.flatMap(({ place, shaft, hub }) => [
    along(place, [-hub / 2, 0.1 * hub], circle(Math.min(outer, Math.max(0.55 * outer, 1.6 * shaft))), boreFor(shaft)),
    along(place, [0.1 * hub, hub / 2], circle(outer), boreFor(shaft)),
  ]);
  const [{ hub: far }, { place, hub }] = halves;
  const radius = outer / 2 + 8;
  return [
    bought(owner, solids),
    loose(
      bent(
        guard,
        t("Hood", "Tudung"),
        GUARD,
        round(place, [-hub / 2, hub / 2 + far], 2 * (radius + GUARD), 2 * radius),
      ),
    ),
  ];
}
