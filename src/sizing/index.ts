export { autoLoad, sizeDutyInSteps } from "./auto";
export { carry, remake, remakeInSteps, type Remade } from "./remake";
export { designOf, methodOf, sheetOf, sizeDesign, sizeDesignInSteps, sizeMachine } from "./sheets";
export { chosenNames, type SizedDesign } from "./size";
export type { Steps } from "./steps";
export { sheetNamed } from "./opening";

export { missText } from "./miss-text";
