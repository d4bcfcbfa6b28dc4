import { t } from "../../language";
import * as screw from "../../mechanics/screw";
import { optional } from "../arguments/argument";
import { quantity } from "../arguments/quantity";
import { list, zip } from "../arguments/ranges";
import { choice, named } from "../arguments/words";
import { declare } from "../declaration";
import {
  factor,
  length,
  MECHANICS,
  METRES,
  MOST_TERMS,
  numbered,
  optionTable,
  share,
  solidDensity,
  speed,
  terms,
} from "./common";

const diameter = length("diameter", "D", t("Outside diameter of the screw", "Diameter luar ulir"), {
  min: 10,
  bareMin: 20,
  max: 6000,
});
const pitch = length("pitch", "S", t("Pitch of the screw", "Jarak bagi (pitch) ulir"), { min: 3, max: 10_000 });
const capacity = quantity("capacity", "Q", "massFlow", t("Capacity", "Kapasitas"));
const material = [
  solidDensity("density", t("Bulk density of the material", "Massa jenis curah bahan"), { min: 10 }),
  share(
    "fill",
    "φ",
    t("Share of the trough that is filled; see SCREW_FILL", "Bagian palung yang terisi; lihat SCREW_FILL"),
  ),
  share("incline_factor", "C", t("Incline factor; 1 when level", "Faktor kemiringan; 1 jika mendatar"), {
    default: 1,
    cure: t(
      "did you mean an angle? SCREW_INCLINE_FACTOR turns one into the factor",
      "apakah maksudnya sudut? SCREW_INCLINE_FACTOR mengubahnya menjadi faktor",
    ),
  }),
] as const;
const incline = t("Incline from the horizontal", "Kemiringan dari bidang datar");
const IN_TONNES = { ...METRES, density: "t/m³" };
const CARRYING = "Q*9.80665*L*(w + sin(β))/3600";

export const SCREWS = [
  declare({
    name: "SCREW_FILL",
    help: t(
      "Trough fill of a screw conveyor for a class of material",
      "Efisiensi pengisian konveyor ulir untuk suatu golongan bahan",
    ),
    args: [
      named(
        "material_class",
        t(
          'Such as "abrasive slow-flowing"; see TABLE_DATA("screw-fill")',
          'Misalnya "abrasif aliran lambat"; lihat TABLE_DATA("screw-fill")',
        ),
        screw.findScrewFill,
      ),
    ],
    result: "number",
    equation: "φ = table(material_class)",
    example: ["non-abrasive free-flowing"],
    compute: (row) => row.fill,
  }),
  declare({
    name: "SCREW_RESISTANCE",
    help: t("Resistance factor of a material in a screw conveyor", "Faktor hambatan bahan dalam konveyor ulir"),
    args: [
      named(
        "material",
        t('Such as "grain", "coal" or "sand"', 'Misalnya "biji-bijian", "batu bara" atau "pasir"'),
        screw.findScrewResistance,
      ),
    ],
    result: "number",
    equation: "w = table(material)",
    example: ["sand"],
    compute: (row) => row.resistance,
  }),
  declare({
    name: "SCREW_INCLINE_FACTOR",
    help: t(
      "Share of its level capacity that an inclined screw keeps, up to 20°",
      "Faktor kapasitas ulir yang miring, sampai 20°",
    ),
    args: [quantity("angle", "β", "angle", incline, { zero: true, max: 90 })],
    result: "number",
    equation: "C = table(β)",
    example: [15],
    compute: screw.inclineFactor,
  }),
  declare({
    name: "SCREW_SPEED_LIMIT",
    help: t("Highest or lowest usual speed of a conveyor screw", "Putaran lazim tertinggi atau terendah ulir konveyor"),
    args: [
      diameter,
      choice("which", t("Which limit", "Batas yang mana"), { max: "maximum,maks,maksimum", min: "minimum" }, "max"),
    ],
    result: "speed",
    equation: "n = table(D, which)",
    example: [300],
    compute: screw.screwSpeedLimit,
  }),
  declare({
    name: "MIXTURE_DENSITY",
    help: t("Density of a mixture, from shares by volume", "Massa jenis campuran, dari perbandingan volumenya"),
    args: [
      list(quantity("densities", "ρ", "density", t("Density of each part", "Massa jenis tiap bahan"), { bareMin: 10 })),
      list(
        share("shares", "q", t("Volume of each part, on any scale", "Volume tiap bahan, dalam skala apa pun"), {
          zero: true,
          max: 1e9,
        }),
      ),
    ],
    result: "density",
    equation: "ρ = sum(ρ_i*q_i)/sum(q_i)",
    detail: (densities, shares) => ({
      equation:
        shares.size > MOST_TERMS
          ? undefined
          : `ρ = (${terms(shares.size, () => "ρ_#*q_#")})/(${terms(shares.size, () => "q_#")})`,
      given: { ...numbered("ρ", "density", densities.values()), ...numbered("q", "number", shares.values()) },
    }),
    origin: MECHANICS,
    example: [
      [[1000], [1922]],
      [[1], [1]],
    ],
    compute: (densities, shares) => screw.mixtureDensity(zip("densities, shares", densities, shares)),
  }),
  declare({
    name: "SCREW_CAPACITY",
    help: t("Capacity of a screw conveyor", "Kapasitas konveyor ulir"),
    args: [diameter, pitch, speed, ...material],
    result: "massFlow",
    equation: "Q = 60*π*D^2/4*S*n*ρ*φ*C",
    units: IN_TONNES,
    example: [600, 280, 32, 1461, 0.125, 0.5],
    compute: screw.screwCapacity,
  }),
  declare({
    name: "SCREW_SPEED",
    help: t(
      "Speed that a conveyor screw needs for a capacity",
      "Putaran ulir konveyor yang diperlukan untuk suatu kapasitas",
    ),
    args: [capacity, diameter, pitch, ...material],
    result: "speed",
    equation: "n = 4*Q/(60*π*D^2*S*ρ*φ*C)",
    units: IN_TONNES,
    example: [17, 600, 280, 1461, 0.125, 0.5],
    compute: screw.screwSpeed,
  }),
  declare({
    name: "SCREW_POWER",
    help: t("Power at the shaft of a screw conveyor", "Daya pada poros konveyor ulir"),
    args: [
      capacity,
      quantity("length", "L", "run", t("Length of the conveyor", "Panjang konveyor"), { max: 1000, bareMax: 200 }),
      factor(
        "resistance",
        "w",
        t("Resistance factor; see SCREW_RESISTANCE", "Faktor hambatan; lihat SCREW_RESISTANCE"),
        { max: 30 },
      ),
      quantity("angle", "β", "angle", incline, { signed: true, max: 90, default: 0 }),
      optional({
        ...diameter,
        help: t("Screw diameter, to add the idle power", "Diameter ulir, untuk menambahkan daya tanpa beban"),
      }),
    ],
    result: "power",
    equation: `P = ${CARRYING} + D*L/20`,
    units: METRES,
    detail: (_Q, _L, _w, _β, D) => (D === undefined ? { equation: `P = ${CARRYING}` } : {}),
    example: [13.9, 4.2, 4, 30, 600],
    compute: screw.screwPower,
  }),
  declare({
    name: "SCREW_FEED_SPEED",
    help: t("Speed of the material along a screw conveyor", "Kecepatan maju bahan dalam konveyor ulir"),
    args: [pitch, speed],
    result: "velocity",
    equation: "v = S*n/60",
    units: METRES,
    example: [280, 32],
    compute: screw.screwFeedSpeed,
  }),
  declare({
    name: "SCREW_LOAD",
    help: t("Mass of material in each metre of a conveyor", "Massa bahan per meter panjang konveyor"),
    args: [capacity, quantity("feed_speed", "v", "velocity", t("Speed of the material", "Kecepatan maju bahan"))],
    result: "linearMass",
    equation: "q = Q/(3.6*v)",
    example: [13.9, 0.149],
    compute: screw.screwLoad,
  }),
  declare({
    name: "SCREW_SELECT",
    help: t(
      "Chooses a conveyor screw for a capacity: up to five, smallest first",
      "Memilih ulir konveyor untuk suatu kapasitas: sampai lima, mulai yang terkecil",
    ),
    args: [capacity, ...material],
    result: "text",
    spills: "table",
    equation: "screw = select(Q, ρ, φ, C)",
    example: [17, 1461, 0.125],
    compute: (...duty) =>
      optionTable(screw.selectScrew(...duty), [
        ["Diameter", "length", (option) => option.diameter],
        ["Pitch", "length", (option) => option.pitch],
        ["Speed", "speed", (option) => option.speed],
        ["Lowest speed", "speed", (option) => option.minSpeed],
        ["Highest speed", "speed", (option) => option.maxSpeed],
      ]),
  }),
];
