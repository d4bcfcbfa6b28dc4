// Which parts overlap, and which touch.
import type { Body, BodyPart } from "./model";
import { distanceTo, edgesOf, flattened, radians, times, type Range } from "./outline";
import { AXES, boxOf, meet, minus, pointIn, seenFrom, triple, type Box, type Solid, type Vector } from "./solids";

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
export function distanceFrom({ place, loops, length, twist = 0 }: Solid): (point: Vector) => number {
  const edges = loops.flatMap(edgesOf);
  return (point) => {
    const [x, y, z] = seenFrom(place, point);
    return Math.max(-z, z - length, distanceTo(edges, ...spun(x, y, (-radians(twist) * z) / length)));
  };
}

function wiresOf(solid: Solid): (readonly [Vector, Vector])[] {
  return solid.loops.flatMap((loop) => {
    const rings = ringsOf(solid, flattened(loop, 24));
    // A short line across an arc lies off the true surface, so an arc gives only its points.
    const points = flattened(loop, 24);
    return rings.flatMap((ring, i) =>
      ring.flatMap((point, j) => {
        const next = (j + 1) % ring.length;
        const straight = points[j]?.sharp && points[next]?.sharp;
        return [
          [point, (!solid.twist && rings[i + 1]?.[j]) || point],
          ...(straight ? [[point, ring[next] ?? point] as const] : []),
        ] as const;
      }),
    );
  });
}

/** The share of a line that lies in a box. */
function clipped(from: Vector, run: Vector, box: Box): Range {
  return AXES.reduce<Range>(
    ([start, end], i) => {
      const [low, high] = [box[i][0] - SLACK - from[i], box[i][1] + SLACK - from[i]];
      if (Math.abs(run[i]) < 1e-9) return low <= 0 && high >= 0 ? [start, end] : [1, 0];
      return [
        Math.max(start, Math.min(low / run[i], high / run[i])),
        Math.min(end, Math.max(low / run[i], high / run[i])),
      ];
    },
    [0, 1],
  );
}

function deepest(probe: Solid, target: Solid): number {
  const [distance, box] = [distanceFrom(target), boxOf(target)];
  let least = Infinity;
  for (const [from, to] of wiresOf(probe)) {
    const run = minus(to, from);
    const [[start, end], length] = [clipped(from, run, box), Math.hypot(...run)];
    for (let share = start; share <= end;) {
      const found = distance(triple((i) => from[i] + share * run[i]));
      least = Math.min(least, found);
      share += Math.max(0.7, Math.abs(found)) / (length || 0.1);
    }
  }
  return least;
}

/** The gap between two solids that are near, as their edges show it; below zero where they overlap. */
export const gapOf = (a: Solid, b: Solid): number =>
  meet(boxOf(a), boxOf(b), SLACK) ? Math.min(deepest(a, b), deepest(b, a)) : Infinity;
export const overlap = (a: Solid, b: Solid): boolean => meet(boxOf(a), boxOf(b), -SLACK) && gapOf(a, b) < -SLACK;
export const touch = (a: Solid, b: Solid): boolean => gapOf(a, b) < SLACK;

export const copiesOf = ({ parts }: Pick<Body, "parts">): { part: BodyPart; solids: readonly Solid[] }[] =>
  parts.flatMap((part) => part.pieces.flatMap(({ copies }) => copies.map((solids) => ({ part, solids }))));

/** The first two parts that would need the same room. */
export function clashIn(body: Pick<Body, "parts">): readonly [BodyPart, BodyPart] | undefined {
  const copies = copiesOf(body);
  for (const [i, one] of copies.entries())
    for (const other of copies.slice(i + 1))
      if (one.solids.some((a) => other.solids.some((b) => overlap(a, b)))) return [one.part, other.part];
  return undefined;
}
