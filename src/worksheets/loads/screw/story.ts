import { t } from "../../../language";
import { CAPACITY, ENOUGH, type Story } from "../../model/story";

export const SCREW_STORY: Story = {
  title: t("Screw Conveyor", "Perencanaan Konveyor Ulir"),
  words: {
    screw_diameter: t("diameter of the screw", "diameter ulir"),
    screw_pitch: t("pitch of the screw", "kisar ulir"),
    screw_speed: t("speed of the screw", "putaran ulir"),
    screw_shaft: t("diameter of the screw's shaft", "diameter poros ulir"),
    net_capacity: t("net capacity", "kapasitas bersih"),
    weight_along: t("weight along the shaft", "berat searah poros"),
  },
  topics: [
    {
      title: CAPACITY,
      given: t(
        "The screw is to carry {capacity_wanted} of {bulk_material} over {screw_length}.",
        "Konveyor direncanakan memindahkan {bulk_material} sebanyak {capacity_wanted} sejauh {screw_length}.",
      ),
      purpose: t(
        "In each turn it moves the material on by one pitch",
        "Dalam satu putaran, bahan berpindah sejauh satu kisar",
      ),
      rows: "capacity net_capacity",
      checks: ENOUGH,
    },
    {
      title: t("Power and Torque", "Daya dan Torsi"),
      purpose: t(
        "Power is needed to slide the material, to lift it and to turn the empty screw",
        "Daya diperlukan untuk menggeser bahan, mengangkatnya dan memutar ulir kosong",
      ),
      rows: "screw_power screw_torque",
      so: t("The screw therefore takes {screw_power}.", "Jadi, ulir memerlukan daya {screw_power}."),
    },
    {
      title: t("Loads on the Screw", "Beban pada Ulir"),
      purpose: t(
        "The material in the trough weighs on the screw and pushes it along its axis",
        "Bahan di dalam palung membebani ulir dan mendorongnya searah sumbu",
      ),
      rows: "feed_speed screw_load material_weight weight_along screw_thrust",
    },
  ],
};
