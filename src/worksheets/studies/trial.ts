// The trial of a machine that has been built. It supplies no reading, and says neither pass nor fail.
import { t, type Text } from "../../language";
import type { Template } from "../machines/template";
import { BY_THE_HOUR, SETTING, WHOLE } from "../model/common-rows";
import { input, pick, result, type HiddenRange, type Input, type Labelled, type Result, type Row } from "../model/rows";
import { allKnown, type Finding } from "../model/study";
import { cellsOf, figureTable, filled, LITRES_AN_HOUR, meterTable, RUNS, workTable } from "./runs";
import { TRIAL_TOPICS } from "./trial-chapter";

type Cell = ReturnType<typeof cellsOf>;
const overRuns = (name: string, formula: (cell: Cell, run: number) => string): HiddenRange => ({
  role: "range",
  name,
  formulas: RUNS.map((run) => [formula(cellsOf(run), run)]),
});
const counted = (cell: Cell, key: string, figure: string) => `IF(ISNUMBER(${cell(key)}), ${figure}, "")`;
const flag = (name: string, test: (cell: Cell) => string) => overRuns(name, (cell) => `IF(${test(cell)}, 1, 0)`);

const RANGES = [
  overRuns("all_capacities", (cell) => cell("capacity")),
  overRuns("all_efficiencies", (cell) => cell("efficiency")),
  overRuns("all_powers", (cell) => cell("drawn")),
  overRuns("all_times", (cell) => counted(cell, "capacity", cell("time"))),
  overRuns("all_settings", (cell) => counted(cell, "capacity", cell("setting"))),
  overRuns("all_places", (cell, run) =>
    counted(cell, "capacity", `IF(COUNT(all_settings)=runs_made, ${cell("setting")}, ${run})`),
  ),
  overRuns("fuel_burnt", (cell) => counted(cell, "fuel_rate", cell("fuel"))),
  overRuns("fuel_times", (cell) => counted(cell, "fuel_rate", cell("time"))),
  overRuns("fuel_for_mass", (cell) => `IF(${filled(cell, "fuel", "mass")}, ${cell("fuel")}, "")`),
  overRuns("mass_for_fuel", (cell) => `IF(${filled(cell, "fuel", "mass")}, ${cell("mass")}, "")`),
  overRuns("energy_used", (cell) => counted(cell, "energy", `${cell("energy")}*${cell("mass")}`)),
  overRuns("mass_for_energy", (cell) => counted(cell, "energy", cell("mass"))),
  flag("runs_half_read", (cell) => `(${cell("mass")}="")<>(${cell("time")}="")`),
  flag("runs_over_whole", (cell) => `N(${cell("efficiency")})>1+1/10^9`),
  flag("runs_without_power", (cell) => `AND(${cell("amperes")}<>"", NOT(ISNUMBER(${cell("drawn")})))`),
];

const asked = (name: string, label: Text, symbol: string, kind: Labelled["kind"], extra?: Partial<Input>) =>
  input(name, label, symbol, kind, null, { optional: true, ...extra });
const WATTS = { units: { si: "W", kgf: "W", us: "W" } };
// A bare capacity is in t/h, so the limit catches one that was meant in kg/h.
const CAPACITY = { ...BY_THE_HOUR, max: 20 };

const AROUND: Row[] = [
  asked("design_capacity", t("Capacity in the design", "Kapasitas rancangan"), "Q_d", "massFlow", CAPACITY),
  asked("hand_capacity", t("Capacity by hand", "Kapasitas secara manual"), "Q_h", "massFlow", CAPACITY),
  asked("motor_rating", t("Rated power of the motor", "Daya nominal motor"), "P_r", "power"),
  asked("setting_name", t("What the setting is, if it was varied", "Hal yang divariasikan, jika ada"), "", "text", {
    note: t("Such as: Speed (rpm)", "Misalnya: Putaran (rpm)"),
  }),
];
const SUPPLY: Row[] = [
  pick(
    "supply",
    t("Electric supply", "Sumber listrik"),
    [t("single phase", "satu fasa"), t("three phase", "tiga fasa")],
    "single phase",
    SETTING,
  ),
  asked("power_factor", t("Power factor", "Faktor daya"), "cosφ", "fraction", {
    note: t("From the nameplate. Volts and amperes need it", "Dari pelat nama. Diperlukan untuk volt dan ampere"),
  }),
  asked("idle_power", t("Power drawn with no material", "Daya listrik tanpa bahan"), "P_0", "power", WATTS),
];

const ofRuns = (
  name: string,
  label: Text,
  symbol: string,
  kind: Labelled["kind"],
  [list, formula]: readonly [string, string],
  extra: Partial<Result>,
) => result(name, label, symbol, kind, [[`COUNT(${list})>0`, formula]], extra);
const mean = (list: string) => [list, `AVERAGE(${list})`] as const;
const quotient = (top: string, bottom: string, times = "") => [bottom, `${times}SUM(${top})/SUM(${bottom})`] as const;
const MEAN = { note: t("The mean of the runs", "Rata-rata semua pengujian") };
const compared = (name: string, label: Text, other: string) =>
  result(name, label, name === "times_hand" ? "k_h" : "k_d", "number", [
    [allKnown("mean_capacity", other), `mean_capacity/${other}`],
  ]);

const RESULTS: Row[] = [
  result(
    "runs_made",
    t("Runs with a mass and a time", "Pengujian yang bermassa dan berwaktu"),
    "n",
    "number",
    "COUNT(all_capacities)",
    {
      ...WHOLE,
      note: t("Those that are filled in", "Yang terisi"),
    },
  ),
  ofRuns("mean_time", t("Mean time", "Waktu rata-rata"), "t_m", "time", mean("all_times"), MEAN),
  ofRuns("mean_capacity", t("Mean capacity", "Kapasitas rata-rata"), "Q_m", "massFlow", mean("all_capacities"), {
    ...BY_THE_HOUR,
    ...MEAN,
  }),
  result(
    "capacity_deviation",
    t("Standard deviation of the capacity", "Simpangan baku kapasitas"),
    "s",
    "massFlow",
    [["runs_made>1", "STDEV(all_capacities)"]],
    {
      ...BY_THE_HOUR,
      note: t("Of the sample, with n − 1", "Untuk sampel, dengan n − 1"),
    },
  ),
  compared(
    "times_design",
    t("Mean capacity over the design's", "Kapasitas rata-rata dibagi kapasitas rancangan"),
    "design_capacity",
  ),
  compared(
    "times_hand",
    t("Mean capacity over that by hand", "Kapasitas rata-rata dibagi kapasitas manual"),
    "hand_capacity",
  ),
  ofRuns(
    "mean_efficiency",
    t("Mean of good over fed", "Rendemen rata-rata"),
    "η_m",
    "fraction",
    mean("all_efficiencies"),
    MEAN,
  ),
  ofRuns("mean_power", t("Mean power drawn", "Daya listrik rata-rata"), "P_m", "power", mean("all_powers"), {
    ...WATTS,
    ...MEAN,
  }),
  ofRuns(
    "specific_energy",
    t("Energy for each kg", "Energi tiap kg"),
    "e_m",
    "specificEnergy",
    quotient("energy_used", "mass_for_energy"),
    {
      units: { si: "Wh/kg", kgf: "Wh/kg", us: "Wh/kg" },
      note: t("All the energy over all the mass", "Seluruh energi dibagi seluruh massa"),
    },
  ),
  ofRuns(
    "fuel_rate",
    t("Fuel rate", "Laju bahan bakar"),
    "F_m",
    "volumeFlow",
    quotient("fuel_burnt", "fuel_times", "60*"),
    {
      ...LITRES_AN_HOUR,
      note: t("All the fuel over all the time", "Seluruh bahan bakar dibagi seluruh waktu"),
    },
  ),
  ofRuns(
    "fuel_per_kg",
    t("Fuel for each kg", "Bahan bakar tiap kg"),
    "b_m",
    "number",
    quotient("fuel_for_mass", "mass_for_fuel", "1000*"),
    {
      fixedUnit: "mL/kg",
      note: t("All the fuel over all the mass", "Seluruh bahan bakar dibagi seluruh massa"),
    },
  ),
];

const known = (name: string, en: string, id: string): Finding => ({ when: allKnown(name), says: t(en, id) });
const FINDINGS: Finding[] = [
  {
    when: "runs_made=0",
    says: t("No run has a mass and a time yet.", "Belum ada pengujian yang massa dan waktunya terisi."),
  },
  known(
    "mean_capacity",
    "Runs: {runs_made}. The mean capacity is {mean_capacity}.",
    "Dari {runs_made} pengujian, kapasitas rata-ratanya {mean_capacity}.",
  ),
  known(
    "capacity_deviation",
    "Its standard deviation is {capacity_deviation}.",
    "Simpangan bakunya {capacity_deviation}.",
  ),
  known(
    "times_design",
    "The mean is {times_design} times the design's capacity.",
    "Rata-rata itu {times_design} kali kapasitas rancangan.",
  ),
  known(
    "times_hand",
    "The machine does {times_hand} times the work done by hand.",
    "Kapasitas mesin {times_hand} kali kapasitas manual.",
  ),
  known(
    "mean_efficiency",
    "Good product is {mean_efficiency} of what is fed.",
    "Hasil yang baik adalah {mean_efficiency} bagian dari bahan yang masuk.",
  ),
  known("specific_energy", "It takes {specific_energy}.", "Energi yang dipakai {specific_energy}."),
  known("fuel_rate", "It burns {fuel_rate}.", "Konsumsi bahan bakarnya {fuel_rate}."),
  {
    when: "IF(runs_made>1, MIN(all_settings)<>MAX(all_settings), FALSE)",
    says: t("These means are over different settings.", "Rata-rata ini mencakup variasi yang berbeda-beda."),
  },
  {
    when: "SUM(runs_half_read)>0",
    says: t(
      "A run that lacks its mass or its time is left out of the capacity.",
      "Pengujian yang massa atau waktunya kosong tidak ikut dalam kapasitas.",
    ),
  },
  {
    when: "SUM(runs_over_whole)>0",
    says: t(
      "A run has more good product than was fed: check its masses.",
      "Ada pengujian yang hasil baiknya melebihi bahan masuk: periksa massanya.",
    ),
  },
  {
    when: "SUM(runs_without_power)>0",
    says: t(
      "A current gives no power without its voltage and the power factor.",
      "Arus belum menjadi daya tanpa tegangan dan faktor dayanya.",
    ),
  },
];

const section = (kind: string, title: Text, rows: readonly Row[]) => ({ kind, title, rows, story: { topics: [] } });

export const trial = (): Template => ({
  name: "trial",
  kind: "element",
  title: t("Trial of a machine", "Pengujian mesin"),
  summary: t(
    "Capacity, yield, energy and fuel from up to twenty runs",
    "Kapasitas, rendemen, energi dan bahan bakar dari paling banyak dua puluh pengujian",
  ),
  notCovered: t(
    "any standard's limits for passing, the instruments' error, and whether two settings really differ",
    "batas lulus menurut standar apa pun, galat alat ukur, dan uji beda antarvariasi",
  ),
  machine: { stages: [], shafts: [] },
  sections: [
    section("runs", t("The runs", "Pengujian"), [...AROUND, workTable()]),
    section("meters", t("Electric power", "Daya listrik"), [...SUPPLY, meterTable()]),
    section("outcome", t("Results", "Hasil"), [...RESULTS, figureTable(), ...RANGES]),
  ],
  study: { chapterTitle: t("TRIAL OF THE MACHINE", "PENGUJIAN MESIN"), findings: FINDINGS, topics: TRIAL_TOPICS },
});
