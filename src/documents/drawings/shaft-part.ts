// A shaft with what sits on it, dimensioned between the centres that the sheet gives.
import { t, type Language, type Text } from "../../language";
import { fromSI, toSI } from "../../units/units";
import { labelledRows, spell } from "../../worksheets/model/rows";
import { shortNumber } from "../../worksheets/results/as-text";
import type { LoadTable, Shaft, Worksheet } from "../../worksheets/results/worksheet";
import { callouts, dimensions, legend, paragraph } from "./labels";
import { box, gap, path, stacked, THIN, type Drawing, type Look, type Point, type Shape } from "./shapes";
import { isStage, readerOf, STAGE_ROWS, type Frame, type Stage } from "./stages";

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

const KEY = t(
  "key {key_width} × {key_height} × {key_length}, keyway {key_depth} deep",
  "pasak {key_width} × {key_height} × {key_length}, alur sedalam {key_depth}",
);
const TALLEST = 46;

function neighbours({ sections }: Worksheet, { prefix }: Shaft): { before?: Stage; after?: Stage } {
  const at = sections.findIndex((section) => section.kind === "shaft" && section.prefix === prefix);
  return {
    before: sections.slice(0, Math.max(0, at)).filter(isStage).at(-1),
    after: sections.slice(at + 1).find(isStage),
  };
}

function fittingsOf(worksheet: Worksheet, shaft: Shaft, language: Language): Fitting[] {
  const { prefix } = shaft;
  const { size, words } = readerOf(worksheet, language);
  const { before, after } = neighbours(worksheet, shaft);
  const rows = worksheet.template ? labelledRows(worksheet.template) : [];
  const keyway = size(prefix, "key_length") || undefined;

  /** A load is a wheel where the wheel's weight goes into it. */
  function wheelOf(line: string): Pick<Fitting, "words" | "width" | "diameter" | "keyway"> | undefined {
    const row = rows.find(({ name }) => name === `${line}_vertical`);
    const formula = row?.role === "result" ? spell(row.formula) : "";
    if (formula.includes("flywheel_mass"))
      return {
        words: words(
          "",
          t(
            "Flywheel Ø {flywheel_diameter} × {flywheel_thickness}",
            "Roda gila Ø {flywheel_diameter} × {flywheel_thickness}",
          ),
        ),
        width: size("flywheel_thickness"),
        diameter: size("flywheel_diameter"),
      };
    const outgoing = formula.includes("out_wheel_weight");
    const stage = outgoing ? after : formula.includes("wheel_weight") ? before : undefined;
    const { outer, width, wheel } = stage
      ? STAGE_ROWS[stage.kind]
      : { outer: undefined, width: undefined, wheel: undefined };
    if (!stage || !outer || !wheel) return undefined;
    const diameter = outer[outgoing ? 0 : 1];
    const named = words(stage.prefix, `${wheel[language]} Ø {${diameter}}`);
    return {
      words: keyway ? `${named}; ${words(prefix, KEY)}` : named,
      width: width ? size(stage.prefix, width) || 0 : (keyway ?? 0),
      diameter: size(stage.prefix, diameter),
      keyway,
    };
  }

  const table = worksheet.sections
    .flatMap((section) => (section.prefix === prefix ? section.steps : []))
    .find((step): step is LoadTable => step.role === "loads");
  const inMm = (value: number) => fromSI(toSI(value, "length", shaft.units.length), "length");
  const loads = (table?.rows ?? []).flatMap(
    ({ name, label, values: [position, vertical, horizontal, end] }): Fitting[] => {
      const row = rows.find((each) => each.name === `${name}_vertical`);
      if (typeof position !== "number" || (row?.role === "result" && spell(row.formula) === `${prefix}shaft_weight`))
        return [];
      const place = { from: inMm(position), to: inMm(typeof end === "number" ? end : position) };
      const wheel = wheelOf(name);
      if (wheel && wheel.diameter) return [{ kind: "wheel", ...place, ...wheel }];
      return vertical || horizontal
        ? [{ kind: "load", ...place, width: 0, words: label[language] || t("Load", "Beban")[language] }]
        : [];
    },
  );
  const bearing = worksheet.sections.some((section) => section.kind === "bearing" && section.prefix === prefix)
    ? t("Bearing {bearing}", "Bantalan {bearing}")
    : t("Support", "Tumpuan");
  const supports = [shaft.a, shaft.b].map((at): Fitting => ({
    kind: "bearing",
    from: fromSI(at, "length"),
    to: fromSI(at, "length"),
    words: words(prefix, bearing),
    width: size(prefix, "bearing_width") || 0,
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

function notesOf(worksheet: Worksheet, shaft: Shaft, fittings: readonly Fitting[], language: Language): string[] {
  const { size, words } = readerOf(worksheet, language);
  const { before } = neighbours(worksheet, shaft);
  const when = (holds: unknown, prefix: string, pattern: Text) => (holds ? [words(prefix, pattern)] : []);
  return [
    ...when(
      before?.kind === "reducer",
      before?.prefix ?? "",
      t(
        "One end, not drawn, goes into the reducer: Ø {output_shaft}.",
        "Satu ujung, tidak digambar, masuk ke reduser: Ø {output_shaft}.",
      ),
    ),
    ...when(
      size(shaft.prefix, "key_length") && !fittings.some(({ keyway }) => keyway),
      shaft.prefix,
      t(`Not placed: ${KEY.en}.`, `Belum ditempatkan: ${KEY.id}.`),
    ),
  ];
}

/** Nothing where the shaft's diameter is in error. */
export function shaftPartDrawing(worksheet: Worksheet, shaft: Shaft, { language, width }: Frame): Drawing | undefined {
  const { size, words } = readerOf(worksheet, language);
  const diameter = size(shaft.prefix, "shaft_diameter");
  if (!diameter) return undefined;
  const fittings = fittingsOf(worksheet, shaft, language);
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
  const title = words(
    shaft.prefix,
    t(
      `Ø {shaft_diameter}[, bore {shaft_bore}], {shaft_material}; centres in ${shaft.units.length}`,
      `Ø {shaft_diameter}[, lubang {shaft_bore}], {shaft_material}; jarak dalam ${shaft.units.length}`,
    ),
  );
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
      ...notesOf(worksheet, shaft, fittings, language).map((note) => paragraph(note, width, { left: 18 })),
    ),
  };
}
