import { notFound, refuse } from "../refusal";
import { cite } from "../tables/citations";
import {
  MATERIALS_OF,
  OTHER_MATERIAL_NAMES,
  WORKING_MATERIALS,
  type UnitKind,
  type WorkingFigure,
} from "../tables/data/working-materials";
import { nameKey } from "../tables/names";
import { GRAVITY, MM } from "../units/constants";

/** A kilowatt-hour a tonne, in J/kg. */
export const KWH_A_TONNE = 3600;

export const powerFromEnergy = (specificEnergy: number, throughput: number): number => specificEnergy * throughput;

/** Bond's law. His constant is in kWh·√mm/t. */
export function grindingEnergy(bond: number, feedSize: number, productSize: number): number {
  if (productSize >= feedSize)
    refuse("the product must be finer than the feed", "hasil giling harus lebih halus daripada umpannya");
  return KWH_A_TONNE * bond * (1 / Math.sqrt(productSize / MM) - 1 / Math.sqrt(feedSize / MM));
}

export const spinSpeed = (gFactor: number, diameter: number): number => Math.sqrt((2 * gFactor * GRAVITY) / diameter);
export const drumCriticalSpeed = (diameter: number): number => spinSpeed(1, diameter);

export const otherNamesOf = (material: string): string[] => OTHER_MATERIAL_NAMES[material]?.split("; ") ?? [];

/** The row with a figure of a material, which may go by any of its names. Its figures are in the row's own unit. */
export function workingFigure(machine: UnitKind, name: string, property: WorkingFigure) {
  const materials = MATERIALS_OF[machine].map(([material]) => material);
  const found = materials.find(({ en, id }) =>
    [en, id, ...otherNamesOf(en)].some((each) => nameKey(each) === nameKey(name)),
  );
  const list = (language: "en" | "id") => materials.map((material) => `"${material[language]}"`).join(", ");
  if (!found) notFound(`a ${machine} takes ${list("en")}`, `bahan untuk ${machine} adalah ${list("id")}`);
  const row = WORKING_MATERIALS.rows.find(
    (each) => each.machine === machine && each.material === found && each.property.en === property,
  );
  return row
    ? cite(row)
    : notFound(`the table has no ${property} for a ${machine}`, `tabel tidak memuat ${property} untuk ${machine}`);
}
