// Says why nothing fits, for the pane and the command line.
import { Language, t, type Text } from "../language";
import { inBoth } from "../worksheets/model/patterns";
import { shownIn } from "../worksheets/model/unit-systems";
import { valueText, placedLabel } from "../worksheets/results/as-text";
import { Worksheet, checksOf, quantitiesOf } from "../worksheets/results/worksheet";
import type { SizedDesign } from "./size";
const MOST_CAUSES = 4;

/** Where there are causes among `first`, only those are named. */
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
  const fix = quantitiesOf(worksheet).find(({ name }) => name === miss.nearest?.name);
  const would = (language: Language) => {
    const value = miss.nearest?.value ?? null;
    const shown = fix && typeof value === "number" ? shownIn(value, fix.kind, fix.unit) : value;
    const words = fix && `${fix.label[language]}: ${valueText(shown, fix.unit, language)}.`;
    return words
      ? ` ${t("The nearest value that works is", "Nilai terdekat yang berhasil adalah")[language]} ${words}`
      : "";
  };
  return t(
    `Nothing fits: no stock parts pass, and “${placedLabel(check, "en")}” fails.${causes.en && ` The cause is among: ${causes.en}.`}${would("en")}`,
    `Tidak ada yang cocok: tidak ada komponen pasaran yang lolos, dan “${placedLabel(check, "id")}” gagal.${causes.id && ` Penyebabnya ada di antara: ${causes.id}.`}${would("id")}`,
  );
}
