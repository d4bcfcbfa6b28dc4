// A shaft as a turner needs it: its steps with their limits, and its keyways.
import type { BodyPart } from "../../body";
import { figureIn } from "../../body/blank-text";
import type { Step, Turning } from "../../body/model";
import { hull, type Point } from "../../body/outline";
import { middleOf, widthOf } from "../../body/solids";
import { t } from "../../language";
import { lowerLimit, readClass, upperLimit } from "../../mechanics/fits";
import { MM } from "../../units/constants";
import { centred, closed, frameOf, line, ring, scaleFor, table, type Mark } from "./paper";
import { listRow, type Page, type Setting } from "./title-block";
import { distinct, fromCorner, spreadOut, TIER } from "./views";

export const GENERAL = t(
  "Sizes without limits: ISO 2768-m. Remove all sharp edges.",
  "Ukuran tanpa toleransi: ISO 2768-m. Hilangkan semua sisi tajam.",
);
const ENDS = t(
  "Chamfer the ends 1 × 45°. Round each shoulder to R 1 at a bearing, and elsewhere to a tenth of the smaller diameter.",
  "Pinggul ujung 1 × 45°. Bulatkan bahu R 1 pada bantalan, dan di tempat lain sepersepuluh diameter yang lebih kecil.",
);

export function limitsOf({ language }: Setting, size: number, fit: string): string {
  const limits = [lowerLimit, upperLimit].map((limit) =>
    (limit(size * MM, readClass(fit)) / MM).toFixed(3).replace(".", language === "id" ? "," : "."),
  );
  return `${figureIn(language, size, 2)} ${fit} (${limits.join(" – ")})`;
}

function stepText(setting: Setting, { diameter, bore, fit, shape }: Step): string {
  const { say, language } = setting;
  const size = fit ? limitsOf(setting, diameter, fit) : figureIn(language, diameter, 2);
  if (shape)
    return say(
      shape === "hexagon"
        ? t(`Hexagon, ${size} across its flats`, `Segi enam, ${size} antar sisi`)
        : t(`Circlip groove, Ø ${size}`, `Alur cincin pengunci, Ø ${size}`),
    );
  return `Ø ${size}${bore ? say(t(`, bore ${figureIn("en", bore)}`, `, lubang ${figureIn("id", bore)}`)) : ""}`;
}

export function shaftPage(
  setting: Setting,
  part: BodyPart,
  { steps, keyways, bearings, crossHoles }: Turning,
  count: number,
): Page {
  const { say, language } = setting;
  const [length, widest] = [steps.at(-1)?.to ?? 0, Math.max(...steps.map(({ diameter }) => diameter))];
  const sizes = distinct([
    ...steps.map(({ to }) => to),
    ...keyways.map(({ from }) => from),
    ...crossHoles.map(({ at }) => at),
  ]);
  const isSeat = ({ from, to }: Step) => bearings.some((at) => from < at && at < to);
  const features = [
    ...steps.map((step) => ({
      at: step.from + 0.25 * (step.to - step.from),
      rise: step.diameter / 2,
      text: stepText(setting, step),
      finish: step.bore ? "" : isSeat(step) ? "N6 (Ra 0.8)" : "N8 (Ra 3.2)",
    })),
    ...keyways.map(({ from, length: long, width, depth }) => ({
      at: from + long / 2,
      rise: width / 2,
      finish: "N8 (Ra 3.2)",
      text: say(
        t(
          `Keyway, ${limitsOf(setting, width, "N9")} wide, ${long} long, ${figureIn(language, depth)} deep`,
          `Alur pasak, lebar ${limitsOf(setting, width, "N9")}, panjang ${long}, dalam ${figureIn(language, depth)}`,
        ),
      ),
    })),
    ...crossHoles.map(({ at, diameter }) => ({
      at,
      rise: diameter / 2,
      finish: "",
      text: say(
        t(
          `Hole Ø ${diameter}, through; drill pipe and stub together`,
          `Lubang Ø ${diameter}, tembus; bor pipa dan poros ujung bersama`,
        ),
      ),
    })),
  ].sort((a, b) => a.at - b.at);
  const kinds = [...new Map(features.map((each) => [each.text + each.finish, each])).values()];
  const letterOf = ({ text, finish }: (typeof kinds)[number]) =>
    String.fromCharCode(65 + kinds.findIndex((each) => each.text === text && each.finish === finish));
  const places = bearings.map((at) => figureIn(language, at)).join("; ");
  return {
    size: sizes.length + kinds.length > 9 || length > 450 ? "A3" : "A4",
    title: `${part.number} ${say(t("Shaft", "Poros"))}`,
    list: [listRow(setting, { ...part, count })],
    notes: [
      GENERAL,
      ENDS,
      ...(places
        ? [t(`Bearing centres, from the left end: ${places}.`, `Pusat bantalan, dari ujung kiri: ${places}.`)]
        : []),
    ],
    draw({ x, y }) {
      const legend = table(
        [x[1] - 176, y[1]],
        [8, 138, 30],
        [
          ["", say(t("Size", "Ukuran")), say(t("Roughness", "Kekasaran"))],
          ...kinds.map((each) => [
            letterOf(each),
            each.text,
            language === "id" ? each.finish.replace(".", ",") : each.finish,
          ]),
        ],
      );
      const below = 10 + TIER * sizes.length;
      const scale = scaleFor([length, widest], [widthOf(x) - 18, legend.end - y[0] - below - 20]);
      const [left, axis] = [middleOf(x) + 5 - (scale * length) / 2, (legend.end - 20 + y[0] + below) / 2];
      const at = (along: number, rise = 0): Point => [left + scale * along, axis + scale * rise];
      const [level, spots] = [
        axis + (scale * widest) / 2 + 12,
        spreadOut(
          features.map((each) => at(each.at)[0]),
          7,
          x,
        ),
      ];
      const marks: Mark[] = [
        ...steps.flatMap(({ from, to, diameter, bore }) => [
          frameOf("outline", [at(from)[0], at(to)[0]], [at(0, -diameter / 2)[1], at(0, diameter / 2)[1]]),
          ...(bore ? [-1, 1].map((side) => line("thin", at(from, (side * bore) / 2), at(to, (side * bore) / 2))) : []),
        ]),
        line("centre", [left - 4, axis], [at(length)[0] + 4, axis]),
        ...keyways.map(({ from, length: long, width }) =>
          closed(
            "outline",
            hull(
              at(from + width / 2),
              (scale * width) / 2,
              at(from + Math.max(long - width / 2, width / 2 + 0.1)),
              (scale * width) / 2,
            ),
          ),
        ),
        ...crossHoles.map((hole) => ring("outline", scale * hole.diameter, at(hole.at))),
        ...features.flatMap((each, i) => [
          line("thin", at(each.at, each.rise), [at(each.at)[0], level - 8], [spots[i] ?? 0, level - 2.5]),
          centred(letterOf(each), [spots[i] ?? 0, level], 3.5),
        ]),
        ...sizes.map((size) => line("dimensions", at(size), at(size, -widest / 2 - 1 / scale))),
        ...fromCorner(setting, at(0, -widest / 2), 0, sizes, scale),
      ];
      return { scale, marks: [...legend.marks, ...marks] };
    },
  };
}
