// The figures that worksheets check parts against.
import { BELT_FIGURES } from "./belts";
import { CHAIN_FIGURES } from "./chains";
import { DRIVE_FIGURES } from "./drives";
import { FRAME_FIGURES } from "./frames";
import { LOAD_FIGURES } from "./loads";
import { SHAFT_FIGURES } from "./shafts";

export const LIMITS = [
  ...BELT_FIGURES,
  ...CHAIN_FIGURES,
  ...SHAFT_FIGURES,
  ...DRIVE_FIGURES,
  ...LOAD_FIGURES,
  ...FRAME_FIGURES,
];
