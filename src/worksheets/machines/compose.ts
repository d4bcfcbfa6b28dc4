// A motor, a train of stages with its countershafts, and a working shaft, wired to a load.
import { t, type Text } from "../../language";
import { least } from "../../tables/search";
import { withLimits } from "../model/limits";
import { outer, scoped } from "../model/scope";
import { bearing } from "../elements/bearing/section";
import { chain, type ChainDesign } from "../stages/chain/section";
import { coupling } from "../stages/coupling/section";
import { gear } from "../stages/gear/section";
import { key } from "../elements/key/section";
import { IS_ENGINE, motor, MOTOR_SHAFT } from "../elements/motor/section";
import { reducer, REDUCER_NOT_COVERED } from "../stages/reducer/section";
import { shaft, type ShaftDesign } from "../elements/shaft/section";
import { arrivingPower, GIVE_SHAFT, type Feed, type Stage } from "../stages/shared-rows";
import { vbelt, type BeltDesign } from "../stages/belt/section";
import {
  advice,
  check,
  extended,
  from,
  holds,
  ifGiven,
  isGiven,
  result,
  type Row,
  type Section,
  type Template,
} from "../model/rows";
import { LOAD_TYPES, type Driven } from "./driven";
import {
  countershaftAfter,
  EASY_RATIOS,
  STAGE_WORDS,
  stagePrefix,
  trainName,
  type LoadKind,
  type Train,
} from "./trains";
import { MACHINE_NOT_COVERED, MOTOR_STATION, mounted, output, WORKING_SHAFT } from "./wiring";

interface Opening {
  readonly driver: number;
  readonly belt: BeltDesign;
  readonly chain: ChainDesign;
}

const FIRST: Opening = {
  driver: 1440,
  belt: { trialCenter: 450, section: "A", pulleys: [100, 300], belt: "A-61", belts: 2 },
  chain: { trialCenter: 450, chain: "35", teeth: [17, 51], links: 130 },
};

/** One belt or chain before these loads opens on parts that were picked by hand, and deducts no loss at its shaft. */
const HAND_PICKED: Readonly<Partial<Record<LoadKind, Opening>>> = {
  force: FIRST,
  screw: { ...FIRST, driver: 240 },
  pump: {
    driver: 1440,
    belt: { trialCenter: 350, section: "A", pulleys: [100, 125], belt: "A-41", belts: 2 },
    chain: { trialCenter: 350, chain: "35", teeth: [20, 25], links: 98 },
  },
};

const handPicked = ({ stages: [first, second], load }: Train) =>
  !second && (first === "belt" || first === "chain") ? HAND_PICKED[load] : undefined;

const FOUR_POLES = 1410;
const REDUCER_RATIOS = [7.5, 10, 15, 20, 25, 30, 40, 50, 60];

/** The example's speed: the nearest to the load's own that the train gives with ease. A screw keeps to its own range. */
function exampleSpeeds({ stages, load }: Train): { speed: number; geared?: number } {
  const [lowest = 1, highest = 1] = [0, 1].map((end) =>
    stages.reduce((all, stage) => all * (EASY_RATIOS[stage][end] ?? 1), 1),
  );
  const own = LOAD_TYPES[load].speed;
  let ratio = Math.min(Math.max(FOUR_POLES / own, lowest), highest);
  if (stages.every((stage) => stage === "reducer" || stage === "coupling") && lowest > 1)
    ratio =
      least(
        REDUCER_RATIOS.map((each) => (each * lowest) / 7.5),
        (each) => Math.abs(Math.log(each / ratio)),
      ) ?? ratio;
  const speed = Number((FOUR_POLES / ratio).toPrecision(3));
  if (load !== "screw") return { speed };
  return speed > 110 ? { speed: own, geared: own * ratio } : { speed: Math.max(speed, 30) };
}

interface Wired extends Stage {
  readonly prefix: string;
  /** The power that a jam brings to it. */
  readonly jam: string;
}

function wiredStages(train: Train, opening: Opening, losses: boolean): Wired[] {
  const { stages } = train;
  const at = (index: number, name: string) => `@${stagePrefix(index)}${name}`;
  /** The shaft between a stage and the next. A reducer on either side lends its own. */
  function shaftAfter(index: number): string {
    if (index < 0) return outer(MOTOR_SHAFT);
    if (index === stages.length - 1) return "@shaft_diameter";
    if (stages[index] === "reducer") return at(index, "output_shaft");
    return stages[index + 1] === "reducer" ? at(index + 1, "input_shaft") : `@shaft${index + 1}_shaft_diameter`;
  }
  const pullAt = (index: number) => {
    const kind = stages[index];
    if (kind === "gear") return from(at(index, "drive_load"));
    if (kind !== "belt" && kind !== "chain") return undefined;
    // A reducer is rated for all that the motor can give. A gear's pull is worked from that already.
    const pull = at(index, kind === "belt" ? "drive_load" : "pull");
    return from(`${pull}*MAX(1, ${at(index, "rated_power")}/${at(index, "drive_power")})`);
  };
  return stages.map((kind, i) => {
    const jam = i === 0 ? "jam_factor*@motor_power" : at(i - 1, "jam_power");
    const feed: Feed = {
      power: arrivingPower(i === 0 ? "@design_power" : at(i - 1, "power_out")),
      speed: i === 0 ? opening.driver : from(at(i - 1, "n_driven")),
      aim: `(${["@n_wanted", ...stages.slice(i + 1).map((_, later) => at(i + 1 + later, "speed_ratio"))].join("*")})`,
      machine: {
        rated: i === 0 ? "@motor_power" : `${at(i - 1, "stage_efficiency")}*${at(i - 1, "rated_power")}`,
        jam,
        shafts: [shaftAfter(i - 1), shaftAfter(i)],
        losses,
      },
    };
    const stage = {
      belt: () => vbelt(feed, opening.belt),
      chain: () => chain(feed, opening.chain),
      gear: () => gear(feed, { module: 3, teeth: [20, 60], width: 30 }),
      reducer: () => reducer(feed, { reducer: "NMRV075", ratio: 20, pulls: [pullAt(i - 1), pullAt(i + 1)] }),
      coupling: () => coupling(feed, "FCL160"),
    }[kind]();
    return { ...stage, prefix: stagePrefix(i), jam };
  });
}

const WHEEL_WEIGHT = 40;

function shaftGroup(
  design: Omit<ShaftDesign, "material" | "safety">,
  keys: number,
  keyLength: number,
  bearings: Driven["bearing"],
) {
  return [
    ...shaft({ ...design, material: "S45C", safety: 2, keyed: true }),
    key({ length: keyLength, count: keys }),
    bearing({ hours: 20_000, shock: "light shock", ...bearings, loads: design.loads }),
  ];
}

const fedBy = ({ prefix }: Wired, losses: boolean) => ({
  power: from(losses ? `@${prefix}power_out` : "@design_power"),
  speed: from(`@${prefix}n_driven`),
  jam: `@${prefix}jam_power`,
});

const countershaftName = (n: number) => t(`Countershaft ${n}`, `Poros antara ${n}`);

/** Its wheels overhang on opposite sides, and are pulled opposite ways, as in a drive laid out in a line. */
function countershaft(before: Wired, after: Wired, n: number): Section[] {
  const wheels = [
    mounted(before.wheels[1], before, { position: -60, angle: 0, weight: WHEEL_WEIGHT }),
    mounted(after.wheels[0], after, { position: 260, angle: 180, weight: WHEEL_WEIGHT, outgoing: true }),
  ];
  const layout = {
    supports: [0, 200] as const,
    before: wheels.flatMap(({ rows }) => rows),
    loads: wheels.map(({ load }) => load),
  };
  return scoped(
    shaftGroup({ ...fedBy(before, true), ...layout, diameter: 30 }, 2, 25, { designation: "6206" }),
    `shaft${n}_`,
    countershaftName(n),
  );
}

/** The working shaft is turned down to go into the reducer, whose own key counts as rated with it. */
function intoReducer(bore: string): Row[] {
  return [
    check(
      "reducer_seat",
      t("Shaft fills the reducer's bore", "Poros mengisi lubang reduser"),
      "length",
      `shaft_diameter ≥ ${bore}`,
      t("Use a thicker shaft, or a smaller reducer", "Perbesar poros, atau pakai reduser lebih kecil"),
      { supply: GIVE_SHAFT },
    ),
    result(
      "seat_stress",
      t("Shear stress where it is turned down to that bore", "Tegangan geser di bagian yang dibubut ke lubang itu"),
      "τ_e",
      "stress",
      ifGiven(bore, `16000*output_torque/(PI()*${bore}^3)`),
    ),
    check(
      "seat_stress",
      t("Shaft's end in the reducer", "Ujung poros di dalam reduser"),
      "stress",
      "seat_stress ≤ 0.5*shaft_yield/shaft_safety",
      t("Use a larger reducer or a stronger steel", "Pakai reduser lebih besar atau baja lebih kuat"),
      { supply: GIVE_SHAFT },
    ),
    check(
      "seat_jam",
      t("Shaft's end in a jam", "Ujung poros saat macet"),
      "stress",
      `${ifGiven(bore, "SQRT(3)*seat_stress*jam_torque/output_torque")} ≤ shaft_yield`,
      t(
        "Use a larger reducer or a stronger steel, or a smaller motor",
        "Pakai reduser lebih besar atau baja lebih kuat, atau motor lebih kecil",
      ),
      { supply: GIVE_SHAFT },
    ),
  ];
}

function workingShaft(last: Wired, driven: Driven, losses: boolean): Section[] {
  const hollow = last.section.kind === "reducer";
  const wheels = hollow ? [] : [mounted(last.wheels[1], last, { ...driven.wheel, weight: WHEEL_WEIGHT })];
  const design = {
    ...fedBy(last, losses),
    ...driven.layout(wheels.map(({ load }) => load)),
    before: wheels.flatMap(({ rows }) => rows),
    after: [...(driven.onShaft ?? []), ...(hollow ? intoReducer(`@${last.prefix}output_shaft`) : [])],
    diameter: driven.diameter,
  };
  return scoped(shaftGroup(design, 1, driven.keyLength, driven.bearing));
}

function titleOf({ stages, load }: Train): Text {
  const [words, what] = [stages.map((stage) => STAGE_WORDS[stage]), LOAD_TYPES[load].words];
  const en =
    stages.length === 1
      ? `${stages.join()}-driven ${what.en}`
      : `${what.en}: ${words.map((each) => each.en).join(", ")}`;
  return t(
    en.charAt(0).toUpperCase() + en.slice(1),
    `Mesin ${what.id} dengan ${words
      .map((each) => each.id)
      .join(", ")
      .replace(/, ([^,]*)$/, " dan $1")}`,
  );
}

const SCREW_DUTY = advice(
  "screw_duty",
  t("Service factor for a screw conveyor", "Faktor koreksi untuk konveyor ulir"),
  "number",
  `service_factor ≥ VBELT_SERVICE_FACTOR("medium", IF(${IS_ENGINE}, "high", driver), daily_hours)`,
  t(
    "The table counts a screw as a medium load: choose that",
    "Tabel menggolongkan ulir sebagai beban sedang: pilih itu",
  ),
);

const ENGINE_ON_REDUCER = holds(
  "engine_joint",
  t("Engine is joined to the reducer", "Motor bakar tersambung ke reduser"),
  `NOT(${IS_ENGINE})`,
  t(
    "An engine does not fit a motor's flange: put a belt or a coupling before the reducer",
    "Motor bakar tidak cocok dengan flens motor listrik: pasang sabuk atau kopling sebelum reduser",
  ),
  { when: IS_ENGINE, advice: true },
);

/** A row of the first stage, where that is a reducer. */
const MOTOR_ON_REDUCER = check(
  "motor_joint",
  t("Motor fits the reducer's flange", "Motor cocok dengan flens reduser"),
  "length",
  `${outer(MOTOR_SHAFT)} ≤ flange_shaft_max*input_shaft`,
  t(
    "Choose a larger reducer, or put a belt or a coupling before it",
    "Pilih reduser lebih besar, atau pasang sabuk atau kopling sebelumnya",
  ),
  { when: `AND(NOT(${outer(IS_ENGINE)}), ${isGiven("input_shaft", outer(MOTOR_SHAFT))})` },
);

export function composeMachine(train: Train): Template {
  const picked = handPicked(train);
  const losses = !picked;
  const { speed, geared } = picked ? { speed: LOAD_TYPES[train.load].speed } : exampleSpeeds(train);
  const driven = LOAD_TYPES[train.load].at(speed);
  const stages = wiredStages(train, picked ?? FIRST, losses);
  const last = stages.at(-1);
  if (!last) throw new RangeError("A train has at least one stage.");

  const byChainTable = picked && train.stages[0] === "chain";
  const power = motor({
    ...driven.motor,
    service: byChainTable ? { chain: "moderate" } : { belt: picked ? "light" : driven.duty },
    efficiency: picked ? 0.95 : from(stages.map(({ prefix }) => `${prefix}stage_efficiency`).join("*")),
    ratedAtLoad: "efficiency*motor_power",
  });
  const stageName = (i: number) => (stages.length > 1 ? t(`Stage ${i + 1}`, `Tingkat ${i + 1}`) : undefined);
  const unchecked = [
    LOAD_TYPES[train.load].notCovered,
    ...(train.stages.includes("reducer") ? [REDUCER_NOT_COVERED] : []),
    MACHINE_NOT_COVERED,
  ];
  return {
    name: trainName(train),
    kind: "machine",
    title: titleOf(train),
    summary: t(
      "Your own machine: motor, drive, shafts, keys and bearings",
      "Mesin Anda sendiri: motor, transmisi, poros, pasak dan bantalan",
    ),
    notCovered: t(unchecked.map(({ en }) => en).join("; "), unchecked.map(({ id }) => id).join("; ")),
    toBeSized: picked ? undefined : { ...(geared && { n_motor: geared, screw_speed: speed }) },
    sections: withLimits([
      ...driven.sections,
      extended(
        power,
        ...(train.load === "screw" && !byChainTable ? [SCREW_DUTY] : []),
        ...(train.stages[0] === "reducer" ? [ENGINE_ON_REDUCER] : []),
      ),
      ...stages.flatMap((stage, i) => {
        const next = stages[i + 1];
        return [
          ...scoped(
            [i === 0 && train.stages[0] === "reducer" ? extended(stage.section, MOTOR_ON_REDUCER) : stage.section],
            stage.prefix,
            stageName(i),
          ),
          ...(next && countershaftAfter(train, i) ? countershaft(stage, next, i + 1) : []),
        ];
      }),
      output(last.prefix, driven.speed && from(driven.speed), driven.asDriven),
      ...workingShaft(last, driven, losses),
    ]),
    stations: [
      MOTOR_STATION,
      ...stages.map(({ prefix }, i) => ({
        label:
          i === stages.length - 1
            ? WORKING_SHAFT
            : countershaftAfter(train, i)
              ? countershaftName(i + 1)
              : train.stages[i] === "reducer"
                ? t("Reducer's output", "Keluaran reduser")
                : t("Reducer's input", "Masukan reduser"),
        speed: `${prefix}n_driven`,
        power: `${prefix}${losses ? "power_out" : "drive_power"}`,
        torque: `${prefix}torque_out`,
      })),
    ],
  };
}
