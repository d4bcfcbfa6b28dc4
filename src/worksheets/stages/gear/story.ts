import { t } from "../../../language";
import type { Story } from "../../model/story";
import { HANDED_ON, OWN_POWER } from "../shared-topics";

const HELIX = t("helix angle", "sudut miring gigi");

export const GEAR_STORY: Story = {
  title: t("Spur Gears", "Perencanaan Roda Gigi Lurus"),
  words: { gear_module: t("module", "modul"), face_width: t("face width", "lebar gigi") },
  topics: [
    OWN_POWER,
    {
      title: t("Ratio and Main Sizes", "Perbandingan Putaran dan Ukuran Utama"),
      given: t(
        "The gears have {driver_teeth} and {driven_teeth} teeth of module {gear_module}, and are {face_width} wide. They are of {driver_material} and {driven_material}.",
        "Dipakai roda gigi bergigi {driver_teeth} dan {driven_teeth}, dengan modul {gear_module} dan lebar {face_width}. Bahannya {driver_material} dan {driven_material}.",
      ),
      purpose: t(
        "The teeth and the module set the speed and the sizes",
        "Jumlah gigi dan modul menentukan putaran dan ukuran roda gigi",
      ),
      rows: "speed_ratio n_driven driver_gear driven_gear center",
      symbols: { β: HELIX },
      so: t(
        "The shafts therefore stand {center} apart, and the driven one turns at {n_driven}.",
        "Jadi, jarak sumbu poros {center} dan poros yang digerakkan berputar pada {n_driven}.",
      ),
    },
    {
      title: t("Forces on the Teeth", "Gaya pada Gigi"),
      purpose: t(
        "The force on the teeth follows from the power, and is raised for their impact at speed",
        "Gaya pada gigi dihitung dari daya, lalu diperbesar untuk tumbukan akibat kecepatannya",
      ),
      rows: "gear_speed pull drive_load dynamic_force",
    },
    {
      title: t("Bending of the Teeth", "Tegangan Lentur Gigi"),
      purpose: t(
        "After Lewis, a tooth is taken as a cantilever",
        "Menurut Lewis, gigi dianggap sebagai batang kantilever",
      ),
      rows: "driver_bending driven_bending",
      symbols: {
        K: t(
          "further load factor; the velocity factor is in the force already",
          "faktor beban tambahan; faktor kecepatan sudah termasuk dalam gaya",
        ),
      },
      checks: {
        driver_bending: t("the driving gear is % in bending", "roda gigi penggerak % terhadap lentur"),
        driven_bending: t("the driven gear is % in bending", "roda gigi yang digerakkan % terhadap lentur"),
      },
    },
    {
      title: t("Wear of the Flanks", "Beban Permukaan Gigi"),
      purpose: t(
        "The contact stress limits the force that the flanks may carry",
        "Tegangan kontak membatasi gaya yang boleh dipikul permukaan gigi",
      ),
      rows: "surface_load",
      checks: { gear_surface: t("the flanks are % against wear", "permukaan gigi % terhadap keausan") },
    },
    HANDED_ON,
  ],
};
