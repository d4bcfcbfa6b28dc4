import { t } from "../../language";
import { defineTable, figure, words } from "../table";

export const SCREW_FILLS = defineTable({
  name: "screw-fill",
  title: t("Screw conveyor fill", "Faktor pengisian konveyor ulir"),
  origin: "Spivakovsky",
  columns: [words("materialClass", "Material class", "Golongan bahan"), figure("fill", "Fill", "Pengisian")],
  rows: [
    [t("abrasive slow-flowing", "abrasif aliran lambat"), 0.125, 1],
    [t("mildly abrasive slow-flowing", "agak abrasif aliran lambat"), 0.25, 1],
    [t("mildly abrasive free-flowing", "agak abrasif aliran bebas"), 0.32, 1],
    [t("non-abrasive free-flowing", "tidak abrasif aliran bebas"), 0.4, 1],
  ],
});

/** Sources disagree widely above 20°, so the table ends there. */
export const SCREW_INCLINES = defineTable({
  name: "screw-incline",
  title: t("Screw conveyor incline factor", "Faktor kemiringan konveyor ulir"),
  origin: "Spivakovsky",
  columns: [figure("angle", "Incline", "Kemiringan", "°"), figure("factor", "Factor", "Faktor")],
  rows: [
    [0, 1, 1],
    [5, 0.9, 1],
    [10, 0.8, 1],
    [15, 0.7, 1],
    [20, 0.65, 1],
  ],
});

export const SCREW_RESISTANCES = defineTable({
  name: "screw-resistance",
  title: t("Screw conveyor resistance", "Faktor hambatan konveyor ulir"),
  origin: "Spivakovsky",
  columns: [words("materials", "Materials", "Bahan"), figure("resistance", "Resistance", "Hambatan")],
  rows: [
    [t("flour, sawdust, grain", "tepung, serbuk gergaji, biji-bijian"), 1.2, 1],
    [t("peat, soda, coal dust", "gambut, soda, debu batu bara"), 1.6, 1],
    [t("anthracite, coal, rock salt", "antrasit, batu bara, garam batu"), 2.5, 1],
    [
      t(
        "gypsum, dry clay, fine soil, cement, lime, sand",
        "gipsum, tanah liat kering, tanah halus, semen, kapur, pasir",
      ),
      4,
      1,
    ],
  ],
});

export const SCREW_SPEEDS = defineTable({
  name: "screw-speed",
  title: t("Screw conveyor speeds", "Putaran konveyor ulir"),
  origin: "Spivakovsky",
  columns: [
    figure("diameter", "Diameter", "Diameter", "mm"),
    figure("min", "Lowest speed", "Putaran terendah", "rpm"),
    figure("max", "Highest speed", "Putaran tertinggi", "rpm"),
  ],
  rows: [
    [150, 23.6, 150, 1],
    [200, 23.6, 150, 1],
    [250, 23.6, 118, 1],
    [300, 19, 118, 1],
    [400, 19, 95, 1],
    [500, 19, 95, 1],
    [600, 15, 75, 1],
  ],
});
