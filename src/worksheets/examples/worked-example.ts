import { t } from "../../language";
import { MOTOR_SHAFT } from "../elements/motor/section";
import { assemble, type Piece } from "../machines/machine";
import type { Template } from "../machines/template";
import { MACHINE_NOT_COVERED, mounted } from "../machines/wiring";
import { from, type Preset, type Row, type Source } from "../model/rows";
import { scoped } from "../model/scope";
import type { Stage } from "../stages";
import { arrivingPower, type Feed } from "../stages/shared-rows";

/** The stage's driven wheel, where the hand design put it. */
export const drivenWheel = (stage: Stage, position: Preset, angle: number, weight: Preset) =>
  mounted(stage, "jam_factor*motor_power", { position, angle, weight });

export const workedExample = (
  template: Pick<Template, "name" | "title" | "summary" | "si"> & { readonly sections: readonly Piece[] },
): Template => ({
  ...template,
  kind: "machine",
  remark: t(
    "A worked example with faults to find: it opens as it was first designed by hand, without the shaft's own weight, so some checks fail.",
    "Contoh hitungan dengan kesalahan untuk dicari: nilainya seperti rancangan tangan semula, tanpa berat poros, jadi ada pemeriksaan yang gagal.",
  ),
  notCovered: MACHINE_NOT_COVERED,
  ...assemble(scoped(template.sections)),
});

/** A stage that the motor drives, and that drives the working shaft with no loss deducted. */
export const onlyStage = (speed: Source, power: readonly Row[] = arrivingPower("design_power")): Feed => ({
  power,
  speed,
  machine: {
    rated: "motor_power",
    jam: "jam_factor*motor_power",
    shafts: [MOTOR_SHAFT, "shaft_diameter"],
    losses: false,
  },
});

export const FROM_STAGE = { power: from("design_power"), speed: from("n_driven"), jam: "jam_power" };
