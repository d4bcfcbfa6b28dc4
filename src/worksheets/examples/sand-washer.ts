import { t } from "../../language";
import { bearing } from "../elements/bearing/section";
import { motor } from "../elements/motor/section";
import { shaft } from "../elements/shaft/section";
import { screw } from "../loads/screw/section";
import { DRIVEN_CAPACITY, screwShaftByHand } from "../loads/screw/shaft";
import { output } from "../machines/wiring";
import { from, input, result } from "../model/rows";
import { CHAIN } from "../stages/chain/section";
import { drivenWheel, FROM_STAGE, onlyStage, workedExample } from "./worked-example";

const SLURRY = [
  input("sand_density", t("Density of the sand", "Massa jenis pasir"), "ρ_s", "density", 1922),
  input("water_density", t("Density of the water", "Massa jenis air"), "ρ_w", "density", 1000),
  input("sand_share", t("Share of sand, by volume", "Bagian pasir, menurut volume"), "q", "fraction", 0.5),
  result(
    "bulk_density",
    t("Density of the mixture", "Massa jenis campuran"),
    "ρ",
    "density",
    "sand_share*sand_density+(1-sand_share)*water_density",
  ),
];

const drive = CHAIN.build(onlyStage(101.82), {
  trialCenter: 500,
  chain: "40",
  teeth: [11, 35],
  links: 104,
});

const sprocket = drivenWheel(drive.stage, 0, 90, 20);
const layout = screwShaftByHand([sprocket.load]);

export const sandWasher = () =>
  workedExample(
    {
      name: "sand-washer",
      title: t("Sand washer", "Mesin pencuci pasir"),
      summary: t(
        "A chain-driven inclined screw that lifts sand out of water",
        "Ulir miring berantai yang mengangkat pasir dari air",
      ),
      sections: [
        screw({
          wanted: 17,
          material: { rows: SLURRY, class: "abrasive slow-flowing", like: "sand" },
          shaft: from("shaft_diameter"),
          length: 4.2,
          angle: 30,
          ownInclineFactor: 0.5,
          diameter: 600,
          pitch: 280,
          speed: 32,
        }),
        motor({ load: "screw_power", service: { chain: "moderate" }, motor: 1.5 }),
        drive,
        output(drive.stage, from("screw_speed"), DRIVEN_CAPACITY),
        ...shaft({
          weightless: true,
          ...FROM_STAGE,
          ...layout,
          power: from("screw_power"),
          before: sprocket.rows,
          material: "AISI 4340",
          safety: 2.5,
          diameter: 160,
          bore: 130,
        }),
        bearing({
          axial: from("screw_thrust"),
          hours: 20_000,
          shock: "moderate shock",
          loads: layout.loads,
          own: { type: "roller", C: "800 kN", X: 0.67, Y: 3 },
        }),
      ],
    },
    t(
      "The failures at the keyway and the sprocket's bore come only from keying the sprocket on the tube. As built it has solid stub ends, as chain-screw does. Its chain and its capacity are true faults.",
      "Kegagalan pada alur pasak dan lubang sproket hanya timbul karena sproket dianggap dipasak pada pipa. Mesin sebenarnya memakai poros ujung pejal, seperti pada chain-screw. Rantai dan kapasitasnya memang suatu kesalahan.",
    ),
  );
