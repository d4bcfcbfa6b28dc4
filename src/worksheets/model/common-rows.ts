import { same, t, type Text } from "../../language";
import { materialName } from "../../mechanics/materials";
import { MATERIALS } from "../../tables/data/materials";
import { once } from "../../units/remembered";
import { casesOf, stated } from "./formulas";
import { input, lookup, pick, result, type Preset, type Quantity, type Result } from "./rows";

export const WHOLE = { digits: "whole" } as const;
export const FINE = { digits: "fine" } as const;
export const DEMAND = { demand: true } as const;
export const CHOSEN = { chosen: true } as const;
/** A safety or service factor below 1 would call a failing part safe. */
export const FACTOR = { min: 1, max: 20, setting: true };
export const SETTING = { setting: true } as const;
export const SIGNED = { allow: "any", digits: "signed" } as const;
export const YES_OR_NO = [t("yes", "ya"), t("no", "tidak")];

export const DESIGN_POWER = t("Design power", "Daya rencana");

const materialNames = once(() => MATERIALS.rows.map((row) => same(materialName(row))));

export const material = (name: string, preset: string, label: Text = t("Material", "Bahan")) =>
  pick(name, label, materialNames(), preset, { open: true });

/** Cast iron and cold-finished bar list no yield. Half the tensile strength is below that of any such bar. */
export const listedYield = (name: string): string =>
  `IFERROR(MATERIAL_PROPERTY(${name}, "yield"), MATERIAL_PROPERTY(${name}, "tensile")/2)`;

export const yieldOf = (part: string) =>
  lookup(`${part}_yield`, t("Yield strength", "Kekuatan luluh"), "S_y", "stress", listedYield(`${part}_material`), {
    min: 5,
    max: 4000,
  });

export const safetyOf = (part: string, preset: number) =>
  input(`${part}_safety`, t("Safety factor", "Faktor keamanan"), "sf", "number", preset, FACTOR);

export const allowedStressOf = (part: string) =>
  result(
    `${part}_allowed`,
    t("Allowable stress", "Tegangan izin"),
    "σ_a",
    "stress",
    `STRESS_ALLOWABLE(${stated(`${part}_yield`, "MPa")}, ${part}_safety, 1)`,
  );

/** An example's own figure for a lookup. It counts only while the part that it was meant for stays. */
export function byHand(row: Result, preset: Preset | undefined, meantFor: string): Quantity[] {
  if (preset === undefined) return [row];
  const name = `${row.name}_by_hand`;
  const label = t(`${row.label.en}, in the hand design`, `${row.label.id}, pada rancangan tangan`);
  const { min, max, zero } = row;
  return [
    input(name, label, row.symbol, row.kind, preset, { when: meantFor, min, max, allow: zero ? "zero" : undefined }),
    { ...row, formula: [[meantFor, name], ...casesOf(row.formula)] },
  ];
}

/** The depth of the metric keyway for a shaft, or for the nearest shaft that has one. */
export const keywayDepth = (shaft: string, part: "shaft" | "hub"): string =>
  `KEY_DEPTH(MIN(MAX(${shaft}, 7), 500), "${part}")`;

/** The weight in N of a disc of steel, from sizes in mm. */
export const discWeight = (diameter: string, width: string): string =>
  `7850*9.80665*PI()*${diameter}^2*${width}/(4*10^9)`;

export const BY_THE_HOUR = { units: { si: "kg/h", kgf: "kg/h" } };

/** `preset` is in t/h, like every bare capacity. */
export const wantedCapacity = (preset: number) =>
  input("capacity_wanted", t("Capacity wanted", "Kapasitas yang diinginkan"), "Q_w", "massFlow", preset, {
    ...DEMAND,
    ...BY_THE_HOUR,
  });
