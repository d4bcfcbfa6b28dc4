// Knives on an overhung disc, behind throats that are fed by hand.
import { t } from "../../../language";
import { result } from "../../model/rows";
import { SAMPLES } from "../readings";
import {
  byTipSpeed,
  counted,
  disc,
  figuresOf,
  FOOD_CONTACT,
  idle,
  item,
  knifeItem,
  knives,
  KNIVES_INERTIA,
  LABELS,
  pieceSize,
  ranged,
  rotorDiameter,
  rotorLength,
  rotorMass,
  step,
  TITLES,
  upTo,
  WANTED,
  within,
} from "./rows";
import type { Unit } from "./unit";

const figure = figuresOf("slicer");
const SLICE = pieceSize(t("Thickness of a slice", "Tebal irisan"), `IF(${WANTED}>150, 8, 2)`);
/** In t/h for one cut a turn and 1 rpm. Feeding by hand keeps a throat busy for 0.3 of the time. */
const A_CUT = "60*0.3*material_density*PI()*feed_diameter^2/4*piece_size/10^12";
const THROATS = counted("throats", t("Throats", "Jumlah saluran masuk"), "j", "ROUNDUP(cuts_needed/4, 0)");

export const SLICER: Unit<"slicer"> = {
  kind: "slicer",
  words: t("slicer", "perajang"),
  searchWords:
    "slicer, chip slicer, cassava slicer, banana slicer, perajang, pengiris, perajang singkong, pengiris keripik",
  cautions: [
    FOOD_CONTACT,
    t(
      "Slicers that have been built carry up to four times this motor.",
      "Perajang yang pernah dibuat memakai motor sampai empat kali lebih besar.",
    ),
  ],
  notCovered: t("the finish of the slices", "kehalusan irisan"),
  speed: 319,
  usualTrain: ["belt"],
  duty: "medium",
  amount: { example: 50 },
  asks: [SLICE],
  figures: [
    figure("edge_force", t("Force on a millimetre of edge", "Gaya tiap milimeter mata pisau"), "f", "edge force"),
    figure("feed_diameter", t("Diameter of a root or fruit", "Diameter umbi atau buah"), "d", "feed size"),
    figure("material_density", LABELS.density, "ρ", "density"),
    figure("tip_usual", LABELS.tip, "v_0", "tip speed"),
  ],
  rotor: [
    step(
      TITLES.rotor,
      t(
        "Each cut takes one slice. A throat is assumed to be busy for 0.3 of the time",
        "Tiap pemotongan menghasilkan satu irisan. Saluran masuk diasumsikan terisi selama 0,3 waktu",
      ),
      within(SLICE, 1, 20),
      rotorDiameter(`MAX(250, ${upTo(10, "5*feed_diameter")})`),
      rotorLength("10"),
      ...byTipSpeed("slicer"),
      result(
        "cuts_needed",
        t("Cuts needed in a turn", "Pemotongan yang diperlukan tiap putaran"),
        "z_min",
        "number",
        `capacity_wanted/(${A_CUT}*load_speed)`,
      ),
      ...ranged(THROATS, undefined, 4),
      counted("knives", t("Knives", "Jumlah pisau"), "z", "MAX(2, ROUNDUP(cuts_needed/throats, 0))"),
    ),
  ],
  capacity: (speed) => `${A_CUT}*knives*throats*${speed}`,
  power: {
    figure: { row: "edge_force", property: "edge force" },
    idle: idle(0.1, "250"),
    at: (force) =>
      `throats*(1.2*${force}*feed_diameter*PI()*feed_diameter/4*knives*load_speed/60000+0.4*30*0.7*tip_speed)/1000`,
    purpose: t(
      "The edge's force, after Sitkei, works across each piece. A push of 30 N in each throat is assumed to rub on the disc",
      "Gaya mata pisau, menurut Sitkei, bekerja sepanjang tiap bahan. Dorongan 30 N pada tiap saluran diasumsikan menggesek piringan",
    ),
  },
  peak: {
    torque: "throats*1.2*edge_force*feed_diameter*0.35*rotor_diameter/1000",
    arm: "0.35*rotor_diameter",
    purpose: t(
      "All throats are assumed to cut at once, with 1.2 for bluntness",
      "Semua saluran diasumsikan memotong bersamaan, dengan faktor tumpul 1,2",
    ),
  },
  cuts: { strength: "edge_force", sample: SAMPLES.edge, stroke: "PI()*feed_diameter/4" },
  tools: [
    {
      ...knives({
        length: "feed_diameter+30",
        width: 30,
        radius: "load_radius",
        thinnest: 2,
        leastBolt: 6,
        leastBolts: 2,
        force: "(peak_force/throats)",
        inBending: false,
      }),
      purpose: t(
        "A knife's bolts hold both the cut and its own pull",
        "Baut pisau menahan gaya potong dan gaya sentrifugal pisau",
      ),
    },
    step(
      TITLES.mass,
      t("The disc is assumed to be 6 mm thick", "Piringan diasumsikan setebal 6 mm"),
      result("disc_mass", t("Mass of the disc", "Massa piringan"), "m_d", "mass", disc("rotor_diameter", "6")),
      rotorMass("disc_mass+knives*knife_mass"),
    ),
  ],
  inertia: `disc_mass*rotor_diameter^2/8+${KNIVES_INERTIA}`,
  mounting: { span: "150", overhang: "60", thrust: { running: "30*throats" } },
  shop: [
    item(
      "disc",
      1,
      t("Slicing disc with its hub, stainless", "Piringan perajang dengan nafnya, baja tahan karat"),
      t("Ø {rotor_diameter} × 6 mm", "Ø {rotor_diameter} × 6 mm"),
    ),
    knifeItem(30),
    item(
      "throat",
      "throats",
      t("Throat with its pusher", "Saluran masuk dengan pendorongnya"),
      t("for pieces of Ø {feed_diameter}", "untuk bahan Ø {feed_diameter}"),
    ),
  ],
};
