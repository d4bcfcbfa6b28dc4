// The picture with numbered parts, as a figure in a chapter.
import { tryBody } from "../../body";
import type { Point } from "../../body/outline";
import { t } from "../../language";
import { Refusal } from "../../refusal";
import { partText } from "../../worksheets/results/as-text";
import type { Worksheet } from "../../worksheets/results/worksheet";
import { paragraph } from "../drawings/labels";
import { circle, gap, label, path, stacked, THIN, type Drawing, type Frame } from "../drawings/shapes";
import { project } from "./projection";
import { balloonsFor, leaderOf, PICTURE, shownOf } from "./views";

const [TALLEST, BALLOON, COLUMN] = [340, 8, 40];

/** Nothing where the machine has no body. */
export function machineFigure(worksheet: Worksheet, { language, width }: Frame): Drawing | undefined {
  const body = tryBody(worksheet);
  if (body instanceof Refusal) return undefined;
  const things = shownOf(body.parts, true);
  const seen = project(things, PICTURE, 700);
  const scale = Math.min((width - 2 * COLUMN) / seen.width, TALLEST / seen.height);
  const [left, height] = [
    (width - scale * seen.width) / 2,
    Math.max(scale * seen.height, (BALLOON + 1) * things.length) + 2 * BALLOON,
  ];
  const on = ([x, y]: Point): Point => [left + scale * x, (height + scale * seen.height) / 2 - scale * y];
  const anchors = seen.anchors().flatMap((point, i) => (point ? { label: things[i]?.label ?? "", to: on(point) } : []));
  const balloons = balloonsFor(
    anchors,
    { x: [left - COLUMN / 2, width - left + COLUMN / 2], y: [BALLOON + 1, height - BALLOON - 1] },
    2 * BALLOON + 2,
  );
  const shapes = [
    ...seen.lines.map(({ points, clear }) => path(clear ? THIN : { width: 0.7 }, ...points.map(on))),
    ...balloons.flatMap((each) => [
      circle({ color: "blue" }, each.at, BALLOON),
      label(each.label, [each.at[0], each.at[1] + 4]),
      path({ color: "blue", width: 0.7 }, ...leaderOf(each, BALLOON)),
    ]),
  ];
  const names = body.parts.map(({ number, name }) => `${number}. ${partText(name, language)}`);
  return {
    width,
    description: t("The machine with its parts numbered", "Mesin dengan nomor komponennya")[language],
    ...stacked({ shapes, height }, gap(6), paragraph(names.join("; "), width)),
  };
}
