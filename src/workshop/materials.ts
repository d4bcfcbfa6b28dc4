// The stock that a machine's pieces are cut from, gathered by kind and size.
import type { Blank, Body } from "../body/model";
import { t, type Text } from "../language";
import { STEEL_DENSITY } from "../mechanics/frame/section";
import { findFrameSection } from "../mechanics/frame/section-name";
import { MM } from "../units/constants";
import { inBoth } from "../worksheets/model/patterns";
import { numberText } from "../worksheets/results/as-text";
import { gradeOf, sectionSpec, type Spec, type StockKind } from "./stock/kinds";

export type Cut = Exclude<Blank, { readonly form: "bought" }>;

/** What a saw takes from a bar at each cut, in mm. */
export const KERF = 3;

/** Of one blank, before any of it is machined away. A plate counts as the rectangle that holds it. */
export function amountOf(blank: Cut): { readonly kg: number; readonly extent: number } {
  if (blank.form === "plate") {
    const extent = blank.width * blank.length * MM ** 2;
    return { extent, kg: STEEL_DENSITY * extent * blank.thickness * MM };
  }
  const extent = (blank.length + KERF) * MM;
  const perMetre =
    blank.form === "section"
      ? findFrameSection(blank.section).mass
      : (STEEL_DENSITY * Math.PI * (blank.diameter ** 2 - blank.bore ** 2) * MM ** 2) / 4;
  return { extent, kg: perMetre * extent };
}

function stockOf(blank: Cut, material: string): Pick<Material, "name" | "spec"> {
  const named = (what: Text, ...sizes: number[]) =>
    inBoth(
      (language) => `${what[language]} ${sizes.map((size) => numberText(size, language)).join(" / ")} mm, ${material}`,
    );
  if (blank.form === "section")
    return {
      name: inBoth(() => `${blank.section}, ${material}`),
      spec: { kind: "section", ...sectionSpec(blank.section) },
    };
  const code = gradeOf(material);
  if (blank.form === "plate")
    return { name: named(t("Plate", "Pelat"), blank.thickness), spec: { kind: "plate", code, size: blank.thickness } };
  return blank.bore > 0
    ? { name: named(t("Pipe Ø", "Pipa Ø"), blank.diameter, blank.bore) }
    : { name: named(t("Round bar Ø", "Besi as Ø"), blank.diameter), spec: { kind: "bar", code, size: blank.diameter } };
}

export interface Material {
  readonly name: Text;
  /** Absent for what no stock list holds. */
  readonly spec?: Spec & { readonly kind: StockKind };
  readonly pieces: { readonly part: number; readonly name: Text; readonly blank: Cut; readonly count: number }[];
  kg: number;
  /** In m, or for a plate in m². */
  extent: number;
}

export const isPlate = ({ pieces }: Material): boolean => pieces[0]?.blank.form === "plate";

export function materialsOf({ parts }: Pick<Body, "parts">): Material[] {
  const all = new Map<string, Material>();
  for (const { number: part, material, pieces } of parts)
    for (const { name, blank, copies } of pieces) {
      if (blank.form === "bought") continue;
      const [stock, { kg, extent }, count] = [stockOf(blank, material), amountOf(blank), copies.length];
      const found = all.get(stock.name.en) ?? { ...stock, pieces: [], kg: 0, extent: 0 };
      found.pieces.push({ part, name, blank, count });
      found.kg += count * kg;
      found.extent += count * extent;
      all.set(stock.name.en, found);
    }
  return [...all.values()].sort((a, b) => a.name.en.localeCompare(b.name.en, "en", { numeric: true }));
}

/** How many whole lengths of so many metres the pieces take, the longest being cut first. */
export function lengthsFor({ pieces }: Pick<Material, "pieces">, metres: number): number {
  const cuts = pieces
    .flatMap(({ blank, count }) => Array<number>(count).fill(amountOf(blank).extent))
    .sort((a, b) => b - a);
  // The last piece of a length needs no cut after it.
  const [whole, left] = [metres + KERF * MM + 1e-9, [] as number[]];
  let joined = 0;
  for (const cut of cuts) {
    joined += Math.floor(cut / whole);
    const [rest, at] = [cut % whole, left.findIndex((room) => room >= cut % whole)];
    if (at < 0) left.push(whole - rest);
    else left[at] = (left[at] ?? 0) - rest;
  }
  return joined + left.length;
}
