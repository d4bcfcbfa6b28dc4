import { notFound } from "../refusal";
import { cite, withCitations } from "../tables/citations";
import { FLUIDS } from "../tables/data/fluids";
import { bothLanguages, finder, withBracketedParts } from "../tables/names";
import { interpolate, span } from "../tables/search";
import type { RowOf } from "../tables/table";
import { figure } from "../units/format";

/** One fluid's rows, coldest first. */
export type Fluid = readonly RowOf<typeof FLUIDS>[];
export type FluidProperty = "density" | "viscosity" | "kinematicViscosity";

const findFirstRow = finder(FLUIDS, ({ fluid }) =>
  bothLanguages(fluid).flatMap((name) => [...withBracketedParts(name), name.replace(/^(oil|oli) /, "")]),
);

export function findFluid(name: string): Fluid {
  // Only the rows at the temperature asked are cited.
  const { fluid } = withCitations(() => findFirstRow(name)).value;
  return FLUIDS.rows.filter((row) => row.fluid.en === fluid.en);
}

export function fluidProperty(fluid: Fluid, property: FluidProperty, celsius?: number): number {
  const timeless = fluid.find((row) => row.celsius === null);
  if (timeless && celsius === undefined) return cite(timeless)[property];
  if (timeless)
    notFound(
      `the figures for ${timeless.fluid.en} have no stated temperature; leave celsius out`,
      `angka untuk ${timeless.fluid.id} tidak menyebut suhu; kosongkan celsius`,
    );
  const temperature = (row: Fluid[number]) => row.celsius ?? NaN;
  const value = interpolate(fluid, temperature, (row) => row[property], celsius ?? 20);
  if (value !== undefined) return value;
  const listed = `${[...new Set(span(fluid, temperature))].join("–")} °C`;
  return notFound(
    `celsius is ${figure(celsius ?? 20)}, but this fluid is listed only at ${listed}; give the figure itself`,
    `celsius bernilai ${figure(celsius ?? 20)}, tetapi fluida ini hanya terdaftar pada ${listed}; isikan angkanya langsung`,
  );
}
