// What hand calculations usually skip. One switch leaves it all unchecked.
import { same, t, type Text } from "../../../language";
import { SHAFT_NOTCHES } from "../../../tables/data/shafts";
import { FACTOR, FINE, SETTING, YES_OR_NO } from "../../model/common-rows";
import { isGiven, NONE, stated } from "../../model/formulas";
import { JUDGED, SULARSO } from "../../model/origins";
import { advice, check, input, lookup, onlyWhen, pick, result, type Check, type Quantity } from "../../model/rows";
import type { Section } from "../../model/section";
import { LEFT_SUPPORT, RIGHT_SUPPORT } from "./load-table";
import { BOOK_SAG, BOOK_TWIST, shaftProperty, SHEAR_MODULUS, THICKER } from "./shared";
import { STIFFNESS_STORY } from "./story";
import { stiffnessBySularso } from "./sularso";

const LOADED = "max_moment, shaft_torque";
const TENSILE = stated("shaft_tensile", "MPa");
const STIFFER = t(
  "Use a thicker shaft, or a shorter span and overhang",
  "Perbesar poros, atau perpendek bentang dan julurannya",
);

const OTHER_METHODS = [
  lookup("shaft_tensile", t("Tensile strength", "Kekuatan tarik"), "S_ut", "stress", shaftProperty("tensile"), {
    min: 5,
    max: 4000,
  }),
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
    "solid_diameter ≥ sularso_diameter",
    THICKER,
  ),
  advice(
    "hidden_bending",
    t("Diameter for bending that is not entered", "Diameter untuk lenturan yang tidak dimasukkan"),
    "length",
    "solid_diameter ≥ sularso_diameter*bending_allowance^(1/3)",
    t("Enter the loads of its wheels, or use a thicker shaft", "Masukkan beban roda-rodanya, atau perbesar poros"),
    { when: "entered_load=0" },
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
    "solid_diameter ≥ equivalent_diameter",
    THICKER,
  ),
];

const endurance = (steel: string) => `SHAFT_ENDURANCE_LIMIT(${steel}, shaft_diameter, surface, shaft_reliability)`;
const NOTCH = { min: 1, max: 10 };

const FATIGUE = [
  pick(
    "surface",
    t("Surface finish", "Kondisi permukaan"),
    [t("ground", "digerinda"), t("machined", "dibubut"), t("hot-rolled", "canai panas"), t("forged", "ditempa")],
    "machined",
    SETTING,
  ),
  input("shaft_reliability", t("Reliability", "Keandalan"), "R", "fraction", 0.99, {
    ...SETTING,
    min: 0.5,
    max: 0.999999,
  }),
  lookup(
    "endurance",
    t("Endurance limit", "Batas lelah"),
    "S_e",
    "stress",
    [
      // By name first, since the estimate is for steel alone.
      [`ISERROR(${endurance("shaft_material")})`, `"${NONE}"`],
      ['shaft_tensile_own=""', endurance("shaft_material")],
      ["", endurance(TENSILE)],
    ],
    { max: 4000 },
  ),
  pick(
    "notch",
    t("Notch at the largest moment", "Takik pada momen terbesar"),
    SHAFT_NOTCHES.rows.map((row) => row.feature),
    "end-milled keyseat",
    SETTING,
  ),
  lookup(
    "notch_bending",
    t("Notch factor in bending", "Faktor takik lentur"),
    "K_f",
    "number",
    'SHAFT_NOTCH_FACTOR(notch, "bending")',
    NOTCH,
  ),
  lookup(
    "notch_torsion",
    t("Notch factor in torsion", "Faktor takik puntir"),
    "K_fs",
    "number",
    'SHAFT_NOTCH_FACTOR(notch, "torsion")',
    NOTCH,
  ),
  pick(
    "criterion",
    t("Fatigue criterion", "Kriteria lelah"),
    ["Goodman", "Gerber", "ASME", "Soderberg"].map(same),
    "Goodman",
    SETTING,
  ),
  result("fatigue_factor", t("Safety factor in fatigue", "Faktor keamanan lelah"), "n", "number", [
    [
      `AND(${isGiven("endurance")}, MAX(endurance, shaft_yield)<=shaft_tensile)`,
      `SHAFT_FATIGUE_FACTOR(${LOADED}, solid_diameter, endurance, ${TENSILE}, ${stated("shaft_yield", "MPa")}, notch_bending, notch_torsion, criterion)`,
    ],
  ]),
  input(
    "fatigue_wanted",
    t("Fatigue safety factor wanted", "Faktor keamanan lelah yang diminta"),
    "n_min",
    "number",
    1.5,
    { ...FACTOR, note: JUDGED },
  ),
  check("fatigue", t("Fatigue", "Kelelahan"), "number", "fatigue_factor ≥ fatigue_wanted", THICKER, {
    supply: t(
      "Give the material's endurance limit, and a tensile strength above it and the yield",
      "Isikan batas lelah bahannya, dan kekuatan tarik di atas batas itu dan kekuatan luluh",
    ),
  }),
];

const MODULUS = { min: 1000 };

/** Where a shaft may sag by another rule than the usual one. */
export interface Stiffness {
  /** In mm a metre, with its origin. */
  readonly sag?: readonly [number, Text];
  readonly allowed?: (usual: string) => string;
}

const LINE_SHAFT_SAG = [
  0.83,
  t("Line shaft practice, unconfirmed", "Kelaziman poros transmisi, belum dikonfirmasi"),
] as const;

export const GEARED_SAG = [
  BOOK_SAG,
  t(
    "For a shaft with a gear; Sularso & Suga, unconfirmed",
    "Untuk poros beroda gigi; Sularso & Suga, belum dikonfirmasi",
  ),
] as const;

const stiffness = (
  steadyTorque: string,
  { sag: [sag, origin] = LINE_SHAFT_SAG, allowed = (usual) => usual }: Stiffness,
) => [
  lookup(
    "shaft_modulus",
    t("Modulus of elasticity", "Modulus elastisitas"),
    "E",
    "stress",
    shaftProperty("E"),
    MODULUS,
  ),
  result(
    "deflection",
    t("Largest deflection", "Lendutan terbesar"),
    "y",
    "length",
    "SHAFT_MAX_DEFLECTION(support_a, support_b, loads, shaft_diameter, shaft_modulus, shaft_bore)",
    FINE,
  ),
  input(
    "deflection_limit",
    t("Deflection allowed, a metre of span", "Lendutan izin, per meter bentang"),
    "y_a",
    "number",
    sag,
    { ...SETTING, fixedUnit: "mm/m", note: origin, formerly: BOOK_SAG },
  ),
  result(
    "overhang",
    t("Longest overhang", "Juluran terpanjang"),
    "c",
    "length",
    `MAX(${LEFT_SUPPORT}-shaft_start, shaft_end-${RIGHT_SUPPORT})`,
  ),
  result(
    "deflection_allowed",
    t("Deflection allowed", "Lendutan izin"),
    "y_max",
    "length",
    allowed("deflection_limit*MAX(ABS(support_b-support_a), overhang_factor*overhang)/1000"),
    FINE,
  ),
  check("deflection", t("Deflection", "Lendutan"), "length", "deflection ≤ deflection_allowed", STIFFER, FINE),
  lookup("shaft_shear_modulus", t("Shear modulus", "Modulus geser"), "G", "stress", SHEAR_MODULUS, MODULUS),
  result(
    "twist",
    t("Twist in one metre", "Sudut puntir per meter"),
    "θ",
    "angle",
    `SHAFT_TWIST(${steadyTorque}, 1000, shaft_diameter, shaft_shear_modulus, shaft_bore)`,
    FINE,
  ),
  input("twist_limit", t("Twist allowed in one metre", "Sudut puntir izin per meter"), "θ_a", "angle", 2.5, {
    ...SETTING,
    formerly: BOOK_TWIST,
    note: t(
      "Line shafts take 1° a foot, or 3.3° a metre",
      "Poros transmisi diizinkan 1° per kaki, atau 3,3° per meter",
    ),
  }),
  check("twist", t("Twist", "Puntiran"), "angle", "twist ≤ twist_limit", t("Use a thicker shaft", "Perbesar poros"), {
    ...FINE,
    about: "torque alone",
  }),
];

const WHIRLING = [
  result(
    "critical_speed",
    t("First critical speed", "Putaran kritis pertama"),
    "n_c",
    "speed",
    "SHAFT_CRITICAL_SPEED(support_a, support_b, weights, shaft_sections, shaft_modulus, shaft_density)",
  ),
  input("critical_share", t("Share of it allowed", "Bagian putaran kritis yang diizinkan"), "k_c", "fraction", 0.8, {
    ...SETTING,
    note: SULARSO,
  }),
  check(
    "critical_speed",
    t("Critical speed", "Putaran kritis"),
    "speed",
    "shaft_speed ≤ critical_share*critical_speed",
    STIFFER,
  ),
];

const AMPLE = result(
  "ample_diameter",
  t("Diameter for all of the above, about", "Diameter untuk semua syarat di atas, kira-kira"),
  "d_all",
  "length",
  "shaft_diameter*MAX(MAX(sularso_diameter, equivalent_diameter)/solid_diameter, IF(ISNUMBER(fatigue_factor), (fatigue_wanted/fatigue_factor)^(1/3), 0), (deflection/deflection_allowed)^(1/4), (twist/twist_limit)^(1/4))",
  {
    note: t(
      "Scaled from the diameter chosen: strength goes with d³, stiffness with d⁴",
      "Diskalakan dari diameter terpilih: kekuatan sebanding d³, kekakuan d⁴",
    ),
  },
);

const SWITCHED_ON = 'shaft_checks="yes"';
const SWITCH_ON = t("Switch the shaft's further checks on", "Aktifkan pemeriksaan lanjutan poros");

/** Switched off, a check still applies: it reads "not checked". */
function switched(row: Quantity | Check): Quantity | Check {
  if (row.role !== "check" || row.advice) return onlyWhen(SWITCHED_ON, [row])[0] ?? row;
  const unless = (side: Check["value"]) => (typeof side === "string" ? ([[SWITCHED_ON, side]] as const) : side);
  const { supply = SWITCH_ON } = row;
  return { ...row, value: unless(row.value), limit: unless(row.limit), supply };
}

/** `steadyTorque` twists the shaft: a blade's peak is too brief to count for that. */
export const furtherChecks = (steadyTorque: string, rule: Stiffness = {}): Section => ({
  kind: "stiffness",
  story: STIFFNESS_STORY,
  sularso: stiffnessBySularso,
  title: t("Shaft: other methods, fatigue and stiffness", "Poros: metode lain, kelelahan dan kekakuan"),
  rows: [
    pick("shaft_checks", t("Make these checks", "Lakukan pemeriksaan ini"), YES_OR_NO, "yes", SETTING),
    ...[...OTHER_METHODS, ...FATIGUE, ...stiffness(steadyTorque, rule), AMPLE, ...WHIRLING].map(switched),
    { role: "range", name: "shaft_sections", formulas: [["shaft_start", "shaft_end", "shaft_diameter", "shaft_bore"]] },
  ],
});
