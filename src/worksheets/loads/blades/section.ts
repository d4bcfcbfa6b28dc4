import { t } from "../../../language";
import { CUT_STRENGTHS } from "../../../tables/data/machine-loads";
import { BY_THE_HOUR, DEMAND, FINE, wantedCapacity, WHOLE } from "../../model/common-rows";
import { both } from "../../model/formulas";
import { advice, check, input, lookup, pick, result } from "../../model/rows";
import type { Section } from "../../model/section";
import { torqueOf } from "../../stages/shared-rows";
import { BY_KNIFE, BY_BALANCE, BY_METER, TESTED } from "../readings";
import { HAS_FLYWHEEL, FLYWHEELS } from "../strokes";
import { BLADES_STORY } from "./story";

/** A slow cutter stops with its blades in the material, and must start so. No flywheel helps it then. */
export const IS_FAST = "load_speed>=peak_speed";
/** What turns evens out the strokes, so that the drive gives only their mean. A flywheel that is too light fails its own check. */
export const IS_SMOOTHED = both(IS_FAST, `OR(${HAS_FLYWHEEL}, inertia>=inertia_needed)`);
export const MORE_CUT = t(
  "Raise the speed, the blades, the section cut or the length of the pieces",
  "Naikkan putaran, jumlah pisau, penampang potong atau panjang potongan",
);

export const blades = (speed: number, wanted: number): Section => ({
  kind: "blades",
  story: BLADES_STORY,
  title: t("Cutting blades", "Pisau pemotong"),
  parts: [[t("Blades; radius; speed", "Pisau; jari-jari; putaran"), "{blades}; {load_radius}; {load_speed}"]],
  shop: [
    {
      id: "blade",
      count: "blades",
      name: t("Blade, hardened steel", "Pisau, baja dikeraskan"),
      sizes: t(
        "at a radius of {load_radius}, for {peak_force}",
        "pada jari-jari {load_radius}, untuk gaya {peak_force}",
      ),
    },
  ],
  rows: [
    wantedCapacity(wanted),
    pick(
      "cut_material",
      t("Material cut", "Bahan yang dipotong"),
      CUT_STRENGTHS.rows.filter((row) => row.max !== null).map((row) => row.material),
      "maize stalk",
      { open: true },
    ),
    lookup(
      "cut_strength",
      t("Its shear strength; a test cut is better", "Kekuatan gesernya; uji potong lebih baik"),
      "τ",
      "stress",
      [
        [BY_KNIFE, "largest_reading/test_sample"],
        ["", "CUT_STRENGTH(cut_material)"],
      ],
      { max: 2000, measured: BY_KNIFE },
    ),
    input("cut_area", t("Solid section cut at a stroke", "Penampang padat yang dipotong sekali"), "A", "area", 120, {
      min: 1,
    }),
    input("cut_depth", t("Depth that the blade goes through", "Kedalaman yang dilalui pisau"), "s", "length", 15, {
      min: 0.1,
    }),
    input("cut_length", t("Length of the pieces", "Panjang potongan"), "L", "length", 25, { min: 0.1 }),
    input("cut_density", t("Density of the solid material", "Massa jenis bahan padatnya"), "ρ", "density", 800, {
      min: 25,
    }),
    input("blunt_factor", t("Factor for a blunt edge", "Faktor mata pisau tumpul"), "k", "number", 1.2, {
      min: 1,
      max: 3,
    }),
    input(
      "blades",
      t("Blades, each cutting once a turn", "Jumlah pisau, masing-masing sekali per putaran"),
      "z",
      "number",
      3,
      { ...WHOLE, max: 100 },
    ),
    input("load_radius", t("Radius at which they cut", "Jari-jari pemotongan"), "r", "length", 100, { min: 1 }),
    input("load_speed", t("Speed of the rotor", "Putaran rotor"), "n", "speed", speed, DEMAND),
    input("rotor_weight", t("Weight of the rotor", "Berat rotor"), "W_r", "force", 80, { allow: "zero" }),
    lookup(
      "rotor_inertia",
      t("Moment of inertia of the rotor", "Momen inersia rotor"),
      "I_r",
      "inertia",
      "rotor_weight/9.80665*(load_radius/1000)^2/2",
      {
        ...FINE,
        zero: true,
        guessed: "TRUE",
        note: t(
          "Taken as a solid disc of that weight and radius",
          "Dianggap piringan pejal dengan berat dan jari-jari itu",
        ),
      },
    ),
    result(
      "capacity",
      t("Capacity", "Kapasitas"),
      "Q",
      "massFlow",
      "CUT_CAPACITY(cut_area, cut_length, blades, load_speed, cut_density)",
      { units: { si: "kg/h", kgf: "kg/h" } },
    ),
    check("capacity", t("Capacity", "Kapasitas"), "massFlow", "capacity ≥ capacity_wanted", MORE_CUT, {
      units: { si: "kg/h", kgf: "kg/h" },
    }),
    advice(
      "ample_capacity",
      t("Capacity in proportion to the one wanted", "Kapasitas sepadan dengan yang diinginkan"),
      "massFlow",
      "capacity ≤ capacity_excess*capacity_wanted",
      t(
        "The motor is sized for a full cut at every stroke. Cut a smaller section, or start from the material: a chopper for forage, a shredder or crusher for plastic, a slicer for roots",
        "Motor dihitung untuk potongan penuh pada tiap langkah. Perkecil penampangnya, atau mulailah dari bahannya: chopper untuk hijauan, shredder atau crusher untuk plastik, slicer untuk umbi",
      ),
      BY_THE_HOUR,
    ),
    result("peak_force", t("Peak cutting force", "Gaya potong puncak"), "F", "force", [
      [BY_BALANCE, "1000*test_peak/load_radius"],
      ["", 'CUT_FORCE(cut_strength&" MPa", cut_area, blunt_factor)'],
    ]),
    result("peak_torque", t("Peak torque", "Torsi puncak"), "T_p", "torque", "peak_force*load_radius/1000"),
    check(
      "strokes",
      t("Strokes in one turn, end to end", "Langkah dalam satu putaran, berurutan"),
      "length",
      "blades*cut_depth ≤ 2*PI()*load_radius",
      t(
        "Blades would cut at the same time: use fewer, or a larger radius",
        "Pisau akan memotong bersamaan: kurangi pisau, atau perbesar jari-jari",
      ),
    ),
    result("mean_torque", t("Mean torque", "Torsi rata-rata"), "T_m", "torque", [
      [BY_METER, torqueOf("(test_idle+test_power)", "load_speed")],
      [TESTED, "blades*peak_force*cut_depth/(2000*PI())*mean_reading/largest_reading"],
      ["", "blades*peak_force*cut_depth/(2000*PI())"],
    ]),
    FLYWHEELS,
    result(
      "stroke_energy",
      t("Energy of a stroke, beyond what the motor gives in it", "Energi satu langkah, di luar yang diberi motor"),
      "ΔE",
      "energy",
      "peak_force*cut_depth/1000*MAX(0.01, 1-blades*cut_depth/(2*PI()*load_radius))",
    ),
    result(
      "load_torque",
      t("Torque that the drive must give", "Torsi yang harus diberi transmisi"),
      "T",
      "torque",
      [
        [IS_SMOOTHED, "mean_torque"],
        ["", "MAX(peak_torque, mean_torque)"],
      ],
      {
        note: t(
          "The mean for a fast rotor with enough inertia, or else the peak",
          "Rata-rata untuk rotor cepat yang inersianya cukup; selain itu puncak",
        ),
      },
    ),
    result(
      "throwing_power",
      t("Power that throws the pieces", "Daya untuk melempar potongan"),
      "P_t",
      "power",
      "capacity*(2*PI()*load_radius*load_speed/60000)^2/3600",
    ),
    result(
      "cutting_power",
      t("Power at the rotor", "Daya pada rotor"),
      "P",
      "power",
      "2*PI()*load_speed*load_torque/60000+throwing_power",
    ),
  ],
});
