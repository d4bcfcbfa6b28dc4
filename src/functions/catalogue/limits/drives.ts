import { t } from "../../../language";
import { findReducer, reducerRows } from "../../../mechanics/reducer";
import { COUPLINGS } from "../../../tables/data/couplings";
import { finder } from "../../../tables/names";
import { about, least } from "../../../tables/search";
import { choice, named } from "../../arguments/words";
import { declare } from "../../declaration";
import { factor, FIGURE_WANTED } from "../common";

const findCoupling = finder(COUPLINGS, ({ coupling }) => [coupling]);

export const DRIVE_FIGURES = [
  declare({
    name: "COUPLING_PROPERTY",
    help: t(
      "Rated torque (N·m), speed limit (rpm), outside diameter or largest bore (mm) of an FCL coupling",
      "Torsi nominal (N·m), batas putaran (rpm), diameter luar atau lubang terbesar (mm) kopling FCL",
    ),
    args: [
      named("coupling", t('Such as "FCL 140"', 'Misalnya "FCL 140"'), findCoupling),
      choice("property", FIGURE_WANTED, {
        torque: "torsi",
        speed: "putaran",
        outer: "luar",
        bore1: "lubang1",
        bore2: "lubang2",
      }),
    ],
    result: (_, which) => (which === "torque" || which === "speed" ? which : "length"),
    equation: "value = table(coupling, property)",
    example: ["FCL 140", "torque"],
    compute: (row, which) => row[which === "speed" ? "maxSpeed" : which],
  }),
  declare({
    name: "REDUCER_NEAREST_RATIO",
    help: t("The nearest ratio in which a reducer is made", "Perbandingan terdekat yang tersedia untuk suatu reduser"),
    args: [
      named("reducer", t('Such as "NMRV 050" or "WPA 60"', 'Misalnya "NMRV 050" atau "WPA 60"'), findReducer),
      factor("ratio", "i", t("Ratio wanted", "Perbandingan yang diinginkan"), { min: 1, max: 10_000 }),
    ],
    result: "number",
    equation: "i_s = table(reducer, i)",
    example: ["NMRV 050", 33],
    compute(reducer, ratio) {
      const listed =
        "ratios" in reducer ? reducer.ratios.split(",").map(Number) : reducerRows(reducer).map((row) => row.ratio);
      return listed.find((each) => about(each, ratio)) ?? least(listed, (each) => Math.abs(each - ratio)) ?? NaN;
    },
  }),
];
