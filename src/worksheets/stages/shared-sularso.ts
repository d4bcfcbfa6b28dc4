import { t } from "../../language";
import { input, result, type LabelledRow } from "../model/rows";
import { ALLOWED_SHEAR, BENDING_FACTOR, book, bookFactor, bookTorque, type Changes } from "../model/sularso";

export const BOOK_ENDS = [
  { end: "driver", n: 1, speed: "n_motor", words: t("driving", "penggerak") },
  { end: "driven", n: 2, speed: "n_driven", words: t("driven", "yang digerakkan") },
];

/** A machine has its shafts' own sections. A drive on its own gets the book's first estimate of them. */
const shaftEstimates = (): LabelledRow[] => [
  input(
    "shaft_tensile",
    t("Tensile strength of the shafts", "Kekuatan tarik bahan poros"),
    "σ_B",
    "stress",
    "58 kgf/mm²",
  ),
  bookFactor("material_factor", t("Sularso's material factor", "Faktor bahan Sularso"), "Sf_1", 6),
  bookFactor(
    "shape_factor",
    t("Sularso's keyway and shoulder factor", "Faktor alur pasak dan tangga Sularso"),
    "Sf_2",
    2,
  ),
  bookFactor("torque_shock", t("Shock factor for torque", "Faktor tumbukan puntir"), "K_t", 1.5),
  bookFactor("bending_factor", BENDING_FACTOR, "C_b", 2),
  book("shear_allowed", ALLOWED_SHEAR, "τ_a", "stress", "shaft_tensile/(material_factor*shape_factor)"),
  ...BOOK_ENDS.flatMap(({ end, n, speed, words }) => [
    book(
      `${end}_torque`,
      t(`Torque on the ${words.en} shaft`, `Torsi poros ${words.id}`),
      `T_${n}`,
      "torque",
      bookTorque("drive_power", speed),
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

export const bookHub = ({ end, n, words }: (typeof BOOK_ENDS)[number]) =>
  result(
    `${end}_hub`,
    t(`Least hub on the ${words.en} shaft`, `Diameter naf minimum pada poros ${words.id}`),
    n === 1 ? "d_B" : "D_B",
    "length",
    `5/3*${end}_shaft+10`,
    { when: `ISNUMBER(${end}_shaft)` },
  );

export const driveBySularso = (has: (name: string) => boolean): Changes => ({
  ...(has("torque_in")
    ? {
        torque_in: { formula: bookTorque("drive_power", "n_motor") },
        torque_out: { formula: bookTorque(has("power_out") ? "power_out" : "drive_power", "n_driven") },
      }
    : { n_driven: { then: shaftEstimates() } }),
});
