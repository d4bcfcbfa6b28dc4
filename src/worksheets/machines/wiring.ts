// How a machine's stages are joined to the motor, to one another and to their shafts.
import { t } from "../../language";
import { outer, renameIn } from "../model/scope";
import { wheelLoad, type WheelLoad } from "../elements/shaft/load-table";
import { MOTOR_SHAFT } from "../elements/motor/section";
import { arrivingPower, speedCheck, wantedSpeed, type Feed, type Wheel } from "../stages/shared-rows";
import { from, result, type Row, type Section, type Source, type Station } from "../model/rows";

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

export const withPrefix = (prefix: string, formula: string): string =>
  outer(renameIn(formula, (name) => prefix + name));

/** A stage's pull on a shaft, running and in a jam. `arriving` is the power that a jam brings to the stage. */
export function pullOf({ pull, power = "drive_power" }: Wheel, prefix: string, arriving: string) {
  if (!pull) return undefined;
  const running = withPrefix(prefix, pull);
  return { running, inJam: `${running}*MAX(1, ${outer(arriving)}/${withPrefix(prefix, power)})` };
}

/** A stage's wheel as a load on a shaft. */
export function mounted(
  wheel: Wheel,
  stage: { readonly prefix: string; readonly jam: string },
  { angle, ...place }: Pick<WheelLoad, "position" | "weight" | "outgoing"> & { readonly angle: number },
) {
  const pull = pullOf(wheel, stage.prefix, stage.jam);
  return wheelLoad({
    ...place,
    pull: pull && { ...pull, angle },
    width: wheel.width && withPrefix(stage.prefix, wheel.width),
    suggestedWeight: withPrefix(stage.prefix, wheel.weight),
  });
}

/** `wanted` is absent where the load has `n_wanted` among its own rows. */
export const output = (lastStage: string, wanted: Source | undefined, asDriven: readonly Row[] = []): Section => ({
  kind: "other",
  title: t("Output of the drive", "Keluaran transmisi"),
  rows: [
    ...(wanted === undefined ? [] : [wantedSpeed(wanted)]),
    result(
      "output_speed",
      t("Speed of the working shaft", "Putaran poros kerja"),
      "n",
      "speed",
      `${lastStage}n_driven`,
    ),
    result(
      "output_torque",
      t("Design torque at the working shaft", "Torsi rencana pada poros kerja"),
      "T",
      "torque",
      `${lastStage}torque_out`,
    ),
    speedCheck("output_speed"),
    ...asDriven,
  ],
});

export const FROM_STAGE = { power: from("design_power"), speed: from("n_driven"), jam: "jam_power" };

export const MOTOR_STATION: Station = {
  label: t("Motor", "Motor"),
  speed: "n_motor",
  power: "drive_power",
  torque: "torque_in",
};
export const WORKING_SHAFT = t("Working shaft", "Poros kerja");

export const MACHINE_NOT_COVERED = t(
  "room between one shaft's wheels and the next shaft, guards, wiring and motor protection, an engine's clutch, the frame, seals and lubrication",
  "ruang antara roda suatu poros dan poros sebelahnya, pelindung, kabel dan pengaman motor, kopling gesek motor bakar, rangka, sil dan pelumasan",
);
