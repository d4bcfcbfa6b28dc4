import type { Text } from "../language";
import { Refusal } from "../refusal";
import { least } from "../tables/search";

/** One thing that a selected part must do. */
export interface Demand<Option> {
  /** How far an option falls short; zero or less when it meets the demand. */
  readonly shortfall: (option: Option) => number;
  /** Why nothing fits, given the option that came nearest. */
  readonly fault: (nearest: Option) => Text;
}

/** The options that meet every demand. The first demand that leaves none is refused, with the nearest miss. */
export function sift<Option>(options: readonly Option[], demands: readonly Demand<Option>[]): readonly Option[] {
  return demands.reduce((left, { shortfall, fault }) => {
    const passing = left.filter((option) => shortfall(option) <= 0);
    const nearest = passing.length === 0 ? least(left, shortfall) : undefined;
    if (nearest !== undefined) throw new Refusal("not-found", fault(nearest));
    return passing;
  }, options);
}

/** The five best by a list of scores, lowest first, with only the best of each variety. */
export function shortlist<Option>(
  options: readonly Option[],
  scores: (option: Option) => readonly number[],
  variety: (option: Option) => unknown = (option) => option,
): Option[] {
  const ranked = options
    .map((option) => ({ option, score: scores(option) }))
    .sort((a, b) => a.score.map((score, i) => score - (b.score[i] ?? 0)).find(Boolean) ?? 0);
  const best = new Map<unknown, Option>();
  for (const { option } of ranked) if (!best.has(variety(option))) best.set(variety(option), option);
  return [...best.values()].slice(0, 5);
}
