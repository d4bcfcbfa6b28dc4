// The frame's angles as pieces to cut: the table's top, and the legs and ties that carry it.
import { t, type Text } from "../../language";
import { made, type Draft, type Seat } from "../draft";
import type { Operation } from "../model";
import { about, circle, rectangle, times, type Range } from "../outline";
import { short } from "../sizes";
import { AXES, block, boxAround, gapBetween, HERE, triple, upward, widthOf, type Axis, type Box } from "../solids";
import { acrossOf, type Member, type Table } from "./table";

export interface Angle {
  readonly name: string;
  readonly leg: number;
  readonly wall: number;
  readonly weld: number;
  /** In kg/m. */
  readonly mass: number;
}

export const FRAME = made("frame", "frame", t("Frame", "Rangka"));
const [LEG, TIE, RAIL, CROSS] = [
  t("Leg", "Kaki"),
  t("Tie", "Pengikat"),
  t("Side member", "Batang sisi"),
  t("Cross member", "Batang melintang"),
];
/** Legs stand at most this far apart. */
const BAY = 1500;

const edge = ([from, to]: Range, side: number, width: number): Range =>
  side > 0 ? [to - width, to] : [from, from + width];
const rest = ([from, to]: Range, side: number, width: number): Range =>
  side > 0 ? [from, to - width] : [from + width, to];
const withRange = (box: Box, axis: Axis, range: Range): Box => triple((i) => (i === axis ? range : box[i]));

function cut(
  angle: Angle,
  name: Text,
  length: number,
  solids: Draft["solids"],
  ends: number,
  holes: Operation[] = [],
): Draft {
  const welds = times(ends, (): Operation => ({ kind: "weld", leg: angle.weld, length: 2 * angle.leg }));
  return {
    owner: FRAME,
    name,
    solids,
    blank: { form: "section", section: angle.name, length: Math.round(length) },
    mass: (angle.mass * length) / 1000,
    operations: [...welds, ...holes],
  };
}

/** An angle that fills a box, with its corner on the given sides of the two axes across it. */
function angleIn(
  angle: Angle,
  name: Text,
  box: Box,
  runs: Axis,
  sides: readonly [number, number],
  ends: number,
): Draft {
  const [p = 0, q = 0] = AXES.filter((axis) => axis !== runs);
  const first = withRange(box, p, edge(box[p], sides[0], angle.wall));
  const second = withRange(
    withRange(box, p, rest(box[p], sides[0], angle.wall)),
    q,
    edge(box[q], sides[1], angle.wall),
  );
  return cut(angle, name, widthOf(box[runs]), [block(HERE, ...first), block(HERE, ...second)], ends);
}

/** Where it meets the open side of another, its upright flange runs on under that one's top. */
function topMember(angle: Angle, { runs, box, web, ends }: Member, seats: readonly Seat[], corners: Box): Draft {
  const { leg, wall } = angle;
  const [across, [from, to]] = [acrossOf(runs), box[runs]];
  const isEdge = AXES.some(
    (axis) => axis === across && Math.abs(corners[axis][web > 0 ? 1 : 0] - box[axis][web > 0 ? 1 : 0]) < 2 * leg,
  );
  const runsOn = (end: 0 | 1) =>
    ends?.[end].web === (end ? 1 : -1) && (!isEdge || corners[across].includes(box[across][web > 0 ? 1 : 0]))
      ? leg - wall
      : 0;
  const long: Range = [from - runsOn(0), to + runsOn(1)];
  const holes = seats
    .flatMap((seat) => seat.holes ?? [])
    .filter(({ x, z }) => box[0][0] < x && x < box[0][1] && box[2][0] < z && z < box[2][1]);
  const solids = [
    upward(HERE, [-wall, 0], rectangle(box[2], box[0]), ...holes.map(({ x, z, diameter }) => circle(diameter, [z, x]))),
    block(
      HERE,
      ...withRange(withRange(withRange(box, 1, [-leg, -wall]), across, edge(box[across], web, wall)), runs, long),
    ),
  ];
  return cut(
    angle,
    ends ? CROSS : RAIL,
    widthOf(long),
    solids,
    ends ? 2 : 0,
    holes.map(({ diameter }) => ({ kind: "hole", diameter: short(diameter), depth: wall })),
  );
}

export const topOf = (angle: Angle, { members, ring }: Table, seats: readonly Seat[]): Draft[] =>
  members.map((member) => topMember(angle, member, seats, ring));

export const baysOf = ({ ring }: Table): number => Math.ceil(widthOf(ring[2]) / BAY);

/** Legs inside the ring's corners and along its sides, tied together near the floor. */
export function legsUnder(angle: Angle, table: Table, height: number): Draft[] {
  const { leg, wall } = angle;
  const [x, z] = [rest(rest(table.ring[0], 1, wall), -1, wall), rest(rest(table.ring[2], 1, wall), -1, wall)];
  const bays = baysOf(table);
  const isFree = (at: Range) => !table.members.some(({ runs, box }) => runs === 0 && gapBetween(box[2], at) < 1);
  const rows = times(bays + 1, (i): Range => {
    const at = (shift: number): Range =>
      about(z[0] + leg / 2 + Math.round((i * (widthOf(z) - leg)) / bays) + shift, leg);
    if (i === 0 || i === bays) return edge(z, i ? 1 : -1, leg);
    return times(9, (n) => at(n * leg)).find(isFree) ?? at(0);
  });
  const level: Range = [120 - height, 120 - height + leg];
  return [
    ...rows.flatMap((row, i) => [
      ...[-1, 1].map((side) =>
        angleIn(angle, LEG, [edge(x, side, leg), [-height, -wall], row], 1, [side, i === bays ? 1 : -1], 1),
      ),
      angleIn(angle, TIE, [[x[0] + leg, x[1] - leg], level, row], 0, [1, i === bays ? 1 : -1], 2),
    ]),
    ...rows
      .slice(1)
      .flatMap((row, i) =>
        [-1, 1].map((side) =>
          angleIn(angle, TIE, [edge(x, side, leg), level, [rows[i]?.[1] ?? 0, row[0]]], 2, [side, 1], 2),
        ),
      ),
  ];
}

/** For an upright shaft the table stands on edge, between two side frames. "floor" is a z, and "depth" their reach along y. */
export function standsBeside(angle: Angle, { ring }: Table, floor: number, depth: Range): Draft[] {
  const { leg } = angle;
  const [z, down] = [boxAround([ring, withRange(ring, 2, [floor, floor])])[2], floor > ring[2][1] ? 1 : -1];
  const between: Range = [depth[0] + leg, depth[1] - leg];
  const levels = [edge(ring[2], -down, leg), edge(ring[2], down, leg), edge(rest(z, down, 60), down, leg)].filter(
    (level, i, all) => i < 2 || gapBetween(level, all[1] ?? level) > 20,
  );
  const low = levels.at(-1) ?? z;
  return [
    ...([-1, 1] as const).flatMap((side) => {
      const x = about(ring[0][side > 0 ? 1 : 0] + (side * leg) / 2, leg);
      return [
        ...[-1, 1].map((end) => angleIn(angle, LEG, [x, edge(depth, end, leg), z], 2, [-side, -end], 0)),
        ...levels.map((level) => angleIn(angle, RAIL, [x, between, level], 1, [-side, -down], 3)),
      ];
    }),
    ...[-1, 1].map((end) => angleIn(angle, TIE, [ring[0], edge(depth, end, leg), low], 0, [-end, -down], 2)),
  ];
}
