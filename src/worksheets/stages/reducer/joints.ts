// The checks where a reducer meets the motor or the working shaft.
import { t } from "../../../language";
import { IS_ENGINE, MOTOR_SHAFT } from "../../elements/motor/section";
import { ifGiven, isGiven, outer } from "../../model/formulas";
import { check, holds, result, type Row } from "../../model/rows";
import { GIVE_SHAFT } from "../shared-rows";

/** The working shaft is turned down to go into the reducer, whose own key counts as rated with it. */
export function intoReducer(bore: string): Row[] {
  return [
    check(
      "reducer_seat",
      t("Shaft fills the reducer's bore", "Poros mengisi lubang reduser"),
      "length",
      `shaft_diameter ≥ ${bore}`,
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
      "seat_stress ≤ 0.5*shaft_yield/shaft_safety",
      t("Use a larger reducer or a stronger steel", "Pakai reduser lebih besar atau baja lebih kuat"),
      { supply: GIVE_SHAFT, about: "reducer seat" },
    ),
    check(
      "seat_jam",
      t("Shaft's end in a jam", "Ujung poros saat macet"),
      "stress",
      `${ifGiven(bore, "SQRT(3)*seat_stress*jam_torque/output_torque")} ≤ shaft_yield`,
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
