// A drawing as a group of Word's own shapes, which can be edited there.
import { AlignmentType, LineRuleType, Paragraph, TextRun } from "docx";
import { ShapeGroupRun, type IShapeGroupChildOptions } from "docx/shapes";
import { legible } from "../markup";
import { textWidth } from "./labels";
import { COLORS, LINE_HEIGHT, type Circle, type Drawing, type Label, type Look, type Path } from "./shapes";

const DASHES = { dashed: "dash", dotted: "shortDot" } as const;
const POINTS_A_PIXEL = 0.75;

function painted({ color, width = 1, dash, fill }: Look) {
  const paint = color ? COLORS[color] : "000000";
  return {
    line: { color: paint, width: width * POINTS_A_PIXEL, dash: dash && DASHES[dash] },
    fill: fill ? { color: paint, transparency: Math.round(100 * (1 - fill)) } : "none",
  };
}

const place = (left: number, top: number, width: number, height: number) => ({ offset: { left, top }, width, height });

function outline(shape: Path): IShapeGroupChildOptions[] {
  const [xs, ys] = [shape.points.map(([x]) => x), shape.points.map(([, y]) => y)];
  const [left, top] = [Math.min(...xs), Math.min(...ys)];
  const transformation = place(left, top, Math.max(...xs) - left, Math.max(...ys) - top);
  if (transformation.width + transformation.height < 0.1) return [];
  if (Math.min(transformation.width, transformation.height) < 0.01)
    return [{ type: "line", transformation, line: painted(shape).line }];
  const path = `M ${shape.points.map(([x, y]) => `${(x - left).toFixed(3)} ${(y - top).toFixed(3)}`).join(" L ")}`;
  const paths = [shape.fill === undefined ? { path, fill: false } : { path: `${path} Z` }];
  return [{ type: "custom", paths, connectionPoints: [], transformation, ...painted(shape) }];
}

function ring(shape: Circle): IShapeGroupChildOptions {
  const { centre, radius } = shape;
  return {
    type: "ellipse",
    transformation: place(centre[0] - radius, centre[1] - radius, 2 * radius, 2 * radius),
    ...painted(shape),
  };
}

function words({ at, text, anchor, bold }: Label, limit: number): IShapeGroupChildOptions {
  const width = anchor === "start" ? limit - at[0] : textWidth(text) + 6;
  return {
    type: "rectangle",
    transformation: place(at[0] - width * { start: 0, middle: 0.5, end: 1 }[anchor], at[1] - 11, width, LINE_HEIGHT),
    fill: "none",
    line: "none",
    textOptions: { margins: { top: 0, right: 0, bottom: 0, left: 0 }, verticalAlignment: "center" },
    children: [
      new Paragraph({
        alignment: anchor === "start" ? AlignmentType.LEFT : AlignmentType.CENTER,
        spacing: { before: 0, after: 0, line: 240, lineRule: LineRuleType.AUTO },
        children: [new TextRun({ text: legible(text), bold, font: "Arial", size: 16, color: "000000" })],
      }),
    ],
  };
}

export function drawingRun({ shapes, width, height, description }: Drawing): ShapeGroupRun {
  // An empty frame gives the group the drawing's own size.
  const frame: IShapeGroupChildOptions = {
    type: "rectangle",
    transformation: place(0, 0, width, height),
    fill: "none",
    line: "none",
  };
  const children = shapes.flatMap((shape) =>
    shape.type === "path" ? outline(shape) : shape.type === "circle" ? ring(shape) : words(shape, width),
  );
  return new ShapeGroupRun({
    children: [frame, ...children],
    altText: { name: "Drawing", description: legible(description) },
  });
}
