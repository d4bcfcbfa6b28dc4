// Swinging hammers inside a screen.
import { t } from "../../../language";
import { WHOLE, FINE } from "../../model/common-rows";
import { check, result } from "../../model/rows";
import {
  byTipSpeed,
  disc,
  figuresOf,
  idle,
  item,
  LABELS,
  lengthNeeded,
  part,
  pieceSize,
  ranged,
  rotorDiameter,
  rotorLength,
  rotorMass,
  STEEL,
  step,
  TITLES,
  TOP_OMEGA,
  upTo,
  within,
} from "./rows";
import type { Unit } from "./unit";

const figure = figuresOf("mill");
const SCREEN = pieceSize(t("Holes of the screen", "Lubang saringan"), "3");
/** The most that a workshop's bearings and balancing suit, in rpm. */
const FASTEST = 3000;
const energy = (bond: string) => `${bond}*(1/SQRT(particle_size)-1/SQRT(grain_size))`;
const GRINDING = result(
  "grinding_power",
  t("Power for grinding", "Daya penggilingan"),
  "P_g",
  "power",
  "MAX(0, specific_energy)*capacity_wanted",
);
const STRONGER = t(
  "Run the engine nearer its rated speed, or lower the rotor's",
  "Jalankan motor bakar lebih dekat ke putaran nominalnya, atau turunkan putaran rotor",
);

export const MILL: Unit<"mill"> = {
  kind: "mill",
  words: t("hammer mill", "penepung"),
  searchWords: "mill, hammer mill, disc mill, grinder, flour mill, penepung, penggiling, gilingan, mesin giling, selep",
  cautions: [
    t(
      "Opposite hammers must match within 1 g, and the casing be at least 4 mm thick. Flour dust can explode. Start the mill empty, and put a magnet in the feed.",
      "Palu yang berseberangan harus sama berat dalam 1 g, dan rumahnya paling tipis 4 mm. Debu tepung dapat meledak. Start dalam keadaan kosong, dan pasang magnet pada saluran umpan.",
    ),
    t(
      "Grain above 14 % moisture takes more energy, and a village flour mill may take twice this estimate.",
      "Biji berkadar air di atas 14 % memerlukan energi lebih besar, dan penepung desa dapat memerlukan dua kali perkiraan ini.",
    ),
  ],
  notCovered: t(
    "wet or fibrous feed, and the rotor of a disc mill",
    "bahan basah atau berserat, dan rotor penepung cakram",
  ),
  speed: 2865,
  usualTrain: ["belt"],
  duty: "heavy",
  amount: { example: 200, most: 1500 },
  asks: [SCREEN],
  figures: [
    figure("bond_constant", t("Bond's constant", "Konstanta Bond"), "K", "bond constant"),
    figure("grain_size", t("Size of the grains", "Ukuran butir"), "x_1", "feed size"),
    figure("tip_usual", LABELS.tip, "v_0", "tip speed"),
  ],
  rotor: [
    step(
      t("Energy of Grinding", "Energi Penggilingan"),
      t(
        "The energy follows Bond's law. The particles are assumed to be 0.3 of the screen's holes",
        "Energi mengikuti hukum Bond. Butir hasil diasumsikan 0,3 kali lubang saringan",
      ),
      within(SCREEN, 0.8, 8),
      result("particle_size", t("Size of the particles", "Ukuran butir hasil"), "x_2", "length", "0.3*piece_size"),
      check(
        "reduction",
        t(
          "Particles: within the method's range, under 0.7 of the grain",
          "Butir hasil: dalam rentang metode, di bawah 0,7 butir umpan",
        ),
        "length",
        "particle_size ≤ 0.6999*grain_size",
        t("Use a finer screen", "Pakai saringan lebih halus"),
        { about: "range" },
      ),
      result("specific_energy", LABELS.energy, "e", "specificEnergy", [
        ["particle_size<grain_size", "GRINDING_ENERGY(bond_constant, grain_size, particle_size)"],
        ["", "0"],
      ]),
      ...ranged(GRINDING, undefined, 15),
    ),
    step(
      TITLES.rotor,
      t(
        "The screen covers half the circle, and feed mills give it 0.012 m² a kilowatt",
        "Saringan menutup setengah lingkaran, dan penggiling pakan memberinya 0,012 m² tiap kilowatt",
      ),
      rotorDiameter(`MAX(400, ${upTo(50, `60000*tip_usual/(${FASTEST}*PI())`)})`),
      lengthNeeded("24000*grinding_power/(PI()*rotor_diameter)"),
      rotorLength(`MAX(80, ${upTo(40, "length_needed")})`),
      ...byTipSpeed("mill"),
      check(
        "swing",
        t("Hammers cannot swing into the shaft", "Palu tidak dapat mengayun ke poros"),
        "length",
        "rotor_diameter ≥ 400",
        t("Use a larger rotor", "Perbesar rotor"),
        { about: "range" },
      ),
      result("hammers", t("Hammers", "Jumlah palu"), "z", "number", "4*ROUNDUP(rotor_length/40, 0)", WHOLE),
    ),
  ],
  capacity: () => "PI()*rotor_diameter*rotor_length/(24000*MAX(0.01, specific_energy))",
  power: {
    figure: { row: "bond_constant", property: "bond constant" },
    at: (bond) => `MAX(0.01, ${energy(bond)})*capacity_wanted`,
    idle: idle(0.03, "400"),
    purpose: t(
      "The empty rotor adds friction and windage, after Goryachkin",
      "Rotor kosong menambah daya gesek dan angin, menurut Goryachkin",
    ),
  },
  peak: {
    torque: "table_power*rotor_diameter/tip_speed",
    arm: "rotor_diameter/2",
    purpose: t("The peak is assumed to be twice the mean", "Beban puncak diasumsikan dua kali rata-ratanya"),
  },
  tools: [
    step(
      t("Hammers and Pins", "Palu dan Pen"),
      t(
        "A hammer of 100 × 40 × 5 mm pulls on a pin that spans 40 mm. Its eye has a stress concentration of 3, after Shigley",
        "Palu 100 × 40 × 5 mm menarik pen yang bentangnya 40 mm. Lubangnya memiliki konsentrasi tegangan 3, menurut Shigley",
      ),
      result("hammer_mass", t("Mass of a hammer", "Massa satu palu"), "m_h", "mass", `${STEEL}*100*40*5`, FINE),
      result(
        "hammer_pull",
        t("Its centrifugal pull", "Gaya sentrifugalnya"),
        "F_c",
        "force",
        `hammer_mass*(rotor_diameter/2-50)*${TOP_OMEGA}^2/1000`,
      ),
      result(
        "pin_needed",
        t("Diameter that a pin needs", "Diameter pen yang diperlukan"),
        "d_min",
        "length",
        "(32*hammer_pull*10/(PI()*hammer_stress))^(1/3)",
      ),
      part("pin_diameter", t("Diameter of the pins", "Diameter pen"), "d_p", upTo(2, "pin_needed"), {
        preset: 14,
        max: 38,
      }),
      check(
        "pin",
        t("Pin in bending", "Pen terhadap lentur"),
        "length",
        "pin_diameter ≥ pin_needed",
        t("Use thicker pins", "Perbesar pen"),
      ),
      result(
        "eye_stress",
        t("Stress at a hammer's eye", "Tegangan pada lubang palu"),
        "σ_e",
        "stress",
        "3*hammer_pull/((40-pin_diameter)*5)",
      ),
      check("eye", t("Hammer's eye", "Lubang palu"), "stress", "eye_stress ≤ hammer_stress", STRONGER),
    ),
    step(
      TITLES.mass,
      t(
        "Four pins pass through discs that are assumed to be 5 mm thick and 40 mm apart",
        "Empat pen menembus piringan yang diasumsikan setebal 5 mm dan berjarak 40 mm",
      ),
      result("discs", t("Discs", "Jumlah piringan"), "z_d", "number", "hammers/4+1", WHOLE),
      result("disc_diameter", t("Their diameter", "Diameternya"), "D_d", "length", "rotor_diameter-110"),
      result(
        "disc_mass",
        t("Mass of the discs", "Massa piringan"),
        "m_d",
        "mass",
        `discs*${disc("disc_diameter", "5")}`,
      ),
      result(
        "pin_mass",
        t("Mass of the pins", "Massa pen"),
        "m_p",
        "mass",
        `4*${disc("pin_diameter", "rotor_length")}`,
      ),
      rotorMass("disc_mass+pin_mass+hammers*hammer_mass"),
    ),
  ],
  inertia:
    "disc_mass*disc_diameter^2/8+pin_mass*(rotor_diameter/2-80)^2+hammers*hammer_mass*((rotor_diameter/2-50)^2+100^2/12)",
  mounting: { span: "rotor_length+120", accident: "hammer_pull" },
  asDriven: [
    check(
      "mill_speed",
      t("Highest speed of a workshop's rotor", "Putaran tertinggi rotor buatan bengkel"),
      "speed",
      `output_speed ≤ ${FASTEST}`,
      t("Raise the ratio, and use a larger rotor", "Naikkan perbandingan, dan perbesar rotor"),
      { about: "output" },
    ),
  ],
  shop: [
    item(
      "hammer",
      "hammers",
      t("Hammer, S45C", "Palu, S45C"),
      t("100 × 40 × 5 mm, eye {pin_diameter}", "100 × 40 × 5 mm, lubang {pin_diameter}"),
    ),
    item(
      "pin",
      4,
      t("Hammer pin, S45C, with spacers", "Pen palu, S45C, dengan ring antara"),
      t("Ø {pin_diameter}, over {rotor_length}", "Ø {pin_diameter}, sepanjang {rotor_length}"),
    ),
    item("disc", "discs", t("Rotor disc", "Piringan rotor"), t("Ø {disc_diameter} × 5 mm", "Ø {disc_diameter} × 5 mm")),
    item("screen", 1, t("Screen", "Saringan"), t("holes of {piece_size}", "lubang {piece_size}")),
  ],
};
