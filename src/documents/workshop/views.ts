// Views on paper: three at right angles with their sizes, or a picture with numbered balloons.
import { BodyPart } from "../../body";
import { figureIn } from "../../body/blank-text";
import type { Point, Range } from "../../body/outline";
import { short } from "../../body/sizes";
import { HERE, middleOf, Solid, widthOf, type Place } from "../../body/solids";
import { centred, line, ring, scaleFor, type Dimension, type Layer, type Mark } from "./paper";
import { project, type Projection, type Shown } from "./projection";
import { extentFrom, viewFrom } from "./raster";
import type { Room, Setting } from "./title-block";

type Area = Pick<Room, "x" | "y">;
export const TIER = 6.5;

export const placed = ({ lines }: Projection, [left, foot]: Point, scale: number, layer: Layer = "detail"): Mark[] =>
  lines.map(({ points, clear }) =>
    line(clear ? "thin" : layer, ...points.map(([x, y]): Point => [left + scale * x, foot + scale * y])),
  );

/** Sizes from one corner, the shortest nearest. Those along x lie below it, and those along y to its left. */
export function fromCorner(
  { language }: Setting,
  corner: Point,
  axis: 0 | 1,
  sizes: readonly number[],
  scale: number,
  prefix = "",
): Dimension[] {
  return distinct(sizes).map((size, i) => ({
    type: "dimension",
    axis,
    from: corner,
    to: axis === 0 ? [corner[0] + scale * size, corner[1]] : [corner[0], corner[1] + scale * size],
    level: corner[axis === 0 ? 1 : 0] - 8 - TIER * i,
    text: prefix + figureIn(language, size),
  }));
}

export const distinct = (sizes: readonly number[]): number[] =>
  [...new Set(sizes.map(short))].filter((size) => size > 0).sort((a, b) => a - b);

/** The view in which the things are longest. */
export function frontOf(things: readonly Shown[]): number {
  const [x, , z] = extentFrom(
    HERE,
    things.flatMap(({ solids }) => solids),
  );
  return widthOf(z) > widthOf(x) ? -90 : 0;
}

export function threeViews(setting: Setting, things: readonly Shown[], area: Area): { scale: number; marks: Mark[] } {
  const [around, isFirst, gap] = [frontOf(things), setting.projection === "first", 16];
  const [front, top, side] = [
    project(things, viewFrom(around, 0)),
    project(things, viewFrom(around, 90)),
    project(things, viewFrom(around + (isFirst ? -90 : 90), 0)),
  ];
  const whole: Point = [front.width + side.width, front.height + top.height];
  const scale = scaleFor(whole, [widthOf(area.x) - 2 * gap, widthOf(area.y) - 2 * gap + 4]);
  const [left, foot] = [middleOf(area.x) - (scale * whole[0]) / 2, middleOf(area.y) - (scale * whole[1]) / 2 - 2];
  const [frontAt, topAt]: [Point, Point] = isFirst
    ? [
        [left, foot + scale * top.height + gap],
        [left, foot],
      ]
    : [
        [left, foot],
        [left, foot + scale * front.height + gap - 6],
      ];
  const sideAt: Point = [left + scale * front.width + gap - 2, frontAt[1]];
  return {
    scale,
    marks: [
      ...placed(front, frontAt, scale),
      ...placed(top, topAt, scale),
      ...placed(side, sideAt, scale),
      ...fromCorner(setting, frontAt, 0, [Math.round(front.width)], scale),
      ...fromCorner(setting, frontAt, 1, [Math.round(front.height)], scale),
      ...fromCorner(setting, sideAt, 0, [Math.round(side.width)], scale),
    ],
  };
}

/** Places as near to the wanted ones as they can be, in order, a step apart and within a range. */
export function spreadOut(wanted: readonly number[], step: number, [from, to]: Range): number[] {
  const pushed = wanted.reduce<number[]>(
    (all, each) => [...all, Math.max(each, (all.at(-1) ?? from - step) + step)],
    [],
  );
  return pushed.reduceRight<number[]>((all, each) => [Math.min(each, (all[0] ?? to + step) - step), ...all], []);
}

export interface Balloon {
  readonly label: string;
  readonly at: Point;
  readonly to: Point;
}

/** In a column on each side, so that no label lies on the picture. */
export function balloonsFor(anchors: readonly { label: string; to: Point }[], { x, y }: Area, step: number): Balloon[] {
  const sorted = [...anchors].sort((a, b) => a.to[0] - b.to[0]);
  const half = Math.ceil(sorted.length / 2);
  return [sorted.slice(0, half), sorted.slice(half)].flatMap((own, side) => {
    const ordered = own.sort((a, b) => a.to[1] - b.to[1]);
    const levels = spreadOut(
      ordered.map(({ to }) => to[1]),
      step,
      y,
    );
    const column = ordered.map((each, i): Balloon => ({ ...each, at: [x[side] ?? 0, levels[i] ?? 0] }));
    // Two leaders that cross are shorter together once they change places.
    const long = ({ at }: Balloon, { to }: Balloon) => Math.hypot(at[0] - to[0], at[1] - to[1]);
    for (let round = 0; round < column.length; round++)
      column.forEach((_, i) =>
        column.forEach((b, j) => {
          const a = column[i];
          if (a && long(a, b) + long(b, a) < long(a, a) + long(b, b) - 1e-6)
            [column[i], column[j]] = [
              { ...b, at: a.at },
              { ...a, at: b.at },
            ];
        }),
      );
    return column;
  });
}

export function leaderOf({ at, to }: Balloon, radius: number): [Point, Point] {
  const share = radius / Math.hypot(to[0] - at[0], to[1] - at[1]);
  return [[at[0] + share * (to[0] - at[0]), at[1] + share * (to[1] - at[1])], to];
}

export const PICTURE: Place = viewFrom(-38, 27);

/** A picture is to no scale, so it fills its room. */
export function picture(
  things: readonly (Shown & { readonly label: string })[],
  area: Area,
  view = PICTURE,
): { scale: number; marks: Mark[] } {
  const seen = project(things, view, 5 * Math.min(widthOf(area.x), widthOf(area.y)));
  const scale = Math.min((widthOf(area.x) - 28) / seen.width, (widthOf(area.y) - 4) / seen.height);
  const corner: Point = [middleOf(area.x) - (scale * seen.width) / 2, middleOf(area.y) - (scale * seen.height) / 2];
  const anchors = seen
    .anchors()
    .flatMap((point, i) =>
      point
        ? { label: things[i]?.label ?? "", to: [corner[0] + scale * point[0], corner[1] + scale * point[1]] as const }
        : [],
    );
  const balloons = balloonsFor(
    anchors,
    { x: [corner[0] - 9, corner[0] + scale * seen.width + 9], y: [area.y[0] + 4, area.y[1] - 4] },
    8.5,
  );
  return {
    scale,
    marks: [
      ...placed(seen, corner, scale),
      ...balloons.flatMap((each) => [
        ring("thin", 7, each.at),
        centred(each.label, each.at),
        line("thin", ...leaderOf(each, 3.5)),
        ring("outline", 0.6, each.to),
      ]),
    ],
  };
}

export const solidsIn = ({ pieces }: Pick<BodyPart, "pieces">): Solid[] =>
  pieces.flatMap(({ copies }) => copies.flat());

export const shownOf = (parts: readonly BodyPart[], seeThrough: boolean) =>
  parts
    .filter(({ pieces }) => pieces.length > 0)
    .map((part) => ({
      solids: solidsIn(part),
      label: String(part.number),
      clear: seeThrough && (part.role === "guard" || part.role === "cover"),
    }));
