import { notFound } from "../refusal";
import { BULK_MATERIALS } from "../tables/data/bulk-materials";
import { MATERIALS } from "../tables/data/materials";
import { MESHES } from "../tables/data/mesh";
import { bothLanguages, finder, withBracketedParts } from "../tables/names";
import { atMost, findRow, least, span } from "../tables/search";
import type { RowOf } from "../tables/table";
import { MM } from "../units/constants";
import { figure, show } from "../units/format";

export type Material = RowOf<typeof MATERIALS>;
export type BulkMaterial = RowOf<typeof BULK_MATERIALS>;

const SHORT_CONDITIONS: Readonly<Record<string, string>> = {
  normalized: "N",
  "quenched and tempered": "QT",
  "hot rolled": "HR",
  "cold drawn": "CD",
};

/** Bar that is sold as cold rolled has been drawn, and the handbooks list it so. */
const TRADE_CONDITIONS: Readonly<Record<string, readonly string[]>> = {
  "cold drawn": ["cold rolled", "canai dingin", "CR", "CRS"],
};

const shortCondition = ({ condition }: Material) => SHORT_CONDITIONS[condition.en] ?? condition.en;
const sizeWords = ({ sizeTo }: Material) => (sizeTo === null ? "" : ` to ${figure(sizeTo / MM)} mm`);

function namesOf(row: Material): string[] {
  const grades = [row.grade, row.alias].flatMap((grade) => {
    const number = /^AISI (\d+)$/.exec(grade)?.[1];
    if (grade.startsWith("SUS"))
      return ["SUS", "SS", "stainless ", "stainless steel ", "stainless SUS", "stainless AISI "].map(
        (prefix) => prefix + grade.slice(3),
      );
    return number
      ? [grade, `SAE ${number}`, number, `AISI C${number}`, `C${number}`, `SAE AISI ${number}`]
      : grade
        ? [grade]
        : [];
  });
  const conditions = [
    shortCondition(row),
    ...bothLanguages(row.condition),
    ...(TRADE_CONDITIONS[row.condition.en] ?? []),
  ];
  const names = grades.flatMap((grade) => [grade, ...conditions.map((condition) => `${grade} ${condition}`)]);
  return row.sizeTo === null
    ? names
    : [...names, ...names.filter((name) => !name.endsWith(row.condition.id)).map((name) => name + sizeWords(row))];
}

/** A name that fits several rows means the weakest. */
export const findMaterial = finder(MATERIALS, namesOf, (rows) =>
  [...rows].sort((a, b) => (a.yield ?? 0) - (b.yield ?? 0) || a.tensile - b.tensile),
);

/** The shortest name that finds this very row: "S45C", "S45C QT", "SS400 to 16 mm". */
export function materialName(row: Material): string {
  const full = `${row.grade} ${shortCondition(row)}`;
  const names = [row.grade, full, row.grade + sizeWords(row)];
  return names.find((name) => findMaterial.maybe(name) === row) ?? full + sizeWords(row);
}

export function yieldStrength({ grade, family, yield: strength }: Material): number {
  if (strength !== null) return strength;
  if (family.en === "cast iron")
    notFound(
      `${grade} is cast iron, which breaks without yielding; design it on its tensile strength`,
      `${grade} adalah besi cor, yang patah tanpa luluh; rancang dengan kekuatan tariknya`,
    );
  return notFound(
    `no yield strength is listed for ${grade}; give the mill certificate's, or design on its tensile strength`,
    `kekuatan luluh ${grade} tidak terdaftar; isikan angka dari sertifikat pabrik, atau rancang dengan kekuatan tariknya`,
  );
}

export const shearModulus = ({ grade, G }: Material): number =>
  G ??
  notFound(
    `no shear modulus is listed for ${grade}; give the figure itself`,
    `modulus geser ${grade} tidak terdaftar; isikan angkanya langsung`,
  );

export const findBulkMaterial = finder(BULK_MATERIALS, ({ material }) =>
  bothLanguages(material).flatMap(withBracketedParts),
);

export const bulkDensity = (material: BulkMaterial, which: "min" | "mean" | "max"): number =>
  which === "mean" ? (material.min + material.max) / 2 : material[which];

export function meshOpening(mesh: number): number {
  const sieve = findRow(MESHES.rows, (row) => row.mesh === mesh);
  if (sieve) return sieve.opening;
  const nearest = least(MESHES.rows, (row) => Math.abs(row.mesh - mesh))?.mesh;
  return notFound(
    `mesh ${mesh} is not a listed sieve; the nearest is ${nearest}`,
    `mesh ${mesh} tidak ada di daftar ayakan; yang terdekat ${nearest}`,
  );
}

export function meshForParticle(size: number): number {
  const sieve = findRow(MESHES.rows, (row) => atMost(row.opening, size));
  if (sieve) return sieve.mesh;
  const [got, finest] = [size, span(MESHES.rows, (row) => row.opening)[0]].map((value) => show(value, "length"));
  return notFound(
    `size ${got} passes every listed sieve; the finest opening is ${finest}`,
    `size ${got} lolos dari semua ayakan di daftar; bukaan terhalus ${finest}`,
  );
}
