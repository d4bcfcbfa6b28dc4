// The drive, unfolded into one line. Wheels and centre distances are to scale; the motor and a reducer are symbols.
import { t } from "../../language";
import type { Worksheet } from "../../worksheets/results/worksheet";
import type { StageKind } from "../../worksheets/stages";
import { callouts, dimensions, legend, paragraph, type Span, type Wanted } from "./labels";
import { readerOf } from "./reader";
import {
  box,
  circle,
  gap,
  label,
  path,
  stacked,
  THIN,
  type Drawing,
  type Frame,
  type Look,
  type Point,
  type Shape,
} from "./shapes";

/** A stage or the motor. Radii and `center` are in mm, and 0 for what has no wheels in the plane of the drawing. */
interface Link {
  readonly kind: StageKind | "motor";
  readonly radii: readonly [number, number];
  readonly center: number;
  /** A coupling's radius. */
  readonly across: number;
  readonly words: string;
  readonly centerWords: string;
  readonly speed: string;
}

const HALF_SYMBOL = 14;
const STUB = 6;
const EDGE = 3;

/** Where each link starts and ends, in pixels. A symbol stands clear of the wheels on either side. */
function laidOut(links: readonly Link[], scale: number) {
  let [x, left, right] = [0, 0, 0];
  const places = links.map((link, i) => {
    const from = x;
    if (link.center > 0) {
      x += link.center * scale;
      left = Math.min(left, from - link.radii[0] * scale);
      right = Math.max(right, x + link.radii[1] * scale, from + link.radii[0] * scale);
      return { link, from, to: x, middle: (from + x) / 2 };
    }
    const middle = right + (link.kind === "motor" ? 0 : STUB) + HALF_SYMBOL;
    let [reach, along] = [0, 0];
    for (const next of links.slice(i + 1)) {
      if (next.center === 0) break;
      reach = Math.max(reach, next.radii[0] - along, next.radii[1] - along - next.center);
      along += next.center;
    }
    x = right = middle + HALF_SYMBOL + STUB + reach * scale;
    return { link, from, to: x, middle };
  });
  return { places, left, right };
}

function fitted(links: readonly Link[], width: number): number {
  const largest = Math.max(1, ...links.flatMap(({ radii, across }) => [...radii, across]));
  let scale = Math.min(1, (0.15 * width) / largest);
  const extent = ({ left, right }: { left: number; right: number }) => right - left;
  for (let tries = 0; tries < 400 && extent(laidOut(links, scale)) > width - 2 * EDGE; tries++) scale *= 0.97;
  return scale;
}

export function wheelPair(
  { kind, radii }: Pick<Link, "kind" | "radii">,
  from: number,
  to: number,
  y: number,
  scale: number,
  color: Look["color"],
): Shape[] {
  const [first, second] = [radii[0] * scale, radii[1] * scale];
  const look: Look = {
    color,
    fill: 0.12,
    dash: kind === "belt" ? undefined : "dotted",
    width: kind === "belt" ? 1 : 2.5,
  };
  const sine = Math.max(-1, Math.min(1, (first - second) / (to - from)));
  const touch = (x: number, radius: number, side: number): Point => [
    x + radius * sine,
    y + side * radius * Math.sqrt(1 - sine ** 2),
  ];
  const strand: Look = { color, width: 1.8, dash: kind === "chain" ? "dashed" : undefined };
  return [
    circle(look, [from, y], first),
    circle(look, [to, y], second),
    ...(kind === "gear" ? [] : [-1, 1].map((side) => path(strand, touch(from, first, side), touch(to, second, side)))),
    ...[from, to].map((x) => circle({ fill: 1 }, [x, y], 1.5)),
  ];
}

function symbol({ kind, across }: Link, from: number, middle: number, to: number, y: number, scale: number): Shape[] {
  const half = kind === "coupling" ? 8 : HALF_SYMBOL;
  const shaft = (start: number, end: number) => path({ width: 2 }, [start, y], [end, y]);
  const shafts = [...(kind === "motor" ? [] : [shaft(from, middle - half)]), shaft(middle + half, to)];
  if (kind === "coupling")
    return [
      ...shafts,
      ...[-4.5, 4.5].map((off) => box({ fill: 0.15 }, [middle + off, y], 3.5, Math.max(5, across * scale))),
    ];
  const inside =
    kind === "motor"
      ? [label("M", [middle, y + 4], "middle", true)]
      : [circle({}, [middle, y + 3], 7), box({}, [middle, y - 7], 8, 2.5)];
  return [...shafts, box({ fill: 0.1 }, [middle, y], half, half), ...inside];
}

function linksOf(worksheet: Worksheet, { language }: Frame): Link[] {
  const { size, words, figure } = readerOf(worksheet, language);
  const { driver, stages } = worksheet.machine;
  const links = stages.map(({ kind, caption, rows, center, wheels: [first, second] = [] }): Link => ({
    kind,
    radii: center ? [size(first?.pitch) / 2, size(second?.pitch) / 2] : [0, 0],
    center: center ? size(center) : 0,
    across: (!center && size(first?.outer) / 2) || 0,
    words: words(caption),
    centerWords: figure(center),
    speed: figure(rows.speedOut),
  }));
  if (!driver || !stages[0]) return links;
  return [
    { kind: "motor", radii: [0, 0], center: 0, across: 0, words: words(driver.caption), centerWords: "", speed: "" },
    ...links,
  ];
}

/** Nothing where the sheet has no drive, or one of its sizes is in error. */
export function driveDrawing(worksheet: Worksheet, frame: Frame): Drawing | undefined {
  const { language, width } = frame;
  const links = linksOf(worksheet, frame);
  if (links.length === 0 || links.some(({ radii, center }) => Number.isNaN(radii[0] + radii[1] + center)))
    return undefined;
  const scale = fitted(links, width);
  const { places: unmoved, left, right } = laidOut(links, scale);
  const shift = (width - left - right) / 2;
  const places = unmoved.map(({ link, from, middle, to }) => ({
    link,
    from: from + shift,
    middle: middle + shift,
    to: to + shift,
  }));
  const y =
    3 +
    Math.max(HALF_SYMBOL, ...links.flatMap(({ radii, across }) => [...radii, across].map((radius) => radius * scale)));

  const stages = places.filter(({ link }) => link.kind !== "motor");
  const speeds: Wanted[] = [
    { x: stages[0]?.from ?? 0, text: readerOf(worksheet, language).figure(worksheet.machine.stages[0]?.rows.speedIn) },
    ...stages.filter(({ link }) => link.kind !== "coupling").map(({ link, to }) => ({ x: to, text: link.speed })),
  ];
  const spans: Span[] = places
    .filter(({ link }) => link.center > 0)
    .map(({ link, from, to }) => ({ from, to, text: link.centerWords }));
  const body = [
    ...speeds.map(({ x }) => path(THIN, [x, 0], [x, y])),
    ...spans.flatMap(({ from, to }) => [from, to].map((x) => path(THIN, [x, y], [x, 2 * y]))),
    ...places.flatMap(({ link, from, middle, to }, i) =>
      link.center > 0
        ? wheelPair(link, from, to, y, scale, i % 2 ? "blue" : "orange")
        : symbol(link, from, middle, to, y, scale),
    ),
  ];
  const symbols = links.some(({ kind }) => kind === "motor" || kind === "reducer");
  return {
    width,
    description: `${t("The drive", "Susunan transmisi")[language]}: ${links.map(({ words }) => words).join("; ")}`,
    ...stacked(
      callouts(speeds, width, "above", true),
      { shapes: body, height: 2 * y },
      dimensions(spans, width),
      callouts(
        places.map(({ middle }, i) => ({ x: middle, text: `${i + 1}`, bold: true })),
        width,
        "below",
      ),
      gap(4),
      legend(
        links.map(({ words }) => words),
        width,
      ),
      paragraph(symbols ? t("Boxes are not to scale.", "Kotak tidak berskala.")[language] : "", width, { left: 18 }),
    ),
  };
}
