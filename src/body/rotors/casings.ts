// Casings, troughs and hoppers, of plain plates.
import { t } from "../../language";
import { bent, loose, made, MILD_STEEL, plate, type Draft, type Owner } from "../draft";
import { about, bulgeOf, circle, type Corner, type Loop, type Range } from "../outline";
import { across, along, facing, type Place } from "../solids";
import type { Kit } from "./kit";

export const casingOf = (material = MILD_STEEL): Owner =>
  made(
    "casing",
    "cover",
    t("Casing with its hopper", "Rumah dengan corongnya"),
    material,
    t(
      "Bolt one end plate on, so that the rotor can be fitted and reached.",
      "Pasang salah satu pelat ujung dengan baut agar rotor dapat dipasang dan dijangkau.",
    ),
  );
export const END_PLATE = t("End plate", "Pelat ujung");
const WALL = t("Wall", "Dinding");

const reversed = (path: readonly Corner[]): Corner[] =>
  path.map(([x, y], i): Corner => [x, y, -(path[i - 1]?.[2] ?? 0)]).reverse();
const mirrored = (path: readonly Corner[], axis = 0): Corner[] =>
  path.map(([x, y, bulge = 0]) => [2 * axis - x, y, -bulge]);

export interface Casing {
  readonly owner: Owner;
  readonly radius: number;
  readonly over: Range;
  readonly wall?: number;
  /** The width of its opening at the top, and the height of the hopper on that. */
  readonly inlet?: readonly [width: number, height: number];
  /** Openings in the end plate toward -z, in place of the shaft's. */
  readonly front?: readonly Loop[];
  /** The distance to a second shaft. */
  readonly twin?: number;
}

/** Round, with an outlet below. Two folded walls stand between two end plates. */
export function casing(
  { place, shaft }: Kit,
  { owner, radius, over, wall = 3, inlet, front, twin = 0 }: Casing,
): Draft[] {
  const [outlet, drop] = [Math.round(0.55 * radius), Math.round(radius + 60)];
  const side = (more: number): Corner[] => {
    const [r, mouth] = [radius + more, inlet ? Math.min(inlet[0] / 2, 0.95 * radius) + more : 0];
    const [low, high] = [-Math.acos((outlet + more) / r), Math.acos(mouth / r)];
    const top = radius + (inlet?.[1] ?? 0);
    const hopper: Corner[] = inlet
      ? [
          [mouth, radius + 30],
          [mouth + Math.round(0.35 * inlet[1]), top],
        ]
      : [];
    return [
      [outlet + more, -drop],
      [outlet + more, r * Math.sin(low), bulgeOf(high - low)],
      [mouth, r * Math.sin(high)],
      ...hopper,
    ];
  };
  const [outer, inner] = [side(wall), side(0)];
  const other = (path: readonly Corner[]) => reversed(mirrored(path, -twin / 2));
  const joined = (path: readonly Corner[]) => [...path.slice(0, inlet ? undefined : -1), ...other(path)];
  const walls = inlet
    ? [[...outer, ...reversed(inner)], other([...outer, ...reversed(inner)])]
    : [[...joined(outer), ...reversed(joined(inner))]];
  const passages = (twin ? [0, -twin] : [0]).map((x) => circle(Math.ceil(1.16 * shaft) + 4, [x, 0]));
  return [
    loose(plate(owner, END_PLATE, along(place, [over[0] - wall, over[0]], joined(outer), ...(front ?? passages)))),
    loose(plate(owner, END_PLATE, along(place, [over[1], over[1] + wall], joined(outer), ...passages))),
    ...walls.map((loop) => bent(owner, WALL, wall, along(place, over, loop))),
  ];
}

/** Open at the top. "rise" is the height of its sides above the shaft. */
export function trough(
  { place }: Pick<Kit, "place">,
  owner: Owner,
  {
    radius,
    rise,
    over,
    passage,
    wall = 2,
  }: { radius: number; rise: number; over: Range; passage: number; wall?: number },
): Draft[] {
  const side = (r: number): Corner[] => [
    [-r, rise],
    [-r, 0, 1],
    [r, 0],
    [r, rise],
  ];
  const ends: Range[] = [
    [over[0] - 2 * wall, over[0]],
    [over[1], over[1] + 2 * wall],
  ];
  return [
    ...ends.map((z) => loose(plate(owner, END_PLATE, along(place, z, side(radius + wall), circle(passage + 2))))),
    bent(owner, t("Trough", "Palung"), wall, along(place, over, [...side(radius + wall), ...reversed(side(radius))])),
  ];
}

/** A sloping duct that leaves the place toward -z. Its mouth is wide along x. */
export function chute(place: Place, owner: Owner, [width, height]: Range, length: number, wall = 2): Draft[] {
  const [run, rise, flare] = [-Math.round(0.77 * length), Math.round(0.64 * length), Math.round(0.12 * length)];
  const [low, high] = about(0, height);
  const strip = (from: number, to: number, more: Range): Loop => [
    [from, 0],
    [to, 0],
    [to + rise + more[1], run],
    [from + rise + more[0], run],
  ];
  const thick = 1.3 * wall;
  return [
    ...[-1, 1].map((side) =>
      plate(
        owner,
        t("Side of the chute", "Sisi saluran masuk"),
        across(place, [(side * width) / 2, side * (width / 2 + wall)], strip(low - thick, high + thick, [0, flare])),
      ),
    ),
    ...[strip(low - thick, low, [0, 0]), strip(high, high + thick, [flare, flare])].map((loop) =>
      bent(
        owner,
        t("Floor or roof of the chute", "Alas atau atap saluran masuk"),
        wall,
        across(place, about(0, width), loop),
      ),
    ),
  ];
}

/** A funnel whose foot is at the place. */
export function funnel(place: Place, owner: Owner, [width, length]: Range, height: number, wall = 2): Draft[] {
  const [turned, flare] = [facing(place, 1), Math.round(0.45 * height)];
  const side = (x: number): Corner[] => [
    [x, 0],
    [x + Math.sign(x) * flare, height],
  ];
  const [inner, outer] = [length / 2, length / 2 + wall];
  return [
    ...[-1, 1].map((end) =>
      plate(
        owner,
        END_PLATE,
        along(turned, [(end * width) / 2, end * (width / 2 + wall)], [...side(outer), ...reversed(side(-outer))]),
      ),
    ),
    ...[-1, 1].map((end) =>
      bent(owner, WALL, wall, along(turned, about(0, width), [...side(end * outer), ...reversed(side(end * inner))])),
    ),
  ];
}
