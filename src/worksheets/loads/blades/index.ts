import { t } from "../../../language";
import { wantedCapacity } from "../../model/common-rows";
import { refer, referAll } from "../../model/reference";
import { check, from } from "../../model/rows";
import { defineLoad, roughly, type Driven } from "../load-type";
import { SAMPLES, ownTest, testInputs } from "../readings";
import { EITHER_WAY, rotor, ROTOR_FITS, SUDDEN_STOP } from "../rotor";
import { strokes, TOTAL_INERTIA, shareOf } from "../strokes";
import { blades, IS_FAST, IS_SMOOTHED, MORE_CUT } from "./section";

const TESTS = { sample: SAMPLES.area, amount: wantedCapacity(1) };

function cutter(speed: number): Driven {
  const disc = strokes(IS_FAST);
  const onShaft = rotor(
    t("Rotor and peak cutting force", "Rotor dan gaya potong puncak"),
    300,
    from("rotor_weight"),
    "peak_force",
    [disc.line],
  );
  return {
    ...onShaft,
    sections: [blades(speed, roughly(0.0002 * speed)), disc.section],
    closing: () => [ownTest(TESTS)],
    motor: {
      load: "cutting_power",
      runUp: { inertia: from(TOTAL_INERTIA) },
      restart: `IF(${IS_FAST}, 0, 2*PI()*load_speed*peak_torque/60000)`,
      motor: 2.2,
    },
    duty: "medium",
    speed: refer("load_speed"),
    onShaft: [...ROTOR_FITS, ...disc.onShaft],
    countsWheelInertia: true,
    flywheel: disc.diameter,
    key: {
      torque: from(`IF(${IS_SMOOTHED}, steady_torque, shaft_torque)`),
      stroke: `MAX(key_torque, steady_torque+${shareOf("wheel_inertia")})`,
    },
    asDriven: [
      check(
        "driven_capacity",
        t("Capacity as driven", "Kapasitas sebenarnya"),
        "massFlow",
        "capacity*output_speed/load_speed ≥ capacity_wanted",
        MORE_CUT,
        { units: { si: "kg/h", kgf: "kg/h" }, about: "output" },
      ),
    ],
    layout: (drive) => ({ ...onShaft.layout(drive), before: disc.before, peak: "peak_torque" }),
    bearing: { ...EITHER_WAY, designation: "6207", shock: "moderate shock" },
  };
}

export const BLADES = defineLoad({
  kind: "blades",
  searchWords: "blades, cutter, chipper, cutting machine, pisau, pemotong, pencincang, penyuwir",
  materialTable: "cut-strengths",
  usualTrain: ["belt"],
  inputs: {
    main: referAll("capacity_wanted cut_material cut_area blades load_radius load_speed"),
    more: referAll("cut_strength cut_depth cut_length cut_density blunt_factor rotor_weight rotor_inertia"),
    test: testInputs(TESTS),
    varying: referAll("capacity_wanted load_radius load_speed"),
  },
  words: t("cutter", "pencacah"),
  notCovered: t(
    `the blades, their bolts and the rotor's fixing, feeding, air drag, balance; starting a fast rotor with material in it; ${SUDDEN_STOP.en}`,
    `pisau, bautnya dan pengikatan rotor, pengumpanan, hambatan udara, keseimbangan; start rotor cepat yang masih terisi; ${SUDDEN_STOP.id}`,
  ),
  speed: 700,
  needsSlip: true,
  at: cutter,
});
