// A shaft's loads and supports, its shear and its moment, on one scale of length.
import { t } from "../../language";
import { centreOf, placesOf, type Load } from "../../mechanics/shaft/statics";
import { fromSI } from "../../units/units";
import { shortNumber } from "../../worksheets/results/as-text";
import { PLANE_NAMES } from "../../worksheets/results/diagram-words";
import type { LoadedShaft } from "../../worksheets/results/worksheet";
import { diagramsOf, planesOf, type Diagram } from "./diagrams";
import { callouts, paragraph, type Wanted } from "./labels";
import {
  arrowhead,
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
  type Strip,
} from "./shapes";

const MARGIN = 24;
const PLOT_HEIGHT = 78;
const BEAM_Y = 27;

/** With dashes, for a page printed in grey. */
const CURVES = {
  vertical: { color: "blue", width: 1.6 },
  horizontal: { color: "orange", width: 1.6, dash: "dashed" },
  resultant: { width: 1.6, dash: "dotted" },
} satisfies Record<string, Look>;

interface Scaled extends Frame {
  /** From the sheet's unit of length to the drawing. */
  readonly x: (position: number) => number;
  readonly places: readonly number[];
}

function scaled({ a, b, loads, units }: LoadedShaft, frame: Frame): Scaled {
  const all = placesOf([...loads, ...[a, b].map((position) => ({ position, vertical: 0, horizontal: 0 }))]);
  const places = all.map((at) => fromSI(at, "length", units.length));
  const [from, to] = [Math.min(...places), Math.max(...places)];
  return { ...frame, places, x: (position) => MARGIN + ((position - from) / (to - from)) * (frame.width - 2 * MARGIN) };
}

function forceArrows(look: Look, from: number, to: number, down: boolean): Shape[] {
  const spread = to > from;
  const count = spread ? Math.max(2, Math.round((to - from) / 16)) : 1;
  // A spread load is drawn lower, so that a point load shows above it.
  const top = spread ? BEAM_Y - 13 : 1;
  const [tail, tip] = down ? [top, BEAM_Y - 3] : [BEAM_Y - 3, top];
  const pen = { ...look, width: spread ? 0.8 : 1.6 };
  const arrows = Array.from({ length: count }, (_, i) => from + ((to - from) * i) / Math.max(1, count - 1)).flatMap(
    (x) => [path(pen, [x, tail], [x, tip]), arrowhead(pen, [x, tail], [x, tip])],
  );
  return spread
    ? [...arrows, path(pen, [from, top], [to, top]), path(THIN, [(from + to) / 2, 0], [(from + to) / 2, top])]
    : arrows;
}

/** An arc over the shaft. */
function coupleArrow(look: Look, x: number, clockwise: boolean): Shape[] {
  const at = (step: number): Point => {
    const angle = (step / 12 - 0.5) * 4.2;
    return [x + (clockwise ? 12 : -12) * Math.sin(angle), BEAM_Y - 12 * Math.cos(angle)];
  };
  return [path(look, ...Array.from({ length: 13 }, (_, step) => at(step))), arrowhead(look, at(11), at(12))];
}

function beam(shaft: LoadedShaft, plane: "vertical" | "horizontal", frame: Scaled): Strip {
  const { language, width, places } = frame;
  const { a, b, units, loads } = shaft;
  const x = (position: number) => frame.x(fromSI(position, "length", units.length));
  const look = { color: CURVES[plane].color, width: 1.6 };
  const coupleOf = (load: Load) => load.couple?.[plane] ?? 0;
  const [forces, couples] = [loads.filter((load) => load[plane] !== 0), loads.filter((load) => coupleOf(load) !== 0)];
  const sizes: Wanted[] = [
    ...forces.map((load) => ({
      x: x(centreOf(load)),
      text: shortNumber(Math.abs(fromSI(load[plane], "force", units.force)), language),
    })),
    ...couples.map((load) => ({
      x: x(centreOf(load)),
      text: `${shortNumber(Math.abs(fromSI(coupleOf(load), "torque", units.moment)), language)} ${units.moment}`,
    })),
  ];
  const shapes = [
    path({ width: 3.5 }, [MARGIN, BEAM_Y], [width - MARGIN, BEAM_Y]),
    ...[a, b].map((at) => path({ fill: 0 }, [x(at), BEAM_Y + 2], [x(at) - 6, BEAM_Y + 12], [x(at) + 6, BEAM_Y + 12])),
    label("a", [x(a) + (a < b ? -13 : 13), BEAM_Y + 13]),
    label("b", [x(b) + (a < b ? 13 : -13), BEAM_Y + 13]),
    ...forces.flatMap((load) => forceArrows(look, x(load.position), x(load.end ?? load.position), load[plane] > 0)),
    ...couples.flatMap((load) => coupleArrow(look, x(centreOf(load)), coupleOf(load) > 0)),
  ];
  return stacked(
    paragraph(
      `${t("Loads", "Beban")[language]}, ${PLANE_NAMES[plane][language].toLowerCase()} (${units.force}); x (${units.length})`,
      width,
      { bold: true },
    ),
    callouts(sizes, width, "above"),
    { shapes, height: BEAM_Y + 16 },
    callouts(
      places.map((at) => ({ x: frame.x(at), text: shortNumber(at, language) })),
      width,
      "below",
    ),
    gap(6),
  );
}

function plot({ title, series }: Diagram, { x, width, language, places }: Scaled): Strip {
  const points = series.flatMap((curve) => curve.points);
  const [low, high] = [Math.min(0, ...points.map(({ y }) => y)), Math.max(0, ...points.map(({ y }) => y))];
  const y = (value: number) => 2 + (high === low ? 0.5 : (high - value) / (high - low)) * (PLOT_HEIGHT - 4);
  const peak = (value: number) =>
    points
      .filter((point) => value !== 0 && point.y === value)
      .slice(0, 1)
      .map((point) => ({ x: x(point.x), text: shortNumber(value, language) }));
  const shapes = [
    ...places.map((at) => path({ ...THIN, dash: "dotted" }, [x(at), 0], [x(at), PLOT_HEIGHT])),
    path(THIN, [MARGIN, y(0)], [width - MARGIN, y(0)]),
    ...series.map((curve) =>
      path(CURVES[curve.plane], ...curve.points.map((point): Point => [x(point.x), y(point.y)])),
    ),
  ];
  return stacked(
    paragraph(title, width, { bold: true }),
    callouts(peak(high), width, "above"),
    { shapes, height: PLOT_HEIGHT },
    callouts(peak(low), width, "below"),
    gap(6),
  );
}

function plots(shaft: LoadedShaft, frame: Scaled): Strip[] {
  const diagrams = diagramsOf(shaft, frame.language);
  const { series } = diagrams[1];
  const key = series.flatMap(({ name, plane }, i) => [
    path(CURVES[plane], [i * 92, 7], [i * 92 + 20, 7]),
    label(name, [i * 92 + 24, 11], "start"),
  ]);
  return [
    ...diagrams.map((diagram) => plot(diagram, frame)),
    ...(series.length > 1 ? [{ shapes: key, height: 16 }] : []),
  ];
}

const DESCRIPTIONS = {
  loads: t("The shaft's loads and supports", "Beban dan tumpuan poros"),
  diagrams: t("The shaft's shear force and bending moment", "Gaya geser dan momen lentur poros"),
  both: t("The shaft's loads, shear force and bending moment", "Beban, gaya geser dan momen lentur poros"),
};

export function freeBodyDrawing(shaft: LoadedShaft, frame: Frame, part: keyof typeof DESCRIPTIONS = "both"): Drawing {
  const on = scaled(shaft, frame);
  const beams = part === "diagrams" ? [] : planesOf(shaft).map((plane) => beam(shaft, plane, on));
  return {
    width: frame.width,
    description: DESCRIPTIONS[part][frame.language],
    ...stacked(...beams, ...(part === "loads" ? [] : plots(shaft, on))),
  };
}
