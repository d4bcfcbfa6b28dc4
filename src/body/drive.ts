// Lays the drive out from the working shaft back to the motor. Each element is tried on either side, turned in and turned out.
import { t } from "../language";
import type { Shaft } from "../worksheets/machines/machine";
import type { Worksheet } from "../worksheets/results/worksheet";
import type { Stage } from "../worksheets/stages";
import { bearingsOf } from "./bearings";
import { apart } from "./contact";
import { bought, made, shopPart, solidsOf, type Draft } from "./draft";
import { driverOf, flangeMotor, type Upstream } from "./drivers";
import type { PlacedStage, Step } from "./model";
import { BASE_PLATE, standing, together, type Standing } from "./mounts";
import { about, type Range } from "./outline";
import { reducerOf, type Reducer } from "./reducers";
import { shaft } from "./shafts";
import { cannotLayOut, sizesOf, upTo } from "./sizes";
import { boxOfAll, facing, moved, round, widthOf, type Place } from "./solids";
import { coupled, guardOf, openStage, rimOf, type WheelSeat } from "./stages";

export interface Layout extends Standing {
  readonly stages: readonly PlacedStage[];
}

/** What an element offers to the stage before it: a seat for a wheel, or a reducer's flange. */
export type Inlet = { readonly wheel: WheelSeat } | { readonly flange: Place };
type Link = Standing & { readonly inlet?: Inlet; readonly stage?: PlacedStage };

export const SIDES = [1, -1] as const;
export const partId = ({ prefix, drivenBy }: Shaft, id: string): string =>
  prefix ? `${drivenBy?.id}-countershaft.${id}` : id;
export const HUB_FIT = "h7";
const only = (...drafts: Draft[]): Standing => ({ drafts, seats: [] });

/** A wheel's place on a shaft of the sheet, from that shaft's first support. */
export function wheelOn(worksheet: Worksheet, on: Shaft, stage: Stage, index: number) {
  const sizes = sizesOf(worksheet);
  const mount = on.mounts.filter(({ wheel }) => wheel?.weight)[index];
  const [at, [a, b]] = [sizes.size(mount?.rows.position ?? ""), supportsOf(worksheet, on)];
  if (a < at && at < b)
    cannotLayOut(
      t(
        "a wheel between its bearings is not laid out; put it outside them",
        "roda di antara kedua bantalan belum dapat ditata; letakkan di luarnya",
      ),
    );
  const key = sizes.maybe(on.key?.rows.length);
  const hub = Math.max(rimOf(sizes, stage), key ?? 0);
  return {
    at,
    key,
    hub,
    over: about(at, hub),
    side: at < a ? -1 : 1,
    weight: sizes.maybe(mount?.wheel?.weight),
  } as const;
}

export function supportsOf(worksheet: Worksheet, { rows }: Shaft): Range {
  const both = [rows.supportA, rows.supportB].map(sizesOf(worksheet).size);
  return [Math.min(...both), Math.max(...both)];
}

export const outward = (place: Place, at: number, side: number): Place =>
  side < 0 ? facing(moved(place, 0, 0, at), "back") : moved(place, 0, 0, at);

/** A bar from end to end, thicker between pressed bearings, with its seats. */
export function barSteps(
  ends: Range,
  diameter: number,
  middle: Omit<Step, "from" | "to">,
  [a, b]: Range,
  seats: readonly Step[],
): Step[] {
  return [
    { from: ends[0], to: ends[1], diameter, fit: HUB_FIT },
    { fit: HUB_FIT, ...middle, from: a, to: b },
    ...seats,
  ];
}

function countershaft(worksheet: Worksheet, on: Shaft, [before, after]: readonly [Stage, Stage]) {
  const { size, word } = sizesOf(worksheet);
  const [incoming, outgoing] = [wheelOn(worksheet, on, before, 0), wheelOn(worksheet, on, after, 1)];
  const [diameter, supports] = [size(on.rows.diameter), supportsOf(worksheet, on)];
  const bearings = bearingsOf(partId(on, "bearing"), word(on.bearings?.rows.designation ?? ""));
  const ends: Range = [
    Math.min(incoming.over[0], outgoing.over[0], supports[0] - bearings.width),
    Math.max(incoming.over[1], outgoing.over[1], supports[1] + bearings.width),
  ];
  const steps = barSteps(
    ends,
    diameter,
    { diameter: Math.max(diameter, bearings.shoulder) },
    supports,
    bearings.steps(supports),
  );
  return {
    shaft: diameter,
    height: bearings.height,
    hub: outgoing.hub,
    weight: outgoing.weight,
    links(wheel: Place): Link[] {
      const place = moved(outward(wheel, 0, outgoing.side), 0, 0, -outgoing.at);
      const hubs = [incoming, outgoing].map(({ over, key }) => ({ over, length: key, id: partId(on, "key") }));
      const bar = shaft(made(partId(on, "shaft"), "shaft", undefined, word(on.rows.material)), place, steps, hubs, {
        bearings: supports,
      });
      const seat = {
        place: outward(place, incoming.at, incoming.side),
        shaft: diameter,
        hub: incoming.hub,
        weight: incoming.weight,
      };
      return [{ ...together(only(...bar), bearings.at(place, supports)), inlet: { wheel: seat } }];
    },
  };
}

/** A reducer with its worm to one side, and what that offers to the stage before. */
export function fedReducer(
  worksheet: Worksheet,
  index: number,
  reducer: Reducer,
  place: Place,
  side: 1 | -1,
): { draft: Draft; inlet: Inlet } {
  const before = worksheet.machine.stages[index - 1];
  if (before?.kind === "reducer")
    cannotLayOut(
      t(
        "one reducer on another is not laid out; put a coupling or a chain between them",
        "reduser yang langsung pada reduser lain belum dapat ditata; pasang kopling atau rantai di antaranya",
      ),
    );
  const hub = before ? Math.max(rimOf(sizesOf(worksheet), before), upTo(1, 1.25 * reducer.input)) : 0;
  const { draft, face } = reducer.at(place, side, hub && hub + 10);
  return {
    draft,
    inlet: before ? { wheel: { place: moved(face, 0, 0, 10 + hub / 2), shaft: reducer.input, hub } } : { flange: face },
  };
}

function standingReducer(worksheet: Worksheet, stage: Stage<"reducer">, index: number) {
  const reducer = reducerOf(sizesOf(worksheet), stage);
  const { output, width, feet, hollow } = reducer;
  return {
    shaft: output,
    height: feet.below + BASE_PLATE,
    links: (wheel: Place, hub: number): Link[] =>
      SIDES.map((side) => {
        const reach = upTo(1, Math.max(width, widthOf(feet.z)) / 2 + 12 + hub / 2);
        const place = moved(wheel, 0, 0, -reach);
        const { draft, inlet } = fedReducer(worksheet, index, reducer, place, side);
        const stub = round(place, [hollow ? -width / 2 : width / 2, reach + hub / 2], output);
        const drafts = hollow
          ? [draft, bought(shopPart(`${stage.id}.plug-in-shaft`, "shaft"), [stub])]
          : [{ ...draft, solids: [...draft.solids, stub] }];
        return { ...together(only(...drafts), standing(place, feet)), inlet };
      }),
  };
}

interface Carrier extends Omit<Upstream, "at"> {
  readonly hub?: number;
  readonly weight?: number;
  readonly links: (wheel: Place, hub: number, slide: number) => Link[];
}

/** What carries the driving wheel of this stage, and the next stage back that has wheels. */
function carrierOf(worksheet: Worksheet, stage: Stage, index: number): { carrier: Carrier; next: number } {
  const { stages, shafts, driver } = worksheet.machine;
  const before = stages[index - 1];
  const on = shafts.find(({ drivenBy }) => drivenBy === before);
  if (before?.kind === "reducer") return { carrier: standingReducer(worksheet, before, index - 1), next: index - 2 };
  if (before && on) return { carrier: countershaft(worksheet, on, [before, stage]), next: index - 1 };
  if (!driver) throw new RangeError("A machine has a driver.");
  const motor = driverOf(sizesOf(worksheet), driver);
  return {
    carrier: { ...motor, height: motor.height + BASE_PLATE, links: (...place) => [motor.at(...place)] },
    next: -1,
  };
}

/** In mm each way, to fit and to tighten. A long belt needs more. */
const TAKE_UP = { belt: 25, chain: 10, gear: 0, coupling: 0, reducer: 0 };

function linksOf(worksheet: Worksheet, stage: Stage, driven: WheelSeat, carrier: Carrier): Link[] {
  const sizes = sizesOf(worksheet);
  const [rim, { place }] = [rimOf(sizes, stage), driven];
  const hub = carrier.hub ?? Math.max(rim, Math.min(driven.hub, upTo(1, 1.25 * carrier.shaft)));
  const center = stage.center ? sizes.size(stage.center) : 0;
  const slide =
    stage.kind === "belt"
      ? Math.max(TAKE_UP.belt, upTo(5, 0.015 * sizes.size(`${stage.prefix}belt_length`)))
      : TAKE_UP[stage.kind];
  const joined = (wheel: Place, drafts: (seat: WheelSeat) => Draft[]) =>
    carrier.links(wheel, hub, slide).map((link) => ({
      ...link,
      drafts: [...drafts({ place: wheel, shaft: carrier.shaft, hub, weight: carrier.weight }), ...link.drafts],
      stage: { id: stage.id, centres: [wheel.origin, place.origin], axis: place.z } as const,
    }));
  const wanted = carrier.height - place.origin[1];
  if (stage.kind === "reducer") return [];
  if (stage.kind === "coupling") {
    const [owner, outer] = [shopPart(`${stage.id}.coupling`, "drive"), sizes.size(stage.wheels?.[1]?.outer ?? "")];
    return wanted > 0.01
      ? []
      : joined(facing(moved(place, 0, 0, (driven.hub + hub) / 2), "back"), (seat) =>
          coupled(owner, guardOf(stage), outer, [seat, driven]),
        );
  }
  if (wanted > 0.7 * center) return [];
  const rise = Math.max(wanted, -0.5 * center);
  return [false, true].flatMap((turnedOut) =>
    SIDES.flatMap((side) => {
      const wheel = moved(place, side * Math.sqrt(center ** 2 - rise ** 2), rise, 0);
      return joined(turnedOut ? facing(wheel, "back") : wheel, (seat) =>
        openStage(sizes, stage, seat, driven, carrier.hub ? 0 : slide),
      );
    }),
  );
}

export const clear = (some: readonly Draft[], others: readonly Draft[]): boolean =>
  apart(solidsOf(some), solidsOf(others));

function floorArea(drafts: readonly Draft[]): number {
  const [x, , z] = boxOfAll(solidsOf(drafts));
  return widthOf(x) * widthOf(z);
}

/** Every way to go on from what is placed so far, the most compact first. "index" is the stage that the inlet belongs to. */
export function* layoutsFrom(
  worksheet: Worksheet,
  placed: Layout,
  index: number,
  inlet: Inlet | undefined,
): Generator<Layout, void, void> {
  const { stages, driver } = worksheet.machine;
  const stage = stages[index];
  if (inlet && "flange" in inlet && driver) {
    const motor = flangeMotor(sizesOf(worksheet), driver, facing(inlet.flange, "back"));
    if (clear([motor], placed.drafts)) yield { ...placed, drafts: [...placed.drafts, motor] };
    return;
  }
  if (!stage || !inlet || "flange" in inlet) return yield placed;
  const { carrier, next } = carrierOf(worksheet, stage, index);
  const links = linksOf(worksheet, stage, inlet.wheel, carrier).map((link) => ({
    link,
    area: Math.round(floorArea([...placed.drafts, ...link.drafts]) / 1000),
  }));
  for (const { link } of links.sort((a, b) => a.area - b.area)) {
    const [guard, rest] = [
      link.drafts.filter(({ owner }) => owner.id.startsWith(`${stage.id}.`)),
      link.drafts.filter(({ owner }) => !owner.id.startsWith(`${stage.id}.`)),
    ];
    if (!clear(link.drafts, placed.drafts) || !clear(guard, rest)) continue;
    yield* layoutsFrom(
      worksheet,
      { ...together(placed, link), stages: [...(link.stage ? [link.stage] : []), ...placed.stages] },
      next,
      link.inlet,
    );
  }
}
