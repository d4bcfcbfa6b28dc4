// What a load may ask of the sizer while it chooses its own parts.
import type { Value } from "../../spreadsheet/plan";
import { MM } from "../../units/constants";
import type { Ref, Refs } from "./reference";
import type { Check, Preset } from "./rows";
import type { Verdict } from "./verdicts";

/** The sizes of one part, smallest first. */
export interface Ladder {
  readonly row: Ref;
  readonly sizes: () => readonly Preset[];
  /** Needed where other parts must change with this one. */
  readonly take?: (size: Preset) => void;
}

export interface StockPulley {
  readonly pitch: number;
  readonly common: boolean;
  /** Absent where it may be had with any number. */
  readonly grooves?: number;
  /** How many times less it is liked. */
  readonly dearer?: number;
}

/** The parts that sizing may choose from, in a sheet's default units. Each list has the smallest part first. */
export interface StockSizes {
  readonly motors: (series: string, poles?: number) => readonly number[];
  readonly engines: (fuel: string) => readonly string[];
  readonly pulleys: (section: string) => readonly StockPulley[];
  /** Absent where any standard belt may be had. */
  readonly belts?: (section: string) => readonly { readonly designation: string; readonly length: number }[];
  readonly chains: () => readonly string[];
  readonly hasStrands?: (chain: string, strands: number) => boolean;
  /** Absent where a sprocket may have any number of teeth. */
  readonly teeth?: (chain: string, strands: number) => readonly number[];
  readonly modules: () => readonly number[];
  readonly couplings: () => readonly string[];
  readonly reducerRatios: () => readonly number[];
  readonly reducers: (ratio: number) => readonly string[];
  readonly bars: (material?: string) => readonly number[];
  readonly keyLengths: () => readonly number[];
  readonly bearings: (seat: number) => readonly string[];
  readonly plates: () => readonly number[];
  readonly pipeBores: () => readonly number[];
  /** For a screw's shaft. */
  readonly pipes: () => readonly { readonly outer: number; readonly bore: number }[];
  readonly angles: () => readonly string[];
  readonly bolts: () => readonly string[];
}

export interface Chooser {
  readonly stock: StockSizes;
  /** True once nothing is known to fit. A part that fails is then chosen as the nearest miss. */
  readonly settling: boolean;
  /** The lowest share of the wanted speed that the drive may give. */
  readonly speedMargin: number;
  /** Raises a speed to the next one that the drive can give. */
  reachable(speed: number): number;
  /** The speed itself, or on a train of fixed ratios the nearest that it gives. */
  nearestSpeed(speed: number): number;
  value(row: Ref): Value;
  suggestion(row: Ref): Value;
  /** NaN where the row has no number. */
  number(row: Ref): number;
  verdictOf(check: Ref): Verdict | undefined;
  /** The checks of some sections, without their advice. */
  checksOf(...sectionKeys: readonly string[]): Check[];
  /** Whether sizing may set the row. It may not once the user has typed it. */
  isFree(row: Ref): boolean;
  /** Sets the row if it is free. */
  put(row: Ref, value: Preset): void;
  putEach<Key extends string>(rows: Refs<Key>, values: Partial<Record<NoInfer<Key>, Preset>>): void;
  /** The sizes to try: only the user's own, where the row is not free. */
  options<Size extends Preset>(row: Ref, sizes: readonly Size[]): readonly Size[];
  failing(checks: Check[]): Check | undefined;
  /** Takes the first option on which no check fails. */
  choose<Option>(options: readonly Option[], take: (option: Option) => void, checks: Check[]): boolean;
  /** Notes a part's sizes, so that the finished machine is tried with the next smaller one. */
  addLadder(ladder: Ladder): void;
  /** Adds the ladder, and takes its smallest size that passes. */
  climb(ladder: Ladder, checks: Check[]): boolean;
}

export type ChooseParts = (chooser: Chooser) => void;

export const range = (from: number, to: number): number[] =>
  Array.from({ length: Math.max(0, to - from + 1) }, (_, i) => from + i);
export const cheapestFirst = <Option extends { readonly cost: number }>(options: Option[]): Option[] =>
  options.sort((a, b) => a.cost - b.cost);
export const roundedUp = (value: number, step: number): number => step * Math.ceil(value / step - 1e-9);

export const inMm = (length: number): number => Number((length / MM).toPrecision(10));
