import { t, type Text } from "../../language";
import { MOTOR_SHAFT, SHAFT_IS_GUESSED } from "../elements/motor/series";
import { assemble, type Piece } from "../machines/machine";
import type { Template } from "../machines/template";
import { MACHINE_NOT_COVERED, mounted } from "../machines/wiring";
import { inBoth } from "../model/patterns";
import { from, type Preset, type Row, type Source } from "../model/rows";
import { scoped } from "../model/scope";
import type { Stage } from "../stages";
import { arrivingPower, type Feed } from "../stages/shared-rows";

/** The stage's driven wheel, where the hand design put it. */
export const drivenWheel = (stage: Stage, position: Preset, angle: number, weight: Preset) =>
  mounted(stage, "jam_factor*motor_power", { position, angle, weight });

const AS_BY_HAND = t(
  "A worked example with faults to find: it opens as it was first designed by hand, without the shaft's own weight, so some checks fail.",
  "Contoh hitungan dengan kesalahan untuk dicari: nilainya seperti rancangan tangan semula, tanpa berat poros, jadi ada pemeriksaan yang gagal.",
);

export const workedExample = (
  template: Pick<Template, "name" | "title" | "summary" | "si"> & { readonly sections: readonly Piece[] },
  /** Which failures are true, and which come only from the hand calculation. */
  findings: Text,
): Template => ({
  ...template,
  kind: "machine",
  remark: inBoth((language) => `${AS_BY_HAND[language]} ${findings[language]}`),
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
    guessedShaft: SHAFT_IS_GUESSED,
    losses: false,
  },
});

export const FROM_STAGE = { power: from("design_power"), speed: from("n_driven"), jam: "jam_power" };
