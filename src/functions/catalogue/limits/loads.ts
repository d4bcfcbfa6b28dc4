import { t } from "../../../language";
import { findFluctuation } from "../../../mechanics/flywheel";
import { findBulkMaterial } from "../../../mechanics/materials";
import { screwBehaviour } from "../../../mechanics/screw-material";
import { optional } from "../../arguments/argument";
import { choice, named } from "../../arguments/words";
import { declare } from "../../declaration";
import { FIGURE_WANTED } from "../common";

const OUR_RULE = t("Our own rule, from CEMA and Spivakovsky", "Aturan kami sendiri, dari CEMA dan Spivakovsky");

export const LOAD_FIGURES = [
  declare({
    name: "SCREW_MATERIAL",
    help: t(
      "A bulk material's class, resistance or greatest trough loading in a screw conveyor",
      "Golongan, hambatan atau pengisian palung terbesar bahan curah pada konveyor ulir",
    ),
    args: [
      optional(
        named(
          "material",
          t("Bulk material; blank for an ordinary one", "Bahan curah; kosong untuk bahan biasa"),
          findBulkMaterial,
        ),
      ),
      choice("property", FIGURE_WANTED, { class: "golongan", resistance: "hambatan", loading: "pengisian" }, "class"),
    ],
    result: (_, which) => (which === "class" ? "text" : "number"),
    equation: "value = table(material, property)",
    origin: OUR_RULE,
    example: ["dry sand", "resistance"],
    compute: (material, which) => screwBehaviour(material)[which],
  }),
  declare({
    name: "FLYWHEEL_FLUCTUATION",
    help: t(
      "The band of speed that a kind of machine allows, over its mean speed",
      "Rentang putaran yang diizinkan suatu jenis mesin, dibagi putaran rata-ratanya",
    ),
    args: [named("machine", t('Such as "crusher" or "pump"', 'Misalnya "pemecah" atau "pompa"'), findFluctuation)],
    result: "number",
    equation: "C_s = table(machine)",
    example: ["crusher"],
    compute: ({ min }) => min,
  }),
];
