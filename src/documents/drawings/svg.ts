import { escapeMarkup } from "../markup";
import { COLORS, FONT_SIZE, type Drawing, type Look, type Shape } from "./shapes";

const round = (value: number) => Math.round(value * 10) / 10;
const DASHES = { dashed: "6 3", dotted: "2 2" };

function painted({ color, width = 1, dash, fill, opaque }: Look): string {
  const paint = color ? `#${COLORS[color]}` : "currentColor";
  const tint = `style="fill:color-mix(in srgb, ${paint} ${100 * (fill ?? 0)}%, var(--paper, #fff))"`;
  const inside = opaque ? `fill="none" ${tint}` : fill ? `fill="${paint}" fill-opacity="${fill}"` : 'fill="none"';
  return `${inside} stroke="${paint}" stroke-width="${width}"${dash ? ` stroke-dasharray="${DASHES[dash]}"` : ""}`;
}

function element(shape: Shape): string {
  if (shape.type === "circle")
    return `<circle cx="${round(shape.centre[0])}" cy="${round(shape.centre[1])}" r="${round(shape.radius)}" ${painted(shape)}/>`;
  if (shape.type === "path")
    return `<path d="M${shape.points.map((point) => point.map(round).join(" ")).join("L")}${shape.fill === undefined ? "" : "Z"}" ${painted(shape)}/>`;
  const { at, text, anchor, bold } = shape;
  return `<text x="${round(at[0])}" y="${round(at[1])}" text-anchor="${anchor}"${bold ? ' font-weight="600"' : ""}>${escapeMarkup(text)}</text>`;
}

/** Text and outlines take the page's own colour. */
export function svgOf({ shapes, width, height, description }: Drawing): string {
  const tall = Math.ceil(height);
  return `<svg xmlns="http://www.w3.org/2000/svg" role="img" aria-label="${escapeMarkup(description)}" width="${width}" height="${tall}" viewBox="0 0 ${width} ${tall}" font-family="'Segoe UI', Arial, sans-serif" font-size="${FONT_SIZE}" fill="currentColor" stroke-linejoin="round">${shapes.map(element).join("")}</svg>`;
}
