import { t } from "../../language";
import { refer, referAll } from "../model/reference";
import { defineLoad } from "./load-type";
import { rotor, SUDDEN_STOP } from "./rotor";

export const FORCE = defineLoad({
  kind: "force",
  title: t("Rotor or drum", "Rotor atau drum"),
  searchWords:
    "crusher, grinder, mill, hammer mill, thresher, sheller, peeler, huller, grater, press, roller, winch, " +
    "hoist, spinner, polisher, trommel, belt conveyor, penghancur, pemecah, penggiling, gilingan, penepung, " +
    "perontok, pemipil, pengupas, pemarut, parutan, pemeras, pengepres, pengerol, pengayak, peniris, " +
    "penyangrai, penumbuk, pelet, selep",
  usualTrain: ["belt"],
  inputs: {
    main: referAll("load_force load_radius load_speed"),
    more: referAll("inertia"),
    varying: referAll("load_force load_radius load_speed"),
  },
  words: t("rotor", "rotor"),
  notCovered: t(
    `the rotor's own strength, fixing and balance; ${SUDDEN_STOP.en}`,
    `kekuatan, pengikatan dan keseimbangan rotor; ${SUDDEN_STOP.id}`,
  ),
  speed: 480,
  at: (speed) => ({
    ...rotor(t("Rotor and working force", "Rotor dan gaya kerja"), 400, 150, "load_force"),
    sections: [],
    motor: {
      load: { force: speed > 600 ? 100 : 250, radius: 100, speed },
      runUp: { inertia: 0.05, time: 2 },
      motor: 2.2,
    },
    duty: "light",
    speed: refer("load_speed"),
    bearing: { designation: "6007" },
  }),
});
