// Flat bars that hold a casing, a guard or a hung reducer to the frame.
import { t } from "../../language";
import { apart, distanceFrom, touch } from "../contact";
import { made, plate, solidsOf, type Draft } from "../draft";
import { about, times } from "../outline";
import {
  AXES,
  block,
  boxOf,
  gapBetween,
  HERE,
  middleOf,
  minus,
  triple,
  widthOf,
  type Axis,
  type Solid,
  type Vector,
} from "../solids";

const STAYS = made(
  "stays",
  "frame",
  t("Stays", "Penyangga"),
  undefined,
  t(
    "Weld each to the frame, and bolt the part that it holds to it.",
    "Las masing-masing pada rangka, lalu baut komponen yang dipikulnya.",
  ),
);
const TORQUE_ARM = made(
  "torque-arm",
  "frame",
  t("Torque arm", "Lengan torsi"),
  undefined,
  t(
    "Only its place is drawn. Choose a bar and bolts that bear the torque in the list.",
    "Hanya letaknya yang digambar. Pilih batang dan baut yang kuat menahan torsi pada daftar.",
  ),
);
const [WIDE, THICK, LONGEST] = [30, 5, 450];

interface Stay {
  readonly from: Vector;
  readonly axis: Axis;
  readonly to: number;
}

/** How far it is from a point to a solid, along an axis. */
function walk(from: Vector, axis: Axis, way: number, solid: Solid): number {
  const distance = distanceFrom(solid);
  for (let gone = 0; gone < LONGEST;) {
    const left = distance(triple((i) => from[i] + (i === axis ? way * gone : 0)));
    if (left < 0.1) return gone;
    gone += left;
  }
  return Infinity;
}

/** Walks from each face of an anchor toward the solid, and notes where it arrives. */
function waysTo(solid: Solid, anchors: readonly Solid[]): Stay[] {
  const target = boxOf(solid);
  return anchors.map(boxOf).flatMap((box) =>
    AXES.flatMap((axis) => {
      const shared = triple((i) => [Math.max(box[i][0], target[i][0]), Math.min(box[i][1], target[i][1])] as const);
      if (
        gapBetween(box[axis], target[axis]) > LONGEST ||
        AXES.some((i) => i !== axis && shared[i][1] - shared[i][0] < 1)
      )
        return [];
      const way = middleOf(target[axis]) > middleOf(box[axis]) ? 1 : -1;
      return (
        shared.some((each, i) => i !== axis && widthOf(each) > 2 * WIDE) ? [0.1, 0.3, 0.5, 0.7, 0.9] : [0.5]
      ).flatMap((share) => {
        const from = triple((i) =>
          i === axis
            ? box[i][way > 0 ? 1 : 0]
            : shared[i][0] + (widthOf(shared[i]) > 2 * WIDE ? share : 0.5) * widthOf(shared[i]),
        );
        const gone = walk(from, axis, way, solid);
        return gone > 0.5 && gone < LONGEST ? [{ from, axis, to: from[axis] + way * gone }] : [];
      });
    }),
  );
}

/** The two ways in which a flat bar can lie along a stay. On a curved face it ends where its first corner arrives. */
function barsOf({ from, axis, to }: Stay, solid: Solid): Solid[] {
  const way = Math.sign(to - from[axis]);
  return AXES.filter((flat) => flat !== axis).flatMap((flat) => {
    const section = triple((i) => about(from[i], i === flat ? THICK : WIDE));
    const corners = times(4, (n) =>
      triple((i) => (i === axis ? from[i] : section[i][(i === flat ? n : n >> 1) % 2 === 0 ? 0 : 1])),
    );
    const gone = Math.min(Math.abs(to - from[axis]), ...corners.map((corner) => walk(corner, axis, way, solid)));
    return gone < 0.5
      ? []
      : block(HERE, ...triple((i) => (i === axis ? about(from[i] + (way * gone) / 2, gone) : section[i])));
  });
}

/** Two for each loose piece where there is room, and at least one for its part. `unheld` are the pieces of a part that none can reach. */
export function staysFor(drafts: readonly Draft[], frame: readonly Draft[]): { stays: Draft[]; unheld: Draft[] } {
  const [anchors, all, stays, held] = [
    solidsOf(frame),
    solidsOf([...drafts, ...frame]),
    [] as Draft[],
    new Set<string>(),
  ];
  const needy = drafts.filter((draft) => draft.loose);
  for (const {
    owner,
    solids: [solid],
  } of needy) {
    if (!solid) continue;
    if (anchors.some((anchor) => touch(anchor, solid))) held.add(owner.id);
    const [isReducer, taken] = [owner.role === "drive", [] as Vector[]];
    const length = ({ from, axis, to }: Stay) => Math.abs(to - from[axis]);
    for (const way of waysTo(solid, anchors).sort((p, q) => length(p) - length(q))) {
      if (taken.some((other) => Math.hypot(...minus(other, way.from)) < 0.4 * Math.max(...boxOf(solid).map(widthOf))))
        continue;
      const bar = barsOf(way, solid).find((each) => apart([each], all));
      if (!bar) continue;
      stays.push(plate(isReducer ? TORQUE_ARM : STAYS, t("Flat bar", "Pelat strip"), bar));
      all.push(bar);
      held.add(owner.id);
      if (taken.push(way.from) === (isReducer ? 1 : 2)) break;
    }
  }
  return { stays, unheld: needy.filter(({ owner }) => !held.has(owner.id)) };
}
