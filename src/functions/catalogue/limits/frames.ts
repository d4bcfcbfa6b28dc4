import { t } from "../../../language";
import { findColumnEnds } from "../../../mechanics/frame/column";
import { smallestWeld } from "../../../mechanics/frame/weld";
import { choice, named } from "../../arguments/words";
import { declare } from "../../declaration";
import { FIGURE_WANTED, size } from "../common";
import { section as frameSection } from "../frame-arguments";

export const FRAME_FIGURES = [
  declare({
    name: "COLUMN_FACTOR",
    help: t("Effective length factor K to design a leg with", "Faktor panjang efektif K untuk merancang kaki"),
    args: [named("ends", t('Such as "pinned-sway"', 'Misalnya "jepit-jepit"'), findColumnEnds)],
    result: "number",
    equation: "K = table(ends)",
    example: ["fixed-free"],
    compute: ({ design }) => design,
  }),
  declare({
    name: "SECTION_DIMENSION",
    help: t("Height or wall thickness of a steel section", "Tinggi atau tebal dinding profil baja"),
    args: [frameSection, choice("property", FIGURE_WANTED, { height: "tinggi", wall: "tebal" })],
    result: "length",
    equation: "value = table(section, property)",
    example: ["L 40x40x4", "wall"],
    compute: (found, which) => found[which],
  }),
  declare({
    name: "WELD_MIN_SIZE",
    help: t(
      "Least leg of a fillet weld; never more than the thickness",
      "Kaki las sudut terkecil; tidak melebihi tebalnya",
    ),
    args: [
      size("thickness", "t", t("Thickness of the thinner part", "Tebal bagian yang lebih tipis"), { bareMin: 0.3 }),
    ],
    result: "length",
    equation: "a = table(t)",
    example: [8],
    compute: (thickness) => Math.min(smallestWeld(thickness), thickness),
  }),
];
