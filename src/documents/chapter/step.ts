// One step: its purpose, its equations, their symbols, the numbers put in, and what follows from them.
import { t, type Language, type Text } from "../../language";
import { isError } from "../../spreadsheet/plan";
import { spell } from "../../worksheets/model/formulas";
import type { Result } from "../../worksheets/model/rows";
import { labelledRows } from "../../worksheets/model/section";
import type { Topic } from "../../worksheets/model/story";
import { fails } from "../../worksheets/model/verdicts";
import type { Quantity, Worksheet } from "../../worksheets/results/worksheet";
import { COUNTED, headed, said, type Block, type Inline, type Numbered } from "../writing/document";
import type { ChapterContext } from "./context";

import { checkSentence } from "./checks";
import { formulaLines, workedLines } from "./equations";
import { meaningOf, sentences, type Part } from "./parts";
import { citation, worksIn } from "./references";
import { diagramBlocks, loadBlocks } from "./shaft-figures";
import { alike, explained, workingsOf, type Working } from "./terms";
import { amount } from "./words";

const LINKS = [t("by", "menurut"), t("as in", "seperti pada"), t("using", "sesuai")];

function referredTo(numbers: readonly Numbered[], language: Language): Inline[] {
  const sorted = [...new Set(numbers)].sort((p, q) => p.n - q.n);
  const [first, last] = [sorted[0], sorted.at(-1)];
  if (!first || !last) return [];
  const name = `${COUNTED.equation[language]}${language === "en" && sorted.length > 1 ? "s" : ""} `;
  if (sorted.length > 2 && last.n - first.n === sorted.length - 1)
    return [name, first, t(" to ", " sampai ")[language], last];
  return sorted.flatMap((number) => [
    number === first ? name : number === last ? t(" and ", " dan ")[language] : ", ",
    number,
  ]);
}

/** The rows as their template has them. */
const declared = (workings: readonly Working[], { template }: Worksheet): Result[] =>
  (template ? labelledRows(template) : []).flatMap((row) =>
    row.role === "result" && workings.some((each) => each.row.name === row.name) ? row : [],
  );

const originsOf = (workings: readonly Working[], rows: readonly Result[]): string[] => [
  ...(rows.some(({ inKgf }) => inKgf) ? ["Sularso"] : []),
  ...workings.flatMap(({ row }) => row.origins.map(({ en }) => en)),
];

function equationBlocks(
  all: readonly Working[],
  opening: string,
  topic: Topic,
  part: Part,
  context: ChapterContext,
): Block[] {
  const { language, parts, stated, next } = context;
  const at = parts.indexOf(part);
  const rows = declared(all, context.worksheet);
  const read = new Set(rows.flatMap(({ formula }) => spell(formula).match(/\w+/g) ?? []));
  const nearest = [...parts.slice(0, at + 1).reverse(), ...parts.slice(at + 1)];
  const { workings, terms } = explained(all, topic, nearest, read, language);
  const known = stated.get(topic) ?? new Map<string, Numbered>();
  const repeated = stated.has(topic);
  stated.set(topic, known);
  const fresh: Block[] = [];
  const numbers = workings.map(({ symbol, formula }) => {
    const lines = formulaLines({ type: "name", name: symbol }, formula, language);
    const number = known.get(lines.join()) ?? next("equation");
    if (!known.has(lines.join())) fresh.push({ type: "equation", lines, number });
    known.set(lines.join(), number);
    return number;
  });
  const worked = workings.map(({ symbol, filled, results }): Block => ({
    type: "equation",
    lines: workedLines({ type: "name", name: symbol }, filled, results, language),
  }));
  const lead = (...inlines: Inline[]): Block => ({ type: "lead", parts: inlines });
  const say = (words: Text) => words[language];
  const again = [
    opening,
    say(t("As before, by ", "Seperti sebelumnya, menurut ")),
    ...referredTo(numbers, language),
    ":",
  ];
  if (fresh.length === 0) return [lead(...again), ...worked];

  const origins = repeated ? [] : originsOf(workings, rows);
  context.origins.push(...origins);
  const link = LINKS[stated.size % LINKS.length]?.[language];
  return [
    lead(
      opening,
      `${topic.purpose?.[language]}${citation(worksIn(origins), language)}, ${link} `,
      ...referredTo(numbers, language),
      ":",
    ),
    ...fresh,
    lead(say(t("where:", "Dimana:"))),
    { type: "terms", terms },
    lead(say(t("so that:", "Sehingga:"))),
    ...worked,
  ];
}

/** A figure that the user set or that is in error has no working, and the reader is told so. */
function unworked(row: Quantity, part: Part, language: Language): string {
  const [what, value] = [meaningOf(part, row, language), amount(row.value, row.unit, language)];
  if (isError(row.value))
    return t(`The ${what} could not be calculated.`, `Nilai ${what} tidak dapat dihitung.`)[language];
  if (row.edit === "typed over")
    return t(
      `The ${what} is set at ${value}, and not calculated.`,
      `Nilai ${what} ditetapkan ${value}, bukan dihitung.`,
    )[language];
  return row.edit && workingsOf(row).length === 0
    ? t(
        `The ${what} is ${value}, by a formula of the author's.`,
        `Nilai ${what} adalah ${value}, menurut rumus penulis.`,
      )[language]
    : "";
}

/** `done` has the section's workings so far, which are not repeated. */
export function stepBlocks(topic: Topic, part: Part, done: Working[], context: ChapterContext): Block[] {
  const { worksheet, language } = context;
  const rows = (topic.rows ?? "").split(" ").flatMap((name) => part.rows.get(name) ?? []);
  const before = done.length;
  for (const working of rows.filter(({ value }) => value !== 0).flatMap(workingsOf))
    if (!done.some(({ symbol, results }) => symbol === working.symbol && alike(results[0], working.results[0])))
      done.push(working);
  const workings = done.slice(before);

  const given = sentences(topic.given, part, worksheet, language);
  const failing = Object.keys(topic.checks ?? {}).some((name) => fails(part.checks.get(name)?.verdict));
  const closing = [
    ...rows.map((row) => unworked(row, part, language)).filter(Boolean),
    // A part that fails does not follow from the figures.
    ...sentences(topic.so, part, worksheet, language).map((so) =>
      failing ? so.replace(/^Jadi, /, "Pada rancangan ini ") : so,
    ),
    ...Object.entries(topic.checks ?? {}).flatMap(([name, decides]) => {
      const check = part.checks.get(name);
      return check ? [checkSentence(check, language, decides)] : [];
    }),
  ];
  const blocks = [
    ...(topic.shows === "loads" ? loadBlocks(part, context) : []),
    ...(workings.length > 0
      ? [
          ...equationBlocks(workings, given.map((sentence) => `${sentence} `).join(""), topic, part, context),
          ...said(...closing),
        ]
      : said(...given, ...closing)),
    ...(topic.shows === "diagrams" ? diagramBlocks(part, context) : []),
  ];
  return headed(3, topic.title[language], blocks);
}
