import { t } from "../../language";
import { withLimits } from "../model/limits";
import { scoped } from "../model/scope";
import type { Stage } from "../stages/shared-rows";
import type { Preset, Template } from "../model/rows";
import { MACHINE_NOT_COVERED, MOTOR_STATION, mounted, WORKING_SHAFT } from "../machines/wiring";

/** The stage's driven wheel, where the hand design put it. */
export const drivenWheel = ({ wheels }: Stage, position: Preset, angle: number, weight: Preset) =>
  mounted(wheels[1], { prefix: "", jam: "jam_factor*motor_power" }, { position, angle, weight });

export const workedExample = (template: Omit<Template, "kind" | "remark" | "notCovered">): Template => ({
  ...template,
  kind: "machine",
  remark: t(
    "A worked example with faults to find: it opens as it was first designed by hand, without the shaft's own weight, so some checks fail.",
    "Contoh hitungan dengan kesalahan untuk dicari: nilainya seperti rancangan tangan semula, tanpa berat poros, jadi ada pemeriksaan yang gagal.",
  ),
  notCovered: MACHINE_NOT_COVERED,
  sections: withLimits(scoped(template.sections)),
  stations: [MOTOR_STATION, { label: WORKING_SHAFT, speed: "n_driven", power: "drive_power", torque: "torque_out" }],
});
