// A sheet of drawings, before it is PDF or DXF. Sizes are mm of paper, from its lower left corner.
import { circle, rectangle, sum, type Loop, type Point, type Range } from "../../body/outline";
import { textWidth } from "../drawings/labels";
import { FONT_SIZE } from "../drawings/shapes";

/** Each with the width of its lines. */
export const LAYERS = {
  border: 0.5,
  outline: 0.5,
  detail: 0.35,
  thin: 0.25,
  centre: 0.25,
  dimensions: 0.25,
  text: 0.25,
};
export type Layer = keyof typeof LAYERS;

export interface Stroke {
  readonly type: "stroke";
  readonly layer: Layer;
  readonly points: Loop;
  readonly closed?: boolean;
}

export interface Writing {
  readonly type: "text";
  readonly text: string;
  /** The left end of its baseline. */
  readonly at: Point;
  /** Of its capitals. */
  readonly height: number;
  readonly upright?: boolean;
}

/** It measures along one axis, and its line lies at "level" on the other. */
export interface Dimension {
  readonly type: "dimension";
  readonly from: Point;
  readonly to: Point;
  readonly axis: 0 | 1;
  readonly level: number;
  readonly text: string;
}

export type Mark = Stroke | Writing | Dimension;

export const SHEET_SIZES = { A3: [420, 297], A4: [297, 210] } as const;

export interface Sheet {
  readonly size: keyof typeof SHEET_SIZES;
  /** Paper over full size. */
  readonly scale: number;
  readonly marks: readonly Mark[];
}

export const LETTER = 2.5;
/** A capital's height as a share of its font's size. */
export const CAPITAL = 0.718;
export const widthOfText = (text: string, height = LETTER): number =>
  (textWidth(text) / FONT_SIZE) * (height / CAPITAL);

export const line = (layer: Layer, ...points: Point[]): Stroke => ({ type: "stroke", layer, points });
export const closed = (layer: Layer, points: Loop): Stroke => ({ type: "stroke", layer, points, closed: true });
export const frameOf = (layer: Layer, x: Range, y: Range): Stroke => closed(layer, rectangle(x, y));
export const ring = (layer: Layer, diameter: number, at: Point): Stroke => closed(layer, circle(diameter, at));
export const words = (text: string, at: Point, height = LETTER): Writing => ({ type: "text", text, at, height });
export const centred = (text: string, [x, y]: Point, height = LETTER): Writing =>
  words(text, [x - widthOfText(text, height) / 2, y - height / 2], height);

export const SCALES = [5, 2, 1, 1 / 2, 1 / 5, 1 / 10, 1 / 20, 1 / 50, 1 / 100, 1 / 200];
/** The largest standard scale at which a size fits its room. */
export const scaleFor = (size: Point, room: Point): number =>
  SCALES.find((scale) => scale * size[0] <= room[0] && scale * size[1] <= room[1]) ?? 1 / 500;

/** A dimension as plain strokes and writing. Its figure stands outside where it is wider than the dimension. */
export function drawnOut({ from, to, axis, level, text }: Dimension): (Stroke | Writing)[] {
  const at = (along: number, across: number): Point => (axis === 0 ? [along, across] : [across, along]);
  const [start, end, wide] = [Math.min(from[axis], to[axis]), Math.max(from[axis], to[axis]), widthOfText(text)];
  const inward = end - start > 7 ? 1 : -1;
  const reach = (point: Point) => {
    const base = point[axis === 0 ? 1 : 0];
    return line(
      "dimensions",
      at(point[axis], base + Math.sign(level - base)),
      at(point[axis], level + 1.5 * Math.sign(level - base)),
    );
  };
  const head = (tip: number, way: number) =>
    line("dimensions", at(tip + 2.5 * way, level + 0.5), at(tip, level), at(tip + 2.5 * way, level - 0.5));
  const along = wide + 2 < end - start ? (start + end - wide) / 2 : start - wide - 3.5;
  return [
    reach(from),
    reach(to),
    line("dimensions", at(Math.min(start, along), level), at(end, level)),
    head(start, inward),
    head(end, -inward),
    { ...words(text, at(along, level + (axis === 0 ? 1 : -1))), upright: axis === 1 },
  ];
}

export function wrapped(text: string, room: number, height = LETTER): string[] {
  const most = Math.max(1, Math.floor(room / (1.2 * height)));
  const pieces = text
    .split(/\s+/)
    .flatMap((word) =>
      widthOfText(word, height) > room ? (word.match(new RegExp(`.{1,${most}}`, "gu")) ?? []) : word,
    );
  return pieces.reduce<string[]>((lines, word) => {
    const longer = `${lines.at(-1)} ${word}`;
    return lines.length > 0 && widthOfText(longer, height) <= room ? [...lines.slice(0, -1), longer] : [...lines, word];
  }, []);
}

export const LINE_PITCH = 3.9;
export const rowHeight = (cells: readonly string[], widths: readonly number[]): number =>
  1.4 + LINE_PITCH * Math.max(1, ...cells.map((cell, i) => wrapped(cell, (widths[i] ?? 0) - 2).length));

/** Rows from a corner: downward from its top, or upward from its foot as a parts list runs. */
export function table(
  [left, start]: Point,
  widths: readonly number[],
  rows: readonly (readonly string[])[],
  way: 1 | -1 = -1,
): { marks: Mark[]; end: number } {
  let end = start;
  const marks = rows.flatMap((cells) => {
    const [from, to] = [end, (end += way * rowHeight(cells, widths))];
    return widths.flatMap((width, i) => {
      const x = left + sum(widths.slice(0, i));
      const lines = wrapped(cells[i] ?? "", width - 2).filter(Boolean);
      return [
        frameOf("thin", [x, x + width], [from, to]),
        ...lines.map((text, n) => words(text, [x + 1, Math.max(from, to) - LINE_PITCH * (n + 1)])),
      ];
    });
  });
  return { marks, end };
}

/** Notes that end on a baseline. */
export function notesAbove([x, y]: Point, room: number, notes: readonly string[]): { marks: Mark[]; end: number } {
  const lines = notes.flatMap((note) => wrapped(note, room));
  return {
    marks: lines.map((text, i) => words(text, [x, y + LINE_PITCH * (lines.length - 1 - i)])),
    end: y + LINE_PITCH * lines.length,
  };
}
