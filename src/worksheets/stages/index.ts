import { BELT } from "./belt/section";
import { CHAIN } from "./chain/section";
import { COUPLING } from "./coupling/section";
import { GEAR } from "./gear/section";
import { REDUCER } from "./reducer/section";

export const STAGE_TYPES = { belt: BELT, chain: CHAIN, gear: GEAR, reducer: REDUCER, coupling: COUPLING };

export type StageKind = keyof typeof STAGE_TYPES;
export type Stage<Kind extends StageKind = StageKind> = ReturnType<(typeof STAGE_TYPES)[Kind]["at"]>;

export const STAGES = Object.values(STAGE_TYPES).map(({ kind }) => kind);
