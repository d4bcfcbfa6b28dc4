import { same, t } from "../../../language";
import { REDUCERS, WP_REDUCERS } from "../../../tables/data/reducers";
import { once } from "../../../units/remembered";
import { CHOSEN, WHOLE } from "../../model/common-rows";
import { both, ifGiven, isGiven, orNone } from "../../model/formulas";
import {
  check,
  given,
  holds,
  input,
  isLinked,
  lookup,
  onlyWhen,
  pick,
  result,
  type Row,
  type Source,
} from "../../model/rows";
import {
  aimOf,
  carriedPower,
  drivenSpeed,
  GIVE_SHAFT,
  handOn,
  intake,
  stageEfficiency,
  torqueOf,
  type Feed,
} from "../shared-rows";
import { defineStage } from "../stage-type";
import { REDUCER_STORY } from "./story";

export interface ReducerDesign {
  readonly reducer: string;
  readonly ratio: number;
}

const names = once(() => [...new Set([...REDUCERS.rows, ...WP_REDUCERS.rows].map((row) => row.reducer))].map(same));

export const REDUCER_NOT_COVERED = t(
  "a reducer's heat in long running, and the load of its torque arm on the bearings",
  "panas reduser pada kerja lama, dan beban lengan torsinya pada bantalan",
);

const NAMED = 'reducer<>""';
const property = (which: string) => `REDUCER_PROPERTY(reducer, "${which}")`;
/** An error for a name that no table has, so that a misspelt one gets no estimates. */
const KNOWN = `${property("input shaft")}>0`;
/** Above its highest input speed a reducer fails that check, and has no ratings. */
const rating = (which: string) => orNone(`REDUCER_PROPERTY(reducer, "${which}", reducer_ratio, n_motor)`);
const IS_KNOWN = `IF(${NAMED}, ${KNOWN}, TRUE)`;
/** The estimate lies just under the smallest listed reducer's figure at every ratio. */
const EFFICIENCY = 'IFERROR(REDUCER_PROPERTY(reducer, "efficiency", reducer_ratio), 1/(1.12+0.0125*reducer_ratio))';
const IS_HOLLOW = `ISNUMBER(${property("bore")})`;
const LARGER = t("Choose a larger reducer", "Pilih reduser lebih besar");
const FROM_PLATE = t(
  "Give that rating. Look on the plate of the housing, or in the seller's table under its size and ratio",
  "Isikan kapasitas itu. Lihat pelat nama pada rumahnya, atau tabel penjual menurut ukuran dan perbandingannya",
);

function overhung(side: "input" | "output", pull: Source | undefined, listed: string): Row[] {
  if (pull === undefined) return [];
  const [en, id] = side === "input" ? ["input", "masukan"] : ["output", "keluaran"];
  // No table lists the input shaft's, so in a train that check waits for the user's figure.
  const when = side === "input" && isLinked(pull) ? isGiven("input_overhung") : `${side}_pull>0`;
  return [
    given(
      `${side}_pull`,
      t(`Pull on its ${en} shaft`, `Tarikan pada poros ${id}`),
      side === "input" ? "F_1" : "F_2",
      "force",
      pull,
      { allow: "zero" },
    ),
    lookup(
      `${side}_overhung`,
      t(`Overhung load allowed on the ${en} shaft`, `Beban radial izin pada poros ${id}`),
      side === "input" ? "F_a1" : "F_a2",
      "force",
      listed,
    ),
    check(
      `${side}_overhung`,
      t(`Overhung load, ${en} shaft`, `Beban radial, poros ${id}`),
      "force",
      `${side}_pull ≤ ${side}_overhung`,
      t(
        "Choose a larger reducer, or put a larger wheel on that shaft",
        "Pilih reduser lebih besar, atau perbesar roda pada poros itu",
      ),
      { when, supply: FROM_PLATE, about: side === "output" ? "output pull" : undefined },
    ),
  ];
}

const LARGER_INPUT = t(
  "Choose a larger reducer, or give the rating of its input shaft",
  "Pilih reduser lebih besar, atau isikan kapasitas poros masukannya",
);

/** The wheel's middle is taken to stand 1.25 diameters from the input's bearing. */
const UNRATED_INPUT = onlyWhen(`NOT(${isGiven("input_overhung")})`, [
  check(
    "input_size",
    t("Input shaft is large enough for a wheel", "Poros masukan cukup besar untuk roda"),
    "length",
    "input_shaft ≥ belted_input_min",
    LARGER_INPUT,
    { supply: GIVE_SHAFT },
  ),
  check(
    "input_bending",
    t("Input shaft under the wheel's pull", "Poros masukan terhadap tarikan roda"),
    "stress",
    `${ifGiven("input_shaft", "40*input_pull/(PI()*input_shaft^2)")} ≤ input_stress_max`,
    LARGER_INPUT,
    { supply: GIVE_SHAFT },
  ),
]);

function rows(feed: Feed, { reducer: chosen, ratio }: ReducerDesign): Row[] {
  const { pulls = [] } = feed;
  const delivered = `stage_efficiency*${carriedPower(feed)}`;
  const selected = (column: number) =>
    `INDEX(REDUCER_SELECT(${torqueOf(delivered, aimOf(feed))}, n_motor, ${aimOf(feed)}), 2, ${column})`;
  return [
    pick(
      "reducer",
      t("Reducer chosen; empty for your own ratings", "Reduser yang dipilih; kosongkan untuk data sendiri"),
      names(),
      chosen,
      {
        ...CHOSEN,
        open: true,
        optional: true,
        suggestion: selected(1),
      },
    ),
    input("reducer_ratio", t("Its ratio", "Perbandingannya"), "i_r", "number", ratio, {
      ...CHOSEN,
      min: 1,
      max: 1000,
      suggestion: selected(2),
    }),
    holds(
      "reducer_ratio",
      t("It is made in that ratio", "Dibuat dengan perbandingan itu"),
      "REDUCER_NEAREST_RATIO(reducer, reducer_ratio)=reducer_ratio",
      t(
        "Choose a listed ratio, such as the one suggested",
        "Pilih perbandingan yang terdaftar, misalnya yang disarankan",
      ),
      { when: NAMED },
    ),
    ...drivenSpeed(feed, "reducer_ratio"),
    lookup("reducer_speed_limit", t("Highest input speed", "Putaran masukan tertinggi"), "n_max", "speed", [
      [both(NAMED, KNOWN), `IF(${IS_HOLLOW}, 2800, 1800)`],
    ]),
    check(
      "reducer_speed",
      t("Input speed", "Putaran masukan"),
      "speed",
      "n_motor ≤ reducer_speed_limit",
      t(
        "Lower the speed that reaches it, with a belt before it",
        "Turunkan putaran yang masuk, dengan sabuk sebelumnya",
      ),
      { supply: FROM_PLATE },
    ),
    stageEfficiency([
      // Makers' tables show the loss growing so as the oil film thins.
      [`AND(${IS_KNOWN}, n_motor<worm_slow)`, `1/(1+(1/${EFFICIENCY}-1)*(1400/MAX(n_motor, 140))^0.4)`],
      [IS_KNOWN, EFFICIENCY],
    ]),
    result(
      "reducer_torque",
      t("Torque that it must carry", "Torsi yang harus dipikulnya"),
      "T",
      "torque",
      torqueOf(delivered, "n_driven"),
    ),
    input("plate_power", t("Input power on its plate", "Daya masukan pada pelat namanya"), "P_r", "power", null, {
      optional: true,
      note: t(
        "For a WPA, which no table rates. Or give its torque below",
        "Untuk WPA, yang tidak ada tabelnya. Atau isikan torsinya di bawah",
      ),
    }),
    lookup("reducer_rating", t("Rated output torque", "Torsi keluaran nominal"), "T_r", "torque", [
      // A plate's power holds at a four-pole motor's speed. Run slower, the reducer carries no less torque.
      ['plate_power<>""', torqueOf("stage_efficiency*plate_power*reducer_ratio", "MAX(n_motor, 1450)")],
      ["", rating("torque")],
    ]),
    check(
      "reducer_torque",
      t("Reducer's output torque", "Torsi keluaran reduser"),
      "torque",
      "reducer_torque ≤ reducer_rating",
      feed.machine
        ? t("Choose a larger reducer, or a smaller motor", "Pilih reduser lebih besar, atau motor lebih kecil")
        : LARGER,
      { supply: FROM_PLATE },
    ),
    ...overhung("input", pulls[0], '"–"'),
    ...overhung("output", pulls[1], rating("overhung")),
    lookup("input_shaft", t("Its input shaft", "Poros masukannya"), "d_1", "length", [
      [NAMED, property("input shaft")],
    ]),
    lookup("output_shaft", t("Its output shaft or bore", "Poros atau lubang keluarannya"), "d_2", "length", [
      [NAMED, `IFERROR(${property("bore")}, ${property("output shaft")})`],
    ]),
    ...(isLinked(pulls[0]) ? UNRATED_INPUT : []),
    ...(feed.machine
      ? [
          result(
            "hollow_outputs",
            t("Hollow outputs", "Jumlah keluaran berlubang"),
            "",
            "number",
            `IF(${IS_HOLLOW}, 1, 0)`,
            WHOLE,
          ),
        ]
      : []),
  ];
}

export const REDUCER = defineStage({
  kind: "reducer",
  words: t("reducer", "reduser"),
  easyRatios: [7.5, 60],
  caption: t("Worm reducer {reducer} 1:{reducer_ratio}", "Reduser cacing {reducer} 1:{reducer_ratio}"),
  rows: { reducer: "reducer", listedRatio: "reducer_ratio", inputShaft: "input_shaft", outputShaft: "output_shaft" },
  example: { reducer: "NMRV075", ratio: 20 },
  section: (feed, design: ReducerDesign) => ({
    story: REDUCER_STORY,
    title: t("Worm reducer", "Reduser roda gigi cacing"),
    parts: [[t("Reducer", "Reduser"), "{reducer} 1:{reducer_ratio}"]],
    shop: [
      {
        id: "reducer",
        count: 1,
        name: t("Worm gearbox {reducer}, 1:{reducer_ratio}", "Gearbox cacing {reducer}, 1:{reducer_ratio}"),
        sizes: t(
          "input {input_shaft} (solid, NRV form, unless on a motor's flange), output {output_shaft}",
          "masukan {input_shaft} (poros pejal, bentuk NRV, kecuali pada flens motor), keluaran {output_shaft}",
        ),
      },
      ...(feed.pulls?.[1] && feed.machine
        ? [
            {
              id: "plug-in-shaft",
              since: 1.2,
              count: "hollow_outputs",
              name: t(
                "Plug-in output shaft for {reducer}, with its keys",
                "Poros keluaran tancap untuk {reducer}, dengan pasaknya",
              ),
              sizes: same("Ø {output_shaft}"),
            },
          ]
        : []),
    ],
    rows: [...intake(feed), ...rows(feed, design), ...handOn(feed)],
  }),
});
