// Two opposed ribbons on a level shaft, in a U trough.
import { t } from "../../../language";
import { advice, check, result } from "../../model/rows";
import {
  batchFits,
  diameterNeeded,
  figuresOf,
  item,
  OMEGA,
  part,
  rotorDiameter,
  rotorLength,
  rotorMass,
  rotorSpeed,
  STEEL,
  step,
  TITLES,
  upTo,
} from "./rows";
import type { Unit } from "./unit";

const figure = figuresOf("ribbon");
const torque = (resistance: string) => `${resistance}*batch_mass*9.80665*rotor_diameter/2000`;

export const RIBBON: Unit<"ribbon"> = {
  kind: "ribbon",
  words: t("ribbon mixer", "pencampur pita"),
  searchWords:
    "ribbon mixer, ribbon blender, feed mixer, powder mixer, pencampur, pencampur pakan, pengaduk pakan, mixer pakan, mixer horizontal",
  cautions: [
    t(
      "Fit a grating over the trough. A batch under 5 kg, or under 40 % of the trough, mixes poorly.",
      "Pasang kisi di atas palung. Muatan di bawah 5 kg, atau di bawah 40 % palung, tercampur kurang rata.",
    ),
  ],
  notCovered: t("dough, paste, concrete, liquids and long fibres", "adonan, pasta, beton, cairan dan serat panjang"),
  speed: 64.5,
  usualTrain: ["belt", "reducer"],
  duty: "light",
  amount: { batch: true, example: 50, most: 1000 },
  figures: [
    figure("material_density", t("Bulk density", "Massa jenis curah"), "ρ", "density"),
    figure("resistance", t("Resistance of the batch", "Hambatan bahan"), "k", "resistance"),
  ],
  rotor: [
    step(
      TITLES.rotor,
      t(
        "The batch is assumed to fill 0.8 of a swept cylinder two diameters long. The tips run at the 1.4 m/s of feed mixers, and within 1 g",
        "Bahan diasumsikan mengisi 0,8 silinder sapuan yang panjangnya dua diameter. Ujung pita bergerak 1,4 m/s seperti pada pencampur pakan, dan tidak melebihi 1 g",
      ),
      diameterNeeded("1000*(2*batch_mass/(0.8*PI()*material_density))^(1/3)"),
      rotorDiameter(`MAX(150, ${upTo(5, "diameter_needed")})`),
      rotorLength("2*rotor_diameter"),
      ...rotorSpeed("60000*MIN(1.4, SQRT(9.80665*rotor_diameter/2000))/(PI()*rotor_diameter)"),
      batchFits("0.8*material_density"),
      advice(
        "flung",
        t("Tips stay near 1 g", "Ujung pita tetap sekitar 1 g"),
        "number",
        `${OMEGA}^2*rotor_diameter/19613.3 ≤ 1.05`,
        t(
          "Run slower: a batch that is flung takes more torque",
          "Turunkan putaran: bahan yang terlempar memerlukan torsi lebih besar",
        ),
      ),
      check(
        "tip_fast",
        t("Tip speed: the method's highest", "Kecepatan ujung: tertinggi menurut metode"),
        "velocity",
        "tip_speed ≤ 2",
        t("Lower the speed", "Turunkan putaran"),
        { about: "range" },
      ),
      result("trough_width", t("Width of the trough", "Lebar palung"), "B_t", "length", "rotor_diameter+10"),
      result("trough_depth", t("Depth of the trough", "Kedalaman palung"), "H_t", "length", "1.15*trough_width"),
    ),
  ],
  power: {
    figure: { row: "resistance", property: "resistance" },
    at: (resistance) => `${torque(resistance)}*${OMEGA}/1000`,
    purpose: t(
      "The ribbons are assumed to drag the batch's weight at their tips",
      "Pita diasumsikan menyeret berat bahan pada ujungnya",
    ),
  },
  peak: {
    torque: `2.5*${torque("resistance")}`,
    arm: "rotor_diameter/2",
    purpose: t(
      "Starting buried is assumed to take 2.5 times the torque",
      "Start dalam keadaan tertimbun diasumsikan memerlukan 2,5 kali torsinya",
    ),
  },
  tools: [
    step(
      t("Ribbons and Arms", "Pita dan Lengan"),
      t(
        "Two round arms are assumed to share the peak torque in bending",
        "Dua lengan bulat diasumsikan berbagi torsi puncak sebagai lenturan",
      ),
      result("ribbon_width", t("Width of a ribbon", "Lebar pita"), "b", "length", "0.08*rotor_diameter"),
      result("ribbon_thickness", t("Its thickness", "Tebalnya"), "t", "length", "MAX(3, 0.008*rotor_diameter)"),
      result(
        "arm_needed",
        t("Diameter that an arm needs", "Diameter lengan yang diperlukan"),
        "d_min",
        "length",
        "(16000*peak_torque/(PI()*mild_stress))^(1/3)",
      ),
      part("arm_diameter", t("Diameter of the arms", "Diameter lengan"), "d_a", `MAX(10, ${upTo(2, "arm_needed")})`, {
        preset: 20,
      }),
      check(
        "arms",
        t("Arms in bending", "Lengan terhadap lentur"),
        "length",
        "arm_diameter ≥ arm_needed",
        t("Use thicker arms", "Perbesar lengan"),
      ),
      rotorMass(`2*${STEEL}*ribbon_width*ribbon_thickness*3.3*rotor_length`),
    ),
  ],
  inertia: "(0.6*rotor_mass+0.25*batch_mass)*rotor_diameter^2/4",
  // The ribbons clear the trough by 5 mm, and may sag half of that.
  mounting: {
    span: "rotor_length+150",
    spread: true,
    thrust: { running: "0.3*side_force" },
    stiffness: { allowed: (usual) => `MIN(${usual}, 2.5)` },
  },
  restart: true,
  shop: [
    item(
      "ribbon",
      2,
      t(
        "Ribbon with its arms; the inner one 0.6 as large, of the opposite hand",
        "Pita dengan lengannya; pita dalam 0,6 kalinya, berlawanan arah",
      ),
      t(
        "Ø {rotor_diameter} × {rotor_length}, of {ribbon_width} × {ribbon_thickness}; arms Ø {arm_diameter}",
        "Ø {rotor_diameter} × {rotor_length}, dari {ribbon_width} × {ribbon_thickness}; lengan Ø {arm_diameter}",
      ),
    ),
    item(
      "trough",
      1,
      t("U trough with its grating", "Palung U dengan kisinya"),
      t("{trough_width} wide, {trough_depth} deep", "lebar {trough_width}, dalam {trough_depth}"),
    ),
  ],
};
