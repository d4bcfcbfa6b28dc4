import { t } from "../../language";
import * as mechanics from "../../mechanics/power";
import { renamed } from "../arguments/argument";
import { quantity } from "../arguments/quantity";
import { choice } from "../arguments/words";
import { declare } from "../declaration";
import { count, efficiency, factor, force, length, mass, power, share, speed, torque, wheelDiameter } from "./common";

const radius = length("radius", "r", t("Radius at which the force acts", "Jari-jari tempat gaya bekerja"), {
  bareMin: 1,
});
const velocity = quantity("velocity", "v", "velocity", t("Linear speed", "Kecepatan linear"));
const tangential = force("force", "F", t("Force along the motion", "Gaya searah gerak"));
const WATTS = { power: "W", length: "m" };

export const POWER = [
  declare({
    name: "TORQUE_FROM_POWER",
    help: t("Torque of a shaft from its power and speed", "Torsi poros dari daya dan putarannya"),
    args: [power, speed],
    result: "torque",
    equation: "T = 60*P/(2*π*n)",
    units: WATTS,
    example: [0.149, 2900, "kgf.mm"],
    compute: mechanics.torqueFromPower,
  }),
  declare({
    name: "TORQUE_FROM_FORCE",
    help: t("Torque of a force at a radius", "Torsi dari gaya pada suatu jari-jari"),
    args: [tangential, radius],
    result: "torque",
    equation: "T = F*r",
    units: WATTS,
    example: ["3,3 kgf", 12.7],
    compute: mechanics.torqueFromForce,
  }),
  declare({
    name: "POWER_FROM_TORQUE",
    help: t("Power of a shaft from its torque and speed", "Daya poros dari torsi dan putarannya"),
    args: [torque, speed],
    result: "power",
    equation: "P = 2*π*n*T/60",
    units: WATTS,
    example: [46.35, 323],
    compute: mechanics.powerFromTorque,
  }),
  declare({
    name: "POWER_FROM_FORCE",
    help: t("Power of a force moving at a speed", "Daya dari gaya yang bergerak dengan suatu kecepatan"),
    args: [tangential, velocity],
    result: "power",
    equation: "P = F*v",
    units: WATTS,
    example: ["30 kgf", 5],
    compute: mechanics.powerFromForce,
  }),
  declare({
    name: "FORCE_FROM_TORQUE",
    help: t(
      "Effective pull of a belt or chain, from torque and radius",
      "Gaya tarik efektif sabuk atau rantai, dari torsi dan jari-jari",
    ),
    args: [torque, radius],
    result: "force",
    equation: "F = T/r",
    units: WATTS,
    example: [10, 50],
    compute: mechanics.forceFromTorque,
  }),
  declare({
    name: "FORCE_FROM_POWER",
    help: t(
      "Effective pull of a belt or chain, from power and speed",
      "Gaya tarik efektif sabuk atau rantai, dari daya dan kecepatan",
    ),
    args: [power, velocity],
    result: "force",
    equation: "F = P/v",
    units: WATTS,
    example: ["2 HP", 7.5],
    compute: mechanics.forceFromPower,
  }),
  declare({
    name: "POWER_ELECTRIC",
    help: t("Electric power that a motor draws", "Daya listrik yang diserap motor"),
    args: [
      quantity(
        "volts",
        "V",
        "voltage",
        t("Voltage; between lines for three phases", "Tegangan listrik; antarfasa untuk tiga fasa"),
      ),
      quantity("amperes", "I", "current", t("Current", "Arus")),
      share("power_factor", "pf", t("Power factor, cos φ", "Faktor daya, cos φ"), { default: 1 }),
      count("phases", "m", t("Phases, 1 or 3", "Jumlah fasa, 1 atau 3"), { max: 3, default: 1 }),
    ],
    result: "power",
    equation: "P = sqrt(m)*V*I*pf",
    units: WATTS,
    origin: t("Elementary circuit theory", "Teori rangkaian dasar"),
    example: [380, 3.5, 0.8, 3],
    compute: mechanics.electricPower,
  }),
  declare({
    name: "POWER_DESIGN",
    help: t(
      "Design power: the power with its service factor and losses",
      "Daya rencana: daya dengan faktor koreksi dan rugi-ruginya",
    ),
    args: [power, factor("service_factor", "f_c", t("Service factor", "Faktor koreksi"), { max: 20 }), efficiency],
    result: "power",
    equation: "P_d = f_c*P/η",
    example: [1.2, 1.3, "96%"],
    compute: mechanics.designPower,
  }),
  declare({
    name: "MOTOR_SIZE",
    help: t("The next standard motor rating", "Daya motor standar terdekat ke atas"),
    args: [power, choice("series", t("Series of ratings", "Seri daya motor"), { IEC: "kW", NEMA: "hp" }, "IEC")],
    result: "power",
    equation: "P_m = table(P, series)",
    origin: t("Usual commercial ratings", "Daya motor yang lazim dijual"),
    example: [1.3],
    compute: mechanics.motorSize,
  }),
  declare({
    name: "RIM_SPEED",
    help: t("Speed of the rim of a turning wheel or drum", "Kecepatan keliling roda atau tabung yang berputar"),
    args: [wheelDiameter, speed],
    result: "velocity",
    equation: "v = π*d*n/60000",
    example: [266, 360],
    compute: mechanics.rimSpeed,
  }),
  declare({
    name: "THROUGHPUT",
    help: t("Capacity of a machine from a timed batch", "Kapasitas mesin dari massa dan waktu proses"),
    args: [mass, quantity("time", "t", "time", t("Time taken", "Waktu proses"))],
    result: "massFlow",
    equation: "Q = m/t",
    units: { massFlow: "kg/s" },
    example: [20, 500, "kg/h"],
    compute: mechanics.throughput,
  }),
  declare({
    name: "THROUGHPUT_SPEED",
    help: t(
      "Speed that gives a capacity, when each tool takes one bite a turn",
      "Putaran untuk suatu kapasitas, jika tiap pisau memotong sekali per putaran",
    ),
    args: [
      quantity("throughput", "Q", "massFlow", t("Capacity wanted", "Kapasitas yang diinginkan")),
      renamed(mass, "mass_per_tool", "m", t("Mass that one tool takes", "Massa yang diambil satu pisau")),
      count("tools", "z", t("Number of tools", "Jumlah pisau"), { max: 100_000 }),
    ],
    result: "speed",
    equation: "n = Q/(m*z)",
    units: { massFlow: "kg/min" },
    example: ["5 kg/h", "0.5 g", 50],
    compute: mechanics.throughputSpeed,
  }),
];
