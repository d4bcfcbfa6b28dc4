import { t } from "../../../language";
import type { Story } from "../../model/story";
import { HANDED_ON } from "../shared-topics";

export const COUPLING_STORY: Story = {
  title: t("Flexible Coupling", "Pemilihan Kopling"),
  topics: [
    {
      title: t("Torque on the Coupling", "Torsi pada Kopling"),
      purpose: t(
        "A coupling does not slip, so it must carry all that the motor can give in steady running",
        "Kopling tidak slip, sehingga harus mampu meneruskan seluruh daya motor pada kerja tetap",
      ),
      rows: "coupling_torque",
      so: t(
        "The coupling {coupling}, rated for {coupling_rating}, is chosen.",
        "Jadi, dipilih kopling {coupling} dengan torsi nominal {coupling_rating}.",
      ),
      checks: { coupling_torque: t("the coupling is % for that torque", "kopling % untuk torsi tersebut") },
    },
    HANDED_ON,
  ],
};
