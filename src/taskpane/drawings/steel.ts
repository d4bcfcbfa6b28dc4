// Steel sections, bar, keys and bolts, to scale.
import { arc, circle, path, type Point } from "../../documents/drawings/shapes";
import { t } from "../../language";
import { hollowRadius } from "../../mechanics/frame/section";
import type { Thread } from "../../mechanics/frame/thread";
import { ANGLES, CHANNELS, HOLLOWS } from "../../tables/data/frame-sections";
import { METRIC_KEYS } from "../../tables/data/keys";
import { BAR_STOCK } from "../../tables/data/stock";
import type { RowOf } from "../../tables/table";
import { ACCENT, AXIS, eitherSide, HOLE, level, METAL, MIDDLE, rectangle, upright, type Sketch } from "./sketch";

const [TOP, TALL] = [30, 110];
const BOTTOM = TOP + TALL;

/** An outline that is `h` high and `b` wide. `draw` is given its left and right edges, and the scale. */
function section(
  letter: string,
  h: number,
  b: number,
  draw: (left: number, right: number, scale: number) => Pick<Sketch, "shapes" | "sizes">,
): Sketch {
  const [left, right] = eitherSide(MIDDLE, (b * TALL) / h / 2);
  const { shapes, sizes } = draw(left, right, TALL / h);
  return {
    title: t("The section", "Penampang profil"),
    height: BOTTOM + 32,
    shapes,
    sizes: [
      upright(letter, h, [TOP, BOTTOM], left, left - 14),
      level("b", b, [left, right], BOTTOM, BOTTOM + 12),
      ...sizes,
    ],
  };
}

export const angleSketch = ({ b, t: thickness, centroid }: RowOf<typeof ANGLES>) =>
  section("b", b, b, (left, right, scale) => {
    const [wall, c] = [thickness * scale, centroid * scale];
    return {
      shapes: [
        path(
          METAL,
          [left, TOP],
          [left + wall, TOP],
          [left + wall, BOTTOM - wall],
          [right, BOTTOM - wall],
          [right, BOTTOM],
          [left, BOTTOM],
        ),
        path(AXIS, [left - 4, BOTTOM - c], [right, BOTTOM - c]),
        path(AXIS, [left + c, TOP + 20], [left + c, BOTTOM + 4]),
      ],
      sizes: [
        level("t", thickness, [left, left + wall], TOP, TOP - 10),
        upright("c", centroid, [BOTTOM - c, BOTTOM], right, right + 12),
      ],
    };
  });

export const channelSketch = ({ h, b, web, flange }: RowOf<typeof CHANNELS>) =>
  section("h", h, b, (left, right, scale) => {
    const [back, lip] = [left + web * scale, flange * scale];
    const upper: Point[] = [
      [left, TOP],
      [right, TOP],
      [right, TOP + lip],
      [back, TOP + lip],
    ];
    return {
      shapes: [path(METAL, ...upper, ...upper.map(([x, y]): Point => [x, TOP + BOTTOM - y]).reverse())],
      sizes: [level("s", web, [left, back], TOP, TOP - 10), upright("t", flange, [TOP, TOP + lip], right, right + 12)],
    };
  });

export const hollowSketch = ({ h, b, t: thickness }: RowOf<typeof HOLLOWS>) =>
  section("h", h, b, (left, right, scale) => {
    const [wall, r] = [thickness * scale, hollowRadius(thickness) * scale];
    const corners: Point[] = [
      [right - r, BOTTOM - r],
      [left + r, BOTTOM - r],
      [left + r, TOP + r],
      [right - r, TOP + r],
    ];
    const outline = (radius: number) => corners.flatMap((centre, i) => arc(centre, radius, 90 * i, 90 * i + 90));
    return {
      shapes: [path(METAL, ...outline(r)), path(HOLE, ...outline(r - wall))],
      sizes: [level("t", thickness, [left, left + wall], TOP + r, TOP - 10)],
    };
  });

const roundBar = (y: number, r: number) => [
  circle(METAL, [MIDDLE, y], r),
  path(AXIS, [MIDDLE - r, y], [MIDDLE + r, y]),
  path(AXIS, [MIDDLE, y - r], [MIDDLE, y + r]),
];

export const barSketch = ({ diameter }: RowOf<typeof BAR_STOCK>): Sketch => ({
  title: t("Section through the bar", "Penampang batang"),
  height: 100,
  shapes: roundBar(50, 40),
  sizes: [upright("d", diameter, eitherSide(50, 40), MIDDLE, MIDDLE + 54)],
});

export function keySketch({ to, width, height, shaftDepth }: RowOf<typeof METRIC_KEYS>, unit: Sketch["unit"]): Sketch {
  const [R, y] = [54, 98];
  const [scale, [left, right]] = [(2 * R) / to, eitherSide(MIDDLE, (width * R) / to)];
  const bottom = y - R + shaftDepth * scale;
  const top = bottom - height * scale;
  return {
    title: t("The key in its shaft", "Pasak pada porosnya"),
    height: y + R + 4,
    unit,
    shapes: [...roundBar(y, R), rectangle(ACCENT, [left, right], [top, bottom])],
    sizes: [
      level("b", width, [left, right], top, top - 10),
      upright("h", height, [top, bottom], right, MIDDLE + R),
      upright("t₁", shaftDepth, [y - R, bottom], left, MIDDLE - R),
    ],
  };
}

/** The lengths vary, so they are not to scale. */
export function boltSketch({ diameter, minor, pitch, flats }: Thread): Sketch {
  const [y, r, face, start] = [58, 28, 112, 130];
  const [core, head, step] = [(minor * r) / diameter, (flats * r) / diameter, (2 * pitch * r) / diameter];
  const turns = Math.floor(84 / step);
  const end = start + turns * step;
  const flank = (way: number) =>
    Array.from({ length: 2 * turns + 1 }, (_, i): Point => [start + (i * step) / 2, y + way * (i % 2 ? core : r)]);
  return {
    title: t("The bolt, from the side", "Baut, tampak samping"),
    height: y + 62,
    shapes: [
      path(ACCENT, [face, y - r], ...flank(-1), ...flank(1).reverse(), [face, y + r]),
      ...eitherSide(y, head).map((edge) => rectangle(METAL, [face - 34, face], [edge, y])),
      path(AXIS, [face, y], [end + 6, y]),
    ],
    sizes: [
      upright("s", flats, eitherSide(y, head), face - 34, face - 44),
      upright("d", diameter, eitherSide(y, r), end, end + 14),
      level("p", pitch, [end - 3 * step, end - 2 * step], y + r, y + r + 12),
    ],
  };
}
