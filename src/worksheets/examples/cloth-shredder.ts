import { t } from "../../language";
import { bearing } from "../elements/bearing/section";
import { key } from "../elements/key/section";
import { motor } from "../elements/motor/section";
import { shaft } from "../elements/shaft/section";
import { output } from "../machines/wiring";
import { allowedStressOf, DESIGN_POWER, FACTOR, material, safetyOf, WHOLE, yieldOf } from "../model/common-rows";
import { check, from, input, result, type LoadRow } from "../model/rows";
import type { Section } from "../model/section";
import { SHARE_OF_YIELD } from "../model/story";
import { BELT } from "../stages/belt/section";
import { drivenWheel, FROM_STAGE, onlyStage, workedExample } from "./worked-example";

const DRUM: Section = {
  kind: "other",
  title: t("Drum", "Silinder pencacah"),
  parts: [[t("Drum", "Silinder"), "Ø {drum_diameter} × {drum_length}; {drum_mass}"]],
  rows: [
    input("drum_diameter", t("Outside diameter", "Diameter luar"), "D", "length", 165),
    input("drum_bore", t("Inside diameter", "Diameter dalam"), "D_i", "length", 155),
    input("drum_length", t("Length", "Panjang"), "l", "length", 300),
    input("disc_thickness", t("Thickness of each end disc", "Tebal tiap piringan ujung"), "t", "length", 4),
    input("drum_density", t("Density", "Massa jenis"), "ρ", "density", 7860),
    result(
      "tube_mass",
      t("Mass of the tube", "Massa pipa"),
      "m_t",
      "mass",
      "CYLINDER_MASS(drum_diameter, drum_length, drum_density, drum_bore)",
    ),
    result(
      "disc_mass",
      t("Mass of one end disc", "Massa satu piringan ujung"),
      "m_d",
      "mass",
      "CYLINDER_MASS(drum_diameter, disc_thickness, drum_density, 0)",
    ),
    result("drum_mass", t("Drum mass", "Massa silinder"), "m", "mass", "tube_mass+2*disc_mass"),
    result("drum_weight", t("Its weight", "Beratnya"), "W", "force", "WEIGHT_FROM_MASS(drum_mass)"),
    result(
      "tube_inertia",
      t("Moment of inertia of the tube", "Momen inersia pipa"),
      "I_t",
      "inertia",
      "CYLINDER_INERTIA(tube_mass, drum_diameter, drum_bore)",
      { digits: "fine" },
    ),
    result(
      "disc_inertia",
      t("Moment of inertia of one disc", "Momen inersia satu piringan"),
      "I_d",
      "inertia",
      "CYLINDER_INERTIA(disc_mass, drum_diameter, 0)",
      { digits: "fine" },
    ),
  ],
  story: {
    title: t("Drum", "Perencanaan Silinder"),
    words: { drum_weight: t("weight of the drum", "berat silinder") },
    topics: [
      {
        title: t("Mass and Inertia", "Massa dan Momen Inersia"),
        purpose: t(
          "The drum is a tube closed by two discs",
          "Silinder terdiri atas sebuah tabung dan dua piringan penutup",
        ),
        rows: "tube_mass disc_mass drum_mass drum_weight tube_inertia disc_inertia",
        symbols: { d_i: t("bore of a disc", "diameter lubang piringan") },
      },
    ],
  },
};

const PINS: Section = {
  kind: "other",
  title: t("Shredding pins", "Pin pencacah"),
  rows: [
    input("pins", t("Pins that share the force", "Jumlah pin yang memikul gaya"), "z", "number", 50, WHOLE),
    input("pin_diameter", t("Pin diameter", "Diameter pin"), "d", "length", 2),
    input("pin_length", t("Free length of a pin", "Panjang bebas pin"), "l", "length", 6),
    result(
      "pin_moment",
      t("Bending moment at its root", "Momen lentur di pangkalnya"),
      "M",
      "torque",
      "load_force*pin_length/(1000*pins)",
      { units: { si: "N·mm" } },
    ),
    result(
      "pin_stress",
      t("Bending stress", "Tegangan lentur"),
      "σ",
      "stress",
      "STRESS_BENDING(pin_moment, pin_diameter, 0)",
    ),
    material("pin_material", "AISI 1010 HR"),
    yieldOf("pin"),
    safetyOf("pin", 2),
    allowedStressOf("pin"),
    check(
      "pin",
      t("Pin in bending", "Pin terhadap lentur"),
      "stress",
      "pin_stress ≤ pin_allowed",
      t("Use thicker, shorter or more pins", "Pakai pin lebih tebal, lebih pendek atau lebih banyak"),
    ),
  ],
  story: {
    title: t("Shredding Pins", "Perencanaan Pin Pencacah"),
    words: { pin_moment: t("bending moment at a pin's root", "momen lentur pada pangkal pin") },
    topics: [
      {
        title: t("Bending Stress", "Tegangan Lentur"),
        given: t("The pins are of {pin_material}.", "Bahan pin adalah {pin_material}."),
        purpose: t(
          "Each is a cantilever with its share of the force at the tip",
          "Setiap pin merupakan kantilever yang menerima bagian gayanya di ujung",
        ),
        rows: "pin_moment pin_stress pin_allowed",
        symbols: { k: SHARE_OF_YIELD },
        checks: { pin: t("the pin is % in bending", "pin % terhadap lentur") },
      },
    ],
  },
};

const STARTING_POWER = [
  input(
    "overload",
    t("Starting pull over the motor's rated pull", "Tarikan awal dibagi tarikan nominal motor"),
    "β",
    "number",
    1.5,
    FACTOR,
  ),
  result("drive_power", DESIGN_POWER, "P_d", "power", "overload*motor_power"),
];

const drive = BELT.build(onlyStage(900, STARTING_POWER), {
  trialCenter: 530,
  section: "A",
  pulleys: [90, 405],
  belt: "A-74",
  belts: 1,
  method: "traction",
});

const pulley = drivenWheel(drive.stage, "16.52 in", 30, 50);

const loads: LoadRow[] = [
  {
    label: t("Drum and cutting force", "Silinder dan gaya potong"),
    position: from("(support_a+support_b)/2"),
    vertical: from("drum_weight"),
    horizontal: from("-1*load_force"),
    weight: from("drum_weight"),
    inJam: { horizontal: "-1*MAX(load_force, 1000*jam_torque/load_radius)" },
  },
  pulley.load,
];

export const clothShredder = () =>
  workedExample(
    {
      name: "cloth-shredder",
      title: t("Cloth shredder", "Mesin pencacah kain"),
      summary: t("A belt-driven pin drum that tears up offcuts", "Silinder berpin bersabuk yang mencabik kain perca"),
      si: { power: "W" },
      sections: [
        DRUM,
        motor({
          load: { force: "17 kgf", radius: 86.5, speed: 200 },
          runUp: { inertia: from("tube_inertia+2*disc_inertia"), time: 0.5 },
          service: 1.3,
          efficiency: 0.96,
          series: "NEMA",
          motor: "1 hp",
        }),
        PINS,
        drive,
        output(drive.stage, from("load_speed")),
        ...shaft({
          weightless: true,
          ...FROM_STAGE,
          power: from("motor_power"),
          supports: [0, "11.8 in"],
          before: pulley.rows,
          loads,
          keyed: true,
          material: "AISI 1010 HR",
          safety: 3.5,
          diameter: 30,
        }),
        key({ square: { size: "1/4 in", shaft: 30 }, safety: 4.5, length: 25 }),
        bearing({ hours: 20_000, shock: "light shock", designation: "SKF 6206", loads }),
      ],
    },
    t(
      "The failure of the shaft comes only from taking the starting pull as endless, on a belt with no wedge action. For the machine as it runs, set overload=1 and friction=0.5.",
      "Kegagalan poros hanya timbul karena tarikan awal dianggap terus-menerus, pada sabuk tanpa efek baji. Untuk mesin yang sedang bekerja, isi overload=1 dan friction=0.5.",
    ),
  );
