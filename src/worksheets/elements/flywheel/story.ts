import { t } from "../../../language";
import type { Story } from "../../model/story";

export const FLYWHEEL_STORY: Story = {
  title: t("Flywheel", "Perencanaan Roda Gila"),
  words: {
    flywheel_diameter: t("diameter of the disc", "diameter piringan"),
    flywheel_thickness: t("thickness of the disc", "tebal piringan"),
    flywheel_mass: t("mass of the disc", "massa piringan"),
    flywheel_inertia: t("moment of inertia of the disc", "momen inersia piringan"),
    flywheel_rim: t("speed of the rim", "kecepatan keliling"),
  },
  topics: [
    {
      title: t("Inertia Needed", "Inersia yang Diperlukan"),
      purpose: t(
        "The flywheel gives up the energy of a stroke without slowing beyond the band allowed",
        "Roda gila melepas energi satu langkah tanpa melambat melebihi fluktuasi yang diizinkan",
      ),
      rows: "inertia_needed",
      symbols: { ω: t("angular speed", "kecepatan sudut") },
    },
    {
      title: t("The Disc", "Ukuran Piringan"),
      given: t(
        "A disc of {flywheel_material}, {flywheel_diameter} across and {flywheel_thickness} thick, is used.",
        "Dipakai piringan {flywheel_material} berdiameter {flywheel_diameter} dan setebal {flywheel_thickness}.",
      ),
      purpose: t(
        "Its inertia and the speed of its rim follow from those sizes",
        "Inersia dan kecepatan kelilingnya dihitung dari ukuran itu",
      ),
      rows: "flywheel_mass flywheel_inertia flywheel_rim",
      symbols: { d_i: t("bore of the disc", "diameter lubang piringan") },
      checks: {
        flywheel_inertia: t("the inertia is %", "inersia roda gila %"),
        flywheel_rim: t("the disc is % against bursting", "piringan % terhadap pecah"),
      },
    },
  ],
};
