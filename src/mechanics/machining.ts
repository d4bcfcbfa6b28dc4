import type { Text } from "../language";
import { notFound } from "../refusal";
import { cite, withCitations } from "../tables/citations";
import { CUT_METALS, CUTTING_SPEEDS } from "../tables/data/machining";
import { bothLanguages, nameKey } from "../tables/names";
import { MPA } from "../units/constants";
import { STEEL_DENSITY } from "./frame/section";
import { findMaterial } from "./materials";

export type Operation = "turning" | "drilling" | "milling";
export type Tool = "HSS" | "carbide";

/** Below this a steel is mild. The table's medium carbon steel ends at 225 HB, which is about the second figure. */
const [MILD_TENSILE, MEDIUM_TENSILE] = [500 * MPA, 760 * MPA];
const OTHER_NAMES: Readonly<Record<string, Text>> = {
  lowcarbonsteel: CUT_METALS.mild,
  bajakarbonrendah: CUT_METALS.mild,
  stainless: CUT_METALS.stainless,
  besituang: CUT_METALS.iron,
  aluminum: CUT_METALS.aluminium,
};

/** The kind of metal that a name or a grade is, where cutting speeds are listed for it. */
export function cutMetal(name: string): Text | undefined {
  const [key, metals] = [nameKey(name), Object.values(CUT_METALS)];
  const named = metals.find((metal) => bothLanguages(metal).some((each) => nameKey(each) === key));
  if (named ?? Object.hasOwn(OTHER_NAMES, key)) return named ?? OTHER_NAMES[key];
  const grade = withCitations(() => findMaterial.maybe(name)).value;
  if (!grade) return undefined;
  if (/^SUS/.test(grade.grade)) return CUT_METALS.stainless;
  if (grade.family.en !== "steel") return metals.find(({ en }) => en === grade.family.en);
  return grade.tensile < MILD_TENSILE
    ? CUT_METALS.mild
    : grade.tensile <= MEDIUM_TENSILE
      ? CUT_METALS.medium
      : undefined;
}

export function cuttingData(material: string, operation: Operation, tool: Tool) {
  const metal = cutMetal(material);
  const list = (language: keyof Text) =>
    Object.values(CUT_METALS)
      .map((each) => `"${each[language]}"`)
      .join(", ");
  if (!metal)
    notFound(
      `no cutting speed is listed for it; there are speeds for ${list("en")}`,
      `kecepatan potongnya tidak terdaftar; yang ada untuk ${list("id")}`,
    );
  const row = CUTTING_SPEEDS.rows.find(
    (each) => each.material === metal && each.operation.en === operation && each.tool === tool,
  );
  return row
    ? cite(row)
    : notFound(
        `the table has no speed for ${operation} ${metal.en} with ${tool}; ask the tool's maker`,
        `tabel tidak memuat kecepatan proses itu untuk ${metal.id} dengan pahat ${tool}; tanyakan ke pembuat pahat`,
      );
}

export const spindleSpeed = (cuttingSpeed: number, diameter: number): number => (2 * cuttingSpeed) / diameter;

/** `feed` is the advance in one turn. */
export const turningTime = (length: number, feed: number, speed: number, passes = 1): number =>
  (2 * Math.PI * passes * length) / (feed * speed);

/** A twist drill's point is 0.3 of its diameter long, and must go through too. */
export const drillingTime = (depth: number, diameter: number, feed: number, speed: number): number =>
  turningTime(depth + 0.3 * diameter, feed, speed);

export const millingTime = (length: number, feed: number, teeth: number, speed: number, passes = 1): number =>
  turningTime(length, feed * teeth, speed, passes);

export const weldMass = (leg: number, length: number): number => (STEEL_DENSITY * leg ** 2 * length) / 2;
