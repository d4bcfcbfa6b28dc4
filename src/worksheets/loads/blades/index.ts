import { t } from "../../../language";
import { flywheel } from "../../elements/flywheel/section";
import { refer, referAll } from "../../model/reference";
import { check, from, type LoadRow } from "../../model/rows";
import { defineLoad, roughly, type Driven } from "../load-type";
import { EITHER_WAY, rotor, ROTOR_FITS } from "../rotor";
import { blades, HAS_FLYWHEEL, MORE_CUT } from "./section";

function cutter(speed: number): Driven {
  const disc: LoadRow = {
    label: t("Flywheel", "Roda gila"),
    position: -70,
    vertical: from(`IF(${HAS_FLYWHEEL}, 9.80665*flywheel_mass, 0)`),
    width: "MAX(0, flywheels*flywheel_thickness)",
    when: HAS_FLYWHEEL,
    wheel: {
      caption: t(
        "Flywheel Ø {flywheel_diameter} × {flywheel_thickness}",
        "Roda gila Ø {flywheel_diameter} × {flywheel_thickness}",
      ),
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
        when: HAS_FLYWHEEL,
      }),
    ],
    motor: {
      load: "cutting_power",
      runUp: { inertia: from(`IF(${HAS_FLYWHEEL}, flywheel_inertia, 0)`), time: 3 },
      motor: 2.2,
    },
    duty: "medium",
    speed: refer("load_speed"),
    onShaft: ROTOR_FITS,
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
    layout: (drive) => ({ ...onShaft.layout(drive), peak: "peak_torque" }),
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
    more: referAll("cut_strength cut_depth cut_length cut_density blunt_factor rotor_weight"),
    varying: referAll("capacity_wanted load_radius load_speed"),
  },
  words: t("cutter", "pencacah"),
  notCovered: t(
    "the blades and their bolts, feeding, air drag, balance",
    "pisau dan bautnya, pengumpanan, hambatan udara, keseimbangan",
  ),
  speed: 700,
  at: cutter,
});
