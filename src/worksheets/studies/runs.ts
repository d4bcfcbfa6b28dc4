// The runs of a trial: what is read in each, and what follows from it.
import { t, type Text } from "../../language";
import { range } from "../model/chooser";
import { BY_THE_HOUR } from "../model/common-rows";
import type { Formula } from "../model/formulas";
import { input, result, type Labelled, type Loads, type Quantity } from "../model/rows";

export const RUNS = range(1, 20);
export const runCell = (run: number, key: string): string => `run${run}_${key}`;
export const runLabel = (run: number): Text => t(`Run ${run}`, `Uji ke-${run}`);

const everywhere = (unit: string) => ({ units: { si: unit, kgf: unit, us: unit } });
export const LITRES_AN_HOUR = everywhere("L/h");

type Column = Pick<Labelled, "label" | "kind" | "units"> & { readonly key: string };
export interface Reading extends Column {
  readonly allow?: "zero" | "any";
  /** How a pasted table may head it. */
  readonly heads: RegExp;
}

const WORK: readonly Reading[] = [
  {
    key: "mass",
    label: t("Mass fed", "Massa masuk"),
    kind: "mass",
    heads: /mass|berat|bobot|weight|fed|input|masuk|bahan|umpan/,
  },
  { key: "time", label: t("Time", "Waktu"), kind: "time", heads: /time|waktu|lama|dura/ },
  {
    key: "good",
    label: t("Good product", "Hasil baik"),
    kind: "mass",
    allow: "zero",
    heads: /good|baik|output|keluar|hasil|produ[ck]/,
  },
  {
    key: "fuel",
    label: t("Fuel", "Bahan bakar"),
    kind: "volume",
    ...everywhere("mL"),
    heads: /fuel|bakar|bbm|bensin|solar|petrol|diesel/,
  },
  {
    key: "setting",
    label: t("Setting", "Variasi"),
    kind: "number",
    allow: "any",
    heads: /setting|variasi|rpm|speed|putaran/,
  },
];
const METER: readonly Reading[] = [
  { key: "power", label: t("Power", "Daya"), kind: "power", ...everywhere("W"), heads: /power|daya|watt/ },
  { key: "volts", label: t("Voltage", "Tegangan"), kind: "voltage", heads: /volt|tegangan/ },
  { key: "amperes", label: t("Current", "Arus"), kind: "current", heads: /amp[es]|current|arus/ },
];
export const READINGS = [...WORK, ...METER];

type Cell = (key: string) => string;
/** An error is neither empty nor a figure, so it goes on to whatever rests on the run. */
export const filled = (cell: Cell, ...keys: string[]): string =>
  `AND(${keys.map((key) => `${cell(key)}<>""`).join(", ")})`;
export const cellsOf =
  (run: number): Cell =>
  (key) =>
    runCell(run, key);

/** Electric power in kW from a voltage and a current. */
export const fromMeters = (volts: string, amperes: string): string =>
  `IF(supply="three phase", SQRT(3), 1)*${volts}*${amperes}*power_factor/1000`;

const FIGURES: readonly (Column & { readonly formula: (cell: Cell) => Formula })[] = [
  {
    key: "capacity",
    label: t("Capacity", "Kapasitas"),
    kind: "massFlow",
    ...BY_THE_HOUR,
    formula: (cell) => [[filled(cell, "mass", "time"), `3.6*${cell("mass")}/${cell("time")}`]],
  },
  {
    key: "efficiency",
    label: t("Good over fed", "Rendemen"),
    kind: "fraction",
    formula: (cell) => [[filled(cell, "mass", "good"), `${cell("good")}/${cell("mass")}`]],
  },
  {
    key: "drawn",
    label: t("Power drawn", "Daya listrik"),
    kind: "power",
    ...everywhere("W"),
    formula: (cell) => [
      [filled(cell, "power"), cell("power")],
      [`AND(${filled(cell, "volts", "amperes")}, power_factor<>"")`, fromMeters(cell("volts"), cell("amperes"))],
    ],
  },
  {
    key: "energy",
    label: t("Energy", "Energi"),
    kind: "specificEnergy",
    ...everywhere("Wh/kg"),
    formula: (cell) => [[`COUNT(${cell("drawn")}, ${cell("capacity")})=2`, `${cell("drawn")}/${cell("capacity")}`]],
  },
  {
    key: "fuel_rate",
    label: t("Fuel rate", "Laju bahan bakar"),
    kind: "volumeFlow",
    ...LITRES_AN_HOUR,
    formula: (cell) => [[filled(cell, "fuel", "time"), `60*${cell("fuel")}/${cell("time")}`]],
  },
];

function table<Each extends Column>(
  line: string,
  title: Text,
  columns: readonly Each[],
  cell: (column: Each, name: string, label: Text, run: number) => Quantity,
): Loads {
  const placed = (run: number, { label }: Column) =>
    t(`${runLabel(run).en}: ${label.en.toLowerCase()}`, `${runLabel(run).id}: ${label.id.toLowerCase()}`);
  return {
    role: "loads",
    runs: { title, headings: columns.map(({ label }) => label) },
    lines: RUNS.map((run) => ({
      name: `${line}${run}`,
      label: runLabel(run),
      cells: columns.map((column) => cell(column, runCell(run, column.key), placed(run, column), run)),
    })),
  };
}

const reading = ({ kind, units, allow }: Reading, name: string, label: Text) =>
  input(name, label, "", kind, null, { optional: true, units, allow, measured: `${name}<>""` });

export const workTable = () => table("run", t("Readings of each run", "Data tiap pengujian"), WORK, reading);
export const meterTable = () =>
  table("meter", t("Electric readings, where they were taken", "Data listrik, jika diukur"), METER, reading);
export const figureTable = () =>
  table(
    "figures",
    t("Figures of each run", "Hasil hitung tiap pengujian"),
    FIGURES,
    ({ kind, units, formula }, name, label, run) => result(name, label, "", kind, formula(cellsOf(run)), { units }),
  );
