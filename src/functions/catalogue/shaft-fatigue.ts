import { t } from "../../language";
import type { Material } from "../../mechanics/materials";
import * as fatigue from "../../mechanics/shaft/fatigue";
import { refuse } from "../../refusal";
import { quantity } from "../arguments/quantity";
import { choice, named } from "../arguments/words";
import { declare } from "../declaration";
import {
  anyTorque,
  diameter,
  factor,
  moment,
  N_MM,
  safetyFactor,
  share,
  strength,
  tensile,
  yieldArgument,
} from "./common";

const steelOnly = ({ grade, family, tensile: value }: Material) =>
  family.en === "steel"
    ? value
    : refuse(
        `${grade} is ${family.en}, and this estimate holds for steel only`,
        `${grade} adalah ${family.id}, sedangkan taksiran ini hanya untuk baja`,
      );

const strengths = [
  quantity(
    "endurance",
    "S_e",
    "stress",
    t("Endurance limit of the part; see SHAFT_ENDURANCE_LIMIT", "Batas lelah komponen; lihat SHAFT_ENDURANCE_LIMIT"),
    { max: 4000 },
  ),
  tensile,
  yieldArgument,
] as const;
const notch = [
  factor(
    "kf",
    "K_f",
    t("Fatigue notch factor in bending; 1 for none", "Faktor takik lelah untuk lentur; 1 jika tidak ada"),
    { min: 1, max: 10 },
  ),
  factor(
    "kfs",
    "K_fs",
    t("Fatigue notch factor in torsion; 1 for none", "Faktor takik lelah untuk puntir; 1 jika tidak ada"),
    { min: 1, max: 10 },
  ),
  choice(
    "criterion",
    t("Failure criterion", "Kriteria kegagalan"),
    { goodman: "modified goodman", gerber: "", asme: "asme elliptic,elliptic", soderberg: "" },
    "goodman",
  ),
] as const;

/** The share of the strength that is used, from an alternating part A and a mean part B. */
const used = (criterion: fatigue.Criterion, A: string, B: string) =>
  ({
    goodman: `${A}/S_e + ${B}/S_ut`,
    gerber: `(${A}/S_e + sqrt((${A}/S_e)^2 + (2*${B}/S_ut)^2))/2`,
    asme: `sqrt((${A}/S_e)^2 + (${B}/S_y)^2)`,
    soderberg: `${A}/S_e + ${B}/S_y`,
  })[criterion];

const factorEquation = (criterion: fatigue.Criterion) =>
  `σ_a[MPa] = 32*K_f*abs(M)/(π*d^3); σ_m[MPa] = sqrt(3)*16*K_fs*abs(T)/(π*d^3); n_f = 1/(${used(criterion, "σ_a", "σ_m")}); n = min(n_f, S_y/sqrt(σ_a^2 + σ_m^2))`;

const diameterEquation = (criterion: fatigue.Criterion) =>
  `A[N·mm] = 2*K_f*abs(M); B[N·mm] = sqrt(3)*K_fs*abs(T); d = cbrt(16*sf/π*max(${used(criterion, "A", "B")}, sqrt(A^2 + B^2)/S_y))`;

const enduranceEquation = (slender: boolean) =>
  `k_a = min(1, a*S_ut^b); k_b = ${slender ? "(d/7.62)^-0.107" : "1.51*d^-0.157"}; k_e = 1 - 0.08*z; S_e = k_a*k_b*k_e*min(S_ut/2, 700)`;

export const SHAFT_FATIGUE = [
  declare({
    name: "SHAFT_NOTCH_FACTOR",
    help: t(
      "First estimate of the notch factor Kf or Kfs at a shoulder, keyseat or groove",
      "Taksiran awal faktor takik Kf atau Kfs pada bahu, alur pasak atau alur cincin",
    ),
    args: [
      named(
        "feature",
        t(
          'Such as "end-milled keyseat"; see TABLE_DATA("shaft-notches")',
          'Misalnya "bahu tajam"; lihat TABLE_DATA("shaft-notches")',
        ),
        fatigue.findNotch,
      ),
      choice(
        "load",
        t("Kf is for bending, Kfs for torsion", "Kf untuk lentur, Kfs untuk puntir"),
        { bending: "lentur", torsion: "puntir" },
        "bending",
      ),
    ],
    result: "number",
    equation: "K = table(feature, load)",
    example: ["end-milled keyseat", "torsion"],
    compute: (row, load) => row[load],
  }),
  declare({
    name: "SHAFT_ENDURANCE_LIMIT",
    help: t(
      "Endurance limit of a rotating steel shaft, by Marin's factors",
      "Batas lelah poros baja yang berputar, menurut faktor Marin",
    ),
    args: [
      strength("tensile", "S_ut", tensile.help, steelOnly, "tensile"),
      diameter,
      choice(
        "surface",
        t("Surface finish", "Kondisi permukaan"),
        {
          ground: "gerinda,digerinda",
          machined: "bubut,dibubut,cold drawn,tarik dingin,cold rolled,canai dingin,cold finished,turned",
          "hot-rolled": "canai panas,dirol panas",
          forged: "tempa,ditempa",
        },
        "machined",
      ),
      share("reliability", "R", t("Share of shafts that must survive", "Keandalan: bagian poros yang harus bertahan"), {
        min: 0.5,
        max: 0.999999,
        default: 0.5,
      }),
    ],
    result: "stress",
    equation: enduranceEquation(true),
    detail: (_, d, surface, reliability) => ({
      equation: enduranceEquation(fatigue.isSlender(d)),
      given: { ...fatigue.SURFACES[surface], z: fatigue.normalQuantile(reliability) },
    }),
    example: ["S45C", 30, "machined", 0.99],
    compute: fatigue.enduranceLimit,
  }),
  declare({
    name: "SHAFT_FATIGUE_FACTOR",
    help: t(
      "Safety factor of a rotating shaft against fatigue and first yield",
      "Faktor keamanan poros berputar terhadap lelah dan luluh awal",
    ),
    args: [moment, anyTorque, diameter, ...strengths, ...notch],
    result: "number",
    equation: factorEquation("goodman"),
    units: N_MM,
    detail: (...args) => ({ equation: factorEquation(args[8]) }),
    example: [120, 46, 30, 168, "S45C", "S45C", 2.14, 3],
    compute: (M, T, d, endurance, Sut, Sy, kf, kfs, criterion) =>
      fatigue.fatigueFactor({ moment: M, torque: T, endurance, tensile: Sut, yield: Sy, kf, kfs, criterion }, d),
  }),
  declare({
    name: "SHAFT_DIAMETER_FATIGUE",
    help: t(
      "Least diameter of a rotating shaft against fatigue and first yield",
      "Diameter minimum poros berputar terhadap lelah dan luluh awal",
    ),
    args: [moment, anyTorque, ...strengths, safetyFactor, ...notch],
    result: "length",
    equation: diameterEquation("goodman"),
    units: N_MM,
    detail: (...args) => ({ equation: diameterEquation(args[8]) }),
    example: [120, 46, 168, "S45C", "S45C", 1.5, 2.14, 3],
    compute: (M, T, endurance, Sut, Sy, safety, kf, kfs, criterion) =>
      fatigue.fatigueDiameter({ moment: M, torque: T, endurance, tensile: Sut, yield: Sy, kf, kfs, criterion }, safety),
  }),
];
