// Flat outlines of straight lines and arcs.
export type Point = readonly [x: number, y: number];
/** A bulge makes an arc to the next corner: it is the tangent of a quarter of the arc's angle, anticlockwise. */
export type Corner = readonly [x: number, y: number, bulge?: number];
export type Loop = readonly Corner[];
export type Range = readonly [from: number, to: number];

export const radians = (degrees: number): number => (degrees * Math.PI) / 180;
export const polar = (radius: number, angle: number): Point => [radius * Math.cos(angle), radius * Math.sin(angle)];
export const bulgeOf = (angle: number): number => Math.tan(angle / 4);
export const about = (centre: number, width: number): Range => [centre - width / 2, centre + width / 2];
export const times = <Each>(count: number, make: (index: number) => Each): Each[] =>
  Array.from({ length: count }, (_, i) => make(i));

export const circle = (diameter: number, [x, y]: Point = [0, 0]): Loop => [
  [x + diameter / 2, y, 1],
  [x - diameter / 2, y, 1],
];
export const rectangle = ([x0, x1]: Range, [y0, y1]: Range): Loop => [
  [x0, y0],
  [x1, y0],
  [x1, y1],
  [x0, y1],
];
export const hexagon = (flats: number): Loop => times(6, (i) => polar(flats / Math.sqrt(3), (i * Math.PI) / 3));

/** The outline round two circles, as a belt lies. */
export function hull([x0, y0]: Point, r0: number, [x1, y1]: Point, r1: number): Loop {
  const [toward, spread] = [Math.atan2(y1 - y0, x1 - x0), Math.acos((r0 - r1) / Math.hypot(x1 - x0, y1 - y0))];
  const on = (x: number, y: number, radius: number, side: number): Point => [
    x + radius * Math.cos(toward + side * spread),
    y + radius * Math.sin(toward + side * spread),
  ];
  return [
    [...on(x0, y0, r0, 1), bulgeOf(2 * Math.PI - 2 * spread)],
    on(x0, y0, r0, -1),
    [...on(x1, y1, r1, -1), bulgeOf(2 * spread)],
    on(x1, y1, r1, 1),
  ];
}

/** A circle with a keyway at its top, whose floor is at the height given. */
export function keyed(diameter: number, width: number, floor: number): Loop {
  const [radius, half] = [diameter / 2, width / 2];
  const [edge, bulge] = [Math.sqrt(radius ** 2 - half ** 2), bulgeOf(Math.PI - Math.asin(half / radius))];
  return [
    [-half, edge, bulge],
    [0, -radius, bulge],
    [half, edge],
    [half, floor],
    [-half, floor],
  ];
}

/** A piece of a ring. The angles are in radians. */
export const sector = ([inner, outer]: Range, [from, to]: Range): Loop => [
  polar(inner, from),
  [...polar(outer, from), bulgeOf(to - from)],
  polar(outer, to),
  [...polar(inner, to), bulgeOf(from - to)],
];

export interface Edge {
  readonly from: Point;
  readonly to: Point;
  readonly arc?: { readonly centre: Point; readonly radius: number; readonly start: number; readonly sweep: number };
}

export const edgesOf = (loop: Loop): Edge[] =>
  loop.map(([x, y, bulge], i) => {
    const [x1 = x, y1 = y] = loop[(i + 1) % loop.length] ?? [];
    const ends = { from: [x, y], to: [x1, y1] } as const;
    if (!bulge) return ends;
    const aside = (1 / bulge - bulge) / 4;
    const centre: Point = [(x + x1) / 2 - aside * (y1 - y), (y + y1) / 2 + aside * (x1 - x)];
    const [dx, dy] = [x - centre[0], y - centre[1]];
    return {
      ...ends,
      arc: { centre, radius: Math.hypot(dx, dy), start: Math.atan2(dy, dx), sweep: 4 * Math.atan(bulge) },
    };
  });

export function pointOn({ from, to, arc }: Edge, share: number): Point {
  if (!arc) return [from[0] + share * (to[0] - from[0]), from[1] + share * (to[1] - from[1])];
  const [x, y] = polar(arc.radius, arc.start + share * arc.sweep);
  return [arc.centre[0] + x, arc.centre[1] + y];
}

/** Arcs become short lines. A point is sharp where the loop itself has a corner. */
export const flattened = (loop: Loop, perTurn = 48): { readonly at: Point; readonly sharp: boolean }[] =>
  edgesOf(loop).flatMap((edge) => {
    const steps = edge.arc ? Math.ceil((perTurn * Math.abs(edge.arc.sweep)) / (2 * Math.PI) - 1e-9) : 1;
    return times(steps, (i) => ({ at: pointOn(edge, i / steps), sharp: i === 0 && loop.length > 2 }));
  });

export const sum = (figures: readonly number[]): number => figures.reduce((all, each) => all + each, 0);
export const lengthOf = ({ from, to, arc }: Edge): number =>
  arc ? Math.abs(arc.sweep) * arc.radius : Math.hypot(to[0] - from[0], to[1] - from[1]);
export const perimeterOf = (loop: Loop): number => sum(edgesOf(loop).map(lengthOf));
export const areaOf = (loop: Loop): number =>
  Math.abs(
    sum(
      edgesOf(loop).map(
        ({ from, to, arc }) =>
          from[0] * to[1] - to[0] * from[1] + (arc ? arc.radius ** 2 * (arc.sweep - Math.sin(arc.sweep)) : 0),
      ),
    ),
  ) / 2;

/** How far round an arc a direction lies, as a share of its sweep. */
const shareOf = ({ start, sweep }: NonNullable<Edge["arc"]>, angle: number) =>
  ((((Math.sign(sweep) * (angle - start)) % (2 * Math.PI)) + 2 * Math.PI) % (2 * Math.PI)) / Math.abs(sweep);

export function extentOf(loop: Loop): readonly [x: Range, y: Range] {
  const points = edgesOf(loop).flatMap((edge) => {
    const { arc } = edge;
    const shares = arc ? times(4, (i) => shareOf(arc, (i * Math.PI) / 2)).filter((share) => share < 1) : [];
    return [edge.from, ...shares.map((share) => pointOn(edge, share))];
  });
  const range = (axis: 0 | 1): Range => [
    Math.min(...points.map((point) => point[axis])),
    Math.max(...points.map((point) => point[axis])),
  ];
  return [range(0), range(1)];
}

/** The diameter and centre of a loop that is a circle. */
export function asCircle(loop: Loop): { readonly diameter: number; readonly centre: Point } | undefined {
  const arc = loop.length === 2 ? edgesOf(loop)[0]?.arc : undefined;
  return arc && { diameter: 2 * arc.radius, centre: arc.centre };
}

/** The distance from a point to the nearest edge, below zero inside the material. */
export function distanceTo(edges: readonly Edge[], x: number, y: number): number {
  let [nearest, inside] = [Infinity, false];
  for (const { from, to, arc } of edges) {
    const [dx, dy, px, py] = [to[0] - from[0], to[1] - from[1], x - from[0], y - from[1]];
    // The nudge keeps a point that lies on a chord on one side of it in both tests.
    const side = dx * (py + 1e-7) - dy * (px + 3e-7);
    if (py + 1e-7 < 0 !== py + 1e-7 < dy && side > 0 === dy > 0) inside = !inside;
    if (arc) {
      const [cx, cy] = [x - arc.centre[0], y - arc.centre[1]];
      const off = Math.hypot(cx, cy) - arc.radius;
      if (off < 0 && side * arc.sweep < 0) inside = !inside;
      nearest = Math.min(nearest, shareOf(arc, Math.atan2(cy, cx)) <= 1 ? Math.abs(off) : Math.hypot(px, py));
    } else {
      const share = Math.max(0, Math.min(1, (px * dx + py * dy) / (dx * dx + dy * dy || 1)));
      nearest = Math.min(nearest, Math.hypot(px - share * dx, py - share * dy));
    }
  }
  return inside ? -nearest : nearest;
}
