// What every kind of stage declares, and the value that one stage of a machine is.
import type { Text } from "../../language";
import { renameIn } from "../model/formulas";
import { patternAt, refer, references, type Ref, type Refs } from "../model/reference";
import type { Scope } from "../model/scope";
import { sectionKey, type Section } from "../model/section";
import type { Feed } from "./shared-rows";

const SHARED_ROWS = {
  speedIn: "n_motor",
  speedOut: "n_driven",
  ratio: "speed_ratio",
  powerIn: "drive_power",
  wantedSpeed: "@n_wanted",
  tolerance: "@speed_tolerance",
};

/** The rows that a stage has only in a machine. The last two also need a stage that deducts its loss. */
export const handOverRows = references({
  ratedPower: "rated_power",
  torqueIn: "torque_in",
  torqueOut: "torque_out",
  jamPower: "jam_power",
  hollowOutputs: "hollow_outputs",
  shaftRoom: "check_shaft_room",
  efficiency: "stage_efficiency",
  powerOut: "power_out",
});

/** A pulley, sprocket, gear or half of a coupling. `Name` is a row of the stage, and the other strings are formulas. */
export interface Wheel<Name = Ref> {
  readonly title: Text;
  readonly outer: Name;
  readonly pitch?: Name;
  readonly pull?: Name;
  /** The power that the pull is worked from, where that is not the design power. */
  readonly power?: string;
  readonly width: Name | { readonly estimate: string };
  /** An estimate, for the suggestion. */
  readonly weight: string;
}

export interface StagePlace extends Scope {
  readonly id: string;
}

export interface StageOf<Kind extends string, Key extends string> extends StagePlace {
  readonly kind: Kind;
  readonly section: string;
  readonly caption: Text;
  readonly rows: Refs<Key | keyof typeof SHARED_ROWS>;
  /** A reducer has none. */
  readonly wheels?: readonly Wheel[];
  readonly center?: Ref;
}

interface Declaration<Kind, Key extends string, Design> {
  readonly kind: Kind;
  readonly words: Text;
  /** The ratios that suit it. It can do somewhat more, and a belt or chain can step up. */
  readonly easyRatios: readonly [least: number, most: number];
  /** For drawings. */
  readonly caption: Text;
  readonly rows: Readonly<Record<Key, string>>;
  readonly wheels?: readonly [driver: Wheel<string>, driven: Wheel<string>];
  readonly center?: string;
  /** The parts that it has until sizing chooses others. */
  readonly example: Design;
  readonly section: (feed: Feed, design: Design) => Omit<Section, "kind">;
}

export function defineStage<const Kind extends string, Key extends string, Design>(
  type: Declaration<Kind, Key, Design>,
) {
  const { kind, words, easyRatios } = type;
  function at(place: StagePlace = { id: `${kind}1`, prefix: "" }): StageOf<Kind, Key> {
    const { prefix } = place;
    const row = (name?: string) => (name === undefined ? name : refer(name, prefix));
    const formula = (text: string) => renameIn(text, (name) => prefix + name);
    return {
      ...place,
      kind,
      section: sectionKey({ prefix, kind }),
      caption: patternAt(type.caption, prefix),
      rows: references<Key | keyof typeof SHARED_ROWS>({ ...SHARED_ROWS, ...type.rows })(prefix),
      center: row(type.center),
      wheels: type.wheels?.map(({ title, outer, pitch, pull, power, width, weight }) => ({
        title,
        outer: refer(outer, prefix),
        pitch: row(pitch),
        pull: row(pull),
        power: power && formula(power),
        width: typeof width === "string" ? refer(width, prefix) : { estimate: formula(width.estimate) },
        weight: formula(weight),
      })),
    };
  }
  function build(feed: Feed, design = type.example, place?: StagePlace) {
    const stage = at(place);
    return { ...type.section(feed, design), kind, owner: stage.id, stage };
  }
  return { kind, words, easyRatios, at, build };
}
