// Every solid is a flat outline pushed along an axis, so the body needs no CAD kernel.
import { rememberedFor } from "../units/remembered";
import { areaOf, circle, extentOf, flattened, radians, rectangle, sum, type Loop, type Range } from "./outline";

export type Vector = readonly [x: number, y: number, z: number];
export type Box = readonly [x: Range, y: Range, z: Range];
export type Axis = 0 | 1 | 2;
export const AXES = [0, 1, 2] as const;

/** Three axes at right angles. For a shaft, z runs along it and y is up. */
export interface Place {
  readonly origin: Vector;
  readonly x: Vector;
  readonly y: Vector;
  readonly z: Vector;
}

export interface Solid {
  readonly place: Place;
  /** The outline and then its holes, in the place's x and y. */
  readonly loops: readonly [Loop, ...Loop[]];
  readonly length: number;
  /** A flight's outline turns by this many degrees on its way. */
  readonly twist?: number;
}

export const HERE: Place = { origin: [0, 0, 0], x: [1, 0, 0], y: [0, 1, 0], z: [0, 0, 1] };
export const triple = <Each>(make: (axis: Axis) => Each): readonly [Each, Each, Each] => [make(0), make(1), make(2)];
export const dot = (a: Vector, b: Vector): number => a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
export const minus = (a: Vector, b: Vector): Vector => triple((i) => a[i] - b[i]);
const directed = ({ x, y, z }: Place, [a, b, c]: Vector): Vector => triple((i) => a * x[i] + b * y[i] + c * z[i]);
export const pointIn = ({ origin, x, y, z }: Place, a: number, b: number, c: number): Vector =>
  triple((i) => origin[i] + a * x[i] + b * y[i] + c * z[i]);
export function seenFrom({ origin, x, y, z }: Place, point: Vector): Vector {
  const offset = minus(point, origin);
  return [dot(offset, x), dot(offset, y), dot(offset, z)];
}

export const within = (outer: Place, { origin, x, y, z }: Place): Place => ({
  origin: pointIn(outer, ...origin),
  x: directed(outer, x),
  y: directed(outer, y),
  z: directed(outer, z),
});
export const moved = (place: Place, x: number, y: number, z: number): Place => ({
  ...place,
  origin: pointIn(place, x, y, z),
});
/** Turned about its own z. */
export function rolled(place: Place, degrees: number): Place {
  const [cos, sin] = [Math.cos(radians(degrees)), Math.sin(radians(degrees))];
  return within(place, { ...HERE, x: [cos, sin, 0], y: [-sin, cos, 0] });
}
/** Turned about its own y, so that z points to what was +x, to what was -x, or back. */
export const facing = (place: Place, way: 1 | -1 | "back"): Place =>
  within(
    place,
    way === "back" ? { ...HERE, x: [-1, 0, 0], z: [0, 0, -1] } : { ...HERE, x: [0, 0, -way], z: [way, 0, 0] },
  );

const pushed = (place: Place, loops: Solid["loops"], [a, b]: Range): Solid => ({
  place: moved(place, 0, 0, Math.min(a, b)),
  loops,
  length: Math.abs(b - a),
});
/** An outline in x and y, pushed along z. */
export const along = (place: Place, z: Range, ...loops: Solid["loops"]): Solid => pushed(place, loops, z);
/** An outline in z and x, pushed along y. */
export const upward = ({ origin, x, y, z }: Place, range: Range, ...loops: Solid["loops"]): Solid =>
  pushed({ origin, x: z, y: x, z: y }, loops, range);
/** An outline in y and z, pushed along x. */
export const across = ({ origin, x, y, z }: Place, range: Range, ...loops: Solid["loops"]): Solid =>
  pushed({ origin, x: y, y: z, z: x }, loops, range);
export const round = (place: Place, z: Range, diameter: number, bore = 0): Solid =>
  along(place, z, circle(diameter), ...(bore > 0 ? [circle(bore)] : []));

export const widthOf = ([from, to]: Range): number => Math.abs(to - from);
export const middleOf = ([from, to]: Range): number => (from + to) / 2;

/** It is pushed along its thinnest side, as a plate is. */
export function block(place: Place, ...[x, y, z]: Box): Solid {
  const thinnest = Math.min(widthOf(x), widthOf(y), widthOf(z));
  if (widthOf(z) === thinnest) return along(place, z, rectangle(x, y));
  return widthOf(y) === thinnest ? upward(place, y, rectangle(z, x)) : across(place, x, rectangle(y, z));
}

export const carried = (by: Place, solid: Solid): Solid => ({ ...solid, place: within(by, solid.place) });
export const volumeOf = ({ loops: [outline, ...holes], length }: Solid): number =>
  (areaOf(outline) - sum(holes.map(areaOf))) * length;

export const boxAround = (boxes: readonly Box[]): Box =>
  triple((i) =>
    boxes.reduce<Range>(
      ([from, to], box) => [Math.min(from, box[i][0]), Math.max(to, box[i][1])],
      [Infinity, -Infinity],
    ),
  );

function measured({ place, loops: [outline], length, twist }: Solid): Box {
  const reach = twist ? Math.max(...flattened(outline).map(({ at }) => Math.hypot(...at))) : 0;
  return triple((i) => {
    // Turning the outline puts the wanted direction along its x, where its extent is exact.
    const [a, b, rise] = [place.x[i], place.y[i], place.z[i] * length];
    const [[from, to]] =
      Math.hypot(a, b) < 1e-9
        ? [[0, 0]]
        : extentOf(twist ? circle(2 * reach) : outline.map(([x, y, bulge]) => [a * x + b * y, a * y - b * x, bulge]));
    return [place.origin[i] + from + Math.min(0, rise), place.origin[i] + to + Math.max(0, rise)];
  });
}

export const boxOf = rememberedFor(measured);

export const boxOfAll = (solids: readonly Solid[]): Box => boxAround(solids.map(boxOf));
/** How far two ranges are apart; below zero where they overlap. */
export const gapBetween = (a: Range, b: Range): number => Math.max(a[0] - b[1], b[0] - a[1]);
export const meet = (a: Box, b: Box, room = -0.01): boolean =>
  gapBetween(a[2], b[2]) < room && gapBetween(a[0], b[0]) < room && gapBetween(a[1], b[1]) < room;
