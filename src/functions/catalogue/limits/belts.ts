import { t } from "../../../language";
import { sularsoBeltPower, sularsoGroove, sularsoTakeUp } from "../../../mechanics/sularso";
import { arcFactor, driveRating } from "../../../mechanics/vbelt/rating";
import { notFound } from "../../../refusal";
import { optional } from "../../arguments/argument";
import { choice } from "../../arguments/words";
import { declare } from "../../declaration";
import { factor, speed, SULARSO } from "../common";
import { beltLength, pulley, section, smallPulley, wrap } from "../vbelt-arguments";

const GRADES = { standard: "standar", premium: "" };
const GRADE = t("Belt grade; narrow belts are premium", "Kelas sabuk; sabuk sempit: premium");

export const BELT_FIGURES = [
  declare({
    name: "VBELT_DRIVE_POWER",
    help: t(
      "Power that one belt carries in a drive, with the arc and length factors",
      "Daya satu sabuk pada suatu transmisi, dengan faktor sudut kontak dan panjang",
    ),
    args: [
      section,
      smallPulley,
      pulley("large_diameter", "D", t("Pitch diameter of the larger pulley", "Diameter nominal puli besar")),
      speed,
      beltLength,
      optional(choice("grade", GRADE, GRADES)),
    ],
    result: "power",
    equation: "P_1 = P_0*K_θ*K_L",
    detail(...drive) {
      const { power, arc, length } = driveRating(...drive);
      return { given: { P_0: [power, "power"], K_θ: arc, K_L: length } };
    },
    origin: t("Fits to the belt makers' rating tables", "Kurva dari tabel kapasitas pabrik sabuk"),
    example: ["A", 100, 250, 1450, "A-55"],
    compute(...drive) {
      const { power, arc, length } = driveRating(...drive);
      return power * arc * length;
    },
  }),
  declare({
    name: "VBELT_ARC_FACTOR",
    help: t(
      "Share of a belt's rating that is left at a wrap below 180°",
      "Bagian kapasitas sabuk yang tersisa pada sudut kontak di bawah 180°",
    ),
    args: [wrap, choice("grade", GRADE, GRADES, "standard")],
    result: "number",
    equation: "K_θ = table(θ, grade)",
    example: [160, "premium"],
    compute: (angle, grade) =>
      arcFactor({ grade }, angle) ??
      notFound('wrap is beyond TABLE_DATA("vbelt-arc-factor")', 'wrap di luar TABLE_DATA("vbelt-arc-factor")'),
  }),
  declare({
    name: "VBELT_PITCH_LENGTH",
    help: t("Pitch length of a belt, of whatever section", "Panjang keliling sabuk, apa pun penampangnya"),
    args: [beltLength],
    result: "length",
    equation: "L_p = table(L)",
    example: ["B-55"],
    compute: (length) => length,
  }),
  declare({
    name: "SULARSO_BELT_POWER",
    help: t(
      "Power of one A or B belt by Sularso's table, with the addition for the ratio",
      "Daya satu sabuk A atau B menurut tabel Sularso, dengan tambahan untuk perbandingan",
    ),
    args: [
      section,
      smallPulley,
      speed,
      factor("ratio", "i", t("Speed ratio", "Perbandingan putaran"), { min: 1, max: 1000, default: 1 }),
    ],
    result: "power",
    equation: "P_0 = table(section, d, n, i)",
    origin: SULARSO,
    example: ["B", 150, 1600, 1.78],
    compute: sularsoBeltPower,
  }),
  declare({
    name: "SULARSO_GROOVE_HEIGHT",
    help: t(
      "Sularso's K: how far a pulley's rim stands above its pitch circle",
      "K Sularso: tinggi tepi puli di atas lingkaran jarak baginya",
    ),
    args: [section],
    result: "length",
    equation: "K = table(section)",
    origin: SULARSO,
    example: ["B"],
    compute: (found) => sularsoGroove(found).K,
  }),
  declare({
    name: "SULARSO_TAKE_UP",
    help: t(
      "Travel that the centre distance needs, to fit a belt or to tension it",
      "Daerah penyetelan jarak sumbu, untuk memasang atau menegangkan sabuk",
    ),
    args: [
      section,
      beltLength,
      choice("which", t("Inward to fit, outward to tension", "Ke dalam untuk memasang, ke luar untuk menegangkan"), {
        inward: "dalam,ke dalam",
        outward: "luar,ke luar",
      }),
    ],
    result: "length",
    equation: "ΔC = table(section, L, which)",
    origin: SULARSO,
    example: ["B", "B-53", "outward"],
    compute: (found, length, which) => sularsoTakeUp(found, length)[which],
  }),
];
