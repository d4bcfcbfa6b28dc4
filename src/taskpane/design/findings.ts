// What to say of a design that sizing gave.
import { t, type Text } from "../../language";
import type { SizedDesign } from "../../sizing";
import type { Worksheet } from "../../worksheets";
import { inBoth } from "../../worksheets/model/patterns";
import { placedLabel, valueText } from "../../worksheets/results/as-text";
import { checksOf, quantitiesOf, type CheckMade } from "../../worksheets/results/worksheet";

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

const MOST_CAUSES = 4;

/** Why nothing fits. Where there are causes among `first`, only those are named. */
export function missText(worksheet: Worksheet, { miss }: SizedDesign, first: readonly string[] = []): Text | undefined {
  const check = checksOf(worksheet).find(({ name }) => name === miss?.check);
  if (!miss || !check) return undefined;
  const likely = first.filter((name) => miss.causes.includes(name));
  const names = likely.length > 0 ? likely : miss.causes;
  const rows = names
    .flatMap((name) => quantitiesOf(worksheet).find((row) => row.name === name) ?? [])
    .slice(0, MOST_CAUSES);
  const causes = inBoth((language) =>
    rows
      .map(
        ({ label, value, unit }) =>
          `${label[language]} (${worksheet.translate(valueText(value, unit, language), language)})`,
      )
      .join("; "),
  );
  return t(
    `No stock parts pass. This is the nearest miss: “${placedLabel(check, "en")}” fails.${causes.en && ` It rests on: ${causes.en}.`}`,
    `Tidak ada komponen pasaran yang lolos. Ini yang paling mendekati: “${placedLabel(check, "id")}” gagal.${causes.id && ` Penentunya: ${causes.id}.`}`,
  );
}
