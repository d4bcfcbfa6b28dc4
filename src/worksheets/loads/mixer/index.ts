import { t } from "../../../language";
import { LEFT_SUPPORT, MIDSPAN } from "../../elements/shaft/load-table";
import { refer, referAll } from "../../model/reference";
import { from } from "../../model/rows";
import { defineLoad } from "../load-type";
import { EITHER_WAY, rotor, ROTOR_FITS } from "../rotor";
import { DRY, LIQUID, mixer, MIXER_SPAN } from "./section";

/** A stirrer hangs upright below its bearings, so that its weight whirls but does not bend the shaft. */
const PADDLES = rotor(
  t("Paddles and side force", "Sudu dan gaya samping"),
  600,
  from(`IF(${LIQUID}, 0, rotor_weight)`),
  "paddle_force",
  [],
  {
    follows: { position: `IF(${LIQUID}, ${LEFT_SUPPORT}-stirrer_hang, ${MIDSPAN})`, weight: "rotor_weight" },
  },
);

export const MIXER = defineLoad({
  kind: "mixer",
  searchWords: "mixer, blender, kneader, molen, pengadon, adonan, dough",
  usualTrain: ["belt", "reducer"],
  inputs: {
    main: referAll("mixing batch_mass fluid impeller load_radius load_speed"),
    more: referAll(
      "batch_density rotor_length tank_diameter tank_depth rotor_weight batch_friction fluid_density viscosity",
    ),
    varying: referAll("mixing load_speed batch_mass"),
  },
  words: t("mixer", "pengaduk"),
  notCovered: t(
    "the paddles and the vessel, dough and pastes, a batch that has caked",
    "sudu dan wadah, adonan dan pasta, bahan yang mengeras",
  ),
  speed: 40,
  at: (speed) => ({
    ...PADDLES,
    layout: (drive) => ({
      ...PADDLES.layout(drive),
      spanFollows: MIXER_SPAN,
      upright: LIQUID,
      stiffness: { allowed: (usual) => `MAX(${usual}, IF(${LIQUID}, stirrer_sway*overhang/1000, 0))` },
    }),
    sections: [mixer(speed)],
    motor: {
      load: "mixing_power",
      runUp: { inertia: 0, time: null },
      restart: `IF(${DRY}, restart_factor, 1)*working_power`,
      motor: 0.75,
    },
    duty: "light",
    speed: refer("load_speed"),
    onShaft: ROTOR_FITS,
    bearing: { ...EITHER_WAY, designation: "6207", axialFollows: `IF(${LIQUID}, rotor_weight+shaft_weight, 0)` },
  }),
});
