// The hub and the key of a flywheel in a machine. They stand with the shaft, whose diameter decides them.
import { t } from "../../../language";
import { keywayDepth } from "../../model/common-rows";
import { check, input, result, type Check, type Quantity } from "../../model/rows";

/** `torque` is what the flywheel gives up in a stroke. */
export const flywheelKey = (torque: string): (Quantity | Check)[] => [
  input("flywheel_key_length", t("Length of the flywheel's key", "Panjang pasak roda gila"), "l_f", "length", null, {
    follows: "KEY_STANDARD_LENGTH(MIN(1.3*shaft_diameter, 400))",
  }),
  input("flywheel_hub", t("Length of the flywheel's hub", "Panjang naf roda gila"), "l_n", "length", null, {
    allow: "zero",
    formerly: 0,
    follows: "MAX(flywheel_key_length, flywheel_thickness)",
    note: t(
      "0 for a plain disc. Empty, it is as long as the key",
      "0 untuk piringan polos. Jika kosong, sepanjang pasaknya",
    ),
  }),
  result("flywheel_key_width", t("Width of that key", "Lebar pasak itu"), "b_f", "length", "KEY_WIDTH(shaft_diameter)"),
  result(
    "flywheel_key_height",
    t("Height of that key", "Tinggi pasak itu"),
    "h_f",
    "length",
    "KEY_HEIGHT(shaft_diameter)",
  ),
  result(
    "flywheel_torque",
    t("Torque that the flywheel gives in a stroke", "Torsi dari roda gila dalam satu langkah"),
    "T_f",
    "torque",
    torque,
  ),
  result(
    "flywheel_pressure",
    t("Pressure on that key in the hub", "Tekanan pasak itu pada naf"),
    "p_f",
    "stress",
    `2000*flywheel_torque/(shaft_diameter*(flywheel_key_height-${keywayDepth("shaft_diameter", "shaft")})*MIN(flywheel_key_length, MAX(flywheel_hub, flywheel_thickness)))`,
  ),
  check(
    "flywheel_key",
    t("Flywheel's key in its hub", "Pasak roda gila pada nafnya"),
    "stress",
    'flywheel_pressure ≤ MIN(IF(flywheel_material="steel", MATERIAL_PROPERTY("SS400", "yield")/key_safety, iron_pressure), MIN(key_yield, shaft_yield)/key_safety)',
    t(
      "Give the flywheel a hub as long as its key, or use a thicker shaft",
      "Beri roda gila naf sepanjang pasaknya, atau perbesar poros",
    ),
  ),
];
