// A piece while the machine is being laid out, before the pieces are gathered into numbered parts.
import { same, t, type Text } from "../language";
import type { Blank, Operation, Role, Turning } from "./model";
import { asCircle, extentOf, perimeterOf, sum } from "./outline";
import { short } from "./sizes";
import { widthOf, type Box, type Solid } from "./solids";

/** The part that a piece belongs to. One that is on the sheet's list takes its name from there. */
export interface Owner {
  readonly id: string;
  readonly role: Role;
  readonly name?: Text;
  readonly material?: string;
  readonly bought?: boolean;
  readonly note?: Text;
}

export interface Draft {
  readonly owner: Owner;
  readonly name: Text;
  readonly solids: readonly Solid[];
  readonly blank: Blank;
  /** Present where it is not solid steel. */
  readonly mass?: number;
  readonly operations?: readonly Operation[];
  readonly turning?: Turning;
  /** Nothing holds it yet, so it needs stays to the frame. */
  readonly loose?: boolean;
}

/** Where the frame must have a member. The box is the strip of the table's top that is stood on. */
export interface Seat {
  readonly strip: Box;
  /** The member runs along x or along z. */
  readonly runs: 0 | 2;
  /** The side to which the member may not spread. */
  readonly outside: 1 | -1;
  /** It carries only a stay. */
  readonly isExtra?: boolean;
  readonly holes?: readonly { readonly x: number; readonly z: number; readonly diameter: number }[];
}

export const MILD_STEEL = "SS400";
export const STAINLESS = "SUS304";
export const MEASURE_FIRST = t(
  "Its sizes are not confirmed: measure before drilling.",
  "Ukurannya belum dikonfirmasi: ukur sebelum mengebor.",
);

export const made = (id: string, role: Role, name?: Text, material = MILD_STEEL, note?: Text): Owner => ({
  id,
  role,
  name,
  material,
  note,
});
export const shopPart = (id: string, role: Role, material = "", note?: Text): Owner => ({
  id,
  role,
  material,
  bought: true,
  note,
});

export const bought = (owner: Owner, solids: readonly Solid[], mass?: number): Draft => ({
  owner,
  name: same(""),
  solids,
  blank: { form: "bought" },
  mass,
});

/** Holes up to this size are drilled, and larger ones are cut with the outline. */
const DRILLED = 25;

export function plate(owner: Owner, name: Text, solid: Solid): Draft {
  const [width = 0, length = 0] = extentOf(solid.loops[0])
    .map(widthOf)
    .map(short)
    .sort((a, b) => a - b);
  const drilled = solid.loops.slice(1).filter((loop) => (asCircle(loop)?.diameter ?? Infinity) <= DRILLED);
  const cut = Math.round(sum(solid.loops.filter((loop) => !drilled.includes(loop)).map(perimeterOf)));
  const thickness = short(solid.length);
  return {
    owner,
    name,
    solids: [solid],
    blank: { form: "plate", thickness, width, length, cut },
    operations: drilled.map((loop) => ({
      kind: "hole",
      diameter: short(asCircle(loop)?.diameter ?? 0),
      depth: thickness,
    })),
  };
}

/** A plate that is rolled or folded, so that the solid's outline is its edge. */
export function bent(owner: Owner, name: Text, thickness: number, solid: Solid): Draft {
  const around = sum(solid.loops.map(perimeterOf)) / 2 - (solid.loops.length > 1 ? 0 : thickness);
  const [width, length] = [short(solid.length), Math.round(around)];
  return {
    owner,
    name,
    solids: [solid],
    blank: { form: "plate", thickness, width, length, cut: 2 * (width + length), bent: true },
  };
}

export function bar(owner: Owner, name: Text, solid: Solid): Draft {
  const [diameter = 0, bore = 0] = solid.loops.map((loop) => short(widthOf(extentOf(loop)[0])));
  return { owner, name, solids: [solid], blank: { form: "bar", diameter, bore, length: short(solid.length) } };
}

export const loose = (draft: Draft): Draft => ({ ...draft, loose: true });
export const solidsOf = (drafts: readonly Draft[]): Solid[] => drafts.flatMap(({ solids }) => solids);
