import { same, t } from "../../language";
import type { Topic } from "../declaration";
import { BEARING_DESIGN } from "./bearing-design";
import { BEARINGS } from "./bearings";
import { BOLTS } from "./bolts";
import { CHAINS } from "./chains";
import { BEAM_THEORY, DEUTSCHMAN, MECHANICS, SHIGLEY, SULARSO } from "./common";
import { FITS } from "./fits";
import { FRAMES } from "./frames";
import { GEAR_FORCES } from "./gear-forces";
import { GEAR_GEOMETRY } from "./gear-geometry";
import { GEAR_STRENGTH } from "./gear-strength";
import { KEYS } from "./keys";
import { LIMITS } from "./limits";
import { LOOKUPS } from "./lookups";
import { MACHINE_LOADS } from "./machine-loads";
import { MACHINING } from "./machining";
import { PIPES } from "./pipes";
import { POWER } from "./power";
import { PRIME_MOVERS } from "./prime-movers";
import { ROTORS } from "./rotors";
import { SCREWS } from "./screws";
import { SHAFT_FATIGUE } from "./shaft-fatigue";
import { SHAFT_STATICS } from "./shaft-statics";
import { SHAFT_STIFFNESS } from "./shaft-stiffness";
import { SHAFT_STRENGTH } from "./shaft-strength";
import { TRANSMISSIONS } from "./transmissions";
import { VBELT_FORCES } from "./vbelt-forces";
import { VBELT_GEOMETRY } from "./vbelt-geometry";
import { VBELT_RATINGS } from "./vbelt-ratings";
import { WELDS } from "./welds";
import { WORKING_UNITS } from "./working-units";

export const TOPICS: readonly Topic[] = [
  {
    id: "tables",
    title: t("Units and tables", "Satuan dan tabel"),
    origin: t("The table's own origin", "Sumber tabel itu sendiri"),
    functions: LOOKUPS,
  },
  { id: "power", title: t("Power and motors", "Daya dan motor"), origin: MECHANICS, functions: POWER },
  { id: "rotors", title: t("Rotors and stresses", "Rotor dan tegangan"), origin: MECHANICS, functions: ROTORS },
  {
    id: "vbelts",
    title: t("V-belts and pulleys", "Sabuk-V dan puli"),
    origin: SULARSO,
    functions: [...VBELT_GEOMETRY, ...VBELT_FORCES, ...VBELT_RATINGS],
  },
  { id: "chains", title: t("Roller chains", "Rantai rol"), origin: SULARSO, functions: CHAINS },
  {
    id: "shafts",
    title: t("Shafts", "Poros"),
    origin: SHIGLEY,
    functions: [...SHAFT_STATICS, ...SHAFT_STRENGTH, ...SHAFT_STIFFNESS, ...SHAFT_FATIGUE],
  },
  {
    id: "keys",
    title: t("Keys", "Pasak"),
    origin: DEUTSCHMAN,
    functions: KEYS,
  },
  {
    id: "bearings",
    title: t("Rolling bearings", "Bantalan gelinding"),
    origin: same("ISO 281:2007"),
    functions: [...BEARINGS, ...BEARING_DESIGN],
  },
  {
    id: "screws",
    title: t("Screw conveyors", "Konveyor ulir"),
    origin: same("Spivakovsky & Dyachkov, Conveyors and Related Equipment"),
    functions: SCREWS,
  },
  {
    id: "pipes",
    title: t("Pipes and pumps", "Pipa dan pompa"),
    origin: same("Darcy–Weisbach; Crane Technical Paper 410"),
    functions: PIPES,
  },
  {
    id: "gears",
    title: t("Gears", "Roda gigi"),
    origin: SHIGLEY,
    functions: [...GEAR_GEOMETRY, ...GEAR_FORCES, ...GEAR_STRENGTH],
  },
  {
    id: "drives",
    title: t("Motors, engines, reducers and couplings", "Motor listrik, motor bakar, reduser dan kopling"),
    origin: t("Makers' catalogues", "Katalog pabrik"),
    functions: [...PRIME_MOVERS, ...TRANSMISSIONS],
  },
  {
    id: "loads",
    title: t("Flywheels, cutters, mixers and hoppers", "Roda gila, pisau, pengaduk dan corong"),
    origin: MECHANICS,
    functions: MACHINE_LOADS,
  },
  {
    id: "working-units",
    title: t("Choppers, mills, sieves and spinners", "Pencacah, penepung, pengayak dan peniris"),
    origin: MECHANICS,
    functions: WORKING_UNITS,
  },
  {
    id: "frames",
    title: t("Frames: sections, beams and legs", "Rangka: profil, balok dan kaki"),
    origin: BEAM_THEORY,
    functions: FRAMES,
  },
  {
    id: "machining",
    title: t("Machining and weld metal", "Pemesinan dan logam las"),
    origin: t("Workshop arithmetic", "Hitungan bengkel"),
    functions: MACHINING,
  },
  { id: "fits", title: t("Fits and tolerances", "Suaian dan toleransi"), origin: same("ISO 286"), functions: FITS },
  { id: "bolts", title: t("Bolts", "Baut"), origin: SHIGLEY, functions: BOLTS },
  { id: "welds", title: t("Fillet welds", "Las sudut"), origin: SHIGLEY, functions: WELDS },
  {
    id: "limits",
    title: t("Limits of parts, and Sularso's tables", "Batas komponen, dan tabel Sularso"),
    origin: t("The table's own origin", "Sumber tabel itu sendiri"),
    functions: LIMITS,
  },
];
