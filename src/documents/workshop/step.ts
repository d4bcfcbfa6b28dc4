// The assembly as STEP. This is the only file that needs the CAD kernel, which is large and loads when it is asked for.
import {
  draw,
  drawCircle,
  exportSTEP,
  makeCompound,
  Plane,
  setOC,
  type AnyShape,
  type Drawing,
  type Shape3D,
  type Sketch,
} from "replicad";
import type { Body } from "../../body";
import { asCircle, edgesOf, lengthOf, pointOn, type Loop } from "../../body/outline";
import type { Solid } from "../../body/solids";
import type { Language } from "../../language";
import { pause } from "../pause";
import { loadKernel } from "./kernel";
import { partText } from "../../worksheets/results/as-text";

function drawingOf(loop: Loop): Drawing {
  const [round, edges] = [asCircle(loop), edgesOf(loop).filter((edge) => lengthOf(edge) > 1e-6)];
  if (round) return drawCircle(round.diameter / 2).translate([...round.centre]);
  const pen = draw([...(edges[0]?.from ?? [0, 0])]);
  for (const edge of edges)
    if (edge.arc) pen.threePointsArcTo([...edge.to], [...pointOn(edge, 0.5)]);
    else pen.lineTo([...edge.to]);
  return pen.close();
}

function shapeOf({ place, loops: [outline, ...holes], length, twist }: Solid): Shape3D {
  const plane = new Plane([...place.origin], [...place.x], [...place.z]);
  const pushed = (loop: Loop) =>
    (drawingOf(loop).sketchOnPlane(plane) as Sketch).extrude(length, { twistAngle: twist });
  return holes.length > 0 ? pushed(outline).cut(makeCompound(holes.map(pushed)) as Shape3D) : pushed(outline);
}

export async function writeStep({ parts }: Body, language: Language): Promise<Uint8Array> {
  setOC(await loadKernel());
  const shapes: { shape: AnyShape; name: string }[] = [];
  for (const { number, name, pieces } of parts)
    for (const solids of pieces.flatMap(({ copies }) => copies)) {
      shapes.push({
        shape: solids.map(shapeOf).reduce((whole, each) => whole.fuse(each)),
        name: `${number} ${partText(name, language)}`,
      });
      await pause();
    }
  return new Uint8Array(await exportSTEP(shapes, { unit: "MM", modelUnit: "MM" }).arrayBuffer());
}
