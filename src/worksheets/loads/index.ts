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
import type { LoadKind } from "./gallery";
import type { LoadType } from "./load-type";

const BY_KIND: { readonly [Kind in LoadKind]: LoadType<Kind> } = {
  force: FORCE,
  screw: SCREW,
  pump: PUMP,
  blades: BLADES,
  mixer: MIXER,
  chopper: unitLoad(CHOPPER),
  shredder: unitLoad(SHREDDER),
  crusher: unitLoad(CRUSHER),
  mill: unitLoad(MILL),
  grater: unitLoad(GRATER),
  slicer: unitLoad(SLICER),
  thresher: unitLoad(THRESHER),
  sieve: unitLoad(SIEVE),
  roaster: unitLoad(ROASTER),
  spinner: unitLoad(SPINNER),
  extruder: unitLoad(EXTRUDER),
  ribbon: unitLoad(RIBBON),
};

export type Load = LoadType;
export type { LoadKind };

export const LOAD_TYPES: readonly Load[] = Object.values(BY_KIND);
export const LOADS = LOAD_TYPES.map(({ kind }) => kind);
export const loadOf = (kind: LoadKind): Load => BY_KIND[kind];
