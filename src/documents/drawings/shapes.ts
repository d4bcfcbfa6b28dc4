// A drawing as a list of shapes in pixels, before it is SVG or Word's own.
import type { Language } from "../../language";

export type Point = readonly [x: number, y: number];

/** Colours that show on white and on black. Without one, a shape takes the colour of the text around it. */
export const COLORS = { blue: "2B88D8", orange: "D9730D", grey: "8A8F98" };

export interface Look {
  readonly color?: keyof typeof COLORS;
  readonly width?: number;
  readonly dash?: "dashed" | "dotted";
  /** Closed, and filled with its colour at this opacity. */
  readonly fill?: number;
  /** It hides what was drawn behind it. */
  readonly opaque?: boolean;
}

export interface Path extends Look {
  readonly type: "path";
  readonly points: readonly Point[];
}

export interface Circle extends Look {
  readonly type: "circle";
  readonly centre: Point;
  readonly radius: number;
}

export interface Label {
  readonly type: "label";
  /** `y` is the baseline. */
  readonly at: Point;
  readonly text: string;
  readonly anchor: "start" | "middle" | "end";
  readonly bold?: boolean;
}

export type Shape = Path | Circle | Label;

/** Shapes from y = 0 down to `height`. */
export interface Strip {
  readonly shapes: readonly Shape[];
  readonly height: number;
}

export interface Drawing extends Strip {
  readonly width: number;
  /** For a reader who cannot see it. */
  readonly description: string;
}

export const FONT_SIZE = 11;
export const LINE_HEIGHT = 14;
export const THIN: Look = { color: "grey", width: 0.7 };

export const path = (look: Look, ...points: Point[]): Path => ({ type: "path", points, ...look });
export const circle = (look: Look, centre: Point, radius: number): Circle => ({
  type: "circle",
  centre,
  radius,
  ...look,
});
export const label = (text: string, at: Point, anchor: Label["anchor"] = "middle", bold?: boolean): Label => ({
  type: "label",
  text,
  at,
  anchor,
  bold,
});

export const box = (look: Look, [x, y]: Point, halfWidth: number, halfHeight: number): Path =>
  path(
    { fill: 0, ...look },
    [x - halfWidth, y - halfHeight],
    [x + halfWidth, y - halfHeight],
    [x + halfWidth, y + halfHeight],
    [x - halfWidth, y + halfHeight],
  );

export function arrowhead(look: Look, [fromX, fromY]: Point, [x, y]: Point): Path {
  const angle = Math.atan2(fromY - y, fromX - x);
  const barb = (turn: number): Point => [x + 6 * Math.cos(angle + turn), y + 6 * Math.sin(angle + turn)];
  return path(look, barb(0.45), [x, y], barb(-0.45));
}

function lowered(shape: Shape, by: number): Shape {
  const move = ([x, y]: Point): Point => [x, y + by];
  if (shape.type === "path") return { ...shape, points: shape.points.map(move) };
  return shape.type === "circle" ? { ...shape, centre: move(shape.centre) } : { ...shape, at: move(shape.at) };
}

/** One under another, so that the labels of one never meet those of the next. */
export const stacked = (...strips: readonly Strip[]): Strip =>
  strips.reduce(
    (all, { shapes, height }) => ({
      shapes: [...all.shapes, ...shapes.map((shape) => lowered(shape, all.height))],
      height: all.height + height,
    }),
    { shapes: [], height: 0 },
  );

export const gap = (height: number): Strip => ({ shapes: [], height });

export interface Frame {
  readonly language: Language;
  /** In pixels, 280 at least. */
  readonly width: number;
}

/** Points along a circle. Angles are in degrees, clockwise from the right. */
export const arc = ([x, y]: Point, radius: number, from: number, to: number): Point[] =>
  Array.from({ length: 17 }, (_, step) => {
    const angle = ((from + ((to - from) * step) / 16) * Math.PI) / 180;
    return [x + radius * Math.cos(angle), y + radius * Math.sin(angle)];
  });
