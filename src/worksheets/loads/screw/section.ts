import { same, t } from "../../../language";
import { BULK_MATERIALS } from "../../../tables/data/bulk-materials";
import { SCREW_FILLS, SCREW_RESISTANCES } from "../../../tables/data/screws";
import { byHand, CHOSEN, DEMAND } from "../../model/common-rows";
import { ifGiven, isGiven, noErrorIn, NONE, orNone } from "../../model/formulas";
import {
  advice,
  check,
  given,
  holds,
  input,
  lookup,
  onlyWhen,
  pick,
  result,
  type Row,
  type Source,
} from "../../model/rows";
import type { Section } from "../../model/section";
import { chooseScrew } from "./choose";
import { SCREW_STORY } from "./story";

export interface ScrewDesign {
  readonly wanted: number;
  /** A listed material, or the rows that work out `bulk_density` with the class and resistance of what they describe. */
  readonly material: string | { readonly rows: readonly Row[]; readonly class: string; readonly like: string };
  /** The diameter of its shaft, in a machine. */
  readonly shaft?: Source;
  readonly length: number;
  readonly angle: number;
  readonly ownInclineFactor?: number;
  readonly diameter: number;
  readonly pitch: number;
  readonly speed: number;
}

const RESISTANCE_NAMES = SCREW_RESISTANCES.rows.flatMap(({ materials }) => {
  const indonesian = materials.id.split(", ");
  return materials.en.split(", ").map((en, i) => t(en, indonesian[i] ?? en));
});

const ABRASIVE = "abrasive slow-flowing";
const FOLLOWS = t("Empty to follow the material", "Kosongkan agar mengikuti bahan");

/** A material that is not listed is taken as an ordinary one. */
const ofMaterial = (which: string) =>
  `IF(${noErrorIn("bulk_material")}, IFERROR(SCREW_MATERIAL(bulk_material, "${which}"), SCREW_MATERIAL(, "${which}")), NA())`;

function materialRows({ material }: ScrewDesign): Row[] {
  const classLabel = t("Class of material", "Golongan bahan");
  const likeLabel = t("It resists the screw like", "Hambatannya seperti");
  const classes = SCREW_FILLS.rows.map((row) => row.materialClass);
  const fill = lookup("fill", t("Trough fill", "Efisiensi pengisian"), "φ", "fraction", "SCREW_FILL(material_class)");
  const resistance = lookup(
    "resistance",
    t("Resistance factor", "Faktor hambatan"),
    "w",
    "number",
    "SCREW_RESISTANCE(resistance_like)",
    { max: 30 },
  );
  const lessFill = t(
    "Lower the fill, or let it follow the material",
    "Turunkan pengisian, atau biarkan mengikuti bahan",
  );
  const fillCheck = (most: string) =>
    check("fill", t("Fill of the trough", "Pengisian palung"), "fraction", `fill ≤ ${most}`, lessFill);
  if (typeof material !== "string")
    return [
      ...material.rows,
      pick("material_class", classLabel, classes, material.class),
      fill,
      fillCheck(`MAX(SCREW_FILL(material_class), SCREW_MATERIAL("sand, dry", "loading"))`),
      pick("resistance_like", likeLabel, RESISTANCE_NAMES, material.like),
      resistance,
    ];
  const blank = { preset: null, optional: true, note: FOLLOWS };
  const [usual, moreResistance] = [
    `resistance ≥ ${ofMaterial("resistance")}`,
    t("Raise the resistance, or let it follow the material", "Naikkan hambatan, atau biarkan mengikuti bahan"),
  ];
  return [
    pick(
      "bulk_material",
      t("Material conveyed", "Bahan yang diangkut"),
      BULK_MATERIALS.rows.map((row) => row.material),
      material,
      { open: true },
    ),
    lookup(
      "bulk_density",
      t("Bulk density", "Massa jenis curah"),
      "ρ",
      "density",
      'BULK_DENSITY(bulk_material, "mean")',
      { min: 10 },
    ),
    pick("material_class", classLabel, classes, "", blank),
    {
      ...fill,
      formula: [
        ['material_class=""', `SCREW_FILL(${ofMaterial("class")})`],
        ["", "SCREW_FILL(material_class)"],
      ],
    },
    fillCheck(ofMaterial("loading")),
    pick("resistance_like", likeLabel, RESISTANCE_NAMES, "", blank),
    {
      ...resistance,
      formula: [
        ['resistance_like=""', ofMaterial("resistance")],
        ["", "SCREW_RESISTANCE(resistance_like)"],
      ],
    },
    check(
      "resistance",
      t("Resistance of abrasive material", "Hambatan bahan abrasif"),
      "number",
      usual,
      moreResistance,
      { when: `${ofMaterial("class")}="${ABRASIVE}"` },
    ),
    advice(
      "usual_resistance",
      t("Usual resistance of this material", "Hambatan lazim bahan ini"),
      "number",
      usual,
      moreResistance,
      { when: `${ofMaterial("class")}<>"${ABRASIVE}"` },
    ),
  ];
}

const MATERIAL = "bulk_density, fill, incline_factor";
const selected = (column: number) => `INDEX(SCREW_SELECT(capacity_wanted/0.9, ${MATERIAL}), 2, ${column})`;
const TABLE_END = "SCREW_INCLINE_FACTOR(20)";
const SLOWER = t("Lower the speed, and use a larger screw", "Turunkan putaran, dan perbesar ulir");
const GIVE_SPEEDS = {
  supply: t("Give the maker's speeds for a screw of this size", "Isikan putaran dari pabrik untuk ulir seukuran ini"),
};
export const MORE_CAPACITY = t(
  "Use a larger or faster screw, or a thinner shaft",
  "Perbesar atau percepat ulir, atau perkecil porosnya",
);
export const GIVE_INCLINE = {
  supply: t("Give an incline factor from the maker or a trial", "Isikan faktor kemiringan dari pabrik atau percobaan"),
};

const lessShaft = (capacity: string) => `${capacity}*MAX(0, 1-(screw_shaft/screw_diameter)^2)`;

export const screw = (design: ScrewDesign): Section => ({
  kind: "screw",
  story: SCREW_STORY,
  chooseParts: chooseScrew,
  title: t("Screw conveyor", "Konveyor ulir"),
  parts: [
    [
      t("Screw: diameter × pitch; speed", "Ulir: diameter × pitch; putaran"),
      "{screw_diameter} × {screw_pitch}; {screw_speed}",
    ],
  ],
  shop: [
    {
      id: "screw",
      count: 1,
      name: t("Screw flight and trough", "Daun ulir dan palung"),
      sizes: t(
        "Ø {screw_diameter}, pitch {screw_pitch}, length {screw_length}",
        "Ø {screw_diameter}, pitch {screw_pitch}, panjang {screw_length}",
      ),
    },
  ],
  rows: [
    input(
      "capacity_wanted",
      t("Capacity wanted", "Kapasitas yang diinginkan"),
      "Q_w",
      "massFlow",
      design.wanted,
      DEMAND,
    ),
    ...materialRows(design),
    input("screw_length", t("Length of the conveyor", "Panjang konveyor"), "L", "run", design.length, {
      ...DEMAND,
      max: 200,
    }),
    input("incline", t("Incline", "Kemiringan"), "β", "angle", design.angle, { allow: "zero", max: 90 }),
    check(
      "incline",
      t("Incline", "Kemiringan"),
      "angle",
      "incline ≤ incline_max",
      t("Lay the conveyor flatter", "Landaikan konveyor"),
    ),
    ...byHand(
      lookup("incline_factor", t("Incline factor", "Faktor kemiringan"), "C", "fraction", [
        ["incline<=20", "SCREW_INCLINE_FACTOR(incline)"],
      ]),
      design.ownInclineFactor,
      `ROUND(incline, 6)=${design.angle}`,
    ),
    check(
      "incline_factor",
      t("Incline factor, past the table's 20°", "Faktor kemiringan, di atas 20° pada tabel"),
      "fraction",
      `incline_factor ≤ ${TABLE_END}`,
      t(
        "Take a lower factor: a steeper screw carries less",
        "Ambil faktor lebih kecil: ulir lebih curam mengangkut lebih sedikit",
      ),
      { ...GIVE_INCLINE, when: "incline>20" },
    ),
    input("screw_diameter", t("Screw diameter chosen", "Diameter ulir yang dipilih"), "D", "length", design.diameter, {
      ...CHOSEN,
      min: 20,
      max: 6000,
      suggestion: selected(1),
    }),
    input("screw_pitch", t("Pitch chosen", "Pitch yang dipilih"), "S", "length", design.pitch, {
      ...CHOSEN,
      min: 3,
      max: 10_000,
      suggestion: selected(2),
    }),
    input("screw_speed", t("Speed chosen", "Putaran yang dipilih"), "n", "speed", design.speed, {
      ...CHOSEN,
      suggestion: "ROUNDUP(screw_speed*capacity_wanted/net_capacity, 0)",
    }),
    design.shaft
      ? given("screw_shaft", t("Diameter of its shaft", "Diameter porosnya"), "d", "length", design.shaft)
      : lookup(
          "screw_shaft",
          t("Diameter of its shaft, taken as D/4", "Diameter porosnya, dianggap D/4"),
          "d",
          "length",
          "screw_diameter/4",
          { zero: true },
        ),
    holds(
      "screw_shaft",
      t("Screw is larger than its shaft", "Ulir lebih besar dari porosnya"),
      "screw_diameter>screw_shaft",
      t("Use a larger screw, or a thinner shaft", "Perbesar ulir, atau perkecil porosnya"),
    ),
    result("capacity", t("Capacity", "Kapasitas"), "Q", "massFlow", [
      [isGiven("incline_factor"), `SCREW_CAPACITY(screw_diameter, screw_pitch, screw_speed, ${MATERIAL})`],
    ]),
    result(
      "net_capacity",
      t("Capacity, less the room that the shaft takes", "Kapasitas, dikurangi ruang porosnya"),
      "Q_n",
      "massFlow",
      ifGiven("capacity", lessShaft("capacity")),
      { note: same("Qn = Q·(1 − (d/D)²)") },
    ),
    check(
      "capacity",
      t("Capacity", "Kapasitas"),
      "massFlow",
      "net_capacity ≥ capacity_wanted",
      MORE_CAPACITY,
      GIVE_INCLINE,
    ),
    lookup(
      "screw_speed_max",
      t("Highest usual speed", "Putaran lazim tertinggi"),
      "n_max",
      "speed",
      orNone('SCREW_SPEED_LIMIT(screw_diameter, "max")'),
    ),
    lookup(
      "screw_speed_min",
      t("Lowest usual speed", "Putaran lazim terendah"),
      "n_min",
      "speed",
      orNone('SCREW_SPEED_LIMIT(screw_diameter, "min")'),
    ),
    check(
      "screw_fast",
      t("Upper speed limit", "Batas atas putaran"),
      "speed",
      `screw_speed ≤ IF(screw_speed>auger_speed*N(screw_speed_max), "${NONE}", screw_speed_max)`,
      SLOWER,
      {
        supply: t(
          "This screw is outside the method, as a fast grain auger is: take its speed, capacity and power from its maker",
          "Ulir ini di luar metode, seperti auger biji yang cepat: ambil putaran, kapasitas dan dayanya dari pabrik",
        ),
      },
    ),
    check(
      "screw_slow",
      t("Lower speed limit", "Batas bawah putaran"),
      "speed",
      "screw_speed ≥ screw_speed_min",
      t("Raise the speed, and use a smaller screw", "Naikkan putaran, dan perkecil ulir"),
      GIVE_SPEEDS,
    ),
    check(
      "screw_abrasive",
      t("Speed in abrasive material", "Putaran untuk bahan abrasif"),
      "speed",
      "screw_speed ≤ abrasive_speed/SQRT(screw_diameter/1000)",
      SLOWER,
      {
        when:
          typeof design.material === "string"
            ? `OR(material_class="${ABRASIVE}", ${ofMaterial("class")}="${ABRASIVE}")`
            : `material_class="${ABRASIVE}"`,
      },
    ),
    check(
      "screw_pitch",
      t("Longest usual pitch", "Pitch lazim terpanjang"),
      "length",
      "screw_pitch ≤ screw_pitch_max*screw_diameter",
      t("Shorten the pitch", "Perpendek pitch"),
    ),
    result(
      "conveyed",
      t("Flow that power and loads are worked for", "Aliran untuk menghitung daya dan beban"),
      "Q",
      "massFlow",
      [
        [isGiven("capacity"), "capacity"],
        ["", `SCREW_CAPACITY(screw_diameter, screw_pitch, screw_speed, bulk_density, fill, ${TABLE_END})`],
      ],
      {
        note: t(
          "The capacity; with no incline factor, that at 20°",
          "Kapasitasnya; tanpa faktor kemiringan, kapasitas pada 20°",
        ),
      },
    ),
    ...onlyWhen(`incline_factor="${NONE}"`, [
      result(
        "best_capacity",
        t("Capacity at best, as at 20°", "Kapasitas paling besar, seperti pada 20°"),
        "Q_b",
        "massFlow",
        lessShaft("conveyed"),
      ),
      check(
        "best_capacity",
        t("Capacity at best", "Kapasitas paling besar"),
        "massFlow",
        "best_capacity ≥ capacity_wanted",
        MORE_CAPACITY,
      ),
    ]),
    result(
      "screw_power",
      t("Power at the screw", "Daya pada poros ulir"),
      "P",
      "power",
      "SCREW_POWER(conveyed, screw_length, resistance, incline, screw_diameter)",
    ),
    result(
      "screw_torque",
      t("Torque at the screw", "Torsi pada poros ulir"),
      "T",
      "torque",
      "TORQUE_FROM_POWER(screw_power, screw_speed)",
    ),
    result(
      "feed_speed",
      t("Feed speed", "Kecepatan maju bahan"),
      "v",
      "velocity",
      "SCREW_FEED_SPEED(screw_pitch, screw_speed)",
    ),
    result("screw_load", t("Load a metre", "Beban per meter"), "q", "linearMass", "SCREW_LOAD(conveyed, feed_speed)"),
    result(
      "material_weight",
      t("Weight of material in the trough", "Berat bahan dalam palung"),
      "W",
      "force",
      "screw_load*screw_length*9.80665",
    ),
    result(
      "weight_across",
      t("Its part across the shaft", "Komponennya tegak lurus poros"),
      "W_r",
      "force",
      "INCLINE_RADIAL_FORCE(material_weight, incline)",
    ),
    result(
      "weight_along",
      t("Its part along the shaft", "Komponennya searah poros"),
      "W_a",
      "force",
      "INCLINE_AXIAL_FORCE(material_weight, incline)",
    ),
    result(
      "screw_thrust",
      t("Thrust of the screw", "Gaya dorong ulir"),
      "F_t",
      "force",
      "material_weight*resistance+weight_along",
      {
        note: t(
          "Ft = W·w + Wa: all of the carrying power taken as thrust, the safe side",
          "Ft = W·w + Wa: seluruh daya angkut dianggap gaya dorong, sisi aman",
        ),
      },
    ),
  ],
});

export const GRAIN_SCREW: ScrewDesign = {
  wanted: 10,
  material: "maize, shelled",
  length: 2,
  angle: 10,
  diameter: 250,
  pitch: 200,
  speed: 80,
};
export const NO_PRESS = t(
  "an extruder or a press, since this screw is only a conveyor",
  "ekstruder atau mesin pres, karena ulir ini hanya konveyor",
);
export const SCREW_NOT_COVERED = t(
  `the flights' weight and wear, the trough, hanger bearings; ${NO_PRESS.en}`,
  `berat dan keausan daun ulir, palung, bantalan gantung; ${NO_PRESS.id}`,
);
