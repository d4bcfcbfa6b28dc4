import { same, t } from "../../../language";
import { COUPLING_LEAST_BORES, COUPLINGS } from "../../../tables/data/couplings";
import { inMm } from "../../model/chooser";
import { CHOSEN, discWeight } from "../../model/common-rows";
import { isGiven, NONE, stepped } from "../../model/formulas";
import { check, input, lookup, pick, result } from "../../model/rows";
import { carriedPower, drivenSpeed, GIVE_SHAFT, handOn, intake, shaftEnds, torqueOf } from "../shared-rows";
import { defineStage } from "../stage-type";
import { COUPLING_STORY } from "./story";

const property = (which: string) => `COUPLING_PROPERTY(coupling, "${which}")`;
const LARGER = t("Choose a larger coupling", "Pilih kopling lebih besar");
const ifBoth = (formula: string) => `IF(${isGiven("driver_shaft", "driven_shaft")}, ${formula}, "${NONE}")`;
/** A flanged coupling is about 0.6 of its diameter long, and half of that is metal. */
const WHEEL = {
  title: t("Coupling", "Kopling"),
  outer: "coupling_outer",
  width: { estimate: "(0.6*coupling_outer)" },
  weight: `0.15*${discWeight("coupling_outer", "coupling_outer")}`,
};

export const COUPLING = defineStage({
  kind: "coupling",
  words: t("coupling", "kopling"),
  easyRatios: [1, 1],
  caption: t("Coupling {coupling}", "Kopling {coupling}"),
  rows: { coupling: "coupling", bush: "coupling_bush", leastBore: "bore_least" },
  wheels: [WHEEL, WHEEL],
  example: "FCL160",
  section: (feed, chosen: string) => ({
    story: COUPLING_STORY,
    title: t("Flexible coupling", "Kopling flens luwes"),
    parts: [[t("Coupling", "Kopling"), "{coupling}"]],
    shop: [
      {
        id: "coupling",
        count: 1,
        name: t("Flexible coupling {coupling}", "Kopling fleksibel {coupling}"),
        sizes: t(
          "bores {driver_shaft} and {driven_shaft}[; the thinner shaft bushed to {coupling_bush}]",
          "lubang {driver_shaft} dan {driven_shaft}[; poros kecil diberi bus sampai {coupling_bush}]",
        ),
      },
    ],
    rows: [
      ...intake(feed),
      ...drivenSpeed(feed, "1"),
      ...shaftEnds(feed).map(({ row }) => row),
      result(
        "coupling_torque",
        t("Torque carried", "Torsi yang diteruskan"),
        "T",
        "torque",
        torqueOf(carriedPower(feed), "n_motor"),
      ),
      pick(
        "coupling",
        t("Coupling chosen", "Kopling yang dipilih"),
        COUPLINGS.rows.map((row) => same(row.coupling)),
        chosen,
        {
          ...CHOSEN,
          open: true,
          suggestion:
            "INDEX(COUPLING_SELECT(coupling_torque, n_motor, MAX(driver_shaft, driven_shaft), MIN(driver_shaft, driven_shaft)), 2, 1)",
        },
      ),
      lookup("coupling_outer", t("Its outside diameter", "Diameter luarnya"), "D", "length", property("outer")),
      lookup("coupling_rating", t("Its rated torque", "Torsi nominalnya"), "T_r", "torque", property("torque")),
      check(
        "coupling_torque",
        t("Coupling's torque", "Torsi kopling"),
        "torque",
        "coupling_torque ≤ coupling_rating",
        LARGER,
      ),
      lookup("coupling_speed", t("Its highest speed", "Putaran tertingginya"), "n_max", "speed", property("speed")),
      check(
        "coupling_speed",
        t("Coupling's speed", "Putaran kopling"),
        "speed",
        "n_motor ≤ coupling_speed",
        t("Choose a smaller coupling, or lower the speed", "Pilih kopling lebih kecil, atau turunkan putarannya"),
      ),
      lookup(
        "bore_large",
        t("Largest bore of one hub", "Lubang terbesar naf pertama"),
        "d_1",
        "length",
        property("bore1"),
      ),
      lookup(
        "bore_small",
        t("Largest bore of the other", "Lubang terbesar naf kedua"),
        "d_2",
        "length",
        property("bore2"),
      ),
      check(
        "bore_large",
        t("Bore for the thicker shaft", "Lubang untuk poros besar"),
        "length",
        "MAX(driver_shaft, driven_shaft) ≤ bore_large",
        LARGER,
        { about: "fit" },
      ),
      check(
        "bore_small",
        t("Bore for the thinner shaft", "Lubang untuk poros kecil"),
        "length",
        `${ifBoth("MIN(driver_shaft, driven_shaft)")} ≤ bore_small`,
        LARGER,
        { supply: GIVE_SHAFT, about: "fit" },
      ),
      lookup(
        "bore_least",
        t("Least bore of a hub", "Lubang naf terkecil"),
        "d_0",
        "length",
        stepped(
          "coupling_outer",
          COUPLING_LEAST_BORES.rows.map(({ outer, bore }) => [inMm(outer), inMm(bore)]),
        ),
      ),
      input(
        "coupling_bush",
        t("Bush on the thinner shaft; 0 for none", "Bus pada poros kecil; 0 jika tidak ada"),
        "d_b",
        "length",
        0,
        { ...CHOSEN, allow: "zero" },
      ),
      check(
        "bore_least",
        t("Least bore against the thinner shaft", "Lubang terkecil terhadap poros kecil"),
        "length",
        `${ifBoth("MAX(coupling_bush, MIN(driver_shaft, driven_shaft))")} ≥ bore_least`,
        t(
          "Choose a smaller coupling, or put a bush on that shaft and give its outside diameter",
          "Pilih kopling lebih kecil, atau pasang bus pada poros itu dan isikan diameter luarnya",
        ),
        { supply: GIVE_SHAFT, about: "fit" },
      ),
      ...handOn(feed, "coupling"),
    ],
  }),
});
