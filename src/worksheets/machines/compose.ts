// Joins a motor, a train of stages with its countershafts, and a working shaft to a load.
import { t, type Text } from "../../language";
import { bearing } from "../elements/bearing/section";
import { key } from "../elements/key/section";
import { driverRows, motor } from "../elements/motor/section";
import { MOTOR_SHAFT, SHAFT_IS_GUESSED } from "../elements/motor/series";
import { shaftRows } from "../elements/shaft/bar";
import { GEARED_SAG } from "../elements/shaft/further-checks";
import { shaft, type ShaftDesign } from "../elements/shaft/section";
import { END_DIAMETER } from "../elements/shaft/stub-ends";
import { loadOf } from "../loads";
import type { Driven } from "../loads/load-type";
import { isGiven, outer } from "../model/formulas";
import { inBoth } from "../model/patterns";
import type { Ref } from "../model/reference";
import { from, type Source } from "../model/rows";
import { scoped, type Scope } from "../model/scope";
import { extended } from "../model/section";
import { STAGE_TYPES, type Stage } from "../stages";
import { ENGINE_ON_REDUCER, intoReducer, MOTOR_ON_REDUCER, REDUCER_MOUNTS } from "../stages/reducer/joints";
import { REDUCER_NOT_COVERED } from "../stages/reducer/section";
import { arrivingPower, type Feed } from "../stages/shared-rows";
import { handOverRows } from "../stages/stage-type";
import { assemble, countershaftName, type Piece } from "./machine";
import type { Opening } from "./opening";
import type { Template } from "./template";
import { trainName, type Train } from "./trains";
import { MACHINE_NOT_COVERED, mounted, output, shaftRoom, wheelInertia } from "./wiring";

const WHEEL_WEIGHT = 40;
const driver = driverRows();

const stagesOf = ({ stages }: Train): Stage[] =>
  stages.map((kind, i) =>
    STAGE_TYPES[kind].at({
      id: kind + stages.slice(0, i + 1).filter((each) => each === kind).length,
      prefix: i === 0 ? "" : `stage${i + 1}_`,
      place: stages.length > 1 ? t(`Stage ${i + 1}`, `Tingkat ${i + 1}`) : undefined,
    }),
  );

const handedOn = ({ prefix }: Stage) => handOverRows(prefix);
const countershaftPrefix = (index: number) => `shaft${index + 1}_`;
/** The power that a jam brings to whatever follows this stage, or the driver. */
const jamAfter = (stage: Stage | undefined) => (stage ? handedOn(stage).jamPower : `jam_factor*${driver.power}`);

/** The diameter of the shaft after a stage. A reducer on either side lends its own shaft. */
function shaftAfter(stages: readonly Stage[], index: number, working: string): string {
  const [stage, next] = [stages[index], stages[index + 1]];
  if (!stage) return MOTOR_SHAFT;
  if (!next) return working;
  if (stage.kind === "reducer") return stage.rows.outputShaft;
  return next.kind === "reducer" ? next.rows.inputShaft : shaftRows(countershaftPrefix(index)).diameter;
}

/** A reducer is rated for all that the motor can give, so a pull that is worked from less is scaled up. */
function pullOnReducer(stage: Stage | undefined): Source | undefined {
  const { pull, power } = stage?.wheels?.[0] ?? {};
  if (!stage || !pull) return undefined;
  return from(outer(power ? pull : `${pull}*MAX(1, ${handedOn(stage).ratedPower}/${stage.rows.powerIn})`));
}

function feedOf(stages: readonly Stage[], i: number, { driverSpeed, lossless }: Opening, working: string): Feed {
  const before = stages[i - 1];
  const { powerOut = driver.designPower, efficiency, ratedPower } = before ? handedOn(before) : {};
  return {
    power: arrivingPower(outer(powerOut)),
    speed: before ? from(outer(before.rows.speedOut)) : driverSpeed,
    aim: outer(`(${[stages[i]?.rows.wantedSpeed, ...stages.slice(i + 1).map(({ rows }) => rows.ratio)].join("*")})`),
    pulls: [pullOnReducer(before), pullOnReducer(stages[i + 1])],
    machine: {
      rated: outer(before ? `${efficiency}*${ratedPower}` : driver.power),
      jam: outer(jamAfter(before)),
      shafts: [outer(shaftAfter(stages, i - 1, working)), outer(shaftAfter(stages, i, working))],
      guessedShaft: before ? undefined : outer(SHAFT_IS_GUESSED),
      losses: !lossless,
    },
  };
}

type ShaftParts = Omit<ShaftDesign, "material" | "safety" | "power" | "speed"> &
  Pick<Driven, "keyLength" | "bearing" | "key">;

/** A shaft with its key and bearings. `power` is what reaches it. */
function shaftGroup(drivenBy: Stage, power: Ref, parts: ShaftParts, keys: number, scope: Scope): Piece[] {
  const { prefix } = scope;
  const feed = {
    power: from(outer(power)),
    speed: from(outer(drivenBy.rows.speedOut)),
    jam: outer(jamAfter(drivenBy)),
  };
  return scoped<Piece>(
    [
      ...shaft({ ...parts, ...feed, prefix, material: "S45C", safety: 2, keyed: true }),
      key({ ...parts.key, prefix, length: parts.keyLength, count: keys }),
      bearing({
        prefix,
        hours: 20_000,
        shock: "light shock",
        ...parts.bearing,
        copies: parts.copies,
        loads: parts.loads,
      }),
    ],
    scope,
  );
}

/** Its wheels overhang on opposite sides, and are pulled opposite ways, as in a drive laid out in a line. */
function countershaft(stages: readonly Stage[], i: number): Piece[] {
  const [stage, next, prefix] = [stages[i], stages[i + 1], countershaftPrefix(i)];
  if (!stage?.wheels || !next?.wheels) return [];
  const wheels = [
    mounted(stage, jamAfter(stages[i - 1]), {
      prefix,
      position: -60,
      outside: { by: -60, shaft: "shaft_diameter" },
      angle: 0,
      weight: WHEEL_WEIGHT,
    }),
    mounted(next, jamAfter(stage), {
      prefix,
      position: 260,
      outside: { by: 60, shaft: "shaft_diameter" },
      angle: 180,
      weight: WHEEL_WEIGHT,
      outgoing: true,
    }),
  ];
  const parts: ShaftParts = {
    supports: [0, 200],
    before: wheels.flatMap(({ rows }) => rows),
    loads: wheels.map(({ load }) => load),
    stiffness: [stage, next].some(({ kind }) => kind === "gear") ? { sag: GEARED_SAG } : undefined,
    diameter: 30,
    keyLength: 25,
    bearing: { designation: "6206" },
  };
  return shaftGroup(stage, handedOn(stage).powerOut, parts, 2, {
    prefix,
    place: countershaftName(i + 1),
    id: `${stage.id}-countershaft`,
  });
}

const hasStubs = (last: Stage, driven: Driven) =>
  driven.onPipe ? "pipe" : last.kind === "reducer" ? "tube" : undefined;
/** The row that has the working shaft's diameter at its bearings and its wheel. */
const journalOf = (last: Stage, driven: Driven) => (hasStubs(last, driven) ? END_DIAMETER : shaftRows().diameter);

/** What a shaft that enters a reducer has in place of a wheel. */
function inReducer({ rows, prefix }: Stage<"reducer">, driven: Driven): Partial<ShaftParts> {
  const bore = outer(rows.outputShaft);
  return {
    after: [...(driven.onShaft ?? []), ...intoReducer(bore, outer(handOverRows(prefix).hollowOutputs))],
    shop: REDUCER_MOUNTS,
    turnedTo: "key_shaft",
    key: { ...driven.key, inReducer: true, shaft: from(`IF(${isGiven(bore)}, ${bore}, ${END_DIAMETER})`) },
  };
}

function workingShaft(last: Stage, jam: string, power: Ref, driven: Driven): Piece[] {
  const [journal, { position, overhang, angle }] = [journalOf(last, driven), driven.wheel];
  const seat = { position, angle, outside: { by: overhang, shaft: journal }, weight: WHEEL_WEIGHT };
  const wheels = last.wheels ? [mounted(last, jam, seat)] : [];
  const layout = driven.layout(wheels.map(({ load }) => load));
  const parts: ShaftParts = {
    ...layout,
    before: [
      ...wheels.flatMap(({ rows }) => rows),
      ...(layout.before ?? []),
      ...(driven.countsWheelInertia ? [wheelInertia(last.wheels?.[1]?.outer)] : []),
    ],
    after: driven.onShaft,
    stubs: hasStubs(last, driven),
    stiffness: { ...layout.stiffness, ...(last.kind === "gear" && { sag: GEARED_SAG }) },
    diameter: driven.diameter,
    keyLength: driven.keyLength,
    key: { ...driven.key, shaft: from(journal) },
    bearing: { ...driven.bearing, seat: from(journal) },
    ...(last.kind === "reducer" && inReducer(last, driven)),
  };
  return shaftGroup(last, power, parts, 1, { prefix: "" });
}

function titleOf({ stages, load }: Train): Text {
  const [words, what] = [stages.map((stage) => STAGE_TYPES[stage].words), loadOf(load).words];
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

export function composeMachine(train: Train, opening: Opening): Template {
  const [load, stages, { speed, geared, lossless }] = [loadOf(train.load), stagesOf(train), opening];
  const [driven, last, onFlange] = [load.at(speed), stages.at(-1), train.stages[0] === "reducer"];
  if (!last) throw new RangeError("A train has at least one stage.");

  const service = lossless?.service ?? { belt: driven.duty };
  const efficiency = lossless?.efficiency ?? from(stages.map((stage) => handedOn(stage).efficiency).join("*"));
  const pieces: Piece[] = [
    ...driven.sections,
    extended(
      motor({ ...driven.motor, service, efficiency, ratedAtLoad: `${driver.efficiency}*${driver.power}` }),
      ...(typeof service === "object" && "belt" in service ? (driven.onMotor ?? []) : []),
      ...(onFlange ? [ENGINE_ON_REDUCER] : []),
    ),
    ...stages.flatMap((stage, i) => {
      const feed = feedOf(stages, i, opening, journalOf(last, driven));
      const neighbours = [
        stages[i - 1]?.wheels?.[1]?.outer,
        stage === last ? driven.flywheel : stages[i + 1]?.wheels?.[0]?.outer,
      ];
      const piece: Piece = lossless?.stage(feed) ?? STAGE_TYPES[stage.kind].build(feed, undefined, stage);
      return [
        ...scoped(
          [extended(piece, ...(i === 0 && onFlange ? [MOTOR_ON_REDUCER] : shaftRoom(stage, neighbours)))],
          stage,
        ),
        ...countershaft(stages, i),
      ];
    }),
    output(last, driven.speed && from(driven.speed), driven.asDriven),
    ...workingShaft(last, jamAfter(stages.at(-2)), lossless ? driver.designPower : handedOn(last).powerOut, driven),
  ];
  pieces.push(...(driven.closing?.(pieces.flatMap((piece) => piece.shaft?.prefix ?? [])) ?? []));
  const unchecked = [
    load.notCovered,
    ...(train.stages.includes("reducer") ? [REDUCER_NOT_COVERED] : []),
    MACHINE_NOT_COVERED,
  ];
  return {
    ...assemble(pieces, { load, deductsLosses: !lossless }),
    name: trainName(train),
    kind: "machine",
    title: titleOf(train),
    summary: t(
      "Your own machine: motor, drive, shafts, keys and bearings",
      "Mesin Anda sendiri: motor, transmisi, poros, pasak dan bantalan",
    ),
    cautions: load.cautions,
    notCovered: inBoth((language) => unchecked.map((words) => words[language]).join("; ")),
    toBeSized: lossless
      ? undefined
      : geared && driven.speed
        ? { [driver.speed]: geared, ...(!load.estimate && { [driven.speed]: speed }) }
        : {},
  };
}
