import type { SectionKind } from "../model/rows";
import { BELT, CHAIN, COUPLING, GEAR, MOTOR, OUTPUT, REDUCER } from "./drive";
import { BEAM, BOLTS, LEG, WELDS } from "../elements/frame/story";
import { BLADES, FLYWHEEL, MIXER, PUMP, SCREW } from "./loads";
import { BEARING, KEY, SHAFT, STIFFNESS } from "./shaft";
import type { Story } from "../model/story";
import { EXAMPLES } from "./worked-examples";

/** A new kind of section does not compile until it has its story here. */
export const STORIES: Readonly<Record<SectionKind, readonly Story[]>> = {
  motor: [MOTOR],
  belt: [BELT],
  chain: [CHAIN],
  gear: [GEAR],
  reducer: [REDUCER],
  coupling: [COUPLING],
  shaft: [SHAFT],
  stiffness: [STIFFNESS],
  key: [KEY],
  bearing: [BEARING],
  screw: [SCREW],
  pump: [PUMP],
  blades: [BLADES],
  mixer: [MIXER],
  flywheel: [FLYWHEEL],
  beam: [BEAM],
  leg: [LEG],
  bolts: [BOLTS],
  welds: [WELDS],
  // Each limit is shown with the check that uses it.
  limits: [{ topics: [] }],
  other: [OUTPUT, ...EXAMPLES],
};
