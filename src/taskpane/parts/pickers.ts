import { t, type Text } from "../../language";
import { TABLES } from "../../tables";
import type { Table } from "../../tables/table";

export interface Picker {
  readonly title: Text;
  readonly summary: Text;
  readonly tables: readonly Table[];
  /** Names the choice of all its tables at once, where their rows can be compared. */
  readonly together?: Text;
}

const named = (...names: string[]) => names.flatMap((name) => TABLES.filter((table) => table.name === name));

export const PICKERS: readonly Picker[] = [
  {
    title: t("Bearings", "Bantalan"),
    summary: t("Ball, roller and pillow block, by bore", "Bola, rol dan bantalan duduk, menurut lubang"),
    tables: TABLES.filter(({ name }) => name.startsWith("bearings-")),
    together: t("Every family", "Semua jenis"),
  },
  {
    title: t("V-belts", "Sabuk-V"),
    summary: t("Sections, standard lengths, grooves", "Penampang, panjang standar, alur puli"),
    tables: named("vbelt-sections", "vbelt-lengths", "vbelt-grooves", "belt-friction"),
  },
  {
    title: t("Roller chains", "Rantai rol"),
    summary: t("ANSI and ISO B", "ANSI dan ISO B"),
    tables: named("chains"),
  },
  {
    title: t("Keys and shafts", "Pasak dan poros"),
    summary: t("Keys by shaft, standard diameters", "Pasak menurut poros, diameter standar"),
    tables: named("keys-metric", "keys-inch", "key-lengths", "shaft-diameters", "shaft-notches"),
  },
  {
    title: t("Materials", "Bahan"),
    summary: t("Steel, cast iron, aluminium", "Baja, besi cor, aluminium"),
    tables: named("materials"),
  },
  {
    title: t("Motors", "Motor"),
    summary: t("IEC and NEMA ratings", "Daya standar IEC dan NEMA"),
    tables: named("motors-iec", "motors-nema"),
  },
  {
    title: t("Service and safety factors", "Faktor koreksi dan keamanan"),
    summary: t("By the machine and its load", "Menurut mesin dan bebannya"),
    tables: named("vbelt-service-factor", "chain-service-factor", "bearing-service-factor", "safety-factors"),
  },
  {
    title: t("Bulk materials and screws", "Bahan curah dan ulir"),
    summary: t("Density, fill, resistance, speed", "Massa jenis, pengisian, tahanan, putaran"),
    tables: named("bulk-materials", "screw-fill", "screw-resistance", "screw-incline", "screw-speed"),
  },
  {
    title: t("Pipes and fittings", "Pipa dan sambungan"),
    summary: t("Sizes, roughness, losses", "Ukuran, kekasaran, kerugian"),
    tables: named("pipe-sizes", "pipe-roughness", "pipe-fittings", "pipe-fitting-lengths"),
  },
  {
    title: t("Fluids", "Fluida"),
    summary: t("Density and viscosity", "Massa jenis dan viskositas"),
    tables: named("fluids"),
  },
  { title: t("Mesh", "Mesh ayakan"), summary: t("Sieve openings", "Bukaan lubang ayakan"), tables: named("mesh") },
  {
    title: t("All tables", "Semua tabel"),
    summary: t("Every table that the formulas use", "Setiap tabel yang dipakai rumus"),
    tables: TABLES,
  },
];
