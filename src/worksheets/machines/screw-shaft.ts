import { t } from "../../language";
import { driveLoad, type ShaftDesign } from "../sections/shaft";
import { check, from, result, type LoadRow, type Preset, type Row } from "../template";

/** The drive may miss the screw's speed by a little, and the capacity goes with it. */
export const DRIVEN_CAPACITY: Row[] = [
  result(
    "driven_capacity",
    t("Capacity at that speed", "Kapasitas pada putaran itu"),
    "Q_2",
    "massFlow",
    "capacity*n_driven/screw_speed",
  ),
  check(
    "driven_capacity",
    t("Capacity as driven", "Kapasitas sebenarnya"),
    "massFlow",
    "driven_capacity",
    "≥",
    "capacity_wanted",
  ),
];

const OWN_WEIGHT = result(
  "shaft_weight",
  t("Weight of the steel shaft, across it", "Berat poros baja, tegak lurus sumbunya"),
  "W_s",
  "force",
  "7850*9.80665*PI()*(shaft_diameter^2-shaft_bore^2)*screw_length*COS(RADIANS(incline))/(4*10^6)",
);

const SPREAD: LoadRow = {
  label: t("The shaft itself", "Poros itu sendiri"),
  position: from("support_a"),
  vertical: from("shaft_weight"),
  end: from("support_b"),
};

/** A screw's shaft spans its trough, with the material's weight at midspan. */
export function screwShaft(
  pull: string,
  drivePosition: number,
  wheelWeight: Preset,
  ownWeight: boolean,
): Pick<ShaftDesign, "supports" | "before" | "loads"> {
  const drive = driveLoad(pull, drivePosition, 90, wheelWeight);
  const material = {
    label: t("Material, taken at midspan", "Bahan, dianggap di tengah bentang"),
    position: from("(support_a+support_b)/2"),
    vertical: from("weight_across"),
  };
  return {
    supports: [0, from("support_a+1000*screw_length")],
    before: [...drive.rows, ...(ownWeight ? [OWN_WEIGHT] : [])],
    loads: [drive.load, material, ...(ownWeight ? [SPREAD] : [])],
  };
}
