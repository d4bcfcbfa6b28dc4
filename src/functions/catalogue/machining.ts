import { t } from "../../language";
import * as machining from "../../mechanics/machining";
import { quantity } from "../arguments/quantity";
import { choice, named } from "../arguments/words";
import { declare } from "../declaration";
import { count, length, rpm, size } from "./common";

const FEED = { min: 0.001, max: 50 };
const feed = length("feed", "f", t("Feed for one turn", "Gerak makan tiap putaran"), FEED);
const spindle = rpm("speed", "n", t("Speed of the spindle", "Putaran spindel"));
const passes = count("passes", "i", t("Number of passes", "Jumlah lintasan"), { default: 1, max: 10_000 });

export const MACHINING = [
  declare({
    name: "CUTTING_SPEED",
    help: t(
      "A cutting speed to start from: the low end of the listed range",
      "Kecepatan potong untuk memulai: batas bawah rentang pada tabel",
    ),
    args: [
      named("material", t('Such as "mild steel" or "S45C"', 'Misalnya "baja lunak" atau "S45C"'), (name) => name),
      choice("operation", t("The operation", "Prosesnya"), {
        turning: "bubut,membubut,pembubutan,lathe",
        drilling: "gurdi,bor,mengebor,pengeboran,drill",
        milling: "frais,freis,mengefrais,pengefraisan",
      }),
      choice("tool", t("What the tool is made of", "Bahan pahatnya"), { HSS: "", carbide: "karbida,widia" }, "HSS"),
    ],
    result: "velocity",
    equation: "v = table(material, operation, tool)",
    example: ["mild steel", "turning"],
    compute: (material, operation, tool) => machining.cuttingData(material, operation, tool).low,
  }),
  declare({
    name: "SPINDLE_SPEED",
    help: t("Speed of a lathe, drill or mill for a cutting speed", "Putaran spindel untuk suatu kecepatan potong"),
    args: [
      quantity(
        "cutting_speed",
        "v",
        "velocity",
        t('Cutting speed, such as "25 m/min"', 'Kecepatan potong, misalnya "25 m/min"'),
        {
          bareMax: 10,
        },
      ),
      size(
        "diameter",
        "d",
        t("Diameter of what turns: the work or the tool", "Diameter yang berputar: benda kerja atau pahat"),
      ),
    ],
    result: "speed",
    equation: "n = 60000*v/(π*d)",
    example: ["25 m/min", 30],
    compute: machining.spindleSpeed,
  }),
  declare({
    name: "TURNING_TIME",
    help: t("Cutting time on a lathe", "Waktu pemotongan pada mesin bubut"),
    args: [
      length("length", "L", t("Travel of the tool in one pass", "Panjang pembubutan tiap lintasan")),
      feed,
      spindle,
      passes,
    ],
    result: "time",
    equation: "t = 60*i*L/(f*n)",
    example: [150, 0.25, 300],
    compute: machining.turningTime,
  }),
  declare({
    name: "DRILLING_TIME",
    help: t("Time to drill a hole, with the drill's point", "Waktu menggurdi satu lubang, termasuk ujung mata bor"),
    args: [
      length("depth", "l", t("Depth of the hole", "Kedalaman lubang")),
      size("diameter", "d", t("Diameter of the drill", "Diameter mata bor")),
      feed,
      spindle,
    ],
    result: "time",
    equation: "t = 60*(l + 0.3*d)/(f*n)",
    example: [25, 12, 0.2, 600],
    compute: machining.drillingTime,
  }),
  declare({
    name: "MILLING_TIME",
    help: t("Cutting time on a milling machine", "Waktu pemotongan pada mesin frais"),
    args: [
      length("length", "L", t("The table's whole travel in one pass", "Seluruh gerak meja tiap lintasan")),
      length("feed", "f", t("Feed for one tooth", "Gerak makan tiap gigi"), FEED),
      count("teeth", "z", t("Teeth of the cutter", "Jumlah gigi pisau frais"), { max: 500 }),
      spindle,
      passes,
    ],
    result: "time",
    equation: "t = 60*i*L/(f*z*n)",
    example: [50, 0.03, 2, 800],
    compute: machining.millingTime,
  }),
  declare({
    name: "WELD_MASS",
    help: t("Metal in a flat-faced steel fillet weld", "Massa logam las sudut baja bermuka datar"),
    args: [
      size("leg", "s", t("Leg of the weld", "Kaki las")),
      length("length", "L", t("Length of the weld", "Panjang las")),
    ],
    result: "mass",
    equation: "m = 7850*s^2*L/(2*10^9)",
    example: [4, 1000],
    compute: machining.weldMass,
  }),
];
