// The properties of steel sections. h is the larger side, b the smaller, and x the strong axis.
import { notFound, refuse } from "../../refusal";
import { ANGLES, CHANNELS, HOLLOWS } from "../../tables/data/frame-sections";
import { cite } from "../../tables/citations";
import { about, atLeast, atMost, findRow, least } from "../../tables/search";
import type { TableRow } from "../../tables/table";
import { MM } from "../../units/constants";
import { show } from "../../units/format";
import { ringArea, secondMoment } from "../round-section";

export interface FrameSection {
  readonly height: number;
  /** Of a solid section, its smaller side. */
  readonly wall: number;
  readonly area: number;
  readonly mass: number;
  readonly Ix: number;
  readonly Iy: number;
  readonly Wx: number;
  readonly Wy: number;
  /** From the back of an angle or channel; otherwise half the smaller side. */
  readonly centroid: number;
  /** An angle's principal axes, which lie at 45° to its legs. */
  readonly principal?: { readonly Iu: number; readonly Iv: number };
  /** Where a table lists it. */
  readonly row?: TableRow;
}

export const STEEL_DENSITY = 7850;

const symmetric = (h: number, b: number, area: number, Ix: number, Iy: number, wall = b): FrameSection => ({
  height: h,
  wall,
  area,
  mass: STEEL_DENSITY * area,
  Ix,
  Iy,
  Wx: (2 * Ix) / h,
  Wy: (2 * Iy) / b,
  centroid: b / 2,
});

function refuseWall(thickness: number): never {
  const got = show(thickness, "length");
  refuse(
    `a thickness of ${got} does not fit that size; give the outside dimensions first and the thickness last`,
    `tebal ${got} tidak muat pada ukuran itu; tulis ukuran luar dahulu dan tebal terakhir`,
  );
}

function sharpAngle(b: number, t: number) {
  const [area, c] = [t * (2 * b - t), (b * b + b * t - t * t) / (2 * (2 * b - t))];
  const Ix = (t * (b - c) ** 3 + b * c ** 3 - (b - t) * (c - t) ** 3) / 3;
  const Iu = (b ** 4 - (b - t) ** 4) / 12;
  return { area, mass: STEEL_DENSITY * area, centroid: c, Ix, Iu, Iv: 2 * Ix - Iu };
}

/** A size that is not listed is worked out with sharp corners. */
export function angleSection(b: number, t: number): FrameSection {
  if (atLeast(t, b)) refuseWall(t);
  const row = findRow(ANGLES.rows, (each) => about(each.b, b) && about(each.t, t));
  const { area, mass, centroid, Ix, Iu, Iv } = row ?? sharpAngle(b, t);
  const W = Ix / (b - centroid);
  return { height: b, wall: t, area, mass, centroid, Ix, Iy: Ix, Wx: W, Wy: W, principal: { Iu, Iv }, row };
}

/** By height, then width, web and flange as far as they are given. Of several rows, the weakest. */
export function channelSection(...sizes: readonly number[]): FrameSection {
  const row = least(
    CHANNELS.rows.filter(({ h, b, web, flange }) =>
      [h, b, web, flange].every((size, i) => about(size, sizes[i] ?? size)),
    ),
    (each) => each.Ix,
  );
  if (!row)
    notFound(
      'it is not a listed channel; TABLE_DATA("sections-channel") shows what is',
      'bukan kanal yang terdaftar; TABLE_DATA("sections-channel") menampilkan isinya',
    );
  const { h, b, web, area, mass, centroid, Ix, Iy } = cite(row);
  return { height: h, wall: web, area, mass, centroid, Ix, Iy, Wx: (2 * Ix) / h, Wy: Iy / (b - centroid), row };
}

/** The outer corner radius of a cold-formed hollow section. */
export const hollowRadius = (t: number): number => t * (atMost(t, 6 * MM) ? 2 : atMost(t, 10 * MM) ? 2.5 : 3);

const roundedArea = (h: number, b: number, r: number) => b * h - (4 - Math.PI) * r * r;

function roundedMoment(h: number, b: number, r: number): number {
  const a = h / 2 - r;
  return (
    ((b - 2 * r) * h ** 3) / 12 +
    (4 * r * a ** 3) / 3 +
    Math.PI * (r * a) ** 2 +
    (8 * r ** 3 * a) / 3 +
    (Math.PI * r ** 4) / 4
  );
}

export function hollowSection(h: number, b: number, t: number): FrameSection {
  const R = hollowRadius(t);
  if (!atMost(2 * R, b)) refuseWall(t);
  const wall = (of: typeof roundedArea, deep: number, wide: number) =>
    of(deep, wide, R) - of(deep - 2 * t, wide - 2 * t, R - t);
  const row = findRow(HOLLOWS.rows, (each) => about(each.h, h) && about(each.b, b) && about(each.t, t));
  return { ...symmetric(h, b, wall(roundedArea, h, b), wall(roundedMoment, h, b), wall(roundedMoment, b, h), t), row };
}

/** Solid where no wall is given. */
export function roundSection(outer: number, wall?: number): FrameSection {
  if (wall !== undefined && atLeast(2 * wall, outer)) refuseWall(wall);
  const bore = wall === undefined ? 0 : outer - 2 * wall;
  const I = secondMoment(outer, bore);
  return symmetric(outer, outer, ringArea(outer, bore), I, I, wall);
}

export const flatSection = (h: number, b: number): FrameSection =>
  symmetric(h, b, b * h, (b * h ** 3) / 12, (h * b ** 3) / 12);

export const leastMoment = ({ principal, Iy }: FrameSection): number => principal?.Iv ?? Iy;
export const leastRadius = (section: FrameSection): number => Math.sqrt(leastMoment(section) / section.area);

export const principalMoment = ({ principal }: FrameSection, axis: "Iu" | "Iv"): number =>
  principal?.[axis] ??
  notFound(
    `only an angle has ${axis}; ask for "Ix" or "Iy"`,
    `hanya besi siku yang punya ${axis}; minta "Ix" atau "Iy"`,
  );
