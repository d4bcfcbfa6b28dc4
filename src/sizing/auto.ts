// Chooses the train too.
import { DEFAULT_LOCALE, t, type Locale } from "../language";
import { Refusal } from "../refusal";
import { least } from "../tables/search";
import { templateFor } from "../worksheets/catalogue";
import { Calculation } from "../worksheets/design/calculation";
import { openingValue, readValues, settableRows, type DesignValues } from "../worksheets/design/design";
import { demandReadable, unreadableInputs } from "../worksheets/design/unreadable";
import { loadOf, LOADS, type LoadKind } from "../worksheets/loads";
import type { Template } from "../worksheets/machines/template";
import { trainName } from "../worksheets/machines/trains";
import type { Preset } from "../worksheets/model/rows";
import { missed } from "./miss";
import { openingValues } from "./opening";
import { penaltyOf } from "./ranking";
import { nearestTrial, trySizing, type SizedDesign } from "./size";
import { finish, type Steps } from "./steps";
import { USUAL_STOCK } from "./stock";

/** What workshops build, the simplest first: a fast shaft drives a belt, a slow one a chain or gears. */
const TRAINS = [
  ...["coupling", "belt", "reducer", "chain", "gear"],
  ...["belt-reducer", "belt-belt", "belt-chain", "reducer-chain", "belt-gear", "reducer-gear"],
  ...["belt-reducer-chain", "belt-chain-chain", "belt-belt-chain", "belt-reducer-gear", "reducer-chain-chain"],
  ...["belt-reducer-chain-chain", "belt-chain-chain-chain"],
];
/** Where nothing fits, the nearest miss is sought among these, and the first train that was tried. */
const NEAR_MISSES = ["belt", "belt-chain", "belt-reducer-chain", "belt-chain-chain"];
const OFFERED = 3;
/** A train is offered only while its penalty is within this of the first train's. */
const WORTH_OFFERING = 1.6;

export const autoLoad = (name: string): LoadKind | undefined => LOADS.find((load) => name === `auto-${load}`);

/** Every train is sized for the same example, where the user leaves a figure to it. */
function exampleDuty(kind: LoadKind): DesignValues {
  const { usualTrain, inputs } = loadOf(kind);
  const rows = [...settableRows(templateFor(trainName({ stages: usualTrain, load: kind }))).values()];
  return Object.fromEntries(
    rows.filter(({ name }) => inputs.varying.some((row) => row === name)).map((row) => [row.name, openingValue(row)]),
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
  stock = USUAL_STOCK,
): Steps<SizedDesign[]> {
  const found: { sized: SizedDesign; penalty: number }[] = [];
  const tried: { template: Template; values: DesignValues }[] = [];
  const refusals: Refusal[] = [];
  for (const [index, candidate] of candidates(load, typed, locale).entries()) {
    const stages = TRAINS[index]?.split("-").length ?? 0;
    // No train's penalty is less than its number of stages.
    if (stages >= Math.min(found[OFFERED - 1]?.penalty ?? Infinity, (found[0]?.penalty ?? Infinity) + WORTH_OFFERING))
      break;
    const read = candidate();
    if (read instanceof Refusal) refusals.push(read);
    else {
      if (tried.length === 0) demandReadable(unreadableInputs(new Calculation(read.template, read.values)));
      const sized = yield* trySizing({ ...read, stock });
      tried.push(read);
      if (sized) found.push({ sized, penalty: penaltyOf(new Calculation(read.template, sized.design.values)) });
      // Sorting is stable, so of equal trains the simpler stays first.
      found.sort((a, b) => a.penalty - b.penalty);
    }
    yield;
  }
  if (tried.length === 0) throw whyNoTrain(load, typed, refusals);
  const ranked = found.filter(({ penalty }) => penalty < (found[0]?.penalty ?? 0) + WORTH_OFFERING);
  if (ranked.length > 0) return ranked.slice(0, OFFERED).map(({ sized }) => sized);

  const misses = [];
  for (const { template, values } of tried.filter(
    ({ template }, i) => i === 0 || NEAR_MISSES.some((train) => template.name === `${train}-${load}`),
  ))
    misses.push(yield* nearestTrial({ template, values, stock }));
  const nearest = least(misses, (trial) => trial.shortfall(trial.checks) + 0.05 * trial.machine.stages.length);
  if (!nearest) return [];
  const { template, given: values } = nearest;
  return [yield* missed({ template, values, stock }, nearest, openingValues(template))];
}

export const sizeDuty = (...duty: Parameters<typeof sizeDutyInSteps>): SizedDesign[] =>
  finish(sizeDutyInSteps(...duty));
