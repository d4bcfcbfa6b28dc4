// The drawings as a DXF: the sheets side by side, each at full size in mm.
import { DxfWriter, LWPolylineFlags, point2d, point3d, Units, type DxfBlock } from "@tarikjabiri/dxf";
import type { Corner, Point } from "../../body/outline";
import { pause } from "../pause";
import { drawnOut, LAYERS, LETTER, SHEET_SIZES, type Layer, type Sheet, type Stroke, type Writing } from "./paper";

const COLOURS: Record<Layer, number> = { border: 7, outline: 7, detail: 7, thin: 8, centre: 1, dimensions: 3, text: 7 };

/** CAD programs read %% and a backslash as the start of a code, and a new line would end the value. */
const asText = (text: string) =>
  text
    .replace(/\p{C}/gu, " ")
    .replace(/%(?=%)/g, "%%%")
    .replace(/\\(?=[UM]\+)/g, "\\U+005C")
    .replace(/\^/g, "^ ");

export async function writeDxf(sheets: Iterable<Sheet>): Promise<string> {
  const file = new DxfWriter();
  file.setUnits(Units.Millimeters);
  file.addLType("CENTER", "Centre line", [12, -2, 2, -2]);
  for (const layer of Object.keys(LAYERS) as Layer[])
    file.addLayer(layer.toUpperCase(), COLOURS[layer], layer === "centre" ? "CENTER" : "Continuous");
  let [left, count] = [0, 0];
  for (const { size, scale, marks } of sheets) {
    const full = ([x, y]: Point | Corner): Point => [left + x / scale, y / scale];
    function draw(into: Pick<DxfBlock, "addText" | "addLWPolyline">, mark: Stroke | Writing): void {
      if (mark.type === "text")
        into.addText(point3d(...full(mark.at)), mark.height / scale, asText(mark.text), {
          layerName: "TEXT",
          rotation: mark.upright ? 90 : 0,
          relativeXScaleFactor: 0.85,
        });
      else
        into.addLWPolyline(
          mark.points.map((corner) => ({ point: point2d(...full(corner)), bulge: corner[2] })),
          { layerName: mark.layer.toUpperCase(), flags: mark.closed ? LWPolylineFlags.Closed : LWPolylineFlags.None },
        );
    }
    const style = Object.assign(file.tables.addDimStyle(`SHEET_${Math.round(left)}`), {
      DIMSCALE: 1 / scale,
      DIMTXT: LETTER,
      DIMASZ: LETTER,
      DIMTAD: 1,
      DIMDEC: 1,
      DIMZIN: 8,
    });
    for (const mark of marks) {
      if (mark.type !== "dimension") {
        draw(file, mark);
        continue;
      }
      const { from, to, axis, level, text } = mark;
      const block = file.addBlock(`*D${++count}`);
      block.flags = 1;
      drawnOut(mark).forEach((each) => draw(block, each));
      const onLine = point3d(...full(axis === 0 ? [to[0], level] : [level, to[1]]));
      file.addLinearDim(point3d(...full(from)), point3d(...full(to)), {
        layerName: "DIMENSIONS",
        angle: 90 * axis,
        blockName: block.name,
        styleName: style.name,
        definitionPoint: onLine,
        text: text.replace(/[\d.,]+/, "<>"),
      });
    }
    left += (SHEET_SIZES[size][0] + 20) / scale;
    await pause();
  }
  return file.stringify();
}
