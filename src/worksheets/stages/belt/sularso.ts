import { t, type Text } from "../../../language";
import { isGiven, orNone } from "../../model/formulas";
import { check, lookup, result } from "../../model/rows";
import type { Changes } from "../../model/sularso";
import { BOOK_ENDS, bookHub, driveBySularso } from "../shared-sularso";

const outside = (pulley: string) =>
  [
    [isGiven("groove_height"), `${pulley}+2*groove_height`],
    ["", `PULLEY_OUTER_DIAMETER(${pulley}, section)`],
  ] as const;
const takeUp = (which: string, label: Text, symbol: string) =>
  result(`take_up_${which}`, label, symbol, "length", orNone(`SULARSO_TAKE_UP(section, belt_length, "${which}")`));

export const beltBySularso = (has: (name: string) => boolean): Changes => ({
  ...driveBySularso(has),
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
  driven_shaft: { then: BOOK_ENDS.map(bookHub) },
});
