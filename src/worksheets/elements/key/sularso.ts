import { t } from "../../../language";
import { advice, check, input, lookup } from "../../model/rows";
import { book, bookFactor, type Changes } from "../../model/sularso";

const LONGER_KEY = t("Use a longer key or a thicker shaft", "Perpanjang pasak atau perbesar poros");
const BETTER_KEY = t("Use the standard key for this shaft", "Pakai pasak standar untuk poros ini");
const SHALLOWER = "MIN(key_depth, hub_depth)";

export const keyBySularso = (): Changes => ({
  key_shaft: { symbol: "d_s" },
  key_depth: {
    then: [
      lookup(
        "hub_depth",
        t("Keyway depth in the hub", "Kedalaman alur pasak pada naf"),
        "t_2",
        "length",
        'KEY_DEPTH(key_shaft, "hub", key_standard)',
      ),
    ],
  },
  key_force: {
    formula: "key_torque/(key_shaft/2)",
    then: [
      lookup(
        "key_tensile",
        t("Tensile strength", "Kekuatan tarik"),
        "σ_B",
        "stress",
        'MATERIAL_PROPERTY(key_material, "tensile")',
        { max: 4000 },
      ),
      bookFactor(
        "key_material_factor",
        t("Safety factor of the key's steel", "Faktor keamanan bahan pasak"),
        "Sf_k1",
        6,
        t("Sularso & Suga", "Sularso & Suga"),
      ),
      bookFactor("key_shock_factor", t("Safety factor for shock", "Faktor keamanan terhadap tumbukan"), "Sf_k2", 2),
      book(
        "book_shear_allowed",
        t("Allowable shear stress, by the book", "Tegangan geser izin menurut buku"),
        "τ_ka",
        "stress",
        "key_tensile/(key_material_factor*key_shock_factor)",
      ),
      input(
        "pressure_allowed",
        t("Allowable surface pressure", "Tekanan permukaan izin"),
        "p_a",
        "stress",
        "8 kgf/mm²",
        {
          note: t(
            "8 kgf/mm² for a small shaft; unconfirmed: 10 for a large one, half at high speed",
            "8 kgf/mm² untuk poros kecil; belum dikonfirmasi: 10 untuk poros besar, separuhnya pada putaran tinggi",
          ),
        },
      ),
    ],
  },
  key_length_shear: { symbol: "l_1", formula: "key_force/(key_width*book_shear_allowed)" },
  key_length_crush: { symbol: "l_2", formula: `key_force/(${SHALLOWER}*pressure_allowed)` },
  key_length: { symbol: "l_k" },
  key_shear: {
    symbol: "τ_k",
    then: [
      check(
        "book_shear",
        t("Key in shear, by the book", "Pasak terhadap geser, menurut buku"),
        "stress",
        "key_shear ≤ book_shear_allowed",
        LONGER_KEY,
      ),
      book(
        "surface_pressure",
        t("Surface pressure", "Tekanan permukaan"),
        "p",
        "stress",
        `key_force/(key_length*${SHALLOWER})`,
      ),
      check(
        "book_pressure",
        t("Surface pressure on the key", "Tekanan permukaan pasak"),
        "stress",
        "surface_pressure ≤ pressure_allowed",
        LONGER_KEY,
      ),
      advice(
        "key_narrow",
        t("Usual least key width", "Lebar pasak lazim terkecil"),
        "length",
        "key_width ≥ key_width_min*key_shaft",
        BETTER_KEY,
      ),
      advice(
        "key_wide",
        t("Usual greatest key width", "Lebar pasak lazim terbesar"),
        "length",
        "key_width ≤ key_width_max*key_shaft",
        BETTER_KEY,
      ),
    ],
  },
});
