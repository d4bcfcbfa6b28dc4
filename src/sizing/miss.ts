// What sizing gives when nothing fits: no worse a machine than the user has, the cause, and a value that would work.
import { least } from "../tables/search";
import { sourcesOf } from "../worksheets/design/calculation";
import { settableRows, valueOf, type DesignValues } from "../worksheets/design/design";
import { sectionOf } from "../worksheets/machines/template";
import type { Check, Preset, Quantity } from "../worksheets/model/rows";
import { accepts, ruleOf } from "../worksheets/model/rules";
import { resultOf, trialOf, trySizing, type Miss, type SizedDesign, type Task } from "./size";
import type { Steps } from "./steps";
import type { Trial } from "./trial";

const isPart = (row: Quantity) => row.role === "input" && !!row.chosen;
const isDemand = (row: Quantity) => row.role === "input" && !!row.demand;
const worstOf = (trial: Trial, checks: readonly Check[]) =>
  least(
    checks.filter((check) => trial.shortfall([check]) > 0),
    (check) => -trial.shortfall([check]),
  );

/** The fixed parts come first, then what the user asked for. */
function causesOf(trial: Trial, { name }: Check): Quantity[] {
  const all = [...settableRows(trial.template).values()];
  const sources = sourcesOf(trial.template, trial.values, name);
  const rows = all.filter((row) => sources.has(row.name));
  const given = rows.filter((row) => row.name in trial.given);
  // A screw's speed is chosen for its capacity, so a check may rest on a demand without reading it.
  const demands = (rows.some(isDemand) ? rows : all).filter(isDemand);
  return [...new Set([...given.filter(isPart), ...given.filter(isDemand), ...given, ...demands])];
}

const FACTORS = [1 / 2, 2, 1 / 8, 8, 1 / 64, 64, 1 / 1000];
const HALVINGS = 4;
const CAUSES_TRIED = 3;
/** A value is worth naming only if one of the best ways to share the ratio works with it. */
const SPLITS_TRIED = 2;

function* nearestDemand(task: Task, row: Quantity, from: number): Steps<Preset> {
  function* works(value: number): Steps<boolean> {
    return (
      accepts(ruleOf(row), value) &&
      !!(yield* trySizing({ ...task, values: { ...task.values, [row.name]: value } }, SPLITS_TRIED))
    );
  }
  const round = (value: number) => Number(value.toPrecision(2));
  for (const factor of FACTORS) {
    let [good, bad] = [round(from * factor), from];
    if (!(yield* works(good))) continue;
    for (let i = 0; i < HALVINGS + Math.abs(Math.log10(factor)); i++) {
      const middle = round(Math.sqrt(good * bad));
      if (middle === good || middle === bad) break;
      if (yield* works(middle)) good = middle;
      else bad = middle;
    }
    return good;
  }
  return null;
}

function* nearestValue(task: Task, causes: readonly Quantity[]): Steps<Miss["nearest"]> {
  for (const row of causes.slice(0, CAUSES_TRIED)) {
    const { [row.name]: _, ...others } = task.values;
    const from = valueOf(row, task.values);
    const value = isPart(row)
      ? ((yield* trySizing({ ...task, values: others }))?.design.values[row.name] ?? null)
      : typeof from === "number"
        ? yield* nearestDemand(task, row, from)
        : null;
    if (value !== null) return { name: row.name, value };
  }
  return undefined;
}

/** A part that has run to the end of the stock was not chosen for the duty. It only missed by least. */
const runsOutOfStock = (trial: Trial, present: Trial) =>
  [...trial.ladders.values()].some(({ row, sizes }) => {
    const [size, last] = [trial.value(row), sizes().slice(-2)];
    return trial.isFree(row) && size !== present.value(row) && sizes().length > 3 && last.some((each) => each === size);
  });

/** `nearest` is the trial that fails by least. `present` are the parts that the sheet has now. */
export function* missed(task: Task, nearest: Trial, present: DesignValues): Steps<SizedDesign> {
  const blocking = worstOf(nearest, nearest.checksAbout("range")) ?? worstOf(nearest, nearest.checks);
  if (!blocking) return resultOf(nearest, true);
  const kept = trialOf(task);
  for (const row of settableRows(task.template).values())
    if (isPart(row) && !(row.name in task.values)) kept.set(row.name, valueOf(row, present));
  // Outside a method's range the sheet must say so, and that may rest on the rotor that the duty asks for.
  if (blocking.about === "range") sectionOf(task.template, blocking.name)?.chooseParts?.(kept);
  const isWorse = nearest.checks.some((check) => nearest.shortfall([check]) > kept.shortfall([check]) + 1e-9);
  const trial = isWorse || runsOutOfStock(nearest, kept) ? kept : nearest;
  const failing = worstOf(trial, [blocking]) ?? worstOf(trial, trial.checks);
  if (!failing) return resultOf(trial, true);
  const causes = causesOf(nearest, blocking);
  const miss = {
    check: failing.name,
    causes: causes.map(({ name }) => name),
    nearest: yield* nearestValue(task, causes),
  };
  return { ...resultOf(trial, false), miss };
}
