// Belts, chains, gear teeth and their wheels.
import { wheelPair } from "../../documents/drawings/drive";
import { box, label, path, type Point } from "../../documents/drawings/shapes";
import { t, type Language } from "../../language";
import type { Chain } from "../../mechanics/chain/rating";
import { ADDENDUM, DEDENDUM } from "../../mechanics/gear/geometry";
import { GEAR_MODULES } from "../../tables/data/gears";
import { STOCK_PULLEYS } from "../../tables/data/stock";
import type { RowOf } from "../../tables/table";
import { fromSI } from "../../units/units";
import { written } from "../numbers";
import { ACCENT, AXIS, eitherSide, level, METAL, MIDDLE, upright, WIDTH, type Sketch } from "./sketch";

/** The flanks of a V-belt, and of a basic rack, lean 20°. */
const LEAN = Math.tan(Math.PI / 9);

export function beltSketch({ width, height }: { readonly width: number; readonly height: number }): Sketch {
  const [left, right, top] = [MIDDLE - 65, MIDDLE + 25, 30];
  const down = (height / width) * (right - left);
  return {
    title: t("Section through the belt", "Penampang sabuk"),
    height: top + down + 6,
    shapes: [
      path(ACCENT, [left, top], [right, top], [right - down * LEAN, top + down], [left + down * LEAN, top + down]),
    ],
    sizes: [
      level("b", width, [left, right], top, top - 12),
      upright("h", height, [top, top + down], right - down * LEAN, right + 14),
    ],
  };
}

export function pulleySketch({ outer }: RowOf<typeof STOCK_PULLEYS>): Sketch {
  const [y, R] = [60, 54];
  const rim = (way: number) =>
    [-16, -8, -3, 3, 8, 16].map((x): Point => [MIDDLE + way * x, y - way * (Math.abs(x) > 3 ? R : R - 14)]);
  return {
    title: t("The pulley, from its edge", "Puli, tampak tepi"),
    height: y + R + 6,
    shapes: [path(METAL, ...rim(1), ...rim(-1)), path(AXIS, [MIDDLE - 30, y], [MIDDLE + 30, y])],
    sizes: [upright("D", outer, eitherSide(y, R), MIDDLE + 16, MIDDLE + 38)],
  };
}

/** Two rollers between their inner plates, seen from above. */
export function chainSketch({ pitch, roller, width, pin }: Chain): Sketch {
  const [xs, r, half] = [eitherSide(MIDDLE, 38), (38 * roller) / pitch, (38 * width) / pitch];
  const [y, reach] = [half + 46, half + 15];
  return {
    title: t("One link of the chain, from above", "Satu mata rantai, tampak atas"),
    height: y + reach + 28,
    shapes: [
      ...xs.flatMap((x) => [box(METAL, [x, y], (38 * pin) / pitch, reach), box(ACCENT, [x, y], r, half)]),
      ...eitherSide(y, half + 4).map((middle) => box(METAL, [MIDDLE, middle], 70, 4)),
    ],
    sizes: [
      level("p", pitch, xs, y - reach, y - reach - 10),
      level("R", roller, eitherSide(xs[0], r), y + half + 8, y + reach + 8),
      upright("W", width, eitherSide(y, half), MIDDLE + 70, MIDDLE + 76),
    ],
  };
}

export function rackSketch({ module }: RowOf<typeof GEAR_MODULES>): Sketch {
  const [m, line, left] = [19, 54, 18];
  const [pitch, tip, root] = [Math.PI * m, line - ADDENDUM * m, line + DEDENDUM * m];
  const [atTip, atRoot, right] = [pitch / 4 - (line - tip) * LEAN, pitch / 4 + (root - line) * LEAN, left + 3 * pitch];
  const tooth = (x: number): Point[] => [
    [x - atRoot, root],
    [x - atTip, tip],
    [x + atTip, tip],
    [x + atRoot, root],
  ];
  const teeth = [0.5, 1.5, 2.5].flatMap((place) => tooth(left + place * pitch));
  return {
    title: t("Teeth of this module", "Gigi dengan modul ini"),
    height: root + 22,
    shapes: [
      path(METAL, [left, root], ...teeth, [right, root], [right, root + 16], [left, root + 16]),
      path(AXIS, [left - 6, line], [right + 4, line]),
    ],
    sizes: [
      level("p", Math.PI * module, eitherSide(left + pitch, pitch / 2), tip, tip - 12),
      upright("h", (ADDENDUM + DEDENDUM) * module, [tip, root], right - pitch / 2 + atTip, right + 12),
    ],
  };
}

/** Pitch diameters and centre distance, in SI. */
export interface Drive {
  readonly driver: number;
  readonly driven: number;
  readonly center: number;
  readonly chain?: boolean;
}

export function driveSketch({ driver, driven, center, chain }: Drive, language: Language): Sketch {
  const length = center + (driver + driven) / 2;
  const scale = Math.min((WIDTH - 48) / length, 110 / Math.max(driver, driven));
  const [from, largest] = [(WIDTH - (length - driver) * scale) / 2, (Math.max(driver, driven) * scale) / 2];
  const [to, y] = [from + center * scale, largest + 20];
  const size = (x: number, diameter: number) =>
    label(`Ø${written(fromSI(diameter, "length"), "", language, 4)}`, [x, y - (diameter * scale) / 2 - 8]);
  return {
    title: t("The drive, to scale; the driver is on the left", "Transmisi sesuai skala; penggerak di kiri"),
    height: y + largest + 30,
    shapes: [
      ...wheelPair({ kind: chain ? "chain" : "belt", radii: [driver / 2, driven / 2] }, from, to, y, scale, "blue"),
      size(from, driver),
      size(to, driven),
    ],
    sizes: [level("C", center, [from, to], y + 4, y + largest + 12)],
  };
}
