// Puts a frame under a laid-out machine, and chooses its section by the checks of the sheet "frame".
import { findFrameSection } from "../../mechanics/frame/section-name";
import { sizeDesign } from "../../sizing";
import { remembered } from "../../units/remembered";
import { clear, type Layout } from "../drive";
import { Seat, solidsOf, type Draft } from "../draft";
import type { Body } from "../model";
import { about, sum, type Range } from "../outline";
import { centreOfMass, massOf } from "../parts";
import type { Shape } from "../rotors";
import { inMm, upTo } from "../sizes";
import { boxOf, boxOfAll, middleOf, triple, widthOf, type Box } from "../solids";
import { baysOf, legsUnder, standsBeside, topOf, type Angle } from "./members";
import { staysFor } from "./stays";
import { Table, tableUnder } from "./table";
import { GRAVITY } from "../../units/constants";
import { MOUNTS } from "../mounts";

/** A bearing's bolt needs this much flange. */
const LEAST = "L 40x40x4";
/** A machine stays upright on a slope of this many in one. */
export const TILT = 0.27;
/** In mm above the floor. A hopper's rim is kept low enough to feed. */
const [TABLE, FEED, UNDER] = [750, 1350, 220];

function angleOf(name: string, weld: number): Angle {
  const { height, wall, mass } = findFrameSection(name);
  return { name, leg: inMm(height), wall: inMm(wall), weld, mass };
}

const sized = remembered((values) =>
  sizeDesign({ sheet: "frame", values: JSON.parse(values) as Body["frame"]["values"] }),
);

function chosenFor(loads: Body["frame"]["values"], least: Angle): { angle: Angle; frame: Body["frame"] } {
  const sections = (name: string) => ({ beam_section: name, leg_section: name });
  const kept = sized(JSON.stringify({ ...loads, ...sections(least.name) }));
  const free = kept.miss && sized(JSON.stringify(loads)).design.values;
  const heavier =
    free &&
    [free.beam_section, free.leg_section]
      .map((name) => angleOf(String(name), 0))
      .concat(least)
      .reduce((a, b) => (b.leg > a.leg || (b.leg === a.leg && b.wall > a.wall) ? b : a));
  const { design, miss } = heavier ? sized(JSON.stringify({ ...loads, ...sections(heavier.name) })) : kept;
  return {
    angle: angleOf(heavier?.name ?? least.name, Number(design.values.weld_leg)),
    frame: { values: design.values, passes: !miss },
  };
}

/**
 * A cross member bears the largest reaction and half the motor, and a side member half the machine. Each is taken at
 * the middle of a simple span. The one that sags most is checked, under a load that also gives the other's moment.
 */
function worstMember(table: Table, drafts: readonly Draft[], reaction: number, leg: number) {
  const [weights, bays] = [drafts.map((draft) => GRAVITY * massOf(draft)), baysOf(table)];
  const driver = Math.max(0, ...weights.filter((_, i) => drafts[i]?.owner.role === "driver"));
  const cross = { load: reaction + driver / 2, span: widthOf(table.ring[0]) - 2 * leg };
  const side = { load: Math.max(driver, sum(weights) / bays / 2), span: widthOf(table.ring[2]) / bays - 2 * leg };
  const [worst, other] = cross.load * cross.span ** 2 > side.load * side.span ** 2 ? [cross, side] : [side, cross];
  return {
    frame_load: upTo(10, Math.max(worst.load, (other.load * other.span) / worst.span)),
    beam_length: upTo(10, worst.span),
  };
}

export interface Framed {
  readonly drafts: readonly Draft[];
  readonly frame: Body["frame"];
}

/** "reaction" is the largest force on a bearing, in N. Nothing where the frame would be in something's way. */
export function framed(
  layout: Layout,
  { upright }: Pick<Shape, "upright">,
  reaction: number,
  angle = angleOf(LEAST, 4),
): Framed | undefined {
  const { drafts, seats } = layout;
  const [[, y, z], centre, leg] = [boxOfAll(solidsOf(drafts)), centreOfMass(drafts), angle.leg];
  const height = upTo(10, Math.max(UNDER - y[0], 350, Math.min(TABLE, FEED - y[1])));
  const hanging = solidsOf(drafts)
    .map(boxOf)
    .filter((box) => box[1][0] < -0.1 && (!upright || box[1][1] > -leg));
  const wide = 2 * TILT * (upright ? widthOf(z) + UNDER : height + centre[1]) * 0.85;
  const tub = upright ? boxOfAll(solidsOf(drafts.filter(({ owner }) => owner.role === "cover")))[0] : about(0, 0);
  const stance: Box = [
    [Math.min(centre[0] - wide / 2, tub[0] - 5), Math.max(centre[0] + wide / 2, tub[1] + 5)],
    [0, 0],
    upright ? (seats[0]?.strip[2] ?? z) : about(centre[2], wide),
  ];
  const table = tableUnder(
    seats,
    hanging,
    triple((i) => [Math.floor(stance[i][0]), Math.ceil(stance[i][1])]),
    leg,
  );
  if (!table) return undefined;
  const floor = upright === "above" ? Math.ceil(Math.max(z[1], table.ring[2][1]) + 130) : z[0];
  const depth: Range = [
    Math.floor(Math.min(y[0] - leg - 5, centre[1] - wide / 2, -2 * leg)),
    Math.ceil(Math.max(y[1] + leg + 5, centre[1] + wide / 2)),
  ];
  const members = [
    ...topOf(angle, table, seats),
    ...(upright ? standsBeside(angle, table, floor, depth) : legsUnder(angle, table, height)),
  ];
  if (!clear(members, drafts)) return undefined;

  const loads = {
    ...worstMember(table, drafts, reaction, leg),
    members: 1,
    leg_length: upright ? upTo(10, Math.abs(floor - table.ring[2][upright === "above" ? 1 : 0])) : height,
    bolts: 2,
    bolt_class: "8.8",
    bolt_slide: upTo(10, reaction),
    // A bearing's axis stands less than half its bolts' spacing above them.
    bolt_pull: upTo(10, reaction / 2),
  };
  const chosen = chosenFor(loads, angle);
  if (chosen.angle.name !== angle.name || chosen.angle.weld !== angle.weld)
    return framed(layout, { upright }, reaction, chosen.angle);
  const { stays, unheld } = staysFor(drafts, [...members, ...drafts.filter(({ owner }) => owner === MOUNTS)]);
  if (unheld.length === 0) return { drafts: [...members, ...drafts, ...stays], frame: chosen.frame };
  // What no stay can reach gets a member of its own underneath, once.
  const under = unheld.map(({ solids }): Seat => {
    const [x, , z] = boxOfAll(solids);
    return { strip: [x, [0, 0], about(Math.round(middleOf(z)), leg)], runs: 0, outside: 1, isExtra: true };
  });
  return seats.some(({ isExtra }) => isExtra)
    ? undefined
    : framed({ ...layout, seats: [...seats, ...under] }, { upright }, reaction, angle);
}
