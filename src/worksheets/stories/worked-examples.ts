// The sections that only one of the worked machines has.
import { t } from "../../language";
import { SHARE_OF_YIELD, type Story } from "../model/story";

const SOIL: Story = {
  knownBy: "crushing_force",
  title: t("Crushing Force and Capacity", "Gaya Penghancur dan Kapasitas"),
  words: {
    crushing_force: t("crushing force", "gaya penghancur"),
    batch_time: t("time that the trial took", "waktu uji"),
  },
  topics: [
    {
      title: t("Capacity", "Kapasitas"),
      given: t(
        "The soil weighs {soil_weight}, and a force of {crushing_force} breaks it.",
        "Berat tanah {soil_weight}, dan gaya untuk menghancurkannya {crushing_force}.",
      ),
      purpose: t("The capacity comes from a timed trial", "Kapasitas diperoleh dari pengujian yang diukur waktunya"),
      rows: "throughput",
    },
  ],
};

const CRUSHING_PINS: Story = {
  knownBy: "pin_press",
  title: t("Crushing Pins", "Perencanaan Pin Penghancur"),
  words: {
    pin_length: t("length of the sheared section", "panjang penampang geser"),
    pin_height: t("height of the pressed face", "tinggi bidang tekan"),
    pin_width: t("width of a pin", "lebar pin"),
  },
  topics: [
    {
      title: t("Force on a Pin", "Gaya pada Pin"),
      purpose: t(
        "The pins share the torque in proportion to their radii",
        "Torsi terbagi pada pin sebanding dengan jari-jarinya",
      ),
      rows: "pin_force",
      symbols: {
        S: t("sum of the squared radii", "jumlah kuadrat jari-jari"),
        "F_#": t("force on a pin of ring #", "gaya pada pin lingkaran ke-#"),
      },
      so: t(
        "The largest force on a pin is therefore {pin_force}.",
        "Jadi, gaya terbesar pada satu pin adalah {pin_force}.",
      ),
    },
    {
      title: t("Shear Stress", "Tegangan Geser"),
      purpose: t("That force shears the pin at its root", "Gaya itu menggeser pin pada pangkalnya"),
      rows: "pin_shear_area pin_shear pin_shear_allowed",
      symbols: { k: SHARE_OF_YIELD },
      checks: { pin_shear: t("the pin is % in shear", "pin % terhadap geser") },
    },
    {
      title: t("Compressive Stress", "Tegangan Tekan"),
      purpose: t("It also presses on the pin's face", "Gaya yang sama menekan muka pin"),
      rows: "pin_press_area pin_press pin_press_allowed",
      symbols: { k: SHARE_OF_YIELD },
      checks: { pin_press: t("the pin is % in compression", "pin % terhadap tekan") },
    },
  ],
};

const SPINNING_DRUM: Story = {
  knownBy: "centrifugal",
  title: t("Drum", "Perencanaan Tabung Peniris"),
  words: { batch_radius: t("radius of the batch's centre", "jari-jari titik berat bahan") },
  topics: [
    {
      title: t("Volume and Centrifugal Force", "Volume dan Gaya Sentrifugal"),
      purpose: t(
        "The drum holds the batch and throws it against its wall",
        "Tabung menampung bahan dan melemparkannya ke dinding",
      ),
      rows: "drum_volume centrifugal",
    },
    {
      title: t("Stress in the Wall", "Tegangan pada Dinding"),
      given: t("The drum is of {drum_material}.", "Bahan tabung adalah {drum_material}."),
      purpose: t("The force stretches two sections of the wall", "Gaya sentrifugal menarik dua penampang dinding"),
      rows: "drum_stress drum_allowed",
      symbols: { k: SHARE_OF_YIELD },
      checks: { drum: t("the wall is % against that stress", "dinding tabung % terhadap tegangan tersebut") },
    },
  ],
};

const SHREDDING_DRUM: Story = {
  knownBy: "tube_mass",
  title: t("Drum", "Perencanaan Silinder"),
  words: { drum_weight: t("weight of the drum", "berat silinder") },
  topics: [
    {
      title: t("Mass and Inertia", "Massa dan Momen Inersia"),
      purpose: t(
        "The drum is a tube closed by two discs",
        "Silinder terdiri atas sebuah tabung dan dua piringan penutup",
      ),
      rows: "tube_mass disc_mass drum_mass drum_weight tube_inertia disc_inertia",
      symbols: { d_i: t("bore of a disc", "diameter lubang piringan") },
    },
  ],
};

const SHREDDING_PINS: Story = {
  knownBy: "pin_moment",
  title: t("Shredding Pins", "Perencanaan Pin Pencacah"),
  words: { pin_moment: t("bending moment at a pin's root", "momen lentur pada pangkal pin") },
  topics: [
    {
      title: t("Bending Stress", "Tegangan Lentur"),
      given: t("The pins are of {pin_material}.", "Bahan pin adalah {pin_material}."),
      purpose: t(
        "Each is a cantilever with its share of the force at the tip",
        "Setiap pin merupakan kantilever yang menerima bagian gayanya di ujung",
      ),
      rows: "pin_moment pin_stress pin_allowed",
      symbols: { k: SHARE_OF_YIELD },
      checks: { pin: t("the pin is % in bending", "pin % terhadap lentur") },
    },
  ],
};

export const EXAMPLES = [SOIL, CRUSHING_PINS, SPINNING_DRUM, SHREDDING_DRUM, SHREDDING_PINS];
