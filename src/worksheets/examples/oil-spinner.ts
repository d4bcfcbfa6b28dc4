import { t } from "../../language";
import { bearing } from "../elements/bearing/section";
import { key } from "../elements/key/section";
import { motor } from "../elements/motor/section";
import { shaft } from "../elements/shaft/section";
import { output } from "../machines/wiring";
import { allowedStressOf, material, safetyOf, yieldOf } from "../model/common-rows";
import { check, from, input, result } from "../model/rows";
import type { Section } from "../model/section";
import { SHARE_OF_YIELD } from "../model/story";
import { BELT } from "../stages/belt/section";
import { FROM_STAGE, onlyStage, workedExample } from "./worked-example";

const LARGER_DRUM = t("Use a larger drum, or a smaller batch", "Perbesar tabung, atau kurangi muatan");

const DRUM: Section = {
  kind: "other",
  title: t("Drum", "Tabung"),
  parts: [[t("Drum", "Tabung"), "Ø {drum_diameter} × {drum_height} × {drum_wall}, {drum_material}"]],
  rows: [
    input("drum_diameter", t("Drum diameter", "Diameter tabung"), "D", "length", 400),
    input("drum_height", t("Drum height", "Tinggi tabung"), "h", "length", 400),
    input("drum_wall", t("Wall thickness", "Tebal dinding"), "t", "length", 1),
    result("drum_volume", t("Volume", "Volume"), "V", "volume", "CYLINDER_VOLUME(drum_diameter, drum_height)"),
    input("batch_mass", t("Mass of a batch", "Massa sekali proses"), "m", "mass", 30),
    input("batch_radius", t("Radius of its centre", "Jari-jari titik beratnya"), "r", "length", 133),
    input("drum_speed", t("Drum speed", "Putaran tabung"), "n", "speed", 360),
    check(
      "batch_inside",
      t("Batch lies inside the drum", "Muatan berada di dalam tabung"),
      "length",
      "batch_radius ≤ drum_diameter/2",
      LARGER_DRUM,
    ),
    input(
      "batch_density",
      t("Density of the batch, at most", "Massa jenis muatan, paling besar"),
      "ρ",
      "density",
      1000,
      {
        note: t(
          "Our judgement: no food packs denser than water",
          "Pertimbangan kami: makanan tidak lebih padat dari air",
        ),
      },
    ),
    check(
      "batch_fits",
      t("Batch fits in the drum", "Muatan muat di dalam tabung"),
      "volume",
      "1000*batch_mass/batch_density ≤ drum_volume",
      LARGER_DRUM,
    ),
    result("batch_weight", t("Weight of a batch", "Berat sekali proses"), "W", "force", "WEIGHT_FROM_MASS(batch_mass)"),
    result(
      "centrifugal",
      t("Centrifugal force", "Gaya sentrifugal"),
      "F",
      "force",
      "CENTRIFUGAL_FORCE(batch_mass, batch_radius, drum_speed)",
    ),
    result(
      "drum_stress",
      t("Drum stress", "Tegangan dinding tabung"),
      "σ",
      "stress",
      "DRUM_STRESS(centrifugal, drum_wall, drum_height)",
    ),
    material("drum_material", "AISI 304"),
    yieldOf("drum"),
    safetyOf("drum", 3),
    allowedStressOf("drum"),
    check(
      "drum",
      t("Drum strength", "Kekuatan tabung"),
      "stress",
      "drum_stress ≤ drum_allowed",
      t("Use a thicker wall, or lower the batch or the speed", "Pertebal dinding, atau kurangi muatan atau putaran"),
    ),
  ],
  story: {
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
  },
};

const drive = BELT.build(onlyStage(900), {
  trialCenter: 420,
  section: "3V",
  pulleys: ["4 in", "10 in"],
  belt: "3V-500",
  belts: 1,
  grade: "premium",
});

const loads = [{ label: t("Pulley and belt", "Puli dan sabuk"), position: 40, vertical: 1290, width: "pulley_width" }];

export const oilSpinner = () =>
  workedExample(
    {
      name: "oil-spinner",
      title: t("Oil spinner", "Mesin peniris minyak"),
      summary: t(
        "A belt-driven drum that spins the oil out of fried food",
        "Tabung bersabuk yang meniriskan minyak dari gorengan",
      ),
      sections: [
        DRUM,
        motor({
          load: { force: from("batch_weight"), radius: from("batch_radius"), speed: from("drum_speed") },
          service: 1,
          motor: 1.5,
        }),
        drive,
        output(drive.stage, from("drum_speed")),
        ...shaft({
          weightless: true,
          ...FROM_STAGE,
          supports: [0, 80],
          loads,
          keyed: true,
          material: "S45C",
          safety: 2,
          diameter: 20,
        }),
        key({ length: 10, safety: 2 }),
        bearing({ radial: "237.275 kgf", axial: from("batch_weight"), hours: 15_000, designation: "6204", loads }),
      ],
    },
    t("Its short key is a true fault.", "Pasaknya yang pendek memang suatu kesalahan."),
  );
