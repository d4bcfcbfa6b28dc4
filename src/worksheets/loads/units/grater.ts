// A drum with a punched sheet, against which roots or coconut are pressed.
import { t } from "../../../language";
import { WHOLE } from "../../model/common-rows";
import { result } from "../../model/rows";
import {
  byTipSpeed,
  diameterNeeded,
  disc,
  ENERGY,
  figuresOf,
  FOOD_CONTACT,
  idle,
  item,
  LABELS,
  rotorDiameter,
  rotorLength,
  rotorMass,
  STEEL,
  step,
  TITLES,
  upTo,
  WANTED,
} from "./rows";
import type { Unit } from "./unit";

const figure = figuresOf("grater");

export const GRATER: Unit<"grater"> = {
  kind: "grater",
  words: t("grater", "pemarut"),
  searchWords: "grater, rasper, cassava grater, coconut grater, pemarut, parutan, parut kelapa, parut singkong",
  cautions: [FOOD_CONTACT],
  notCovered: t("coconut that is still in its shell", "kelapa yang masih bertempurung"),
  speed: 1433,
  usualTrain: ["belt"],
  duty: "medium",
  amount: { example: 300, most: 1500 },
  figures: [
    figure("specific_energy", LABELS.energy, "e", "energy"),
    figure(
      "drum_loading",
      t("Capacity of a square metre of drum", "Kapasitas tiap meter persegi drum"),
      "q",
      "loading",
    ),
    figure("diameter_least", LABELS.least, "D_0", "least diameter"),
    figure("tip_usual", LABELS.tip, "v_0", "tip speed"),
  ],
  rotor: [
    step(
      TITLES.rotor,
      t(
        "The capacity is assumed to go with the drum's diameter and length, and the drum to be 1.5 diameters long",
        "Kapasitas diasumsikan sebanding dengan diameter dan panjang drum, dan panjang drum 1,5 kali diameternya",
      ),
      diameterNeeded(`1000*SQRT(${WANTED}/(1.5*drum_loading))`),
      rotorDiameter(`MAX(diameter_least, ${upTo(10, "diameter_needed")})`),
      rotorLength(upTo(5, "1.5*rotor_diameter")),
      ...byTipSpeed("grater"),
    ),
  ],
  capacity: () => "drum_loading*rotor_diameter*rotor_length/10^9",
  power: {
    figure: ENERGY,
    at: (energy) => `POWER_FROM_ENERGY(${energy}, capacity_wanted)`,
    idle: idle(0.03, "diameter_least"),
    purpose: t(
      "No measured energy of grating was found, so the table's is an assumption",
      "Energi pemarutan hasil ukur tidak ditemukan, sehingga angka tabelnya merupakan asumsi",
    ),
  },
  peak: {
    torque: "MAX(50, 3000*table_power/tip_speed)*rotor_diameter/2000",
    arm: "rotor_diameter/2",
    purpose: t(
      "The peak is assumed to be three times the mean, and at least 50 N",
      "Beban puncak diasumsikan tiga kali rata-ratanya, dan paling sedikit 50 N",
    ),
  },
  tools: [
    step(
      TITLES.mass,
      t("The drum is assumed to be a 4 mm tube with 6 mm ends", "Drum diasumsikan berupa pipa 4 mm dengan tutup 6 mm"),
      result(
        "tube_mass",
        t("Mass of the tube", "Massa pipa"),
        "m_t",
        "mass",
        `${STEEL}*PI()*(rotor_diameter-4)*4*rotor_length`,
      ),
      result("disc_mass", t("Mass of its ends", "Massa tutupnya"), "m_d", "mass", disc("rotor_diameter", "12")),
      rotorMass("tube_mass+disc_mass"),
    ),
  ],
  inertia: "tube_mass*(rotor_diameter-4)^2/4+disc_mass*rotor_diameter^2/8",
  // The root is pressed on with twice the grating force.
  mounting: { span: "rotor_length+100", sideFactor: 2.236 },
  onShaft: [
    result(
      "sheet_screws",
      t("M4 screws that hold the sheet in a jam", "Sekrup M4 penahan pelat saat macet"),
      "N_s",
      "number",
      "MAX(6, ROUNDUP(2000*jam_torque/(rotor_diameter*8.78*60), 0))",
      WHOLE,
    ),
  ],
  shop: [
    item(
      "drum",
      1,
      t("Drum with its grating sheet, stainless", "Drum dengan pelat parutnya, baja tahan karat"),
      t(
        "Ø {rotor_diameter} × {rotor_length}; {sheet_screws} screws M4",
        "Ø {rotor_diameter} × {rotor_length}; {sheet_screws} sekrup M4",
      ),
    ),
  ],
};
