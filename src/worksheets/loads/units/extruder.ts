// One screw that presses a paste through a die: a pelleter or a mincer.
import { t } from "../../../language";
import { WHOLE } from "../../model/common-rows";
import { advice, check, holds, lookup, result } from "../../model/rows";
import {
  diameterNeeded,
  disc,
  ENERGY,
  figuresOf,
  item,
  LABELS,
  listed,
  OMEGA,
  pieceSize,
  rotorDiameter,
  rotorLength,
  rotorMass,
  rotorSpeed,
  step,
  TITLES,
  upTo,
  WANTED,
} from "./rows";
import type { Unit } from "./unit";

const figure = figuresOf("extruder");
const HOLE = pieceSize(t("Holes of the die", "Lubang cetakan"), listed("extruder", "piece size"));
/** In t/h for 1 rpm and a screw of 1 mm. Its root and its pitch are 0.6 of its diameter. */
const A_TURN = "18.1*material_density*filling/10^12";
const rootStress = (torque: string) =>
  `SQRT((4*peak_thrust/(PI()*(0.6*rotor_diameter)^2))^2+3*(16000*${torque}/(PI()*(0.6*rotor_diameter)^3))^2)`;
const thrust = (pressure: string) => `${pressure}*PI()*rotor_diameter^2/4`;
const BY_TORQUE = { about: "torque alone" } as const;
const LARGER_SCREW = t("Use a larger screw, or a smaller motor", "Perbesar ulir, atau pakai motor lebih kecil");

export const EXTRUDER: Unit<"extruder"> = {
  kind: "extruder",
  words: t("extruder", "pencetak pelet"),
  searchWords:
    "extruder, pellet machine, pellet mill, pelleter, pelletizer, mincer, meat grinder, briquette press, mesin pelet, pelet, pencetak pelet, ekstruder, giling daging, pencetak briket",
  cautions: [
    t(
      "Never open a hot or blocked die. Size its bolts for three times the peak thrust.",
      "Jangan pernah membuka cetakan yang panas atau tersumbat. Pilih bautnya untuk tiga kali gaya aksial puncak.",
    ),
    t(
      "A drier mix can more than double the power, and floating feed takes about eight times the energy of moist pellets. Under 30 kg/h, machines that have been built carry 1.1 to 1.5 kW or more. Only floating feed has a measured die pressure.",
      "Adonan lebih kering dapat memerlukan daya lebih dari dua kali lipat, dan pakan apung memerlukan kira-kira delapan kali energi pelet lembap. Di bawah 30 kg/jam, mesin yang pernah dibuat memakai 1,1 sampai 1,5 kW atau lebih. Hanya pakan apung yang tekanan cetakannya pernah diukur.",
    ),
  ],
  notCovered: t(
    "twin screws, oil presses, plastics, briquettes with no binder, and mills that press with rollers",
    "ulir ganda, pres minyak, plastik, briket tanpa perekat, dan mesin pelet tipe rol",
  ),
  speed: 150,
  usualTrain: ["belt", "reducer"],
  duty: "medium",
  amount: { example: 50, most: 500 },
  asks: [HOLE],
  figures: [
    figure("specific_energy", LABELS.energy, "e", "energy"),
    figure("material_density", LABELS.density, "ρ", "density"),
    figure("speed_usual", t("Usual speed", "Putaran lazim"), "n_u", "speed"),
    figure("filling", t("Share of the channel that is filled", "Bagian alur yang terisi"), "φ", "filling"),
    figure("length_ratio", t("Length over diameter", "Panjang dibagi diameter"), "λ", "length ratio"),
    figure("die_pressure", t("Pressure at the die", "Tekanan pada cetakan"), "p", "die pressure"),
    lookup(
      "peak_pressure",
      t("Highest pressure at the die", "Tekanan tertinggi pada cetakan"),
      "p_x",
      "stress",
      `MAX(die_pressure, ${listed("extruder", "die pressure", "high")})`,
    ),
  ],
  rotor: [
    step(
      TITLES.rotor,
      t(
        "Each turn moves one pitch, after Spivakovsky. How full it is, is an assumption that was fitted to published machines",
        "Tiap putaran memindahkan satu kisar, menurut Spivakovsky. Pengisiannya merupakan asumsi yang disesuaikan dengan mesin terbitan",
      ),
      diameterNeeded(`(capacity_wanted/(${A_TURN}*speed_usual))^(1/3)`),
      rotorDiameter(`MAX(40, ${upTo(2, "diameter_needed")})`),
      rotorLength(upTo(2, "length_ratio*rotor_diameter")),
      // The least screw turns slower for a small capacity, with a little in hand for the drive.
      ...rotorSpeed(
        `MIN(speed_usual, MAX(${listed("extruder", "speed", "low")}, 1.05*capacity_wanted/(${A_TURN}*rotor_diameter^3)))`,
      ),
      holds(
        "speed_range",
        t("Speed: within the table's range", "Putaran: dalam rentang tabel"),
        `AND(load_speed>=${listed("extruder", "speed", "low")}-0.001, load_speed<=${listed("extruder", "speed", "high")})`,
        t("Bring it nearer to the usual speed", "Dekatkan ke putaran lazim"),
        { about: "range" },
      ),
    ),
  ],
  capacity: (speed) => `${A_TURN}*${speed}*rotor_diameter^3`,
  power: {
    figure: ENERGY,
    at: (energy) => `POWER_FROM_ENERGY(${energy}, capacity_wanted)`,
    purpose: t(
      "The power follows from the specific mechanical energy, after Riaz. Its figure is an assumption that was fitted to published machines",
      "Daya mengikuti energi mekanis spesifik, menurut Riaz. Angkanya merupakan asumsi yang disesuaikan dengan mesin terbitan",
    ),
  },
  peak: {
    torque: `2000*table_power/${OMEGA}`,
    arm: "rotor_diameter/2",
    purpose: t("The peak is assumed to be twice the mean", "Beban puncak diasumsikan dua kali rata-ratanya"),
  },
  tools: [
    step(
      t("Screw, Barrel and Die", "Ulir, Laras dan Cetakan"),
      t(
        "The die's pressure thrusts the screw back, after Rauwendaal. The die is a supported disc, after Roark, and strands are assumed to leave it at 0.05 m/s",
        "Tekanan cetakan mendorong ulir ke belakang, menurut Rauwendaal. Cetakan dianggap piringan bertumpuan, menurut Roark, dan bahan diasumsikan keluar pada 0,05 m/s",
      ),
      result("screw_thrust", t("Thrust of the screw", "Gaya dorong ulir"), "F_t", "force", thrust("die_pressure")),
      result(
        "die_holes",
        t("Holes in the die", "Jumlah lubang cetakan"),
        "z",
        "number",
        `ROUNDUP(4*10^6*${WANTED}/(3600*1100*0.05*PI()*piece_size^2), 0)`,
        WHOLE,
      ),
      advice(
        "die_open",
        t("Share of the die that is holes", "Bagian cetakan yang berlubang"),
        "number",
        "die_holes*(piece_size/rotor_diameter)^2 ≤ 0.35",
        t(
          "Use a die that is wider than the screw, or smaller holes",
          "Pakai cetakan yang lebih lebar dari ulir, atau lubang lebih kecil",
        ),
      ),
      result(
        "die_thickness",
        t("Thickness of the die", "Tebal cetakan"),
        "t_d",
        "length",
        "ROUNDUP(rotor_diameter*SQRT(0.31*peak_pressure/(0.4*mild_stress)), 0)",
      ),
      result(
        "barrel_wall",
        t("Wall of the barrel", "Tebal dinding laras"),
        "t_b",
        "length",
        "MAX(4, ROUNDUP(peak_pressure*rotor_diameter/(2*mild_stress), 0))",
      ),
      rotorMass(`0.49*${disc("rotor_diameter", "rotor_length")}`),
    ),
  ],
  inertia: "0.078*rotor_mass*rotor_diameter^2",
  // The barrel carries the screw, so the shaft takes a side force only at the screw's heel.
  mounting: {
    span: "MAX(120, 2*rotor_diameter)",
    overhang: "60",
    sideFactor: 0.2,
    thrust: { running: "screw_thrust", peak: thrust("peak_pressure") },
  },
  restart: true,
  onShaft: [
    check(
      "screw_root",
      t("Screw's root at the peak, of S45C", "Inti ulir pada beban puncak, dari S45C"),
      "stress",
      `${rootStress("peak_torque")} ≤ 172`,
      LARGER_SCREW,
      BY_TORQUE,
    ),
    check(
      "screw_stall",
      t("Screw's root at a stall, of S45C", "Inti ulir saat macet, dari S45C"),
      "stress",
      `${rootStress("jam_torque")} ≤ 345`,
      LARGER_SCREW,
      BY_TORQUE,
    ),
  ],
  shop: [
    item(
      "screw",
      1,
      t("Screw, S45C; root and pitch 0.6 of its diameter", "Ulir, S45C; inti dan kisar 0,6 diameternya"),
      t("Ø {rotor_diameter} × {rotor_length}", "Ø {rotor_diameter} × {rotor_length}"),
    ),
    item(
      "barrel",
      1,
      t("Barrel with six grooves", "Laras dengan enam alur"),
      t("for the screw, wall {barrel_wall}", "sesuai ulir, dinding {barrel_wall}"),
    ),
    item(
      "die",
      1,
      t("Die", "Cetakan"),
      t(
        "{die_thickness} thick; {die_holes} holes of {piece_size}",
        "tebal {die_thickness}; {die_holes} lubang {piece_size}",
      ),
    ),
  ],
};
