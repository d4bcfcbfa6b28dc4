import { t } from "../../../language";
import type { Story } from "../../model/story";

export const BEARING_STORY: Story = {
  title: t("Bearings", "Perencanaan Bantalan"),
  words: { total_axial: t("axial load", "beban aksial") },
  unconfirmed: t(
    "the load factor of a bearing and the exponent for rollers",
    "faktor beban bantalan dan eksponen untuk bantalan rol",
  ),
  topics: [
    {
      title: t("Equivalent Load", "Beban Ekuivalen"),
      given: t(
        "The bearing {bearing} is used. The dynamic load rating is {rating}.",
        "Dipakai bantalan {bearing}. Kapasitas nominal dinamis bantalan adalah {rating}.",
      ),
      purpose: t(
        "Its radial and axial loads are combined into one that would give the same life",
        "Beban radial dan aksialnya digabung menjadi satu beban yang memberikan umur sama",
      ),
      rows: "radial bearing_load",
    },
    {
      title: t("Life of the Bearing", "Umur Bantalan"),
      given: t("A life of {life_wanted} is wanted.", "Umur yang diinginkan adalah {life_wanted}."),
      purpose: t(
        "The rating life is that which nine bearings in ten reach before they fail by fatigue",
        "Umur nominal adalah umur yang dicapai sembilan dari sepuluh bantalan sebelum rusak karena lelah",
      ),
      rows: "speed_factor life_factor bearing_life",
      symbols: { p: t("life exponent", "eksponen umur") },
      checks: {
        bearing_life: t(
          "the bearing is % against fatigue for the life wanted",
          "bantalan % terhadap lelah selama umur yang diinginkan",
        ),
      },
    },
  ],
};
