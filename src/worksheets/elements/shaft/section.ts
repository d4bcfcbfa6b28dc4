import { t } from "../../../language";
import {
  byHand,
  CHOSEN,
  keywayDepth,
  material,
  safetyOf,
  SETTING,
  SIGNED,
  YES_OR_NO,
  yieldOf,
} from "../../model/common-rows";
import { isGiven, NONE, orNone, stated } from "../../model/formulas";
import {
  check,
  following,
  from,
  given,
  holds,
  input,
  lookup,
  pick,
  result,
  type LoadColumn,
  type LoadRow,
  type Preset,
  type Row,
  type Source,
} from "../../model/rows";
import type { Section, ShopItem } from "../../model/section";
import { torqueOf } from "../../stages/shared-rows";
import { barOf, type Bar } from "./bar";
import { furtherChecks, Stiffness } from "./further-checks";
import { LOAD_LINES, loadCell, loadTable, padded } from "./load-table";
import { THICKER } from "./shared";
import { SHAFT_STORY } from "./story";
import { STUB_PARTS, STUBBED, STUB_ENDS } from "./stub-ends";
import { shaftBySularso } from "./sularso";

export interface ShaftDesign {
  readonly prefix?: string;
  readonly power: Source;
  readonly speed: Source;
  readonly supports: readonly [a: Preset, b: Source];
  /** What support b follows until the user types it. */
  readonly spanFollows?: string;
  /** Rows that the loads are worked from. */
  readonly before?: readonly Row[];
  readonly loads: readonly LoadRow[];
  /** A screw's shaft has its weight among `loads`, from this formula. Any other gets a line for it. */
  readonly weight?: string;
  /** A hand design that left the weight out. */
  readonly weightless?: boolean;
  readonly material: string;
  readonly ownYield?: string;
  readonly safety: number;
  readonly diameter: number;
  readonly bore?: number;
  /** A torque above the steady one, such as a blade's. */
  readonly peak?: string;
  /** A torque that it must bear without yielding, as it must a jam. */
  readonly jamPeak?: string;
  /** How many shafts like this one the machine has. */
  readonly copies?: number;
  /** The power that reaches it in a jam. */
  readonly jam?: string;
  /** Whether a key's section follows. */
  readonly keyed?: boolean;
  readonly after?: readonly Row[];
  readonly shop?: readonly ShopItem[];
  /** The condition that it stands upright, so that its weight does not bend it. */
  readonly upright?: string;
  /** As a tube it gets solid stub ends. On "pipe", sizing chooses a pipe for it too. */
  readonly stubs?: "pipe" | "tube";
  /** The row that has the diameter to which one end is turned. */
  readonly turnedTo?: string;
  readonly stiffness?: Stiffness;
}

const PLANES = [
  { name: "_vertical", mark: "v", words: t("vertical", "vertikal") },
  { name: "_horizontal", mark: "h", words: t("horizontal", "horizontal") },
  { name: "", mark: "", words: t("resultant", "resultan") },
];

const reaction = (loads: string, row: number, column: number) =>
  `INDEX(SHAFT_REACTIONS(support_a, support_b, ${loads}), ${row}, ${column})`;

const REACTIONS = ["a", "b"].flatMap((at, row) =>
  PLANES.map(({ name, mark, words }, column) =>
    result(
      `reaction_${at}${name}`,
      t(`Reaction at ${at}, ${words.en}`, `Reaksi di ${at}, ${words.id}`),
      `R_${at}${mark}`,
      "force",
      mark ? reaction("loads", row + 1, column + 1) : `SQRT(reaction_${at}_vertical^2+reaction_${at}_horizontal^2)`,
      {
        digits: "signed",
        note: mark ? t(`Σ moments about ${row ? "a" : "b"} = 0`, `Σ momen terhadap ${row ? "a" : "b"} = 0`) : undefined,
      },
    ),
  ),
);

const cellsOf = (...columns: LoadColumn[]) =>
  columns.flatMap((column) => Array.from({ length: LOAD_LINES }, (_, n) => loadCell(n, column))).join(", ");

const COUNT_WEIGHT = t("Count the shaft's own weight", "Hitung berat poros sendiri");

const ownWeight = (upright?: string): LoadRow => ({
  label: t("The shaft itself", "Poros itu sendiri"),
  isShaft: true,
  position: from("shaft_start"),
  vertical: from(upright ? `IF(${upright}, 0, shaft_weight)` : "shaft_weight"),
  horizontal: from("0"),
  end: from("shaft_end"),
  // The critical speed takes the shaft's mass from its density.
  weight: from("0"),
});

/** A hand design's weight stays out only while its shaft is the one that it chose. */
const isWeighed = ({ weightless, diameter, bore = 0 }: ShaftDesign) =>
  weightless
    ? `OR(own_weight="yes", ROUND(shaft_diameter, 6)<>${diameter}, ROUND(shaft_bore, 6)<>${bore})`
    : 'own_weight="yes"';

const linesOf = ({ loads, weight, upright }: ShaftDesign): LoadRow[] => [
  ...padded(loads),
  ...(weight ? [] : [ownWeight(upright)]),
];

function loading(design: ShaftDesign): Row[] {
  const { supports, before = [], weight, weightless, jam } = design;
  const ends = (which: "MIN" | "MAX", ...columns: LoadColumn[]) =>
    `${which}(support_a, support_b, ${cellsOf(...columns)})`;
  const outermost = t("The outermost support or load", "Tumpuan atau beban terluar");
  const ofItself = "shaft_density*9.80665*PI()*(shaft_diameter^2-shaft_bore^2)*shaft_length/(4*10^9)";
  const lines = linesOf(design);
  const entered = lines
    .flatMap(({ isShaft }, n) => (isShaft ? [] : [loadCell(n, "vertical"), loadCell(n, "horizontal")]))
    .join(", ");
  return [
    input("support_a", t("Position of support a", "Posisi tumpuan a"), "a", "length", supports[0], {
      ...SIGNED,
      ...SETTING,
    }),
    given("support_b", t("Position of support b", "Posisi tumpuan b"), "b", "length", supports[1], {
      ...SIGNED,
      ...following(design.spanFollows, supports[1]),
    }),
    ...before,
    pick("own_weight", COUNT_WEIGHT, YES_OR_NO, weightless ? "no" : "yes", {
      ...SETTING,
      chosen: weightless,
      note: weightless
        ? t(
            "The hand design left it out. With another shaft it always counts",
            "Rancangan tangan mengabaikannya. Pada poros lain selalu dihitung",
          )
        : undefined,
    }),
    ...loadTable(lines, jam !== undefined),
    result("shaft_start", t("Where the shaft starts", "Pangkal poros"), "x_0", "length", ends("MIN", "position"), {
      digits: "signed",
      note: outermost,
    }),
    result("shaft_end", t("Where it ends", "Ujung poros"), "x_1", "length", ends("MAX", "position", "end"), {
      digits: "signed",
      note: outermost,
    }),
    result("shaft_length", t("Length between them", "Panjang di antaranya"), "l", "length", "shaft_end-shaft_start"),
    result("shaft_weight", t("Weight of the shaft, across it", "Berat poros, tegak lurus sumbunya"), "W_s", "force", [
      [isWeighed(design), weight ?? ofItself],
      ["", "0"],
    ]),
    check(
      "own_weight",
      t("Shaft under its own weight", "Poros terhadap beratnya sendiri"),
      "force",
      `"${NONE}" ≥ 0`,
      COUNT_WEIGHT,
      {
        when: `NOT(${isWeighed(design)})`,
        supply: COUNT_WEIGHT,
      },
    ),
    result(
      "entered_load",
      t("Largest force entered", "Gaya terbesar yang dimasukkan"),
      "F_max",
      "force",
      `MAX(MAX(0, ${entered}), 0-MIN(0, ${entered}))`,
      { note: t("Of the table, without the shaft's own weight", "Dari tabel, tanpa berat poros sendiri") },
    ),
    ...REACTIONS,
    result(
      "max_moment",
      t("Largest bending moment", "Momen lentur terbesar"),
      "M",
      "torque",
      "SHAFT_MAX_MOMENT(support_a, support_b, loads)",
    ),
  ];
}

const inJam = (power: string, peak?: string): Row[] => [
  result(
    "jam_torque",
    t("Torque in a jam", "Torsi saat macet"),
    "T_j",
    "torque",
    `MAX(${torqueOf(power, "shaft_speed")}, shaft_torque${peak ? `, ${peak}` : ""})`,
  ),
  result(
    "jam_moment",
    t("Bending moment in a jam", "Momen lentur saat macet"),
    "M_j",
    "torque",
    "MAX(SHAFT_MAX_MOMENT(support_a, support_b, jam_loads), max_moment)",
    {
      note: t(
        "With the drive's pull and the working force at that torque",
        "Dengan tarikan transmisi dan gaya kerja pada torsi itu",
      ),
    },
  ),
  result(
    "jam_reaction",
    t("Larger reaction in a jam", "Reaksi terbesar saat macet"),
    "R_j",
    "force",
    `MAX(${reaction("jam_loads", 1, 3)}, ${reaction("jam_loads", 2, 3)})`,
    { note: t("From the same loads", "Dari beban yang sama") },
  ),
  result(
    "jam_stress",
    t("Von Mises stress in a jam", "Tegangan von Mises saat macet"),
    "σ_j",
    "stress",
    "32000*SQRT(jam_moment^2+0.75*jam_torque^2)/(PI()*shaft_diameter^3*(1-bore_ratio^4))",
  ),
  check(
    "shaft_jam",
    t("Shaft in a jam", "Poros saat macet"),
    "stress",
    "jam_stress ≤ shaft_yield",
    t(
      "Use a thicker shaft or a stronger steel, or a smaller motor",
      "Perbesar poros atau pakai baja lebih kuat, atau motor lebih kecil",
    ),
  ),
];

const TORQUE = "TORQUE_FROM_POWER(shaft_power, shaft_speed)";

const strength = (design: ShaftDesign): Section => ({
  kind: "shaft",
  story: SHAFT_STORY,
  sularso: shaftBySularso,
  title: t("Shaft", "Poros"),
  parts: [[t("Shaft", "Poros"), "Ø {shaft_diameter}[ / {shaft_bore}], {shaft_material}"]],
  shop: [
    {
      id: "shaft",
      count: design.copies ?? 1,
      name:
        design.stubs === "pipe"
          ? t("Pipe or bar {shaft_material}", "Pipa atau besi as {shaft_material}")
          : t("Round bar {shaft_material}", "Besi as {shaft_material}"),
      sizes: t(
        `Ø {shaft_diameter}[, bore {shaft_bore}]; ${design.stubs === "pipe" ? "{screw_length} in all" : "{shaft_length} plus the hubs"}${design.turnedTo ? `; driven end turned to Ø {${design.turnedTo}}, with a rounded shoulder` : ""}`,
        `Ø {shaft_diameter}[, lubang {shaft_bore}]; ${design.stubs === "pipe" ? "seluruhnya {screw_length}" : "{shaft_length} ditambah naf"}${design.turnedTo ? `; ujung penggerak dibubut ke Ø {${design.turnedTo}}, dengan bahu berfilet` : ""}`,
      ),
    },
    ...(design.stubs ? STUB_PARTS : []),
    ...(design.shop ?? []),
  ],
  rows: [
    given("shaft_power", t("Power carried", "Daya yang diteruskan"), "P", "power", design.power),
    given("shaft_speed", t("Shaft speed", "Putaran poros"), "n", "speed", design.speed),
    ...(design.peak ? [result("steady_torque", t("Steady torque", "Torsi tetap"), "T_0", "torque", TORQUE)] : []),
    result(
      "shaft_torque",
      t("Torque", "Torsi"),
      "T",
      "torque",
      design.peak ? `MAX(steady_torque, ${design.peak})` : TORQUE,
    ),
    {
      ...material("shaft_material", design.material, t("Material of the shaft", "Bahan poros")),
      ...(design.stubs === "pipe" && { ...CHOSEN, formerly: design.material }),
    },
    ...byHand(yieldOf("shaft"), design.ownYield, `shaft_material="${design.material}"`),
    lookup(
      "shaft_density",
      t("Density", "Massa jenis"),
      "ρ",
      "density",
      'MATERIAL_PROPERTY(shaft_material, "density")',
      { min: 25 },
    ),
    ...loading(design),
    safetyOf("shaft", design.safety),
    result(
      "min_diameter",
      t("Least diameter, by largest shear", "Diameter minimum, menurut geser maksimum"),
      "d_min",
      "length",
      `SHAFT_DIAMETER(max_moment, shaft_torque, ${stated("shaft_yield", "MPa")}, shaft_safety, 0.5, bore_ratio)`,
    ),
    input("shaft_diameter", t("Shaft diameter chosen", "Diameter poros yang dipilih"), "d", "length", design.diameter, {
      ...CHOSEN,
      ...(design.keyed ? { min: 6.01, max: 500 } : { min: 1 }),
      suggestion: 'SHAFT_STANDARD_DIAMETER(MAX(min_diameter, ample_diameter), "bearing")',
    }),
    input("shaft_bore", t("Its bore", "Diameter lubangnya"), "d_i", "length", design.bore ?? 0, {
      allow: "zero",
      ...(design.stubs === "pipe" ? { ...CHOSEN, formerly: 0 } : SETTING),
      // A bore that leaves no wall fails below. The rest is then worked for a solid shaft.
      derived: [
        ["IFERROR(shaft_bore_own>=shaft_diameter, FALSE)", "0"],
        ["", "shaft_bore_own"],
      ],
      note: t("0 for a solid shaft", "0 untuk poros pejal"),
    }),
    holds(
      "shaft_bore",
      t("Bore is less than the diameter", "Lubang lebih kecil dari diameter"),
      "shaft_bore_own<shaft_diameter",
      t(
        "Use a thicker shaft or a smaller bore, or 0 for a solid shaft",
        "Perbesar poros atau perkecil lubang, atau isi 0 untuk poros pejal",
      ),
      { when: "shaft_bore_own>0" },
    ),
    result(
      "bore_ratio",
      t("Bore over diameter", "Perbandingan lubang dan diameter"),
      "k",
      "number",
      "shaft_bore/shaft_diameter",
    ),
    result(
      "shaft_stress",
      t("Largest shear stress", "Tegangan geser maksimum"),
      "τ",
      "stress",
      "SHAFT_STRESS(max_moment, shaft_torque, shaft_diameter, shaft_bore)",
    ),
    check("shaft_strength", t("Shaft strength", "Kekuatan poros"), "length", "shaft_diameter ≥ min_diameter", THICKER),
    result(
      "listed_size",
      t("Largest bar that has this strength", "Batang terbesar yang berkekuatan ini"),
      "d_max",
      "length",
      orNone("MATERIAL_SIZE_LIMIT(shaft_material)"),
      { when: 'shaft_yield_own=""' },
    ),
    check(
      "listed_size",
      t("Size for which the strength is listed", "Ukuran yang kekuatannya terdaftar"),
      "length",
      `${design.stubs ? `IF(${STUBBED}, (shaft_diameter-shaft_bore)/2, shaft_diameter)` : "shaft_diameter"} ≤ listed_size`,
      t(
        "Choose a steel that is listed this thick, or give the yield from its certificate",
        "Pilih baja yang terdaftar setebal ini, atau isikan kekuatan luluh dari sertifikatnya",
      ),
      { when: isGiven("listed_size") },
    ),
    check(
      "key_wall",
      t("Shaft wall at the keyway", "Dinding poros pada alur pasak"),
      "length",
      `(shaft_diameter-shaft_bore)/2 ≥ wall_min*${design.keyed ? "key_depth" : keywayDepth("shaft_diameter", "shaft")}`,
      t("Use a tube with a thicker wall, or a solid shaft", "Pakai pipa berdinding lebih tebal, atau poros pejal"),
      design.stubs ? { when: `NOT(${STUBBED})` } : design.keyed ? undefined : { when: "shaft_bore>0" },
    ),
    ...(design.jam ? inJam(design.jam, design.jamPeak) : []),
    ...(design.stubs ? STUB_ENDS : []),
    ...(design.after ?? []),
  ],
});

export const shaft = (design: ShaftDesign): [Section & { readonly shaft: Bar }, Section] => [
  { ...strength(design), shaft: barOf(design.prefix ?? "", linesOf(design), !!design.stubs) },
  furtherChecks(design.peak ? "steady_torque" : "shaft_torque", design.stiffness),
];
