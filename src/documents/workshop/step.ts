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
import { about, circle, hexagon, rectangle, asCircle, edgesOf, lengthOf, pointOn, type Loop } from "../../body/outline";
import { along, type Place, type Solid } from "../../body/solids";
import type { Piece, Step, Turning } from "../../body/model";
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

/** A shaft is turned whole and then milled, since the kernel can hang on joining cylinders end to end. */
function shaftOf(place: Place, { steps, keyways }: Turning): Shape3D {
  const radiusOf = ({ shape, diameter }: Step) => (shape === "hexagon" ? 0.6 : 0.5) * diameter;
  const [bore, length] = [(steps[0]?.bore ?? 0) / 2, steps.at(-1)?.to ?? 0];
  const profile: Loop = [
    [0, bore],
    ...steps.flatMap((step): Loop => [
      [step.from, radiusOf(step)],
      [step.to, radiusOf(step)],
    ]),
    [length, bore],
  ];
  const plane = new Plane([...place.origin], [...place.z], [...place.y]);
  const turned = (drawingOf(profile).sketchOnPlane(plane) as Sketch).revolve([...place.z], {
    origin: [...place.origin],
  });
  const milled = [
    ...steps
      .filter(({ shape }) => shape === "hexagon")
      .map(({ from, to, diameter }) => along(place, [from, to], circle(2 * diameter), hexagon(diameter))),
    ...keyways.map(({ from, length: long, width, depth }) => {
      const diameter = steps.find(({ to }) => from + long / 2 < to)?.diameter ?? 0;
      return along(place, [from, from + long], rectangle(about(0, width), [diameter / 2 - depth, diameter]));
    }),
  ];
  return milled.reduce((whole, each) => whole.cut(shapeOf(each)), turned);
}

function shapesOf({ blank, turning }: Piece, solids: readonly Solid[]): Shape3D[] {
  if (turning && solids[0]) return [shaftOf(solids[0].place, turning)];
  const shapes = solids.map(shapeOf);
  // A bought part's shapes meet along tangents, which the kernel cannot join, so they stay apart under one name.
  return blank.form === "bought" ? shapes : [shapes.reduce((whole, each) => whole.fuse(each))];
}

export async function writeStep({ parts }: Body, language: Language): Promise<Uint8Array> {
  setOC(await loadKernel());
  const shapes: { shape: AnyShape; name: string }[] = [];
  for (const { number, name, pieces } of parts)
    for (const piece of pieces)
      for (const solids of piece.copies) {
        shapes.push(
          ...shapesOf(piece, solids).map((shape) => ({ shape, name: `${number} ${partText(name, language)}` })),
        );
        await pause();
      }
  return new Uint8Array(await exportSTEP(shapes, { unit: "MM", modelUnit: "MM" }).arrayBuffer());
}
