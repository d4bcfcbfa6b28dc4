import { t } from "../../../language";
import { CAPACITY, ENOUGH, type Story } from "../../model/story";

export const BLADES_STORY: Story = {
  title: t("Cutting Load", "Beban Pemotongan"),
  words: {
    cut_strength: t("shear strength of the material", "kekuatan geser bahan"),
    load_radius: t("cutting radius", "jari-jari pemotongan"),
    blades: t("number of blades", "jumlah pisau"),
  },
  topics: [
    {
      title: CAPACITY,
      given: t(
        "The machine is to cut {capacity_wanted} of {cut_material}.",
        "Mesin direncanakan mencacah {cut_material} sebanyak {capacity_wanted}.",
      ),
      purpose: t("Each blade cuts one piece in a turn", "Setiap pisau memotong satu kali dalam satu putaran"),
      rows: "capacity",
      symbols: { φ: t("share of the section that is solid", "bagian penampang yang padat") },
      checks: ENOUGH,
    },
    {
      title: t("Cutting Force and Torque", "Gaya dan Torsi Potong"),
      purpose: t(
        "A blade shears the material during only part of a turn, so the torque has a peak and a mean",
        "Pisau menggeser bahan hanya pada sebagian putaran, sehingga torsinya memiliki nilai puncak dan rata-rata",
      ),
      rows: "peak_force peak_torque mean_torque stroke_energy",
    },
    {
      title: t("Cutting Power", "Daya Pemotongan"),
      purpose: t(
        "The rotor both cuts the pieces and throws them",
        "Daya rotor dipakai untuk memotong dan melempar hasil cacahan",
      ),
      rows: "throwing_power cutting_power",
      so: t("The rotor therefore takes {cutting_power}.", "Jadi, rotor memerlukan daya {cutting_power}."),
    },
  ],
};
