// A shaft with what sits on it, dimensioned between the centres that the sheet gives.
import { t, type Language, type Text } from "../../language";
import { fromSI, toSI } from "../../units/units";
import type { Shaft } from "../../worksheets/machines/machine";
import { shortNumber } from "../../worksheets/results/as-text";
import { stepsOf, type LoadedShaft, type Worksheet } from "../../worksheets/results/worksheet";
import { callouts, dimensions, legend, paragraph } from "./labels";
import { readerOf } from "./reader";
import { box, gap, path, stacked, THIN, type Drawing, type Frame, type Look, type Point, type Shape } from "./shapes";

/** Sizes are in mm. */
interface Fitting {
  readonly kind: "bearing" | "wheel" | "load";
  readonly from: number;
  readonly to: number;
  readonly words: string;
  readonly width: number;
  readonly diameter?: number;
  readonly keyway?: number;
}
const TALLEST = 46;

function fittingsOf(
  worksheet: Worksheet,
  { a, b }: LoadedShaft,
  { mounts, key, bearings }: Shaft,
  language: Language,
): Fitting[] {
  const { size, words } = readerOf(worksheet, language);
  const lines = stepsOf(worksheet).flatMap((step) => (step.role === "loads" ? step.rows : []));
  const loads = mounts.flatMap(({ line, rows, wheel, isShaft }): Fitting[] => {
    const [position, end] = [rows.position, rows.end].map(worksheet.value);
    if (typeof position !== "number" || isShaft) return [];
    const place = { from: position, to: typeof end === "number" ? end : position };
    if (wheel && size(wheel.diameter)) {
      const keyway = (wheel.weight && size(key?.rows.length)) || undefined;
      const names = [wheel.caption, ...(key && keyway ? [key.caption] : [])].map(words);
      const width = (wheel.width ? size(wheel.width) : keyway) || 0;
      return [{ kind: "wheel", ...place, words: names.join("; "), width, diameter: size(wheel.diameter), keyway }];
    }
    const label = lines.find(({ name }) => name === line)?.label[language] || t("Load", "Beban")[language];
    return [rows.vertical, rows.horizontal].some(worksheet.value)
      ? [{ kind: "load", ...place, width: 0, words: label }]
      : [];
  });
  const supports = [a, b].map((at): Fitting => ({
    kind: "bearing",
    from: fromSI(at, "length"),
    to: fromSI(at, "length"),
    words: words(bearings?.caption ?? t("Support", "Tumpuan")),
    width: size(bearings?.width) || 0,
  }));
  return [...supports, ...loads].sort((p, q) => p.from + p.to - q.from - q.to);
}

function drawn(
  { kind, from, to, width, diameter = 0, keyway }: Fitting,
  x: (mm: number) => number,
  y: number,
  radius: number,
  scale: number,
): Shape[] {
  const [at, half] = [x((from + to) / 2), Math.max(4, (width * scale) / 2)];
  const leader = (reach: number) => path(THIN, [at, 0], [at, y - reach]);
  if (kind === "load") {
    const bracket = path({ color: "orange", width: 2 }, [x(from) - 2, y - radius - 3], [x(to) + 2, y - radius - 3]);
    return [leader(radius + 3), bracket];
  }
  if (kind === "bearing")
    return [
      leader(radius + 10),
      ...[-1, 1].flatMap((side) => {
        const middle = y + side * (radius + 5);
        return [
          box({ fill: 0.1 }, [at, middle], half, 5),
          ...[-1, 1].map((slant) =>
            path({ width: 0.7 }, [at - half, middle - 5 * slant], [at + half, middle + 5 * slant]),
          ),
        ];
      }),
    ];
  const [whole, look] = [(diameter * scale) / 2, { color: "blue", fill: 0.15 } satisfies Look];
  const reach = Math.max(radius + 3, Math.min(whole, y - 4));
  // A wheel that is too tall for the drawing is broken off.
  const rim = (side: number): Point[] =>
    (whole > reach ? [-1, -0.3, 0.3, 1] : [-1, 1]).map((along, i) => [
      at + side * along * half,
      y - side * (reach - (whole > reach ? 4 * (i % 2) : 0)),
    ]);
  const slot = keyway ? [box({ fill: 0.7 }, [at, y], (keyway * scale) / 2, Math.max(1, radius / 3.5))] : [];
  return [leader(reach), path(look, ...rim(1), ...rim(-1)), ...slot];
}

function notesOf({ drivenBy, key }: Shaft, fittings: readonly Fitting[]): Text[] {
  const bore = drivenBy?.kind === "reducer" && drivenBy.rows.outputShaft;
  const unplaced = !fittings.some(({ keyway }) => keyway) && key?.caption;
  return [
    ...(bore
      ? [
          t(
            `One end, not drawn, goes into the reducer: Ø {${bore}}.`,
            `Satu ujung, tidak digambar, masuk ke reduser: Ø {${bore}}.`,
          ),
        ]
      : []),
    ...(unplaced ? [t(`Not placed: ${unplaced.en}.`, `Belum ditempatkan: ${unplaced.id}.`)] : []),
  ];
}

/** Nothing where the shaft's diameter is in error. */
export function shaftPartDrawing(
  worksheet: Worksheet,
  shaft: LoadedShaft,
  { language, width }: Frame,
): Drawing | undefined {
  const { size, words } = readerOf(worksheet, language);
  const part = worksheet.machine.shafts.find(({ prefix }) => prefix === shaft.prefix);
  const diameter = size(part?.rows.diameter);
  if (!part || !diameter) return undefined;
  const fittings = fittingsOf(worksheet, shaft, part, language);
  const past = ({ width: wide, keyway = 0 }: Fitting) => Math.max(wide, keyway) / 2 + diameter / 6;
  const [start, end] = [
    Math.min(...fittings.map((each) => each.from - past(each))),
    Math.max(...fittings.map((each) => each.to + past(each))),
  ];
  const scale = Math.min((width - 12) / (end - start), 50 / diameter);
  const x = (mm: number) => width / 2 + (mm - (start + end) / 2) * scale;
  const radius = Math.max(2, (diameter * scale) / 2);
  const y =
    4 +
    Math.max(radius + 12, Math.min(TALLEST, Math.max(...fittings.map((each) => ((each.diameter ?? 0) * scale) / 2))));

  const places = [...new Set(fittings.flatMap(({ from, to }) => [from, to].map((mm) => Number(mm.toFixed(3)))))].sort(
    (p, q) => p - q,
  );
  const span = (from: number, to: number) => ({
    from: x(from),
    to: x(to),
    text: shortNumber(fromSI(toSI(to - from, "length"), "length", shaft.units.length), language),
  });
  const names = [...new Set(fittings.map((each) => each.words))];
  const title = `${words(part.caption)}; ${t("centres in", "jarak dalam")[language]} ${shaft.units.length}`;
  const body = [
    box({ fill: 0.06 }, [width / 2, y], ((end - start) * scale) / 2, radius),
    path({ ...THIN, dash: "dashed" }, [x(start) - 4, y], [x(end) + 4, y]),
    ...places.map((mm) => path(THIN, [x(mm), y], [x(mm), 2 * y])),
    ...fittings.flatMap((each) => drawn(each, x, y, radius, scale)),
  ];
  return {
    width,
    description: `${t("Shaft", "Poros")[language]} ${title}`,
    ...stacked(
      paragraph(title, width, { bold: true }),
      gap(3),
      callouts(
        fittings.map((each) => ({
          x: x((each.from + each.to) / 2),
          text: `${names.indexOf(each.words) + 1}`,
          bold: true,
        })),
        width,
        "above",
        true,
      ),
      { shapes: body, height: 2 * y },
      dimensions(
        places.slice(1).map((to, i) => span(places[i] ?? to, to)),
        width,
      ),
      dimensions(places.length > 2 ? [span(Math.min(...places), Math.max(...places))] : [], width),
      gap(4),
      legend(names, width),
      ...notesOf(part, fittings).map((note) => paragraph(words(note), width, { left: 18 })),
    ),
  };
}
