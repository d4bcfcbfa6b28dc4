// What the user gave and the answer does not use. None of it may be dropped in silence.
import { t, type Language, type Text } from "../../language";
import { about } from "../../tables/search";
import type { Calculation } from "../../worksheets";
import { sameValue, settableRows, valueOf, type DesignValues } from "../../worksheets/design/design";
import { assumptionsOf, ASSUMED_TITLE } from "../../worksheets/results/data";
import { Worksheet } from "../../worksheets/results/worksheet";
import type { Source } from "./source";

function warn(heading: Text, lines: readonly string[], language: Language): void {
  if (lines.length > 0) console.error([heading[language], ...lines].join("\n  "));
}

export const warnOf = (leftBehind: readonly Text[], language: Language): void =>
  warn(
    t("Not carried over from the file:", "Tidak terbawa dari berkas:"),
    leftBehind.map((each) => each[language]),
    language,
  );

/** Figures that the user may have edited in a printout. */
export function warnOfReworked({ reworked = {} }: Source, calculation: Calculation): void {
  const changed = Object.entries(reworked).filter(
    ([name, figure]) => typeof figure === "number" && calculation.has(name) && !about(figure, calculation.number(name)),
  );
  if (changed.length > 0)
    console.error(
      `Worked out afresh: ${changed.map(([name]) => name).join(", ")}. Give a figure of your own as NAME_own.`,
    );
}

/** Such as a liquid's viscosity while the mixer's batch is dry, or a power beside a listed engine. */
export function warnOfUnused(set: DesignValues, calculation: Calculation, language: Language): void {
  const { template, values } = calculation;
  const unused = [...settableRows(template).values()].filter((row) => {
    if (!Object.hasOwn(set, row.name)) return false;
    const [typed, counted] = [valueOf(row, values), calculation.value(row.name)];
    if (typed === null) return false;
    return (
      !calculation.counts(row) || (typeof typed === "number" && typeof counted === "number" && !about(typed, counted))
    );
  });
  warn(
    t(
      "Set, but not used with this sheet's other choices:",
      "Diisi, tetapi tidak dipakai dengan pilihan lain pada lembar ini:",
    ),
    unused.map(({ name, label }) => `${label[language]} (${name})`),
    language,
  );
}

/** The file's parts that were free, and that sizing has changed. */
export function warnOfResized({ design, unfixed }: Source, calculation: Calculation, language: Language): void {
  const { template, values } = calculation;
  if (template.name !== design.sheet) return;
  const changes = [...settableRows(template).values()].flatMap((row) => {
    const [from, to] = [valueOf(row, design.values), valueOf(row, values)];
    const changed = unfixed.includes(row.name) && from !== null && !sameValue(from, to);
    return changed ? `${row.name}: ${from} → ${to ?? ""}` : [];
  });
  warn(
    t("Sizing changed these; --set keeps one:", "Ukuran berikut diubah; --set mempertahankannya:"),
    changes,
    language,
  );
}

/** For a design that goes to a file, whose assumptions would otherwise not be seen. */
export function tellAssumed(worksheet: Worksheet, language: Language): void {
  const lines = assumptionsOf(worksheet).map(
    ({ row, label, text }) => `${label[language]} (${row.name}): ${text[language]}`,
  );
  if (lines.length > 0) console.log([`${ASSUMED_TITLE[language]}:`, ...lines].join("\n  "));
}
