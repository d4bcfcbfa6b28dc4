import { t } from "../../language";
import { code, defineTable, figure, words } from "../table";

/** Makers rate one size very differently; these are the low figures. */
export const COUPLINGS = defineTable({
  name: "couplings",
  title: t("FCL flexible couplings", "Kopling flens luwes FCL"),
  origin: "JIS B 1452 pattern: a supplier's list; bores NBK",
  columns: [
    code("coupling", "Coupling", "Kopling"),
    figure("torque", "Rated torque", "Torsi izin", "N·m"),
    figure("outer", "Outside diameter", "Diameter luar", "mm"),
    figure("maxSpeed", "Speed limit", "Batas putaran", "rpm"),
    figure("bore1", "Largest first bore", "Lubang pertama terbesar", "mm"),
    figure("bore2", "Largest second bore", "Lubang kedua terbesar", "mm"),
    words("unconfirmed", "Unconfirmed figures", "Angka yang belum dikonfirmasi"),
  ],
  rows: [
    ["FCL90", 4, 90, 4000, 20, 20, t("", ""), 1],
    ["FCL100", 10, 100, 4000, 25, 25, t("bores", "lubang"), "recalled"],
    ["FCL112", 16, 112, 4000, 28, 28, t("bores", "lubang"), "recalled"],
    ["FCL125", 25, 125, 4000, 32, 28, t("bores", "lubang"), "recalled"],
    ["FCL140", 50, 140, 4000, 38, 35, t("", ""), 1],
    ["FCL160", 110, 160, 4000, 45, 45, t("bores", "lubang"), "recalled"],
    ["FCL180", 157, 180, 3500, 50, 50, t("bores", "lubang"), "recalled"],
    ["FCL200", 245, 200, 3200, 56, 56, t("bores", "lubang"), "recalled"],
    ["FCL224", 392, 224, 2850, 63, 63, t("bores", "lubang"), "recalled"],
    ["FCL250", 618, 250, 2550, 71, 71, t("bores", "lubang"), "recalled"],
    ["FCL280", 980, 280, 2300, 80, 80, t("bores", "lubang"), "recalled"],
    ["FCL315", 1568, 315, 2050, 90, 90, t("bores", "lubang"), "recalled"],
    ["FCL355", 2450, 355, 1800, 100, 100, t("bores", "lubang"), "recalled"],
    ["FCL400", 3920, 400, 1600, 110, 110, t("bores", "lubang"), "recalled"],
  ],
});

export const COUPLING_SERVICE_FACTORS = defineTable({
  name: "coupling-service-factor",
  title: t("Coupling service factors", "Faktor koreksi kopling"),
  origin: "Renold",
  keyColumns: 2,
  columns: [
    words("driver", "Driver", "Penggerak"),
    figure("hours", "A day, up to", "Per hari, sampai", "h"),
    figure("steady", "Steady", "Beban tetap"),
    figure("medium", "Medium shock", "Kejut sedang"),
    figure("heavy", "Heavy shock", "Kejut berat"),
  ],
  rows: [
    [t("electric", "motor listrik"), 3, 0.9, 1, 1.5, 1],
    [t("electric", "motor listrik"), 10, 1, 1.25, 1.75, 1],
    [t("electric", "motor listrik"), 24, 1.25, 1.5, 2, 1],
    [t("multi-cylinder engine", "motor bakar banyak silinder"), 3, 1, 1.25, 1.75, 1],
    [t("multi-cylinder engine", "motor bakar banyak silinder"), 10, 1.25, 1.5, 2, 1],
    [t("multi-cylinder engine", "motor bakar banyak silinder"), 24, 1.5, 1.75, 2.25, 1],
    [t("single-cylinder engine", "motor bakar satu silinder"), 3, 1.25, 1.5, 2, 1],
    [t("single-cylinder engine", "motor bakar satu silinder"), 10, 1.5, 1.75, 2.25, 1],
    [t("single-cylinder engine", "motor bakar satu silinder"), 24, 1.75, 2, 2.5, 1],
  ],
});

export const COUPLING_LEAST_BORES = defineTable({
  name: "couplings-least-bore",
  title: t("Least bores of FCL couplings", "Lubang terkecil kopling FCL"),
  origin: "Makers' pilot bores",
  columns: [
    figure("outer", "Outside diameter, up to", "Diameter luar, sampai", "mm"),
    figure("bore", "Least bore", "Lubang terkecil", "mm"),
  ],
  rows: [
    [100, 11, "recalled"],
    [140, 13, "recalled"],
    [180, 15, "recalled"],
    [224, 18, "recalled"],
    [250, 20, "recalled"],
    [280, 30, "recalled"],
    [355, 32, "recalled"],
    [400, 50, "recalled"],
  ],
});
