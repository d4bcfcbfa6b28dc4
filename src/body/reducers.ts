// A worm reducer, which turns the drive through a right angle.
import { t } from "../language";
import { NMRV_MOUNTINGS, WPA_MOUNTINGS } from "../tables/data/mountings";
import { RowOf } from "../tables/table";
import { MM } from "../units/constants";
import type { Stage } from "../worksheets/stages";
import { bought, MEASURE_FIRST, shopPart, type Draft } from "./draft";
import { fourHoles, type Feet } from "./mounts";
import { about, circle, rectangle } from "./outline";
import { boreFor } from "./shafts";
import { cannotLayOut, inMm, type Sizes } from "./sizes";
import { along, block, facing, moved, round, type Place } from "./solids";

export interface Reducer {
  readonly hollow: boolean;
  readonly output: number;
  readonly input: number;
  /** Along its output shaft, without a solid one. */
  readonly width: number;
  readonly feet: Feet;
  /** The place is the middle of its output. The worm points to one side, and ends in a flange or a shaft of that length. */
  readonly at: (place: Place, side: 1 | -1, shaft: number) => { readonly draft: Draft; readonly face: Place };
}

/** One that is larger than any listed is drawn as the largest, in proportion to its centre distance. */
function nmrvNamed(name: string): RowOf<typeof NMRV_MOUNTINGS> | undefined {
  const [listed, largest] = [NMRV_MOUNTINGS.rows.find((row) => row.reducer === name), NMRV_MOUNTINGS.rows.at(-1)];
  if (listed || !largest || !name.startsWith("NMRV")) return listed;
  const grown = Number(name.slice(4)) / inMm(largest.center);
  const sizes = (
    ["center", "axisHeight", "flange", "hub", "across", "along", "length", "height", "width"] as const
  ).map((key) => [key, Math.round(grown * inMm(largest[key])) * MM] as const);
  return { ...largest, ...Object.fromEntries(sizes), mass: largest.mass * grown ** 2 };
}

export function reducerOf({ word, size, maybe }: Sizes, { id, rows }: Stage<"reducer">): Reducer {
  const name = word(rows.reducer);
  const [nmrv, wpa] = [nmrvNamed(name), WPA_MOUNTINGS.rows.find((row) => row.reducer === name)];
  const row =
    nmrv ??
    wpa ??
    cannotLayOut(
      t(
        `the table has no mounting sizes for the reducer ${name}`,
        `tabel tidak memuat ukuran pemasangan reduser ${name}`,
      ),
    );
  const [output, length, center, wide] = [size(rows.outputShaft), inMm(row.length), inMm(row.center), inMm(row.width)];
  const input = maybe(rows.inputShaft) ?? Math.round(0.6 * output);
  const [below, worm, flange] = nmrv
    ? [inMm(nmrv.axisHeight), center, inMm(nmrv.flange)]
    : [inMm(wpa?.inputHeight ?? 0) + center, -center, length / 2 + 10];
  const [width, casing] = nmrv ? [inMm(nmrv.hub), wide] : [0.7 * wide, 0.55 * wide];
  const owner = shopPart(`${id}.reducer`, "drive", "", MEASURE_FIRST);
  return {
    hollow: !!nmrv,
    output,
    input,
    width,
    feet: {
      below,
      x: about(0, length),
      z: about(0, Math.max(wide, inMm(row.along) + 24)),
      holes: fourHoles(inMm(row.across), about(0, inMm(row.along))),
      hole: Math.ceil(inMm(row.hole)),
      slide: 3,
    },
    at(place, side, shaft) {
      const [face, bore] = [facing(moved(place, side * flange, worm, 0), side), nmrv ? [boreFor(output)] : []];
      const solids = [
        along(
          place,
          about(0, casing),
          rectangle(about(0, length), [(nmrv ? 0 : 14) - below, inMm(row.height) - below]),
          ...bore,
        ),
        ...[-1, 1].map((end) =>
          along(place, [(end * casing) / 2, (end * width) / 2], circle(Math.min(2.4 * output, 1.8 * below)), ...bore),
        ),
        ...(nmrv ? [] : [block(place, about(0, length), [-below, 14 - below], about(0, wide))]),
        round(face, [length / 2 - flange, 0], Math.min(0.9 * casing, 1.6 * center)),
        ...(shaft ? [round(face, [0, shaft], input)] : []),
      ];
      return { draft: bought(owner, solids, row.mass), face };
    },
  };
}
