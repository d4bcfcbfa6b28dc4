// What people call a function, a machine or a part, where its own words do not. The Indonesian is model-translated.

import { DEEP_GROOVE_NSK } from "../../tables/data/bearings-deep-groove";
import { HOUSINGS, INSERTS } from "../../tables/data/bearings-insert";
import { PIPE_SIZES } from "../../tables/data/pipes";
import { ENGINES } from "../../tables/data/prime-movers";
import { INCH } from "../../units/constants";
import { tidy } from "../../units/format";
import { fromSI } from "../../units/units";
import { writtenSize } from "../numbers";
import { byTable, forTable } from "../parts/by-table";

/** Other names of a function. Synonyms apply, so one language is enough. */
export const FUNCTION_NAMES: Readonly<Record<string, string>> = {
  UNIT_CONVERT: "convert, kecepatan sudut, angular speed, omega",
  MATERIAL_PROPERTY:
    "tensile strength, yield strength, steel strength, steel density, elastic modulus, modulus elastisitas",
  FLUID_PROPERTY: "viscosity, fluid density",
  MESH_OPENING: "mesh size",
  TORQUE_FROM_POWER: "torque, torque power, motor torque, shaft torque",
  POWER_FROM_TORQUE: "power torque, shaft power",
  FORCE_FROM_TORQUE: "tangential force, gaya keliling, gaya tangensial, tarikan efektif",
  POWER_ELECTRIC: "ampere, arus listrik, konsumsi listrik, current, voltage",
  MOTOR_SIZE: "motor power, motor hp, motor kw, motor watt, motor select, electric motor",
  RIM_SPEED:
    "cutting speed, peripheral speed, kecepatan keliling, kecepatan linear, linear speed, tip speed, blade speed",
  THROUGHPUT: "capacity, kapasitas mesin, kapasitas kg jam, capacity kg h",
  CYLINDER_MASS: "shaft mass, pulley mass, disc mass, round bar mass",
  CYLINDER_INERTIA: "disc inertia, drum inertia",
  INERTIA_TORQUE: "starting torque, torsi awal, acceleration torque, percepatan sudut",
  STRESS_DIRECT: "tensile stress, normal stress",
  STRESS_ALLOWABLE: "allowable shear stress, allowable tensile stress, safety factor",
  STRESS_TORSION: "shear stress",
  PULLEY_DIAMETER: "pulley, pulley size",
  PULLEY_SPEED: "pulley ratio, speed ratio, rasio transmisi, menurunkan putaran, slow down",
  VBELT_DESIGNATION: "belt size, belt number, belt name",
  VBELT_CENTER: "pulley center, shaft center",
  VBELT_WRAP_ANGLE: "wrap",
  VBELT_SPEED: "kecepatan linear sabuk, kecepatan keliling sabuk",
  VBELT_TIGHT_TENSION: "belt tension, tight side, sisi kencang, sisi tarik",
  VBELT_SLACK_TENSION: "slack side, sisi kendur",
  VBELT_RATED_COUNT: "belt count",
  VBELT_RATED_POWER: "belt power",
  VBELT_SELECT: "belt",
  SPROCKET_TEETH: "sprocket, sprocket ratio, chain ratio",
  CHAIN_LINKS: "link, link count",
  CHAIN_SELECT: "chain, chain size",
  SHAFT_REACTIONS: "support reaction, reaction force, bearing reaction, free body, benda bebas",
  SHAFT_SHEAR: "shear force, gaya lintang",
  SHAFT_MAX_MOMENT: "bending moment",
  SHAFT_DIAGRAM: "sfd, bmd, moment diagram, shear diagram",
  SHAFT_DIAMETER: "shaft, shaft size, shaft thickness, shaft select",
  SHAFT_STRESS: "shaft strength",
  SHAFT_CRITICAL_SPEED: "critical speed, natural frequency, shaft critical",
  SHAFT_NOTCH_FACTOR: "stress concentration, konsentrasi tegangan",
  SHAFT_FATIGUE_FACTOR: "goodman, soderberg, shaft safety factor",
  KEY_WIDTH: "key, key size",
  KEY_HEIGHT: "key size",
  KEY_SHEAR_STRESS: "key strength",
  BEARING_PROPERTY: "bearing size",
  BEARING_L10H: "bearing life, bearing life hour, umur nominal",
  BEARING_LOAD: "equivalent load, equivalent dynamic load",
  BEARING_SELECT: "bearing",
  PIPE_VELOCITY: "flow speed",
  PIPE_HEAD_LOSS: "major loss, rugi mayor, pressure loss, friction loss, darcy weisbach",
  PIPE_FRICTION_FACTOR: "moody, colebrook",
  PIPE_MINOR_LOSS: "elbow loss, valve loss",
  GEAR_DIAMETER: "gear size, spur gear",
  GEAR_STANDARD_MODULE: "gear module",
  GEAR_BENDING_STRESS: "gear strength, teeth strength, lewis",
  GEAR_SELECT: "gear, spur gear, gear ratio",
  BEVEL_FORCES: "bevel gear",
  WORM_FORCES: "worm gear",
  REDUCER_SELECT: "reducer, reducer size, reducer ratio",
  COUPLING_SELECT: "coupling, coupling size",
  ENGINE_SIZE: "engine power, engine select",
  FLYWHEEL_INERTIA: "flywheel, flywheel size, flywheel mass",
  CUT_FORCE: "blade force",
  CUT_TORQUE: "blade torque, cut power",
  SECTION_PROPERTY: "section modulus, momen tahanan, angle iron mass, hollow mass",
  SECTION_SELECT: "frame, frame select, frame size",
  BEAM_MOMENT: "frame moment",
  BEAM_STRESS: "frame strength, frame stress, beam strength, angle iron strength, hollow strength",
  BEAM_DEFLECTION: "frame deflection",
  COLUMN_LOAD: "buckling, column strength, euler, johnson",
  BOLT_SIZE: "bolt, bolt diameter, bolt select",
  BOLT_STRESS: "bolt strength, bolt shear",
  BOLT_TORQUE: "bolt tighten",
  WELD_STRESS: "weld, weld strength, sambungan las",
  WELD_SIZE: "weld thickness, kampuh",
};

/** Shops sell a petrol engine by its gross horsepower, which is above the net power listed. */
const SOLD_AS_HP: Readonly<Record<string, number>> = {
  GX120: 4,
  GX160: 5.5,
  GX200: 6.5,
  GX240: 8,
  GX270: 9,
  GX340: 11,
  GX390: 13,
};

function boreTerms({ designation, bore }: { readonly designation: string; readonly bore: number }): string {
  const size = designation.includes("-")
    ? `${writtenSize(bore / INCH, "in", "en")} inch`
    : `${tidy(fromSI(bore, "length"))} mm`;
  return `${size} bearing bore shaft ${designation.startsWith("UCP") ? "pillow block" : ""}`;
}

export const rowTerms = byTable([
  forTable(ENGINES, ({ engine }) => (engine in SOLD_AS_HP ? `Honda ${SOLD_AS_HP[engine]} hp PK` : "")),
  forTable(PIPE_SIZES, () => "pipe"),
  forTable(HOUSINGS, boreTerms),
  forTable(DEEP_GROOVE_NSK, boreTerms),
  forTable(INSERTS, boreTerms),
]);
