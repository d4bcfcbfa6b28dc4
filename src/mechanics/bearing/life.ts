import { refuse } from "../../refusal";
import { CONTAMINATION, LIFE_MODIFICATION, RELIABILITY_FACTORS } from "../../tables/data/bearing-factors";
import { bothLanguages, finder } from "../../tables/names";
import { atLeast, atMost, findRow, interpolate } from "../../tables/search";
import type { RowOf } from "../../tables/table";
import { HOUR, MM, RPM } from "../../units/constants";
import { figure, show } from "../../units/format";
import type { Bearing, BearingType } from "./catalogue";
import { checkLoaded, equivalentLoad, loadFactors } from "./load";

export const lifeExponent = (type: BearingType): number => (type === "ball" ? 3 : 10 / 3);

/** In turns. */
export function ratingLife(rating: number, load: number, type: BearingType): number {
  const margin = rating / load;
  return 1e6 * (type === "ball" ? margin * margin * margin : margin ** (10 / 3));
}

export const ratingLifeTime = (rating: number, load: number, speed: number, type: BearingType): number =>
  (2 * Math.PI * ratingLife(rating, load, type)) / speed;

export const speedFactor = (speed: number, type: BearingType): number =>
  (((100 / 3) * RPM) / speed) ** (1 / lifeExponent(type));
export const lifeFactor = (life: number, type: BearingType): number =>
  (life / (500 * HOUR)) ** (1 / lifeExponent(type));

export const requiredRating = (load: number, speed: number, life: number, type: BearingType): number =>
  (load * lifeFactor(life, type)) / speedFactor(speed, type);

export const reliabilityFactor = (reliability: number): number =>
  interpolate(
    RELIABILITY_FACTORS.rows,
    (row) => row.reliability,
    (row) => row.a1,
    reliability,
  ) ??
  refuse(
    `reliability is ${figure(reliability)}; ISO 281 covers 0.9 to 0.9995`,
    `reliability bernilai ${figure(reliability)}; ISO 281 mencakup 0,9 sampai 0,9995`,
  );

export function bearingLife(
  bearing: Bearing,
  radial: number,
  axial: number,
  speed: number,
  service: number,
  rotation: number,
  reliability: number,
): number {
  checkLoaded(radial, axial);
  const load = equivalentLoad(radial, axial, loadFactors(bearing, radial, axial, rotation), service, rotation);
  return reliabilityFactor(reliability) * ratingLifeTime(bearing.C, load, speed, bearing.type);
}

export function meanLoad(
  cycle: readonly (readonly [load: number, speed: number, share: number])[],
  type: BearingType,
): number {
  const p = lifeExponent(type);
  const turns = cycle.reduce((sum, [, speed, share]) => sum + speed * share, 0);
  if (turns === 0)
    refuse(
      "the bearing never turns: every row has 0 in speeds or shares",
      "bantalan tidak pernah berputar: tiap baris berisi 0 pada speeds atau shares",
    );
  return (cycle.reduce((sum, [load, speed, share]) => sum + load ** p * speed * share, 0) / turns) ** (1 / p);
}

/** The factor eC itself, or a level of cleanliness. */
export type Contamination = number | RowOf<typeof CONTAMINATION>;

export const findContamination = finder(CONTAMINATION, ({ level }) => [
  ...bothLanguages(level),
  level.en.replace(/ contamination$/, ""),
  ...(level.en.startsWith("normal") ? ["normal"] : []),
]);

function estimatedFatigueLimit({ type, C0 }: Bearing, dm: number): number {
  const size = Math.min(1, 100 / dm);
  return type === "ball" ? (C0 / 22) * size ** 0.5 : (C0 / 8.2) * size ** 0.3;
}

/** ISO 281's aISO, with the figures that lead to it. */
export function lifeModification(
  bearing: Bearing,
  load: number,
  speed: number,
  viscosity: number,
  contamination: Contamination,
) {
  const [n, dm] = [speed / RPM, (bearing.bore + bearing.outer) / 2 / MM];
  const needed = 1e-6 * (atLeast(n, 1000) ? 4500 / Math.sqrt(n * dm) : (45000 * n ** -0.83) / Math.sqrt(dm));
  const kappa = Math.min(4, viscosity / needed);
  const rows = LIFE_MODIFICATION.rows.filter(({ type }) => type === bearing.type).reverse();
  const { c1, c2, c3, p, q, w } =
    findRow(rows, ({ from, to }) => atLeast(kappa, from) && atMost(kappa, to)) ??
    refuse(
      `viscosity_cSt ${show(viscosity, "kinematicViscosity")} forms no oil film at this speed (κ = ${figure(kappa, 2)}); it must be at least ${show(needed / 10, "kinematicViscosity")}`,
      `viscosity_cSt ${show(viscosity, "kinematicViscosity")} tidak membentuk lapisan minyak pada putaran ini (κ = ${figure(kappa, 2)}); paling sedikit ${show(needed / 10, "kinematicViscosity")}`,
    );
  const eC =
    typeof contamination === "number" ? contamination : atLeast(dm, 100) ? contamination.large : contamination.small;
  const Cu = bearing.fatigueLimit ?? estimatedFatigueLimit(bearing, dm);
  const bracket = 1 - Math.max(0, c1 - c2 / kappa ** c3) ** p * ((eC * Cu) / load) ** q;
  return { kappa, eC, Cu, factor: bracket > 0 ? Math.min(50, 0.1 * bracket ** -w) : 50 };
}

export function modifiedLife(
  bearing: Bearing,
  radial: number,
  axial: number,
  speed: number,
  viscosity: number,
  contamination: Contamination,
  reliability: number,
): number {
  const life = bearingLife(bearing, radial, axial, speed, 1, 1, reliability);
  const load = equivalentLoad(radial, axial, loadFactors(bearing, radial, axial, 1), 1, 1);
  return life * lifeModification(bearing, load, speed, viscosity, contamination).factor;
}
