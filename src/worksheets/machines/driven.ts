// What a train drives: each load's sections, and how it bears on the working shaft.
import { t, type Text } from "../../language";
import type { BearingDesign } from "../elements/bearing/section";
import { blades, HAS_FLYWHEEL, MORE_CUT } from "../loads/blades/section";
import { flywheel } from "../elements/flywheel/section";
import { loadCenter } from "../elements/shaft/load-table";
import { mixer } from "../loads/mixer/section";
import type { MotorDesign } from "../elements/motor/section";
import { pump, type PumpDesign } from "../loads/pump/section";
import { screw, type ScrewDesign } from "../loads/screw/section";
import type { ShaftDesign } from "../elements/shaft/section";
import { wantedSpeed } from "../stages/shared-rows";
import { check, extended, from, holds, result, type LoadRow, type Row, type Section } from "../model/rows";
import { DRIVEN_CAPACITY, screwShaft, SOLID_SCREW_SHAFT } from "../loads/screw/shaft";
import type { LoadKind } from "./trains";

export const GRAIN_SCREW: ScrewDesign = {
  wanted: 10,
  material: "maize, shelled",
  length: 2,
  angle: 10,
  diameter: 250,
  pitch: 200,
  speed: 80,
};

export const WATER_PUMP: PumpDesign = {
  flow: 150,
  fluid: "water",
  bore: 40.9,
  length: 30,
  pipe: "galvanised iron",
  fittings: [
    ["elbow 90 regular, threaded", 4],
    ["gate valve, open", 1],
    ["swing check valve", 1],
    ["entrance, sharp edged", 1],
  ],
  lift: 12,
  pressure: 0,
  efficiency: 0.55,
};

export const PUMP_NOT_COVERED = t(
  "suction head and cavitation, the pump's own curve, water hammer",
  "head isap dan kavitasi, kurva pompa, pukulan air",
);
export const SCREW_NOT_COVERED = t(
  "the flights' weight and wear, the trough, hanger bearings",
  "berat dan keausan daun ulir, palung, bantalan gantung",
);

export interface Driven {
  readonly sections: readonly Section[];
  readonly motor: Pick<MotorDesign, "load" | "runUp" | "motor">;
  /** Its class in the belts' table of service factors. */
  readonly duty: string;
  /** The row that has the speed wanted, unless that is `n_wanted` itself. */
  readonly speed?: string;
  /** Rows that rest on the speed which the train really gives. */
  readonly asDriven?: readonly Row[];
  /** Rows that rest on the working shaft's size. */
  readonly onShaft?: readonly Row[];
  /** Where the last stage's wheel sits, and which way it is pulled. */
  readonly wheel: { readonly position: number; readonly angle: number };
  readonly layout: (drive: readonly LoadRow[]) => Pick<ShaftDesign, "supports" | "loads" | "weight" | "peak">;
  readonly diameter: number;
  readonly keyLength: number;
  readonly bearing: Omit<BearingDesign, "hours">;
}

interface LoadType {
  readonly words: Text;
  readonly notCovered: Text;
  /** The speed at which it likes to run. */
  readonly speed: number;
  /** A modest example at that speed. */
  readonly at: (speed: number) => Driven;
}

/** A rotor between its bearings, which in a jam takes the whole torque at its radius. */
function rotor(label: Text, span: number, weight: LoadRow["vertical"], force: string, others: LoadRow[] = []) {
  const load: LoadRow = {
    label,
    position: span / 2,
    isRotor: true,
    vertical: weight,
    horizontal: from(`-1*${force}`),
    inJam: { horizontal: `-1*MAX(${force}, 1000*jam_torque/load_radius)` },
  };
  return {
    wheel: { position: span + 70, angle: 0 },
    layout: (drive: readonly LoadRow[]) => ({ supports: [0, span] as const, loads: [load, ...drive, ...others] }),
    diameter: 35,
    keyLength: 28,
  };
}

const reversedAt = (at: string, other: string) =>
  `SQRT(reaction_${at}_vertical^2+(reaction_${at}_horizontal-2*load1_horizontal*(support_${other}-${loadCenter(0)})/(support_${other}-support_${at}))^2)`;

/** Paddles and blades may push either way, and against the drive's pull they would relieve a bearing. */
const EITHER_WAY = {
  before: [
    result(
      "reversed_reaction",
      t("Larger reaction, with the side force reversed", "Reaksi terbesar, dengan gaya samping dibalik"),
      "R_r",
      "force",
      `MAX(${reversedAt("a", "b")}, ${reversedAt("b", "a")})`,
      { note: t("As the reactions above", "Seperti reaksi di atas") },
    ),
  ],
  radial: from("MAX(reaction_a, reaction_b, reversed_reaction)"),
};

const ROTOR_FITS = [
  holds(
    "rotor_fit",
    t("Rotor is larger than its shaft", "Rotor lebih besar dari porosnya"),
    "2*load_radius>shaft_diameter",
    t("Use a larger radius, or a thinner shaft", "Perbesar jari-jari, atau perkecil porosnya"),
  ),
];

const rounded = (value: number) => Number(value.toPrecision(1));

function cutter(speed: number): Driven {
  const disc: LoadRow = {
    label: t("Flywheel", "Roda gila"),
    position: -70,
    vertical: from(`IF(${HAS_FLYWHEEL}, 9.80665*flywheel_mass, 0)`),
    width: "MAX(0, flywheels*flywheel_thickness)",
    when: HAS_FLYWHEEL,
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
      blades(speed, rounded(0.0002 * speed)),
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
    speed: "load_speed",
    onShaft: ROTOR_FITS,
    asDriven: [
      check(
        "driven_capacity",
        t("Capacity as driven", "Kapasitas sebenarnya"),
        "massFlow",
        "capacity*output_speed/load_speed ≥ capacity_wanted",
        MORE_CUT,
        { units: { si: "kg/h", kgf: "kg/h" } },
      ),
    ],
    layout: (drive) => ({ ...onShaft.layout(drive), peak: "peak_torque" }),
    bearing: { ...EITHER_WAY, designation: "6207", shock: "moderate shock" },
  };
}

export const LOAD_TYPES: Readonly<Record<LoadKind, LoadType>> = {
  force: {
    words: t("rotor", "rotor"),
    notCovered: t("the rotor's own strength and balance", "kekuatan dan keseimbangan rotor"),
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
      speed: "load_speed",
      bearing: { designation: "6007" },
    }),
  },
  screw: {
    words: t("screw", "ulir"),
    notCovered: SCREW_NOT_COVERED,
    speed: GRAIN_SCREW.speed,
    at: (speed) => ({
      sections: [
        screw({
          ...GRAIN_SCREW,
          speed,
          wanted: speed < GRAIN_SCREW.speed ? rounded(speed / 10) : GRAIN_SCREW.wanted,
          shaft: from("shaft_diameter"),
        }),
      ],
      motor: { load: "screw_power", motor: 0.37 },
      duty: "medium",
      speed: "screw_speed",
      asDriven: DRIVEN_CAPACITY,
      onShaft: [SOLID_SCREW_SHAFT],
      wheel: { position: -70, angle: 90 },
      layout: (drive) => screwShaft(drive),
      diameter: 65,
      keyLength: 50,
      bearing: { designation: "6013", axial: from("screw_thrust") },
    }),
  },
  pump: {
    words: t("pump", "pompa"),
    notCovered: PUMP_NOT_COVERED,
    speed: 1150,
    at: (speed) => ({
      // At a crawl it is a small displacement pump.
      sections: [
        extended(pump({ ...WATER_PUMP, flow: speed < 300 ? rounded(speed / 2) : WATER_PUMP.flow }), wantedSpeed(speed)),
      ],
      motor: { load: "pump_power", motor: 1.5 },
      duty: "light",
      wheel: { position: 270, angle: 0 },
      layout: (drive) => ({
        supports: [0, 200],
        loads: [{ label: t("Impeller", "Impeler"), position: -80, vertical: 30 }, ...drive],
      }),
      diameter: 30,
      keyLength: 25,
      bearing: { designation: "6006", axial: 200 },
    }),
  },
  blades: {
    words: t("cutter", "pencacah"),
    notCovered: t(
      "the blades and their bolts, feeding, air drag, balance",
      "pisau dan bautnya, pengumpanan, hambatan udara, keseimbangan",
    ),
    speed: 700,
    at: cutter,
  },
  mixer: {
    words: t("mixer", "pengaduk"),
    notCovered: t(
      "the paddles and the vessel, dough and pastes, starting in a settled batch",
      "sudu dan wadah, adonan dan pasta, start pada bahan yang mengendap",
    ),
    speed: 40,
    at: (speed) => ({
      ...rotor(t("Paddles and side force", "Sudu dan gaya samping"), 600, from("rotor_weight"), "paddle_force"),
      sections: [mixer(speed, Math.min(40, rounded(4000 / speed)))],
      motor: { load: "mixing_power", runUp: { inertia: 0, time: null }, motor: 0.75 },
      duty: "light",
      speed: "load_speed",
      onShaft: ROTOR_FITS,
      bearing: { ...EITHER_WAY, designation: "6207" },
    }),
  },
};
