// The checks where a reducer meets the motor or the working shaft.
import { t } from "../../../language";
import { IS_ENGINE, MOTOR_SHAFT } from "../../elements/motor/series";
import { END_DIAMETER, endFatigue } from "../../elements/shaft/stub-ends";
import { WHOLE } from "../../model/common-rows";
import { ifGiven, isGiven, outer } from "../../model/formulas";
import { check, holds, result, type Row } from "../../model/rows";
import { ShopItem } from "../../model/section";
import { GIVE_SHAFT } from "../shared-rows";

export const REDUCER_MOUNTS: ShopItem[] = [
  {
    id: "torque-arm",
    since: 1.2,
    count: "torque_arms",
    name: t("Torque arm for the reducer", "Lengan torsi untuk reduser"),
    sizes: t("for {jam_torque} in a jam", "untuk {jam_torque} saat macet"),
  },
  {
    id: "sleeve",
    since: 1.2,
    count: "sleeves",
    name: t(
      "Coupling to the reducer's solid output, with a second key",
      "Kopling ke poros keluaran pejal reduser, dengan pasak kedua",
    ),
    sizes: t("bores {key_shaft}, for {jam_torque} in a jam", "lubang {key_shaft}, untuk {jam_torque} saat macet"),
  },
];

/** The working shaft is turned down to go into the reducer. `hollow` is 1 for a hollow output, and else 0. */
export function intoReducer(bore: string, hollow: string): Row[] {
  return [
    result("torque_arms", t("Torque arms", "Jumlah lengan torsi"), "", "number", hollow, WHOLE),
    result(
      "sleeves",
      t("Couplings to a solid output", "Jumlah kopling ke keluaran pejal"),
      "",
      "number",
      `1-${hollow}`,
      WHOLE,
    ),
    check(
      "reducer_seat",
      t("Shaft fills the reducer's bore", "Poros mengisi lubang reduser"),
      "length",
      `${END_DIAMETER} ≥ ${bore}`,
      t("Use a thicker shaft, or a smaller reducer", "Perbesar poros, atau pakai reduser lebih kecil"),
      { supply: GIVE_SHAFT },
    ),
    result(
      "seat_stress",
      t("Shear stress where it is turned down to that bore", "Tegangan geser di bagian yang dibubut ke lubang itu"),
      "τ_e",
      "stress",
      ifGiven(bore, `16000*output_torque/(PI()*${bore}^3)`),
    ),
    check(
      "seat_stress",
      t("Shaft's end in the reducer", "Ujung poros di dalam reduser"),
      "stress",
      "seat_stress ≤ 0.5*end_yield/shaft_safety",
      t("Use a larger reducer or a stronger steel", "Pakai reduser lebih besar atau baja lebih kuat"),
      { supply: GIVE_SHAFT, about: "reducer seat" },
    ),
    result(
      "shoulder_fatigue",
      t("Safety factor in fatigue at that shoulder", "Faktor keamanan lelah pada bahu itu"),
      "n_e",
      "number",
      endFatigue("torque_arm_share*output_torque", "output_torque", "key_shaft", "well-rounded shoulder (r/d 0.1)"),
    ),
    check(
      "shoulder",
      t("Shoulder of the turned end", "Bahu pada ujung yang dibubut"),
      "number",
      "shoulder_fatigue ≥ fatigue_wanted",
      t("Use a larger reducer or a stronger steel", "Pakai reduser lebih besar atau baja lebih kuat"),
      {
        about: "reducer seat",
        supply: t(
          "Switch the shaft's further checks on, and give its endurance limit",
          "Aktifkan pemeriksaan lanjutan poros, dan isikan batas lelahnya",
        ),
      },
    ),
    check(
      "seat_jam",
      t("Shaft's end in a jam", "Ujung poros saat macet"),
      "stress",
      `${ifGiven(bore, "SQRT(3)*seat_stress*jam_torque/output_torque")} ≤ end_yield`,
      t(
        "Use a larger reducer or a stronger steel, or a smaller motor",
        "Pakai reduser lebih besar atau baja lebih kuat, atau motor lebih kecil",
      ),
      { supply: GIVE_SHAFT, about: "reducer seat" },
    ),
  ];
}

export const ENGINE_ON_REDUCER = holds(
  "engine_joint",
  t("Engine is joined to the reducer", "Motor bakar tersambung ke reduser"),
  `NOT(${IS_ENGINE})`,
  t(
    "An engine does not fit a motor's flange: put a belt or a coupling before the reducer",
    "Motor bakar tidak cocok dengan flens motor listrik: pasang sabuk atau kopling sebelum reduser",
  ),
  { when: IS_ENGINE, advice: true },
);

/** A row of the first stage, where that is a reducer. */
export const MOTOR_ON_REDUCER = check(
  "motor_joint",
  t("Motor fits the reducer's flange", "Motor cocok dengan flens reduser"),
  "length",
  `${outer(MOTOR_SHAFT)} ≤ flange_shaft_max*input_shaft`,
  t(
    "Choose a larger reducer, or put a belt or a coupling before it",
    "Pilih reduser lebih besar, atau pasang sabuk atau kopling sebelumnya",
  ),
  { when: `AND(NOT(${outer(IS_ENGINE)}), ${isGiven("input_shaft", outer(MOTOR_SHAFT))})` },
);
