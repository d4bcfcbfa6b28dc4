// method=sularso: shafts, keys, belts, chains and bearings by the steps, symbols and rounded constants of Sularso and Suga.
// The book's checks are added to the sheet's own, and none is taken away.
import { t, type Text } from "../../language";
import type { Kind } from "../../units/kinds";
import { inKgf } from "../model/book-units";
import { SULARSO, withLimits } from "../model/limits";
import { renamedRow, renameIn } from "../model/scope";
import { FACTOR } from "../model/common-rows";
import { SHEAR_MODULUS, THICKER } from "../elements/shaft/further-checks";
import {
  advice,
  casesOf,
  check,
  input,
  isGiven,
  labelledRows,
  lookup,
  onlyWhen,
  orNone,
  result,
  spell,
  type Check,
  type Formula,
  type Quantity,
  type Result,
  type Row,
  type Section,
  type SectionKind,
  type Template,
} from "../model/rows";

type Step = Quantity | Check;
/** For a row of the section: the book's formula or symbol for it, and the rows that follow it. */
interface Change {
  readonly formula?: Formula;
  readonly symbol?: string;
  readonly then?: readonly Step[];
}
type Changes = Readonly<Record<string, Change>>;

/** A row whose formula holds in kgf, kgf·mm and kgf/mm². */
const book = (
  name: string,
  label: Text,
  symbol: string,
  kind: Kind,
  formula: Formula,
  extra?: Partial<Result>,
): Result => result(name, label, symbol, kind, formula, { ...extra, inKgf: true });
const factor = (name: string, label: Text, symbol: string, value: number, note = SULARSO) =>
  input(name, label, symbol, "number", value, { ...FACTOR, note });
const torque = (power: string, speed: string) => `974000*${power}/${speed}`;
const FROM_CHART = t("Read it from the book's chart", "Bacalah dari diagram di buku");
const ALLOWED_SHEAR = t("Allowable shear stress", "Tegangan geser izin");
const CB = t("Factor for bending that is not calculated", "Faktor lenturan yang tidak dihitung");

const TWISTED = "entered_load=0";
const COMBINED = "SQRT((bending_shock*max_moment)^2+(torque_shock*shaft_torque)^2)";

const shaft = (has: (name: string) => boolean): Changes => ({
  shaft_power: { symbol: "P_d" },
  [has("steady_torque") ? "steady_torque" : "shaft_torque"]: { formula: torque("shaft_power", "shaft_speed") },
  shaft_diameter: { symbol: "d_s" },
});

const stiffness = (has: (name: string) => boolean): Changes => ({
  shaft_tensile: { symbol: "σ_B" },
  material_factor: { symbol: "Sf_1" },
  shape_factor: {
    symbol: "Sf_2",
    then: onlyWhen('shaft_checks="yes"', [
      book("shear_allowed", ALLOWED_SHEAR, "τ_a", "stress", "shaft_tensile/(material_factor*shape_factor)"),
    ]),
  },
  torque_shock: { then: onlyWhen(`AND(shaft_checks="yes", ${TWISTED})`, [factor("bending_factor", CB, "C_b", 1.5)]) },
  sularso_diameter: {
    symbol: "d_smin",
    formula: [
      [TWISTED, "(5.1/shear_allowed*torque_shock*bending_factor*shaft_torque)^(1/3)"],
      ["", `(5.1/shear_allowed*${COMBINED})^(1/3)`],
    ],
  },
  check_sularso: {
    then: onlyWhen('shaft_checks="yes"', [
      factor(
        "keyway_factor",
        t("Stress concentration at the keyway", "Konsentrasi tegangan pada alur pasak"),
        "α",
        2.8,
        FROM_CHART,
      ),
      factor(
        "shoulder_factor",
        t("Stress concentration at the shoulder", "Konsentrasi tegangan pada tangga poros"),
        "β",
        1.4,
        FROM_CHART,
      ),
      book("working_shear", t("Working shear stress", "Tegangan geser yang terjadi"), "τ", "stress", [
        [TWISTED, "5.1*shaft_torque/solid_diameter^3"],
        ["", `5.1/solid_diameter^3*${COMBINED}`],
      ]),
      book(
        "factored_shear",
        t("With the factors for shock and bending", "Dengan faktor tumbukan dan lenturan"),
        "τ_d",
        "stress",
        [
          [TWISTED, "bending_factor*torque_shock*working_shear"],
          ["", "working_shear"],
        ],
      ),
      book(
        "notch_allowed",
        t("Allowed at the notch", "Tegangan izin pada takik"),
        "τ_an",
        "stress",
        "shear_allowed*shape_factor/MAX(keyway_factor, shoulder_factor)",
      ),
      check(
        "notch",
        t("Shear at the keyway or shoulder", "Geser pada alur pasak atau tangga"),
        "stress",
        "factored_shear ≤ notch_allowed",
        THICKER,
      ),
    ]),
  },
  // The book's steel is a little stiffer than the table's.
  shaft_shear_modulus: {
    formula: [
      [`ROUND(${SHEAR_MODULUS}, 0)=79300`, "8300"],
      ["", `${SHEAR_MODULUS}/9.80665`],
    ],
  },
  twist: {
    formula: `584*${has("steady_torque") ? "steady_torque" : "shaft_torque"}*1000/(shaft_shear_modulus*(shaft_diameter^4-shaft_bore^4))`,
  },
});

const LONGER_KEY = t("Use a longer key or a thicker shaft", "Perpanjang pasak atau perbesar poros");
const BETTER_KEY = t("Use the standard key for this shaft", "Pakai pasak standar untuk poros ini");
const SHALLOWER = "MIN(key_depth, hub_depth)";

const key = (): Changes => ({
  key_shaft: { symbol: "d_s" },
  key_depth: {
    then: [
      lookup(
        "hub_depth",
        t("Keyway depth in the hub", "Kedalaman alur pasak pada naf"),
        "t_2",
        "length",
        'KEY_DEPTH(key_shaft, "hub", key_standard)',
      ),
    ],
  },
  key_force: {
    formula: "key_torque/(key_shaft/2)",
    then: [
      lookup(
        "key_tensile",
        t("Tensile strength", "Kekuatan tarik"),
        "σ_B",
        "stress",
        'MATERIAL_PROPERTY(key_material, "tensile")',
        { max: 4000 },
      ),
      factor(
        "key_material_factor",
        t("Safety factor of the key's steel", "Faktor keamanan bahan pasak"),
        "Sf_k1",
        6,
        t("Sularso & Suga", "Sularso & Suga"),
      ),
      factor("key_shock_factor", t("Safety factor for shock", "Faktor keamanan terhadap tumbukan"), "Sf_k2", 2),
      book(
        "book_shear_allowed",
        t("Allowable shear stress, by the book", "Tegangan geser izin menurut buku"),
        "τ_ka",
        "stress",
        "key_tensile/(key_material_factor*key_shock_factor)",
      ),
      input(
        "pressure_allowed",
        t("Allowable surface pressure", "Tekanan permukaan izin"),
        "p_a",
        "stress",
        "8 kgf/mm²",
        {
          note: t(
            "8 kgf/mm² for a small shaft; unconfirmed: 10 for a large one, half at high speed",
            "8 kgf/mm² untuk poros kecil; belum dikonfirmasi: 10 untuk poros besar, separuhnya pada putaran tinggi",
          ),
        },
      ),
    ],
  },
  key_length_shear: { symbol: "l_1", formula: "key_force/(key_width*book_shear_allowed)" },
  key_length_crush: { symbol: "l_2", formula: `key_force/(${SHALLOWER}*pressure_allowed)` },
  key_length: { symbol: "l_k" },
  key_shear: {
    symbol: "τ_k",
    then: [
      check(
        "book_shear",
        t("Key in shear, by the book", "Pasak terhadap geser, menurut buku"),
        "stress",
        "key_shear ≤ book_shear_allowed",
        LONGER_KEY,
      ),
      book(
        "surface_pressure",
        t("Surface pressure", "Tekanan permukaan"),
        "p",
        "stress",
        `key_force/(key_length*${SHALLOWER})`,
      ),
      check(
        "book_pressure",
        t("Surface pressure on the key", "Tekanan permukaan pasak"),
        "stress",
        "surface_pressure ≤ pressure_allowed",
        LONGER_KEY,
      ),
      advice(
        "key_narrow",
        t("Usual least key width", "Lebar pasak lazim terkecil"),
        "length",
        "key_width ≥ key_width_min*key_shaft",
        BETTER_KEY,
      ),
      advice(
        "key_wide",
        t("Usual greatest key width", "Lebar pasak lazim terbesar"),
        "length",
        "key_width ≤ key_width_max*key_shaft",
        BETTER_KEY,
      ),
    ],
  },
});

const ENDS = [
  { end: "driver", n: 1, speed: "n_motor", words: t("driving", "penggerak") },
  { end: "driven", n: 2, speed: "n_driven", words: t("driven", "yang digerakkan") },
];

/** A machine has its shafts' own sections. A drive on its own gets the book's first estimate of them. */
const shaftEstimates = (): Step[] => [
  input(
    "shaft_tensile",
    t("Tensile strength of the shafts", "Kekuatan tarik bahan poros"),
    "σ_B",
    "stress",
    "58 kgf/mm²",
  ),
  factor("material_factor", t("Sularso's material factor", "Faktor bahan Sularso"), "Sf_1", 6),
  factor("shape_factor", t("Sularso's keyway and shoulder factor", "Faktor alur pasak dan tangga Sularso"), "Sf_2", 2),
  factor("torque_shock", t("Shock factor for torque", "Faktor tumbukan puntir"), "K_t", 1.5),
  factor("bending_factor", CB, "C_b", 2),
  book("shear_allowed", ALLOWED_SHEAR, "τ_a", "stress", "shaft_tensile/(material_factor*shape_factor)"),
  ...ENDS.flatMap(({ end, n, speed, words }) => [
    book(
      `${end}_torque`,
      t(`Torque on the ${words.en} shaft`, `Torsi poros ${words.id}`),
      `T_${n}`,
      "torque",
      torque("drive_power", speed),
    ),
    book(
      `${end}_least_shaft`,
      t(`Least diameter of the ${words.en} shaft`, `Diameter minimum poros ${words.id}`),
      `d_s${n}`,
      "length",
      `(5.1/shear_allowed*torque_shock*bending_factor*${end}_torque)^(1/3)`,
    ),
  ]),
];

const hub = ({ end, n, words }: (typeof ENDS)[number]) =>
  result(
    `${end}_hub`,
    t(`Least hub on the ${words.en} shaft`, `Diameter naf minimum pada poros ${words.id}`),
    n === 1 ? "d_B" : "D_B",
    "length",
    `5/3*${end}_shaft+10`,
    { when: `ISNUMBER(${end}_shaft)` },
  );

const drive = (has: (name: string) => boolean): Changes => ({
  torque_in: { formula: torque("drive_power", "n_motor") },
  torque_out: { formula: torque(has("power_out") ? "power_out" : "drive_power", "n_driven") },
  n_driven: { then: has("torque_in") ? [] : shaftEstimates() },
});

const outside = (pulley: string) =>
  [
    [isGiven("groove_height"), `${pulley}+2*groove_height`],
    ["", `PULLEY_OUTER_DIAMETER(${pulley}, section)`],
  ] as const;
const takeUp = (which: string, label: Text, symbol: string) =>
  result(`take_up_${which}`, label, symbol, "length", orNone(`SULARSO_TAKE_UP(section, belt_length, "${which}")`));

const belt = (has: (name: string) => boolean): Changes => ({
  ...drive(has),
  d_motor: { symbol: "d_p" },
  d_driven: { symbol: "D_p" },
  trial_length: { symbol: "L" },
  check_belt_section: {
    then: [
      result(
        "belt_term",
        t("Term b of the centre distance", "Suku b untuk jarak sumbu"),
        "b",
        "length",
        "2*belt_length-3.14*(d_driven+d_motor)",
      ),
    ],
  },
  center: { formula: "(belt_term+SQRT(belt_term^2-8*(d_driven-d_motor)^2))/8" },
  wrap: { formula: "180-57*ABS(d_driven-d_motor)/center" },
  belt_capacity: {
    then: [
      lookup(
        "book_rating",
        t("Power of one belt, by the book's table", "Kapasitas daya satu sabuk, menurut tabel buku"),
        "P_o",
        "power",
        "IFERROR(SULARSO_BELT_POWER(section, d_small, MAX(n_motor, n_driven), MAX(speed_ratio, 1/speed_ratio)), belt_rating)",
      ),
      lookup(
        "arc_factor",
        t("Correction for the wrap", "Faktor koreksi sudut kontak"),
        "K_θ",
        "fraction",
        orNone('VBELT_ARC_FACTOR(VBELT_WRAP_ANGLE(d_motor, d_driven, center), "premium")'),
      ),
      result("book_count", t("Belts needed, by the book", "Jumlah sabuk menurut buku"), "N", "number", [
        [isGiven("book_rating", "arc_factor"), "drive_power/(book_rating*arc_factor)"],
      ]),
    ],
  },
  check_belt_count: {
    then: [
      check(
        "book_count",
        t("Belt count, by the book", "Jumlah sabuk menurut buku"),
        "number",
        "belts ≥ book_count",
        t("Add belts, or use larger pulleys or a larger section", "Tambah sabuk, atau perbesar puli atau penampangnya"),
        { when: isGiven("book_count") },
      ),
    ],
  },
  check_usual_life: {
    then: [
      lookup(
        "groove_height",
        t("Height of the rim above the pitch circle", "Tinggi tepi di atas lingkaran jarak bagi"),
        "K",
        "length",
        orNone("SULARSO_GROOVE_HEIGHT(section)"),
      ),
    ],
  },
  motor_pulley_outer: { symbol: "d_k", formula: outside("d_motor") },
  driven_pulley_outer: { symbol: "D_k", formula: outside("d_driven") },
  check_clearance: {
    then: [
      result(
        "trial_gap",
        t("Gap between the pulleys, at the trial centre", "Celah antara puli, pada jarak rencana"),
        "c",
        "length",
        "trial_center-(motor_pulley_outer+driven_pulley_outer)/2",
        { digits: "signed" },
      ),
      takeUp("inward", t("Travel inward, for fitting", "Daerah penyetelan ke dalam"), "ΔC_i"),
      takeUp("outward", t("Travel outward, for tensioning", "Daerah penyetelan ke luar"), "ΔC_t"),
    ],
  },
  driven_shaft: { then: ENDS.map(hub) },
});

const chainLoad = (which: string, label: Text, symbol: string) =>
  lookup(`${which}_load`, label, symbol, "force", orNone(`SULARSO_CHAIN_LOAD(chain, strands, "${which}")`));
const STRONGER_CHAIN = t(
  "Use a larger chain, more strands or more teeth",
  "Pakai rantai lebih besar, atau tambah rangkaian atau gigi",
);
const SLACK = "(links-(driver_teeth+driven_teeth)/2)";

const chain = (has: (name: string) => boolean): Changes => ({
  ...drive(has),
  driver_sprocket: { symbol: "d_p" },
  driven_sprocket: { symbol: "D_p" },
  driver_sprocket_outer: { symbol: "d_k" },
  driven_sprocket_outer: { symbol: "D_k" },
  sprocket_width: {
    then: [
      result(
        "book_links",
        t("Length at the trial centre, in pitches", "Panjang pada jarak rencana, dalam jarak bagi"),
        "L_p",
        "number",
        "(driver_teeth+driven_teeth)/2+2*trial_center/chain_pitch+((driven_teeth-driver_teeth)/6.28)^2*chain_pitch/trial_center",
      ),
    ],
  },
  links_needed: { formula: "2*ROUNDUP(book_links/2, 0)" },
  links: { symbol: "L" },
  center: {
    formula: [
      [
        "ISNUMBER(CHAIN_CENTER(chain_pitch, driver_teeth, driven_teeth, links))",
        `chain_pitch/4*(${SLACK}+SQRT(${SLACK}^2-2/9.86*(driven_teeth-driver_teeth)^2))`,
      ],
    ],
  },
  pull: {
    symbol: "F",
    formula: "102*drive_power/chain_speed",
    then: [
      chainLoad("allowable", t("Allowable load", "Beban maksimum yang diizinkan"), "F_u"),
      check(
        "book_pull",
        t("Chain pull, by the book", "Gaya tarik rantai, menurut buku"),
        "force",
        "pull ≤ allowable_load",
        STRONGER_CHAIN,
        { when: isGiven("allowable_load") },
      ),
      chainLoad("breaking", t("Mean breaking load", "Batas kekuatan rata-rata"), "F_B"),
      book("book_safety", t("Safety factor, by the book", "Faktor keamanan, menurut buku"), "Sf", "number", [
        [isGiven("breaking_load"), "breaking_load/pull"],
      ]),
      check(
        "book_safety",
        t("Chain safety factor, by the book", "Faktor keamanan rantai, menurut buku"),
        "number",
        "book_safety ≥ IF(strands>1, 8, chain_safety_min)",
        STRONGER_CHAIN,
        { when: isGiven("book_safety") },
      ),
    ],
  },
  driven_shaft: {
    then: ENDS.flatMap((each) => {
      const { end, n, words } = each;
      return [
        hub(each),
        result(
          `${end}_hub_room`,
          t(`Largest hub of the ${words.en} sprocket`, `Diameter naf maksimum sproket ${words.id}`),
          n === 1 ? "d_Bmax" : "D_Bmax",
          "length",
          `chain_pitch*(1/TAN(RADIANS(180/${end}_teeth))-1)-0.76`,
        ),
        advice(
          `${end}_hub_room`,
          t(`Room for the hub, ${words.en} sprocket`, `Ruang untuk naf, sproket ${words.id}`),
          "length",
          `${end}_hub_room ≥ ${end}_hub`,
          t("Use more teeth, or a thinner shaft", "Tambah gigi, atau perkecil poros"),
          { when: isGiven(`${end}_hub`) },
        ),
      ];
    }),
  },
});

const byType = (formula: (root: string, power: string) => string) =>
  [
    ['bearing_type="ball"', formula("(1/3)", "3")],
    ["", formula("(3/10)", "(10/3)")],
  ] as const;

const bearing = (): Changes => ({
  bearing_service: { symbol: "f_w" },
  bearing_load: {
    symbol: "P_r",
    then: [
      result(
        "speed_factor",
        t("Speed factor", "Faktor kecepatan"),
        "f_n",
        "number",
        byType((root) => `(33.3/bearing_speed)^${root}`),
      ),
      book("life_factor", t("Life factor", "Faktor umur"), "f_h", "number", "speed_factor*rating/bearing_load", {
        when: "N(bearing_load)>0",
      }),
    ],
  },
  required_rating: { formula: byType((root) => `bearing_load*(life_wanted/500)^${root}/speed_factor`) },
  bearing_life: { symbol: "L_h", formula: byType((_, power) => `500*life_factor^${power}`) },
});

const CHANGES: Readonly<Partial<Record<SectionKind, (has: (name: string) => boolean) => Changes>>> = {
  shaft,
  stiffness,
  key,
  belt,
  chain,
  bearing,
};

export function bySularso(template: Template): Template {
  const sections = template.sections.filter(({ kind }) => kind !== "limits");
  const kinds = new Map(labelledRows({ sections }).map(({ name, kind }) => [name, kind]));

  function changed(section: Section): Section {
    const { prefix = "" } = section;
    const changes = CHANGES[section.kind]?.((name) => kinds.has(prefix + name)) ?? {};
    for (const { name, kind } of Object.values(changes).flatMap(({ then = [] }) => then))
      kinds.set(prefix + name, kind);
    const rename = (name: string) => (kinds.has(prefix + name) ? prefix + name : name);
    const converted = (row: Step): Step =>
      row.role === "result" && row.inKgf
        ? {
            ...row,
            formula: casesOf(row.formula).map(([when, each]) => [
              when,
              inKgf(each, row.kind, (name) => kinds.get(name)),
            ]),
          }
        : row;
    /** Where the row had a value only on one condition, the book's formula keeps that. */
    function replaced(row: Result, formula: Formula): Step {
      const [only, ...others] = casesOf(row.formula);
      const cases = casesOf(formula).map(([when, each]) => [renameIn(when, rename), renameIn(each, rename)] as const);
      const kept =
        typeof formula === "string" && only?.[0] && others.length === 0 ? [[only[0], spell(cases)] as const] : cases;
      return converted({ ...row, formula: kept, inKgf: true, note: undefined });
    }
    const rows = section.rows.flatMap((row): Row[] => {
      if (row.role === "range" || row.role === "loads") return [row];
      const { formula, symbol = row.symbol, then = [] } = changes[row.name.slice(prefix.length)] ?? {};
      const now = formula && row.role === "result" ? replaced(row, formula) : row;
      return [{ ...now, symbol }, ...then.map((step) => converted(renamedRow(step, rename)))];
    });
    return { ...section, rows };
  }
  return { ...template, method: "sularso", sections: withLimits(sections.map(changed)) };
}
