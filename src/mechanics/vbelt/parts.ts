import { notFound, refuse } from "../../refusal";
import { cite } from "../../tables/citations";
import { VBELT_LENGTHS } from "../../tables/data/vbelt-lengths";
import { VBELT_GROOVES, VBELT_SECTIONS, VBELT_SERVICE_FACTORS } from "../../tables/data/vbelts";
import { bothLanguages, finder } from "../../tables/names";
import { atLeast, atMost, findRow, least, span } from "../../tables/search";
import type { RowOf } from "../../tables/table";
import { HOUR } from "../../units/constants";
import { show } from "../../units/format";

export type Section = RowOf<typeof VBELT_SECTIONS>;
export type Belt = RowOf<typeof VBELT_LENGTHS>;
export type Groove = RowOf<typeof VBELT_GROOVES>;
export type BeltSeries = "inch" | "iso";

const sectionNames = ({ section }: { section: string }) => [section, `type ${section}`, `tipe ${section}`];

export const findSection = finder(VBELT_SECTIONS, sectionNames);
export const findGroove = finder(VBELT_GROOVES, sectionNames);
export const findBelt = finder(VBELT_LENGTHS, (row) => [row.designation]);
export const findBeltLoad = finder(VBELT_SERVICE_FACTORS, (row) => bothLanguages(row.load));

export const isNarrow = ({ section }: Section): boolean => section.endsWith("V");

export function beltServiceFactor(
  load: RowOf<typeof VBELT_SERVICE_FACTORS>,
  driver: "normal" | "high",
  daily: number,
): number {
  const shift = atMost(daily, 5 * HOUR) ? "Short" : atMost(daily, 10 * HOUR) ? "Medium" : "Long";
  return load[`${driver}${shift}`];
}

const stocks = new Map<string, readonly Belt[]>();

/** Shortest first. */
export function stockBelts({ section }: Section, series: BeltSeries): readonly Belt[] {
  const key = section + series;
  const belts = stocks.get(key) ?? VBELT_LENGTHS.rows.filter((row) => row.section === section && row.series === series);
  stocks.set(key, belts);
  return belts;
}

function nearestBelt(belts: readonly Belt[], length: number): Belt | undefined {
  const distance = (belt: Belt) => Math.abs(belt.length - length);
  // Half way between two belts, the longer is the one that can still be fitted.
  const nearest = least(belts, (belt) => distance(belt) - 1e-9 * belt.length);
  if (!nearest) return undefined;
  const at = belts.indexOf(nearest);
  const neighbour = belts[at + Math.sign(length - nearest.length)] ?? belts[at === 0 ? 1 : at - 1] ?? nearest;
  const halfStep = Math.abs(neighbour.length - nearest.length) / 2;
  return distance(nearest) <= halfStep + 1e-9 ? cite(nearest) : undefined;
}

export function standardBelt(
  length: number,
  section: Section,
  round: "nearest" | "up" | "down",
  series: BeltSeries,
): Belt {
  const belts = stockBelts(section, series);
  if (belts.length === 0)
    notFound(
      `series "${series}" has no ${section.section} belts; use "inch"`,
      `series "${series}" tidak memuat sabuk ${section.section}; pakai "inch"`,
    );
  const belt =
    round === "nearest"
      ? nearestBelt(belts, length)
      : round === "up"
        ? findRow(belts, (row) => atLeast(row.length, length))
        : findRow([...belts].reverse(), (row) => atMost(row.length, length));
  if (belt) return belt;
  const [got, from, to] = [length, ...span(belts, (row) => row.length)].map((value) => show(value, "length"));
  return notFound(
    `length is ${got}; ${section.section} belts are listed from ${from} to ${to}`,
    `length bernilai ${got}; sabuk ${section.section} terdaftar dari ${from} sampai ${to}`,
  );
}

export const pulleyOuterDiameter = (diameter: number, groove: Groove): number =>
  diameter + 2 * (groove.abovePitch ?? 0);

export function pulleyRootDiameter(diameter: number, groove: Groove): number {
  const root = pulleyOuterDiameter(diameter, groove) - 2 * groove.depth;
  if (!atMost(diameter, diameter - root)) return root;
  const [got, limit] = [show(diameter, "length"), show(diameter - root, "length")];
  return refuse(
    `diameter ${got} is too small to hold a ${groove.section} groove; it must be more than ${limit}`,
    `diameter ${got} terlalu kecil untuk alur ${groove.section}; harus lebih dari ${limit}`,
  );
}

export const pulleyWidth = (groove: Groove, grooves: number): number =>
  (grooves - 1) * groove.spacing + 2 * groove.edge;
