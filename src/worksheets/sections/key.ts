import { t } from "../../language";
import {
  check,
  from,
  given,
  input,
  isLinked,
  lookup,
  pick,
  result,
  stated,
  type Preset,
  type Section,
  type Source,
} from "../template";
import { material, safetyOf, yieldOf } from "./common";

export interface KeyDesign {
  readonly torque?: Source;
  readonly shaft?: Source;
  /** A square key of this size in place of the standard one. */
  readonly square?: Preset;
  readonly safety?: number;
  readonly length: number;
}

const YIELD = stated("key_yield", "MPa");
const ON_SHAFT = "key_torque, key_shaft";

export const key = ({
  torque = from("shaft_torque"),
  shaft = from("shaft_diameter"),
  square,
  safety = 2.5,
  length,
}: KeyDesign): Section => ({
  title: t("Key", "Pasak"),
  parts: [[t("Key", "Pasak"), "{key_width} × {key_height} × {key_length}, {key_material}"]],
  rows: [
    given("key_torque", t("Torque", "Torsi"), "T", "torque", torque),
    given("key_shaft", t("Shaft diameter", "Diameter poros"), "d", "length", shaft),
    pick(
      "key_standard",
      t("Key standard", "Standar pasak"),
      [t("metric", "metrik"), t("inch", "inci")],
      typeof square === "string" ? "inch" : "metric",
    ),
    lookup("key_width", t("Key width", "Lebar pasak"), "b", "length", "KEY_WIDTH(key_shaft, key_standard)", {
      own: square,
    }),
    lookup("key_height", t("Key height", "Tinggi pasak"), "h", "length", "KEY_HEIGHT(key_shaft, key_standard)", {
      own: square,
    }),
    lookup(
      "key_depth",
      t("Keyway depth in the shaft", "Kedalaman alur pasak pada poros"),
      "t_1",
      "length",
      'KEY_DEPTH(key_shaft, "shaft", key_standard)',
    ),
    material("key_material", "S35C"),
    yieldOf("key"),
    safetyOf("key", safety),
    result("key_force", t("Force on the key", "Gaya pada pasak"), "F", "force", `KEY_FORCE(${ON_SHAFT})`),
    result(
      "key_length_shear",
      t("Least length against shear", "Panjang minimum terhadap geser"),
      "l_s",
      "length",
      `KEY_LENGTH_SHEAR(${ON_SHAFT}, key_width, ${YIELD}, key_safety)`,
    ),
    result(
      "key_length_crush",
      t("Least length against crushing", "Panjang minimum terhadap tekan"),
      "l_c",
      "length",
      `KEY_LENGTH_CRUSH(${ON_SHAFT}, key_height, ${YIELD}, key_safety)`,
    ),
    input("key_length", t("Key length chosen", "Panjang pasak yang dipilih"), "l", "length", length, {
      suggestion: [
        ['key_width_own&key_height_own=""', `KEY_LENGTH(${ON_SHAFT}, ${YIELD}, key_safety, key_standard)`],
        ["", "ROUNDUP(MAX(key_length_shear, key_length_crush, 0.75*key_shaft), 0)"],
      ],
    }),
    result(
      "key_shear",
      t("Shear stress", "Tegangan geser"),
      "τ",
      "stress",
      `KEY_SHEAR_STRESS(${ON_SHAFT}, key_width, key_length)`,
    ),
    result(
      "key_shear_allowed",
      t("Allowable shear stress", "Tegangan geser izin"),
      "τ_a",
      "stress",
      "key_yield/(SQRT(3)*key_safety)",
    ),
    check("key_shear", t("Key in shear", "Pasak terhadap geser"), "stress", "key_shear", "≤", "key_shear_allowed"),
    result(
      "key_crush",
      t("Crushing stress", "Tegangan tekan"),
      "σ",
      "stress",
      `KEY_CRUSH_STRESS(${ON_SHAFT}, key_height, key_length)`,
    ),
    result(
      "key_crush_allowed",
      t("Allowable crushing stress", "Tegangan tekan izin"),
      "σ_a",
      "stress",
      "key_yield/key_safety",
    ),
    check("key_crush", t("Key in crushing", "Pasak terhadap tekan"), "stress", "key_crush", "≤", "key_crush_allowed"),
    check(
      "key_short",
      t("Least key length, 0.75 d", "Panjang pasak minimum, 0,75 d"),
      "length",
      "key_length",
      "≥",
      "0.75*key_shaft",
    ),
    check(
      "key_long",
      t("Greatest key length, 1.5 d", "Panjang pasak maksimum, 1,5 d"),
      "length",
      "key_length",
      "≤",
      "1.5*key_shaft",
    ),
    ...(isLinked(shaft)
      ? [
          check(
            "key_wall",
            t("Shaft wall at the keyway", "Dinding poros pada alur pasak"),
            "length",
            "(shaft_diameter-shaft_bore)/2",
            "≥",
            "key_depth",
          ),
        ]
      : []),
  ],
});
