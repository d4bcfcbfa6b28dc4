import { same, t } from "../../language";
import { VBELT_SECTIONS } from "../../tables/data/vbelts";
import { check, input, lookup, pick, result, type Preset, type Row, type Section } from "../template";
import { driveDuty, drivenSpeed, effectivePull, WHOLE, WRAP_CHECK, type DriveDuty } from "./common";

export interface BeltDesign extends DriveDuty {
  readonly section: string;
  readonly pulleys: readonly [driver: Preset, driven: Preset];
  readonly belt: string;
  readonly belts: number;
  readonly method?: "rated power" | "useful stress" | "traction";
  readonly grade?: "standard" | "premium";
  readonly modulus?: string;
}

const BELT_STRESS = { units: { kgf: "kgf/cm²" } };
const by = (method: BeltDesign["method"]) => `count_method="${method}"`;

const geometry = ({ section, pulleys, belt }: BeltDesign): Row[] => [
  pick(
    "section",
    t("Belt section chosen", "Penampang sabuk yang dipilih"),
    VBELT_SECTIONS.rows.map((row) => same(row.section)),
    section,
    {
      suggestion: "VBELT_SECTION(drive_power, MAX(n_motor, n_wanted))",
    },
  ),
  input("d_motor", t("Driving pulley chosen", "Puli penggerak yang dipilih"), "d_1", "length", pulleys[0], {
    suggestion: 'PULLEY_MIN_DIAMETER(section, "recommended")*MAX(1, n_wanted/n_motor)',
  }),
  input("d_driven", t("Driven pulley chosen", "Puli yang digerakkan, dipilih"), "d_2", "length", pulleys[1], {
    suggestion: "PULLEY_DIAMETER(d_motor, n_motor, n_wanted)",
  }),
  ...drivenSpeed("PULLEY_SPEED(d_motor, n_motor, d_driven)"),
  result("d_small", t("Smaller pulley", "Puli kecil"), "d", "length", "MIN(d_motor, d_driven)"),
  lookup(
    "d_allowed",
    t("Smallest pulley allowed", "Diameter puli minimum yang diizinkan"),
    "d_min",
    "length",
    'PULLEY_MIN_DIAMETER(section, "allowed")',
  ),
  check("min_pulley", t("Minimum pulley", "Diameter minimum puli"), "length", "d_small", "≥", "d_allowed"),
  result("belt_speed", t("Belt speed", "Kecepatan sabuk"), "v", "velocity", "VBELT_SPEED(d_motor, n_motor)"),
  lookup(
    "belt_speed_limit",
    t("Highest belt speed allowed", "Kecepatan sabuk maksimum"),
    "v_max",
    "velocity",
    'VBELT_PROPERTY(section, "speed")',
  ),
  check(
    "belt_speed",
    t("Belt speed limit", "Batas kecepatan sabuk"),
    "velocity",
    "belt_speed",
    "≤",
    "belt_speed_limit",
  ),
  result(
    "trial_length",
    t("Belt length at the trial centre", "Panjang sabuk pada jarak rencana"),
    "L_0",
    "length",
    "VBELT_LENGTH(d_motor, d_driven, trial_center)",
  ),
  input("belt", t("Belt chosen", "Sabuk yang dipilih"), "", "text", belt, {
    suggestion: "VBELT_DESIGNATION(trial_length, section)",
  }),
  result(
    "belt_length",
    t("Its pitch length", "Panjang sabuk itu"),
    "L",
    "length",
    'VBELT_STANDARD_LENGTH(belt, section, "nearest")',
  ),
  result(
    "center",
    t("Centre distance", "Jarak sumbu poros"),
    "C",
    "length",
    "VBELT_CENTER(d_motor, d_driven, belt_length)",
  ),
  result("wrap", t("Wrap angle", "Sudut kontak"), "θ", "angle", 'VBELT_WRAP_ANGLE(d_motor, d_driven, center, "exact")'),
  WRAP_CHECK,
];

const FORCES: Row[] = [
  effectivePull("belt_speed"),
  input("friction", t("Coefficient of friction", "Koefisien gesek"), "f", "number", 0.3, {
    note: t("0.3 dry; 0.51 with the groove's wedge action", "0,3 kering; 0,51 dengan efek baji alur"),
  }),
  result(
    "tight",
    t("Tight-side tension", "Tarikan sisi kencang"),
    "F_1",
    "force",
    "VBELT_TIGHT_TENSION(pull, wrap, friction)",
  ),
  result(
    "slack",
    t("Slack-side tension", "Tarikan sisi kendur"),
    "F_2",
    "force",
    "VBELT_SLACK_TENSION(pull, wrap, friction)",
  ),
  result(
    "drive_load",
    t("Load on the shaft", "Beban pada poros"),
    "F_R",
    "force",
    "VBELT_SHAFT_LOAD(tight, slack, wrap)",
  ),
];

const SMALL_SPEED = "MAX(n_motor, n_driven)";

const counting = ({ method = "rated power", grade = "standard", belts }: BeltDesign): Row[] => [
  pick(
    "count_method",
    t("Belts are counted by", "Jumlah sabuk dihitung menurut"),
    [t("rated power", "kapasitas daya"), t("useful stress", "tegangan berguna"), t("traction", "faktor tarikan")],
    method,
  ),
  pick("grade", t("Belt grade", "Kelas sabuk"), [t("standard", "standar"), same("premium")], grade, {
    when: by("rated power"),
    note: t("For rated power; narrow belts are premium", "Untuk kapasitas daya; sabuk sempit: premium"),
  }),
  result(
    "belt_rating",
    t("Rated power of one belt", "Kapasitas daya satu sabuk"),
    "P_0",
    "power",
    `VBELT_RATED_POWER(section, d_small, ${SMALL_SPEED}, MAX(d_motor, d_driven)/d_small, grade)`,
    {
      when: by("rated power"),
      note: t(
        "From the fit to the makers' tables, before the arc and length factors",
        "Dari kurva tabel pabrik, sebelum faktor sudut kontak dan panjang",
      ),
    },
  ),
  input("traction", t("Traction factor", "Faktor tarikan"), "φ", "fraction", 0.9, {
    when: by("traction"),
    note: t("For the traction method", "Untuk metode faktor tarikan"),
  }),
  result(
    "useful_stress",
    t("Useful stress", "Tegangan berguna"),
    "σ_d",
    "stress",
    [
      [by("useful stress"), "VBELT_USEFUL_STRESS(section, d_small, belt_speed, wrap)"],
      [by("traction"), "VBELT_TRACTION_STRESS(traction)"],
    ],
    BELT_STRESS,
  ),
  result(
    "belts_needed",
    t("Belts needed", "Jumlah sabuk yang diperlukan"),
    "z_min",
    "number",
    [
      [
        by("rated power"),
        `VBELT_RATED_COUNT(drive_power, section, d_small, MAX(d_motor, d_driven), ${SMALL_SPEED}, belt_length, grade)`,
      ],
      ["", "VBELT_COUNT(pull, useful_stress, section)"],
    ],
    WHOLE,
  ),
  input("belts", t("Number of belts chosen", "Jumlah sabuk yang dipilih"), "z", "number", belts, {
    ...WHOLE,
    suggestion: "belts_needed",
  }),
  check("belt_count", t("Belt count", "Jumlah sabuk"), "number", "belts", "≥", "belts_needed", WHOLE),
];

const wear = ({ modulus = "800 kgf/cm²" }: BeltDesign): Row[] => [
  input("belt_modulus", t("Bending modulus of the belt", "Modulus lentur sabuk"), "E", "stress", modulus, BELT_STRESS),
  result(
    "belt_stress",
    t("Highest stress in a belt", "Tegangan maksimum sabuk"),
    "σ_max",
    "stress",
    "VBELT_MAX_STRESS(pull, section, belt_speed, d_small, belts, belt_modulus)",
    BELT_STRESS,
  ),
  result(
    "belt_life",
    t("Belt life (a rough guide)", "Umur sabuk (perkiraan kasar)"),
    "H",
    "life",
    "VBELT_LIFE(belt_stress, belt_speed, belt_length, 2)",
  ),
];

const PULLEYS: Row[] = [
  result(
    "motor_pulley_outer",
    t("Driving pulley, outside diameter", "Puli penggerak, diameter luar"),
    "d_out1",
    "length",
    "PULLEY_OUTER_DIAMETER(d_motor, section)",
  ),
  result(
    "motor_pulley_root",
    t("Driving pulley, root diameter", "Puli penggerak, diameter dalam"),
    "d_in1",
    "length",
    "PULLEY_ROOT_DIAMETER(d_motor, section)",
  ),
  result(
    "driven_pulley_outer",
    t("Driven pulley, outside diameter", "Puli yang digerakkan, diameter luar"),
    "d_out2",
    "length",
    "PULLEY_OUTER_DIAMETER(d_driven, section)",
  ),
  result(
    "driven_pulley_root",
    t("Driven pulley, root diameter", "Puli yang digerakkan, diameter dalam"),
    "d_in2",
    "length",
    "PULLEY_ROOT_DIAMETER(d_driven, section)",
  ),
  result("pulley_width", t("Pulley width", "Lebar puli"), "B", "length", "PULLEY_WIDTH(section, belts)"),
  check(
    "clearance",
    t("Room between the pulleys", "Ruang antara kedua puli"),
    "length",
    "center",
    "≥",
    "(motor_pulley_outer+driven_pulley_outer)/2",
  ),
];

export const vbelt = (design: BeltDesign): Section => ({
  title: t("V-belt drive", "Transmisi sabuk-V"),
  parts: [
    [t("Belts", "Sabuk"), "{belts} × {belt}"],
    [t("Pulleys; centre distance", "Puli; jarak sumbu"), "{d_motor} → {d_driven}; {center}"],
  ],
  rows: [...driveDuty(design), ...geometry(design), ...FORCES, ...counting(design), ...wear(design), ...PULLEYS],
});
