// Each kind of stage, sized for a band of ratios.
import { findChain } from "../mechanics/chain/rating";
import { findBelt, findSection } from "../mechanics/vbelt/parts";
import { MOST_BELTS } from "../mechanics/vbelt/select";
import { textOf, type Value } from "../spreadsheet/plan";
import { cheapestFirst, inMm, range, roundedUp, type StockPulley } from "../worksheets/model/chooser";
import type { Ref } from "../worksheets/model/reference";
import type { Check, Preset } from "../worksheets/model/rows";
import type { Stage, StageKind } from "../worksheets/stages";
import { handOverRows } from "../worksheets/stages/stage-type";
import { sizeKey } from "./shafts";
import type { Trial } from "./trial";

export interface Band {
  readonly aim: number;
  readonly least: number;
  readonly most: number;
}

interface Job<Kind extends StageKind> {
  readonly trial: Trial;
  readonly rows: Stage<Kind>["rows"];
  readonly band: Band;
  readonly checks: Check[];
  /** The least centre distance at which every wheel clears the other shaft. */
  readonly room: () => number;
}

const offAim = (ratio: number, { aim }: Band) => Math.abs(Math.log(ratio / aim));
const inBand = (ratio: number, { least, most }: Band) => ratio >= least && ratio <= most;

/** Those in the band; failing any, the few that come nearest. */
function nearBand<Pair extends { readonly ratio: number }>(pairs: Pair[], band: Band): Pair[] {
  const within = pairs.filter(({ ratio }) => inBand(ratio, band));
  return within.length > 0 ? within : pairs.sort((a, b) => offAim(a.ratio, band) - offAim(b.ratio, band)).slice(0, 8);
}

function pulleyPairs({ trial, rows, band }: Job<"belt">) {
  const sections = trial.options(
    rows.section,
    trial.isFree(rows.belt) ? ["A", "B", "C", "D"] : ["A", "B", "C", "D", "E", "3V", "5V", "8V"],
  );
  const pairs = sections.flatMap((section) => {
    const belt = findSection(section);
    const [allowed = 0, recommended = 0, width = 0] = [belt.allowedPulley, belt.recommendedPulley, belt.width].map(
      inMm,
    );
    const sizes = (row: Ref): readonly StockPulley[] =>
      trial.isFree(row)
        ? trial.stock.pulleys(section).filter(({ pitch }) => pitch >= allowed)
        : [{ pitch: trial.number(row), common: true }];
    const drivens = sizes(rows.driven);
    return sizes(rows.driver).flatMap((driver) =>
      drivens.map((driven) => {
        const ratio = driven.pitch / driver.pitch;
        const strained = Math.min(driver.pitch, driven.pitch) < 0.99 * recommended;
        const dearer =
          (strained ? 1.4 : 1) * (driver.common ? 1 : 1.15) * (driven.common ? 1 : 1.15) * (1 + offAim(ratio, band));
        return {
          section,
          ratio,
          driver: driver.pitch,
          driven: driven.pitch,
          grooves: Math.min(driver.grooves ?? Infinity, driven.grooves ?? Infinity),
          cost:
            (driver.dearer ?? 1) * (driven.dearer ?? 1) * dearer * width ** 0.7 * (driver.pitch + driven.pitch + 150),
        };
      }),
    );
  });
  return cheapestFirst(nearBand(pairs, band));
}

const BELTS_TRIED = 4;

function belt(job: Job<"belt">): boolean {
  const { trial, rows, checks, room } = job;
  trial.addLadder({ row: rows.count, sizes: () => range(1, MOST_BELTS) });
  type Pair = ReturnType<typeof pulleyPairs>[number];
  /** Returns the number of belts that the sheet suggests, or up to two more for their life. */
  function take({ section, driver, driven }: Pair): number {
    const sum = driver + driven;
    trial.putEach(rows, { section, driver, driven });
    // The nearest stock belt may be a little shorter than the trial length.
    trial.put(rows.trialCenter, roundedUp(Math.max(Math.min(Math.max(sum, 350), 1.8 * sum), room() + 20), 10));
    const suggested = trial.suggestion(rows.belt);
    const listed = trial.isFree(rows.belt) ? trial.stock.belts?.(section) : undefined;
    if (!listed) return countFor(suggested);
    const off = ({ length }: { length: number }) =>
      Math.abs(length - inMm(findBelt.maybe(textOf(suggested))?.length ?? 0));
    const nearest = [...listed].sort((a, b) => off(a) - off(b)).slice(0, BELTS_TRIED);
    return nearest.some(({ designation }) => (countFor(designation), !trial.failing(checks)))
      ? trial.number(rows.count)
      : Infinity;
  }
  function countFor(designation: Value): number {
    if (typeof designation === "string") trial.put(rows.belt, designation);
    const fewest = Math.min(Number(trial.suggestion(rows.count)) || 1, MOST_BELTS);
    for (const count of range(fewest, Math.min(fewest + 2, MOST_BELTS))) {
      trial.put(rows.count, count);
      if (trial.verdictOf(rows.lifeCheck) !== "unsafe") break;
    }
    return trial.number(rows.count);
  }
  const pairs = pulleyPairs(job);
  let best: { pair: Pair; cost: number } | undefined;
  for (const pair of pairs) {
    if (best && pair.cost >= best.cost) break;
    const count = take(pair);
    const cost =
      pair.cost *
      (0.65 + 0.35 * count) *
      (count > 4 ? 1.5 : 1) *
      (typeof trial.value(rows.capacity) === "number" ? 1 : 100);
    if ((!best || cost < best.cost) && Number.isFinite(count) && count <= pair.grooves && !trial.failing(checks))
      best = { pair, cost };
  }
  if (best) take(best.pair);
  else if (trial.settling) trial.settle(pairs, take, checks);
  return best !== undefined;
}

/** Pairs of tooth counts, for each count of the smaller wheel. */
function toothPairs(
  { trial, rows, band }: Job<"chain" | "gear">,
  smalls: readonly number[],
  most: number,
  listed?: readonly number[],
) {
  const [driver, driven] = [rows.driver, rows.driven].map((row) => (trial.isFree(row) ? undefined : trial.number(row)));
  const counts = (exact: number) =>
    listed ?? [...new Set([Math.floor(exact), Math.ceil(exact)].map((count) => Math.min(Math.max(count, 8), most)))];
  const pairs: (readonly [number, number])[] =
    driver !== undefined
      ? (driven === undefined ? counts(driver * band.aim) : [driven]).map((count) => [driver, count])
      : driven !== undefined
        ? counts(driven / band.aim).map((count) => [count, driven])
        : (listed ?? smalls).flatMap((small) =>
            counts(small * Math.max(band.aim, 1 / band.aim)).map((large) =>
              band.aim >= 1 ? ([small, large] as const) : ([large, small] as const),
            ),
          );
  const options = pairs.map(([driver, driven]) => ({
    teeth: { driver, driven },
    ratio: driven / driver,
    small: Math.min(driver, driven),
    sum: driver + driven,
    off: offAim(driven / driver, band),
  }));
  return nearBand(options, band);
}

/** In mm, both sides together. */
const BUSH_WALLS = 6;
const MOST_STRANDS = 3;

function chain(job: Job<"chain">): boolean {
  const { trial, rows, checks } = job;
  trial.addLadder({ row: rows.chain, sizes: trial.stock.chains });
  trial.addLadder({ row: rows.strands, sizes: () => range(1, MOST_STRANDS) });
  const pairsOf = (listed?: readonly number[]) =>
    toothPairs(job, [13, 15, 17, 19, 21, 23, 25, 28, 32, 38], 114, listed);
  const [anyPairs, { teeth: listed, hasStrands = () => true }] = [pairsOf(), trial.stock];
  const options = trial.options(rows.chain, trial.stock.chains()).flatMap((name) => {
    const pitch = inMm(findChain.maybe(name)?.pitch ?? 0.01);
    const counts = range(1, MOST_STRANDS).filter((strands) => !trial.isFree(rows.chain) || hasStrands(name, strands));
    return trial.options(rows.strands, counts).flatMap((strands) =>
      (listed ? pairsOf(listed(name, strands)) : anyPairs).map(({ teeth, small, sum, off }) => ({
        parts: { chain: name, strands, ...teeth },
        // The centres stand 35 pitches apart, or as far as the sprockets need.
        center: roundedUp(pitch * Math.min(75, Math.max(35, (0.8 * sum) / Math.PI)), 10),
        cost: pitch * (sum + 60) * (0.3 + 0.7 * strands) * (small < 17 ? 1.25 : 1) * (1 + off),
      })),
    );
  });
  function take({ parts, center }: (typeof options)[number]): void {
    trial.putEach(rows, parts);
    trial.put(rows.trialCenter, Math.max(center, roundedUp(job.room(), 10)));
    trial.put(rows.links, trial.number(rows.linksNeeded) || 100);
  }
  return trial.choose(cheapestFirst(options), take, checks);
}

function gear(job: Job<"gear">): boolean {
  const { trial, rows, checks } = job;
  trial.addLadder({ row: rows.module, sizes: trial.stock.modules });
  const pairs = toothPairs(job, [18, 20, 22, 24, 27, 30, 35, 40], 250);
  const options = trial.options(rows.module, trial.stock.modules()).flatMap((module) =>
    pairs.map(({ teeth, small, sum, off }) => ({
      parts: { module, ...teeth },
      cost: module * sum * (1 + 0.01 * small) * (1 + off),
    })),
  );
  const width = (limit: Ref) => trial.number(limit) * trial.number(rows.module);
  function take({ parts }: (typeof options)[number]): void {
    trial.putEach(rows, parts);
    trial.put(rows.width, Math.floor(width(rows.widest)));
  }
  const sizes = () => range(Math.ceil(width(rows.narrowest)), Math.floor(width(rows.widest)));
  return trial.choose(cheapestFirst(options), take, checks) && trial.climb({ row: rows.width, sizes }, checks);
}

function reducer({ trial, rows, band, checks }: Job<"reducer">): boolean {
  trial.put(rows.listedRatio, band.aim);
  const sizes = () => {
    const listed = trial.stock.reducers(trial.number(rows.listedRatio));
    return listed.length > 0 ? listed : trial.stock.reducers(10);
  };
  // The working shaft's key sits in the last reducer, whose bore decides it.
  const { key } = trial.machine.shafts.find(({ drivenBy }) => drivenBy?.rows.speedOut === rows.speedOut) ?? {};
  const take = (size: Preset) => (trial.put(rows.reducer, size), key && sizeKey(trial, key));
  return trial.climb({ row: rows.reducer, sizes, take }, key ? [...checks, ...trial.checksOf(key.section)] : checks);
}

/** A bush is for shafts so unlike that no one coupling can be bored for both. */
function coupling({ trial, rows, checks }: Job<"coupling">): boolean {
  const ladder = { row: rows.coupling, sizes: trial.stock.couplings };
  trial.put(rows.bush, 0);
  if (trial.withoutSettling(() => trial.climb(ladder, checks))) return true;
  const take = (size: Preset) => (
    trial.put(rows.coupling, size),
    trial.put(rows.bush, trial.number(rows.leastBore) + BUSH_WALLS)
  );
  return trial.climb({ ...ladder, take }, checks);
}

/** Where no reducer bears the pull of the wheel that follows, that wheel must grow instead. */
export function takeLargestReducer(trial: Trial, { rows }: Stage<"reducer">, checks: Check[]): boolean {
  const sizes = trial.options(rows.reducer, [...trial.stock.reducers(trial.number(rows.listedRatio))].reverse());
  return trial.choose(sizes, (size) => trial.put(rows.reducer, size), checks);
}

export function sizeStage(trial: Trial, { kind, rows, prefix }: Stage, band: Band, checks: Check[]): boolean {
  const { shaftRoom } = handOverRows(prefix);
  const job = { trial, band, checks, room: () => (trial.has(shaftRoom) && trial.limitOf(shaftRoom)) || 0 };
  switch (kind) {
    case "belt":
      return belt({ ...job, rows });
    case "chain":
      return chain({ ...job, rows });
    case "gear":
      return gear({ ...job, rows });
    case "reducer":
      return reducer({ ...job, rows });
    case "coupling":
      return coupling({ ...job, rows });
  }
}
