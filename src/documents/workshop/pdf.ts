// The drawings as a PDF, in vectors.
import {
  closePath,
  concatTransformationMatrix,
  degrees,
  LineJoinStyle,
  lineTo,
  moveTo,
  PDFDocument,
  setDashPattern,
  setLineJoin,
  setLineWidth,
  StandardFonts,
  stroke,
} from "pdf-lib";
import { flattened } from "../../body/outline";
import { pause } from "../pause";
import { CAPITAL, drawnOut, LAYERS, SHEET_SIZES, type Sheet } from "./paper";

const POINTS_A_MM = 72 / 25.4;
const near = (value: number) => Math.round(100 * value) / 100;

export async function writePdf(sheets: Iterable<Sheet>, title: string): Promise<Uint8Array> {
  const file = await PDFDocument.create();
  const font = await file.embedFont(StandardFonts.Helvetica);
  const known = new Set(font.getCharacterSet());
  // A PDF's own fonts have only the letters of Western languages.
  const writable = (text: string) =>
    Array.from(text.normalize(), (letter) =>
      known.has(letter.codePointAt(0) ?? 0) ? letter : /\s/.test(letter) ? " " : "?",
    ).join("");
  file.setTitle(title);
  for (const { size, marks } of sheets) {
    const [width, height] = SHEET_SIZES[size];
    const page = file.addPage([width * POINTS_A_MM, height * POINTS_A_MM]);
    page.setFont(font);
    page.pushOperators(
      concatTransformationMatrix(POINTS_A_MM, 0, 0, POINTS_A_MM, 0, 0),
      setLineJoin(LineJoinStyle.Round),
    );
    let layer = "";
    for (const mark of marks.flatMap((each) => (each.type === "dimension" ? drawnOut(each) : each))) {
      if (mark.type === "text") {
        page.drawText(writable(mark.text), {
          x: near(mark.at[0]),
          y: near(mark.at[1]),
          size: near(mark.height / CAPITAL),
          rotate: degrees(mark.upright ? 90 : 0),
        });
        continue;
      }
      if (layer !== mark.layer)
        page.pushOperators(
          setLineWidth(LAYERS[mark.layer]),
          setDashPattern(mark.layer === "centre" ? [6, 1, 1, 1] : [], 0),
        );
      layer = mark.layer;
      const points = mark.closed ? flattened(mark.points, 72).map(({ at }) => at) : mark.points;
      page.pushOperators(
        ...points.map(([x, y], i) => (i ? lineTo : moveTo)(near(x), near(y))),
        ...(mark.closed ? [closePath()] : []),
        stroke(),
      );
    }
    await pause();
  }
  return file.save();
}
