// Motors, reducers and couplings. What is dimensioned is to scale; a casing only shows the kind.
import { box, circle, path, THIN } from "../../documents/drawings/shapes";
import { t } from "../../language";
import type { Coupling } from "../../mechanics/coupling";
import { reducerShaft, reducerSize, type Reducer } from "../../mechanics/reducer";
import { MOTOR_FRAMES } from "../../tables/data/prime-movers";
import type { RowOf } from "../../tables/table";
import { MM } from "../../units/constants";
import { ACCENT, AXIS, eitherSide, HOLE, level, METAL, MIDDLE, rectangle, upright, type Sketch } from "./sketch";

/** An NMRV's input shaft comes from another, unconfirmed, row, so a row of ratings is drawn without that figure. */
export function reducerSketch(reducer: Reducer, rated = false): Sketch {
  const [center, solid] = [reducerSize(reducer) * MM, "outputShaft" in reducer];
  const output = reducerShaft(reducer, solid ? "output shaft" : "bore");
  const [a, x, worm] = [52, MIDDLE, 28];
  const [wheel, half, r] = [worm + a, (reducer.inputShaft * a) / center / 2, (output * a) / center / 2];
  return {
    title: t("The reducer, along its output shaft", "Reduser, dilihat searah poros keluaran"),
    height: wheel + 82,
    shapes: [
      box(ACCENT, [x + 58, worm], 18, half),
      rectangle(METAL, eitherSide(x, 50), [worm - 22, wheel + 50]),
      circle(THIN, [x, wheel], 40),
      circle(solid ? ACCENT : HOLE, [x, wheel], r),
      path(AXIS, [x - 54, worm], [x + 80, worm]),
      path(AXIS, [x - 54, wheel], [x + 54, wheel]),
    ],
    sizes: [
      upright("a", center, [worm, wheel], x - 50, x - 64),
      ...(rated ? [] : [upright("d₁", reducer.inputShaft, eitherSide(worm, half), x + 76, x + 84)]),
      level("d₂", output, eitherSide(x, r), wheel, wheel + 60),
    ],
  };
}

export function couplingSketch({ outer, bore1, bore2 }: Coupling): Sketch {
  const [y, R, reach] = [84, 56, 52];
  const across = (size: number) => eitherSide(y, (size * R) / outer);
  const half = (side: number, bore: number) => [
    rectangle(METAL, [MIDDLE + 18 * side, MIDDLE + reach * side], across(1.7 * bore)),
    box(METAL, [MIDDLE + 10 * side, y], 8, R),
    rectangle(HOLE, [MIDDLE + 2 * side, MIDDLE + reach * side], across(bore)),
  ];
  const [left, right] = eitherSide(MIDDLE, reach);
  return {
    title: t("Section through the coupling, with its largest bores", "Potongan kopling, dengan lubang terbesarnya"),
    height: y + R + 4,
    shapes: [
      ...half(-1, bore1),
      ...half(1, bore2),
      ...eitherSide(y, 45).map((pin) => box(ACCENT, [MIDDLE, pin], 24, 4)),
      path(AXIS, [left - 4, y], [right + 4, y]),
    ],
    sizes: [
      upright("d₁", bore1, across(bore1), left, left - 12),
      upright("d₂", bore2, across(bore2), right, right + 12),
      { ...upright("D", outer, eitherSide(y, R), MIDDLE + 18, MIDDLE + 34), labelAt: y - R + 12 },
    ],
  };
}

/** An IEC frame's number is the height of its shaft in mm. */
export function motorSketch({ frame, shaft }: RowOf<typeof MOTOR_FRAMES>): Sketch {
  const [height, y, left, right] = [parseInt(frame) * MM, 52, 88, 188];
  const r = (shaft * y) / height / 2;
  return {
    title: t("The motor, from the side", "Motor, tampak samping"),
    height: 2 * y + 6,
    shapes: [
      box(ACCENT, [right + 16, y], 16, r),
      ...[left + 23, right - 23].map((x) => rectangle(METAL, eitherSide(x, 9), [y, 2 * y])),
      rectangle(METAL, [left, right], eitherSide(y, 44)),
      ...[-30, -15, 15, 30].map((up) => path(THIN, [left + 20, y + up], [right - 12, y + up])),
      path(AXIS, [left - 4, y], [right + 36, y]),
    ],
    sizes: [
      upright("H", height, [y, 2 * y], left + 14, left - 12),
      upright("d", shaft, eitherSide(y, r), right + 32, right + 42),
    ],
  };
}

export function engineSketch(shaft: number): Sketch {
  const [y, left, right, r] = [76, 60, 156, shaft / MM / 3];
  return {
    title: t("The engine and its shaft", "Motor bakar dan porosnya"),
    height: y + 40,
    shapes: [
      box(ACCENT, [right + 21, y], 21, r),
      box(METAL, [left + 48, 28], 22, 22),
      ...[14, 24, 34].map((fin) => path({}, [left + 18, fin], [left + 78, fin])),
      rectangle(METAL, [left, right], eitherSide(y, 33)),
      path(AXIS, [left - 4, y], [right + 46, y]),
    ],
    sizes: [upright("d", shaft, eitherSide(y, r), right + 42, right + 52)],
  };
}
