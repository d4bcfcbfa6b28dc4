// Which parts overlap, and which touch.
import { rememberedFor } from "../units/remembered";
import type { Body, BodyPart } from "./model";
import { distanceTo, edgesOf, flattened, radians, times } from "./outline";
import { AXES, boxOf, boxOfAll, meet, minus, pointIn, seenFrom, type Solid, type Vector } from "./solids";

/** In mm. Less than this is neither an overlap nor a gap. */
const SLACK = 0.3;

const spun = (x: number, y: number, angle: number) =>
  [x * Math.cos(angle) - y * Math.sin(angle), x * Math.sin(angle) + y * Math.cos(angle)] as const;

/** A loop of a solid at each station along it. Only a twisted solid has more than its two ends. */
export function ringsOf({ place, length, twist = 0 }: Solid, points: ReturnType<typeof flattened>): Vector[][] {
  const steps = Math.max(1, Math.ceil(Math.abs(twist) / 15));
  return times(steps + 1, (i) =>
    points.map(({ at }) => pointIn(place, ...spun(...at, (radians(twist) * i) / steps), (length * i) / steps)),
  );
}

/** The distance from a point to a solid, below zero inside it. */
export const distanceFrom = rememberedFor(({ place, loops, length, twist = 0 }: Solid) => {
  const edges = loops.flatMap(edgesOf);
  return (point: Vector): number => {
    const [x, y, z] = seenFrom(place, point);
    return Math.max(
      -z,
      z - length,
      twist ? distanceTo(edges, ...spun(x, y, (-radians(twist) * z) / length)) : distanceTo(edges, x, y),
    );
  };
});

/** Its straight edges, and lines along its curved faces. A short line across an arc would lie off the true surface. */
const wiresOf = rememberedFor((solid: Solid) => {
  const wires: { from: Vector; run: Vector }[] = [];
  for (const loop of solid.loops) {
    const points = flattened(loop, 24);
    const rings = ringsOf(solid, points);
    rings.forEach((ring, i) =>
      ring.forEach((from, j) => {
        const next = (j + 1) % ring.length;
        if (solid.twist || i === 0) wires.push({ from, run: minus((!solid.twist && rings[1]?.[j]) || from, from) });
        if (points[j]?.sharp && points[next]?.sharp) wires.push({ from, run: minus(ring[next] ?? from, from) });
      }),
    );
  }
  return wires;
});

/** Whether an edge of one solid comes nearer to another than a limit. Below zero, that is so far inside it. */
function reaches(probe: Solid, target: Solid, limit: number): boolean {
  const [distance, box] = [distanceFrom(target), boxOf(target)];
  for (const { from, run } of wiresOf(probe)) {
    let [start, end] = [0, 1];
    for (const i of AXES) {
      const [low, high] = [
        (box[i][0] - limit - from[i]) / (run[i] || 1e-12),
        (box[i][1] + limit - from[i]) / (run[i] || 1e-12),
      ];
      start = Math.max(start, Math.min(low, high));
      end = Math.min(end, Math.max(low, high));
    }
    for (let share = start; start <= end;) {
      const found = distance([from[0] + share * run[0], from[1] + share * run[1], from[2] + share * run[2]]);
      if (found < limit) return true;
      if (share === end) break;
      // An edge that lies on a face stays there, so it is walked in longer steps.
      share = Math.min(
        end,
        share + Math.max(Math.abs(found) < 0.01 ? 4 : 0.7, Math.abs(found)) / (Math.hypot(...run) || 0.1),
      );
    }
  }
  return false;
}

const nearer = (a: Solid, b: Solid, limit: number) =>
  meet(boxOf(a), boxOf(b), limit) && (reaches(a, b, limit) || reaches(b, a, limit));
export const overlap = (a: Solid, b: Solid): boolean => nearer(a, b, -SLACK);
export const touch = (a: Solid, b: Solid, gap = SLACK): boolean => nearer(a, b, gap);

/** Whether none of some solids overlaps any of the others. */
export function apart(some: readonly Solid[], others: readonly Solid[]): boolean {
  const whole = boxOfAll(some);
  const near = others.filter((each) => meet(boxOf(each), whole));
  return near.length === 0 || !some.some((a) => near.some((b) => overlap(a, b)));
}

export const copiesOf = ({ parts }: Pick<Body, "parts">): { part: BodyPart; solids: readonly Solid[] }[] =>
  parts.flatMap((part) => part.pieces.flatMap(({ copies }) => copies.map((solids) => ({ part, solids }))));

/** The first two parts that would need the same room. */
export function clashIn(body: Pick<Body, "parts">): readonly [BodyPart, BodyPart] | undefined {
  const copies = copiesOf(body).map((copy) => ({ ...copy, box: boxOfAll(copy.solids) }));
  for (const [i, one] of copies.entries())
    for (const other of copies.slice(i + 1))
      if (meet(one.box, other.box) && !apart(one.solids, other.solids)) return [one.part, other.part];
  return undefined;
}
