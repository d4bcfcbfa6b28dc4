// The shape of each load.
import type { LoadKind } from "../../worksheets/loads/gallery";
import type { Sizes } from "../sizes";
import { blades, chopper, crusher, shredder, slicer } from "./cutters";
import { grater, mill, plainRotor, roaster, sieve, spinner, thresher } from "./drums";
import type { Kit, Rotor } from "./kit";
import { conveyor, extruder, paddles, pump, ribbon, stirrer } from "./screws";

export interface Shape {
  readonly rotor: (kit: Kit) => Rotor;
  /** For an upright shaft: whether the rotor is above its bearings or below them. */
  readonly upright?: "above" | "below";
  /** The row that has the distance to a second shaft. */
  readonly twin?: string;
  /** The row that has its whole length in metres, where the sheet's supports are those of one span. */
  readonly long?: string;
}

const SHAPES: Readonly<Record<LoadKind, Shape>> = {
  force: { rotor: plainRotor },
  blades: { rotor: blades },
  mixer: { rotor: paddles },
  screw: { rotor: conveyor, long: "screw_length" },
  pump: { rotor: pump },
  chopper: { rotor: chopper },
  shredder: { rotor: shredder, twin: "shaft_centers" },
  crusher: { rotor: crusher },
  mill: { rotor: mill },
  grater: { rotor: grater },
  slicer: { rotor: slicer },
  thresher: { rotor: thresher },
  sieve: { rotor: sieve },
  roaster: { rotor: roaster },
  spinner: { rotor: spinner, upright: "above" },
  extruder: { rotor: extruder },
  ribbon: { rotor: ribbon },
};

export const shapeOf = (kind: LoadKind, { word }: Sizes): Shape =>
  kind === "mixer" && word("mixing") === "liquid" ? { rotor: stirrer, upright: "below" } : SHAPES[kind];
