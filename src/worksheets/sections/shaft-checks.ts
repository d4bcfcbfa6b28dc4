// What hand calculations usually skip. One switch turns it all on.
import { same, t } from "../../language";
import { SHAFT_NOTCHES } from "../../tables/data/shafts";
import { check, input, lookup, onlyWhen, pick, result, stated, type HiddenRange, type Section } from "../template";
import { FACTOR } from "./common";

const LOADED = "max_moment, shaft_torque";
const TENSILE = stated("shaft_tensile", "MPa");
const property = (which: string) => `MATERIAL_PROPERTY(shaft_material, "${which}")`;

const OTHER_METHODS = [
  lookup("shaft_tensile", t("Tensile strength", "Kekuatan tarik"), "S_ut", "stress", property("tensile")),
  result(
    "solid_diameter",
    t("Solid diameter of equal strength", "Diameter pejal yang sama kuat"),
    "d_s",
    "length",
    "shaft_diameter*(1-bore_ratio^4)^(1/3)",
  ),
  input("material_factor", t("Sularso's material factor", "Faktor bahan Sularso"), "sf_1", "number", 6, FACTOR),
  input(
    "shape_factor",
    t("Sularso's keyway and shoulder factor", "Faktor alur pasak dan tangga Sularso"),
    "sf_2",
    "number",
    2,
    FACTOR,
  ),
  input("bending_shock", t("Shock factor for bending", "Faktor tumbukan lentur"), "K_m", "number", 1.5, FACTOR),
  input("torque_shock", t("Shock factor for torque", "Faktor tumbukan puntir"), "K_t", "number", 1.5, FACTOR),
  result(
    "sularso_diameter",
    t("Least diameter, by Sularso", "Diameter minimum, menurut Sularso"),
    "d_S",
    "length",
    `SHAFT_DIAMETER_SULARSO(${LOADED}, ${TENSILE}, material_factor, shape_factor, bending_shock, torque_shock, 1)`,
  ),
  check(
    "sularso",
    t("Diameter by Sularso", "Diameter menurut Sularso"),
    "length",
    "solid_diameter",
    "≥",
    "sularso_diameter",
  ),
  result(
    "allowable_bending",
    t("Allowable bending stress", "Tegangan lentur izin"),
    "σ_a",
    "stress",
    "shaft_yield/shaft_safety",
  ),
  result(
    "equivalent_diameter",
    t("Least diameter, by equivalent moment", "Diameter minimum, menurut momen ekuivalen"),
    "d_e",
    "length",
    `SHAFT_DIAMETER_EQUIVALENT(${LOADED}, ${stated("allowable_bending", "MPa")})`,
  ),
  check(
    "equivalent",
    t("Diameter by equivalent moment", "Diameter menurut momen ekuivalen"),
    "length",
    "solid_diameter",
    "≥",
    "equivalent_diameter",
  ),
];

const FATIGUE = [
  pick(
    "surface",
    t("Surface finish", "Kondisi permukaan"),
    [t("ground", "digerinda"), t("machined", "dibubut"), t("hot-rolled", "canai panas"), t("forged", "ditempa")],
    "machined",
  ),
  input("shaft_reliability", t("Reliability", "Keandalan"), "R", "fraction", 0.99),
  lookup("endurance", t("Endurance limit", "Batas lelah"), "S_e", "stress", [
    // By name, so that a material that is no steel is refused.
    ['shaft_tensile_own=""', "SHAFT_ENDURANCE_LIMIT(shaft_material, shaft_diameter, surface, shaft_reliability)"],
    ["", `SHAFT_ENDURANCE_LIMIT(${TENSILE}, shaft_diameter, surface, shaft_reliability)`],
  ]),
  pick(
    "notch",
    t("Notch at the largest moment", "Takik pada momen terbesar"),
    SHAFT_NOTCHES.rows.map((row) => row.feature),
    "end-milled keyseat",
  ),
  lookup(
    "notch_bending",
    t("Notch factor in bending", "Faktor takik lentur"),
    "K_f",
    "number",
    'SHAFT_NOTCH_FACTOR(notch, "bending")',
  ),
  lookup(
    "notch_torsion",
    t("Notch factor in torsion", "Faktor takik puntir"),
    "K_fs",
    "number",
    'SHAFT_NOTCH_FACTOR(notch, "torsion")',
  ),
  pick(
    "criterion",
    t("Fatigue criterion", "Kriteria lelah"),
    ["Goodman", "Gerber", "ASME", "Soderberg"].map(same),
    "Goodman",
  ),
  result(
    "fatigue_factor",
    t("Safety factor in fatigue", "Faktor keamanan lelah"),
    "n",
    "number",
    `SHAFT_FATIGUE_FACTOR(${LOADED}, solid_diameter, endurance, ${TENSILE}, ${stated("shaft_yield", "MPa")}, notch_bending, notch_torsion, criterion)`,
  ),
  input(
    "fatigue_wanted",
    t("Fatigue safety factor wanted", "Faktor keamanan lelah yang diminta"),
    "n_min",
    "number",
    1.5,
    FACTOR,
  ),
  check("fatigue", t("Fatigue", "Kelelahan"), "number", "fatigue_factor", "≥", "fatigue_wanted"),
];

const FINE = { digits: "fine" } as const;

const STIFFNESS = [
  lookup("shaft_modulus", t("Modulus of elasticity", "Modulus elastisitas"), "E", "stress", property("E")),
  result(
    "deflection",
    t("Largest deflection", "Lendutan terbesar"),
    "y",
    "length",
    "MAX(SHAFT_DEFLECTION(stations, support_a, support_b, loads, shaft_sections, shaft_modulus))",
    FINE,
  ),
  input(
    "deflection_limit",
    t("Deflection allowed, a metre of span", "Lendutan izin, per meter bentang"),
    "y_a",
    "number",
    0.3,
    { fixedUnit: "mm/m" },
  ),
  check(
    "deflection",
    t("Deflection", "Lendutan"),
    "length",
    "deflection",
    "≤",
    "deflection_limit*ABS(support_b-support_a)/1000",
    FINE,
  ),
  lookup("shaft_shear_modulus", t("Shear modulus", "Modulus geser"), "G", "stress", property("G")),
  result(
    "twist",
    t("Twist in one metre", "Sudut puntir per meter"),
    "θ",
    "angle",
    'SHAFT_TWIST(shaft_torque, "1 m", shaft_diameter, shaft_shear_modulus, shaft_bore)',
    FINE,
  ),
  input("twist_limit", t("Twist allowed in one metre", "Sudut puntir izin per meter"), "θ_a", "angle", 0.25),
  check("twist", t("Twist", "Puntiran"), "angle", "twist", "≤", "twist_limit", FINE),
];

const WHIRLING = [
  lookup("shaft_density", t("Density", "Massa jenis"), "ρ", "density", property("density")),
  result(
    "critical_speed",
    t("First critical speed", "Putaran kritis pertama"),
    "n_c",
    "speed",
    "SHAFT_CRITICAL_SPEED(support_a, support_b, weights, shaft_sections, shaft_modulus, shaft_density)",
  ),
  input("critical_share", t("Share of it allowed", "Bagian putaran kritis yang diizinkan"), "k_c", "fraction", 0.8),
  check(
    "critical_speed",
    t("Critical speed", "Putaran kritis"),
    "speed",
    "shaft_speed",
    "≤",
    "critical_share*critical_speed",
  ),
];

const AMPLE = result(
  "ample_diameter",
  t("Diameter for all of the above, about", "Diameter untuk semua syarat di atas, kira-kira"),
  "d_all",
  "length",
  "shaft_diameter*MAX(MAX(sularso_diameter, equivalent_diameter)/solid_diameter, (fatigue_wanted/fatigue_factor)^(1/3), (1000*deflection/(deflection_limit*ABS(support_b-support_a)))^(1/4), (twist/twist_limit)^(1/4))",
  {
    note: t(
      "Scaled from the diameter chosen: strength goes with d³, stiffness with d⁴",
      "Diskalakan dari diameter terpilih: kekuatan sebanding d³, kekakuan d⁴",
    ),
  },
);

const ENDS = ["MIN(support_a, support_b, load_starts)", "MAX(support_a, support_b, load_starts, load_ends)"];
/** Forty steps across the span miss the true peak by less than 0.1 %. */
const SPAN = Array.from({ length: 41 }, (_, i) => `support_a+(support_b-support_a)*${i}/40`);

const RANGES: HiddenRange[] = [
  { role: "range", name: "shaft_sections", formulas: [[...ENDS, "shaft_diameter", "shaft_bore"]] },
  { role: "range", name: "stations", formulas: [...ENDS, ...SPAN].map((x) => [x]) },
];

export const furtherChecks = (on: boolean): Section => ({
  title: t("Shaft: other methods, fatigue and stiffness", "Poros: metode lain, kelelahan dan kekakuan"),
  rows: [
    pick(
      "shaft_checks",
      t("Make these checks", "Lakukan pemeriksaan ini"),
      [t("yes", "ya"), t("no", "tidak")],
      on ? "yes" : "no",
    ),
    ...onlyWhen('shaft_checks="yes"', [...OTHER_METHODS, ...FATIGUE, ...STIFFNESS, AMPLE]),
    // With no rotating weight given, not even a 0, the bare shaft's speed would flatter the design.
    ...onlyWhen('AND(shaft_checks="yes", COUNT(weights)>0)', WHIRLING),
    ...RANGES,
  ],
});
