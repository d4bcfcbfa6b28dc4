import { t } from "../../language";
import { code, defineTable, figure, figureOrUnknown, words } from "../table";

const [TURNING, DRILLING, MILLING] = [t("turning", "bubut"), t("drilling", "gurdi"), t("milling", "frais")];
export const CUT_METALS = {
  mild: t("mild steel", "baja lunak"),
  medium: t("medium carbon steel", "baja karbon sedang"),
  stainless: t("stainless steel", "baja tahan karat"),
  iron: t("cast iron", "besi cor"),
  aluminium: t("aluminium", "aluminium"),
};
const { mild, medium, stainless, iron, aluminium } = CUT_METALS;

/** Sources differ twofold. A feed is for one turn, or in milling for one tooth. Carbide turning is a roughing cut. */
export const CUTTING_SPEEDS = defineTable({
  name: "cutting-speeds",
  title: t("Cutting speeds", "Kecepatan potong"),
  origin: "Course and lathe tables; USAF T.O. 1-1A-9",
  keyColumns: 3,
  columns: [
    words("operation", "Operation", "Proses"),
    code("tool", "Tool", "Pahat"),
    words("material", "Material", "Bahan"),
    figure("low", "Speed from", "Kecepatan dari", "m/min"),
    figure("high", "Speed to", "Kecepatan sampai", "m/min"),
    figureOrUnknown("feed", "Least feed", "Gerak makan terkecil", "mm"),
  ],
  rows: [
    [TURNING, "HSS", mild, 25, 45, 0.25, 1],
    [TURNING, "HSS", medium, 26, 26, null, 1],
    [TURNING, "HSS", stainless, 9, 18, 0.38, 1],
    [TURNING, "HSS", iron, 22, 30, 0.25, 1],
    [TURNING, "HSS", aluminium, 60, 150, 0.1, 1],
    [TURNING, "carbide", mild, 150, 200, 0.2, 1],
    [TURNING, "carbide", medium, 150, 200, 0.2, 1],
    [TURNING, "carbide", stainless, 46, 61, 0.25, 1],
    [TURNING, "carbide", iron, 60, 90, 0.2, 1],
    [TURNING, "carbide", aluminium, 600, 800, 0.2, 1],
    [DRILLING, "HSS", mild, 30, 36, null, 1],
    [DRILLING, "HSS", medium, 23, 23, null, 1],
    [DRILLING, "HSS", stainless, 6, 15, null, 1],
    [DRILLING, "HSS", iron, 25, 35, null, 1],
    [DRILLING, "HSS", aluminium, 195, 390, null, 1],
    [MILLING, "HSS", mild, 25, 35, 0.25, 1],
    [MILLING, "HSS", medium, 26, 26, null, 1],
    [MILLING, "HSS", stainless, 9, 20, 0.1, 1],
    [MILLING, "HSS", iron, 15, 30, 0.13, 1],
    [MILLING, "HSS", aluminium, 60, 150, 0.13, 1],
    [MILLING, "carbide", mild, 120, 120, null, 1],
    [MILLING, "carbide", medium, 120, 120, null, 1],
    [MILLING, "carbide", stainless, 37.5, 37.5, null, 1],
    [MILLING, "carbide", aluminium, 395, 395, null, 1],
  ],
});

const feeds = (material: typeof mild, ...figures: readonly number[]) =>
  [6, 12, 18, 25].map((drill, i) => [material, drill, figures[i] ?? NaN, 1] as const);

/** For HSS drills, in one turn. */
export const DRILL_FEEDS = defineTable({
  name: "drill-feeds",
  title: t("Feeds of drills", "Gerak makan mata bor"),
  origin: "A course table",
  keyColumns: 2,
  columns: [
    words("material", "Material", "Bahan"),
    figure("drill", "Drill", "Mata bor", "mm"),
    figure("feed", "Feed", "Gerak makan", "mm"),
  ],
  rows: [
    ...feeds(mild, 0.2, 0.25, 0.41, 0.51),
    ...feeds(stainless, 0.13, 0.18, 0.25, 0.31),
    ...feeds(iron, 0.13, 0.18, 0.25, 0.31),
    ...feeds(aluminium, 0.3, 0.4, 0.61, 0.81),
  ],
});
