// Paints solids into a grid of depths. The pane shades it, and the drawings use it to leave out hidden lines.
import { ringsOf } from "../../body/contact";
import { flattened, radians } from "../../body/outline";
import { Box, boxOfAll, carried, HERE, minus, seenFrom, type Place, type Solid, type Vector } from "../../body/solids";
import { rememberedFor } from "../../units/remembered";

export interface Face {
  readonly loops: readonly (readonly Vector[])[];
  readonly normal: Vector;
}

/** An edge between two faces of a curved surface shows only where that surface turns away. */
export interface MeshEdge {
  readonly ends: readonly [Vector, Vector];
  readonly between?: readonly [Vector, Vector];
}

export interface Mesh {
  readonly faces: readonly Face[];
  readonly edges: readonly MeshEdge[];
}

function normalOf(a: Vector, b: Vector, c: Vector): Vector {
  const [[x, y, z], [p, q, r]] = [minus(b, a), minus(c, a)];
  const normal = [y * r - z * q, z * p - x * r, x * q - y * p] as const;
  const length = Math.hypot(...normal) || 1;
  return [normal[0] / length, normal[1] / length, normal[2] / length];
}

export const meshOf = rememberedFor((solid: Solid): Mesh => {
  const [faces, edges, caps]: [Face[], MeshEdge[], [Vector[][], Vector[][]]] = [[], [], [[], []]];
  for (const loop of solid.loops) {
    const points = flattened(loop);
    const rings = ringsOf(solid, points);
    const at = (i: number, j: number): Vector => rings[i]?.[(j + points.length) % points.length] ?? HERE.origin;
    const normal = (i: number, j: number) => normalOf(at(i, j), at(i, j + 1), at(i + 1, j));
    [0, rings.length - 1].forEach((i, end) => {
      caps[end]?.push(rings[i] ?? []);
      points.forEach((_, j) => edges.push({ ends: [at(i, j), at(i, j + 1)] }));
    });
    for (let i = 0; i < rings.length - 1; i++)
      points.forEach(({ sharp }, j) => {
        const [a, b, c, d] = [at(i, j), at(i, j + 1), at(i + 1, j + 1), at(i + 1, j)];
        if (solid.twist)
          faces.push({ loops: [[a, b, d]], normal: normal(i, j) }, { loops: [[b, c, d]], normal: normalOf(b, c, d) });
        else faces.push({ loops: [[a, b, c, d]], normal: normal(i, j) });
        edges.push({ ends: [a, d], between: sharp ? undefined : [normal(i, j - 1), normal(i, j)] });
      });
  }
  return { edges, faces: [...faces, ...caps.map((loops) => ({ loops, normal: solid.place.z }))] };
});

/** A viewer who has walked round the machine, and looks down on it. Its z points to the viewer. */
export function viewFrom(around: number, above: number): Place {
  const [cos, sin, flat, up] = [
    Math.cos(radians(around)),
    Math.sin(radians(around)),
    Math.cos(radians(above)),
    Math.sin(radians(above)),
  ];
  return { ...HERE, x: [cos, 0, -sin], y: [-sin * up, flat, -cos * up], z: [sin * flat, up, cos * flat] };
}

export class Raster {
  readonly depths: Float32Array;
  /** What was painted at each cell; -1 where nothing was. */
  readonly marks: Int32Array;

  /** The eye's origin is the grid's lower left corner, and "scale" is in cells to the mm. */
  constructor(
    readonly eye: Place,
    readonly scale: number,
    readonly width: number,
    readonly height: number,
  ) {
    this.depths = new Float32Array(width * height).fill(-Infinity);
    this.marks = new Int32Array(width * height).fill(-1);
  }

  cellOf(point: Vector): Vector {
    const [x, y, z] = seenFrom(this.eye, point);
    return [x * this.scale, y * this.scale, z * this.scale];
  }

  paint({ loops, normal }: Face, mark: number): void {
    const [nx, ny, nz] = seenFrom({ ...this.eye, origin: HERE.origin }, normal);
    const cells = loops.map((loop) => loop.map((point) => this.cellOf(point)));
    const [outline = []] = cells;
    const [first] = outline;
    if (!first || Math.abs(nz) < 1e-4) return;
    const ys = outline.map(([, y]) => y);
    const { depths, marks, width } = this;
    const [x0, y0, z0, slope, rise] = [first[0], first[1], first[2], nx / nz, ny / nz];
    for (let row = Math.max(0, Math.ceil(Math.min(...ys))); row <= Math.min(this.height - 1, Math.max(...ys)); row++) {
      const crossings: number[] = [];
      for (const loop of cells)
        loop.forEach(([x, y], i) => {
          const [x1 = x, y1 = y] = loop[(i + 1) % loop.length] ?? [];
          if (y <= row !== y1 <= row) crossings.push(x + ((row - y) * (x1 - x)) / (y1 - y));
        });
      crossings.sort((a, b) => a - b);
      for (let i = 0; i < crossings.length; i += 2)
        for (
          let x = Math.max(0, Math.ceil(crossings[i] ?? 0)), end = Math.min(this.width - 1, crossings[i + 1] ?? 0);
          x <= end;
          x++
        ) {
          const depth = z0 - slope * (x - x0) - rise * (row - y0);
          const cell = row * width + x;
          if (depth <= (depths[cell] ?? 0)) continue;
          depths[cell] = depth;
          marks[cell] = mark;
        }
    }
  }

  /** A point is seen when any of the four cells round it holds nothing nearer. */
  shows(x: number, y: number, depth: number): boolean {
    const cell = Math.floor(y) * this.width + Math.floor(x);
    const behind = (at: number) => (this.depths[at] ?? -Infinity) <= depth + 1;
    return behind(cell) || behind(cell + 1) || behind(cell + this.width) || behind(cell + this.width + 1);
  }
}

/** The box of some solids as an eye sees them. */
export const extentFrom = (eye: Place, solids: readonly Solid[]): Box => {
  const { x, y, z } = eye;
  const inverse: Place = { origin: HERE.origin, x: [x[0], y[0], z[0]], y: [x[1], y[1], z[1]], z: [x[2], y[2], z[2]] };
  return boxOfAll(solids.map((solid) => carried(inverse, solid)));
};
