import { t } from "../../../language";
import { refer, referAll } from "../../model/reference";
import { from } from "../../model/rows";
import { defineLoad, roughly } from "../load-type";
import { EITHER_WAY, rotor, ROTOR_FITS } from "../rotor";
import { mixer } from "./section";

export const MIXER = defineLoad({
  kind: "mixer",
  title: t("Mixer", "Pengaduk"),
  searchWords: "mixer, blender, kneader, molen, pengadon, adonan, dough",
  usualTrain: ["belt", "reducer"],
  inputs: {
    main: referAll("mixing batch_mass fluid impeller load_radius load_speed"),
    more: referAll("rotor_weight batch_friction fluid_density viscosity"),
    varying: referAll("mixing load_radius load_speed batch_mass"),
  },
  words: t("mixer", "pengaduk"),
  notCovered: t(
    "the paddles and the vessel, dough and pastes, starting in a settled batch",
    "sudu dan wadah, adonan dan pasta, start pada bahan yang mengendap",
  ),
  speed: 40,
  at: (speed) => ({
    ...rotor(t("Paddles and side force", "Sudu dan gaya samping"), 600, from("rotor_weight"), "paddle_force"),
    sections: [mixer(speed, Math.min(40, roughly(4000 / speed)))],
    motor: { load: "mixing_power", runUp: { inertia: 0, time: null }, motor: 0.75 },
    duty: "light",
    speed: refer("load_speed"),
    onShaft: ROTOR_FITS,
    bearing: { ...EITHER_WAY, designation: "6207" },
  }),
});
