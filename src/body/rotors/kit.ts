// What each load is given to shape its rotor with, and the pieces that several of them share.
import { t, type Text } from "../../language";
import { bar, bent, made, MILD_STEEL, plate, type Draft, type Owner } from "../draft";
import type { Step } from "../model";
import { about, circle, times, type Range } from "../outline";
import { boreFor, keyOn, type Keyed } from "../shafts";
import { upTo, type Sizes } from "../sizes";
import { along, rolled, round, widthOf, type Place } from "../solids";

export interface Kit extends Sizes {
  /** On the shaft's axis, at the centre of the rotor. */
  readonly place: Place;
  /** The shaft's diameter there. */
  readonly shaft: number;
  /** The inner faces of the two bearings, from the rotor's centre. */
  readonly room: Range;
  /** For an overhung rotor: how far it is from its centre to the outer face of its bearing, which lies toward +z. */
  readonly reach: number;
}

export interface Rotor {
  readonly drafts: readonly Draft[];
  /** Where hubs are keyed to the shaft, from the rotor's centre. */
  readonly hubs: readonly Keyed["over"][];
  readonly middle?: Pick<Step, "shape">;
}

export const ROTOR = made("rotor-body", "rotor", t("Rotor", "Rotor"));
export const rotorPart = (id: string, material = MILD_STEEL): Owner => made(id, "rotor", undefined, material);
export const HARD_STEEL = "SKD11";
export const DISC = t("Disc", "Piringan");
export const KNIFE = t("Knife", "Pisau");

export const bossOf = ({ shaft }: Kit): number => upTo(5, Math.min(2 * shaft, shaft + 30));
export const hubLength = ({ shaft }: Kit): number => upTo(2, 1.5 * shaft);

export function hub(kit: Kit, owner: Owner, over: Range): Draft {
  const { place, shaft } = kit;
  const [{ width, hubDepth }, length] = [keyOn(shaft), widthOf(over)];
  return {
    ...bar(owner, t("Hub", "Naf"), along(place, over, circle(bossOf(kit)), boreFor(shaft))),
    blank: { form: "bar", diameter: bossOf(kit), bore: 0, length },
    operations: [
      { kind: "turning", from: 0, to: shaft, length, inside: true },
      { kind: "keyway", width, depth: hubDepth, length },
    ],
  };
}

/** The same thing at even angles round the shaft. */
export const around = <Each>(
  { place }: Pick<Kit, "place">,
  count: number,
  make: (place: Place, index: number) => Each | Each[],
  start = 0,
): Each[] => times(count, (i) => make(rolled(place, start + (360 * i) / count), i)).flat() as Each[];

/** Evenly along a length, with the first and the last flush with its ends. */
export const spaced = (count: number, length: number, thickness: number): Range[] =>
  times(count, (i) => about(count > 1 ? (i / (count - 1) - 0.5) * (length - thickness) : 0, thickness));

/** A hub under each disc, or one through them all where they stand close. */
export function hubsUnder(kit: Kit, discs: readonly Range[], length: number): Range[] {
  const each = hubLength(kit);
  return length < discs.length * (each + 30)
    ? [about(0, length)]
    : discs.map(([from, to]) => about(Math.max(each - length, Math.min(length - each, from + to)) / 2, each));
}

export const disc = (kit: Kit, owner: Owner, over: Range, diameter: number): Draft =>
  plate(owner, DISC, round(kit.place, over, diameter, bossOf(kit)));
export const shell = (owner: Owner, name: Text, place: Place, over: Range, inside: number, wall: number): Draft =>
  bent(owner, name, wall, round(place, over, inside + 2 * wall, inside));
