import { ELEMENTS } from "./elements";
import { CLOTH_SHREDDER } from "./machines/cloth-shredder";
import { composeMachine, DRIVES, LOADS } from "./machines/compose";
import { FUEL_FILTER } from "./machines/fuel-filter";
import { OIL_SPINNER } from "./machines/oil-spinner";
import { SAND_WASHER } from "./machines/sand-washer";
import { SOIL_CRUSHER } from "./machines/soil-crusher";
import type { Template } from "./template";

export { planAppendix } from "./appendix";
export { planSheet, type SheetOptions } from "./layout/plan";
export { composeMachine, type Composition } from "./machines/compose";
export { readWorksheet } from "./read";
export type { Template } from "./template";
export { UNIT_SYSTEMS, type UnitSystem } from "./unit-systems";
export type { Shaft, Worksheet } from "./worksheet";

export const SHEETS: readonly Template[] = [
  ...ELEMENTS,
  FUEL_FILTER,
  OIL_SPINNER,
  SOIL_CRUSHER,
  SAND_WASHER,
  CLOTH_SHREDDER,
];

export const composedMachines = (): Template[] =>
  DRIVES.flatMap((drive) => LOADS.map((load) => composeMachine({ drive, load })));
