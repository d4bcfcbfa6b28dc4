import { same, t } from "../../../language";
import { VBELT_SECTIONS } from "../../../tables/data/vbelts";
import { CHOSEN, discWeight, SETTING, WHOLE } from "../../model/common-rows";
import { ifGiven, isGiven, noErrorIn, NONE, orNone } from "../../model/formulas";
import { advice, check, holds, input, lookup, pick, result, type Preset, type Row } from "../../model/rows";
import {
  aimOf,
  drivenSpeed,
  effectivePull,
  ENDS,
  handOn,
  intake,
  TOO_SHORT,
  trialCenter,
  wheelFits,
  WRAP_CHECK,
  type Feed,
} from "../shared-rows";
import { defineStage } from "../stage-type";
import { BELT_STORY } from "./story";
import { beltBySularso } from "./sularso";

export interface BeltDesign {
  readonly trialCenter: number;
  readonly section: string;
  readonly pulleys: readonly [driver: Preset, driven: Preset];
  readonly belt: string;
  readonly belts: number;
  readonly method?: "rated power" | "useful stress" | "traction";
  readonly grade?: "standard" | "premium";
  readonly modulus?: string;
}

const BELT_STRESS = { units: { kgf: "kgf/cm²" } };
const PULLEY = { ...CHOSEN, min: 10, max: 10_000 };
const by = (method: BeltDesign["method"]) => `count_method="${method}"`;
const OF_SECTION = 'VBELT_STANDARD_LENGTH(belt, section, "nearest")';
const GOES_ROUND = "belt_length>(1+PI()/2)*(d_motor+d_driven)+(d_driven-d_motor)^2/(2*(d_motor+d_driven))+0.001";

const LARGER_PULLEYS = t("Use larger pulleys, or a smaller section", "Perbesar puli, atau pakai penampang lebih kecil");
const MORE_BELTS = t(
  "Add belts, or use larger pulleys or a larger section",
  "Tambah sabuk, atau perbesar puli atau penampangnya",
);
const LONGER_BELT = t("Choose a longer belt", "Pilih sabuk lebih panjang");
const SMALLER_PULLEYS = t("Use smaller pulleys", "Perkecil puli");
const GIVE_RATING = t(
  "The tables do not rate this drive: correct its pulleys and belt, or give the maker's power for one belt",
  "Tabel tidak memuat transmisi ini: perbaiki puli dan sabuknya, atau isikan daya satu sabuk dari pabrik",
);

const pulleys = (feed: Feed, { section, pulleys: [driver, driven] }: BeltDesign): Row[] => [
  pick(
    "section",
    t("Belt section chosen", "Penampang sabuk yang dipilih"),
    VBELT_SECTIONS.rows.filter((row) => !"MZ".includes(row.section)).map((row) => same(row.section)),
    section,
    {
      ...CHOSEN,
      suggestion: `VBELT_SECTION(drive_power, MAX(n_motor, ${aimOf(feed)}))`,
    },
  ),
  input("d_motor", t("Driving pulley chosen", "Puli penggerak yang dipilih"), "d_1", "length", driver, {
    ...PULLEY,
    suggestion: `PULLEY_MIN_DIAMETER(section, "recommended")*MAX(1, ${aimOf(feed)}/n_motor)`,
  }),
  input("d_driven", t("Driven pulley chosen", "Puli yang digerakkan, dipilih"), "d_2", "length", driven, {
    ...PULLEY,
    suggestion: `PULLEY_DIAMETER(d_motor, n_motor, ${aimOf(feed)})`,
  }),
  ...drivenSpeed(feed, "d_driven/d_motor"),
  result("d_small", t("Smaller pulley", "Puli kecil"), "d", "length", "MIN(d_motor, d_driven)"),
  lookup(
    "d_allowed",
    t("Smallest pulley allowed", "Diameter puli minimum yang diizinkan"),
    "d_min",
    "length",
    'PULLEY_MIN_DIAMETER(section, "allowed")',
  ),
  check("min_pulley", t("Minimum pulley", "Diameter minimum puli"), "length", "d_small ≥ d_allowed", LARGER_PULLEYS),
  advice(
    "usual_pulley",
    t("Recommended smallest pulley", "Puli terkecil yang dianjurkan"),
    "length",
    'ROUND(d_small, 0) ≥ PULLEY_MIN_DIAMETER(section, "recommended")',
    LARGER_PULLEYS,
  ),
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
    "belt_speed ≤ belt_speed_limit",
    SMALLER_PULLEYS,
  ),
  advice(
    "iron_pulley",
    t("Rim speed of iron pulleys", "Kecepatan keliling puli besi cor"),
    "velocity",
    "belt_speed ≤ iron_speed_max",
    t("Use balanced steel pulleys, or smaller ones", "Pakai puli baja yang dibalans, atau perkecil puli"),
    { when: "belt_speed_limit>iron_speed_max" },
  ),
];

const length = (design: BeltDesign): Row[] => [
  trialCenter(design.trialCenter),
  result("trial_length", t("Belt length at the trial centre", "Panjang sabuk pada jarak rencana"), "L_0", "length", [
    ["trial_center>(d_motor+d_driven)/2+0.001", "VBELT_LENGTH(d_motor, d_driven, trial_center)"],
  ]),
  input("belt", t("Belt chosen", "Sabuk yang dipilih"), "", "text", design.belt, {
    ...CHOSEN,
    suggestion: "VBELT_DESIGNATION(trial_length, section)",
  }),
  result(
    "belt_length",
    t("Its pitch length", "Panjang sabuk itu"),
    "L",
    "length",
    `IFERROR(${OF_SECTION}, VBELT_PITCH_LENGTH(belt))`,
  ),
  holds(
    "belt_section",
    t("Belt is of the section chosen", "Sabuk sesuai penampang yang dipilih"),
    `IF(belt_length>0, ISNUMBER(${OF_SECTION}), FALSE)`,
    t(
      "Choose a belt of that section, such as the one suggested",
      "Pilih sabuk berpenampang itu, misalnya yang disarankan",
    ),
  ),
  result("center", t("Centre distance", "Jarak sumbu poros"), "C", "length", [
    [GOES_ROUND, "VBELT_CENTER(d_motor, d_driven, belt_length)"],
  ]),
  holds("goes_round", t("Belt goes round the pulleys", "Sabuk melingkari kedua puli"), isGiven("center"), LONGER_BELT),
  advice(
    "center_short",
    t("Usual least centre distance", "Jarak sumbu lazim terpendek"),
    "length",
    "center ≥ belt_center_min*(d_motor+d_driven)",
    LONGER_BELT,
    { when: isGiven("center") },
  ),
  advice(
    "center_long",
    t("Usual greatest centre distance", "Jarak sumbu lazim terpanjang"),
    "length",
    "center ≤ belt_center_max*(d_motor+d_driven)",
    t("Choose a shorter belt, which flaps less", "Pilih sabuk lebih pendek, agar tidak mengepak"),
    { when: isGiven("center") },
  ),
  result("wrap", t("Wrap angle", "Sudut kontak"), "θ", "angle", [
    [isGiven("center"), 'VBELT_WRAP_ANGLE(d_motor, d_driven, center, "exact")'],
  ]),
  WRAP_CHECK,
];

/** A belt that cannot be fitted fails above. The shaft is then checked for the least wrap that would pass. */
const atWrap = (formula: (wrap: string) => string) =>
  [
    [isGiven("wrap"), formula("wrap")],
    ["", formula("wrap_min")],
  ] as const;

const FORCES: Row[] = [
  effectivePull("belt_speed"),
  input("friction", t("Coefficient of friction", "Koefisien gesek"), "f", "number", 0.3, {
    ...SETTING,
    max: 2,
    note: t("0.3 dry; 0.51 with the groove's wedge action", "0,3 kering; 0,51 dengan efek baji alur"),
  }),
  result(
    "tight",
    t("Tight-side tension", "Tarikan sisi kencang"),
    "F_1",
    "force",
    atWrap((wrap) => `VBELT_TIGHT_TENSION(pull, ${wrap}, friction)`),
  ),
  result(
    "slack",
    t("Slack-side tension", "Tarikan sisi kendur"),
    "F_2",
    "force",
    atWrap((wrap) => `VBELT_SLACK_TENSION(pull, ${wrap}, friction)`),
  ),
  result(
    "drive_load",
    t("Load on the shaft", "Beban pada poros"),
    "F_R",
    "force",
    atWrap((wrap) => `VBELT_SHAFT_LOAD(tight, slack, ${wrap})`),
  ),
];

const SMALL_SPEED = "MAX(n_motor, n_driven)";
/** Narrow belts are rated in one grade only. */
const GRADE = 'IF(RIGHT(section, 1)="V", "premium", grade)';
const SUPPLY = { ...WHOLE, supply: GIVE_RATING };

const counting = ({ machine }: Feed, { method = "rated power", grade = "standard", belts }: BeltDesign): Row[] => [
  pick("grade", t("Belt grade", "Kelas sabuk"), [t("standard", "standar"), same("premium")], grade, {
    when: 'RIGHT(section, 1)<>"V"',
  }),
  result(
    "belt_rating",
    t("Rated power of one belt", "Kapasitas daya satu sabuk"),
    "P_0",
    "power",
    orNone(`VBELT_RATED_POWER(section, d_small, ${SMALL_SPEED}, MAX(d_motor, d_driven)/d_small, ${GRADE})`),
    {
      note: t(
        "From the fit to the makers' tables, before the arc and length factors",
        "Dari kurva tabel pabrik, sebelum faktor sudut kontak dan panjang",
      ),
    },
  ),
  lookup(
    "belt_capacity",
    t("What one belt carries in this drive", "Daya satu sabuk pada transmisi ini"),
    "P_1",
    "power",
    [
      [
        noErrorIn(GRADE, "n_driven", "belt_length"),
        orNone(`VBELT_DRIVE_POWER(section, d_small, MAX(d_motor, d_driven), ${SMALL_SPEED}, belt_length, ${GRADE})`),
      ],
    ],
  ),
  pick(
    "count_method",
    t("Belts are counted by", "Jumlah sabuk dihitung menurut"),
    [t("rated power", "kapasitas daya"), t("useful stress", "tegangan berguna"), t("traction", "faktor tarikan")],
    method,
    SETTING,
  ),
  input("traction", t("Traction factor", "Faktor tarikan"), "φ", "fraction", 0.9, {
    ...SETTING,
    when: by("traction"),
    note: t("For the traction method", "Untuk metode faktor tarikan"),
  }),
  result(
    "useful_stress",
    t("Useful stress", "Tegangan berguna"),
    "σ_d",
    "stress",
    [
      [by("useful stress"), orNone("VBELT_USEFUL_STRESS(section, d_small, belt_speed, wrap)")],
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
      [`AND(${by("rated power")}, ${isGiven("belt_capacity")})`, "ROUNDUP(drive_power/belt_capacity, 0)"],
      [isGiven("useful_stress"), "VBELT_COUNT(pull, useful_stress, section)"],
    ],
    WHOLE,
  ),
  input("belts", t("Number of belts chosen", "Jumlah sabuk yang dipilih"), "z", "number", belts, {
    ...WHOLE,
    ...CHOSEN,
    max: 100,
    suggestion: `MAX(belts_needed, ROUNDUP(${machine ? "MAX(drive_power, rated_power)" : "drive_power"}/belt_capacity, 0))`,
  }),
  check("belt_count", t("Belt count", "Jumlah sabuk"), "number", "belts ≥ belts_needed", MORE_BELTS, SUPPLY),
  check(
    "belt_power",
    t("Belts' rated power", "Kapasitas daya sabuk"),
    "power",
    `${ifGiven("belt_capacity", "belts*belt_capacity")} ≥ drive_power`,
    MORE_BELTS,
    { supply: GIVE_RATING, when: 'count_method<>"rated power"' },
  ),
  ...(machine
    ? [
        check(
          "belt_nameplate",
          t("Belts against the motor's rated power", "Sabuk terhadap daya nominal motor"),
          "power",
          `${ifGiven("belt_capacity", "belts*belt_capacity")} ≥ rated_power`,
          t(
            "Add belts, use larger pulleys or choose a smaller motor, or the motor will burn them",
            "Tambah sabuk, perbesar puli, atau pilih motor lebih kecil, agar sabuk tidak terbakar",
          ),
          { supply: GIVE_RATING },
        ),
      ]
    : []),
  check(
    "belts_many",
    t("Most belts side by side", "Jumlah sabuk terbanyak"),
    "number",
    "belts ≤ belts_max",
    t(
      "Use fewer belts, of a larger section or on larger pulleys",
      "Kurangi sabuk, dengan penampang atau puli lebih besar",
    ),
    WHOLE,
  ),
];

const LONGER_LIFE = t(
  "Use larger pulleys, more belts or a longer belt",
  "Perbesar puli, tambah sabuk, atau pakai sabuk lebih panjang",
);

/** Belts within their rating last thousands of hours on such a pulley, whatever the formula says. */
const AMPLE_PULLEY = 'ROUND(d_small, 0)>=PULLEY_MIN_DIAMETER(section, "recommended")';

const wear = ({ modulus = "800 kgf/cm²" }: BeltDesign): Row[] => [
  input("belt_modulus", t("Bending modulus of the belt", "Modulus lentur sabuk"), "E", "stress", modulus, {
    ...BELT_STRESS,
    ...SETTING,
    max: 500,
  }),
  result(
    "belt_stress",
    t("Highest stress in a belt", "Tegangan maksimum sabuk"),
    "σ_max",
    "stress",
    [["belt_speed<=150", "VBELT_MAX_STRESS(pull, section, belt_speed, d_small, belts, belt_modulus)"]],
    BELT_STRESS,
  ),
  result(
    "belt_life",
    t("Belt life (a harsh guide; belts last longer)", "Umur sabuk (perkiraan ketat; kenyataannya lebih lama)"),
    "H",
    "life",
    [
      // Past the formula's range, a belt breaks at once.
      [`IF(belt_stress="${NONE}", TRUE, belt_stress>100)`, "0"],
      ["", "VBELT_LIFE(belt_stress, belt_speed, belt_length, 2)"],
    ],
  ),
  holds(
    "belt_life",
    t("Belt life on a small pulley", "Umur sabuk pada puli kecil"),
    `OR(${AMPLE_PULLEY}, belt_life>=belt_life_min)`,
    LONGER_LIFE,
  ),
  holds(
    "usual_life",
    t("Usual belt life on a small pulley", "Umur sabuk yang lazim pada puli kecil"),
    `OR(${AMPLE_PULLEY}, belt_life>=belt_life_usual)`,
    LONGER_LIFE,
    { advice: true },
  ),
];

/** A pulley too small to hold its groove has no root. */
const root = (pulley: string) => `IFERROR(PULLEY_ROOT_DIAMETER(${pulley}, section), 0*${pulley})`;

const DIMENSIONS: Row[] = [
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
    root("d_motor"),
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
    root("d_driven"),
  ),
  ...ENDS.map(({ end, words }, i) =>
    result(
      `${end}_pulley_size`,
      t(`Shop's size of the ${words.en} pulley`, `Ukuran toko puli ${words.id}`),
      "",
      "length",
      `PULLEY_OUTER_DIAMETER(${i ? "d_driven" : "d_motor"}, section)`,
      { units: { si: "in", kgf: "in", us: "in" } },
    ),
  ),
  result("pulley_width", t("Pulley width", "Lebar puli"), "B", "length", "PULLEY_WIDTH(section, belts)"),
  check(
    "clearance",
    t("Room between the pulleys", "Ruang antara kedua puli"),
    "length",
    "center ≥ (motor_pulley_outer+driven_pulley_outer)/2",
    LONGER_BELT,
    { supply: TOO_SHORT },
  ),
];

/** A shop names a stock pulley by its outside diameter in inches. Any other is ordered by its pitch diameter. */
const pulleyItem = (end: string, pitch: string, outer: string) => ({
  id: `${end}-pulley`,
  count: 1,
  name: t(
    `V-pulley {section}{belts}[ × {${end}_pulley_size:in} in]`,
    `Puli V {section}{belts}[ × {${end}_pulley_size:in} inci]`,
  ),
  sizes: t(
    `outside {${outer}}, pitch {${pitch}}[, bore {${end}_shaft}]`,
    `diameter luar {${outer}}, jarak bagi {${pitch}}[, lubang {${end}_shaft}]`,
  ),
});

/** A spoked iron pulley weighs about a third of a solid disc. */
const wheel = (pitch: string, outer: string) => ({
  title: t("Pulley", "Puli"),
  pitch,
  outer,
  pull: "drive_load",
  width: "pulley_width",
  weight: `0.35*${discWeight(outer, "pulley_width")}`,
});

export const BELT = defineStage({
  kind: "belt",
  words: t("belt", "sabuk"),
  easyRatios: [1.25, 4],
  caption: t(
    "V-belt {belts} × {belt}; pitch Ø {d_motor} and Ø {d_driven}",
    "Sabuk-V {belts} × {belt}; jarak bagi Ø {d_motor} dan Ø {d_driven}",
  ),
  rows: {
    section: "section",
    driver: "d_motor",
    driven: "d_driven",
    trialCenter: "trial_center",
    belt: "belt",
    count: "belts",
    capacity: "belt_capacity",
    lifeCheck: "check_belt_life",
  },
  wheels: [wheel("d_motor", "motor_pulley_outer"), wheel("d_driven", "driven_pulley_outer")],
  center: "center",
  example: { trialCenter: 450, section: "A", pulleys: [100, 300], belt: "A-61", belts: 2 },
  section: (feed, design: BeltDesign) => ({
    story: BELT_STORY,
    sularso: beltBySularso,
    title: t("V-belt drive", "Transmisi sabuk-V"),
    parts: [
      [t("Belts", "Sabuk"), "{belts} × {belt}"],
      [
        t("Pulleys; centre distance", "Puli; jarak sumbu"),
        "{section}{belts} × {driver_pulley_size} → {section}{belts} × {driven_pulley_size}; {center}",
      ],
    ],
    shop: [
      pulleyItem("driver", "d_motor", "motor_pulley_outer"),
      pulleyItem("driven", "d_driven", "driven_pulley_outer"),
      {
        id: "belt",
        count: "belts",
        name: t("V-belt {belt}", "Sabuk-V {belt}"),
        sizes: t("length {belt_length}", "panjang {belt_length}"),
      },
    ],
    rows: [
      ...intake(feed),
      ...pulleys(feed, design),
      ...length(design),
      ...FORCES,
      ...counting(feed, design),
      ...wear(design),
      ...DIMENSIONS,
      ...wheelFits(feed, t("pulley", "puli"), ["motor_pulley_root", "driven_pulley_root"]),
      ...handOn(
        feed,
        "V-belt",
        (jam) => `IF(${isGiven("belt_capacity")}, MIN(${jam}, jam_factor*belts*belt_capacity), ${jam})`,
      ),
    ],
  }),
});
