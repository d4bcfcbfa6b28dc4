// A shaft with its steps, keyways and keys.
import { same, t, type Text } from "../language";
import { keyFor } from "../mechanics/key";
import { MM } from "../units/constants";
import { bought, shopPart, type Draft, type Owner } from "./draft";
import type { Keyway, Operation, Step, Turning } from "./model";
import { about, circle, hexagon, keyed, rectangle, type Loop, type Range } from "./outline";
import { inMm, short } from "./sizes";
import { along, middleOf, widthOf, type Place } from "./solids";

export function keyOn(diameter: number) {
  const { width, height, shaftDepth, hubDepth } = keyFor(diameter * MM, "metric");
  return { width: inMm(width), height: inMm(height), depth: inMm(shaftDepth), hubDepth: inMm(hubDepth) };
}

/** The hole in a hub. */
export function boreFor(diameter: number): Loop {
  const { width, hubDepth } = keyOn(diameter);
  return keyed(diameter, width, diameter / 2 + hubDepth);
}

/** A hub's place on its shaft, and the part that its key is. */
export interface Keyed {
  readonly over: Range;
  readonly length?: number;
  readonly id: string;
  readonly name?: Text;
}

/** Later steps lie over earlier ones, so a seat is given after the bar that it is on. */
export function layered(steps: readonly Step[]): Step[] {
  const ends = [...new Set(steps.flatMap(({ from, to }) => [from, to].map(short)))].sort((a, b) => a - b);
  return ends.slice(1).reduce<Step[]>((all, to, i) => {
    const from = ends[i] ?? to;
    const top = steps.filter((step) => step.from < (from + to) / 2 && (from + to) / 2 < step.to).at(-1);
    const last = all.at(-1);
    if (!top) return all;
    const isSame =
      last?.to === from && (["diameter", "bore", "fit", "shape"] as const).every((key) => last[key] === top[key]);
    return isSame ? [...all.slice(0, -1), { ...last, to }] : [...all, { ...top, from, to }];
  }, []);
}

const outerOf = ({ shape, diameter }: Step) => (shape === "hexagon" ? (2 * diameter) / Math.sqrt(3) : diameter);

export function shaft(
  owner: Owner,
  place: Place,
  layers: readonly Step[],
  hubs: readonly Keyed[],
  more: Partial<Turning> = {},
): Draft[] {
  const steps = layered(layers);
  const [start, end] = [steps[0]?.from ?? 0, steps.at(-1)?.to ?? 0];
  const stepAt = (z: number) => steps.find(({ to }) => z < to);
  const keys = hubs.map(({ over, length: wanted, id, name }) => {
    const diameter = stepAt(middleOf(over))?.diameter ?? 0;
    const length = wanted ?? 2 * Math.floor(Math.min(widthOf(over) - 2, 1.5 * diameter) / 2);
    return { ...keyOn(diameter), diameter, length, from: short(about(middleOf(over), length)[0]), id, name };
  });
  const cuts = [
    ...new Set(
      [start, ...steps.map(({ to }) => to), ...keys.flatMap(({ from, length }) => [from, from + length])].map(short),
    ),
  ].sort((a, b) => a - b);
  const solids = cuts.slice(1).flatMap((to, i) => {
    const from = cuts[i] ?? to;
    const [step, key] = [
      stepAt((from + to) / 2),
      keys.find((each) => each.from < (from + to) / 2 && (from + to) / 2 < each.from + each.length),
    ];
    if (!step) return [];
    const { diameter, bore, shape } = step;
    const outline =
      shape === "hexagon"
        ? hexagon(diameter)
        : key
          ? keyed(diameter, key.width, diameter / 2 - key.depth)
          : circle(diameter);
    return along(place, [from, to], outline, ...(bore ? [circle(bore)] : []));
  });
  const stock = Math.ceil(10 * Math.max(...steps.map(outerOf))) / 10;
  const keyways = keys
    .map(({ from, length, width, depth }): Keyway => ({ from: short(from - start), length, width, depth }))
    .sort((a, b) => a.from - b.from);
  const crossHoles = (more.crossHoles ?? []).map((hole) => ({ ...hole, at: short(hole.at - start) }));
  const operations = [
    ...steps
      .filter(({ diameter }) => diameter < stock - 0.1)
      .map(({ from, to, diameter }): Operation => ({
        kind: "turning",
        from: stock,
        to: diameter,
        length: short(to - from),
      })),
    ...keyways.map(({ width, depth, length }): Operation => ({ kind: "keyway", width, depth, length })),
    ...crossHoles.map(({ diameter }): Operation => ({ kind: "hole", diameter, depth: stock })),
  ];
  const turning = {
    steps: steps.map((step) => ({ ...step, from: short(step.from - start), to: short(step.to - start) })),
    keyways,
    crossHoles,
    bearings: (more.bearings ?? []).map((at) => short(at - start)),
  };
  return [
    {
      owner,
      name: t("Shaft", "Poros"),
      solids,
      blank: { form: "bar", diameter: stock, bore: steps[0]?.bore ?? 0, length: short(end - start) },
      operations,
      turning,
    },
    ...keys.map(({ id, name, diameter, width, height, depth, from, length }) => ({
      ...bought({ ...shopPart(id, "shaft", name && "S35C"), name }, [
        along(
          place,
          [from, from + length],
          rectangle(about(0, width), [diameter / 2 - depth, diameter / 2 - depth + height]),
        ),
      ]),
      name: same(`${width} × ${height} × ${length}`),
    })),
  ];
}
