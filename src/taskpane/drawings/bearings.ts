import { arc, box, circle, path, type Point, type Shape } from "../../documents/drawings/shapes";
import { t } from "../../language";
import type { Bearing } from "../../mechanics/bearing/catalogue";
import { HOUSINGS } from "../../tables/data/bearings-insert";
import type { RowOf } from "../../tables/table";
import { ACCENT, AXIS, eitherSide, HOLE, level, METAL, MIDDLE, rectangle, upright, type Sketch } from "./sketch";

type Housing = RowOf<typeof HOUSINGS>;
const HOUSING = t("The housing, from the front", "Rumah bantalan, tampak depan");

/** The outline is to scale. The rolling elements only show the kind. */
export function bearingSketch({ bore, outer, width, family, type }: Bearing): Sketch {
  const [y, R] = [88, 60];
  const [r, half] = [(bore * R) / outer, (width * R) / outer];
  // An insert's width is that of its long inner ring.
  const [depth, outerHalf] = [R - r, family === "insert" ? half * 0.52 : half];
  const ball = Math.min(depth * 0.29, outerHalf * 0.75);
  const rollers =
    family === "spherical"
      ? [
          [-0.45, 0.35, 0.18],
          [0.45, 0.35, -0.18],
        ]
      : [[0, 0.6, family === "tapered" ? 0.25 : 0]];
  function side(sign: number): Shape[] {
    const at = (share: number) => y + sign * (r + share * depth);
    const roller = ([x = 0, length = 0, tilt = 0]: number[]) => {
      const corner = (along: number, up: number): Point => [
        MIDDLE + half * (x + along * length),
        at(0.5 + 0.22 * up) + sign * along * half * length * tilt,
      ];
      return path(ACCENT, corner(-1, -1), corner(1, -1), corner(1, 1), corner(-1, 1));
    };
    return [
      rectangle(HOLE, eitherSide(MIDDLE, outerHalf), [at(0), at(1)]),
      rectangle(METAL, eitherSide(MIDDLE, half), [at(0), at(0.32)]),
      rectangle(METAL, eitherSide(MIDDLE, outerHalf), [at(0.68), at(1)]),
      ...(type === "ball" ? [circle(ACCENT, [MIDDLE, at(0.5)], ball)] : rollers.map(roller)),
      ...(family === "angular" ? [path({}, [MIDDLE - ball, at(0.15)], [MIDDLE + ball, at(0.85)])] : []),
    ];
  }
  const [left, right] = eitherSide(MIDDLE, half);
  return {
    title: t("Section through the bearing", "Potongan bantalan"),
    height: 152,
    shapes: [box({}, [MIDDLE, y], half, r), ...side(1), ...side(-1), path(AXIS, [left - 10, y], [right + 10, y])],
    sizes: [
      level(family === "tapered" ? "T" : "B", width, [left, right], y - R, y - R - 10),
      upright("d", bore, eitherSide(y, r), left, left - 20),
      upright("D", outer, eitherSide(y, R), right, right + 20),
    ],
  };
}

/** A pillow block has a centre height. A flange has none, and two bolts if it is oval or four if it is square. */
export function housingSketch({ series, length, boltSpacing, centreHeight, bore }: Housing): Sketch {
  const oval = series === "UCFL";
  const scale = (centreHeight === null && !oval ? 100 : 165) / length;
  const [half, bolt, r] = [(length * scale) / 2, (boltSpacing * scale) / 2, (bore * scale) / 2];
  const rise = oval ? 42 : centreHeight === null ? half : centreHeight * scale;
  const [x, y, base, foot] = [MIDDLE - 26, rise + 6, 2 * rise + 6, 1.6 * rise + 6];
  const body = oval
    ? [
        ...arc([x - bolt, y], half - bolt, 115, 245),
        ...arc([x, y], rise, 245, 295),
        ...arc([x + bolt, y], half - bolt, -65, 65),
        ...arc([x, y], rise, 65, 115),
      ]
    : ([
        [x - half, base],
        [x - half, foot],
        [x - rise, foot],
        ...arc([x, y], rise, 180, 360),
        [x + rise, foot],
        [x + half, foot],
        [x + half, base],
      ] as Point[]);
  const holes = eitherSide(x, bolt).flatMap((at) =>
    centreHeight === null
      ? (oval ? [y] : eitherSide(y, bolt)).map((up) => circle(HOLE, [at, up], 5))
      : rectangle(HOLE, eitherSide(at, 5), [foot, base]),
  );
  return {
    title: HOUSING,
    height: base + 54,
    shapes: [
      centreHeight === null && !oval ? box(METAL, [x, y], half, half) : path(METAL, ...body),
      ...holes,
      circle(ACCENT, [x, y], (r + rise) / 2),
      circle(HOLE, [x, y], r),
    ],
    sizes: [
      level("J", boltSpacing, eitherSide(x, bolt), oval ? y : base, base + 10),
      level("L", length, eitherSide(x, half), oval ? y : base, base + 34),
      centreHeight === null
        ? upright("d", bore, eitherSide(y, r), x, x + half + 12)
        : upright("H", centreHeight, [y, base], x, x + half + 8),
    ],
  };
}
