// What a shaft's sections hand out: the bar itself, and what is mounted on it.
import { t, type Text } from "../../../language";
import { patternAt, refer, references, type Ref, type Refs } from "../../model/reference";
import type { LoadColumn, LoadRow } from "../../model/rows";
import { sectionKey } from "../../model/section";

export const shaftRows = references({
  diameter: "shaft_diameter",
  bore: "shaft_bore",
  material: "shaft_material",
  typedBore: "shaft_bore_own",
  supportA: "support_a",
  supportB: "support_b",
  countsOwnWeight: "own_weight",
  loads: "loads",
  moment: "max_moment",
});

/** One line of the shaft's table of loads. */
export interface Mount extends Pick<LoadRow, "label" | "wheel" | "isShaft"> {
  readonly line: string;
  readonly rows: Refs<LoadColumn>;
  /** For a part with a width: the check that it clears the bearings. */
  readonly room?: Ref;
}

export interface Bar {
  readonly prefix: string;
  readonly sections: readonly string[];
  readonly caption: Text;
  readonly rows: ReturnType<typeof shaftRows>;
  readonly mounts: readonly Mount[];
  /** Present where a tube gets solid ends: their diameter. */
  readonly stub?: Ref;
}

const CAPTION = t(
  "Ø {shaft_diameter}[, bore {shaft_bore}], {shaft_material}",
  "Ø {shaft_diameter}[, lubang {shaft_bore}], {shaft_material}",
);
const lineRows = references({
  position: "position",
  vertical: "vertical",
  horizontal: "horizontal",
  end: "end",
  weight: "weight",
});

export const barOf = (prefix: string, lines: readonly LoadRow[], stubs: boolean): Bar => ({
  stub: stubs ? refer("stub_diameter", prefix) : undefined,
  prefix,
  sections: ["shaft", "stiffness"].map((kind) => sectionKey({ prefix, kind })),
  caption: patternAt(CAPTION, prefix),
  rows: shaftRows(prefix),
  mounts: lines.map(({ label, wheel, isShaft, width }, n) => ({
    label,
    wheel,
    isShaft,
    line: `${prefix}load${n + 1}`,
    room: width === undefined ? undefined : refer(`check_load${n + 1}_room`, prefix),
    rows: lineRows(`${prefix}load${n + 1}_`),
  })),
});
