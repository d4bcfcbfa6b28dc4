// Chooses every part of one sheet that the user has not fixed.
import { least } from "../tables/search";
import { sourcesOf } from "../worksheets/design/calculation";
import { settableRows, valueOf, type Design, type DesignValues } from "../worksheets/design/design";
import type { Calculation } from "../worksheets/design/calculation";
import type { SectionKind, Template } from "../worksheets/model/rows";
import { sizeFlywheel, sizeFrame, sizePipe, sizeScrew } from "./loads";
import { sizeMotor, waysToRun } from "./motor";
import { shared, splits, type Split } from "./ratios";
import { sizeBearing, sizeKey, sizeShaft } from "./shafts";
import { isStage, sizeStage, takeLargestReducer, type Band } from "./stages";
import type { Steps } from "./steps";
import { checksIn, Trial } from "./trial";

export interface SizedDesign {
  /** The values that were given, and the parts chosen. */
  readonly design: Design;
  /** The inputs that sizing set. */
  readonly chosen: readonly string[];
  /** For a part, the check that fails when it is one size smaller. */
  readonly governedBy: Readonly<Record<string, string>>;
  /** Present when nothing fits: the design is then the nearest miss. `causes` are the given values that the check rests on. */
  readonly miss?: { readonly check: string; readonly causes: readonly string[] };
}

/** The inputs that sizing may set, and that count with the choices made. */
export function chosenNames(calculation: Calculation, fixed: DesignValues): string[] {
  const { template, values } = calculation;
  return [...settableRows(template).values()]
    .filter(
      (row) =>
        row.role === "input" &&
        row.chosen &&
        !(row.name in fixed) &&
        calculation.counts(row) &&
        valueOf(row, values) !== null,
    )
    .map(({ name }) => name);
}

const sectionOf = ({ template }: Trial, kind: SectionKind) =>
  template.sections.find((section) => section.kind === kind);

/** An earlier stage may stray from its aim, since the last open one makes up for it. */
const EARLY_BAND = 1.18;
const OVERHUNG = "output_overhung";
const FITS = /check_(driver_fit|driven_fit|bore_large|bore_small)$/;

function bandFor(trial: Trial, { ratios, open }: Split, index: number): Band {
  const stages = trial.template.sections.filter(isStage);
  const ratio = ratios[index] ?? 1;
  if (!open[index]) return { aim: ratio, least: ratio, most: ratio };
  const later = ratios.reduce((product, each, i) => (i > index && !open[i] ? product * each : product), 1);
  const left = trial.number(`${stages[index]?.prefix ?? ""}n_motor`) / trial.number("n_wanted") / later;
  const kinds = stages.filter((_, i) => i >= index && open[i]).map(({ kind }) => kind);
  const [aim = left] = shared(left, kinds);
  const tolerance = trial.number("speed_tolerance") / 100;
  return kinds.length > 1
    ? { aim, least: aim / EARLY_BAND, most: aim * EARLY_BAND }
    : { aim, least: aim / (1 + tolerance), most: aim / (1 - tolerance) };
}

/** From the driver on. In the first round the shafts are not sized yet, so no wheel is held to them. */
function* sizeRound(trial: Trial, split: Split, first: boolean): Steps<boolean> {
  const { sections } = trial.template;
  const [motor, stages] = [sectionOf(trial, "motor"), sections.filter(isStage)];
  const lastOpen = split.open.lastIndexOf(true);
  const atOutput = checksIn(...sections.filter(({ kind }) => kind === "other")).filter(({ name }) =>
    /speed_error|driven_capacity/.test(name),
  );
  const seated = trial.checks.filter(({ name }) => name.startsWith("check_seat_"));
  const pullOn = (index: number) =>
    first ? [] : checksIn(stages[index]).filter(({ name }) => name.endsWith(OVERHUNG));
  const withShafts = sections.some(({ kind }) => kind === "shaft");
  stages.forEach(({ prefix }, i) => trial.put({ reducer_ratio: split.ratios[i] ?? null }, prefix));
  const steps = [
    () => !motor || sizeMotor(trial, motor, split.running),
    ...stages.map((stage, i) => () => {
      const checks = [
        ...checksIn(stage).filter(({ name }) => !(first && withShafts && FITS.test(name))),
        ...(i === lastOpen ? atOutput : []),
        ...(i === stages.length - 1 ? seated : []),
        ...pullOn(i - 1),
      ];
      const band = bandFor(trial, split, i);
      if (stage.kind !== "reducer" || !motor) return sizeStage(trial, stage, band, checks);
      // The wheel that follows is not sized yet in the first round, and the motor must suit this reducer's losses.
      const unpulled = checks.filter(({ name }) => !name.endsWith(OVERHUNG));
      const sized = () =>
        sizeStage(trial, stage, band, first ? unpulled : checks) ||
        (!first && takeLargestReducer(trial, stage, unpulled));
      sized();
      return (sizeMotor(trial, motor, split.running) || trial.settling) && sized();
    }),
    ...sections.filter(({ kind }) => kind === "shaft").map((shaft) => () => sizeShaft(trial, shaft)),
  ];
  for (const step of steps) {
    if (!step() && !trial.settling) return false;
    yield;
  }
  return true;
}

/** The next speed up that the train can give. */
function reachableBy(trial: Trial): (speed: number) => number {
  const stages = trial.template.sections.filter(isStage);
  if (stages.length === 0) return (speed) => speed;
  const ways = waysToRun(trial);
  return (speed) => {
    for (let tried = speed; tried < 200; tried++) {
      const [best] = splits(trial, stages, ways, tried);
      const given = best && best.running.speed / best.ratios.reduce((product, ratio) => product * ratio);
      if (best?.beyond === 0 && given && given >= 0.99 * tried) return Math.round(given);
    }
    return speed;
  };
}

function sizeLoad(trial: Trial): void {
  const [screw, pump, flywheel] = (["screw", "pump", "flywheel"] as const).map((kind) => sectionOf(trial, kind));
  // Where the train can give no speed that suits a screw, the screw is right and the train misses.
  if (screw && !sizeScrew(trial, screw, reachableBy(trial))) sizeScrew(trial, screw, (speed) => speed);
  if (pump) sizePipe(trial, pump);
  if (flywheel) sizeFlywheel(trial, flywheel);
}

const ROUNDS = 4;
const SPLITS_TRIED = 8;

function* sizeTrain(trial: Trial, split: Split): Steps<boolean> {
  for (let round = 0; round < ROUNDS; round++) {
    const before = JSON.stringify(trial.values);
    if (round > 0) sizeLoad(trial);
    if (!(yield* sizeRound(trial, split, round === 0))) return false;
    if (!trial.failing(trial.checks)) return true;
    if (round > 0 && JSON.stringify(trial.values) === before) break;
  }
  return false;
}

function sizeAlone(trial: Trial): boolean {
  const [motor, shaft, key, bearing, beam] = (["motor", "shaft", "key", "bearing", "beam"] as const).map((kind) =>
    sectionOf(trial, kind),
  );
  trial.settling = true;
  sizeLoad(trial);
  if (motor) sizeMotor(trial, motor);
  if (shaft) sizeShaft(trial, shaft);
  if (key) sizeKey(trial, key);
  if (bearing) sizeBearing(trial, bearing);
  if (beam) sizeFrame(trial);
  return !trial.failing(trial.checks);
}

/** Takes each part down a size for as long as nothing fails, and notes what then does. */
function shrink(trial: Trial): Record<string, string> {
  const governedBy: Record<string, string> = {};
  const unchecked = trial.unchecked(trial.checks);
  trial.settling = false;
  for (let changed = true; changed;) {
    changed = false;
    for (const { name, steps, take = (step: string | number | null) => trial.put({ [name]: step }) } of [
      ...trial.ladders.values(),
    ]) {
      const before = trial.values;
      const smaller = trial.isFree(name) ? steps()[steps().indexOf(before[name] ?? null) - 1] : undefined;
      delete governedBy[name];
      if (smaller === undefined) continue;
      take(smaller);
      const prefix = /^(stage|shaft)\d_/.exec(name)?.[0];
      const own = trial.checks.filter((check) => /^(stage|shaft)\d_/.exec(check.name)?.[0] === prefix);
      const failed = trial.failing(own) ?? trial.failing(trial.checks);
      if (failed) governedBy[name] = failed.name;
      if (failed || trial.unchecked(trial.checks) > unchecked) trial.restore(before);
      else changed = true;
    }
  }
  return governedBy;
}

const DEMANDS = /^(load_(force|speed)|n_wanted|capacity_wanted|flow|life_wanted)$/;

function missOf(trial: Trial): SizedDesign["miss"] {
  const worst = least(checksIn(...trial.template.sections), (check) => -trial.shortfall([check]));
  if (!worst || trial.shortfall([worst]) === 0) return undefined;
  const sources = sourcesOf(trial.template, trial.values, worst.name);
  const rows = [...settableRows(trial.template).values()].filter(({ name }) => sources.has(name));
  const given = rows.filter(({ name }) => name in trial.given);
  const parts = given.filter((row) => row.role === "input" && row.chosen);
  const isDemand = ({ name }: { readonly name: string }) => DEMANDS.test(name);
  // A screw's speed is chosen for its capacity, so a check may rest on a demand without reading it.
  const demands = (rows.some(isDemand) ? rows : [...settableRows(trial.template).values()]).filter(isDemand);
  return {
    check: worst.name,
    causes: (given.length > 0 ? [...new Set([...parts, ...given])] : demands).map(({ name }) => name),
  };
}

function resultOf(trial: Trial, passes: boolean): SizedDesign {
  const governedBy = passes ? shrink(trial) : {};
  const chosen = chosenNames(trial, trial.given);
  const rows = settableRows(trial.template);
  const parts = chosen.flatMap((name) => {
    const row = rows.get(name);
    return row ? [[name, valueOf(row, trial.values)] as const] : [];
  });
  const design = { sheet: trial.template.name, values: { ...trial.given, ...Object.fromEntries(parts) } };
  return { design, chosen, governedBy, miss: passes ? undefined : missOf(trial) };
}

function plans(template: Template, values: DesignValues): { start: () => Trial; ways: Split[] } {
  const start = () => {
    const trial = new Trial(template, values);
    sizeLoad(trial);
    return trial;
  };
  const trial = start();
  return { start, ways: splits(trial, template.sections.filter(isStage), waysToRun(trial), trial.number("n_wanted")) };
}

/** Nothing where no choice passes. */
export function* trySizing(template: Template, values: DesignValues): Steps<SizedDesign | undefined> {
  if (!template.sections.some(isStage)) {
    const trial = new Trial(template, values);
    return sizeAlone(trial) ? resultOf(trial, true) : undefined;
  }
  const { start, ways } = plans(template, values);
  for (const split of ways.filter(({ beyond }) => beyond === 0).slice(0, SPLITS_TRIED)) {
    const trial = start();
    if (yield* sizeTrain(trial, split)) return resultOf(trial, true);
  }
  return undefined;
}

/** The design that fails by least, and by how much. */
export function* nearestMiss(
  template: Template,
  values: DesignValues,
): Steps<SizedDesign & { readonly shortfall: number }> {
  const { start, ways } = template.sections.some(isStage)
    ? plans(template, values)
    : { start: () => new Trial(template, values), ways: [undefined] };
  const tried = [];
  for (const split of ways.slice(0, 2)) {
    const trial = Object.assign(start(), { settling: true });
    if (split) {
      sizeLoad(trial);
      yield* sizeTrain(trial, split);
    } else sizeAlone(trial);
    tried.push({ trial, shortfall: trial.shortfall(trial.checks) });
  }
  const { trial, shortfall } = least(tried, (each) => each.shortfall) ?? { trial: start(), shortfall: Infinity };
  return { ...resultOf(trial, shortfall === 0), shortfall };
}

/** The least parts that pass, or the nearest miss. */
export function* sizeSheet(template: Template, values: DesignValues): Steps<SizedDesign> {
  return (yield* trySizing(template, values)) ?? (yield* nearestMiss(template, values));
}
