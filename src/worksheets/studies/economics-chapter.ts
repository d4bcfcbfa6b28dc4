import { t } from "../../language";
import { range } from "../model/chooser";
import { allKnown, type StudyChart, type StudyTopic } from "../model/study";

const BREAK_EVEN: StudyChart = {
  title: t("Income and cost in a year", "Pendapatan dan biaya setahun"),
  when: allKnown("fixed_cost", "running_per_kg", "price_per_kg", "yearly_output"),
  xTitle: t("Output in a year (kg)", "Hasil setahun (kg)"),
  series: [t("Income", "Pendapatan"), t("Whole cost", "Biaya total")],
  points: ["0", "MAX(yearly_output, 1.25*N(break_even))"].map((mass) => [
    mass,
    `price_per_kg*${mass}`,
    `fixed_cost+running_per_kg*${mass}`,
  ]),
};

const BALANCE: StudyChart = {
  title: t("Money gained since the purchase", "Arus kas kumulatif"),
  when: allKnown("net_value"),
  xTitle: t("Year", "Tahun"),
  series: [t("As it comes", "Nilai nominal"), t("As worth today", "Nilai sekarang")],
  points: range(0, 10).map((tenth) => {
    const year = `ROUND(${tenth}*life_years/10, 0)`;
    const atEnd = (sum: string) => `IF(${year}=life_years, ${sum}, 0)-machine_price`;
    const years = `IF(interest_rate>0, (1-1/(1+interest_rate)^${year})/interest_rate, ${year})`;
    return [year, `yearly_gain*${year}+${atEnd("salvage_value")}`, `yearly_gain*${years}+${atEnd("salvage_now")}`];
  }),
};

export const ECONOMICS_TOPICS: readonly StudyTopic[] = [
  {
    title: t("Data", "Data Analisis"),
    says: t(
      "This chapter works out what the machine costs to own and to run, and whether it pays. Prices are taken to stay as they are, and each year's money to come at that year's end.",
      "Bab ini menghitung biaya memiliki dan menjalankan mesin, serta kelayakannya. Harga dianggap tetap, dan arus kas tiap tahun dianggap terjadi pada akhir tahun.",
    ),
    figures: "machine_price salvage_share life_years interest_rate yearly_hours capacity price_per_kg",
  },
  {
    title: t("Fixed Cost", "Biaya Tetap"),
    says: t(
      "The fixed cost falls due whether the machine works or not. It is the machine's loss of value, and the interest on the money tied up in it.",
      "Biaya tetap timbul baik mesin bekerja maupun tidak. Biaya ini terdiri atas penyusutan nilai mesin dan bunga atas modal yang tertanam.",
    ),
    worked: "salvage_value depreciation recovery_factor fixed_cost",
  },
  {
    title: t("Running Cost", "Biaya Tidak Tetap"),
    says: t(
      "The running cost goes with the hours worked: the operator, the energy and the upkeep.",
      "Biaya tidak tetap bergantung pada jam kerja: operator, energi dan perawatan.",
    ),
    worked: "energy_cost hourly_cost running_cost",
  },
  {
    title: t("Cost of a Kilogram, and Break-even", "Biaya Pokok dan Titik Impas"),
    says: t(
      "Both costs are spread over the year's output. At the break-even output, the income just covers them.",
      "Kedua biaya dibagi dengan hasil setahun. Pada titik impas, pendapatan tepat menutup keduanya.",
    ),
    worked: "yearly_output cost_per_kg running_per_kg break_even",
    charts: [BREAK_EVEN],
  },
  {
    title: t("Whether It Pays", "Kelayakan Investasi"),
    says: t(
      "The payback counts no interest. The net present value and the ratio of benefit to cost bring every sum back to today. The internal rate of return is the interest at which the net present value would be zero.",
      "Masa pengembalian modal tidak memperhitungkan bunga. Nilai sekarang bersih dan rasio manfaat terhadap biaya mengubah semua arus kas menjadi nilai sekarang. Tingkat pengembalian internal adalah suku bunga yang membuat nilai sekarang bersih nol.",
    ),
    worked: "yearly_income yearly_gain payback_years salvage_now net_value benefit_ratio",
    figures: "cost_per_kg break_even payback_years net_value return_rate benefit_ratio",
    charts: [BALANCE],
  },
];
