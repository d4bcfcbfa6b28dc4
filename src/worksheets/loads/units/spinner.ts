// A punched basket on an upright, overhung shaft.
import { t } from "../../../language";
import { FINE } from "../../model/common-rows";
import { advice, check, input, result } from "../../model/rows";
import {
  angularSpeed,
  batchFits,
  diameterNeeded,
  disc,
  figuresOf,
  item,
  OMEGA,
  part,
  ranged,
  rotorDiameter,
  rotorLength,
  rotorMass,
  rotorSpeed,
  STEEL,
  step,
  TITLES,
  TOP_OMEGA,
  upTo,
} from "./rows";
import type { Unit } from "./unit";

const figure = figuresOf("spinner");
const SMALLEST = 200;
/** Air and bearings, in kW. The sizes are in mm. */
const running = (omega: string, diameter: string, height: string) =>
  `(0.075*${omega}^2*(${diameter}/2000)^4*${height}/1000+0.1)*${omega}/1000`;
const TOP = `${TOP_OMEGA}^2`;
const G_FACTOR = result(
  "wall_acceleration",
  t("Acceleration at the wall, over gravity", "Percepatan di dinding, dibagi gravitasi"),
  "G",
  "number",
  `${OMEGA}^2*rotor_diameter/19613.3`,
);

export const SPINNER: Unit<"spinner"> = {
  kind: "spinner",
  words: t("spinner", "peniris"),
  searchWords: "spinner, oil spinner, centrifuge, de-oiler, peniris, peniris minyak, pengering minyak, tirisan",
  cautions: [
    t(
      "A casing is required, and a lid that stays locked until the basket stops. Bolt the machine down if the unbalance is over a third of its weight. This does not replace EN 12547.",
      "Mesin harus berumah, dengan tutup yang tetap terkunci sampai keranjang berhenti. Baut mesin ke lantai jika gaya tak seimbangnya melebihi sepertiga beratnya. Ini bukan pengganti EN 12547.",
    ),
    t("Brittle food breaks above about 65 g.", "Makanan yang rapuh pecah di atas kira-kira 65 g."),
  ],
  notCovered: t("a brake, and the shaking of the frame", "rem, dan getaran rangka"),
  speed: 449,
  usualTrain: ["belt"],
  duty: "light",
  amount: { batch: true, example: 3 },
  figures: [
    figure("material_density", t("Bulk density", "Massa jenis curah"), "ρ", "density"),
    figure("g_factor", t("Usual acceleration, over gravity", "Percepatan lazim, dibagi gravitasi"), "G_0", "g factor"),
  ],
  rotor: [
    step(
      TITLES.rotor,
      t(
        "The batch is assumed to fill half of a basket that is 0.8 diameters high. The speed gives the wall its acceleration",
        "Bahan diasumsikan mengisi separuh keranjang yang tingginya 0,8 diameter. Putarannya memberi percepatan pada dinding",
      ),
      diameterNeeded("1000*(4*batch_mass/(0.5*material_density*0.8*PI()))^(1/3)"),
      ...ranged(rotorDiameter(`MAX(${SMALLEST}, ${upTo(5, "diameter_needed")})`), undefined, 700),
      { ...rotorLength(upTo(2, "0.8*rotor_diameter")), label: t("Height of the basket", "Tinggi keranjang") },
      ...rotorSpeed("SPIN_SPEED(g_factor, rotor_diameter)"),
      ...ranged(G_FACTOR, undefined, 300),
      {
        ...angularSpeed(
          "smallest_omega",
          t("Angular speed of the smallest basket", "Kecepatan sudut keranjang terkecil"),
          "ω_0",
          // The speed is rounded up, as that basket's own would be.
          `ROUNDUP(SPIN_SPEED(MAX(1, INT(wall_acceleration+0.01)), ${SMALLEST}), 0)`,
        ),
        note: t("At the same acceleration", "Pada percepatan yang sama"),
      },
      batchFits("0.5*material_density"),
      advice(
        "heavy_batch",
        t("Usual batch of a small spinner", "Muatan lazim peniris kecil"),
        "mass",
        "batch_mass ≤ 30",
        t(
          "So heavy a batch shakes hard: spin it in parts",
          "Muatan seberat ini bergetar keras: tiriskan sebagian demi sebagian",
        ),
      ),
    ),
  ],
  // A larger basket turns slower, but takes no less than the smallest does.
  power: {
    at: () =>
      `MAX(${running(OMEGA, "rotor_diameter", "rotor_length")}, ${running("smallest_omega", String(SMALLEST), String(0.8 * SMALLEST))})`,
    purpose: t(
      "At speed the basket is assumed to meet only air and its bearings. It is the start that decides the motor",
      "Pada putaran kerja, keranjang diasumsikan hanya melawan udara dan bantalannya. Yang menentukan motor adalah saat start",
    ),
  },
  peak: {
    torque: `1000*jam_factor*motor_power/${OMEGA}`,
    arm: "rotor_diameter/2",
    purpose: t(
      "The peak is the motor's own, in a direct start",
      "Torsi puncaknya adalah torsi motor pada start langsung",
    ),
  },
  tools: [
    step(
      t("Basket", "Keranjang"),
      t(
        "The load presses on the wall as a liquid does, after Berk. Holes and a seam are assumed to leave 0.35 of the wall's strength, and a tenth of the batch to lie on one side",
        "Bahan menekan dinding seperti cairan, menurut Berk. Lubang dan sambungan diasumsikan menyisakan 0,35 kekuatan dinding, dan sepersepuluh bahan mengumpul di satu sisi",
      ),
      result(
        "wall_pressure",
        t("Pressure on the wall", "Tekanan pada dinding"),
        "p",
        "stress",
        `batch_mass*${TOP}/(2000*PI()*rotor_length)`,
        FINE,
      ),
      result(
        "own_hoop",
        t("Hoop stress from the wall's own mass", "Tegangan keliling akibat massa dinding"),
        "σ_0",
        "stress",
        `rotor_density*${TOP}*(rotor_diameter/2000)^2/10^6`,
      ),
      part(
        "wall_thickness",
        t("Thickness of the wall", "Tebal dinding"),
        "t",
        `MIN(4, MAX(1, ${upTo(0.5, "wall_pressure*rotor_diameter/(2*MAX(1, 0.35*basket_stress-own_hoop))")}))`,
        { preset: 1 },
      ),
      result(
        "hoop_stress",
        t("Hoop stress", "Tegangan keliling"),
        "σ",
        "stress",
        "(own_hoop+wall_pressure*rotor_diameter/(2*wall_thickness))/0.35",
      ),
      check(
        "hoop",
        t("Basket against bursting", "Keranjang terhadap pecah"),
        "stress",
        "hoop_stress ≤ basket_stress",
        t("Lower the speed, or use a thicker wall", "Turunkan putaran, atau pertebal dinding"),
      ),
      result(
        "lump_force",
        t("Pull of a lump at the wall", "Gaya gumpalan pada dinding"),
        "F_l",
        "force",
        `0.1*batch_mass*${TOP}*rotor_diameter/2000`,
      ),
      result(
        "floor_needed",
        t("Thickness that the floor needs", "Tebal dasar yang diperlukan"),
        "t_min",
        "length",
        "SQRT(2.4*lump_force/basket_stress)",
      ),
      part("floor_thickness", t("Thickness of the floor", "Tebal dasar"), "t_f", `MAX(2, ${upTo(1, "floor_needed")})`, {
        preset: 3,
      }),
      check(
        "floor",
        t("Basket's floor", "Dasar keranjang"),
        "length",
        "floor_thickness ≥ floor_needed",
        t("Use a thicker floor", "Pertebal dasar"),
      ),
      result(
        "wall_mass",
        t("Mass of the wall", "Massa dinding"),
        "m_w",
        "mass",
        `0.75*${STEEL}*PI()*rotor_diameter*rotor_length*wall_thickness`,
      ),
      result(
        "floor_mass",
        t("Mass of the floor", "Massa dasar"),
        "m_b",
        "mass",
        disc("rotor_diameter", "floor_thickness"),
      ),
      {
        ...rotorMass("batch_mass+wall_mass+floor_mass"),
        label: t("Mass of the basket and its batch", "Massa keranjang dan muatannya"),
      },
      input("spin_up_time", t("Time to reach its speed", "Waktu mencapai putarannya"), "t_u", "time", 5),
    ),
  ],
  inertia: "(wall_mass+floor_mass/2+0.75*batch_mass)*rotor_diameter^2/4",
  mounting: {
    span: `MAX(120, ${upTo(5, "rotor_length/2+50")})`,
    overhang: `${upTo(5, "rotor_length/2+50")}`,
    upright: true,
    sideFactor: 0,
    unbalance: "lump_force",
    thrust: { running: "rotor_weight+shaft_weight" },
  },
  // It starts many times an hour, so its rated power must do that.
  restart: `start_factor*(working_power+inertia*${OMEGA}^2/(1000*spin_up_time))`,
  onShaft: [
    check(
      "whirl",
      t("Basket whirls well above its speed", "Putaran kritis keranjang jauh di atas putarannya"),
      "speed",
      "critical_speed ≥ 1.4*top_speed",
      t("Use a thicker shaft", "Perbesar poros"),
    ),
  ],
  shop: [
    item(
      "basket",
      1,
      t("Punched basket, SUS304, balanced", "Keranjang berlubang, SUS304, dibalans"),
      t(
        "Ø {rotor_diameter} × {rotor_length}; wall {wall_thickness}, floor {floor_thickness}",
        "Ø {rotor_diameter} × {rotor_length}; dinding {wall_thickness}, dasar {floor_thickness}",
      ),
    ),
  ],
};
