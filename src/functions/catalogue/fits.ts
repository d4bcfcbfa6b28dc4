import { same, t } from "../../language";
import * as fits from "../../mechanics/fits";
import { choice, named } from "../arguments/words";
import { declare } from "../declaration";
import { FIGURE_WANTED, length } from "./common";

const nominal = length("size", "D", t("Nominal size", "Ukuran nominal"));
const toleranceClass = named(
  "class",
  t('Such as "k6" for a shaft or "H7" for a hole', 'Misalnya "k6" untuk poros atau "H7" untuk lubang'),
  fits.readClass,
);
const CIRCLIP = { "groove diameter": "grooveDiameter", "groove width": "grooveWidth", thickness: "thickness" } as const;

export const FITS = [
  declare({
    name: "FIT_UPPER",
    help: t("Largest size that a tolerance class allows", "Ukuran terbesar yang diizinkan suatu kelas toleransi"),
    args: [nominal, toleranceClass],
    result: "length",
    equation: "D_max = table(D, class)",
    example: [35, "k6"],
    compute: fits.upperLimit,
  }),
  declare({
    name: "FIT_LOWER",
    help: t("Smallest size that a tolerance class allows", "Ukuran terkecil yang diizinkan suatu kelas toleransi"),
    args: [nominal, toleranceClass],
    result: "length",
    equation: "D_min = table(D, class)",
    example: [35, "k6"],
    compute: fits.lowerLimit,
  }),
  declare({
    name: "FIT_CLEARANCE",
    help: t("Clearance of a fit; below zero is interference", "Kelonggaran suaian; di bawah nol berarti sesak"),
    args: [
      nominal,
      named("fit", t('The hole and the shaft, such as "H7/s6"', 'Lubang dan poros, misalnya "H7/s6"'), fits.readFit),
      choice(
        "which",
        t("The largest or the smallest clearance", "Kelonggaran terbesar atau terkecil"),
        { max: "maks,maximum,maksimum,terbesar", min: "minimum,terkecil" },
        "max",
      ),
    ],
    result: "length",
    equation: "c = table(D, fit, which)",
    example: [35, "H7/k6"],
    compute: fits.clearance,
  }),
  declare({
    name: "TOLERANCE_GENERAL",
    help: t("General tolerance on a length, plus or minus", "Toleransi umum suatu panjang, lebih atau kurang"),
    args: [
      nominal,
      choice(
        "class",
        t("Fine, medium, coarse or very coarse", "Halus, sedang, kasar atau sangat kasar"),
        { f: "fine,halus", m: "medium,sedang,menengah", c: "coarse,kasar", v: "very coarse,sangat kasar" },
        "m",
      ),
    ],
    result: "length",
    origin: same("ISO 2768-1"),
    equation: "t = table(D, class)",
    example: [120],
    compute: fits.generalTolerance,
  }),
  declare({
    name: "CIRCLIP_PROPERTY",
    help: t("A size of a circlip for a shaft, or of its groove", "Ukuran cincin pengunci poros, atau alurnya"),
    args: [
      length("shaft", "d", t("Diameter of the shaft", "Diameter poros")),
      choice("property", FIGURE_WANTED, {
        "groove diameter": "diameter alur",
        "groove width": "lebar alur",
        thickness: "tebal",
      }),
    ],
    result: "length",
    origin: same("DIN 471"),
    equation: "x = table(d, property)",
    example: [25, "groove diameter"],
    compute: (shaft, property) => fits.circlipFor(shaft)[CIRCLIP[property]],
  }),
];
