// Makes a working unit a load like any other, whose motor, shaft, key and bearings are sized by the sheet's own sections.
import { t } from "../../../language";
import type { UnitKind } from "../../../tables/data/working-materials";
import { LEFT_SUPPORT, MIDSPAN } from "../../elements/shaft/load-table";
import { BY_THE_HOUR, FINE } from "../../model/common-rows";
import { renameIn } from "../../model/formulas";
import { inBoth } from "../../model/patterns";
import { refer, referAll, references } from "../../model/reference";
import { check, from, holds, result, type LoadRow, type Row } from "../../model/rows";
import type { Section } from "../../model/section";
import { defineLoad, type Driven, type LoadType } from "../load-type";
import { ownTest, testInputs } from "../readings";
import { EITHER_WAY, SUDDEN_STOP } from "../rotor";
import { shareOf, strokes, TOTAL_INERTIA } from "../strokes";
import { publishedRows } from "./published";
import { OMEGA, WANTED } from "./rows";
import { amountOf, MORE_CAPACITY, unitSection } from "./section";
import type { Unit } from "./unit";

const GUARDING = t(
  "Every opening that admits an arm must keep it 850 mm from the tools, or have a fixed grating. Stop the drive before opening a cover or clearing a jam.",
  "Setiap bukaan yang dapat dimasuki lengan harus berjarak 850 mm dari alat kerja, atau diberi kisi tetap. Matikan penggerak sebelum membuka tutup atau mengatasi macet.",
);

const testsOf = (unit: Unit) => ({ sample: unit.cuts?.sample, amount: amountOf(unit) });

function rotorLine({ mounting: { overhang, spread, upright, sideFactor = 1, accident } }: Unit): LoadRow {
  const position = overhang ? `${LEFT_SUPPORT}-${overhang}` : spread ? `${MIDSPAN}-rotor_length/2` : MIDSPAN;
  return {
    label: t("Rotor and working force", "Rotor dan gaya kerja"),
    isRotor: !spread,
    follows: { position, weight: "rotor_weight", end: spread ? `${MIDSPAN}+rotor_length/2` : undefined },
    vertical: from(upright ? "unbalance" : "rotor_weight+unbalance"),
    horizontal: from("-1*side_force"),
    inJam: {
      horizontal: `-1*MAX(${sideFactor}*MAX(peak_force, 1000*jam_torque/load_radius)${accident ? `, ${accident}` : ""})`,
    },
  };
}

function onShaft({ mounting: { overhang, thrust }, cuts, speed }: Unit): Row[] {
  return [
    check(
      "least_shaft",
      t("Shaft against knocks that no method gives", "Poros terhadap benturan yang tidak terhitung"),
      "length",
      `shaft_diameter ≥ ${speed > 500 && !overhang ? "struck_shaft_min" : "rotor_shaft_min"}`,
      t("Use a thicker shaft", "Perbesar poros"),
      { about: "torque alone" },
    ),
    ...(overhang
      ? []
      : [
          check(
            "rotor_between",
            t("Rotor lies between the bearings", "Rotor berada di antara bantalan"),
            "length",
            "rotor_length+MAX(0, bearing_width) ≤ ABS(support_b-support_a)",
            t(
              "Empty the position of support b, which then follows the rotor",
              "Kosongkan posisi tumpuan b agar mengikuti rotor",
            ),
          ),
        ]),
    holds(
      "rotor_fit",
      t("Rotor is larger than its shaft", "Rotor lebih besar dari porosnya"),
      `rotor_diameter>${overhang ? "shaft_diameter/2" : "1.5*shaft_diameter"}`,
      t("Use a larger rotor, or a thinner shaft", "Perbesar rotor, atau perkecil porosnya"),
    ),
    ...(cuts?.stroke
      ? [
          check(
            "evenness",
            t("Inertia of all that turns", "Inersia semua bagian yang berputar"),
            "inertia",
            "inertia ≥ inertia_needed",
            t("Add a flywheel, or use a heavier rotor", "Tambahkan roda gila, atau perberat rotor"),
            FINE,
          ),
        ]
      : []),
    ...(thrust?.peak
      ? [result("peak_thrust", t("Peak thrust", "Gaya aksial puncak"), "F_ap", "force", thrust.peak)]
      : []),
  ];
}

/** Each ratio takes every load on its part to grow, weights too, so the true margin is no less. */
const MARGINS = [
  "(solid_diameter/sularso_diameter)^3",
  "fatigue_factor/fatigue_wanted",
  "shaft_yield/jam_stress",
  "flank_allowed/flank_pressure",
  "(bearing_life/life_wanted)^0.3",
];

const trustSection = (unit: Unit, shafts: readonly string[]): Section => ({
  kind: "estimate",
  parts: [[t("Nearest published machine", "Mesin terbitan terdekat"), "{published_1}"]],
  title: t("How far the estimate can be trusted", "Seberapa jauh perkiraan ini dapat dipercaya"),
  story: {
    title: t("Comparison with Published Machines", "Perbandingan dengan Mesin Terbitan"),
    topics: [
      {
        title: t("Nearest Machines", "Mesin Terdekat"),
        given: t(
          "The nearest published machine has this size, motor and source: {published_1}. The next has these: {published_2}.",
          "Ukuran, motor dan sumber mesin terbitan yang terdekat adalah {published_1}. Untuk mesin berikutnya adalah {published_2}.",
        ),
      },
    ],
  },
  rows: [
    result(
      "load_margin",
      t("Times the load that the parts carry, at least", "Kelipatan beban yang sanggup dipikul, paling sedikit"),
      "k_L",
      "number",
      `ROUNDDOWN(MIN(motor_output/power_needed, ${shafts.flatMap((prefix) => MARGINS.map((ratio) => `IFERROR(${renameIn(ratio, (name) => prefix + name)}, 99)`)).join(", ")}), 2)`,
      {
        note: t(
          "The least of the motor's, the shafts', the keys' and the bearings'",
          "Yang terkecil dari motor, poros, pasak dan bantalan",
        ),
      },
    ),
    ...(unit.amount.batch ? publishedRows(unit.kind, "batch_mass", "kg") : publishedRows(unit.kind, WANTED, "kg/h")),
  ],
});

function driven(unit: Unit): Driven {
  const { cuts, capacity, restart, mounting } = unit;
  const { span, overhang, upright, thrust, twin, stiffness } = mounting;
  const disc = cuts?.stroke ? strokes("TRUE", { between: !!overhang, fluctuation: 0.1 }) : undefined;
  // A rotor that is its own flywheel passes on only the share of a stroke that the other turning parts give.
  const peak = disc ? `(mean_torque+${shareOf("MAX(0, inertia-rotor_inertia)")})` : "peak_torque";
  return {
    sections: [unitSection(unit), ...(disc ? [disc.section] : [])],
    closing: (shafts) => [trustSection(unit, shafts), ownTest(testsOf(unit))],
    motor: {
      load: "rotor_power",
      runUp: { inertia: from(disc ? TOTAL_INERTIA : "rotor_inertia+wheel_inertia") },
      restart: restart === true ? `peak_torque*${OMEGA}/1000` : restart,
      motor: 2.2,
    },
    duty: unit.duty,
    speed: refer("load_speed"),
    countsWheelInertia: true,
    flywheel: disc?.diameter,
    asDriven: [
      ...(capacity
        ? [
            check(
              "driven_capacity",
              t("Capacity as driven", "Kapasitas sebenarnya"),
              "massFlow",
              `${capacity("output_speed")} ≥ capacity_wanted`,
              MORE_CAPACITY,
              { ...BY_THE_HOUR, about: "output" },
            ),
          ]
        : []),
      ...(unit.asDriven ?? []),
    ],
    onShaft: [...onShaft(unit), ...(disc?.onShaft ?? []), ...(unit.onShaft ?? [])],
    wheel: { overhang: 70, position: 470, angle: 0 },
    layout: (drive) => ({
      supports: [0, null],
      spanFollows: `support_a+${span}`,
      before: disc?.before,
      loads: [rotorLine(unit), ...drive, ...(disc ? [disc.line] : twin ? [twin] : [])],
      peak: cuts && `running_share*${peak}`,
      jamPeak: peak,
      upright: upright ? "TRUE" : undefined,
      copies: twin && 2,
      stiffness,
    }),
    diameter: 35,
    keyLength: 28,
    bearing: {
      ...EITHER_WAY,
      designation: "6207",
      axial: thrust ? from(thrust.running) : undefined,
      peakThrust: thrust?.peak && "peak_thrust",
    },
  };
}

export const unitLoad = <Kind extends UnitKind>(unit: Unit<Kind>): LoadType<Kind> =>
  defineLoad({
    kind: unit.kind,
    words: unit.words,
    searchWords: unit.searchWords,
    cautions: [...unit.cautions, GUARDING],
    notCovered: inBoth((language) =>
      [
        unit.notCovered,
        t("the casing, and the rotor's fixing to its shaft", "rumah mesin, dan pengikatan rotor pada porosnya"),
        SUDDEN_STOP,
      ]
        .map((words) => words[language])
        .join("; "),
    ),
    estimate: references({ estimated: "estimated", low: "power_low", high: "power_high", margin: "load_margin" })(),
    speed: unit.speed,
    needsSlip: unit.speed > 300,
    speedRange: [0.8 * unit.speed, 1.3 * unit.speed],
    usualTrain: unit.usualTrain,
    inputs: {
      main: [...new Set(["material", amountOf(unit).name, ...(unit.asks ?? []).map(({ name }) => name)])].map((name) =>
        refer(name),
      ),
      more: [...referAll("rotor_diameter rotor_length load_speed"), ...unit.figures.map(({ name }) => refer(name))],
      test: testInputs(testsOf(unit)),
      varying: [],
    },
    at: () => driven(unit),
  });
