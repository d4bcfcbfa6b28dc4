// The machine in colour, as the pixels of a picture.
import type { Body } from "../../body";
import type { Role } from "../../body/model";
import { dot, middleOf, minus, moved, pointIn, triple, widthOf, type Vector } from "../../body/solids";
import { meshOf, Raster, viewFrom } from "./raster";

const COLOURS: Record<Role, Vector> = {
  frame: [70, 125, 185],
  driver: [95, 160, 120],
  drive: [125, 128, 135],
  shaft: [215, 218, 224],
  bearing: [60, 170, 170],
  rotor: [225, 120, 60],
  cover: [190, 196, 205],
  guard: [240, 195, 50],
};
const LIGHT: Vector = [0.3, 0.6, 0.74];
/** A step of this many cells in depth is drawn as an edge. */
const STEP = 5;

export interface Viewpoint {
  readonly around: number;
  readonly above: number;
  /** Guards and casings are left off. */
  readonly open: boolean;
}

/** Red, green, blue and opacity, from the top row down. The machine keeps its size as it turns. */
export function shaded(
  { parts, box }: Body,
  { around, above, open }: Viewpoint,
  width: number,
  height: number,
): Uint8ClampedArray<ArrayBuffer> {
  const [long, tall] = [Math.hypot(widthOf(box[0]), widthOf(box[2])), widthOf(box[1])];
  const scale = Math.min(width / long, height / Math.hypot(tall, 0.6 * long));
  const eye = moved(
    { ...viewFrom(around, above), origin: triple((i) => middleOf(box[i])) },
    -width / 2 / scale,
    -height / 2 / scale,
    0,
  );
  const [raster, light] = [new Raster(eye, scale, width, height), minus(pointIn(eye, ...LIGHT), eye.origin)];
  for (const { role, pieces } of parts) {
    if (open && (role === "guard" || role === "cover")) continue;
    for (const face of pieces.flatMap(({ copies }) => copies.flat()).flatMap((solid) => meshOf(solid).faces)) {
      const lit = 0.5 + 0.5 * Math.abs(dot(face.normal, light));
      raster.paint(
        face,
        COLOURS[role].reduce((all, each) => (all << 8) | (each * lit), 0),
      );
    }
  }
  const pixels = new Uint8ClampedArray(4 * width * height);
  raster.marks.forEach((colour, cell) => {
    if (colour < 0) return;
    const depth = (at: number) => raster.depths[at] ?? -Infinity;
    const isEdge = [1, width].some((step) => 2 * depth(cell) - depth(cell - step) - depth(cell + step) > STEP);
    const [dim, at] = [isEdge ? 0.55 : 1, 4 * ((height - 1 - Math.floor(cell / width)) * width + (cell % width))];
    pixels.set([dim * (colour >> 16), dim * ((colour >> 8) & 255), dim * (colour & 255), 255], at);
  });
  return pixels;
}
