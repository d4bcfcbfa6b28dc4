import { t } from "../../language";
import { bearing } from "../sections/bearing";
import { allowedStressOf, material, MOTOR_DESIGN_POWER, safetyOf, yieldOf } from "../sections/common";
import { key } from "../sections/key";
import { motor } from "../sections/motor";
import { shaft } from "../sections/shaft";
import { vbelt } from "../sections/vbelt";
import { check, from, input, result, type Section } from "../template";
import { workedExample } from "./worked-example";

const DRUM: Section = {
  title: t("Drum", "Tabung"),
  parts: [[t("Drum", "Tabung"), "Ø {drum_diameter} × {drum_height} × {drum_wall}, {drum_material}"]],
  rows: [
    input("drum_diameter", t("Drum diameter", "Diameter tabung"), "D", "length", 400),
    input("drum_height", t("Drum height", "Tinggi tabung"), "h", "length", 400),
    input("drum_wall", t("Wall thickness", "Tebal dinding"), "t", "length", 1),
    result("drum_volume", t("Volume", "Volume"), "V", "volume", "CYLINDER_VOLUME(drum_diameter, drum_height)"),
    input("batch_mass", t("Mass of a batch", "Massa sekali proses"), "m", "mass", 30),
    input("batch_radius", t("Radius of its centre", "Jari-jari titik beratnya"), "r", "length", 133),
    input("drum_speed", t("Drum speed", "Putaran tabung"), "n", "speed", 360),
    result("batch_weight", t("Weight of a batch", "Berat sekali proses"), "W", "force", "WEIGHT_FROM_MASS(batch_mass)"),
    result(
      "centrifugal",
      t("Centrifugal force", "Gaya sentrifugal"),
      "F",
      "force",
      "CENTRIFUGAL_FORCE(batch_mass, batch_radius, drum_speed)",
    ),
    result(
      "drum_stress",
      t("Drum stress", "Tegangan dinding tabung"),
      "σ",
      "stress",
      "DRUM_STRESS(centrifugal, drum_wall, drum_height)",
    ),
    material("drum_material", "AISI 304"),
    yieldOf("drum"),
    safetyOf("drum", 3),
    allowedStressOf("drum"),
    check("drum", t("Drum strength", "Kekuatan tabung"), "stress", "drum_stress", "≤", "drum_allowed"),
  ],
};

export const OIL_SPINNER = workedExample({
  name: "oil-spinner",
  title: t("Oil spinner", "Mesin peniris minyak"),
  summary: t(
    "A belt-driven drum that spins the oil out of fried food",
    "Tabung bersabuk yang meniriskan minyak dari gorengan",
  ),
  sections: [
    DRUM,
    motor({
      load: { force: from("batch_weight"), radius: from("batch_radius"), speed: from("drum_speed") },
      service: 1,
      motor: 1.5,
    }),
    vbelt({
      power: MOTOR_DESIGN_POWER,
      driverSpeed: 900,
      wantedSpeed: from("drum_speed"),
      trialCenter: 420,
      section: "3V",
      pulleys: ["4 in", "10 in"],
      belt: "3V-500",
      belts: 1,
      grade: "premium",
    }),
    ...shaft({
      power: from("design_power"),
      speed: from("n_driven"),
      supports: [0, 80],
      loads: [{ label: t("Pulley and belt", "Puli dan sabuk"), position: 40, vertical: 1290, weight: 30 }],
      material: "S45C",
      safety: 2,
      diameter: 20,
    }),
    key({ length: 10, safety: 2 }),
    bearing({ radial: "237.275 kgf", axial: from("batch_weight"), hours: 15_000, designation: "6204" }),
  ],
});
