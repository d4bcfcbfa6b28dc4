import { t } from "../../language";
import { driveLoad, type ShaftDesign } from "../sections/shaft";
import { from, type Preset } from "../template";

/** A screw's shaft spans its trough, with the material's weight at midspan. */
export function screwShaft(
  pull: string,
  drivePosition: number,
  wheelWeight: Preset,
): Pick<ShaftDesign, "supports" | "before" | "loads"> {
  const drive = driveLoad(pull, drivePosition, 90, wheelWeight);
  return {
    supports: [0, from("support_a+1000*screw_length")],
    before: drive.rows,
    loads: [
      drive.load,
      {
        label: t("Material, taken at midspan", "Bahan, dianggap di tengah bentang"),
        position: from("(support_a+support_b)/2"),
        vertical: from("weight_across"),
      },
    ],
  };
}
