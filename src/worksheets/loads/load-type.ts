// What every kind of load declares. A machine's sheet, its sizing and the pane need nothing else of it.
import type { Text } from "../../language";
import type { BearingDesign } from "../elements/bearing/section";
import { KeyDesign } from "../elements/key/section";
import type { MotorDesign } from "../elements/motor/section";
import type { ShaftDesign } from "../elements/shaft/section";
import type { Ref, Refs } from "../model/reference";
import type { LoadRow, Row } from "../model/rows";
import type { LoadKind } from "./gallery";
import type { Section } from "../model/section";
import type { StageKind } from "../stages";

export interface Driven {
  readonly sections: readonly Section[];
  readonly motor: Pick<MotorDesign, "load" | "runUp" | "restart" | "motor">;
  /** Its class in the belts' table of service factors. */
  readonly duty: string;
  /** The row that has the speed wanted, unless that is `n_wanted` itself. */
  readonly speed?: Ref;
  /** Sections that rest on the finished machine. `shafts` are the prefixes of its shafts. */
  readonly closing?: (shafts: readonly string[]) => Section[];
  /** Rows that rest on the belts' table of service factors. */
  readonly onMotor?: readonly Row[];
  /** Rows that rest on the speed which the train really gives. */
  readonly asDriven?: readonly Row[];
  /** Rows that rest on the working shaft's size. */
  readonly onShaft?: readonly Row[];
  /** How far outside a bearing the last stage's wheel opens, below zero on the left; where that is; and which way it is pulled. */
  readonly wheel: { readonly overhang: number; readonly position: number; readonly angle: number };
  readonly layout: (
    drive: readonly LoadRow[],
  ) => Pick<
    ShaftDesign,
    "supports" | "spanFollows" | "before" | "loads" | "weight" | "peak" | "jamPeak" | "copies" | "upright" | "stiffness"
  >;
  /** Its shaft is a pipe with stub ends, unless the user leaves it solid. */
  readonly onPipe?: boolean;
  /** Its rows need `wheel_inertia`, that of the last stage's wheel. */
  readonly countsWheelInertia?: boolean;
  /** The diameter of a wheel of its own, which the next shaft must clear. */
  readonly flywheel?: string;
  readonly key?: Pick<KeyDesign, "torque" | "stroke" | "shaft" | "inReducer">;
  readonly diameter: number;
  readonly keyLength: number;
  readonly bearing: Omit<BearingDesign, "hours">;
}

export interface LoadType<Kind extends LoadKind = LoadKind> {
  /** The last word of its sheets' names. */
  readonly kind: Kind;
  /** As it stands in a machine's title. */
  readonly words: Text;
  /** Its everyday names in both languages, separated by commas. */
  readonly searchWords: string;
  /** A search for one of this table's materials finds the load too. */
  readonly materialTable?: string;
  readonly notCovered: Text;
  /** What whoever builds it must be told. */
  readonly cautions?: readonly Text[];
  /** Present where the load may rest on a table of estimates. `estimated` is then 1. */
  readonly estimate?: Refs<"estimated" | "low" | "high" | "margin">;
  /** Its rotor may be stopped dead, so a train with a belt is much preferred. */
  readonly needsSlip?: boolean;
  /** The speed at which it likes to run. */
  readonly speed: number;
  /** Present where its example must stay within these speeds, whatever the train. */
  readonly speedRange?: readonly [least: number, most: number];
  /** Every train is sized for the example of this one. */
  readonly usualTrain: readonly StageKind[];
  readonly inputs: {
    /** What a user knows first. */
    readonly main: readonly Ref[];
    readonly more: readonly Ref[];
    /** Those of the user's own test. */
    readonly test?: readonly Ref[];
    /** Those whose example differs from one train to another. */
    readonly varying: readonly Ref[];
  };
  /** A modest example at that speed. */
  readonly at: (speed: number) => Driven;
}

export const defineLoad = <const Kind extends LoadKind>(type: LoadType<Kind>): LoadType<Kind> => type;

/** For the figures of an example. */
export const roughly = (value: number): number => Number(value.toPrecision(1));
