import { t } from "../../language";
import { BULK_MATERIALS } from "../../tables/data/bulk-materials";
import { SCREW_FILLS, SCREW_RESISTANCES } from "../../tables/data/screws";
import { check, input, lookup, pick, result, type Row, type Section } from "../template";

export interface ScrewDesign {
  readonly wanted: number;
  /** The rows that work out `bulk_density`. */
  readonly density: readonly Row[];
  readonly materialClass: string;
  readonly resistanceLike: string;
  readonly length: number;
  readonly angle: number;
  readonly ownInclineFactor?: number;
  readonly diameter: number;
  readonly pitch: number;
  readonly speed: number;
}

export const listedDensity = (material: string): Row[] => [
  pick(
    "bulk_material",
    t("Material conveyed", "Bahan yang diangkut"),
    BULK_MATERIALS.rows.map((row) => row.material),
    material,
    { open: true },
  ),
  lookup("bulk_density", t("Bulk density", "Massa jenis curah"), "ρ", "density", 'BULK_DENSITY(bulk_material, "mean")'),
];

const RESISTANCE_NAMES = SCREW_RESISTANCES.rows.flatMap(({ materials }) => {
  const indonesian = materials.id.split(", ");
  return materials.en.split(", ").map((en, i) => t(en, indonesian[i] ?? en));
});

const MATERIAL = "bulk_density, fill, incline_factor";
const selected = (column: number) => `INDEX(SCREW_SELECT(capacity_wanted, ${MATERIAL}), 2, ${column})`;

export const screw = (design: ScrewDesign): Section => ({
  title: t("Screw conveyor", "Konveyor ulir"),
  parts: [
    [
      t("Screw: diameter × pitch; speed", "Ulir: diameter × pitch; putaran"),
      "{screw_diameter} × {screw_pitch}; {screw_speed}",
    ],
  ],
  rows: [
    input("capacity_wanted", t("Capacity wanted", "Kapasitas yang diinginkan"), "Q_w", "massFlow", design.wanted),
    ...design.density,
    pick(
      "material_class",
      t("Class of material", "Golongan bahan"),
      SCREW_FILLS.rows.map((row) => row.materialClass),
      design.materialClass,
    ),
    lookup("fill", t("Trough fill", "Efisiensi pengisian"), "φ", "fraction", "SCREW_FILL(material_class)"),
    pick(
      "resistance_like",
      t("It resists the screw like", "Hambatannya seperti"),
      RESISTANCE_NAMES,
      design.resistanceLike,
    ),
    lookup("resistance", t("Resistance factor", "Faktor hambatan"), "w", "number", "SCREW_RESISTANCE(resistance_like)"),
    input("screw_length", t("Length of the conveyor", "Panjang konveyor"), "L", "run", design.length),
    input("incline", t("Incline", "Kemiringan"), "β", "angle", design.angle, { allow: "zero", max: 90 }),
    lookup(
      "incline_factor",
      t("Incline factor", "Faktor kemiringan"),
      "C",
      "fraction",
      "SCREW_INCLINE_FACTOR(incline)",
      { own: design.ownInclineFactor },
    ),
    input("screw_diameter", t("Screw diameter chosen", "Diameter ulir yang dipilih"), "D", "length", design.diameter, {
      suggestion: selected(1),
    }),
    input("screw_pitch", t("Pitch chosen", "Pitch yang dipilih"), "S", "length", design.pitch, {
      suggestion: selected(2),
    }),
    input("screw_speed", t("Speed chosen", "Putaran yang dipilih"), "n", "speed", design.speed, {
      suggestion: `SCREW_SPEED(capacity_wanted, screw_diameter, screw_pitch, ${MATERIAL})`,
    }),
    result(
      "capacity",
      t("Capacity", "Kapasitas"),
      "Q",
      "massFlow",
      `SCREW_CAPACITY(screw_diameter, screw_pitch, screw_speed, ${MATERIAL})`,
    ),
    check("capacity", t("Capacity", "Kapasitas"), "massFlow", "capacity", "≥", "capacity_wanted"),
    lookup(
      "screw_speed_max",
      t("Highest usual speed", "Putaran lazim tertinggi"),
      "n_max",
      "speed",
      'SCREW_SPEED_LIMIT(screw_diameter, "max")',
    ),
    lookup(
      "screw_speed_min",
      t("Lowest usual speed", "Putaran lazim terendah"),
      "n_min",
      "speed",
      'SCREW_SPEED_LIMIT(screw_diameter, "min")',
    ),
    check("screw_fast", t("Upper speed limit", "Batas atas putaran"), "speed", "screw_speed", "≤", "screw_speed_max"),
    check("screw_slow", t("Lower speed limit", "Batas bawah putaran"), "speed", "screw_speed", "≥", "screw_speed_min"),
    check(
      "screw_pitch",
      t("Longest usual pitch, 1.5 D", "Pitch lazim terpanjang, 1,5 D"),
      "length",
      "screw_pitch",
      "≤",
      "1.5*screw_diameter",
    ),
    result(
      "screw_power",
      t("Power at the screw", "Daya pada poros ulir"),
      "P",
      "power",
      "SCREW_POWER(capacity, screw_length, resistance, incline, screw_diameter)",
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
    result("screw_load", t("Load a metre", "Beban per meter"), "q", "linearMass", "SCREW_LOAD(capacity, feed_speed)"),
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
