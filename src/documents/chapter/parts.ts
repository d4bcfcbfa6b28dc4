// A worksheet's sections, each with the story that tells it.
import { same, t, type Language, type Text } from "../../language";
import { WORKING_SHAFT } from "../../worksheets/machines/machine";
import { fillPattern } from "../../worksheets/model/patterns";
import { sectionKey } from "../../worksheets/model/section";
import type { Story, Topic } from "../../worksheets/model/story";
import {
  checksOf,
  quantitiesOf,
  type CheckMade,
  type Quantity,
  type Worksheet,
  type WorksheetSection,
} from "../../worksheets/results/worksheet";
import { amount, inSentence, listText } from "./words";

export interface Part {
  readonly section: WorksheetSection;
  readonly story: Story;
  /** Which stage or shaft it is, where the machine has several. */
  readonly place?: Text;
  /** By their names without the prefix. */
  readonly rows: ReadonlyMap<string, Quantity>;
  readonly checks: ReadonlyMap<string, CheckMade>;
}

/** Rows that no story knows are told from their labels. */
function plainTopic(title: Text, rows: readonly Quantity[], prefix: string): Topic[] {
  const worked = rows.filter(({ lines }) => lines.length > 0);
  const labels = (language: Language) =>
    listText(
      worked.map(({ label }) => inSentence(label[language])),
      language,
    );
  const purpose = t(`The following are worked out: ${labels("en")}`, `Besaran yang dihitung adalah ${labels("id")}`);
  return worked.length > 0
    ? [{ title, purpose, rows: worked.map(({ name }) => withoutPrefix(name, prefix)).join(" ") }]
    : [];
}

const withoutPrefix = (name: string, prefix: string) => (name.startsWith(prefix) ? name.slice(prefix.length) : name);

export function partsOf({ sections, machine }: Worksheet): Part[] {
  return sections.map((section) => {
    const { declared, prefix, title } = section;
    const alone = { sections: [section] };
    const rows = new Map(quantitiesOf(alone).map((row) => [withoutPrefix(row.name, prefix), row]));
    const checks = new Map(
      checksOf(alone).map((check) => [withoutPrefix(check.name, prefix).replace(/^check_/, ""), check]),
    );
    const known = declared?.story;
    const added = [...rows.values()].filter(({ edit }) => edit === "added");
    const unnumbered = t(title.en.replace(/^\d+\. /, ""), title.id.replace(/^\d+\. /, ""));
    const story: Story = known
      ? {
          ...known,
          topics: [...known.topics, ...plainTopic(t("Further Figures", "Perhitungan Tambahan"), added, prefix)],
        }
      : { title: unnumbered, topics: [...rows.values()].flatMap((row) => plainTopic(row.label, [row], prefix)) };
    const onShaft = machine.shafts.some(
      ({ sections: [own], key, bearings }) =>
        declared && [own, key?.section, bearings?.section].includes(sectionKey(declared)),
    );
    return {
      section,
      story,
      rows,
      checks,
      place: declared?.place ?? (onShaft && machine.shafts.length > 1 ? WORKING_SHAFT : undefined),
    };
  });
}

/** What a row is, in words that make sense away from the sheet. */
export function meaningOf({ story, section }: Part, row: Quantity, language: Language): string {
  const words = story.words?.[withoutPrefix(row.name, section.prefix)] ?? same(inSentence(row.label[language]));
  return words[language];
}

/** The sentences of a pattern for which the sheet has every value. */
export function sentences(
  pattern: Text | undefined,
  { section: { prefix } }: Part,
  worksheet: Worksheet,
  language: Language,
): string[] {
  const rows = quantitiesOf(worksheet);
  return (pattern?.[language].match(/(?:No\.|[^.])+\./g) ?? []).flatMap((sentence) => {
    const pieces = fillPattern<string | undefined>(sentence.trim(), {
      words: (text) => text,
      optional: () => undefined,
      value({ name }) {
        const { value, unit = "" } = rows.find((row) => row.name === prefix + name) ?? {};
        if (typeof value === "number") return amount(value, unit, language);
        return typeof value === "string" && value ? worksheet.translate(value, language) : undefined;
      },
    });
    return pieces.includes(undefined) ? [] : [pieces.join("")];
  });
}
