// What to say of a design that sizing gave.
import type { SizedDesign } from "../../sizing";
import type { Worksheet } from "../../worksheets";
import { checksOf, type CheckMade } from "../../worksheets/results/worksheet";

/** The share of its limit that a check uses. */
function usage({ value, limit, relation }: CheckMade): number {
  if (typeof value !== "number" || typeof limit !== "number" || value <= 0 || limit <= 0) return 0;
  return relation === "≤" ? value / limit : relation === "≥" ? limit / value : 0;
}

/** A fit, or a least size that a part just has, is met exactly and tells of no margin. */
const EXACT = 0.9999;

/** Of the checks that decided a part's size, the one nearest to its limit. */
export function tightest(
  worksheet: Worksheet,
  { governedBy }: SizedDesign,
): { check: CheckMade; usage: number } | undefined {
  const governing = new Set(Object.values(governedBy));
  const ranked = checksOf(worksheet)
    .filter(({ advice }) => !advice)
    .map((check) => ({ check, usage: usage(check) }))
    .filter((each) => each.usage > 0 && each.usage < EXACT)
    .sort((a, b) => b.usage - a.usage);
  return ranked.find(({ check }) => governing.has(check.name)) ?? ranked[0];
}
