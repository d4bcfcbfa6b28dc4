import { t } from "../../language";
import { continuousPower, engineFigure, engineSize, findEngine } from "../../mechanics/engine";
import { findMotor, motorTorques } from "../../mechanics/motor";
import { optional, renamed } from "../arguments/argument";
import { choice, named } from "../arguments/words";
import { declare } from "../declaration";
import { count, FIGURE_WANTED, power, speed } from "./common";

const MOTOR_KINDS = {
  frame: "text",
  shaft: "length",
  speed: "speed",
  torque: "torque",
  "starting torque": "torque",
  "breakdown torque": "torque",
} as const;
const ENGINE_KINDS = {
  power: "power",
  "continuous power": "power",
  speed: "speed",
  torque: "torque",
  "torque speed": "speed",
  shaft: "length",
} as const;

export const PRIME_MOVERS = [
  declare({
    name: "MOTOR_PROPERTY",
    help: t(
      "Frame, shaft (mm), full-load speed (rpm) or a torque (N·m) of a three-phase 50 Hz motor",
      "Rangka, poros (mm), putaran beban penuh (rpm) atau torsi (N·m) motor listrik tiga fasa 50 Hz",
    ),
    args: [
      renamed(power, "power", "P", t("Rated power; see MOTOR_SIZE", "Daya nominal; lihat MOTOR_SIZE")),
      choice("property", FIGURE_WANTED, {
        frame: "rangka",
        shaft: "poros,diameter poros",
        speed: "putaran",
        torque: "torsi",
        "starting torque": "torsi awal,torsi mula",
        "breakdown torque": "torsi maksimum",
      }),
      count("poles", "poles", t("Poles: 2, 4 or 6", "Jumlah kutub: 2, 4 atau 6"), {
        min: 2,
        max: 6,
        default: 4,
        said: /-?(kutub|poles?|p)\s*$/i,
      }),
    ],
    result: (_, which) => MOTOR_KINDS[which],
    equation: "value = table(P, property, poles)",
    example: [1.5, "shaft"],
    compute(rating, which, poles) {
      const motor = findMotor(rating, poles);
      const { rated, starting, breakdown } = motorTorques(motor);
      const { frame, shaft } = motor;
      return {
        frame,
        shaft,
        speed: motor.speed,
        torque: rated,
        "starting torque": starting,
        "breakdown torque": breakdown,
      }[which];
    },
  }),
  declare({
    name: "ENGINE_PROPERTY",
    help: t(
      "A power (kW), speed (rpm), peak torque (N·m), shaft (mm) or the fuel of a petrol or diesel engine",
      "Daya (kW), putaran (rpm), torsi puncak (N·m), poros (mm) atau bahan bakar motor bensin atau diesel",
    ),
    args: [
      named("engine", t('Such as "GX160" or "R175"', 'Misalnya "GX160" atau "R175"'), findEngine),
      choice("property", FIGURE_WANTED, {
        power: "daya,daya maksimum,maximum power",
        "continuous power": "daya kontinu",
        speed: "putaran",
        torque: "torsi",
        "torque speed": "putaran torsi",
        shaft: "poros,diameter poros",
        fuel: "bahan bakar",
      }),
    ],
    result: (_, which) => (which === "fuel" ? "text" : ENGINE_KINDS[which]),
    equation: "value = table(engine, property)",
    detail: (engine, which) =>
      which === "continuous power" && engine.continuous === null
        ? { equation: "P = P_max/1.1", given: { P_max: [engine.power, "power"] } }
        : {},
    example: ["GX160", "continuous power"],
    compute: (engine, which) =>
      which === "fuel"
        ? engine.fuel.en
        : which === "continuous power"
          ? continuousPower(engine)
          : engineFigure(engine, which === "torque speed" ? "torqueSpeed" : which),
  }),
  declare({
    name: "ENGINE_SIZE",
    help: t(
      "The smallest petrol or diesel engine that gives a power continuously",
      "Motor bensin atau diesel terkecil yang memberi suatu daya terus-menerus",
    ),
    args: [
      power,
      choice("fuel", t("Fuel", "Bahan bakar"), { petrol: "bensin,gasoline", diesel: "solar" }, "petrol"),
      optional(
        renamed(
          speed,
          "speed",
          "n",
          t("Working speed; if blank, the engine's rated speed", "Putaran kerja; jika kosong, putaran nominal motor"),
        ),
      ),
    ],
    result: "text",
    equation: "engine = table(P, fuel, n)",
    example: [3],
    compute: (...duty) => engineSize(...duty).engine,
  }),
];
