import {
  DEEP_GROOVE_FACTORS,
  ANGULAR_FACTORS,
  BEARING_SERVICE_FACTORS,
  RELIABILITY_FACTORS,
  LIFE_MODIFICATION,
  CONTAMINATION,
} from "./data/bearing-factors";
import { ANGULAR } from "./data/bearings-angular";
import { CYLINDRICAL } from "./data/bearings-cylindrical";
import { DEEP_GROOVE_NSK } from "./data/bearings-deep-groove";
import { DEEP_GROOVE_SKF } from "./data/bearings-deep-groove-skf";
import { INSERTS, HOUSINGS } from "./data/bearings-insert";
import { SPHERICAL } from "./data/bearings-spherical";
import { TAPERED } from "./data/bearings-tapered";
import { BULK_MATERIALS } from "./data/bulk-materials";
import { CHAINS, CHAIN_SERVICE_FACTORS, CHAIN_STRAND_FACTORS, CHAIN_RATING_CONSTANTS } from "./data/chains";
import { FLUIDS } from "./data/fluids";
import { METRIC_KEYS, INCH_KEYS, KEY_LENGTHS } from "./data/keys";
import { MATERIALS } from "./data/materials";
import { MESHES } from "./data/mesh";
import { IEC_MOTORS, NEMA_MOTORS } from "./data/motors";
import { PIPE_SIZES, PIPE_ROUGHNESSES, FITTING_COEFFICIENTS, FITTING_LENGTHS } from "./data/pipes";
import { SAFETY_FACTORS } from "./data/safety-factors";
import { SCREW_FILLS, SCREW_INCLINES, SCREW_RESISTANCES, SCREW_SPEEDS } from "./data/screws";
import { SHAFT_DIAMETERS, SHAFT_NOTCHES } from "./data/shafts";
import { VBELT_LENGTH_FACTORS } from "./data/vbelt-length-factors";
import { VBELT_LENGTHS } from "./data/vbelt-lengths";
import { VBELT_RATING_CONSTANTS, VBELT_RATIO_FACTORS, VBELT_ARC_FACTORS } from "./data/vbelt-ratings";
import {
  VBELT_SECTIONS,
  VBELT_GROOVES,
  VBELT_SERVICE_FACTORS,
  VBELT_STRESS_CONSTANTS,
  VBELT_SPEED_FACTORS,
  VBELT_WRAP_FACTORS,
  BELT_FRICTION,
} from "./data/vbelts";
import type { Table } from "./table";

export const TABLES: readonly Table[] = [
  IEC_MOTORS,
  NEMA_MOTORS,
  MATERIALS,
  SAFETY_FACTORS,
  VBELT_SECTIONS,
  VBELT_GROOVES,
  VBELT_SERVICE_FACTORS,
  VBELT_STRESS_CONSTANTS,
  VBELT_SPEED_FACTORS,
  VBELT_WRAP_FACTORS,
  BELT_FRICTION,
  VBELT_LENGTHS,
  VBELT_RATING_CONSTANTS,
  VBELT_RATIO_FACTORS,
  VBELT_ARC_FACTORS,
  VBELT_LENGTH_FACTORS,
  CHAINS,
  CHAIN_SERVICE_FACTORS,
  CHAIN_STRAND_FACTORS,
  CHAIN_RATING_CONSTANTS,
  SHAFT_DIAMETERS,
  SHAFT_NOTCHES,
  METRIC_KEYS,
  INCH_KEYS,
  KEY_LENGTHS,
  DEEP_GROOVE_NSK,
  DEEP_GROOVE_SKF,
  ANGULAR,
  CYLINDRICAL,
  TAPERED,
  SPHERICAL,
  INSERTS,
  HOUSINGS,
  DEEP_GROOVE_FACTORS,
  ANGULAR_FACTORS,
  BEARING_SERVICE_FACTORS,
  RELIABILITY_FACTORS,
  LIFE_MODIFICATION,
  CONTAMINATION,
  SCREW_FILLS,
  SCREW_INCLINES,
  SCREW_RESISTANCES,
  SCREW_SPEEDS,
  BULK_MATERIALS,
  MESHES,
  FLUIDS,
  PIPE_SIZES,
  PIPE_ROUGHNESSES,
  FITTING_COEFFICIENTS,
  FITTING_LENGTHS,
];
