// Flat bars that hold a casing, a guard or a hung reducer to the frame.
import { t } from "../../language";
import { distanceFrom, overlap, touch } from "../contact";
import { made, plate, solidsOf, type Draft } from "../draft";
import { about } from "../outline";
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
const TORQUE_ARM = made("torque-arm", "frame");
const [WIDE, THICK, LONGEST] = [30, 5, 450];

interface Stay {
  readonly from: Vector;
  readonly axis: Axis;
  readonly to: number;
}

/** Walks from each face of an anchor toward the solid, and notes where it arrives. */
function waysTo(solid: Solid, anchors: readonly Solid[]): Stay[] {
  const [target, distance] = [boxOf(solid), distanceFrom(solid)];
  return anchors.map(boxOf).flatMap((box) =>
    AXES.flatMap((axis) => {
      const shared = triple((i) => [Math.max(box[i][0], target[i][0]), Math.min(box[i][1], target[i][1])] as const);
      if (
        gapBetween(box[axis], target[axis]) > LONGEST ||
        AXES.some((i) => i !== axis && shared[i][1] - shared[i][0] < 1)
      )
        return [];
      const way = middleOf(target[axis]) > middleOf(box[axis]) ? 1 : -1;
      return [0.1, 0.3, 0.5, 0.7, 0.9].flatMap((share) => {
        const from = triple((i) =>
          i === axis
            ? box[i][way > 0 ? 1 : 0]
            : shared[i][0] + (widthOf(shared[i]) > 2 * WIDE ? share : 0.5) * widthOf(shared[i]),
        );
        for (let gone = 0; gone < LONGEST;) {
          const left = distance(triple((i) => from[i] + (i === axis ? way * gone : 0)));
          if (left < 0.05) return gone > 0.3 ? [{ from, axis, to: from[axis] + way * gone }] : [];
          gone += left;
        }
        return [];
      });
    }),
  );
}

/** The two ways in which a flat bar can lie along a stay. */
const barsOf = ({ from, axis, to }: Stay): Solid[] =>
  AXES.filter((flat) => flat !== axis).map((flat) =>
    block(
      HERE,
      ...triple((i) =>
        i === axis
          ? ([Math.min(from[i], to), Math.max(from[i], to)] as const)
          : about(from[i], i === flat ? THICK : WIDE),
      ),
    ),
  );

/** Two for each loose piece where there is room, and at least one for its part. Nothing where a part cannot be held. */
export function staysFor(drafts: readonly Draft[], frame: readonly Draft[]): Draft[] | undefined {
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
      const bar = barsOf(way).find((each) => !all.some((other) => overlap(each, other)));
      if (!bar) continue;
      stays.push(plate(isReducer ? TORQUE_ARM : STAYS, t("Flat bar", "Pelat strip"), bar));
      all.push(bar);
      held.add(owner.id);
      if (taken.push(way.from) === (isReducer ? 1 : 2)) break;
    }
  }
  return needy.every(({ owner }) => held.has(owner.id)) ? stays : undefined;
}
