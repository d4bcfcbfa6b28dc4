// Each kind of stage, sized for a band of ratios.
import { findChain } from "../mechanics/chain/rating";
import { findSection } from "../mechanics/vbelt/parts";
import { MOST_BELTS } from "../mechanics/vbelt/select";
import type { Check, Section, StageKind } from "../worksheets/model/rows";
import { chains, couplings, inMm, modules, pulleysFor, reducersWith } from "./stock";
import { cheapestFirst, range, roundedUp, type Trial } from "./trial";

export interface Band {
  readonly aim: number;
  readonly least: number;
  readonly most: number;
}

interface Job {
  readonly trial: Trial;
  readonly prefix: string;
  readonly band: Band;
  readonly checks: Check[];
}

const offAim = (ratio: number, { aim }: Band) => Math.abs(Math.log(ratio / aim));
const inBand = (ratio: number, { least, most }: Band) => ratio >= least && ratio <= most;

/** Those in the band; failing any, the few that come nearest. */
function nearBand<Pair extends { readonly ratio: number }>(pairs: Pair[], band: Band): Pair[] {
  const within = pairs.filter(({ ratio }) => inBand(ratio, band));
  return within.length > 0 ? within : pairs.sort((a, b) => offAim(a.ratio, band) - offAim(b.ratio, band)).slice(0, 8);
}

function pulleyPairs({ trial, prefix, band }: Job) {
  const sections = trial.options(
    `${prefix}section`,
    trial.isFree(`${prefix}belt`) ? ["A", "B", "C", "D"] : ["A", "B", "C", "D", "E", "3V", "5V", "8V"],
  );
  const pairs = sections.flatMap((section) => {
    const { allowedPulley, recommendedPulley, width } = findSection(section);
    const sizes = (name: string) =>
      trial.isFree(prefix + name)
        ? pulleysFor(section).filter(({ pitch }) => pitch >= inMm(allowedPulley))
        : [{ pitch: trial.number(prefix + name), common: true }];
    return sizes("d_motor").flatMap((driver) =>
      sizes("d_driven").map((driven) => {
        const ratio = driven.pitch / driver.pitch;
        const strained = Math.min(driver.pitch, driven.pitch) < 0.99 * inMm(recommendedPulley);
        const dearer =
          (strained ? 1.4 : 1) * (driver.common ? 1 : 1.15) * (driven.common ? 1 : 1.15) * (1 + offAim(ratio, band));
        return {
          section,
          ratio,
          d_motor: driver.pitch,
          d_driven: driven.pitch,
          cost: dearer * inMm(width) ** 0.7 * (driver.pitch + driven.pitch + 150),
        };
      }),
    );
  });
  return cheapestFirst(nearBand(pairs, band));
}

function belt(job: Job): boolean {
  const { trial, prefix, checks } = job;
  const belts = { name: `${prefix}belts`, steps: () => range(1, MOST_BELTS) };
  trial.ladders.set(belts.name, belts);
  type Pair = ReturnType<typeof pulleyPairs>[number];
  /** Returns the number of belts that the sheet suggests, or up to two more for their life. */
  function take({ section, d_motor, d_driven }: Pair): number {
    const sum = d_motor + d_driven;
    trial.put(
      { section, d_motor, d_driven, trial_center: roundedUp(Math.min(Math.max(sum, 350), 1.8 * sum), 10) },
      prefix,
    );
    const suggested = trial.value(`${prefix}belt.suggestion`);
    if (typeof suggested === "string") trial.put({ belt: suggested }, prefix);
    const fewest = Math.min(trial.number(`${belts.name}.suggestion`) || 1, MOST_BELTS);
    for (const count of range(fewest, Math.min(fewest + 2, MOST_BELTS))) {
      trial.put({ [belts.name]: count });
      if (trial.verdict({ name: `${prefix}check_belt_life` }) !== "unsafe") break;
    }
    return trial.number(belts.name);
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
      (typeof trial.value(`${prefix}belt_capacity`) === "number" ? 1 : 100);
    if ((!best || cost < best.cost) && !trial.failing(checks)) best = { pair, cost };
  }
  if (best) take(best.pair);
  else if (trial.settling) trial.settle(pairs, take, checks);
  return best !== undefined;
}

/** Pairs of tooth counts, for each count of the smaller wheel. */
function toothPairs({ trial, prefix, band }: Job, smalls: readonly number[], most: number) {
  const [driver, driven] = ["driver_teeth", "driven_teeth"].map((name) =>
    trial.isFree(prefix + name) ? undefined : trial.number(prefix + name),
  );
  const counts = (exact: number) => [
    ...new Set([Math.floor(exact), Math.ceil(exact)].map((count) => Math.min(Math.max(count, 8), most))),
  ];
  const pairs: (readonly [number, number])[] =
    driver !== undefined
      ? (driven === undefined ? counts(driver * band.aim) : [driven]).map((count) => [driver, count])
      : driven !== undefined
        ? counts(driven / band.aim).map((count) => [count, driven])
        : smalls.flatMap((small) =>
            counts(small * Math.max(band.aim, 1 / band.aim)).map((large) =>
              band.aim >= 1 ? ([small, large] as const) : ([large, small] as const),
            ),
          );
  return nearBand(
    pairs.map(([driver_teeth, driven_teeth]) => ({
      ratio: driven_teeth / driver_teeth,
      teeth: { driver_teeth, driven_teeth },
    })),
    band,
  ).map(({ ratio, teeth }) => ({
    teeth,
    small: Math.min(teeth.driver_teeth, teeth.driven_teeth),
    sum: teeth.driver_teeth + teeth.driven_teeth,
    off: offAim(ratio, band),
  }));
}

const MOST_STRANDS = 3;

function chain(job: Job): boolean {
  const { trial, prefix, checks } = job;
  trial.ladders.set(`${prefix}chain`, { name: `${prefix}chain`, steps: chains });
  trial.ladders.set(`${prefix}strands`, { name: `${prefix}strands`, steps: () => range(1, MOST_STRANDS) });
  const pairs = toothPairs(job, [13, 15, 17, 19, 21, 23, 25, 28, 32, 38], 114);
  const options = trial.options(`${prefix}chain`, chains()).flatMap((name) => {
    const pitch = inMm(findChain.maybe(name)?.pitch ?? 0.01);
    return trial.options(`${prefix}strands`, range(1, MOST_STRANDS)).flatMap((strands) =>
      pairs.map(({ teeth, small, sum, off }) => ({
        parts: { chain: name, strands, ...teeth },
        // The centres stand 35 pitches apart, or as far as the sprockets need.
        center: roundedUp(pitch * Math.min(75, Math.max(35, (0.8 * sum) / Math.PI)), 10),
        cost: pitch * (sum + 60) * (0.3 + 0.7 * strands) * (small < 17 ? 1.25 : 1) * (1 + off),
      })),
    );
  });
  function take({ parts, center }: (typeof options)[number]): void {
    trial.put({ ...parts, trial_center: center }, prefix);
    trial.put({ links: trial.number(`${prefix}links_needed`) || 100 }, prefix);
  }
  return trial.choose(cheapestFirst(options), take, checks);
}

function gear(job: Job): boolean {
  const { trial, prefix, checks } = job;
  trial.ladders.set(`${prefix}gear_module`, { name: `${prefix}gear_module`, steps: modules });
  const pairs = toothPairs(job, [18, 20, 22, 24, 27, 30, 35, 40], 250);
  const options = trial.options(`${prefix}gear_module`, modules()).flatMap((gear_module) =>
    pairs.map(({ teeth, small, sum, off }) => ({
      parts: { gear_module, ...teeth },
      cost: gear_module * sum * (1 + 0.01 * small) * (1 + off),
    })),
  );
  const widths = (limit: string) => trial.number(limit) * trial.number(`${prefix}gear_module`);
  function take({ parts }: (typeof options)[number]): void {
    trial.put(parts, prefix);
    trial.put({ face_width: Math.floor(widths("face_max")) }, prefix);
  }
  const steps = () => range(Math.ceil(widths("face_usual")), Math.floor(widths("face_max")));
  return (
    trial.choose(cheapestFirst(options), take, checks) && trial.climb({ name: `${prefix}face_width`, steps }, checks)
  );
}

function reducer({ trial, prefix, band, checks }: Job): boolean {
  trial.put({ reducer_ratio: band.aim }, prefix);
  const steps = () => {
    const listed = reducersWith(trial.number(`${prefix}reducer_ratio`));
    return listed.length > 0 ? listed : reducersWith(10);
  };
  return trial.climb({ name: `${prefix}reducer`, steps }, checks);
}

/** Where no reducer bears the pull of the wheel that follows, that wheel must grow instead. */
export function takeLargestReducer(trial: Trial, { prefix = "" }: Section, checks: Check[]): boolean {
  const sizes = trial.options(`${prefix}reducer`, [...reducersWith(trial.number(`${prefix}reducer_ratio`))].reverse());
  return trial.choose(sizes, (size) => trial.put({ reducer: size }, prefix), checks);
}

const coupling = ({ trial, prefix, checks }: Job) =>
  trial.climb({ name: `${prefix}coupling`, steps: couplings }, checks);

const SIZERS = { belt, chain, gear, reducer, coupling } satisfies Record<StageKind, (job: Job) => boolean>;

export type StageSection = Section & { readonly kind: StageKind };
export const isStage = (section: Section): section is StageSection => section.kind in SIZERS;

export const sizeStage = (trial: Trial, { kind, prefix = "" }: StageSection, band: Band, checks: Check[]): boolean =>
  SIZERS[kind]({ trial, prefix, band, checks });
