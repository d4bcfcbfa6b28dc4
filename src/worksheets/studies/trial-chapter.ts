import { t } from "../../language";
import type { StudyChart, StudyTopic } from "../model/study";
import { RUNS } from "./runs";

/** Runs at one setting give one point, their mean. */
const CAPACITY: StudyChart = {
  title: t("Capacity (kg/h)", "Kapasitas (kg/jam)"),
  when: "runs_made>0",
  xTitle: t("Setting, or else the run", "Variasi, atau nomor pengujian"),
  xTitleFrom: {
    row: "setting_name",
    when: "COUNT(all_settings)=runs_made",
    is: t("Setting", "Variasi"),
    otherwise: t("Run", "Pengujian ke-"),
  },
  series: [t("Measured", "Hasil uji")],
  points: RUNS.map((nth) => {
    const place = `SMALL(all_places, MIN(${nth}, runs_made))`;
    return [place, `1000*SUMPRODUCT((all_places=${place})*1, all_capacities)/COUNTIF(all_places, ${place})`];
  }),
};

export const TRIAL_TOPICS: readonly StudyTopic[] = [
  {
    title: t("Readings", "Data Pengujian"),
    says: t(
      "The trial finds how much the machine does in an hour, and what that takes. Each run is one weighed batch of material, timed while the machine works it.",
      "Pengujian bertujuan mengetahui kapasitas mesin dan kebutuhan energinya. Satu pengujian adalah satu takaran bahan yang ditimbang, lalu dicatat waktu pengolahannya.",
    ),
    tables: ["run1", "meter1"],
  },
  {
    title: t("Figures of Each Run", "Perhitungan Tiap Pengujian"),
    says: t(
      "Each run's figures follow from its readings, in consistent units. A power that was not read from a wattmeter comes from the voltage and the current.",
      "Hasil tiap pengujian dihitung dari datanya, dengan satuan yang bersesuaian. Daya yang tidak dibaca dari wattmeter dihitung dari tegangan dan arus.",
    ),
    equations: ["Q = m/t", "η = m_g/m", "P = k*U*I*cosφ", "e = P/Q", "F = V/t"],
    symbols: {
      Q: t("capacity", "kapasitas"),
      m: t("mass fed", "massa bahan masuk"),
      t: t("time of the run", "waktu pengujian"),
      η: t("share of good product", "rendemen"),
      m_g: t("mass of good product", "massa hasil yang baik"),
      P: t("electric power drawn", "daya listrik"),
      k: t("1 for a single phase, and √3 for three", "1 untuk satu fasa, dan √3 untuk tiga fasa"),
      U: t("voltage", "tegangan"),
      I: t("current", "arus"),
      cosφ: t("power factor", "faktor daya"),
      e: t("energy for each kilogram", "energi tiap kilogram"),
      F: t("fuel rate", "laju bahan bakar"),
      V: t("volume of fuel burnt", "volume bahan bakar terpakai"),
    },
    tables: ["figures1"],
    charts: [CAPACITY],
  },
  {
    title: t("Results", "Hasil Pengujian"),
    says: t(
      "The standard deviation is that of a sample. The fuel rate and the energy are totals over totals, so a long run counts for more than a short one.",
      "Simpangan baku dihitung untuk sampel. Laju bahan bakar dan energi dihitung dari jumlah keseluruhan, sehingga pengujian yang lebih lama berbobot lebih besar.",
    ),
    figures:
      "runs_made mean_time mean_capacity capacity_deviation design_capacity? times_design? hand_capacity? times_hand? mean_efficiency? motor_rating? power_factor? idle_power? mean_power? specific_energy? fuel_rate? fuel_per_kg?",
  },
];
