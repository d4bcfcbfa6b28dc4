// A chart of lines, as shapes.
import { t, type Language } from "../../language";
import { numberText } from "../../worksheets/results/as-text";
import type { Plot } from "../../worksheets/results/study";
import {
  circle,
  label,
  LINE_HEIGHT,
  path,
  THIN,
  type Drawing,
  type Frame,
  type Look,
  type Point,
} from "../drawings/shapes";

const HEIGHT = 250;
const LOOKS: readonly Look[] = [
  { color: "blue", width: 2 },
  { color: "orange", width: 2, dash: "dashed" },
];
const POWERS = [
  [1e9, t("billions", "miliar")],
  [1e6, t("millions", "juta")],
  [1e3, t("thousands", "ribu")],
] as const;

/** Round figures that span the values, and the word for the zeros that their labels drop. */
function axisOf(values: readonly number[], language: Language) {
  const [least, most] = [Math.min(...values), Math.max(...values)];
  const [low, high] = least === most ? [least - 1, most + 1] : [least, most];
  const decade = 10 ** Math.floor(Math.log10((high - low) / 5));
  const fitting = decade * ([1, 2, 5].find((each) => (high - low) / (each * decade) <= 5) ?? 10);
  const step = values.every(Number.isInteger) ? Math.max(1, fitting) : fitting;
  const [first, last] = [Math.floor(low / step + 1e-9), Math.ceil(high / step - 1e-9)];
  const [scale = 1, word] = POWERS.find(([size]) => Math.max(-low, high) >= (size === 1e3 ? 1e4 : size)) ?? [];
  return {
    ticks: Array.from({ length: last - first + 1 }, (_, i) => (first + i) * step),
    share: (value: number) => (value / step - first) / (last - first),
    text: (value: number) => numberText(value / scale, language),
    suffix: word ? `, ${t("in", "dalam")[language]} ${word[language]}` : "",
  };
}

export function plotDrawing({ title, xTitle, series, markers }: Plot, { width, language }: Frame): Drawing {
  const points = series.flatMap((each) => each.points);
  const across = axisOf(
    points.map(({ x }) => x),
    language,
  );
  const up = axisOf([0, ...points.map(({ y }) => y)], language);
  const legend = series.length > 1 ? LINE_HEIGHT + 4 : 0;
  const [left, right, top, bottom] = [44, width - 18, 28, HEIGHT - 38];
  const at = (x: number, y: number): Point => [
    left + across.share(x) * (right - left),
    bottom - up.share(y) * (bottom - top),
  ];
  const [firstX = 0, lastX = 0, firstY = 0] = [across.ticks[0], across.ticks.at(-1), up.ticks[0]];
  const shapes = [
    label(title + up.suffix, [0, 13], "start", true),
    ...up.ticks.flatMap((y) => [
      path(y === 0 ? {} : { ...THIN, dash: "dotted" }, at(firstX, y), at(lastX, y)),
      label(up.text(y), [left - 6, at(firstX, y)[1] + 4], "end"),
    ]),
    ...across.ticks.flatMap((x) => [
      path(THIN, at(x, firstY), [at(x, firstY)[0], bottom + 4]),
      label(across.text(x), [at(x, firstY)[0], bottom + 16]),
    ]),
    label(xTitle + across.suffix, [(left + right) / 2, bottom + 32]),
    ...series.flatMap(({ name, points: own }, i) => {
      const [look = {}, line, key] = [
        LOOKS[i],
        own.map(({ x, y }) => at(x, y)),
        left + (i * (right - left)) / series.length,
      ];
      return [
        path(look, ...line),
        ...(markers ? line.map((point) => circle({ ...look, fill: 1 }, point, 2.5)) : []),
        ...(legend
          ? [path(look, [key, HEIGHT + 6], [key + 22, HEIGHT + 6]), label(name, [key + 28, HEIGHT + 10], "start")]
          : []),
      ];
    }),
  ];
  return { shapes, width, height: HEIGHT + legend, description: `${title}; ${xTitle}` };
}
