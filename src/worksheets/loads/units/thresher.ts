// A peg drum that carries the crop along its axis. It shells maize too.
import { t } from "../../../language";
import { WHOLE } from "../../model/common-rows";
import { check, result } from "../../model/rows";
import {
  byTipSpeed,
  counted,
  disc,
  figuresOf,
  idle,
  item,
  LABELS,
  lengthNeeded,
  part,
  ranged,
  rotorDiameter,
  rotorLength,
  rotorMass,
  STEEL,
  step,
  TITLES,
  TOP_OMEGA,
  upTo,
  WANTED,
} from "./rows";
import type { Unit } from "./unit";

const figure = figuresOf("thresher");
/** Goryachkin's drum equation with f = 0.75, once for each turn that the crop makes. */
const threshing = (turns: string) => `${turns}*crop_flow*tip_speed^2/(1-0.75)/1000`;
const BAR_MODULUS = "((40-peg_diameter)*100/6)";

export const THRESHER: Unit<"thresher"> = {
  kind: "thresher",
  words: t("thresher", "perontok"),
  searchWords: "thresher, sheller, rice thresher, paddy thresher, perontok, pemipil, perontok padi",
  cautions: [
    t(
      "A stone or a jam bends pegs, so bolt them on. Run slower for seed grain. Maize in its husk, or above 14 % moisture, takes more power and cracks more.",
      "Batu atau macet membengkokkan gigi, jadi pasanglah dengan baut. Turunkan putaran untuk benih. Jagung berkelobot, atau berkadar air di atas 14 %, memerlukan daya lebih besar dan lebih mudah pecah.",
    ),
  ],
  notCovered: t(
    "hold-on and roller machines, the fan and the sieve",
    "mesin tipe pegang dan tipe rol, kipas dan ayakan",
  ),
  speed: 764,
  usualTrain: ["belt"],
  duty: "medium",
  amount: { example: 500 },
  figures: [
    figure("grain_share", t("Grain's share of the crop", "Bagian biji dari bahan"), "g", "grain share"),
    figure(
      "feed_rate",
      t("Crop that a metre of drum accepts", "Bahan yang diterima tiap meter drum"),
      "q_0",
      "feed rate",
    ),
    figure("crop_turns", t("Turns that the crop makes", "Jumlah putaran bahan di dalam drum"), "N", "turns"),
    figure("diameter_least", LABELS.least, "D_0", "least diameter"),
    figure("tip_usual", LABELS.tip, "v_0", "tip speed"),
  ],
  rotor: [
    step(
      TITLES.rotor,
      t(
        "The drum's length follows from the crop fed, after Klenin. The feed that a metre accepts is an assumption",
        "Panjang drum mengikuti bahan yang diumpankan, menurut Klenin. Umpan yang diterima tiap meter merupakan asumsi",
      ),
      result("crop_flow", t("Crop fed", "Bahan yang diumpankan"), "q", "number", `${WANTED}/(3600*grain_share)`, {
        fixedUnit: "kg/s",
      }),
      lengthNeeded("1000*crop_flow/feed_rate"),
      ...ranged(rotorLength(`MAX(500, ${upTo(50, "length_needed")})`), undefined, 1500),
      rotorDiameter(`MAX(diameter_least, ${upTo(50, "rotor_length/3")})`),
      ...byTipSpeed("thresher"),
    ),
  ],
  capacity: () => "3.6*grain_share*feed_rate*rotor_length/1000",
  power: {
    figure: { row: "crop_turns", property: "turns" },
    at: (turns) => `${threshing(turns)}+MAX(0.1, 0.5*capacity_wanted)`,
    idle: idle(0.1, "diameter_least"),
    purpose: t(
      "Goryachkin's drum equation is counted once for each turn of the crop. The power of the fan and sieve is an assumption",
      "Persamaan drum Goryachkin dihitung sekali untuk tiap putaran bahan. Daya kipas dan ayakan merupakan asumsi",
    ),
  },
  peak: {
    torque: `MAX(150, 3000*${threshing("crop_turns")}/tip_speed)*rotor_diameter/2000`,
    arm: "rotor_diameter/2",
    purpose: t(
      "A wad is assumed to give three times the mean force, and at least 150 N",
      "Gumpalan bahan diasumsikan memberi tiga kali gaya rata-rata, dan paling sedikit 150 N",
    ),
  },
  tools: [
    step(
      t("Pegs and Bars", "Gigi dan Batang"),
      t(
        "One peg, 60 mm high, is assumed to bear the whole peak. Four bars of 40 × 10 mm carry the pegs between discs",
        "Satu gigi setinggi 60 mm diasumsikan memikul seluruh beban puncak. Empat batang 40 × 10 mm memikul gigi di antara piringan",
      ),
      result("pegs", t("Pegs", "Jumlah gigi"), "z", "number", "4*ROUNDUP(rotor_length/60, 0)", WHOLE),
      result(
        "peg_needed",
        t("Diameter that a peg needs", "Diameter gigi yang diperlukan"),
        "d_min",
        "length",
        "(32*peak_force*60/(PI()*mild_stress))^(1/3)",
      ),
      part("peg_diameter", t("Diameter of the pegs", "Diameter gigi"), "d_p", `MAX(10, ${upTo(2, "peg_needed")})`, {
        preset: 12,
        max: 36,
      }),
      check(
        "peg",
        t("Peg in bending", "Gigi terhadap lentur"),
        "length",
        "peg_diameter ≥ MAX(10, peg_needed)",
        t("Use thicker pegs", "Perbesar gigi"),
      ),
      result("peg_mass", t("Mass of the pegs", "Massa gigi"), "m_p", "mass", `pegs*${disc("peg_diameter", "60")}`),
      result("bar_mass", t("Mass of the bars", "Massa batang"), "m_b", "mass", `${STEEL}*1600*rotor_length`),
      result(
        "bar_pull",
        t("Centrifugal pull of one bar", "Gaya sentrifugal satu batang"),
        "F_b",
        "force",
        `(bar_mass+peg_mass)*(rotor_diameter/2-30)*${TOP_OMEGA}^2/4000`,
      ),
      {
        ...counted(
          "discs",
          t("Discs", "Jumlah piringan"),
          "z_d",
          `1+ROUNDUP(MAX(rotor_length/350, SQRT(bar_pull*rotor_length/(8*${BAR_MODULUS}*mild_stress))), 0)`,
        ),
        min: 2,
      },
      result(
        "bar_stress",
        t("Stress in a bar", "Tegangan pada batang"),
        "σ_b",
        "stress",
        `bar_pull*rotor_length/(8*(discs-1)^2*${BAR_MODULUS})`,
      ),
      check(
        "bar",
        t("Bar in bending", "Batang terhadap lentur"),
        "stress",
        "bar_stress ≤ mild_stress",
        t("Add a disc", "Tambah piringan"),
      ),
      result("disc_diameter", t("Diameter of the discs", "Diameter piringan"), "D_d", "length", "rotor_diameter-120"),
      result(
        "disc_mass",
        t("Mass of the discs", "Massa piringan"),
        "m_d",
        "mass",
        `discs*${disc("disc_diameter", "5")}`,
      ),
      rotorMass("disc_mass+bar_mass+peg_mass"),
    ),
  ],
  inertia: "(disc_mass/8+bar_mass/4)*disc_diameter^2+peg_mass*(rotor_diameter/2-30)^2",
  mounting: { span: "rotor_length+150", sideFactor: 1.414 },
  shop: [
    item(
      "peg",
      "pegs",
      t("Peg: a class 8.8 bolt with lock nuts", "Gigi: baut kelas 8.8 dengan mur pengunci"),
      t("M{peg_diameter:mm}, standing 60 mm", "M{peg_diameter:mm}, menonjol 60 mm"),
    ),
    item(
      "bar",
      4,
      t("Flat bar 40 × 10 mm", "Pelat strip 40 × 10 mm"),
      t("{rotor_length} long", "panjang {rotor_length}"),
    ),
    item("disc", "discs", t("Drum disc", "Piringan drum"), t("Ø {disc_diameter} × 5 mm", "Ø {disc_diameter} × 5 mm")),
  ],
};
