// A drive that misses the pump's speed by a little misses its flow by much more.
import { t } from "../../../language";
import { check, input, result, type Row } from "../../model/rows";

const SHARE = "(output_speed/n_wanted)";
const SHUT_OFF = "shutoff_ratio*head";
/** Below this many rpm a pump displaces, and its flow goes with its speed. */
const SLOWEST_CENTRIFUGAL = 500;

export const PUMP_AS_DRIVEN: Row[] = [
  input(
    "shutoff_ratio",
    t("Pump's head at no flow, over its working head", "Head pompa tanpa aliran, dibagi head kerjanya"),
    "k_0",
    "number",
    1.2,
    { min: 1.01, max: 5, note: t("From the pump's own curve", "Dari kurva pompanya") },
  ),
  result(
    "static_head",
    t("Head that does not change with the flow", "Head yang tidak berubah dengan debit"),
    "H_s",
    "run",
    "head-head_loss-flow_speed^2/(2*9.80665)",
    { digits: "signed" },
  ),
  result(
    "driven_flow",
    t("Flow at that speed, by the affinity laws", "Debit pada putaran itu, menurut hukum afinitas"),
    "Q_2",
    "volumeFlow",
    [
      [`n_wanted<${SLOWEST_CENTRIFUGAL}`, `flow*${SHARE}`],
      ["", `flow*SQRT(MAX(0, ${SHUT_OFF}*${SHARE}^2-static_head)/(${SHUT_OFF}-static_head))`],
    ],
  ),
  check(
    "driven_flow",
    t("Flow as driven", "Debit sebenarnya"),
    "volumeFlow",
    "driven_flow ≥ flow_share_min*flow",
    t("Lower the ratio, so that the pump runs faster", "Turunkan perbandingan, agar pompa berputar lebih cepat"),
    { about: "output" },
  ),
  check(
    "driven_power",
    t("Motor at that flow", "Motor pada debit itu"),
    "power",
    "pump_power*driven_flow/flow*(static_head+(head-static_head)*(driven_flow/flow)^2)/head ≤ motor_output*efficiency",
    t("Raise the ratio, or choose a larger motor", "Naikkan perbandingan, atau pilih motor lebih besar"),
    { about: "output" },
  ),
];
