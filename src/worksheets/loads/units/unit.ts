// What a working unit declares: the steps by which a material and a capacity give its rotor and that rotor's loads.
import type { Text } from "../../../language";
import type { UnitKind } from "../../../tables/data/working-materials";
import type { Stiffness } from "../../elements/shaft/further-checks";
import type { Check, Input, LoadRow, Quantity, Row } from "../../model/rows";
import type { ShopItem } from "../../model/section";
import type { StageKind } from "../../stages";

/** One step of a method: its rows on the sheet, and its place in a chapter. */
export interface Step {
  readonly title: Text;
  /** It says whose the step is. What no book has is called an assumption. */
  readonly purpose: Text;
  readonly rows: readonly (Quantity | Check)[];
}

/** Formulas are in a sheet's default units. */
export interface Unit<Kind extends UnitKind = UnitKind> {
  readonly kind: Kind;
  readonly words: Text;
  readonly searchWords: string;
  readonly cautions: readonly Text[];
  /** What no method here covers, beside what is said of every unit. */
  readonly notCovered: Text;
  /** The example's speed, and a train that gives it. */
  readonly speed: number;
  readonly usualTrain: readonly StageKind[];
  /** Its class in the belts' table of service factors. */
  readonly duty: "light" | "medium" | "heavy";
  /** The example's capacity in kg/h, or its batch in kg; and the most that the method covers. */
  readonly amount: { readonly batch?: boolean; readonly example: number; readonly most?: number };
  /** What the user is asked beside the material and the amount. */
  readonly asks?: readonly Input[];
  /** The figures that it takes from the table of materials. */
  readonly figures: readonly Quantity[];
  /** They give `rotor_diameter`, `rotor_length` and `load_speed`. Sizing takes each part's suggestion, in their order. */
  readonly rotor: readonly Step[];
  /** For a rotor that turns at the speed given. Absent for a batch, whose steps check the room for it. */
  readonly capacity?: (speed: string) => string;
  /** The figure that decides the power, and the power for the material at any value of it. */
  readonly power: {
    readonly figure?: Figure;
    readonly at: (figure: string) => string;
    readonly purpose: Text;
    readonly idle?: string;
  };
  /** The peak torque from the table's figures, and the radius at which it acts. */
  readonly peak: {
    readonly torque: string;
    readonly arm: string;
    readonly purpose: Text;
    readonly before?: readonly Quantity[];
  };
  /** A cutter's peak rests on a strength, which a knife can test. Any other's goes with its power. */
  readonly cuts?: { readonly strength: string; readonly sample: Input; readonly stroke?: string };
  /** They follow the peak, and give `rotor_mass`. */
  readonly tools: readonly Step[];
  readonly inertia: string;
  readonly mounting: Mounting;
  /** It may stop full, and must then start against its peak torque. Otherwise a formula for the power to start. */
  readonly restart?: true | string;
  /** Checks that rest on the speed which the train gives, and on the shaft. */
  readonly asDriven?: readonly Row[];
  readonly onShaft?: readonly Row[];
  readonly shop: readonly ShopItem[];
}

export interface Figure {
  readonly row: string;
  readonly property: string;
}

export interface Mounting {
  readonly span: string;
  /** Present where the rotor stands this far outside a bearing. */
  readonly overhang?: string;
  /** Its load lies along its whole length. */
  readonly spread?: boolean;
  readonly upright?: boolean;
  /** The side force on the shaft, over the force at the tools. */
  readonly sideFactor?: number;
  /** In place of the usual unbalance. */
  readonly unbalance?: string;
  /** A side force that it must bear without yielding. */
  readonly accident?: string;
  readonly thrust?: { readonly running: string; readonly peak?: string };
  /** Present where a second shaft like it is geared to it: the gear, as a load. */
  readonly twin?: LoadRow;
  readonly stiffness?: Stiffness;
}
