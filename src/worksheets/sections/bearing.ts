import { t } from "../../language";
import { BEARING_SERVICE_FACTORS } from "../../tables/data/bearing-factors";
import {
  check,
  from,
  given,
  input,
  isGiven,
  lookup,
  NONE,
  pick,
  result,
  stated,
  type Preset,
  type Row,
  type Section,
  type Source,
} from "../template";
import { FACTOR } from "./common";

export interface BearingDesign {
  /** Rows that the radial load is worked from. */
  readonly before?: readonly Row[];
  readonly radial?: Source;
  readonly axial?: Source;
  readonly speed?: Source;
  readonly seat?: Source;
  readonly hours: number;
  readonly shock?: string;
  readonly designation?: string;
  readonly own?: {
    readonly type?: "roller";
    readonly C: Preset;
    readonly C0?: Preset;
    readonly X?: number;
    readonly Y?: number;
  };
}

const NAMED = 'bearing<>""';
const property = (which: string) => `BEARING_PROPERTY(bearing, "${which}")`;
const factor = (column: number, unthrusted: number) =>
  [
    [NAMED, `INDEX(BEARING_FACTORS(bearing, radial, axial, rotation_factor), 1, ${column})`],
    ["axial=0", `${unthrusted}`],
  ] as const;

const duty = ({
  before = [],
  radial = from("MAX(reaction_a, reaction_b)"),
  axial = 0,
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
    allow: "zero",
    note: t(
      "Add what a paired bearing induces: 1.14·Fr if angular, 0.5·Fr/Y if tapered",
      "Tambahkan gaya induksi bantalan pasangannya: 1,14·Fr (kontak sudut), 0,5·Fr/Y (kerucut)",
    ),
  }),
  given("bearing_speed", t("Speed", "Putaran"), "n", "speed", speed),
  given("seat", t("Diameter of the shaft seat", "Diameter dudukan poros"), "d", "length", seat),
  input("life_wanted", t("Life wanted", "Umur yang diinginkan"), "L_h", "life", hours),
  pick(
    "bearing_shock",
    t("Kind of load", "Jenis pembebanan"),
    BEARING_SERVICE_FACTORS.rows.map((row) => row.load),
    shock,
  ),
  input("rotation_factor", t("Rotation factor", "Faktor putaran"), "V", "number", 1, {
    min: 1,
    max: 2,
    note: t("1 if the inner ring turns, 1.2 if the outer", "1 jika cincin dalam berputar, 1,2 jika cincin luar"),
  }),
];

const part = ({ designation, own }: BearingDesign): Row[] => [
  input(
    "bearing",
    t("Bearing chosen; empty for your own ratings", "Bantalan yang dipilih; kosongkan untuk data sendiri"),
    "",
    "text",
    designation ?? null,
    {
      optional: true,
      suggestion:
        'INDEX(BEARING_SELECT(seat, radial, axial, bearing_speed, life_wanted, "deep groove", bearing_service*rotation_factor), 2, 1)',
    },
  ),
  pick(
    "own_type",
    t("Type, for your own ratings", "Jenis, untuk data sendiri"),
    [t("ball", "bola"), t("roller", "rol")],
    own?.type ?? "ball",
    { when: 'bearing=""' },
  ),
  result("bearing_type", t("Type of bearing", "Jenis bantalan"), "", "text", [
    [NAMED, property("type")],
    ["", "own_type"],
  ]),
  lookup("rating", t("Dynamic load rating", "Kapasitas beban dinamis"), "C", "force", property("C"), { own: own?.C }),
  lookup(
    "static_rating",
    t("Static load rating", "Kapasitas beban statis"),
    "C_0",
    "force",
    [[NAMED, property("C0")]],
    { own: own?.C0 },
  ),
  lookup("bearing_bore", t("Bore", "Diameter lubang"), "d_b", "length", [[NAMED, property("d")]]),
  // Inserts and some sealed bearings have no listed limit.
  lookup("speed_limit", t("Speed limit", "Batas putaran"), "n_max", "speed", [
    [NAMED, `IFERROR(${property("speed")}, "${NONE}")`],
  ]),
];

const life = ({ own }: BearingDesign): Row[] => [
  lookup(
    "bearing_service",
    t("Service factor", "Faktor beban"),
    "F_s",
    "number",
    "BEARING_SERVICE_FACTOR(bearing_shock, bearing_type)",
    FACTOR,
  ),
  lookup("radial_factor", t("Radial factor", "Faktor beban radial"), "X", "number", factor(2, 1), {
    own: own?.X,
    max: 5,
  }),
  lookup("axial_factor", t("Axial factor", "Faktor beban aksial"), "Y", "number", factor(3, 0), {
    own: own?.Y,
    max: 20,
    zero: true,
  }),
  result(
    "bearing_load",
    t("Equivalent load", "Beban ekuivalen"),
    "P",
    "force",
    [
      [
        `AND(${isGiven("radial_factor")}, ${isGiven("axial_factor")})`,
        "bearing_service*MAX(rotation_factor*radial, radial_factor*rotation_factor*radial+axial_factor*axial)",
      ],
      [
        `AND(bearing_type="ball", ${isGiven("static_rating")}, radial_factor=axial_factor)`,
        `BEARING_LOAD(radial, axial, ${stated("static_rating", "N")}, bearing_service, rotation_factor)`,
      ],
      ["", "NA()"],
    ],
    {
      note: t(
        "P = Fs·max(V·Fr, X·V·Fr + Y·Fa). Under thrust, your own ratings need both X and Y, or C0 for a ball bearing",
        "P = Fs·max(V·Fr; X·V·Fr + Y·Fa). Dengan beban aksial, data sendiri perlu X dan Y, atau C0 untuk bantalan bola",
      ),
    },
  ),
  result(
    "required_rating",
    t("Required rating", "Kapasitas dinamis yang diperlukan"),
    "C_req",
    "force",
    "BEARING_REQUIRED_RATING(bearing_load, bearing_speed, life_wanted, bearing_type)",
  ),
  result(
    "bearing_life",
    t("Bearing life", "Umur bantalan"),
    "L_10h",
    "life",
    `BEARING_L10H(${stated("rating", "N")}, bearing_load, bearing_speed, bearing_type)`,
  ),
  check("bearing_life", t("Bearing life", "Umur bantalan"), "life", "bearing_life", "≥", "life_wanted"),
  result(
    "static_safety",
    t("Static safety factor", "Faktor keamanan statis"),
    "s_0",
    "number",
    [
      ['static_rating_own=""', "BEARING_STATIC_SAFETY(bearing, radial, axial)"],
      ['bearing_type="ball"', "static_rating/MAX(radial, 0.6*radial+0.5*axial)"],
      ["", "static_rating/(radial+axial_factor*axial)"],
    ],
    { when: isGiven("static_rating"), note: t("s₀ = C₀/max(Fr, X₀·Fr + Y₀·Fa)", "s₀ = C₀/max(Fr; X₀·Fr + Y₀·Fa)") },
  ),
  check("static_safety", t("Static safety", "Keamanan statis"), "number", "static_safety", "≥", "1", {
    when: isGiven("static_rating"),
  }),
  check("bearing_speed", t("Bearing speed", "Putaran bantalan"), "speed", "bearing_speed", "≤", "speed_limit", {
    when: isGiven("speed_limit"),
  }),
  check("bearing_bore", t("Bore against the shaft", "Lubang terhadap poros"), "length", "bearing_bore", "=", "seat", {
    when: isGiven("bearing_bore"),
  }),
];

export const bearing = (design: BearingDesign): Section => ({
  title: t("Bearings", "Bantalan"),
  parts: [[t("Bearing", "Bantalan"), "{bearing} (C = {rating})"]],
  rows: [...duty(design), ...part(design), ...life(design)],
});
