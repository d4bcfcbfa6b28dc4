// Arguments, units and origins that several topics share.
import { same, t, type Text } from "../../language";
import { findMaterial, yieldStrength, type Material } from "../../mechanics/materials";
import { refuse } from "../../refusal";
import { withCitations } from "../../tables/citations";
import { MATERIALS } from "../../tables/data/materials";
import { about } from "../../tables/search";
import { MPA } from "../../units/constants";
import { KINDS, type Kind } from "../../units/kinds";
import { fromSI } from "../../units/units";
import { quantity, type Limits } from "../arguments/quantity";
import type { Cell, Detail } from "../declaration";

export const MECHANICS = t("Elementary mechanics", "Mekanika dasar");
export const SULARSO = same("Sularso & Suga, Dasar Perencanaan dan Pemilihan Elemen Mesin");
export const SHIGLEY = same("Budynas & Nisbett, Shigley's Mechanical Engineering Design, 10th ed.");
export const DOBROVOLSKY = same("Dobrovolsky, Machine Elements");

export const N_MM = { torque: "N·mm" };
export const METRES = { length: "m", area: "m²" };
/** A sum of more terms than this is shown in symbols only. */
export const MOST_TERMS = 20;

export const length = (name: string, symbol: string, help: Text, limits?: Limits) =>
  quantity(name, symbol, "length", help, limits);
/** A bare size under half a millimetre was most likely meant in metres. */
export const size = (name: string, symbol: string, help: Text, limits?: Limits) =>
  length(name, symbol, help, { bareMin: 0.5, ...limits });
export const force = (name: string, symbol: string, help: Text, limits?: Limits) =>
  quantity(name, symbol, "force", help, limits);
export const rpm = (name: string, symbol: string, help: Text, limits?: Limits) =>
  quantity(name, symbol, "speed", help, limits);
export const factor = (name: string, symbol: string, help: Text, limits?: Limits) =>
  quantity(name, symbol, "number", help, { max: 100, ...limits });
export const count = (name: string, symbol: string, help: Text, limits?: Limits) =>
  factor(name, symbol, help, { whole: true, min: 1, ...limits });
export const share = (name: string, symbol: string, help: Text, limits?: Limits) =>
  quantity(name, symbol, "fraction", help, limits);

export const speed = rpm("speed", "n", t("Shaft speed", "Putaran poros"));
export const driverSpeed = rpm("driver_speed", "n_1", t("Speed of the driving shaft", "Putaran poros penggerak"));
export const drivenSpeed = rpm(
  "driven_speed",
  "n_2",
  t("Wanted speed of the driven shaft", "Putaran poros yang digerakkan, yang diinginkan"),
);
export const center = length("center", "C", t("Distance between the shafts' centres", "Jarak sumbu poros"), {
  min: 10,
});
export const diameter = size("diameter", "d", t("Outside diameter", "Diameter luar"));
export const bore = length("bore", "d_i", t("Inside diameter; 0 for solid", "Diameter dalam; 0 jika pejal"), {
  zero: true,
  default: 0,
});
export const power = quantity("power", "P", "power", t("Power", "Daya"));
export const designPower = quantity(
  "design_power",
  "P_d",
  "power",
  t("Power times the service factor", "Daya rencana: daya kali faktor koreksi"),
);
export const torque = quantity("torque", "T", "torque", t("Torque", "Torsi (momen puntir)"));
export const anyTorque = quantity("torque", "T", "torque", torque.help, { signed: true });
export const moment = quantity("moment", "M", "torque", t("Bending moment", "Momen lentur"), { signed: true });
export const mass = quantity("mass", "m", "mass", t("Mass", "Massa"));
export const pull = force(
  "pull",
  "F_e",
  t("Effective pull: torque over radius", "Gaya tarik efektif: torsi dibagi jari-jari"),
);
export const safetyFactor = factor("safety_factor", "sf", t("Safety factor", "Faktor keamanan"));
export const efficiency = share(
  "efficiency",
  "η",
  t("Efficiency, such as 0.96 or 96%", "Efisiensi, misalnya 0,96 atau 96%"),
  { default: 1 },
);
export const solidDensity = (name: string, help: Text, limits?: Limits) =>
  quantity(name, "ρ", "density", help, { min: 25, ...limits });

let gradeNumbers: Set<number> | undefined;
const isGradeNumber = (number: number) =>
  (gradeNumbers ??= new Set(
    MATERIALS.rows.flatMap(({ grade, alias }) =>
      [grade, alias].map((name) => Number(/^(?:AISI|Al) (\d+)$/.exec(name)?.[1])),
    ),
  )).has(number);

/** A strength, or the name of a material that has it. */
export function strength(
  name: string,
  symbol: string,
  help: Text,
  of: (material: Material) => number,
  column: "yield" | "tensile",
) {
  return quantity(name, symbol, "stress", help, {
    max: 4000,
    bareMin: 5,
    byName: (text) => of(findMaterial(text)),
    checkBare(number) {
      if (!isGradeNumber(number) || MATERIALS.rows.some((row) => about(row[column] ?? 0, number * MPA))) return;
      const grade = withCitations(() => findMaterial.maybe(String(number))).value ? `AISI ${number}` : `Al ${number}`;
      refuse(
        `that is a material's number; write "${grade}" for the material, or "${number} MPa" for a strength`,
        `itu nomor bahan; tulis "${grade}" untuk bahannya, atau "${number} MPa" untuk kekuatan`,
      );
    },
  });
}

export const yieldArgument = strength(
  "yield",
  "S_y",
  t("Yield strength, or a material's name", "Kekuatan luluh, atau nama bahan"),
  yieldStrength,
  "yield",
);
export const tensile = strength(
  "tensile",
  "S_ut",
  t("Tensile strength, or a material's name", "Kekuatan tarik, atau nama bahan"),
  (row) => row.tensile,
  "tensile",
);

export type OptionColumn<Option> = readonly [title: string, kind: Kind | "text", value: (option: Option) => Cell];

/** A header and a row an option, each column in its default unit. */
export const optionTable = <Option>(options: readonly Option[], columns: readonly OptionColumn<Option>[]): Cell[][] => [
  columns.map(([title, kind]) => (kind === "text" || !KINDS[kind].unit ? title : `${title} (${KINDS[kind].unit})`)),
  ...options.map((option) =>
    columns.map(([, kind, value]) => {
      const cell = value(option);
      return typeof cell === "number" && kind !== "text" ? fromSI(cell, kind) : cell;
    }),
  ),
];

/** "F_1*x_1 + F_2*x_2", from a term with # for the number. */
export const terms = (howMany: number, term: (index: number) => string): string =>
  Array.from({ length: howMany }, (_, i) => term(i).replaceAll("#", String(i + 1)))
    .filter(Boolean)
    .join(" + ") || "0";

/** Givens named symbol_1, symbol_2 and so on. */
export const numbered = (symbol: string, kind: Kind, values: Iterable<number>) =>
  Object.fromEntries([...values].map((value, i) => [`${symbol}_${i + 1}`, [value, kind] as const]));

/** The short form of an equation where there is no bore. */
export const ifSolid = (inside: number, equation: string): Detail => (inside === 0 ? { equation } : {});
