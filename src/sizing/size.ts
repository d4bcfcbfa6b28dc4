// Chooses every part of one sheet that the user has not fixed.
import type { Text } from "../language";
import { least } from "../tables/search";
import { type Calculation } from "../worksheets/design/calculation";
import { settableRows, valueOf, type Design, type DesignValues } from "../worksheets/design/design";
import { sectionOf, type Template } from "../worksheets/machines/template";
import type { Stock } from "./stock";
import type { Check, Preset } from "../worksheets/model/rows";
import type { Stage } from "../worksheets/stages";
import { sizeMotor, waysToRun, type Running } from "./motor";
import { shared, splits, type Split } from "./ratios";
import { sizeBearings, sizeKey, sizeShaft, startOnPipe } from "./shafts";
import { sizeStage, takeLargestReducer, type Band } from "./stages";
import type { Steps } from "./steps";
import { Trial } from "./trial";

export interface Miss {
  readonly check: string;
  /** The given values that the check rests on. */
  readonly causes: readonly string[];
  /** The nearest value of one of them for which a machine passes, where one was found. */
  readonly nearest?: { readonly name: string; readonly value: Preset };
}

export interface SizedDesign {
  /** The values that were given, and the parts chosen. */
  readonly design: Design;
  /** The inputs that sizing set. */
  readonly chosen: readonly string[];
  /** For a part, the check that fails when it is one size smaller. */
  readonly governedBy: Readonly<Record<string, string>>;
  /** Present when nothing fits. The design then fails a check. */
  readonly miss?: Miss;
  /** For a second or third train: why a builder might prefer it. */
  readonly reason?: Text;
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

/** An earlier stage may stray from its aim, since the last open one makes up for it. */
const EARLY_BAND = 1.18;

function bandFor(trial: Trial, { ratios, open }: Split, { rows }: Stage, index: number): Band {
  const { stages } = trial.machine;
  const ratio = ratios[index] ?? 1;
  if (!open[index]) return { aim: ratio, least: ratio, most: ratio };
  const later = ratios.reduce((product, each, i) => (i > index && !open[i] ? product * each : product), 1);
  const left = trial.number(rows.speedIn) / trial.number(rows.wantedSpeed) / later;
  const kinds = stages.filter((_, i) => i >= index && open[i]).map(({ kind }) => kind);
  const [aim = left] = shared(left, kinds);
  const tolerance = trial.number(rows.tolerance) / 100;
  return kinds.length > 1
    ? { aim, least: aim / EARLY_BAND, most: aim * EARLY_BAND }
    : { aim, least: aim / (1 + tolerance), most: aim / (1 - tolerance) };
}

/** From the driver on. In the first round the shafts are not sized yet, so no wheel is held to them. */
function* sizeRound(trial: Trial, split: Split, first: boolean): Steps<boolean> {
  const { driver, stages, shafts } = trial.machine;
  const sizeDriver = () => !driver || sizeMotor(trial, driver, split.running);
  const isPull = ({ about }: Check) => about === "output pull";
  stages.forEach(({ kind, rows }, i) => kind === "reducer" && trial.put(rows.listedRatio, split.ratios[i] ?? null));
  const steps = [
    sizeDriver,
    ...stages.map((stage, i) => () => {
      const before = stages[i - 1];
      const checks = [
        ...new Set([
          ...trial.checksOf(stage.section).filter(({ about }) => !(first && shafts.length > 0 && about === "fit")),
          ...(i === split.open.lastIndexOf(true) ? trial.checksAbout("output") : []),
          ...(i === stages.length - 1 ? trial.checksAbout("reducer seat") : []),
          ...(before && !first ? trial.checksOf(before.section).filter(isPull) : []),
        ]),
      ];
      const band = bandFor(trial, split, stage, i);
      if (stage.kind !== "reducer" || !driver) return sizeStage(trial, stage, band, checks);
      // The wheel that follows is not sized yet in the first round, and the motor must suit this reducer's losses.
      const unpulled = checks.filter((check) => !isPull(check));
      const sized = () =>
        sizeStage(trial, stage, band, first ? unpulled : checks) ||
        (!first && takeLargestReducer(trial, stage, unpulled));
      sized();
      return (sizeDriver() || trial.settling) && sized();
    }),
    ...shafts.map((shaft) => () => sizeShaft(trial, shaft)),
  ];
  for (const step of steps) {
    if (!step() && !trial.settling) return false;
    yield;
  }
  return true;
}

/** The next speed up that the train can give. */
function reachableBy(trial: Trial, ways: readonly Running[]): (speed: number) => number {
  return (speed) => {
    for (let tried = speed; tried < 200; tried++) {
      const [best] = splits(trial, ways, tried);
      const given = best && best.running.speed / best.ratios.reduce((product, ratio) => product * ratio);
      if (best?.beyond === 0 && given && given >= 0.99 * tried) return Math.round(given);
    }
    return speed;
  };
}

const nearestBy =
  (trial: Trial, ways: readonly Running[]) =>
  (speed: number): number => {
    const given = splits(trial, ways, speed).map(
      ({ running, ratios }) => running.speed / ratios.reduce((product, ratio) => product * ratio),
    );
    // A faster rotor keeps its capacity, so a slower one counts as further off.
    const nearest = least(given, (each) => Math.abs(Math.log(each / speed)) * (each < 0.98 * speed ? 3 : 1)) ?? speed;
    return Math.abs(nearest / speed - 1) < 0.02 ? speed : Number(nearest.toPrecision(3));
  };

function sizeLoad(trial: Trial): void {
  for (const { chooseParts } of trial.template.sections) chooseParts?.(trial);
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
  const { driver, shafts, key, bearings } = trial.machine;
  trial.settling = true;
  sizeLoad(trial);
  if (driver) sizeMotor(trial, driver);
  for (const shaft of shafts) sizeShaft(trial, shaft);
  if (key) sizeKey(trial, key);
  if (bearings) sizeBearings(trial, bearings);
  return !trial.failing(trial.checks);
}

/** Takes each part down a size for as long as nothing fails, and notes what then does. */
function shrink(trial: Trial): Record<string, string> {
  const governedBy: Record<string, string> = {};
  const unchecked = trial.unchecked(trial.checks);
  trial.settling = false;
  for (let changed = true; changed;) {
    changed = false;
    for (const { row, sizes, take = (size: Preset) => trial.put(row, size) } of [...trial.ladders.values()]) {
      const before = trial.values;
      const smaller = trial.isFree(row) ? sizes()[sizes().indexOf(before[row] ?? null) - 1] : undefined;
      delete governedBy[row];
      if (smaller === undefined) continue;
      take(smaller);
      const scope = (name: string) => sectionOf(trial.template, name)?.prefix ?? "";
      const own = trial.checks.filter(({ name }) => scope(name) === scope(row));
      const failed = trial.failing(own) ?? trial.failing(trial.checks);
      if (failed) governedBy[row] = failed.name;
      if (failed || trial.unchecked(trial.checks) > unchecked || trial.lacksParts()) trial.restore(before);
      else changed = true;
    }
  }
  return governedBy;
}

export function resultOf(trial: Trial, passes: boolean): SizedDesign {
  const governedBy = passes ? shrink(trial) : {};
  const chosen = chosenNames(trial, trial.given);
  const rows = settableRows(trial.template);
  const parts = chosen.flatMap((name) => {
    const row = rows.get(name);
    return row ? [[name, valueOf(row, trial.values)] as const] : [];
  });
  const design = { sheet: trial.template.name, values: { ...trial.given, ...Object.fromEntries(parts) } };
  return { design, chosen, governedBy };
}

/** What is to be sized, and the parts to choose from. */
export interface Task {
  readonly template: Template;
  readonly values: DesignValues;
  readonly stock: Stock;
  /** Where the train is yet to be chosen, a rotor keeps its best speed and the train must suit it. */
  readonly keepsSpeed?: boolean;
}

export const trialOf = ({ template, values, stock }: Task) => new Trial(template, values, stock);

/** A trial whose load has its own parts, so that the wanted speed is known. */
function startTrain(task: Task, first: Stage): Trial {
  const trial = trialOf(task);
  for (const shaft of trial.machine.shafts) startOnPipe(trial, shaft);
  const ways = waysToRun(trial, first);
  trial.reachable = reachableBy(trial, ways);
  if (!task.keepsSpeed) trial.nearestSpeed = nearestBy(trial, ways);
  sizeLoad(trial);
  return trial;
}

function splitsFor(task: Task, first: Stage): Split[] {
  const trial = startTrain(task, first);
  return splits(trial, waysToRun(trial, first), trial.number(first.rows.wantedSpeed));
}

function isOutOfRange(task: Task, first: Stage): boolean {
  const trial = trialOf(task);
  return trial.checksAbout("range").length > 0 && !!startTrain(task, first).failing(trial.checksAbout("range"));
}

/** Nothing where no choice passes. */
export function* trySizing(task: Task, tries = SPLITS_TRIED): Steps<SizedDesign | undefined> {
  const [first] = task.template.machine.stages;
  if (!first) {
    const trial = trialOf(task);
    return sizeAlone(trial) && !trial.lacksParts() ? resultOf(trial, true) : undefined;
  }
  if (isOutOfRange(task, first)) return undefined;
  for (const split of splitsFor(task, first)
    .filter(({ beyond }) => beyond === 0)
    .slice(0, tries)) {
    const trial = startTrain(task, first);
    if ((yield* sizeTrain(trial, split)) && !trial.lacksParts()) return resultOf(trial, true);
  }
  return undefined;
}

/** The trial that fails by least. */
export function* nearestTrial(task: Task): Steps<Trial> {
  const [first] = task.template.machine.stages;
  const tried = [];
  for (const split of first ? splitsFor(task, first).slice(0, 2) : [undefined]) {
    const trial = Object.assign(first ? startTrain(task, first) : trialOf(task), { settling: true });
    if (split) {
      sizeLoad(trial);
      yield* sizeTrain(trial, split);
    } else sizeAlone(trial);
    tried.push(trial);
  }
  return least(tried, (trial) => trial.shortfall(trial.checks)) ?? trialOf(task);
}
