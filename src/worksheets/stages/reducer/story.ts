import { t } from "../../../language";
import type { Story } from "../../model/story";
import { HANDED_ON, OWN_POWER } from "../shared-topics";

export const REDUCER_STORY: Story = {
  title: t("Worm Reducer", "Pemilihan Reduser"),
  words: { reducer_torque: t("torque at the output", "torsi keluaran") },
  topics: [
    OWN_POWER,
    {
      title: t("Output Speed and Torque", "Putaran dan Torsi Keluaran"),
      given: t(
        "The reducer has a ratio of 1:{reducer_ratio}. Its type is {reducer}. At this speed it is rated for {reducer_rating} at its output.",
        "Dipakai reduser roda gigi cacing dengan perbandingan 1:{reducer_ratio}. Tipenya {reducer}. Torsi keluaran nominalnya pada putaran ini {reducer_rating}.",
      ),
      purpose: t(
        "That rating is compared with the greatest torque that reaches the output in steady running",
        "Nilai nominal reduser dibandingkan dengan torsi terbesar yang sampai ke keluarannya pada kerja tetap",
      ),
      rows: "n_driven reducer_torque",
      checks: { reducer_torque: t("the reducer is % for that torque", "reduser % untuk torsi tersebut") },
    },
    HANDED_ON,
  ],
};
