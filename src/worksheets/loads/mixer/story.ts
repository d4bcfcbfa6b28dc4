import { t } from "../../../language";
import type { Story } from "../../model/story";

export const MIXER_STORY: Story = {
  title: t("Load of the Mixer", "Beban Pengaduk"),
  words: { paddle_force: t("side force on the shaft", "gaya samping pada poros") },
  topics: [
    {
      title: t("Mixing Torque", "Torsi Pengadukan"),
      given: t(
        "A batch of {batch_mass} is mixed at {load_speed}. The liquid, {fluid}, is stirred at {load_speed}.",
        "Bahan sebanyak {batch_mass} diaduk pada {load_speed}. Cairan berupa {fluid} diaduk pada {load_speed}.",
      ),
      purpose: t(
        "The torque comes from the resistance that the paddles meet",
        "Torsi timbul dari tahanan bahan terhadap gerak sudu",
      ),
      rows: "reynolds stirring_power load_torque",
      symbols: {
        N_p: t("power number", "bilangan daya"),
        K_p: t("power constant in laminar flow", "konstanta daya aliran laminar"),
        D: t("diameter of the impeller", "diameter impeler"),
      },
    },
    {
      title: t("Side Force and Power", "Gaya Samping dan Daya"),
      purpose: t(
        "The torque gives the power, and the side force should one paddle take all of it",
        "Dari torsi itu diperoleh daya, serta gaya samping bila seluruh torsi ditahan satu sudu",
      ),
      rows: "paddle_force mixing_power",
      so: t("Mixing therefore takes {mixing_power}.", "Jadi, pengadukan memerlukan daya {mixing_power}."),
    },
  ],
};
