// Knives on a disc pass a fixed bar, as in PAES 218.
import { t } from "../../../language";
import { result } from "../../model/rows";
import { SAMPLES } from "../readings";
import {
  byTipSpeed,
  counted,
  disc,
  ENERGY,
  figuresOf,
  idle,
  item,
  knifeItem,
  knives,
  KNIVES_INERTIA,
  LABELS,
  part,
  pieceSize,
  ranged,
  rotorDiameter,
  rotorLength,
  rotorMass,
  step,
  TITLES,
  upTo,
  WANTED,
  within,
} from "./rows";
import type { Unit } from "./unit";

const figure = figuresOf("chopper");
const PIECE = pieceSize(t("Length of the pieces", "Panjang potongan"), "25");
/** The share of the throat that feeding by hand fills. */
const FILL = 0.15;

export const CHOPPER: Unit<"chopper"> = {
  kind: "chopper",
  words: t("chopper", "pencacah"),
  searchWords:
    "chopper, chaff cutter, forage chopper, grass chopper, straw chopper, compost machine, pencacah, pencacah rumput, perajang rumput, pencacah jerami, pencacah kompos, mesin kompos, coper",
  cautions: [
    t(
      "Without feed rolls, the length of the pieces is only nominal. Make the chute at least 850 mm long.",
      "Tanpa rol pengumpan, panjang potongan hanya nominal. Buat corong masuk paling pendek 850 mm.",
    ),
  ],
  notCovered: t("wood and branches", "kayu dan ranting"),
  speed: 1092,
  usualTrain: ["belt"],
  duty: "medium",
  amount: { example: 300, most: 2000 },
  asks: [PIECE],
  figures: [
    figure(
      "specific_energy",
      t("Energy a tonne, for 20 mm pieces", "Energi tiap ton, untuk potongan 20 mm"),
      "e_20",
      "energy",
    ),
    figure("shear_strength", LABELS.shear, "τ", "shear strength"),
    figure("material_density", LABELS.density, "ρ", "density"),
    figure("tip_usual", LABELS.tip, "v_0", "tip speed"),
  ],
  rotor: [
    step(
      TITLES.rotor,
      t(
        "Each knife takes one length from the mat in the throat, after Srivastava. The throat is assumed to be 0.3D by 0.15D, and 15 % full",
        "Tiap pisau memotong satu panjang dari lapisan bahan di saluran masuk, menurut Srivastava. Saluran itu diasumsikan 0,3D kali 0,15D, dan terisi 15 %",
      ),
      within(PIECE, 5, 100),
      result(
        "knives_by_diameter",
        t("Knives times diameter needed", "Jumlah pisau kali diameter yang diperlukan"),
        "zD",
        "length",
        `10^6*PI()*${WANTED}/(162*material_density*${FILL}*piece_size*tip_usual)`,
      ),
      counted("knives", t("Knives", "Jumlah pisau"), "z", "IF(knives_by_diameter<=700, 2, 4)"),
      ...ranged(rotorDiameter(`MAX(350, ${upTo(50, "knives_by_diameter/knives")})`), undefined, 900),
      rotorLength("50"),
      ...byTipSpeed("chopper"),
      result("throat_width", t("Width of the throat", "Lebar saluran masuk"), "a", "length", "0.3*rotor_diameter"),
      result("throat_height", t("Height of the throat", "Tinggi saluran masuk"), "b", "length", "0.15*rotor_diameter"),
      result(
        "feed_speed",
        t("Speed of the feed", "Kecepatan umpan"),
        "u",
        "velocity",
        "piece_size*knives*load_speed/60000",
      ),
    ),
  ],
  capacity: (speed) => `60*material_density*${FILL}*throat_width*throat_height*piece_size*knives*${speed}/10^12`,
  power: {
    figure: ENERGY,
    at: (energy) => `${energy}*SQRT(20/piece_size)*capacity_wanted`,
    idle: idle(0.1, "350"),
    purpose: t(
      "The power is the energy of a tonne times the capacity, and shorter pieces are assumed to take more. The empty rotor takes friction and windage, after Goryachkin",
      "Daya adalah energi tiap ton dikali kapasitas, dan potongan lebih pendek diasumsikan memerlukan lebih banyak. Rotor kosong memerlukan daya gesek dan angin, menurut Goryachkin",
    ),
  },
  peak: {
    before: [
      result(
        "cut_force",
        t("Force of a cut", "Gaya potong"),
        "F",
        "force",
        "1.2*shear_strength*0.25*throat_width*throat_height*material_density/1000",
      ),
    ],
    torque: "0.35*rotor_diameter*cut_force/1000",
    arm: "0.35*rotor_diameter",
    purpose: t(
      "A slanting edge is assumed to meet a quarter of the solid in a full throat, with 1.2 for bluntness",
      "Mata pisau yang miring diasumsikan mengenai seperempat bahan padat pada saluran yang penuh, dengan faktor tumpul 1,2",
    ),
  },
  cuts: { strength: "shear_strength", sample: SAMPLES.area, stroke: "throat_height" },
  tools: [
    knives({ length: "throat_width+30", width: 60, radius: "load_radius", thinnest: 6, leastBolt: 10, leastBolts: 3 }),
    step(
      TITLES.mass,
      t(
        "The disc is made thick enough to be its own flywheel",
        "Piringan dibuat cukup tebal agar menjadi roda gilanya sendiri",
      ),
      part(
        "disc_thickness",
        t("Thickness of the disc", "Tebal piringan"),
        "t_d",
        `MAX(8, ${upTo(2, `8*(10^6*inertia_needed-${KNIVES_INERTIA})/(${disc("rotor_diameter", "1")}*rotor_diameter^2)`)})`,
        { preset: 8 },
      ),
      result(
        "disc_mass",
        t("Mass of the disc", "Massa piringan"),
        "m_d",
        "mass",
        disc("rotor_diameter", "disc_thickness"),
      ),
      rotorMass("disc_mass+knives*knife_mass"),
    ),
  ],
  inertia: `disc_mass*rotor_diameter^2/8+${KNIVES_INERTIA}`,
  mounting: { span: "250", thrust: { running: "0.3*side_force", peak: "0.3*peak_force" } },
  shop: [
    item(
      "disc",
      1,
      t("Knife disc with its hub, balanced", "Piringan pisau dengan nafnya, dibalans"),
      t("Ø {rotor_diameter} × {disc_thickness}", "Ø {rotor_diameter} × {disc_thickness}"),
    ),
    knifeItem(60),
    item(
      "fixed-bar",
      1,
      t("Fixed bar and throat", "Landasan potong dan saluran masuk"),
      t("{throat_width} wide, {throat_height} high", "lebar {throat_width}, tinggi {throat_height}"),
    ),
  ],
};
