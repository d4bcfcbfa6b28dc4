import { t } from "../../../language";
import type { ShaftDesign } from "../../elements/shaft/section";
import { ifGiven } from "../../model/formulas";
import { advice, check, from, result, type LoadRow, type Row } from "../../model/rows";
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

const MATERIAL: LoadRow = {
  label: t("Material, taken at midspan", "Bahan, dianggap di tengah bentang"),
  position: from("(support_a+support_b)/2"),
  vertical: from("weight_across"),
  // It lies in the trough, and does not turn with the shaft.
  weight: 0,
};

const SPREAD: LoadRow = {
  label: t("The shaft itself", "Poros itu sendiri"),
  isShaft: true,
  position: from("support_a"),
  vertical: from("shaft_weight"),
  end: from("support_b"),
  weight: 0,
};

type Layout = Pick<ShaftDesign, "supports" | "loads" | "weight">;

/** A screw's shaft spans its trough. A hand design keeps its third line free. */
export const screwShaft = (drive: readonly LoadRow[], byHand = false): Layout => ({
  supports: [0, from("support_a+1000*screw_length")],
  loads: [...drive, MATERIAL, ...(byHand ? [] : [SPREAD])],
  weight: byHand
    ? undefined
    : "7850*9.80665*PI()*(shaft_diameter^2-shaft_bore^2)*screw_length*COS(RADIANS(incline))/(4*10^6)",
});
