// The package's exports. The calculations work in SI, with shaft speeds in rad/s, angles in radians and lives in seconds.
export {
  allBearings,
  findBearing,
  limitingSpeed,
  type BearingType,
  type Bearing,
  type Family,
} from "./mechanics/bearing/catalogue";
export {
  ratingLife,
  ratingLifeTime,
  speedFactor,
  lifeFactor,
  requiredRating,
  reliabilityFactor,
  bearingLife,
  meanLoad,
  findContamination,
  lifeModification,
  modifiedLife,
  type Contamination,
} from "./mechanics/bearing/life";
export {
  findBearingLoad,
  textbookFactors,
  loadFactors,
  equivalentLoad,
  staticSafety,
  thrustFactor,
  pairThrust,
  type LoadFactors,
} from "./mechanics/bearing/load";
export { selectBearing, type BearingOption } from "./mechanics/bearing/select";
export {
  sprocketTeeth,
  sprocketDiameter,
  sprocketOuterDiameter,
  sprocketPitch,
  chainSpeed,
  chainLength,
  chainLinks,
  chainCenter,
} from "./mechanics/chain/geometry";
export {
  findChain,
  findChainShock,
  chainSafetyFactor,
  chainRatedPower,
  type Chain,
  type ChainConstants,
} from "./mechanics/chain/rating";
export { selectChainDrive, type ChainDrive } from "./mechanics/chain/select";
export * from "./mechanics/coupling";
export * from "./mechanics/cutting";
export * from "./mechanics/drive-efficiency";
export * from "./mechanics/engine";
export * from "./mechanics/fluids";
export * from "./mechanics/flywheel";
export * from "./mechanics/frame/beam";
export * from "./mechanics/frame/bolt";
export * from "./mechanics/frame/column";
export * from "./mechanics/frame/section";
export * from "./mechanics/frame/section-name";
export * from "./mechanics/frame/thread";
export * from "./mechanics/frame/weld";
export * from "./mechanics/gear/forces";
export * from "./mechanics/gear/geometry";
export * from "./mechanics/gear/materials";
export * from "./mechanics/gear/select";
export * from "./mechanics/gear/strength";
export * from "./mechanics/hopper";
export * from "./mechanics/mixer";
export * from "./mechanics/motor";
export * from "./mechanics/reducer";
export {
  keyFor,
  keyForce,
  keyShearStress,
  keyCrushStress,
  keyLengthForShear,
  keyLengthForCrush,
  keyLength,
  keyPressure,
  type KeyStandard,
} from "./mechanics/key";
export * from "./mechanics/materials";
export {
  pipeBore,
  findPipeMaterial,
  findFitting,
  findFittingLength,
  hydraulicDiameter,
  pipeVelocity,
  reynoldsNumber,
  frictionFactor,
  headLoss,
  minorLoss,
  pumpHead,
  pumpPower,
  type PipeSize,
} from "./mechanics/pipe";
export * from "./mechanics/power";
export * from "./mechanics/rotor";
export * from "./mechanics/screw";
export { peakMoment, shaftDiagram, type DiagramRow } from "./mechanics/shaft/diagram";
export {
  findNotch,
  enduranceLimit,
  fatigueFactor,
  fatigueDiameter,
  type Surface,
  type Criterion,
  type FatigueCase,
} from "./mechanics/shaft/fatigue";
export { balanced, momentAt, reactions, shearAt, type InPlanes, type Load } from "./mechanics/shaft/statics";
export {
  shaftTwist,
  twistDiameter,
  shaftBend,
  criticalSpeed,
  type Step,
  type Sections,
  type Weight,
} from "./mechanics/shaft/stiffness";
export {
  shaftShearStress,
  shaftDiameter,
  sularsoDiameter,
  equivalentDiameter,
  standardDiameter,
} from "./mechanics/shaft/strength";
export { pulleyDiameter, pulleySpeed, beltLength, beltCenter, wrapAngle } from "./mechanics/vbelt/geometry";
export {
  findSection,
  findGroove,
  findBelt,
  findBeltLoad,
  beltServiceFactor,
  stockBelts,
  standardBelt,
  pulleyOuterDiameter,
  pulleyRootDiameter,
  pulleyWidth,
  hubDiameter,
  beltSpeedLimit,
  type Section,
  type Belt,
  type Groove,
  type BeltSeries,
} from "./mechanics/vbelt/parts";
export { beltRatedCount, beltRatedPower, beltSectionFor, type Grade } from "./mechanics/vbelt/rating";
export * from "./mechanics/vbelt/select";
export { usefulStress, tractionStress, beltCount, beltMaxStress, beltPasses, beltLife } from "./mechanics/vbelt/stress";
export {
  slackTension,
  tightTension,
  beltShaftLoad,
  initialShaftLoad,
  centrifugalTension,
} from "./mechanics/vbelt/tension";

export { callFunction } from "./functions";
export { CellError, type Result } from "./functions/sheet-function";
export type { Locale } from "./language";
export { Refusal } from "./refusal";
export { TABLES } from "./tables";
export type { Kind } from "./units/kinds";
export { readQuantity } from "./units/read-quantity";
export { convert, fromSI, toSI } from "./units/units";

export { calculateDesign } from "./documents/calculated";
export { sizeMachine, type SizedDesign } from "./sizing";
export type { Design, DesignValues } from "./worksheets/design/design";
