// The machine's body: every part with its shape and its place. Sizes are in mm and masses in kg, and y is up.
import type { Text } from "../language";
import type { Box, Place, Solid, Vector } from "./solids";

/** What one piece is cut from. */
export type Blank =
  | { readonly form: "bought" }
  | { readonly form: "bar"; readonly diameter: number; readonly bore: number; readonly length: number }
  | { readonly form: "section"; readonly section: string; readonly length: number }
  /** The rectangle that holds it while it is flat, and the length of all its edges. */
  | {
      readonly form: "plate";
      readonly thickness: number;
      readonly width: number;
      readonly length: number;
      readonly cut: number;
      readonly bent?: boolean;
      /** The hole in the split ring that a turn of a flight is pulled from. */
      readonly ring?: number;
    };

/** Work on one piece, beside cutting it from its blank. A turning with "inside" bores a hole. */
export type Operation =
  | {
      readonly kind: "turning";
      readonly from: number;
      readonly to: number;
      readonly length: number;
      readonly inside?: boolean;
    }
  | { readonly kind: "keyway"; readonly width: number; readonly depth: number; readonly length: number }
  | { readonly kind: "hole"; readonly diameter: number; readonly depth: number }
  | { readonly kind: "weld"; readonly leg: number; readonly length: number };

export interface Keyway {
  readonly from: number;
  readonly length: number;
  readonly width: number;
  readonly depth: number;
}

/** A stretch of a shaft with one diameter. */
export interface Step {
  readonly from: number;
  readonly to: number;
  readonly diameter: number;
  readonly bore?: number;
  readonly fit?: string;
  readonly shape?: "hexagon" | "groove";
}

/** What a machinist is told of a shaft, measured from its left end. */
export interface Turning {
  readonly steps: readonly Step[];
  readonly keyways: readonly Keyway[];
  readonly bearings: readonly number[];
  readonly crossHoles: readonly { readonly at: number; readonly diameter: number }[];
}

/** Pieces that are all alike. */
export interface Piece {
  readonly name: Text;
  readonly blank: Blank;
  /** Each copy is made of solids that touch and do not overlap. */
  readonly copies: readonly (readonly Solid[])[];
  /** Of one copy. */
  readonly mass: number;
  readonly operations: readonly Operation[];
  readonly turning?: Turning;
}

/** A cover is drawn so that what it hides can be seen. */
export type Role = "frame" | "driver" | "drive" | "shaft" | "bearing" | "rotor" | "cover" | "guard";

export interface BodyPart {
  /** That of the sheet's parts list, where the part is on it. */
  readonly id: string;
  readonly number: number;
  readonly name: Text;
  readonly sizes: Text;
  readonly count: number;
  readonly material: string;
  readonly role: Role;
  readonly bought: boolean;
  /** Of all that the machine has of it. Null for a part with no shape here, such as a pump's pipe. */
  readonly mass: number | null;
  readonly pieces: readonly Piece[];
  readonly notes: readonly Text[];
}

/** Where a stage's two wheels stand. */
export interface PlacedStage {
  readonly id: string;
  readonly centres: readonly [driver: Vector, driven: Vector];
  readonly axis: Vector;
}

export interface Body {
  readonly parts: readonly BodyPart[];
  readonly stages: readonly PlacedStage[];
  readonly box: Box;
  /** The face of the frame that the bearings stand on. Its z points away from the frame. */
  readonly deck: Pick<Place, "origin" | "z">;
  /** Length, width and height. */
  readonly size: Vector;
  readonly mass: number;
  readonly centreOfMass: Vector;
  /** The values for the sheet "frame", by which its section was chosen. */
  readonly frame: { readonly values: Readonly<Record<string, string | number | null>>; readonly passes: boolean };
  readonly notes: readonly Text[];
}
