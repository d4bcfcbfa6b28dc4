import { same, t } from "../../../language";
import { FLYWHEEL_FLUCTUATIONS } from "../../../tables/data/machine-loads";
import { CHOSEN, FINE } from "../../model/common-rows";
import {
  check,
  given,
  holds,
  input,
  isLinked,
  lookup,
  onlyWhen,
  pick,
  result,
  type Check,
  type Quantity,
  type Source,
} from "../../model/rows";
import type { Section } from "../../model/section";
import { chooseFlywheel } from "./choose";
import { FLYWHEEL_STORY } from "./story";

export interface FlywheelDesign {
  readonly energy: Source;
  readonly speed: Source;
  readonly bore: Source;
  /** Where a method sets the band of speed itself. */
  readonly fluctuation?: number;
  readonly diameter: number;
  readonly thickness: number;
  /** In a machine, whose `inertia` has the rotor's too: the conditions that it has a flywheel, and that it needs the inertia. */
  readonly onRotor?: { readonly when: string; readonly needed: string };
}

const IRON = 'flywheel_material="grey iron"';
const BAND = t("Band of speed, over the mean", "Rentang putaran, dibagi rata-ratanya");

const need = ({ energy, speed, fluctuation }: FlywheelDesign): (Quantity | Check)[] => [
  given(
    "flywheel_energy",
    t("Energy given up in a stroke", "Energi yang dilepas tiap langkah"),
    "ΔE",
    "energy",
    energy,
  ),
  given("flywheel_speed", t("Mean speed", "Putaran rata-rata"), "n", "speed", speed),
  ...(fluctuation === undefined
    ? [
        pick(
          "flywheel_machine",
          t("It must run as evenly as a", "Harus serata putaran"),
          FLYWHEEL_FLUCTUATIONS.rows.map((row) => row.machine),
          "crusher",
        ),
        lookup("fluctuation", BAND, "C_s", "fraction", "FLYWHEEL_FLUCTUATION(flywheel_machine)", {
          max: 0.5,
          band: true,
        }),
      ]
    : [input("fluctuation", BAND, "C_s", "fraction", fluctuation, { max: 0.5, band: true, setting: true })]),
  result(
    "inertia_needed",
    t("Moment of inertia needed", "Momen inersia yang diperlukan"),
    "I_min",
    "inertia",
    "FLYWHEEL_INERTIA(flywheel_energy, flywheel_speed, fluctuation)",
    FINE,
  ),
];

const disc = ({ bore, diameter, thickness, onRotor }: FlywheelDesign): (Quantity | Check)[] => [
  pick(
    "flywheel_material",
    t("Material of the flywheel", "Bahan roda gila"),
    [t("steel", "baja"), t("grey iron", "besi cor kelabu")],
    "steel",
  ),
  lookup(
    "flywheel_density",
    t("Density", "Massa jenis"),
    "ρ",
    "density",
    `MATERIAL_PROPERTY(IF(${IRON}, "FC200", "SS400"), "density")`,
    { min: 25 },
  ),
  input("flywheel_diameter", t("Diameter chosen", "Diameter yang dipilih"), "D", "length", diameter, {
    ...CHOSEN,
    min: 3,
  }),
  input("flywheel_thickness", t("Thickness chosen", "Tebal yang dipilih"), "t", "length", thickness, {
    ...CHOSEN,
    suggestion: `ROUNDUP(flywheel_thickness*${onRotor ? "MAX(0, inertia_needed-inertia+flywheel_inertia)" : "inertia_needed"}/flywheel_inertia, 0)`,
  }),
  given("flywheel_bore", t("Its bore", "Diameter lubangnya"), "d", "length", bore, { allow: "zero" }),
  holds(
    "flywheel_bore",
    t("Disc is larger than its hub", "Piringan lebih besar dari nafnya"),
    "flywheel_diameter>=hub_usual*flywheel_bore",
    t("Use a larger disc", "Perbesar piringan"),
  ),
  check(
    "flywheel_thin",
    t("Disc is thick enough to run true", "Piringan cukup tebal agar tidak oleng"),
    "length",
    "flywheel_thickness ≥ flywheel_diameter/disc_slenderness_max",
    t("Use a thicker or smaller disc", "Pertebal atau perkecil piringan"),
  ),
  // In a machine the bore is the shaft, which turns with the disc and fills it.
  result(
    "flywheel_mass",
    t("Its mass", "Massanya"),
    "m",
    "mass",
    `flywheel_density*PI()*${isLinked(bore) ? "flywheel_diameter^2" : "(flywheel_diameter^2-flywheel_bore^2)"}*flywheel_thickness/(4*10^9)`,
  ),
  result(
    "flywheel_inertia",
    t("Its moment of inertia", "Momen inersianya"),
    "I",
    "inertia",
    `CYLINDER_INERTIA(flywheel_mass, flywheel_diameter${isLinked(bore) ? "" : ", flywheel_bore"})`,
    FINE,
  ),
  check(
    "flywheel_inertia",
    t("Flywheel's inertia", "Inersia roda gila"),
    "inertia",
    `${onRotor ? "inertia" : "flywheel_inertia"} ≥ inertia_needed`,
    t("Use a larger or thicker disc", "Perbesar atau pertebal piringan"),
    { ...FINE, when: onRotor?.needed },
  ),
  result(
    "flywheel_rim",
    t("Speed of its rim", "Kecepatan kelilingnya"),
    "v",
    "velocity",
    `RIM_SPEED(flywheel_diameter, ${onRotor ? "load_speed" : "flywheel_speed"})`,
  ),
  check(
    "flywheel_rim",
    t("Flywheel against bursting", "Roda gila terhadap pecah"),
    "velocity",
    `flywheel_rim ≤ IF(${IRON}, iron_speed_max, steel_speed_max)`,
    t("Use a smaller and thicker disc, of steel", "Pakai piringan baja yang lebih kecil dan lebih tebal"),
  ),
];

export const flywheel = (design: FlywheelDesign): Section => ({
  kind: "flywheel",
  story: FLYWHEEL_STORY,
  chooseParts: (chooser) => chooseFlywheel(chooser, design.onRotor !== undefined),
  title: t("Flywheel", "Roda gila"),
  parts: [
    [
      t("Flywheel: diameter × thickness; mass", "Roda gila: diameter × tebal; massa"),
      "{flywheel_diameter} × {flywheel_thickness}; {flywheel_mass}",
    ],
  ],
  shop: [
    {
      id: "flywheel",
      count: design.onRotor ? "flywheels" : 1,
      name: t("Flywheel, {flywheel_material}, balanced", "Roda gila, {flywheel_material}, dibalans"),
      sizes: t(
        "Ø {flywheel_diameter} × {flywheel_thickness}, bore {flywheel_bore}[; hub {flywheel_hub} long and twice the bore across]",
        "Ø {flywheel_diameter} × {flywheel_thickness}, lubang {flywheel_bore}[; naf sepanjang {flywheel_hub}, berdiameter dua kali lubang]",
      ),
    },
    ...(design.onRotor
      ? [
          {
            id: "flywheel-key",
            count: "flywheels",
            name: t(
              "Parallel key {key_material}, for the flywheel",
              "Pasak benam (spi) {key_material}, untuk roda gila",
            ),
            sizes: same("{flywheel_key_width} × {flywheel_key_height} × {flywheel_key_length}"),
          },
        ]
      : []),
  ],
  rows: design.onRotor
    ? [...onlyWhen(design.onRotor.needed, need(design)), ...onlyWhen(design.onRotor.when, disc(design))]
    : [...need(design), ...disc(design)],
});
