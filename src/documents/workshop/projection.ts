// The lines of some solids that an eye can see.
import type { Point } from "../../body/outline";
import { dot, moved, widthOf, type Place, type Solid } from "../../body/solids";
import { extentFrom, meshOf, Raster } from "./raster";

export interface Shown {
  readonly solids: readonly Solid[];
  /** It is drawn in thin lines, and hides nothing. */
  readonly clear?: boolean;
}

export interface Projection {
  /** In mm at full size, from the lower left corner. */
  readonly lines: readonly { readonly points: Point[]; readonly clear?: boolean }[];
  readonly width: number;
  readonly height: number;
  /** A point at which each thing can be seen, where there is one. */
  readonly anchors: () => (Point | undefined)[];
}

const MARGIN = 2;

function anchorsIn({ marks, width, scale }: Raster, count: number): (Point | undefined)[] {
  const cells = Array.from({ length: count }, (): number[] => []);
  for (let cell = 0; cell < marks.length; cell += 7) {
    const mark = marks[cell] ?? -1;
    if (mark >= 0) cells[mark]?.push(cell);
  }
  return cells.map((own, mark) => {
    const inside = own.filter((cell) => [3, -3, 3 * width, -3 * width].every((step) => marks[cell + step] === mark));
    const among = inside.length > 0 ? inside : own;
    const cell = among[Math.floor(among.length / 2)];
    return cell === undefined ? cell : [((cell % width) - MARGIN) / scale, (Math.floor(cell / width) - MARGIN) / scale];
  });
}

export function project(things: readonly Shown[], view: Place, cells = 800): Projection {
  const [x, y] = extentFrom(
    view,
    things.flatMap(({ solids }) => solids),
  );
  const [width, height] = [widthOf(x), widthOf(y)];
  const scale = cells / Math.max(Math.sqrt(width * height), 0.4 * Math.max(width, height));
  const eye = moved({ ...view, origin: [0, 0, 0] }, x[0] - MARGIN / scale, y[0] - MARGIN / scale, 0);
  const raster = new Raster(
    eye,
    scale,
    Math.ceil(width * scale) + 2 * MARGIN + 1,
    Math.ceil(height * scale) + 2 * MARGIN + 1,
  );
  things.forEach(
    ({ solids, clear }, mark) =>
      clear || solids.forEach((solid) => meshOf(solid).faces.forEach((face) => raster.paint(face, mark))),
  );

  const [lines, drawn, seen] = [
    [] as { points: Point[]; clear?: boolean }[],
    new Set<string>(),
    new Map<number, Point[]>(),
  ];
  function add(from: Point, to: Point, mark: number, clear?: boolean): void {
    const key = [from, to]
      .map((point) => point.map((each) => Math.round(each * scale * 2)).join())
      .sort()
      .join();
    if (drawn.has(key)) return;
    drawn.add(key);
    const last = lines.at(-1);
    const [lastX = NaN, lastY = NaN] = last?.points.at(-1) ?? [];
    if (last && last.clear === clear && Math.hypot(lastX - from[0], lastY - from[1]) < 1e-6) last.points.push(to);
    else lines.push({ points: [from, to], clear });
    if (!seen.get(mark)?.push(to)) seen.set(mark, [to]);
  }
  things.forEach(({ solids, clear }, mark) => {
    for (const { ends, between } of solids.flatMap((solid) => meshOf(solid).edges)) {
      if (between && dot(between[0], view.z) > 1e-9 === dot(between[1], view.z) > 1e-9) continue;
      const [a, b] = [raster.cellOf(ends[0]), raster.cellOf(ends[1])];
      const long = Math.hypot(b[0] - a[0], b[1] - a[1]);
      const steps = Math.ceil(long / 1.5);
      const at = (step: number, axis: 0 | 1 | 2) => a[axis] + ((b[axis] - a[axis]) * step) / steps;
      const point = (step: number): Point => [(at(step, 0) - MARGIN) / scale, (at(step, 1) - MARGIN) / scale];
      for (let step = 0, start = -1; long > 0.05 && step <= steps; step++) {
        const shows = step < steps && raster.shows(at(step + 0.5, 0), at(step + 0.5, 1), at(step + 0.5, 2));
        if (shows && start < 0) start = step;
        if (shows || start < 0) continue;
        // A speck is where an edge only grazes a surface in front of it.
        if (step - start > 1 || steps === 1) add(point(start), point(step), mark, clear);
        start = -1;
      }
    }
  });
  const onEdge = (mark: number) => seen.get(mark)?.reduce((best, each) => (each[1] > best[1] ? each : best));
  return {
    lines,
    width,
    height,
    anchors: () => anchorsIn(raster, things.length).map((anchor, mark) => anchor ?? onEdge(mark)),
  };
}
