// Chooses the train too.
import { DEFAULT_LOCALE, t, type Locale } from "../language";
import { Refusal } from "../refusal";
import { least } from "../tables/search";
import { templateFor } from "../worksheets/catalogue";
import { Calculation } from "../worksheets/design/calculation";
import { readValues, settableRows, textsIn, type DesignValues } from "../worksheets/design/design";
import { exampleDuty } from "../worksheets/design/provenance";
import { demandReadable, unreadableInputs } from "../worksheets/design/unreadable";
import { LOADS, type LoadKind } from "../worksheets/loads";
import type { Template } from "../worksheets/machines/template";
import type { Preset } from "../worksheets/model/rows";
import { missed } from "./miss";
import { mayBeOffered, reasonFor } from "./offers";
import { openingValues } from "./opening";
import { penaltyOf } from "./ranking";
import { nearestTrial, trySizing, type SizedDesign } from "./size";
import { finish, type Steps } from "./steps";
import { USUAL_STOCK } from "./stock";
import { Trial } from "./trial";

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
/** Once one train fits, another is not worth a long search. */
const SPLITS_ONCE_FOUND = 2;
/** A train is offered only while its penalty is within this of the first train's. */
const WORTH_OFFERING = 1.6;

export const autoLoad = (name: string): LoadKind | undefined => LOADS.find((load) => name === `auto-${load}`);

const trainTemplate = (train: string, load: LoadKind, method: Preset = null) =>
  templateFor(`${train}-${load}`, method === null ? undefined : String(method));

/** The trains that have every row named, each with the values read for it. */
function candidates(
  load: LoadKind,
  typed: DesignValues,
  locale: Locale,
): (() => { template: Template; values: DesignValues } | Refusal)[] {
  const { method, ...inputs } = typed;
  return TRAINS.map((train) => () => {
    const template = trainTemplate(train, load, method);
    try {
      return {
        template,
        values: {
          ...exampleDuty(template),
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

interface Found {
  readonly sized: SizedDesign;
  readonly calculation: Calculation;
  readonly penalty: number;
}

function offersAmong(found: readonly Found[]): SizedDesign[] {
  const offers: Found[] = [];
  for (const each of found.filter(({ penalty }) => penalty < (found[0]?.penalty ?? 0) + WORTH_OFFERING)) {
    const reason =
      offers.length > 0
        ? reasonFor(
            each.calculation,
            offers.map(({ calculation }) => calculation),
          )
        : undefined;
    if (offers.length === 0 || (reason && offers.length < OFFERED))
      offers.push({ ...each, sized: { ...each.sized, reason } });
  }
  return offers.map(({ sized }) => sized);
}

/** Tells what the user typed from the example's duty, which the design holds too. */
function asAsked(sized: SizedDesign, typed: DesignValues): SizedDesign {
  const template = templateFor(sized.design.sheet);
  const assumed = Object.keys(exampleDuty(template)).filter((name) => !Object.hasOwn(typed, name));
  return { ...sized, design: { ...sized.design, assumed, typed: textsIn(template, typed) } };
}

/** A longer train only loses more, so it cannot come nearer. */
const lacksOnlyPower = (trial: Trial) =>
  !trial.failing(trial.checks.filter(({ name }) => name !== trial.machine.driver?.rows.powerCheck));

/** Up to three trains for a duty, the simplest first; or the nearest miss alone. */
export function* sizeDutyInSteps(
  load: LoadKind,
  typed: DesignValues,
  locale: Locale = DEFAULT_LOCALE,
  stock = USUAL_STOCK,
): Steps<SizedDesign[]> {
  const found: Found[] = [];
  const tried: { template: Template; values: DesignValues }[] = [];
  const refusals: Refusal[] = [];
  for (const [index, candidate] of candidates(load, typed, locale).entries()) {
    const [stages = [], [best]] = [TRAINS[index]?.split("-"), found];
    // No train's penalty is less than its number of stages.
    if (best && stages.length >= best.penalty + WORTH_OFFERING) break;
    if (best && stages.length >= best.penalty && !mayBeOffered(stages, best.calculation)) continue;
    const read = candidate();
    if (read instanceof Refusal) refusals.push(read);
    else {
      if (tried.length === 0) demandReadable(unreadableInputs(new Calculation(read.template, read.values)));
      const sized = yield* trySizing({ ...read, stock, keepsSpeed: true }, best && SPLITS_ONCE_FOUND);
      tried.push(read);
      if (sized) {
        const calculation = new Calculation(read.template, sized.design.values);
        found.push({ sized, calculation, penalty: penaltyOf(calculation) });
      }
      // Sorting is stable, so of equal trains the simpler stays first.
      found.sort((a, b) => a.penalty - b.penalty);
    }
    yield;
  }
  if (tried.length === 0) throw whyNoTrain(load, typed, refusals);
  if (found.length > 0) return offersAmong(found).map((sized) => asAsked(sized, typed));

  // What a user's own list lacks is bought, so it has no nearest miss.
  if (stock.lacks) return [];

  // No other train mends a duty that is outside its method.
  const misses: Trial[] = [];
  for (const { template, values } of tried.filter(
    ({ template }, i) => i === 0 || NEAR_MISSES.some((train) => template.name === `${train}-${load}`),
  ))
    if (!misses[0]?.failing(misses[0].checksAbout("range")) && !misses.some(lacksOnlyPower))
      misses.push(yield* nearestTrial({ template, values, stock, keepsSpeed: true }));
  const nearest = least(misses, (trial) => trial.shortfall(trial.checks) + 0.05 * trial.machine.stages.length);
  if (!nearest) return [];
  const { template, given: values } = nearest;
  return [asAsked(yield* missed({ template, values, stock }, nearest, openingValues(template)), typed)];
}

export const sizeDuty = (...duty: Parameters<typeof sizeDutyInSteps>): SizedDesign[] =>
  finish(sizeDutyInSteps(...duty));
