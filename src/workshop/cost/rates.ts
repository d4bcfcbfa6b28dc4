// What the cost of making asks of its user. No price or time has a figure of ours; the settings of the work do.
import { t, type Text } from "../../language";
import { input, type Input } from "../../worksheets/model/rows";

export const MACHINES = {
  lathe: t("lathe", "mesin bubut"),
  mill: t("milling machine", "mesin frais"),
  drill: t("drill", "mesin bor"),
  cutting: t("cutting", "pemotongan"),
  welding: t("welding", "pengelasan"),
};
export type Machine = keyof typeof MACHINES;

export interface Rate extends Input {
  /** It is asked only where the machine has such work. */
  readonly of?: Machine;
}

const rate = (name: string, label: Text, extra: Partial<Rate>, preset: number | null = null): Rate => ({
  ...input(name, label, "", "number", preset, { optional: true }),
  ...extra,
});
const [MONEY, MINUTES] = [{ digits: "money", allow: "zero" } as const, { fixedUnit: "min", allow: "zero" } as const];
const SHARE = { kind: "fraction", allow: "zero" } as const;
const [ASSUMED, RECALLED] = [
  t("Assumed", "Asumsi"),
  t("A usual figure, unconfirmed", "Angka lazim, belum dikonfirmasi"),
];

export const RATES: readonly Rate[] = [
  ...(Object.keys(MACHINES) as Machine[]).flatMap((of) => {
    const { en, id } = MACHINES[of];
    return [
      rate(`${of}_rate`, t(`Rate for an hour, with its operator: ${en}`, `Tarif tiap jam, dengan operatornya: ${id}`), {
        ...MONEY,
        of,
      }),
      rate(`${of}_setup`, t(`Setting up each piece: ${en}`, `Persiapan tiap benda kerja: ${id}`), { ...MINUTES, of }),
    ];
  }),
  rate("saw_minutes", t("One cut through a bar or section", "Satu potongan besi as atau profil"), {
    ...MINUTES,
    of: "cutting",
  }),
  rate("plate_speed", t("Speed of cutting plate", "Kecepatan memotong pelat"), { fixedUnit: "mm/min", of: "cutting" }),
  rate("electrode_price", t("Price of a kg of electrodes", "Harga elektroda tiap kg"), { ...MONEY, of: "welding" }),
  rate("assembly_hours", t("Bending, assembling and painting", "Menekuk, merakit dan mengecat"), {
    fixedUnit: "h",
    allow: "zero",
  }),
  rate("assembly_rate", t("Rate for an hour of that", "Tarif tiap jam pekerjaan itu"), MONEY),
  rate(
    "overhead_share",
    t("Overhead, as a share of the direct cost", "Biaya tak langsung, sebagai bagian biaya langsung"),
    SHARE,
  ),
  rate("profit_share", t("Profit, as a share of the cost", "Laba, sebagai bagian biaya pembuatan"), SHARE),
  rate("cut_depth", t("Depth of one cut", "Kedalaman satu pemotongan"), { fixedUnit: "mm", note: ASSUMED }, 1),
  rate(
    "top_speed",
    t("Highest speed of a spindle", "Putaran spindel tertinggi"),
    { fixedUnit: "rpm", note: RECALLED },
    2000,
  ),
  rate(
    "weld_speed",
    t("Speed of welding", "Kecepatan pengelasan"),
    { fixedUnit: "mm/min", note: RECALLED, of: "welding" },
    100,
  ),
  rate(
    "arc_share",
    t("Share of welding time with the arc lit", "Bagian waktu las saat busur menyala"),
    { kind: "fraction", note: t("For stick welding", "Untuk las elektroda"), of: "welding" },
    0.3,
  ),
  rate(
    "electrode_yield",
    t("Share of an electrode that becomes weld", "Bagian elektroda yang menjadi logam las"),
    { kind: "fraction", note: RECALLED, of: "welding" },
    0.62,
  ),
];

/** By name. What is absent or null is missing, unless its row opens on a figure. */
export type Rates = Readonly<Record<string, number | string | null>>;
