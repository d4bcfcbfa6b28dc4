import { t, type Text } from "../../../language";
import { BEARING_SERVICE_FACTORS } from "../../../tables/data/bearing-factors";
import { byHand, CHOSEN, DEMAND, FACTOR, SETTING, WHOLE } from "../../model/common-rows";
import { both, isGiven, noErrorIn, orNone, stated } from "../../model/formulas";
import { patternAt, Ref, refer, references, type Refs } from "../../model/reference";
import {
  advice,
  check,
  following,
  from,
  given,
  holds,
  input,
  lookup,
  onlyWhen,
  pick,
  result,
  type LoadRow,
  type Preset,
  type Row,
  type Source,
} from "../../model/rows";
import { sectionKey, type Section } from "../../model/section";
import { LEFT_SUPPORT, loadCell, RIGHT_SUPPORT } from "../shaft/load-table";
import { BEARING_STORY } from "./story";
import { bearingBySularso } from "./sularso";

export interface BearingDesign {
  readonly prefix?: string;
  /** Rows that the radial load is worked from. */
  readonly before?: readonly Row[];
  readonly radial?: Source;
  readonly axial?: Source;
  readonly axialFollows?: string;
  /** A thrust that it must bear while standing. */
  readonly peakThrust?: string;
  readonly speed?: Source;
  readonly seat?: Source;
  readonly hours: number; /** How many shafts like this one the machine has. */
  readonly copies?: number;
  readonly shock?: string;
  readonly designation?: string;
  readonly own?: {
    readonly type?: "roller";
    readonly C: Preset;
    readonly C0?: Preset;
    readonly X?: number;
    readonly Y?: number;
  };
  /** In a machine, the loads of its shaft. */
  readonly loads?: readonly LoadRow[];
}

const [NAMED, UNNAMED] = ['bearing<>""', 'bearing=""'];
const property = (which: string) => `BEARING_PROPERTY(bearing, "${which}")`;
const limit = (which: string) => `BEARING_LIMIT(bearing, "${which}")`;
const LARGER = t(
  "Choose a larger or heavier bearing, or lower its load",
  "Pilih bantalan lebih besar atau seri lebih berat, atau kurangi bebannya",
);
const giveOwn = (en: string, id: string) => ({
  supply: t(`Name the bearing, or give its ${en}`, `Isikan nomor bantalan, atau ${id}`),
});
const GIVE_C0 = giveOwn("static rating", "kapasitas statisnya");

const duty = ({
  before = [],
  radial = from("MAX(reaction_a, reaction_b)"),
  axial = 0,
  axialFollows,
  speed = from("shaft_speed"),
  seat = from("shaft_diameter"),
  hours,
  shock = "steady",
}: BearingDesign): Row[] => [
  ...before,
  given("radial", t("Radial load on the worse bearing", "Beban radial bantalan terberat"), "F_r", "force", radial, {
    allow: "zero",
  }),
  given("axial", t("Axial load", "Beban aksial"), "F_a", "force", axial, {
    ...following(axialFollows, axial),
    allow: "zero",
    note: t(
      "From outside; what a paired bearing induces is added below",
      "Dari luar; gaya induksi bantalan pasangan ditambahkan di bawah",
    ),
  }),
  given("bearing_speed", t("Speed", "Putaran"), "n", "speed", speed),
  given("seat", t("Diameter of the shaft seat", "Diameter dudukan poros"), "d", "length", seat),
  input("life_wanted", t("Bearing life wanted", "Umur bantalan yang diinginkan"), "L_w", "life", hours, {
    ...DEMAND,
    max: 1e12,
  }),
  pick(
    "bearing_shock",
    t("Kind of load on the bearings", "Jenis pembebanan bantalan"),
    BEARING_SERVICE_FACTORS.rows.map((row) => row.load),
    shock,
  ),
  input("rotation_factor", t("Rotation factor", "Faktor putaran"), "V", "number", 1, {
    ...SETTING,
    min: 1,
    max: 2,
    note: t("1 if the inner ring turns, 1.2 if the outer", "1 jika cincin dalam berputar, 1,2 jika cincin luar"),
  }),
];

const typedAgainst = (name: string, en: string, id: string, rule: string, kind: "force" | "length" = "force") =>
  check(
    `typed_${name}`,
    t(`Typed ${en} against the catalogue`, `${id} ketikan terhadap katalog`),
    kind,
    rule,
    t("Empty your own figure, or the bearing's name", "Kosongkan nilai sendiri, atau nomor bantalannya"),
    { when: `AND(${NAMED}, ${name}_own<>"")` },
  );

const part = ({ designation, own }: BearingDesign): Row[] => [
  input(
    "bearing",
    t("Bearing chosen; empty for your own ratings", "Bantalan yang dipilih; kosongkan untuk data sendiri"),
    "",
    "text",
    designation ?? null,
    {
      ...CHOSEN,
      optional: true,
      suggestion:
        'INDEX(BEARING_SELECT(seat, radial, axial, bearing_speed, life_wanted, "deep groove", bearing_service*rotation_factor), 2, 1)',
    },
  ),
  pick(
    "own_type",
    t("Type of a bearing that is not named", "Jenis bantalan yang tidak bernomor"),
    [t("ball", "bola"), t("roller", "rol")],
    own?.type ?? "ball",
    { when: UNNAMED },
  ),
  result("bearing_type", t("Type of bearing", "Jenis bantalan"), "", "text", [
    [NAMED, property("type")],
    ["", "own_type"],
  ]),
  ...byHand(
    lookup("rating", t("Dynamic load rating", "Kapasitas beban dinamis"), "C", "force", property("C")),
    own?.C,
    UNNAMED,
  ),
  typedAgainst("rating", "C", "C", `rating ≤ typed_rating_max*${property("C")}`),
  ...byHand(
    lookup("static_rating", t("Static load rating", "Kapasitas beban statis"), "C_0", "force", [
      [NAMED, property("C0")],
    ]),
    own?.C0,
    UNNAMED,
  ),
  typedAgainst("static_rating", "C0", "C0", `static_rating ≤ typed_rating_max*${property("C0")}`),
  lookup("bearing_bore", t("Bore", "Diameter lubang"), "d_b", "length", [[NAMED, property("d")]]),
  typedAgainst("bearing_bore", "bore", "Lubang", `bearing_bore = ${property("d")}`, "length"),
  check(
    "bearing_bore",
    t("Bore against the shaft", "Lubang terhadap poros"),
    "length",
    "bearing_bore = seat",
    t(
      "Choose a bearing whose bore is the shaft's diameter",
      "Pilih bantalan yang lubangnya sama dengan diameter poros",
    ),
    giveOwn("bore", "diameter lubangnya"),
  ),
  lookup("speed_limit", t("Speed limit", "Batas putaran"), "n_max", "speed", [[NAMED, orNone(limit("speed"))]]),
  check(
    "bearing_speed",
    t("Bearing speed", "Putaran bantalan"),
    "speed",
    "bearing_speed ≤ speed_limit",
    t(
      "Choose a smaller or unsealed bearing, or lower the speed",
      "Pilih bantalan lebih kecil atau tanpa sil, atau turunkan putaran",
    ),
    giveOwn("speed limit", "batas putarannya"),
  ),
];

const THRUST: Row[] = [
  lookup(
    "induced_share",
    t("Thrust that its partner induces, over the radial load", "Gaya induksi bantalan pasangan, dibagi beban radial"),
    "k_i",
    "number",
    [
      [NAMED, limit("induced")],
      ["", "0"],
    ],
    { zero: true, max: 5 },
  ),
  result(
    "total_axial",
    t("Axial load, with that thrust", "Beban aksial, dengan gaya induksi itu"),
    "F_at",
    "force",
    "axial+induced_share*radial",
  ),
  lookup(
    "thrust_limit",
    t("Most axial load allowed", "Beban aksial izin terbesar"),
    "F_amax",
    "force",
    [
      [NAMED, orNone(limit("thrust"))],
      [`AND(bearing_type="ball", ${isGiven("static_rating")})`, "0.5*static_rating"],
    ],
    { zero: true },
  ),
  check(
    "thrust",
    t("Axial load on the bearing", "Beban aksial pada bantalan"),
    "force",
    "total_axial ≤ thrust_limit",
    t(
      "Choose a heavier series, or a pair of tapered or angular bearings",
      "Pilih seri lebih berat, atau sepasang bantalan kerucut atau kontak sudut",
    ),
    { when: `AND(total_axial>0, ${isGiven("thrust_limit")})` },
  ),
];

const IS_INSERT = 'SUBSTITUTE(SUBSTITUTE(bearing, "UC", ""), "uc", "")<>bearing';
export const THRUST_STOPS = [t("set screws", "baut tanam"), t("collar", "kerah")] as const;

const SET_SCREWS: Row[] = [
  ...onlyWhen(`AND(${IS_INSERT}, axial>0)`, [
    pick(
      "thrust_stop",
      t("Thrust reaches the bearing through", "Gaya aksial diteruskan ke bantalan lewat"),
      THRUST_STOPS,
      "set screws",
      { ...CHOSEN, note: t("A shoulder counts as a collar", "Bahu poros dianggap kerah") },
    ),
    check(
      "set_screws",
      t("Thrust on the set screws", "Gaya aksial pada baut tanam"),
      "force",
      "axial ≤ set_screw_share*rating",
      t("Put a shoulder or a pinned collar against the bearing", "Pasang bahu poros atau kerah berpen pada bantalan"),
      { when: 'thrust_stop="set screws"' },
    ),
  ]),
];

const factor = (column: number, unthrusted: number) =>
  [
    [
      `AND(${NAMED}, ${noErrorIn("radial", "total_axial", "rotation_factor")})`,
      orNone(`INDEX(BEARING_FACTORS(bearing, radial, total_axial, rotation_factor), 1, ${column})`),
    ],
    ["total_axial=0", `${unthrusted}`],
  ] as const;

const LOADED = "radial+total_axial>0";
const HAS_LOAD = both(LOADED, isGiven("bearing_load"));
const GIVE_FACTORS = t(
  "Under thrust, your own ratings need both X and Y, or C0 for a ball bearing",
  "Dengan beban aksial, data sendiri perlu X dan Y, atau C0 untuk bantalan bola",
);

const life = ({ own }: BearingDesign): Row[] => [
  lookup(
    "bearing_service",
    t("Service factor", "Faktor beban"),
    "F_s",
    "number",
    "BEARING_SERVICE_FACTOR(bearing_shock, bearing_type)",
    FACTOR,
  ),
  ...byHand(
    lookup("radial_factor", t("Radial factor", "Faktor beban radial"), "X", "number", factor(2, 1), { max: 5 }),
    own?.X,
    UNNAMED,
  ),
  ...byHand(
    lookup("axial_factor", t("Axial factor", "Faktor beban aksial"), "Y", "number", factor(3, 0), {
      max: 20,
      zero: true,
    }),
    own?.Y,
    UNNAMED,
  ),
  result(
    "bearing_load",
    t("Equivalent load", "Beban ekuivalen"),
    "P",
    "force",
    [
      [
        isGiven("radial_factor", "axial_factor"),
        "bearing_service*MAX(rotation_factor*radial, radial_factor*rotation_factor*radial+axial_factor*total_axial)",
      ],
      [
        `AND(${UNNAMED}, bearing_type="ball", ${isGiven("static_rating")}, radial_factor=axial_factor)`,
        orNone(`BEARING_LOAD(radial, total_axial, ${stated("static_rating", "N")}, bearing_service, rotation_factor)`),
      ],
    ],
    { note: t("P = Fs·max(V·Fr, X·V·Fr + Y·Fa)", "P = Fs·max(V·Fr; X·V·Fr + Y·Fa)") },
  ),
  result(
    "required_rating",
    t("Required rating", "Kapasitas dinamis yang diperlukan"),
    "C_req",
    "force",
    "BEARING_REQUIRED_RATING(bearing_load, bearing_speed, life_wanted, bearing_type)",
    { when: HAS_LOAD },
  ),
  result(
    "bearing_life",
    t("Bearing life", "Umur bantalan"),
    "L_10h",
    "life",
    `BEARING_L10H(${stated("rating", "N")}, bearing_load, bearing_speed, bearing_type)`,
    { when: HAS_LOAD },
  ),
  check("bearing_life", t("Bearing life", "Umur bantalan"), "life", "bearing_life ≥ life_wanted", LARGER, {
    when: LOADED,
    supply: GIVE_FACTORS,
  }),
  advice(
    "bearing_light",
    t("Least load, against skidding", "Beban terkecil, agar tidak selip"),
    "force",
    "MAX(radial, total_axial) ≥ bearing_load_usual*rating",
    t(
      "A lighter series would roll better, if the shaft allows one",
      "Seri lebih ringan menggelinding lebih baik, jika porosnya memungkinkan",
    ),
    // A pillow block has no lighter series.
    { when: `NOT(${IS_INSERT})` },
  ),
];

const staticSafety = (name: string, label: [string, string], symbol: string, radial: string) =>
  result(
    name,
    t(...label),
    symbol,
    "number",
    [
      [both(NAMED, 'static_rating_own=""'), orNone(`BEARING_STATIC_SAFETY(bearing, ${radial}, total_axial)`)],
      ['bearing_type="ball"', `static_rating/MAX(${radial}, 0.6*${radial}+0.5*total_axial)`],
      [isGiven("axial_factor"), `static_rating/(${radial}+axial_factor*total_axial)`],
    ],
    {
      when: `AND(${LOADED}, ${isGiven("static_rating")})`,
      note: t("s₀ = C₀/max(Fr, X₀·Fr + Y₀·Fa)", "s₀ = C₀/max(Fr; X₀·Fr + Y₀·Fa)"),
    },
  );

const STANDING: Row[] = [
  staticSafety("static_safety", ["Static safety factor", "Faktor keamanan statis"], "s_0", "radial"),
  lookup(
    "static_wanted",
    t("Least static safety, by SKF", "Keamanan statis terkecil, menurut SKF"),
    "s_0min",
    "number",
    [
      ['OR(bearing_shock="steady", bearing_shock="light shock")', 'IF(bearing_type="ball", 1, 1.5)'],
      ["", 'IF(bearing_type="ball", 1.5, 3)'],
    ],
  ),
  check("static_safety", t("Static safety", "Keamanan statis"), "number", "static_safety ≥ static_wanted", LARGER, {
    ...GIVE_C0,
    when: LOADED,
  }),
];

const needsRoom = (loads: readonly LoadRow[]) =>
  loads.some(({ width, isRotor, follows }) => width || isRotor || follows?.end);

function onShaft(loads: readonly LoadRow[]): Row[] {
  const wheels = loads.flatMap(({ width, label, when, wheel }, n) =>
    width ? [{ width, label, when, wheel, n, at: loadCell(n, "position") }] : [],
  );
  const [first, second] = wheels;
  const rotor = loads.findIndex(({ isRotor }) => isRotor);
  const others = [...["support_a", "support_b"].map((at) => ({ at, width: "MAX(0, bearing_width)" })), ...wheels];
  const apart = t("Move them further apart along the shaft", "Jauhkan letak keduanya pada poros");
  return [
    result(
      "collars",
      t("Thrust collars", "Jumlah kerah aksial"),
      "",
      "number",
      `IF(AND(${IS_INSERT}, axial>0, thrust_stop="collar"), 1, 0)`,
      WHOLE,
    ),
    staticSafety(
      "jam_static",
      ["Static safety factor in a jam", "Faktor keamanan statis saat macet"],
      "s_0j",
      "MAX(radial, jam_reaction)",
    ),
    check(
      "bearing_jam",
      t("Bearing in a jam", "Bantalan saat macet"),
      "number",
      "jam_static ≥ static_jam_min",
      t("Choose a larger bearing, or a smaller motor", "Pilih bantalan lebih besar, atau motor lebih kecil"),
      { ...GIVE_C0, when: LOADED },
    ),
    ...(needsRoom(loads)
      ? [
          lookup("bearing_width", t("Width of the bearing", "Lebar bantalan"), "B", "length", [[NAMED, property("B")]]),
          check(
            "bearings_apart",
            t("Room between the bearings", "Ruang antara kedua bantalan"),
            "length",
            "ABS(support_b-support_a) ≥ MAX(0, bearing_width)",
            apart,
          ),
        ]
      : []),
    ...(rotor >= 0
      ? [
          check(
            "rotor_room",
            t("Rotor's middle is clear of bearings and wheels", "Tengah rotor bebas dari bantalan dan roda"),
            "length",
            `MIN(${others.map(({ at, width }) => `ABS(${loadCell(rotor, "position")}-${at})-${width}/2`).join(", ")}) ≥ 0`,
            t("Move the rotor along the shaft", "Geser rotor pada poros"),
          ),
        ]
      : []),
    ...wheels.map(({ width, label, n, at, when }) =>
      check(
        `load${n + 1}_room`,
        t(`${label.en}: room beside the bearings`, `${label.id}: ruang di samping bantalan`),
        "length",
        `MIN(ABS(${at}-support_a), ABS(${at}-support_b)) ≥ (${width}+MAX(0, bearing_width))/2`,
        t(
          "Move the wheel away from the bearing, or use a narrower one",
          "Jauhkan roda dari bantalan, atau pakai yang lebih sempit",
        ),
        { when },
      ),
    ),
    ...wheels
      .filter(({ wheel }) => wheel?.overhang)
      .map(({ label, n, at, when }) =>
        holds(
          `load${n + 1}_outside`,
          t(`${label.en}: outside the bearings`, `${label.id}: di luar bantalan`),
          `OR(${at}<=${LEFT_SUPPORT}, ${at}>=${RIGHT_SUPPORT})`,
          t(
            "It stands inside the span. If that is not meant, empty its position, which then follows the span",
            "Letaknya di dalam bentang. Jika bukan itu maksudnya, kosongkan posisinya agar mengikuti bentang",
          ),
          { when, advice: true },
        ),
      ),
    ...(first && second
      ? [
          check(
            "wheels_apart",
            t("Room between the two wheels", "Ruang antara kedua roda"),
            "length",
            `ABS(${first.at}-${second.at}) ≥ (${first.width}+${second.width})/2`,
            apart,
            { when: first.when ?? second.when },
          ),
        ]
      : []),
  ];
}

/** A shaft's two bearings, which are alike. */
export interface Bearings {
  readonly section: string;
  readonly caption: Text;
  readonly rows: Refs<"designation" | "seat" | "thrustStop" | "setScrews">;
  /** Present where wheels or a rotor must clear the bearings. */
  readonly width?: Ref;
}

const bearingsOf = ({ prefix, loads = [] }: BearingDesign): Bearings => ({
  width: needsRoom(loads) ? refer("bearing_width", prefix) : undefined,
  section: sectionKey({ prefix, kind: "bearing" }),
  caption: patternAt(t("Bearing {bearing}", "Bantalan {bearing}"), prefix),
  rows: references({ designation: "bearing", seat: "seat", thrustStop: "thrust_stop", setScrews: "check_set_screws" })(
    prefix,
  ),
});

export const bearing = (design: BearingDesign): Section & { readonly bearings: Bearings } => ({
  kind: "bearing",
  bearings: bearingsOf(design),
  story: BEARING_STORY,
  sularso: bearingBySularso,
  title: t("Bearings", "Bantalan"),
  parts: [[t("Bearing", "Bantalan"), "{bearing} (C = {rating})"]],
  shop: [
    {
      id: "bearing",
      count: 2 * (design.copies ?? 1),
      name: t("Bearing {bearing} with its housing", "Bantalan (laher) {bearing} dengan rumahnya"),
      sizes: t("bore {seat}, C = {rating}", "lubang {seat}, C = {rating}"),
    },
    {
      id: "collar",
      since: 1.2,
      count: "collars",
      name: t("Thrust collar, pinned, or a shoulder", "Kerah aksial berpen, atau bahu poros"),
      sizes: t("bore {seat}, for {axial}", "lubang {seat}, untuk gaya {axial}"),
    },
  ],
  rows: [
    ...duty(design),
    ...part(design),
    ...THRUST,
    ...SET_SCREWS,
    ...life(design),
    ...STANDING,
    ...(design.peakThrust
      ? [
          check(
            "peak_thrust",
            t("Bearing under the peak thrust", "Bantalan terhadap gaya aksial puncak"),
            "force",
            `${design.peakThrust} ≤ static_rating`,
            LARGER,
            GIVE_C0,
          ),
        ]
      : []),
    ...(design.loads ? onShaft(design.loads) : []),
  ],
});
