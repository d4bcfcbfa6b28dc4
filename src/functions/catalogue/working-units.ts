import { same, t } from "../../language";
import * as units from "../../mechanics/working-units";
import { MATERIALS_OF, WORKING_FIGURES, type UnitKind, type WorkingFigure } from "../../tables/data/working-materials";
import { factorOf } from "../../units/units";
import { quantity } from "../arguments/quantity";
import { choice, named } from "../arguments/words";
import { declare } from "../declaration";
import { factor, FIGURE_WANTED, length, METRES, size } from "./common";

const drum = size("diameter", "D", t("Inside diameter of the drum", "Diameter dalam drum"), { bareMin: 10 });
const MACHINES = Object.fromEntries(Object.keys(MATERIALS_OF).map((kind) => [kind, ""])) as Record<UnitKind, string>;
const FIGURES = Object.fromEntries(
  Object.entries(WORKING_FIGURES).map(([name, [indonesian]]) => [name, indonesian]),
) as Record<WorkingFigure, string>;

export const WORKING_UNITS = [
  declare({
    name: "POWER_FROM_ENERGY",
    help: t("Power from the energy that a tonne takes", "Daya dari energi yang diperlukan tiap ton"),
    args: [
      quantity("specific_energy", "e", "specificEnergy", t("Energy for each tonne", "Energi untuk tiap ton")),
      quantity("throughput", "Q", "massFlow", t("Capacity", "Kapasitas")),
    ],
    result: "power",
    equation: "P = e*Q",
    example: [1.5, "300 kg/h"],
    compute: units.powerFromEnergy,
  }),
  declare({
    name: "GRINDING_ENERGY",
    help: t("Energy to grind a tonne, by Bond's law", "Energi untuk menggiling satu ton, menurut hukum Bond"),
    args: [
      factor(
        "bond_constant",
        "K",
        t('In kWh·√mm/t, or a grain such as "maize"', 'Dalam kWh·√mm/t, atau nama biji seperti "jagung"'),
        { min: 0.01, max: 1000, byName: (name) => units.workingFigure("mill", name, "bond constant").typical },
      ),
      length("feed_size", "x_1", t("Size of the grains fed", "Ukuran butir umpan")),
      length("product_size", "x_2", t("Size of the particles made", "Ukuran butir hasil")),
    ],
    result: "specificEnergy",
    equation: "e = K*(1/sqrt(x_2) - 1/sqrt(x_1))",
    origin: same("Bond, The Third Theory of Comminution"),
    example: [14, 7, 0.9],
    compute: units.grindingEnergy,
  }),
  declare({
    name: "DRUM_CRITICAL_SPEED",
    help: t("Speed at which a drum's load stays on its wall", "Putaran saat isi drum menempel pada dindingnya"),
    args: [drum],
    result: "speed",
    equation: "n = 30/π*sqrt(2*9.80665/D)",
    units: METRES,
    example: [500],
    compute: units.drumCriticalSpeed,
  }),
  declare({
    name: "SPIN_SPEED",
    help: t(
      "Speed that gives a basket's wall so many times gravity",
      "Putaran agar percepatan di dinding keranjang sekian kali gravitasi",
    ),
    args: [
      factor("g_factor", "G", t("Acceleration at the wall, over gravity", "Percepatan di dinding, dibagi gravitasi"), {
        min: 0.01,
        max: 1e6,
      }),
      drum,
    ],
    result: "speed",
    equation: "n = 30/π*sqrt(2*G*9.80665/D)",
    units: METRES,
    example: [45, 400],
    compute: units.spinSpeed,
  }),
  declare({
    name: "WORKING_MATERIAL",
    help: t(
      "A figure of a material in a chopper, mill or other machine. Most are estimates",
      "Angka suatu bahan pada pencacah, penepung atau mesin lain. Sebagian besar perkiraan",
    ),
    args: [
      choice("machine", t("The kind of machine", "Jenis mesinnya"), MACHINES),
      named("material", t('Such as "napier grass"', 'Misalnya "rumput gajah"'), (name) => name),
      choice("property", FIGURE_WANTED, FIGURES),
      choice(
        "which",
        t("Which end of the listed range", "Bagian rentang yang dipakai"),
        { low: "rendah,min", typical: "lazim", high: "tinggi,max" },
        "typical",
      ),
    ],
    result: (_, __, property) => WORKING_FIGURES[property][1],
    equation: "value = table(machine, material, property, which)",
    origin: t("Published tests, and our estimates", "Hasil uji terbitan, dan perkiraan kami"),
    example: ["chopper", "napier grass", "energy"],
    compute: (machine, material, property, which) =>
      units.workingFigure(machine, material, property)[which] * factorOf(WORKING_FIGURES[property][1]),
  }),
];
