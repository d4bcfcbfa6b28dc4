import { BLADES } from "./blades";
import { FORCE } from "./force";
import { MIXER } from "./mixer";
import { PUMP } from "./pump";
import { SCREW } from "./screw";

export const LOAD_TYPES = [FORCE, SCREW, PUMP, BLADES, MIXER];

export type Load = (typeof LOAD_TYPES)[number];
export type LoadKind = Load["kind"];

export const LOADS = LOAD_TYPES.map(({ kind }) => kind);
export const findLoad = (kind: unknown): Load | undefined => LOAD_TYPES.find((load) => load.kind === kind);
export const loadOf = (kind: LoadKind): Load => findLoad(kind) ?? FORCE;
