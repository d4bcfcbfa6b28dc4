import type { CoherentUnits } from "../../functions/working";
import { KINDS, type Kind } from "../../units/kinds";
import { factorOf } from "../../units/units";

export const UNIT_SYSTEMS = ["si", "kgf", "us"] as const;
export type UnitSystem = (typeof UNIT_SYSTEMS)[number];
/** A row's own unit in the systems where the usual one would be awkward. */
export type UnitChoice = Readonly<Partial<Record<UnitSystem, string>>>;

const USUAL: Readonly<Record<UnitSystem, Partial<Record<Kind, string>>>> = {
  si: { viscosity: "mPa·s" },
  kgf: { force: "kgf", torque: "kgf·mm", stress: "kgf/mm²", pressure: "kgf/cm²", viscosity: "cP" },
  us: {
    length: "in",
    run: "ft",
    area: "in²",
    volume: "gal",
    velocity: "ft/min",
    mass: "lb",
    force: "lbf",
    torque: "lbf·in",
    power: "hp",
    stress: "psi",
    pressure: "psi",
    density: "lb/ft³",
    massFlow: "lb/h",
    volumeFlow: "gpm",
    viscosity: "cP",
    inertia: "lb·ft²",
    linearMass: "lb/ft",
  },
};

/** The unit that a row of this sheet opens in. */
export const unitFor = (
  { si }: { readonly si?: Readonly<Partial<Record<Kind, string>>> },
  system: UnitSystem,
  kind: Kind | "text",
  choice?: UnitChoice,
): string =>
  kind === "text"
    ? ""
    : (choice?.[system] ?? (system === "us" ? undefined : si?.[kind]) ?? USUAL[system][kind] ?? KINDS[kind].unit);

/** A number in its kind's default unit, in another. Temperatures keep their one scale. */
export const shownIn = (value: number, kind: Kind | "text", unit: string): number =>
  kind === "text" || kind === "temperature" || !KINDS[kind].unit
    ? value
    : (value * factorOf(kind)) / factorOf(kind, unit);

/** What a report works its equations in, where they hold in any units that fit together. */
export const COHERENT: Readonly<Record<string, CoherentUnits>> = {
  kgf: { length: "mm", area: "mm²", force: "kgf", torque: "kgf·mm", stress: "kgf/mm²" },
  us: { length: "in", area: "in²", force: "lbf", torque: "lbf·in", stress: "psi" },
};
