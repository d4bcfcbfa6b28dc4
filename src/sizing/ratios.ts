// Ways to share a train's ratio among its stages.
import { cheapestFirst } from "../worksheets/model/chooser";
import type { Stage, StageKind } from "../worksheets/stages";
import type { Running } from "./motor";
import type { Trial } from "./trial";

/** What a stage with a free choice of wheels is best at, and the most that stock parts can do, up and down. */
const OPEN: Readonly<
  Partial<Record<StageKind, { readonly best: number; readonly least: number; readonly most: number }>>
> = {
  belt: { best: 2.2, least: 0.25, most: 8.7 },
  chain: { best: 2.6, least: 0.4, most: 8.7 },
  gear: { best: 2.6, least: 0.4, most: 8 },
};

/** The ratios that a stage is held to; nothing where it can be given any. */
function fixedRatios(trial: Trial, { kind, rows }: Stage): readonly number[] | undefined {
  if (kind === "reducer") return trial.options(rows.listedRatio, trial.stock.reducerRatios());
  return kind !== "coupling" && (trial.isFree(rows.driver) || trial.isFree(rows.driven))
    ? undefined
    : [trial.number(rows.ratio)];
}

export interface Split {
  readonly running: Running;
  /** A ratio a stage; an open stage's is only its aim. */
  readonly ratios: readonly number[];
  readonly open: readonly boolean[];
  /** How far it is beyond what the stages can give; zero within. */
  readonly beyond: number;
  readonly cost: number;
}

const combinations = (lists: readonly (readonly number[])[]): number[][] =>
  lists.reduce<number[][]>((all, list) => all.flatMap((so) => list.map((ratio) => [...so, ratio])), [[]]);

/** Shares a ratio among open stages, each in proportion to what it is best at. */
export function shared(ratio: number, kinds: readonly StageKind[]): number[] {
  const weights = kinds.map((kind) => Math.log(OPEN[kind]?.best ?? 2));
  const total = weights.reduce((sum, weight) => sum + weight, 0);
  return weights.map((weight) => ratio ** (weight / total));
}

/** Best first. */
export function splits(trial: Trial, ways: readonly Running[], wanted: number): Split[] {
  const { stages } = trial.machine;
  const held = stages.map((stage) => fixedRatios(trial, stage));
  const open = held.map((ratios) => !ratios);
  const kinds = stages.filter((_, i) => open[i]).map(({ kind }) => kind);
  const all = ways.flatMap((running) =>
    combinations(held.map((ratios) => ratios ?? [1])).map((fixed): Split => {
      const left = running.speed / wanted / fixed.reduce((product, ratio) => product * ratio);
      const aims = shared(left, kinds);
      const off = (aim: number, i: number) => {
        const { best = 1, least = 1, most = 1 } = OPEN[kinds[i] ?? "belt"] ?? {};
        return {
          beyond: Math.max(0, Math.log(aim / most), Math.log(least / aim)),
          cost:
            Math.log(aim / best) ** 2 *
            (aim > 5 ? 1.5 : 1) *
            (aim < 1 && stages.length > 1 ? 4 : stages.length > 1 || aim > best ? 1 : 0.1),
        };
      };
      // A motor's real speed may be 4 % from its nominal one.
      const parts =
        kinds.length > 0
          ? aims.map(off)
          : [{ beyond: Math.max(0, Math.abs(Math.log(left)) - 0.09), cost: 5 * Math.abs(Math.log(left)) }];
      const [beyond = 0, strain = 0] = (["beyond", "cost"] as const).map((key) =>
        parts.reduce((sum, part) => sum + part[key], 0),
      );
      // A worm loses more as its ratio grows.
      const losses = fixed.reduce((sum, ratio, i) => sum + (stages[i]?.kind === "reducer" ? ratio / 60 : 0), 0);
      const ratios = fixed.map((ratio, i) => (open[i] ? (aims[open.slice(0, i).filter(Boolean).length] ?? 1) : ratio));
      return { running, ratios, open, beyond, cost: 100 * beyond + strain + losses + running.cost };
    }),
  );
  return cheapestFirst(all);
}
