import { t } from "../../language";
import { defineTable, figure, words } from "../table";

export const SAFETY_FACTORS = defineTable({
  name: "safety-factors",
  title: t("Safety factors", "Faktor keamanan"),
  origin: "Deutschman",
  keyColumns: 2,
  columns: [
    words("basis", "Judged by", "Ditinjau dari"),
    words("situation", "Case", "Keadaan"),
    figure("min", "Least", "Terkecil"),
    figure("max", "Most", "Terbesar"),
  ],
  rows: [
    [
      t("knowledge", "pengetahuan"),
      t("very reliable material; loads known for certain", "bahan sangat andal; beban diketahui pasti"),
      1.25,
      1.5,
      1,
    ],
    [
      t("knowledge", "pengetahuan"),
      t(
        "well-known material; steady conditions; loads easy to find",
        "bahan dikenal baik; kondisi tetap; beban mudah ditentukan",
      ),
      1.5,
      2,
      1,
    ],
    [
      t("knowledge", "pengetahuan"),
      t("average material; ordinary conditions", "bahan rata-rata; kondisi biasa"),
      2,
      2.5,
      1,
    ],
    [
      t("knowledge", "pengetahuan"),
      t("little-tried or brittle material; average conditions", "bahan kurang teruji atau getas; kondisi rata-rata"),
      2.5,
      3,
      1,
    ],
    [
      t("knowledge", "pengetahuan"),
      t("untried material or uncertain conditions", "bahan belum teruji atau kondisi tak pasti"),
      3,
      4,
      1,
    ],
    [t("load", "beban"), t("static", "statis"), 1.25, 2, 1],
    [t("load", "beban"), t("dynamic", "dinamis"), 2, 3, 1],
    [t("load", "beban"), t("shock", "kejut"), 3, 5, 1],
    [t("key", "pasak"), t("steady torque", "torsi tetap"), 1.5, 1.5, 2],
    [t("key", "pasak"), t("light shock", "kejut ringan"), 2.5, 2.5, 2],
    [t("key", "pasak"), t("heavy or reversing shock", "kejut berat atau bolak-balik"), 4.5, 4.5, 2],
  ],
});
