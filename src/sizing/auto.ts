// Chooses the train too.
import { DEFAULT_LOCALE, t, type Locale } from "../language";
import { Refusal } from "../refusal";
import { least } from "../tables/search";
import { Calculation } from "../worksheets/design/calculation";
import { templateFor } from "../worksheets/catalogue";
import { openingValue, readValues, settableRows, type DesignValues } from "../worksheets/design/design";
import { LOADS, type LoadKind } from "../worksheets/machines/trains";
import type { Preset, Template } from "../worksheets/model/rows";
import { nearestMiss, trySizing, type SizedDesign } from "./size";
import { finish, type Steps } from "./steps";
import { isStage } from "./stages";

/** What workshops build, the simplest first: a fast shaft drives a belt, a slow one a chain or gears. */
const TRAINS = [
  ...["coupling", "belt", "reducer", "chain", "gear"],
  ...["belt-reducer", "belt-belt", "belt-chain", "reducer-chain", "belt-gear", "reducer-gear"],
  ...["belt-reducer-chain", "belt-chain-chain", "belt-belt-chain", "belt-reducer-gear", "reducer-chain-chain"],
  ...["belt-reducer-chain-chain", "belt-chain-chain-chain"],
];
const OFFERED = 3;
/** How much more of a burden than the first a train may be, and still be offered. */
const WORTH_OFFERING = 1.6;

export const autoLoad = (name: string): LoadKind | undefined => LOADS.find((load) => name === `auto-${load}`);

/** Above these a part passes its checks, but a workshop would rather add a stage. */
const UNWIELDY: Readonly<Record<string, number>> = {
  belts: 3,
  driven_pulley_outer: 410,
  motor_pulley_outer: 410,
  strands: 1.7,
  driven_sprocket_outer: 560,
  driven_gear_outer: 450,
  chain_speed: 6,
  gear_speed: 5,
};
const EASY_OPEN_RATIO = 5;
/** For a train that lacks a part, such as a coupling between an engine and a reducer. */
const NOT_OFFERED = 10;

/** The number of stages, with parts of a stage added for what a workshop would not be glad to build. */
function burden(template: Template, { design }: SizedDesign): number {
  const calculation = new Calculation(template, design.values);
  const stages = template.sections.filter(isStage);
  const over = (name: string, most: number) =>
    calculation.has(name) ? 2.5 * Math.max(0, Math.log(calculation.number(name) / most)) : 0;
  const each = stages.map(({ kind, prefix = "" }, i) => {
    const sizes = Object.entries(UNWIELDY).reduce((sum, [name, most]) => sum + over(prefix + name, most), 0);
    if (kind === "reducer" || kind === "coupling") return 1;
    // A stage that hardly changes the speed is one too many, unless it spares a reducer the driver's.
    const idle =
      stages.length > 1 && calculation.number(`${prefix}speed_ratio`) < (stages[i + 1]?.kind === "reducer" ? 0.9 : 1.3);
    return 1 + sizes + over(`${prefix}speed_ratio`, EASY_OPEN_RATIO) + Number(idle);
  });
  const first = stages[0]?.kind;
  // An engine is started with its belt slack. Open teeth at a motor's speed are loud, and shops have four-pole motors.
  const engine = ["petrol", "diesel"].some((fuel) => fuel === calculation.value("motor_series"));
  const driver = engine
    ? first === "belt"
      ? 0
      : first === "reducer"
        ? NOT_OFFERED
        : 1.2
    : (first === "chain" || first === "gear" ? 1.3 : 0) + (calculation.number("n_motor") < 1100 ? 0.3 : 0);
  return each.reduce((sum, part) => sum + part, driver);
}

/** The duty's own rows, so that every train is sized for the same one where the user leaves some to the example. */
function exampleDuty(load: LoadKind): DesignValues {
  const reference = settableRows(templateFor(`${load === "mixer" ? "belt-reducer" : "belt"}-${load}`));
  return Object.fromEntries(
    [...reference.values()]
      .filter(
        (row) =>
          /^(load_force|load_speed|capacity_wanted|flow|n_wanted|batch_mass|mixing|load_radius)$/.test(row.name) &&
          row.role === "input",
      )
      .map((row) => [row.name, openingValue(row)]),
  );
}

const trainTemplate = (train: string, load: LoadKind, method: Preset = null) =>
  templateFor(`${train}-${load}`, method === null ? undefined : String(method));

/** The trains that have every row named, each with the values read for it. */
function candidates(
  load: LoadKind,
  typed: DesignValues,
  locale: Locale,
): (() => { template: Template; values: DesignValues } | Refusal)[] {
  const { method, ...inputs } = typed;
  const duty = exampleDuty(load);
  return TRAINS.map((train) => () => {
    const template = trainTemplate(train, load, method);
    try {
      return {
        template,
        values: {
          ...duty,
          ...readValues(template, inputs, locale),
          ...(template.method && { method: template.method }),
        },
      };
    } catch (error) {
      if (error instanceof Refusal) return error;
      throw error;
    }
  });
}

/** Each row that no train has is refused as any sheet would; rows that no one train has together are named. */
function whyNoTrain(load: LoadKind, { method, ...typed }: DesignValues, refusals: readonly Refusal[]) {
  const rows = TRAINS.map((train) => settableRows(trainTemplate(train, load, method)));
  const named = Object.keys(typed).filter((name) => rows.some((each) => each.has(name)));
  const fitting = rows.findIndex((each) => named.every((name) => each.has(name)));
  const parts = named.filter((name) => !rows.every((each) => each.has(name))).join(", ");
  return (
    refusals[fitting] ??
    new Refusal(
      "invalid",
      t(
        `no train has all of ${parts}; a part of the second stage has "stage2_" before its name`,
        `tidak ada transmisi yang punya semua dari ${parts}; nama komponen tingkat kedua diawali "stage2_"`,
      ),
    )
  );
}

/** Up to three trains for a duty, the simplest first; or the nearest miss alone. */
export function* sizeDutyInSteps(
  load: LoadKind,
  typed: DesignValues,
  locale: Locale = DEFAULT_LOCALE,
): Steps<SizedDesign[]> {
  const found: { sized: SizedDesign; burden: number }[] = [];
  const tried: { template: Template; values: DesignValues }[] = [];
  const refusals: Refusal[] = [];
  for (const [index, candidate] of candidates(load, typed, locale).entries()) {
    const stages = TRAINS[index]?.split("-").length ?? 0;
    // No train is lighter than its number of stages.
    if (stages >= Math.min(found[OFFERED - 1]?.burden ?? Infinity, (found[0]?.burden ?? Infinity) + WORTH_OFFERING))
      break;
    const read = candidate();
    if (read instanceof Refusal) refusals.push(read);
    else {
      const sized = yield* trySizing(read.template, read.values);
      tried.push(read);
      if (sized) found.push({ sized, burden: burden(read.template, sized) });
      // Sorting is stable, so of equally light trains the simpler stays first.
      found.sort((a, b) => a.burden - b.burden);
    }
    yield;
  }
  if (tried.length === 0) throw whyNoTrain(load, typed, refusals);
  const ranked = found.filter(({ burden }) => burden < (found[0]?.burden ?? 0) + WORTH_OFFERING);
  if (ranked.length > 0) return ranked.slice(0, OFFERED).map(({ sized }) => sized);

  const misses = [];
  for (const { template, values } of tried.filter(
    ({ template }, i) =>
      i === 0 || /^(belt|belt-chain|belt-reducer-chain|belt-chain-chain)-[a-z]+$/.test(template.name),
  ))
    misses.push(yield* nearestMiss(template, values));
  return [least(misses, ({ shortfall, design }) => shortfall + 0.05 * design.sheet.split("-").length) ?? []].flat();
}

export const sizeDuty = (...duty: Parameters<typeof sizeDutyInSteps>): SizedDesign[] =>
  finish(sizeDutyInSteps(...duty));
