import { t } from "../../language";
import { refer, referAll } from "../model/reference";
import { torqueOf } from "../stages/shared-rows";
import { defineLoad } from "./load-type";
import { BY_BALANCE, TESTED, testInputs, ownTest } from "./readings";
import { rotor, SUDDEN_STOP } from "./rotor";

const testedForce = (torque: string, power: string) =>
  `1000*IF(${BY_BALANCE}, ${torque}, ${torqueOf(`(test_idle+${power})`, "load_speed")})/load_radius`;
const PEAK_FORCE = `IF(${TESTED}, ${testedForce("test_peak", "test_peak_power")}, 0)`;
const ROTOR = rotor(t("Rotor and working force", "Rotor dan gaya kerja"), 400, 150, `MAX(load_force, ${PEAK_FORCE})`);

export const FORCE = defineLoad({
  kind: "force",
  searchWords:
    "rotor, drum, force, peeler, huller, press, roller, winch, hoist, polisher, belt conveyor, pemecah, pengupas, pemeras, pengepres, pengerol, penumbuk, gaya",
  usualTrain: ["belt"],
  inputs: {
    main: referAll("load_force load_radius load_speed"),
    more: referAll("inertia"),
    test: testInputs({}),
    varying: referAll("load_force load_radius load_speed"),
  },
  words: t("rotor", "rotor"),
  notCovered: t(
    `the rotor's own strength, fixing and balance; ${SUDDEN_STOP.en}`,
    `kekuatan, pengikatan dan keseimbangan rotor; ${SUDDEN_STOP.id}`,
  ),
  speed: 480,
  at: (speed) => ({
    ...ROTOR,
    layout: (drive) => ({ ...ROTOR.layout(drive), peak: `${PEAK_FORCE}*load_radius/1000` }),
    closing: () => [ownTest({})],
    sections: [],
    motor: {
      load: {
        force: speed > 600 ? 100 : 250,
        radius: 100,
        speed,
        tested: { when: TESTED, force: testedForce("test_torque", "test_power") },
      },
      runUp: { inertia: 0.05, time: 2 },
      motor: 2.2,
    },
    duty: "light",
    speed: refer("load_speed"),
    bearing: { designation: "6007" },
  }),
});
