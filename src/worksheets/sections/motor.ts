import { same, t } from "../../language";
import { check, given, input, pick, result, type Preset, type Row, type Section, type Source } from "../template";
import { DESIGN_POWER, serviceFactor, type Service } from "./common";

export interface MotorDesign {
  /** A force at a radius, or the name of a power that an earlier section worked out. */
  readonly load: { readonly force: Source; readonly radius: Source; readonly speed: Source } | string;
  readonly runUp?: { readonly inertia: Source; readonly time: number };
  readonly service: Service;
  readonly efficiency?: number;
  readonly series?: "IEC" | "NEMA";
  readonly motor: Preset;
}

const WORKING_POWER = t("Working power", "Daya kerja");

const loadRows = (load: MotorDesign["load"]): Row[] =>
  typeof load === "string"
    ? [result("working_power", WORKING_POWER, "P", "power", load)]
    : [
        given("load_force", t("Working force", "Gaya kerja"), "F", "force", load.force),
        given("load_radius", t("Radius at which it acts", "Jari-jari tempat gaya bekerja"), "r", "length", load.radius),
        given("load_speed", t("Speed of that shaft", "Putaran poros itu"), "n", "speed", load.speed),
        result(
          "load_torque",
          t("Load torque", "Torsi beban"),
          "T",
          "torque",
          "TORQUE_FROM_FORCE(load_force, load_radius)",
        ),
        result("working_power", WORKING_POWER, "P", "power", "POWER_FROM_TORQUE(load_torque, load_speed)"),
      ];

const runUpRows = ({ inertia, time }: NonNullable<MotorDesign["runUp"]>): Row[] => [
  given("inertia", t("Moment of inertia at that shaft", "Momen inersia pada poros itu"), "I", "inertia", inertia, {
    digits: "fine",
    allow: "zero",
  }),
  input("run_up_time", t("Run-up time", "Waktu percepatan"), "t", "time", time),
  result("run_up_torque", t("Run-up torque", "Torsi percepatan"), "T_i", "torque", [
    ["inertia=0", "0"],
    ["", "INERTIA_TORQUE(inertia, load_speed, run_up_time)"],
  ]),
  result("run_up_power", t("Run-up power", "Daya percepatan"), "P_i", "power", "2*PI()*load_speed*run_up_torque/60000"),
];

export const motor = ({
  load,
  runUp,
  service,
  efficiency = 1,
  series = "IEC",
  motor: chosen,
}: MotorDesign): Section => ({
  title: t("Power and motor", "Daya dan motor"),
  parts: [[t("Motor", "Motor"), "{motor_power}"]],
  rows: [
    ...loadRows(load),
    ...(runUp ? runUpRows(runUp) : []),
    ...serviceFactor(service),
    input("efficiency", t("Efficiency of the transmission", "Efisiensi transmisi"), "η", "fraction", efficiency),
    result(
      "design_power",
      DESIGN_POWER,
      "P_d",
      "power",
      `service_factor*${runUp ? "(working_power+run_up_power)" : "working_power"}/efficiency`,
    ),
    pick("motor_series", t("Series of motor ratings", "Seri daya motor"), [same("IEC"), same("NEMA")], series),
    input("motor_power", t("Motor chosen", "Motor yang dipilih"), "P_m", "power", chosen, {
      suggestion: "MOTOR_SIZE(design_power, motor_series)",
    }),
    check("motor", t("Motor power", "Daya motor"), "power", "motor_power", "≥", "design_power"),
  ],
});
