import { t } from "../../../language";
import { flywheelKey } from "../../elements/flywheel/key";
import { flywheel } from "../../elements/flywheel/section";
import { overhung } from "../../elements/shaft/load-table";
import { refer, referAll } from "../../model/reference";
import { check, from, onlyWhen, type LoadRow } from "../../model/rows";
import { defineLoad, roughly, type Driven } from "../load-type";
import { EITHER_WAY, rotor, ROTOR_FITS, SUDDEN_STOP } from "../rotor";
import { blades, HAS_FLYWHEEL, IS_FAST, IS_SMOOTHED, MORE_CUT } from "./section";

/** During a stroke, each turning part gives up torque in proportion to its inertia. */
const shareOf = (part: string) => `MAX(0, peak_torque-mean_torque)*${part}/MAX(inertia, ${part}, 0.000001)`;

function cutter(speed: number): Driven {
  const width = "MAX(flywheel_thickness, flywheel_hub)";
  const place = overhung(
    "flywheel_overhang",
    t("From the flywheel to its bearing", "Jarak roda gila ke bantalannya"),
    "left",
    70,
    width,
    "shaft_diameter",
    HAS_FLYWHEEL,
  );
  const disc: LoadRow = {
    label: t("Flywheel", "Roda gila"),
    position: -70,
    follows: { position: `IF(${HAS_FLYWHEEL}, ${place.position}, support_a)` },
    vertical: from(`IF(${HAS_FLYWHEEL}, 9.80665*flywheel_mass, 0)`),
    width: `flywheels*${width}`,
    when: HAS_FLYWHEEL,
    wheel: {
      caption: t(
        "Flywheel Ø {flywheel_diameter} × {flywheel_thickness}",
        "Roda gila Ø {flywheel_diameter} × {flywheel_thickness}",
      ),
      overhang: refer(place.row.name),
      diameter: refer("flywheel_diameter"),
      width: refer("flywheel_thickness"),
    },
  };
  const onShaft = rotor(
    t("Rotor and peak cutting force", "Rotor dan gaya potong puncak"),
    300,
    from("rotor_weight"),
    "peak_force",
    [disc],
  );
  return {
    ...onShaft,
    sections: [
      blades(speed, roughly(0.0002 * speed)),
      flywheel({
        energy: from("stroke_energy"),
        speed: from("load_speed"),
        bore: from("shaft_diameter"),
        diameter: 250,
        thickness: 16,
        onRotor: { when: HAS_FLYWHEEL, needed: IS_FAST },
      }),
    ],
    motor: {
      load: "cutting_power",
      runUp: { inertia: from(`rotor_inertia+wheel_inertia+IF(${HAS_FLYWHEEL}, flywheel_inertia, 0)`) },
      restart: `IF(${IS_FAST}, 0, 2*PI()*load_speed*peak_torque/60000)`,
      motor: 2.2,
    },
    duty: "medium",
    speed: refer("load_speed"),
    onShaft: [...ROTOR_FITS, ...onlyWhen(HAS_FLYWHEEL, flywheelKey(shareOf("flywheel_inertia")))],
    countsWheelInertia: true,
    flywheel: "flywheels*flywheel_diameter",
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
    layout: (drive) => ({ ...onShaft.layout(drive), before: [place.row], peak: "peak_torque" }),
    bearing: { ...EITHER_WAY, designation: "6207", shock: "moderate shock" },
  };
}

export const BLADES = defineLoad({
  kind: "blades",
  title: t("Cutting blades", "Pisau pencacah"),
  searchWords:
    "chopper, shredder, slicer, chipper, cutter, cutting machine, chaff cutter, pencacah, perajang, pengiris, " +
    "pemotong, pencincang, penyuwir, coper, mesin kompos, compost machine",
  materialTable: "cut-strengths",
  usualTrain: ["belt"],
  inputs: {
    main: referAll("capacity_wanted cut_material cut_area blades load_radius load_speed"),
    more: referAll("cut_strength cut_depth cut_length cut_density blunt_factor rotor_weight rotor_inertia"),
    varying: referAll("capacity_wanted load_radius load_speed"),
  },
  words: t("cutter", "pencacah"),
  notCovered: t(
    `the blades, their bolts and the rotor's fixing, feeding, air drag, balance; starting a fast rotor with material in it; ${SUDDEN_STOP.en}`,
    `pisau, bautnya dan pengikatan rotor, pengumpanan, hambatan udara, keseimbangan; start rotor cepat yang masih terisi; ${SUDDEN_STOP.id}`,
  ),
  speed: 700,
  at: cutter,
});
