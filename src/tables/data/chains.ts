import { t } from "../../language";
import { code, defineTable, figure, words } from "../table";

export const CHAINS = defineTable({
  name: "chains",
  title: t("Roller chains", "Rantai rol"),
  origin: "ANSI B29.1, ISO 606 (Renold, Donghua)",
  columns: [
    code("chain", "Chain", "Rantai"),
    code("series", "Series", "Seri"),
    code("iso", "ISO number", "Nomor ISO"),
    figure("pitch", "Pitch", "Jarak bagi", "mm"),
    figure("roller", "Roller diameter", "Diameter rol", "mm"),
    figure("width", "Inner width", "Lebar dalam", "mm"),
    figure("pin", "Pin diameter", "Diameter pena", "mm"),
    figure("strength", "Minimum tensile strength", "Kekuatan tarik minimum", "kN"),
    figure("mass", "Mass", "Massa", "kg/m"),
  ],
  rows: [
    ["25", "ANSI", "04C", 6.35, 3.3, 3.1, 2.3, 3.5, 0.12, 1],
    ["35", "ANSI", "06C", 9.525, 5.08, 4.68, 3.59, 7.9, 0.35, 2],
    ["41", "ANSI", "085", 12.7, 7.77, 6.35, 3.59, 6.7, 0.42, 2],
    ["40", "ANSI", "08A", 12.7, 7.92, 7.85, 3.97, 13.9, 0.6, 2],
    ["50", "ANSI", "10A", 15.875, 10.16, 9.4, 5.08, 21.8, 1, 2],
    ["60", "ANSI", "12A", 19.05, 11.91, 12.57, 5.94, 31.3, 1.47, 2],
    ["80", "ANSI", "16A", 25.4, 15.88, 15.75, 7.94, 55.6, 2.8, 2],
    ["100", "ANSI", "20A", 31.75, 19.05, 18.9, 9.54, 87, 4.2, 2],
    ["120", "ANSI", "24A", 38.1, 22.23, 25.23, 11.11, 125, 5.7, 2],
    ["140", "ANSI", "28A", 44.45, 25.4, 25.23, 12.71, 170, 7.8, 2],
    ["160", "ANSI", "32A", 50.8, 28.58, 31.55, 14.29, 223, 10.4, 2],
    ["180", "ANSI", "36A", 57.15, 35.71, 35.48, 17.46, 281, 13.94, 2],
    ["200", "ANSI", "40A", 63.5, 39.67, 37.85, 19.85, 347, 17.3, 2],
    ["240", "ANSI", "48A", 76.2, 47.62, 47.35, 23.8, 500, 25, 2],
    ["06B", "ISO B", "06B", 9.525, 6.35, 5.72, 3.28, 8.9, 0.39, 2],
    ["08B", "ISO B", "08B", 12.7, 8.51, 7.75, 4.45, 17.8, 0.7, 2],
    ["10B", "ISO B", "10B", 15.875, 10.16, 9.65, 5.08, 22.2, 0.96, 2],
    ["12B", "ISO B", "12B", 19.05, 12.07, 11.68, 5.72, 28.9, 1.22, 2],
    ["16B", "ISO B", "16B", 25.4, 15.88, 17.02, 8.28, 60, 2.8, 2],
    ["20B", "ISO B", "20B", 31.75, 19.05, 19.56, 10.19, 95, 3.85, 2],
    ["24B", "ISO B", "24B", 38.1, 25.4, 25.4, 14.63, 160, 7.45, 2],
    ["28B", "ISO B", "28B", 44.45, 27.94, 30.99, 15.9, 200, 8.96, 2],
    ["32B", "ISO B", "32B", 50.8, 29.21, 30.99, 17.81, 250, 10, 2],
  ],
});

export const CHAIN_SERVICE_FACTORS = defineTable({
  name: "chain-service-factor",
  title: t("Chain service factors", "Faktor koreksi rantai"),
  origin: "Sularso & Suga",
  columns: [
    words("shock", "Shock", "Tumbukan"),
    words("examples", "Machines", "Mesin"),
    figure("electric", "Electric motor", "Motor listrik"),
    figure("engineHydraulic", "Engine, hydraulic coupling", "Motor bakar, kopling hidraulis"),
    figure("engine", "Engine", "Motor bakar"),
  ],
  rows: [
    [
      t("smooth", "halus"),
      t(
        "evenly loaded conveyors, centrifugal pumps, blowers, textile machines",
        "konveyor berbeban rata, pompa sentrifugal, blower, mesin tekstil",
      ),
      1,
      1,
      1.2,
      1,
    ],
    [
      t("moderate", "sedang"),
      t(
        "centrifugal compressors, unevenly loaded conveyors, dryers, paper machines",
        "kompresor sentrifugal, konveyor berbeban tak rata, pengering, mesin kertas",
      ),
      1.3,
      1.2,
      1.4,
      1,
    ],
    [
      t("heavy", "berat"),
      t(
        "presses, crushers, mining machines, rolls, reversing drives",
        "mesin pres, penghancur, mesin tambang, rol, penggerak bolak-balik",
      ),
      1.5,
      1.4,
      1.7,
      1,
    ],
  ],
});

export const CHAIN_STRAND_FACTORS = defineTable({
  name: "chain-strand-factors",
  title: t("Chain strand factors", "Faktor rangkaian rantai"),
  origin: "ANSI B29.1; Shigley",
  columns: [figure("strands", "Strands", "Rangkaian"), figure("factor", "Factor", "Faktor")],
  rows: [
    [1, 1, 2],
    [2, 1.7, 2],
    [3, 2.5, 2],
    [4, 3.3, 2],
    [5, 3.9, 1],
    [6, 4.6, 1],
    [8, 6, 1],
  ],
});

export const CHAIN_RATING_CONSTANTS = defineTable({
  name: "chain-rating-constants",
  title: t("Chain rating constants", "Konstanta kapasitas daya rantai"),
  origin: "ANSI B29.1; Shigley",
  columns: [
    code("chain", "Chain", "Rantai"),
    figure("K", "Link plate K", "Pelat mata rantai K"),
    figure("Kr", "Roller Kr", "Rol Kr"),
    figure("checkedSpeed", "Checked up to (17 teeth)", "Diuji sampai (17 gigi)", "rpm"),
    figure("gallingSpeed", "Galling risk above (17 teeth)", "Risiko macet di atas (17 gigi)", "rpm"),
  ],
  rows: [
    ["25", 0.004, 29, 3000, 3000, 1],
    ["35", 0.004, 29, 3000, 3000, 1],
    ["41", 0.0022, 3.4, 3000, 3000, 1],
    ["40", 0.004, 17, 3000, 3000, 1],
    ["50", 0.004, 17, 3000, 3000, 1],
    ["60", 0.004, 17, 3000, 3000, 1],
    ["80", 0.004, 17, 3000, 2500, 1],
    ["100", 0.004, 17, 2000, 1600, 1],
    ["120", 0.004, 17, 1800, 1400, 1],
    ["140", 0.004, 17, 1400, 1000, 1],
    ["160", 0.004, 17, 1200, 700, 1],
    ["180", 0.004, 17, 1000, 400, 1],
    ["200", 0.004, 17, 600, 200, 1],
    ["240", 0.004, 17, 400, 150, 1],
  ],
});
