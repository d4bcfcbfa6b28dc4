// What a machine costs to own and run, and whether it pays. It opens empty, since no price or rate is ours to give.
import { t, type Text } from "../../language";
import type { Template } from "../machines/template";
import { BY_THE_HOUR, SETTING } from "../model/common-rows";
import { input, lookup, pick, result, type Input, type Labelled, type Result, type Row } from "../model/rows";
import { allKnown, type Finding } from "../model/study";
import { ECONOMICS_TOPICS } from "./economics-chapter";

const MONEY = { digits: "money" } as const;
const RECOVERY = 'fixed_method="capital recovery"';

const asked = (name: string, label: Text, symbol: string, kind: Labelled["kind"], extra?: Partial<Input>) =>
  input(name, label, symbol, kind, null, { optional: true, ...extra });
const price = (name: string, label: Text, symbol: string, extra?: Partial<Input>) =>
  asked(name, label, symbol, "number", { ...MONEY, allow: "zero", ...extra });

/** The condition that each row which a formula names has a figure. */
const ready = (formula: string) => allKnown(...new Set(formula.match(/\b[a-z]\w*/g)));
const worked = (name: string, label: Text, symbol: string, formula: string, extra?: Partial<Result>, only?: string) =>
  result(
    name,
    label,
    symbol,
    "number",
    [[only ? `IF(${ready(formula)}, ${only}, FALSE)` : ready(formula), formula]],
    extra,
  );

const MACHINE = [
  price("machine_price", t("Price of the machine", "Harga mesin"), "P", {
    allow: undefined,
    note: t(
      "A parts list's total lacks the frame and the work: use the cost of making",
      "Jumlah daftar komponen belum memuat rangka dan ongkos kerja: pakai biaya pembuatan",
    ),
  }),
  asked(
    "salvage_share",
    t("Share of the price left at the end", "Bagian harga yang tersisa di akhir umur"),
    "s",
    "fraction",
    {
      allow: "zero",
      note: t("Such as 0.1 or 10%; 0 for none", "Misalnya 0,1 atau 10%; 0 jika tidak ada"),
    },
  ),
  asked("life_years", t("Life, in years", "Umur ekonomis, dalam tahun"), "N", "number", {
    digits: "whole",
    min: 1,
    max: 50,
  }),
  asked("interest_rate", t("Interest for a year", "Suku bunga setahun"), "i", "fraction", {
    allow: "zero",
    note: t("Your bank's, such as 0.12 or 12%", "Menurut bank Anda, misalnya 0,12 atau 12%"),
  }),
  asked("yearly_hours", t("Time at work in a year", "Jam kerja setahun"), "H", "life", { max: 8784 }),
  // A bare capacity is in t/h, so the limit catches one that was meant in kg/h.
  asked("capacity", t("Capacity", "Kapasitas"), "Q", "massFlow", { ...BY_THE_HOUR, max: 20 }),
  price("price_per_kg", t("What the service earns for a kg", "Upah jasa tiap kg"), "p"),
];

const isEmpty = (name: string) => `${name}=""`;
/** A power with no price, or a fuel with none, leaves the whole cost unknown. */
const ENERGY_KNOWN = `AND(OR(power_drawn<>"", fuel_use<>""), OR(${isEmpty("power_drawn")}, energy_price<>""), OR(${isEmpty("fuel_use")}, fuel_price<>""))`;

const RUNNING: Row[] = [
  price("operator_cost", t("Operator's wage for an hour", "Upah operator tiap jam"), "C_o"),
  asked("power_drawn", t("Electric power drawn", "Daya listrik yang dipakai"), "W", "power", {
    allow: "zero",
    note: t("The nameplate's, until it has been measured", "Menurut pelat nama, sampai diukur"),
  }),
  price("energy_price", t("Price of a kWh", "Tarif listrik tiap kWh"), "c_e"),
  asked("fuel_use", t("Fuel burnt", "Konsumsi bahan bakar"), "F", "volumeFlow", {
    allow: "zero",
    max: 1,
    units: { si: "L/h", kgf: "L/h", us: "L/h" },
  }),
  price("fuel_price", t("Price of a litre", "Harga bahan bakar tiap liter"), "c_f"),
  price("upkeep_cost", t("Upkeep for an hour", "Biaya perawatan tiap jam"), "C_m"),
  result(
    "energy_cost",
    t("Energy for an hour", "Biaya energi tiap jam"),
    "C_e",
    "number",
    [
      [`NOT(${ENERGY_KNOWN})`, '"–"'],
      [isEmpty("fuel_use"), "power_drawn*energy_price"],
      [isEmpty("power_drawn"), "60*fuel_use*fuel_price"],
      ["", "power_drawn*energy_price+60*fuel_use*fuel_price"],
    ],
    {
      ...MONEY,
      note: t("Power and fuel, each times its price", "Daya dan bahan bakar, masing-masing dikali harganya"),
    },
  ),
  lookup(
    "hourly_cost",
    t("Running cost of an hour", "Biaya tidak tetap tiap jam"),
    "C_h",
    "number",
    [[allKnown("operator_cost", "energy_cost", "upkeep_cost"), "operator_cost+energy_cost+upkeep_cost"]],
    { ...MONEY, zero: true },
  ),
];

const [BY_AVERAGE, BY_RECOVERY] = [
  "depreciation+interest_rate*(machine_price+salvage_value)/2",
  "(machine_price-salvage_value)*recovery_factor+interest_rate*salvage_value",
];
const RATE_KNOWN = allKnown("interest_rate", "life_years");

const COSTS: Row[] = [
  worked("salvage_value", t("Salvage value", "Nilai sisa"), "S", "salvage_share*machine_price", MONEY),
  worked(
    "depreciation",
    t("Depreciation for a year", "Penyusutan setahun"),
    "D",
    "(machine_price-salvage_value)/life_years",
    MONEY,
  ),
  result(
    "recovery_factor",
    t("Capital recovery factor", "Faktor pemulihan modal"),
    "f",
    "number",
    [
      [`IF(${RATE_KNOWN}, interest_rate>0, FALSE)`, "interest_rate/(1-1/(1+interest_rate)^life_years)"],
      [RATE_KNOWN, "1/life_years"],
    ],
    { digits: "fine" },
  ),
  pick(
    "fixed_method",
    t("Method for the fixed cost", "Metode biaya tetap"),
    [t("average interest", "bunga rata-rata"), t("capital recovery", "pemulihan modal")],
    "average interest",
    SETTING,
  ),
  result(
    "fixed_cost",
    t("Fixed cost for a year", "Biaya tetap setahun"),
    "C_f",
    "number",
    [
      [`AND(NOT(${RECOVERY}), ${ready(BY_AVERAGE)})`, BY_AVERAGE],
      [`AND(${RECOVERY}, ${ready(BY_RECOVERY)})`, BY_RECOVERY],
    ],
    MONEY,
  ),
  result(
    "yearly_output",
    t("Output in a year", "Hasil setahun"),
    "M",
    "mass",
    [[allKnown("capacity", "yearly_hours"), "1000*capacity*yearly_hours"]],
    { units: { us: "kg" } },
  ),
  worked(
    "running_cost",
    t("Running cost for a year", "Biaya tidak tetap setahun"),
    "C_v",
    "hourly_cost*yearly_hours",
    MONEY,
  ),
  worked(
    "running_per_kg",
    t("Running cost of a kg", "Biaya tidak tetap tiap kg"),
    "v",
    "hourly_cost/(1000*capacity)",
    MONEY,
  ),
  worked(
    "cost_per_kg",
    t("Whole cost of a kg", "Biaya pokok tiap kg"),
    "c",
    "(fixed_cost+running_cost)/yearly_output",
    MONEY,
  ),
];

const GAINS = "yearly_gain>0";
const RETURNS: Row[] = [
  worked("yearly_income", t("Income in a year", "Pendapatan setahun"), "R", "price_per_kg*yearly_output", MONEY),
  worked(
    "yearly_gain",
    t("Income less the running cost", "Pendapatan dikurangi biaya tidak tetap"),
    "A",
    "yearly_income-running_cost",
    MONEY,
  ),
  result(
    "break_even",
    t("Break-even, for a year", "Titik impas, setahun"),
    "BEP",
    "mass",
    [
      [
        `IF(${allKnown("fixed_cost", "price_per_kg", "running_per_kg")}, price_per_kg>running_per_kg*(1+1/10^9), FALSE)`,
        "fixed_cost/(price_per_kg-running_per_kg)",
      ],
    ],
    { units: { us: "kg" } },
  ),
  worked(
    "payback_years",
    t("Payback, in years", "Masa pengembalian modal, dalam tahun"),
    "PP",
    "machine_price/yearly_gain",
    {},
    GAINS,
  ),
  worked(
    "salvage_now",
    t("Salvage value, as worth today", "Nilai sisa, dalam nilai sekarang"),
    "S_0",
    "salvage_value/(1+interest_rate)^life_years",
    MONEY,
  ),
  worked(
    "net_value",
    t("Net present value", "Nilai sekarang bersih"),
    "NPV",
    "yearly_gain/recovery_factor+salvage_now-machine_price",
    MONEY,
  ),
  // The guess is never below the answer, from where a spreadsheet's search does not go astray.
  worked(
    "return_rate",
    t("Internal rate of return", "Tingkat pengembalian internal"),
    "IRR",
    "RATE(life_years, yearly_gain, -machine_price, salvage_value, 0, (yearly_gain+salvage_value/life_years)/machine_price)",
    { note: t("The interest at which the net present value is 0", "Suku bunga yang membuat nilai sekarang bersih 0") },
    GAINS,
  ),
  worked(
    "benefit_ratio",
    t("Benefit over cost", "Rasio manfaat terhadap biaya"),
    "BCR",
    "(yearly_income/recovery_factor+salvage_now)/(machine_price+running_cost/recovery_factor)",
  ),
];

const whenKnown = (name: string, test: string) => `IF(ISNUMBER(${name}), ${test}, FALSE)`;
const missing = (when: string, { en, id }: Text): Finding => ({
  when,
  says: t(`Missing: ${en}.`, `Belum diisi: ${id}.`),
});
const lowered = ({ en, id }: Text) => t(en.toLowerCase(), id.toLowerCase());

const FINDINGS: Finding[] = [
  ...MACHINE.map(({ name, label }) => missing(isEmpty(name), lowered(label))),
  missing(
    "NOT(ISNUMBER(hourly_cost))",
    t(
      "the running cost of an hour, or the wage, energy and upkeep that make it up",
      "biaya tidak tetap tiap jam, atau upah, energi dan perawatan yang menyusunnya",
    ),
  ),
  { when: allKnown("cost_per_kg"), says: t("A kg costs {cost_per_kg}.", "Biaya pokok tiap kg adalah {cost_per_kg}.") },
  {
    when: whenKnown("yearly_gain", "yearly_gain<=0"),
    says: t(
      "The machine never pays: running it costs as much as it earns, or more.",
      "Mesin tidak pernah balik modal: biaya menjalankannya sama dengan pendapatannya, atau lebih besar.",
    ),
  },
  {
    when: allKnown("break_even"),
    says: t("It breaks even at {break_even} a year.", "Titik impas tercapai pada {break_even} setahun."),
  },
  {
    when: `IF(${allKnown("payback_years", "life_years")}, payback_years<=life_years, FALSE)`,
    says: t("Its price is paid back in {payback_years} years.", "Modalnya kembali dalam {payback_years} tahun."),
  },
  {
    when: `IF(${allKnown("payback_years", "life_years")}, payback_years>life_years, FALSE)`,
    says: t(
      "Its earnings never pay for it: that would take {payback_years} years, and it lasts {life_years}.",
      "Pendapatannya tidak pernah menutup modal: perlu {payback_years} tahun, padahal umurnya {life_years} tahun.",
    ),
  },
  {
    when: whenKnown("net_value", "net_value>=0"),
    says: t(
      "With interest counted it pays, by a net present value of {net_value}.",
      "Dengan memperhitungkan bunga, mesin layak, dengan nilai sekarang bersih {net_value}.",
    ),
  },
  {
    when: whenKnown("net_value", "net_value<0"),
    says: t(
      "With interest counted it does not pay: its net present value is {net_value}.",
      "Dengan memperhitungkan bunga, mesin tidak layak: nilai sekarang bersihnya {net_value}.",
    ),
  },
];

const section = (kind: string, title: Text, rows: readonly Row[]) => ({ kind, title, rows, story: { topics: [] } });

export const economics = (): Template => ({
  name: "economics",
  kind: "element",
  title: t("Economics of a machine", "Analisis ekonomi mesin"),
  summary: t("Cost of a kg, break-even, payback, NPV and IRR", "Biaya pokok, titik impas, balik modal, NPV dan IRR"),
  notCovered: t(
    "tax, inflation, a building, the material that is worked, and whether there are customers for the whole output",
    "pajak, inflasi, bangunan, bahan yang diolah, dan ada tidaknya pelanggan untuk seluruh hasilnya",
  ),
  machine: { stages: [], shafts: [] },
  sections: [
    section("investment", t("The machine and its work", "Mesin dan pemakaiannya"), MACHINE),
    section("running", t("Running cost", "Biaya tidak tetap"), RUNNING),
    section("costs", t("Fixed cost, and the cost of a kg", "Biaya tetap dan biaya pokok"), COSTS),
    section("returns", t("Whether it pays", "Kelayakan"), RETURNS),
  ],
  study: { chapterTitle: t("ECONOMIC ANALYSIS", "ANALISIS EKONOMI"), findings: FINDINGS, topics: ECONOMICS_TOPICS },
});
