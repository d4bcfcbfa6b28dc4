import { t } from "../../../language";
import { MIDSPAN } from "../../elements/shaft/load-table";
import type { ShaftDesign } from "../../elements/shaft/section";
import { WHOLE } from "../../model/common-rows";
import { ifGiven } from "../../model/formulas";
import { advice, check, from, input, lookup, result, type LoadRow, type Row } from "../../model/rows";
import { ShopItem } from "../../model/section";
import { Driven } from "../load-type";
import { GIVE_INCLINE, MORE_CAPACITY } from "./section";

/** The drive may miss the screw's speed by a little, and the capacity goes with it. */
export const DRIVEN_CAPACITY: Row[] = [
  result(
    "driven_capacity",
    t("Capacity at that speed", "Kapasitas pada putaran itu"),
    "Q_2",
    "massFlow",
    ifGiven("capacity", "capacity*output_speed/screw_speed"),
  ),
  check(
    "driven_capacity",
    t("Capacity as driven", "Kapasitas sebenarnya"),
    "massFlow",
    `${ifGiven("net_capacity", "net_capacity*output_speed/screw_speed")} ≥ capacity_wanted`,
    MORE_CAPACITY,
    { ...GIVE_INCLINE, about: "output" },
  ),
];

/** A long solid bar sags under its own weight, and sizing can only make it thicker. */
export const SOLID_SCREW_SHAFT = advice(
  "screw_shaft_usual",
  t("Solid shaft in proportion to its screw", "Poros pejal sepadan dengan ulirnya"),
  "length",
  "shaft_diameter ≤ screw_shaft_usual*screw_diameter",
  t(
    "Use a tube (give the shaft a bore), or a shorter span between hanger bearings",
    "Pakai pipa (beri poros lubang), atau perpendek bentang dengan bantalan gantung",
  ),
  { when: "shaft_bore=0" },
);

const material = (spans: string): LoadRow => ({
  label: t("Material, taken at midspan", "Bahan, dianggap di tengah bentang"),
  position: from(MIDSPAN),
  vertical: from(`weight_across${spans}`),
  // It lies in the trough, and does not turn with the shaft.
  weight: 0,
});

/** A hand design's shaft spans its whole trough, and its third line stays free. */
export const screwShaftByHand = (drive: readonly LoadRow[]): Pick<ShaftDesign, "supports" | "loads"> => ({
  supports: [0, from("support_a+1000*screw_length")],
  loads: [...drive, material("")],
});

const SPREAD: LoadRow = {
  label: t("The shaft itself", "Poros itu sendiri"),
  isShaft: true,
  position: from("support_a"),
  vertical: from("shaft_weight+flight_weight"),
  end: from("support_b"),
  weight: 0,
  follows: { weight: "flight_weight" },
};

const ACROSS = "screw_span*COS(RADIANS(incline))*9.80665*PI()/(4*10^9)";

const SPANS: Row[] = [
  input("hangers", t("Hanger bearings", "Jumlah bantalan gantung"), "", "number", null, {
    ...WHOLE,
    allow: "zero",
    max: 100,
    formerly: 0,
    follows: "MAX(0, ROUNDUP(screw_length/hanger_spacing-0.000001, 0)-1)",
  }),
  result(
    "screw_span",
    t("Length of one span", "Panjang satu bentang"),
    "L_s",
    "length",
    "1000*screw_length/(hangers+1)",
  ),
  input("flight_thickness", t("Thickness of the flights", "Tebal daun ulir"), "t_f", "length", 3),
  lookup(
    "flight_weight",
    t("Weight of the flights in a span, across it", "Berat daun ulir satu bentang, tegak lurus poros"),
    "W_f",
    "force",
    `shaft_density*MAX(0, screw_diameter^2-shaft_diameter^2)*flight_thickness*SQRT(1/screw_pitch^2+(2/(PI()*(screw_diameter+shaft_diameter)))^2)*${ACROSS}`,
    { zero: true },
  ),
];

export const HANGER: ShopItem = {
  id: "hanger",
  since: 1.2,
  count: "hangers",
  name: t("Hanger bearing, with its coupling stub and bolts", "Bantalan gantung, dengan poros sambung dan bautnya"),
  sizes: t("bore {end_diameter}, one every {screw_span}", "lubang {end_diameter}, satu setiap {screw_span}"),
};

/** The joint at a hanger is a hinge, so the span next to the drive stands for them all. */
export const screwShaft: Driven["layout"] = (drive) => ({
  supports: [0, from("support_a+screw_span")],
  before: SPANS,
  loads: [...drive, material("/(hangers+1)"), SPREAD],
  weight: `shaft_density*(shaft_diameter^2-shaft_bore^2)*${ACROSS}`,
  stiffness: {
    sag: [2, t("6 mm in 3 m; CEMA, unconfirmed", "6 mm per 3 m; CEMA, belum dikonfirmasi")],
    allowed: (usual) => `MIN(${usual}, screw_sag_max)`,
  },
});
