import { t, type Text } from "../../language";
import { GRAIN_SCREW, WATER_PUMP } from "../elements";
import { bearing, type BearingDesign } from "../sections/bearing";
import { chain, type ChainDesign } from "../sections/chain";
import { MOTOR_DESIGN_POWER, type DriveDuty } from "../sections/common";
import { key } from "../sections/key";
import { motor, type MotorDesign } from "../sections/motor";
import { pump } from "../sections/pump";
import { screw } from "../sections/screw";
import { driveLoad, shaft, type ShaftDesign } from "../sections/shaft";
import { vbelt, type BeltDesign } from "../sections/vbelt";
import { extended, from, type LoadRow, type Section, type Template } from "../template";
import { DRIVEN_CAPACITY, screwShaft } from "./screw-shaft";

export const DRIVES = ["belt", "chain"] as const;
export const LOADS = ["force", "screw", "pump"] as const;

export interface Composition {
  readonly drive: (typeof DRIVES)[number];
  readonly load: (typeof LOADS)[number];
}

/** A sound design to start from, for one kind of load and either drive. */
interface Start {
  readonly words: Text;
  readonly first: readonly Section[];
  readonly motor: Pick<MotorDesign, "load" | "runUp" | "motor">;
  readonly speeds: Omit<DriveDuty, "power">;
  readonly belt: Omit<BeltDesign, keyof DriveDuty>;
  readonly chain: Omit<ChainDesign, keyof DriveDuty>;
  readonly layout: (pull: string) => Pick<ShaftDesign, "supports" | "before" | "loads">;
  readonly diameter: number;
  readonly keyLength: number;
  readonly bearing: Omit<BearingDesign, "hours">;
}

const overhungDrive = (span: number, load: LoadRow) => (pull: string) => {
  const drive = driveLoad(pull, span + 70, 0, 40);
  return { supports: [0, span] as const, before: drive.rows, loads: [load, drive.load] };
};

const STARTS: Readonly<Record<Composition["load"], Start>> = {
  force: {
    words: t("rotor", "rotor"),
    first: [],
    motor: { load: { force: 250, radius: 100, speed: 480 }, runUp: { inertia: 0.05, time: 2 }, motor: 2.2 },
    speeds: { driverSpeed: 1440, wantedSpeed: from("load_speed"), trialCenter: 450 },
    belt: { section: "A", pulleys: [100, 300], belt: "A-61", belts: 2 },
    chain: { chain: "35", teeth: [17, 51], links: 130 },
    layout: overhungDrive(400, {
      label: t("Rotor and working force", "Rotor dan gaya kerja"),
      position: 200,
      vertical: 150,
      horizontal: from("-1*load_force"),
      weight: 150,
    }),
    diameter: 35,
    keyLength: 28,
    bearing: { designation: "6007" },
  },
  screw: {
    words: t("screw", "ulir"),
    first: [screw(GRAIN_SCREW)],
    motor: { load: "screw_power", motor: 0.37 },
    speeds: { driverSpeed: 240, wantedSpeed: from("screw_speed"), trialCenter: 450 },
    belt: { section: "A", pulleys: [100, 300], belt: "A-61", belts: 1 },
    chain: { chain: "35", teeth: [17, 51], links: 130 },
    layout: (pull) => screwShaft(pull, -70, 40, true),
    diameter: 65,
    keyLength: 50,
    bearing: { designation: "6013", axial: from("screw_thrust") },
  },
  pump: {
    words: t("pump", "pompa"),
    first: [pump(WATER_PUMP)],
    motor: { load: "pump_power", motor: 1.5 },
    speeds: { driverSpeed: 1440, wantedSpeed: 1150, trialCenter: 350 },
    belt: { section: "A", pulleys: [100, 125], belt: "A-41", belts: 2 },
    chain: { chain: "35", teeth: [20, 25], links: 98 },
    layout: overhungDrive(200, { label: t("Impeller", "Impeler"), position: -80, vertical: 30, weight: 30 }),
    diameter: 30,
    keyLength: 25,
    bearing: { designation: "6006", axial: 200 },
  },
};

/** A motor, one drive stage, a shaft, its key and bearings, wired to a load. */
export function composeMachine({ drive, load }: Composition): Template {
  const start = STARTS[load];
  const duty = { power: MOTOR_DESIGN_POWER, ...start.speeds };
  const [en, id] = drive === "belt" ? ["Belt", "sabuk"] : ["Chain", "rantai"];
  return {
    name: `${drive}-${load}`,
    kind: "machine",
    title: t(`${en}-driven ${start.words.en}`, `Mesin ${start.words.id} dengan ${id}`),
    summary: t(
      "Your own machine: motor, drive, shaft, key and bearings",
      "Mesin Anda sendiri: motor, transmisi, poros, pasak dan bantalan",
    ),
    sections: [
      ...start.first,
      motor({
        ...start.motor,
        service: drive === "belt" ? { belt: "light" } : { chain: "moderate" },
        efficiency: 0.95,
      }),
      extended(
        drive === "belt" ? vbelt({ ...duty, ...start.belt }) : chain({ ...duty, ...start.chain }),
        ...(load === "screw" ? DRIVEN_CAPACITY : []),
      ),
      ...shaft({
        power: from("design_power"),
        speed: from("n_driven"),
        ...start.layout(drive === "belt" ? "drive_load" : "pull"),
        material: "S45C",
        safety: 2,
        diameter: start.diameter,
        allChecks: true,
      }),
      key({ length: start.keyLength }),
      bearing({ hours: 20_000, shock: "light shock", ...start.bearing }),
    ],
  };
}
