// A small drawing of one part, with its dimensions.
import { label, path, THIN, type Drawing, type Look, type Point, type Shape } from "../../documents/drawings/shapes";
import type { Language, Text } from "../../language";
import { fromSI } from "../../units/units";
import { writtenSize } from "../numbers";

export const WIDTH = 296;
export const MIDDLE = WIDTH / 2;

export const METAL: Look = { fill: 0.14, opaque: true };
export const ACCENT: Look = { color: "blue", fill: 0.3, opaque: true };
export const HOLE: Look = { fill: 0, opaque: true };
export const AXIS: Look = { ...THIN, dash: "dashed" };

interface Dimension {
  readonly symbol: string;
  /** In SI. */
  readonly length: number;
  /** The two ends, along the direction that is measured. */
  readonly span: Point;
  /** Across that direction: where the part is, and where the dimension line goes. */
  readonly from: number;
  readonly at: number;
  readonly upright?: boolean;
  /** Where the figure goes along the line, when its middle is taken. */
  readonly labelAt?: number;
}

export interface Sketch {
  readonly title: Text;
  readonly height: number;
  readonly shapes: readonly Shape[];
  readonly sizes: readonly Dimension[];
  readonly unit?: "mm" | "in";
}

export const level = (symbol: string, length: number, span: Point, from: number, at: number): Dimension => ({
  symbol,
  length,
  span,
  from,
  at,
});
export const upright = (...size: Parameters<typeof level>): Dimension => ({ ...level(...size), upright: true });
export const eitherSide = (middle: number, half: number): Point => [middle - half, middle + half];
export const rectangle = (look: Look, [left, right]: Point, [top, bottom]: Point): Shape =>
  path(look, [left, top], [right, top], [right, bottom], [left, bottom]);

/** A dimension line with its extension lines. Its figure stands on the side away from the part. */
function dimension(size: Dimension, unit: string, language: Language): Shape[] {
  const {
    span: [a, b],
    from,
    at,
    labelAt = (a + b) / 2,
  } = size;
  const [away, head, value] = [
    Math.sign(at - from) || 1,
    Math.min(6, (b - a) / 3),
    fromSI(size.length, "length", unit),
  ];
  const point = (along: number, across: number): Point => (size.upright ? [across, along] : [along, across]);
  const text = `${size.symbol} ${writtenSize(unit === "in" ? value : Number(value.toPrecision(4)), unit, language)}`;
  return [
    path(THIN, point(a, at), point(b, at)),
    ...[a, b].flatMap((end) => {
      const back = end + (end === a ? head : -head);
      return [
        path(THIN, point(end, from + 2 * away), point(end, at + 3 * away)),
        path({ ...THIN, fill: 1 }, point(end, at), point(back, at - 2), point(back, at + 2)),
      ];
    }),
    size.upright
      ? label(text, [at + 6 * away, labelAt + 4], away > 0 ? "start" : "end")
      : label(text, [labelAt, at + (away > 0 ? 14 : -5)]),
  ];
}

export const drawingOf = ({ title, height, shapes, sizes, unit = "mm" }: Sketch, language: Language): Drawing => ({
  width: WIDTH,
  height,
  description: title[language],
  shapes: [...shapes, ...sizes.flatMap((size) => dimension(size, unit, language))],
});
