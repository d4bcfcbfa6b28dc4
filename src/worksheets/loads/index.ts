import { BLADES } from "./blades";
import { FORCE } from "./force";
import { MIXER } from "./mixer";
import { PUMP } from "./pump";
import { SCREW } from "./screw";
import { CHOPPER } from "./units/chopper";
import { SIEVE, ROASTER } from "./units/drums";
import { EXTRUDER } from "./units/extruder";
import { GRATER } from "./units/grater";
import { unitLoad } from "./units/load";
import { MILL } from "./units/mill";
import { SHREDDER, CRUSHER } from "./units/plastic";
import { RIBBON } from "./units/ribbon";
import { SLICER } from "./units/slicer";
import { SPINNER } from "./units/spinner";
import { THRESHER } from "./units/thresher";
import { Unit } from "./units/unit";

const UNITS: readonly Unit[] = [
  CHOPPER,
  SHREDDER,
  CRUSHER,
  MILL,
  GRATER,
  SLICER,
  THRESHER,
  SIEVE,
  ROASTER,
  SPINNER,
  EXTRUDER,
  RIBBON,
];

export const LOAD_TYPES = [FORCE, SCREW, PUMP, BLADES, MIXER, ...UNITS.map(unitLoad)];

export type Load = (typeof LOAD_TYPES)[number];
export type LoadKind = Load["kind"];

export const LOADS = LOAD_TYPES.map(({ kind }) => kind);
export const findLoad = (kind: unknown): Load | undefined => LOAD_TYPES.find((load) => load.kind === kind);
export const loadOf = (kind: LoadKind): Load => findLoad(kind) ?? FORCE;
