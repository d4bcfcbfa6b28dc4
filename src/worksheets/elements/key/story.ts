import { t } from "../../../language";
import type { Story } from "../../model/story";

const KEY_SIZE = t(
  "A shaft of {key_shaft} takes a key {key_width} wide and {key_height} high, here of {key_material}.",
  "Untuk poros {key_shaft} dipakai pasak selebar {key_width} dan setinggi {key_height} dari bahan {key_material}.",
);
const KEY_LENGTH = t("Length of the Key", "Panjang Pasak");
const KEY_CHOSEN = t("A key {key_length} long is chosen.", "Jadi, dipilih pasak sepanjang {key_length}.");
const KEY_STRESSES = t("Stresses in the Key", "Tegangan pada Pasak");
const AT_THAT_LENGTH = t(
  "At the length chosen, the stresses are compared with those allowed",
  "Pada panjang yang dipilih, tegangan yang terjadi dibandingkan dengan tegangan izin",
);
const IN_SHEAR = t("the key is % in shear", "pasak % terhadap geser");

export const KEY_STORY: Story = {
  title: t("Key", "Perencanaan Pasak"),
  words: {
    key_length: t("length of the key", "panjang pasak"),
    book_shear_allowed: t("allowable shear stress", "tegangan geser izin"),
  },
  unconfirmed: t(
    "the limits on a key's width and length, and its allowable pressure on a large or fast shaft",
    "batas lebar dan panjang pasak, serta tekanan izinnya pada poros besar atau putaran tinggi",
  ),
  topics: [
    {
      title: KEY_LENGTH,
      method: "own",
      given: KEY_SIZE,
      purpose: t(
        "It must be long enough to be neither sheared nor crushed by the torque",
        "Pasak harus cukup panjang agar tidak tergeser maupun rusak tertekan oleh torsi",
      ),
      rows: "key_length_shear key_length_crush",
      symbols: {
        k_s: t("yield in shear, over the yield strength", "perbandingan luluh geser terhadap kekuatan luluh"),
        k_c: t("yield in compression, over the yield strength", "perbandingan luluh tekan terhadap kekuatan luluh"),
      },
      so: KEY_CHOSEN,
    },
    {
      title: KEY_STRESSES,
      method: "own",
      purpose: AT_THAT_LENGTH,
      rows: "key_force key_shear key_shear_allowed key_crush key_crush_allowed",
      checks: { key_shear: IN_SHEAR, key_crush: t("the key is % against crushing", "pasak % terhadap tekan") },
    },
    {
      title: KEY_LENGTH,
      method: "sularso",
      given: KEY_SIZE,
      purpose: t(
        "The force at the shaft's surface sets one least length for shear and another for pressure",
        "Gaya tangensial pada permukaan poros menentukan panjang minimum terhadap geser dan terhadap tekanan permukaan",
      ),
      rows: "key_force book_shear_allowed key_length_shear key_length_crush",
      so: KEY_CHOSEN,
    },
    {
      title: KEY_STRESSES,
      method: "sularso",
      purpose: AT_THAT_LENGTH,
      rows: "key_shear surface_pressure",
      checks: {
        book_shear: IN_SHEAR,
        book_pressure: t("the key is % against the pressure on its flank", "pasak % terhadap tekanan permukaan"),
      },
    },
  ],
};
