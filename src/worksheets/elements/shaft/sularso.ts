import { t } from "../../../language";
import { check, onlyWhen } from "../../model/rows";
import { ALLOWED_SHEAR, BENDING_FACTOR, book, bookFactor, bookTorque, type Changes } from "../../model/sularso";
import { BOOK_SAG, BOOK_TWIST, SHEAR_MODULUS, THICKER } from "./shared";

const FROM_CHART = t("Read it from the book's chart", "Bacalah dari diagram di buku");

const TWISTED = "entered_load=0";
const COMBINED = "SQRT((bending_shock*max_moment)^2+(torque_shock*shaft_torque)^2)";

export const shaftBySularso = (has: (name: string) => boolean): Changes => ({
  shaft_power: { symbol: "P_d" },
  [has("steady_torque") ? "steady_torque" : "shaft_torque"]: { formula: bookTorque("shaft_power", "shaft_speed") },
  shaft_diameter: { symbol: "d_s" },
});

export const stiffnessBySularso = (has: (name: string) => boolean): Changes => ({
  shaft_tensile: { symbol: "σ_B" },
  material_factor: { symbol: "Sf_1" },
  shape_factor: {
    symbol: "Sf_2",
    then: onlyWhen('shaft_checks="yes"', [
      book("shear_allowed", ALLOWED_SHEAR, "τ_a", "stress", "shaft_tensile/(material_factor*shape_factor)"),
    ]),
  },
  torque_shock: {
    then: onlyWhen(`AND(shaft_checks="yes", ${TWISTED})`, [bookFactor("bending_factor", BENDING_FACTOR, "C_b", 1.5)]),
  },
  sularso_diameter: {
    symbol: "d_smin",
    formula: [
      [TWISTED, "(5.1/shear_allowed*torque_shock*bending_factor*shaft_torque)^(1/3)"],
      ["", `(5.1/shear_allowed*${COMBINED})^(1/3)`],
    ],
  },
  check_sularso: {
    then: onlyWhen('shaft_checks="yes"', [
      bookFactor(
        "keyway_factor",
        t("Stress concentration at the keyway", "Konsentrasi tegangan pada alur pasak"),
        "α",
        2.8,
        FROM_CHART,
      ),
      bookFactor(
        "shoulder_factor",
        t("Stress concentration at the shoulder", "Konsentrasi tegangan pada tangga poros"),
        "β",
        1.4,
        FROM_CHART,
      ),
      book("working_shear", t("Working shear stress", "Tegangan geser yang terjadi"), "τ", "stress", [
        [TWISTED, "5.1*shaft_torque/solid_diameter^3"],
        ["", `5.1/solid_diameter^3*${COMBINED}`],
      ]),
      book(
        "factored_shear",
        t("With the factors for shock and bending", "Dengan faktor tumbukan dan lenturan"),
        "τ_d",
        "stress",
        [
          [TWISTED, "bending_factor*torque_shock*working_shear"],
          ["", "working_shear"],
        ],
      ),
      book(
        "notch_allowed",
        t("Allowed at the notch", "Tegangan izin pada takik"),
        "τ_an",
        "stress",
        "shear_allowed*shape_factor/MAX(keyway_factor, shoulder_factor)",
      ),
      check(
        "notch",
        t("Shear at the keyway or shoulder", "Geser pada alur pasak atau tangga"),
        "stress",
        "factored_shear ≤ notch_allowed",
        THICKER,
      ),
    ]),
  },
  // The book has no rule for a screw, which sags far more than a shaft.
  ...(!has("hangers") && { deflection_limit: { preset: BOOK_SAG } }),
  twist_limit: { preset: BOOK_TWIST },
  // The book's steel is a little stiffer than the table's.
  shaft_shear_modulus: {
    formula: [
      [`ROUND(${SHEAR_MODULUS}, 0)=79300`, "8300"],
      ["", `${SHEAR_MODULUS}/9.80665`],
    ],
  },
  twist: {
    formula: `584*${has("steady_torque") ? "steady_torque" : "shaft_torque"}*1000/(shaft_shear_modulus*(shaft_diameter^4-shaft_bore^4))`,
  },
});
