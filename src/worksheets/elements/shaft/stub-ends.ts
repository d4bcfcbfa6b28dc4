// A screw's pipe, or a tube that enters a reducer, runs on solid stubs that are bolted into its ends.
import { t } from "../../../language";
import { CHOSEN, material, listedYield, WHOLE } from "../../model/common-rows";
import { isGiven, stated, type Formula } from "../../model/formulas";
import { check, input, lookup, onlyWhen, result, type Row } from "../../model/rows";
import type { ShopItem } from "../../model/section";
import { LEFT_SUPPORT, LOAD_LINES, loadCell, RIGHT_SUPPORT } from "./load-table";

export const STUBBED = "shaft_bore>0";
/** The row that has the diameter on which the bearings and the wheel sit. */
export const END_DIAMETER = "end_diameter";

/** The safety factor in fatigue at a shaft's end, of the stub's steel or the shaft's own. */
export function endFatigue(moment: string, torque: string, diameter: string, notch: string): Formula {
  const factor = (steel: string) =>
    `SHAFT_FATIGUE_FACTOR(${moment}, ${torque}, ${diameter}, ${steel}, ${stated("end_yield", "MPa")}, SHAFT_NOTCH_FACTOR("${notch}", "bending"), SHAFT_NOTCH_FACTOR("${notch}", "torsion"), criterion)`;
  return [
    [
      STUBBED,
      factor(`SHAFT_ENDURANCE_LIMIT(stub_material, ${diameter}, "machined", shaft_reliability), stub_material`),
    ],
    [isGiven("fatigue_factor"), factor(`endurance, ${stated("shaft_tensile", "MPa")}`)],
  ];
}

const overhungMoment = Array.from({ length: LOAD_LINES }, (_, n) => {
  const [at, down, across] = (["position", "vertical", "horizontal"] as const).map(
    (column) => `N(${loadCell(n, column)})`,
  );
  return `SQRT(${down}^2+${across}^2)*MAX(0, ${LEFT_SUPPORT}-${at}, ${at}-${RIGHT_SUPPORT})`;
}).join("+");

const THICKER_STUB = t(
  "Use thicker stubs, and a larger pipe if they then do not fit",
  "Perbesar poros ujung, dan pipanya jika lalu tidak muat",
);
const JOINT = t("Use thicker bolts and stubs, or a larger pipe", "Perbesar baut dan poros ujung, atau pipanya");

export const STUB_ENDS: Row[] = [
  ...onlyWhen(STUBBED, [
    material("stub_material", "S45C", t("Material of the stub ends", "Bahan poros ujung")),
    input("stub_diameter", t("Diameter of the stub ends", "Diameter poros ujung"), "d_u", "length", null, {
      ...CHOSEN,
      min: 6.01,
      follows: "MAX(10, 5*INT(shaft_bore/5))",
    }),
  ]),
  result(END_DIAMETER, t("Diameter at the bearings", "Diameter pada bantalan"), "d_b", "length", [
    [STUBBED, "stub_diameter"],
    ["", "shaft_diameter"],
  ]),
  result("end_yield", t("Yield strength at the bearings", "Kekuatan luluh pada bantalan"), "S_yb", "stress", [
    [STUBBED, listedYield("stub_material")],
    ["", "shaft_yield"],
  ]),
  result("stubs", t("Stub ends", "Jumlah poros ujung"), "", "number", `IF(${STUBBED}, 2, 0)`, WHOLE),
  ...onlyWhen(STUBBED, [
    check(
      "stub_fit",
      t("Stub fits in the tube", "Poros ujung muat di dalam pipa"),
      "length",
      "stub_diameter ≤ shaft_bore",
      t("Use a larger tube, or thinner stubs", "Perbesar pipa, atau perkecil poros ujung"),
    ),
    result(
      "stub_moment",
      t("Bending moment in a stub", "Momen lentur pada poros ujung"),
      "M_u",
      "torque",
      `(MAX(reaction_a, reaction_b)*stub_reach+${overhungMoment})/1000`,
      {
        note: t("From the reaction and the overhung loads together", "Dari reaksi dan beban yang menjulur sekaligus"),
      },
    ),
    result(
      "stub_fatigue",
      t("Stub's safety factor in fatigue", "Faktor keamanan lelah poros ujung"),
      "n_u",
      "number",
      endFatigue("stub_moment", "shaft_torque", "stub_diameter", "end-milled keyseat"),
    ),
    check(
      "stub_fatigue",
      t("Stub in fatigue", "Poros ujung terhadap lelah"),
      "number",
      "stub_fatigue ≥ fatigue_wanted",
      THICKER_STUB,
    ),
    lookup(
      "stub_bolt",
      t("Diameter of its two cross bolts", "Diameter kedua baut lintangnya"),
      "d_c",
      "length",
      "MAX(6, IF(stub_diameter<48, MIN(12, 2*INT(stub_diameter/6)), 4*INT(stub_diameter/12)))",
    ),
    check(
      "stub_jam",
      t("Stub at its bolt holes, in a jam", "Poros ujung pada lubang baut, saat macet"),
      "stress",
      "1000*jam_torque*SQRT(3+(stub_moment/shaft_torque)^2)/MAX(1, PI()*stub_diameter^3/16-stub_bolt*stub_diameter^2/6) ≤ end_yield",
      THICKER_STUB,
    ),
    check(
      "stub_bolts",
      t("Stub's bolts in shear, in a jam", "Baut poros ujung terhadap geser, saat macet"),
      "stress",
      "2000*jam_torque/(stub_diameter*PI()*stub_bolt^2) ≤ stub_bolt_shear",
      JOINT,
    ),
    check(
      "stub_wall",
      t("Tube's wall at the bolts, in a jam", "Dinding pipa pada baut, saat macet"),
      "stress",
      "2000*jam_torque/(stub_bolt*(shaft_diameter^2-shaft_bore^2)) ≤ shaft_yield",
      JOINT,
    ),
  ]),
];

export const STUB_PARTS: ShopItem[] = [
  {
    id: "stub",
    since: 1.2,
    count: "stubs",
    name: t("Stub end {stub_material}, with its bush and bolts", "Poros ujung {stub_material}, dengan bus dan bautnya"),
    sizes: t(
      "Ø {stub_diameter}, bushed to Ø {shaft_bore}; two class 8.8 cross bolts of {stub_bolt}",
      "Ø {stub_diameter}, diberi bus sampai Ø {shaft_bore}; dua baut lintang kelas 8.8 berdiameter {stub_bolt}",
    ),
  },
];
