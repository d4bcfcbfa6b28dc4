// The frame's top: a ring of angles, with a member under every seat. Its upper face is at y = 0.
import type { Seat } from "../draft";
import { about, type Range } from "../outline";
import { boxAround, gapBetween, meet, middleOf, type Box } from "../solids";

export interface Member {
  readonly runs: 0 | 2;
  /** The room that it takes. */
  readonly box: Box;
  /** The side on which its upright flange stands. */
  readonly web: 1 | -1;
  /** The members that its ends are welded to. The ring's long sides have none. */
  readonly ends?: readonly [Member, Member];
}

export interface Table {
  readonly ring: Box;
  readonly members: readonly Member[];
}

const ROOM = 2;
export const acrossOf = (runs: 0 | 2): 0 | 2 => (runs === 0 ? 2 : 0);
const strip = (runs: 0 | 2, along: Range, across: Range, depth: number): Box =>
  runs === 0 ? [along, [-depth, 0], across] : [across, [-depth, 0], along];
const holds = (outer: Range, inner: Range) => outer[0] <= inner[0] + 0.01 && inner[1] <= outer[1] + 0.01;
const stripOf = ({ strip: box, runs, outside }: Seat, leg: number): Range => {
  const [from, to] = box[acrossOf(runs)];
  return outside > 0 ? [to - leg, to] : [from, from + leg];
};

function ringOf([x, , z]: Box, leg: number): Member[] {
  const edge = ([from, to]: Range, web: 1 | -1): Range => (web > 0 ? [to - leg, to] : [from, from + leg]);
  const side = (web: 1 | -1): Member => ({ runs: 2, web, box: strip(2, z, edge(x, web), leg) });
  const ends = [side(-1), side(1)] as const;
  return [
    ...ends,
    ...([-1, 1] as const).map((web): Member => ({
      runs: 0,
      web,
      ends,
      box: strip(0, [x[0] + leg, x[1] - leg], edge(z, web), leg),
    })),
  ];
}

/** It grows until nothing that hangs below the top meets it or its legs. */
function ringAround(least: Box, hanging: readonly Box[], leg: number): Box {
  const inTheWay = ringOf(least, leg).flatMap(({ box, runs, web }) => {
    const below: Box = [box[0], [-Infinity, 0], box[2]];
    return hanging
      .filter((each) => meet(each, below, ROOM / 4))
      .map((each) => {
        const [from, to] = each[acrossOf(runs)];
        return strip(
          runs,
          box[runs],
          web > 0 ? [to, Math.ceil(to + leg + ROOM)] : [Math.floor(from - leg - ROOM), from],
          leg,
        );
      });
  });
  return inTheWay.length === 0 ? least : ringAround(boxAround([least, ...inTheWay]), hanging, leg);
}

/** Nothing where a seat cannot be reached. "stance" is the least floor that keeps the machine upright. */
export function tableUnder(
  seats: readonly Seat[],
  hanging: readonly Box[],
  stance: Box,
  leg: number,
): Table | undefined {
  const wanted = seats.map((seat) => {
    const [from, to] = seat.strip[seat.runs];
    return strip(
      seat.runs,
      seat.holes ? [Math.floor(from) - leg, Math.ceil(to) + leg] : [Math.floor(from), Math.ceil(to)],
      stripOf(seat, leg),
      leg,
    );
  });
  const ring = ringAround(boxAround([...wanted, stance]), hanging, leg);
  const members = ringOf(ring, leg);

  /** Lays a member through a point, out to the members on either side. What is in its way is fenced off first. */
  function lay(runs: 0 | 2, at: number, over: Range, web: 1 | -1, fences: number): Member | undefined {
    const across = acrossOf(runs);
    const crossing = members.filter((each) => each.runs !== runs && gapBetween(each.box[across], over) < -0.01);
    const before = crossing
      .filter(({ box }) => middleOf(box[runs]) <= at)
      .sort((p, q) => q.box[runs][1] - p.box[runs][1])[0];
    const after = crossing
      .filter(({ box }) => middleOf(box[runs]) > at)
      .sort((p, q) => p.box[runs][0] - q.box[runs][0])[0];
    if (!before || !after) return undefined;
    const box = strip(runs, [before.box[runs][1], after.box[runs][0]], over, leg);
    if (box[runs][1] - box[runs][0] < 1) return before;
    const beside = members.find((each) => each.runs === runs && meet(each.box, box));
    if (beside) return beside;
    const [obstacle] = hanging
      .filter((each) => meet(each, box, ROOM / 4))
      .sort((p, q) => gapBetween(p[runs], [at, at]) - gapBetween(q[runs], [at, at]));
    if (obstacle) {
      const [from, to] = obstacle[runs];
      if (fences === 0 || gapBetween([from, to], [at, at]) < leg) return undefined;
      const count = members.length;
      const fence: Range =
        at > to
          ? [Math.ceil(to + ROOM), Math.ceil(to + ROOM) + leg]
          : [Math.floor(from - ROOM) - leg, Math.floor(from - ROOM)];
      lay(across, middleOf(over), fence, at > to ? -1 : 1, fences - 1);
      return members.length > count ? lay(runs, at, over, web, fences - 1) : undefined;
    }
    const member: Member = { runs, web, box, ends: [before, after] };
    members.push(member);
    return member;
  }

  for (const seat of seats) {
    const { runs, strip: box, holes, outside } = seat;
    const [over, across] = [stripOf(seat, leg), acrossOf(runs)];
    const member = lay(runs, middleOf(box[runs]), over, outside, 3);
    if (!member) return undefined;
    const isDrilled = ({ x, z, diameter }: NonNullable<Seat["holes"]>[number]) =>
      holds(member.box[across], about(across === 0 ? x : z, diameter + 4)) &&
      holds(member.box[runs], about(runs === 0 ? x : z, diameter + 4));
    if (holes && !holes.every(isDrilled)) return undefined;
    // A plate that only just reaches a member gets another beside that one.
    const [from, to] = member.box[across];
    const reached = outside > 0 ? over[1] - from : to - over[0];
    if (
      member.runs === runs &&
      reached < 12 &&
      !lay(runs, middleOf(box[runs]), outside > 0 ? [from - leg, from] : [to, to + leg], outside, 3)
    )
      return undefined;
  }
  return { ring, members };
}
