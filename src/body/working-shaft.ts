// The working shaft with its bearings and its rotor, and the ways in which the drive may reach it.
import { t } from "../language";
import type { Shaft } from "../worksheets/machines/machine";
import type { Worksheet } from "../worksheets/results/worksheet";
import { bearingsOf } from "./bearings";
import { bar, bent, bought, loose, made, MILD_STEEL, plate, shopPart, type Draft } from "./draft";
import {
  barSteps,
  clear,
  fedReducer,
  HUB_FIT,
  layoutsFrom,
  outward,
  SIDES,
  supportsOf,
  wheelOn,
  type Layout,
} from "./drive";
import type { Step } from "./model";
import { standing, together, type Standing } from "./mounts";
import { about, circle, hull, type Range } from "./outline";
import { reducerOf } from "./reducers";
import type { Shape } from "./rotors";
import { END_ROOM } from "./rotors/screws";
import { boreFor, shaft, type Keyed } from "./shafts";
import { sizesOf, upTo } from "./sizes";
import { along, facing, HERE, middleOf, moved, round, type Place } from "./solids";
import { coupled, guardOf } from "./stages";

/** A flywheel, or the gears between two shafts. */
function extras(
  worksheet: Worksheet,
  on: Shaft,
  place: Place,
  diameter: number,
  twin: number,
): { drafts: Draft[]; hubs: Keyed[] } {
  const { size, maybe } = sizesOf(worksheet);
  const at = maybe(on.mounts[2]?.rows.position) ?? maybe(on.mounts[1]?.rows.position) ?? 0;
  if (twin) {
    const [over, module] = [about(at, size("timing_width")), size("timing_module")];
    const outline = (more: number) => hull([0, 0], twin / 2 + module + more, [-twin, 0], twin / 2 + module + more);
    const guard = made("timing-guard", "guard", t("Gear guard", "Pelindung roda gigi"));
    const drafts = [
      ...[0, -twin].map((x) =>
        bought(shopPart("timing-gear", "drive", "S45C"), [
          along(moved(place, x, 0, 0), over, circle(twin), boreFor(diameter)),
        ]),
      ),
      loose(bent(guard, t("Rim", "Bingkai"), 2, along(place, [over[0] - 4, over[1]], outline(8), outline(6)))),
      plate(guard, t("Front", "Pelat depan"), along(place, [over[0] - 6, over[0] - 4], outline(8))),
    ];
    return { drafts, hubs: [{ over, id: "timing-key", name: t("Key for a gear", "Pasak roda gigi") }] };
  }
  if (!maybe("flywheels")) return { drafts: [], hubs: [] };
  const [wide, thick, owner] = [size("flywheel_diameter"), size("flywheel_thickness"), made("flywheel", "rotor")];
  const over = about(at, Math.max(thick, size("flywheel_hub")));
  const [guard, isOutside] = [
    made("flywheel-guard", "guard", t("Flywheel guard", "Pelindung roda gila")),
    at < supportsOf(worksheet, on)[0],
  ];
  const drafts = [
    bar(owner, t("Hub", "Naf"), along(place, over, circle(2 * diameter), boreFor(diameter))),
    plate(owner, t("Disc", "Piringan"), round(place, about(at, thick), wide, 2 * diameter)),
    loose(bent(guard, t("Rim", "Bingkai"), 2, round(place, [over[0] - 4, over[1]], wide + 24, wide + 20))),
    ...(isOutside
      ? [plate(guard, t("Front", "Pelat depan"), round(place, [over[0] - 6, over[0] - 4], wide + 24))]
      : []),
  ];
  return { drafts, hubs: [{ over, id: "flywheel-key" }] };
}

/** A pipe, and at each end a stub that is bushed into it and held by two cross bolts. */
function pipeWithStubs(
  worksheet: Worksheet,
  place: Place,
  steps: readonly Step[],
  hubs: readonly Keyed[],
  supports: Range,
  over: Range,
): Draft[] {
  const { size, word } = sizesOf(worksheet);
  const [outer, bore, stub, bolt] = [
    size("shaft_diameter"),
    size("shaft_bore"),
    size("end_diameter"),
    size("stub_bolt"),
  ];
  const [depth, owner] = [
    Math.min(upTo(5, 3 * stub), 0.45 * (over[1] - over[0])),
    made("stub", "shaft", undefined, word("stub_material")),
  ];
  const inside: Range[] = [
    [over[0], over[0] + depth],
    [over[1] - depth, over[1]],
  ];
  const holesIn = ([from, to]: Range) =>
    [0.3, 0.7].map((share) => ({ at: Math.round(from + share * (to - from)), diameter: bolt }));
  const stubs = inside.flatMap((z, end) => {
    const isOwn = (at: number) => at > middleOf(over) === (end === 1);
    const own = steps
      .map((step) => ({
        ...step,
        from: end ? Math.max(step.from, z[0]) : step.from,
        to: end ? step.to : Math.min(step.to, z[1]),
      }))
      .filter(({ from, to }) => from < to);
    return [
      ...shaft(
        owner,
        place,
        own,
        hubs.filter((hub) => isOwn(middleOf(hub.over))),
        { bearings: supports.filter(isOwn), crossHoles: holesIn(z) },
      ),
      ...(bore - stub > 0.2
        ? [bar({ ...owner, material: MILD_STEEL }, t("Bush", "Bus"), round(place, z, bore, stub))]
        : []),
    ];
  });
  const pipe = shaft(
    made("shaft", "shaft", undefined, word("shaft_material")),
    place,
    [{ from: over[0], to: over[1], diameter: outer, bore }],
    [],
    { crossHoles: inside.flatMap(holesIn) },
  );
  return [...pipe, ...stubs];
}

/** How far a reducer may stand off its bearing, to clear the frame with its motor or its pulley. */
const STAND_OFFS = [10, 30, 55, 85, 120, 170];

/** The table's top is at y = 0, and "lift" raises the bearings above it. */
export function* layoutsOf(worksheet: Worksheet, on: Shaft, shape: Shape, lift: number): Generator<Layout, void, void> {
  const sizes = sizesOf(worksheet);
  const { size, maybe, word } = sizes;
  const { stages } = worksheet.machine;
  const [last, index, twin] = [on.drivenBy, stages.length - 1, shape.twin ? size(shape.twin) : 0];
  if (!last) return;
  const bearings = bearingsOf("bearing", word(on.bearings?.rows.designation ?? ""), twin);
  const [a, span] = supportsOf(worksheet, on);
  const b = shape.long ? a + 1000 * size(shape.long) : span;
  const [supports, place, half]: [Range, Place, number] = [
    [a, b],
    moved(HERE, 0, bearings.height + lift, 0),
    bearings.width / 2,
  ];
  const [first] = on.mounts;
  const start = shape.long ? middleOf(supports) : size(first?.rows.position ?? "");
  const centre = (start + (shape.long ? start : maybe(first?.rows.end) || start)) / 2;
  const [journal, isPipe, isOverhung] = [
    maybe("end_diameter") ?? size(on.rows.diameter),
    !!on.stub && !!maybe(on.rows.bore),
    centre < a,
  ];
  const middle = isPipe ? journal : Math.max(size(on.rows.diameter), twin ? 0 : bearings.shoulder);
  const rotor = shape.rotor({
    ...sizes,
    place: moved(place, 0, 0, centre),
    shaft: isOverhung ? journal : isPipe ? size(on.rows.diameter) : middle,
    room: [a + half - centre, b - half - centre],
    reach: a - half - centre,
  });
  const extra = extras(worksheet, on, place, isOverhung ? middle : journal, twin);
  const hubs: Keyed[] = [
    ...rotor.hubs.map(([from, to]) => ({
      over: [from + centre, to + centre] as const,
      id: "rotor-key",
      name: t("Key for the rotor", "Pasak rotor"),
    })),
    ...extra.hubs,
  ];
  const held = together({ drafts: [...rotor.drafts, ...extra.drafts], seats: [] }, bearings.at(place, supports));

  function withShaft(drive: Keyed, end?: Step, ...more: Standing[]): Layout {
    const barOf = (at: Place, keyed: readonly Keyed[], turned: Step[]) => {
      const reaches = [
        a - half - 5,
        b + half + 5,
        isOverhung && rotor.hubs.length === 0 ? centre - 28 : a,
        ...keyed.flatMap(({ over }) => over),
      ];
      const steps = barSteps(
        [Math.min(...reaches), Math.max(...reaches)],
        journal,
        { diameter: middle, ...rotor.middle },
        supports,
        [...bearings.steps(supports), ...turned],
      );
      const inset = half + END_ROOM + 3;
      return isPipe
        ? pipeWithStubs(worksheet, at, steps, keyed, supports, [a + inset, b - inset])
        : shaft(made("shaft", "shaft", undefined, word(on.rows.material)), at, steps, keyed, { bearings: supports });
    };
    const drafts = [
      ...barOf(place, [drive, ...hubs], end ? [end] : []),
      ...(twin ? barOf(moved(place, -twin, 0, 0), hubs, []) : []),
    ];
    return { ...together(held, { drafts, seats: [] }, ...more), stages: [] };
  }

  if (last.kind !== "reducer") {
    const { at, over, key, hub, side, weight } = wheelOn(worksheet, on, last, 0);
    const shift = side > 0 ? b - span : 0;
    const placed = withShaft({ over: [over[0] + shift, over[1] + shift], length: key, id: "key" });
    return yield* layoutsFrom(worksheet, placed, index, {
      wheel: { place: outward(place, at + shift, side), shaft: journal, hub, weight },
    });
  }
  const [reducer, way] = [reducerOf(sizes, last), shape.long ? -1 : 1];
  const [face, key] = [way > 0 ? b + half : a - half, maybe(on.key?.rows.length)];
  const hub = reducer.hollow ? Math.max(reducer.width, key ?? 0) : Math.max(upTo(2, 1.25 * reducer.output), key ?? 0);
  // A wheel on the worm must clear the member under the bearing.
  const wheel = stages[index - 1]?.center && stages[index - 1]?.wheels?.[1];
  const least = wheel ? Math.max(0, upTo(5, size(wheel.outer) / 2 + 10 - hub / 2)) : 0;
  for (const gap of STAND_OFFS.map((more) => least + more))
    for (const side of SIDES) {
      const over = about(face + way * (gap + hub / 2), hub);
      const [seat, end] = [
        outward(place, middleOf(over), way),
        { from: over[0], to: over[1], diameter: reducer.output, fit: HUB_FIT },
      ];
      const reach = 1.5 * hub + 10 + Math.max(reducer.width, reducer.feet.z[1] * 2) / 2;
      const at = reducer.hollow ? seat : facing(moved(seat, 0, 0, reach), "back");
      const { draft, inlet } = fedReducer(worksheet, index, reducer, at, side);
      if (!reducer.hollow && at.origin[1] < reducer.feet.below + 6) return;
      const halves = [
        { place: facing(moved(seat, 0, 0, hub), "back"), shaft: reducer.output, hub },
        { place: seat, shaft: reducer.output, hub },
      ] as const;
      const joint: Standing = reducer.hollow
        ? { drafts: [loose(draft)], seats: [] }
        : together(standing(at, reducer.feet), {
            drafts: [
              { ...draft, solids: [...draft.solids, round(at, [reducer.width / 2, reach - hub / 2], reducer.output)] },
              ...coupled(
                shopPart("sleeve", "drive"),
                guardOf({ ...last, kind: "coupling" }),
                upTo(5, 3 * reducer.output),
                halves,
              ),
            ],
            seats: [],
          });
      const placed = withShaft({ over, length: key, id: "key" }, end, joint);
      if (clear(joint.drafts, held.drafts)) yield* layoutsFrom(worksheet, placed, index - 1, inlet);
    }
}
