// What a chapter says, in order.
import { t, type Language } from "../../language";
import { refuse } from "../../refusal";
import { ORIGIN_WORDS } from "../../worksheets/design/provenance";
import { dataOf } from "../../worksheets/results/data";
import { overallVerdict, type Worksheet } from "../../worksheets/results/worksheet";
import { driveDrawing } from "../drawings/drive";
import { studyChapter } from "../studies/chapter";
import { machineFigure } from "../workshop/figure";
import { counter, headed, said, type Block, type Document } from "../writing/document";
import { checkList, checkSentence, needsSaying, type Lesser } from "./checks";
import { closingBlocks, tabled, verdictSentences } from "./closing";
import { FIGURE_WIDTH, type ChapterContext } from "./context";
import { partsOf, type Part } from "./parts";
import { reference, worksIn } from "./references";
import { stepBlocks } from "./step";
import type { Working } from "./terms";
import { inSentence } from "./words";

export interface ChapterOptions {
  readonly language: Language;
  /** Its number in the thesis. */
  readonly chapter?: number;
}

const LAST_CHAPTER = 99;

function machineBlocks({ worksheet, language, next }: ChapterContext): Block[] {
  const drawing = worksheet.machine.load && machineFigure(worksheet, { language, width: FIGURE_WIDTH });
  if (!drawing) return [];
  const number = next("figure");
  const says = t(
    " shows the whole machine, with its guards and casing drawn clear.",
    " memperlihatkan mesin seutuhnya, dengan pelindung dan rumahnya digambar tembus pandang.",
  );
  return [
    { type: "text", parts: [number, says[language]] },
    {
      type: "figure",
      caption: { number, text: t("The machine and its parts", "Mesin dan bagian-bagiannya")[language] },
      drawing,
    },
  ];
}

function openingBlocks({ worksheet, language, next }: ChapterContext): Block[] {
  const project = worksheet.fields[0]?.value;
  const [name = ""] = inSentence(worksheet.title[language]).split(":");
  const subject =
    typeof project === "string" && project.trim() ? `“${project.trim()}”` : t(`the ${name}`, name)[language];
  const drawing = driveDrawing(worksheet, { language, width: FIGURE_WIDTH });
  const number = drawing && next("figure");
  const about = t(
    `This chapter sets out the calculations for ${subject}. Each size is worked out, a part is chosen, and that part is then checked. Figures are shown rounded, but are carried forward unrounded.`,
    `Bab ini memuat perhitungan untuk ${subject}. Setiap ukuran dihitung, komponennya dipilih, lalu komponen itu diperiksa. Angka ditampilkan setelah dibulatkan, tetapi dihitung tanpa pembulatan.`,
  )[language];
  const warning = overallVerdict(worksheet) === "safe" ? [] : verdictSentences(worksheet, language).slice(0, 1);
  if (!drawing || !number) return said(about, ...warning);
  return [
    {
      type: "text",
      parts: [
        [about, ...warning, t("The drive is laid out in ", "Susunan transmisinya diperlihatkan pada ")[language]].join(
          " ",
        ),
        number,
        ".",
      ],
    },
    { type: "figure", caption: { number, text: t("Layout of the drive", "Susunan transmisi")[language] }, drawing },
  ];
}

function dataBlocks(context: ChapterContext): Block[] {
  const { worksheet, language } = context;
  const data = dataOf(worksheet);
  const title = t("Design Data", "Data Perencanaan");
  const caution = data.some(({ origin }) => origin === "assumed");
  const pointer = t(
    `The calculation starts from the data in %.${caution ? " A figure marked “assumed” was neither given nor measured for this machine, and must be confirmed before it is built." : ""}`,
    `Perhitungan berawal dari data pada %.${caution ? " Nilai bertanda “diasumsikan” tidak diketahui maupun diukur untuk mesin ini, dan harus dipastikan sebelum mesin dibuat." : ""}`,
  );
  const list = {
    header: [t("Quantity", "Besaran"), t("Value", "Nilai"), t("Origin", "Asal")].map((words) => words[language]),
    rows: data.map(({ label, text, origin }) => [label, text, ORIGIN_WORDS[origin]].map((words) => words[language])),
  };
  return headed(
    2,
    title[language],
    tabled(list, t("Design data, and where they came from", "Data perencanaan dan asalnya"), pointer, context),
  );
}

/** A section with a title, and those that carry it on. */
function groupsOf(parts: readonly Part[]): Part[][] {
  const groups: Part[][] = [];
  for (const part of parts) {
    const last = groups.at(-1);
    if (part.story.title || !last) groups.push([part]);
    else last.push(part);
  }
  return groups;
}

/** Its steps, and the checks that none of them tells. One of those that is not met is said here all the same. */
function told(group: readonly Part[], context: ChapterContext): Lesser & { readonly blocks: Block[] } {
  const { worksheet, language } = context;
  const method = worksheet.template?.method ?? "own";
  const topicsOf = ({ story }: Part) => story.topics.filter((topic) => (topic.method ?? method) === method);
  const steps = group.flatMap((part) => {
    const done: Working[] = [];
    return topicsOf(part).flatMap((topic) => stepBlocks(topic, part, done, context));
  });
  const checks = group.flatMap((part) =>
    [...part.checks]
      .filter(([name]) => !topicsOf(part).some((topic) => topic.checks?.[name]))
      .map(([, check]) => check),
  );
  const { story, place } = group[0] ?? {};
  const title = `${story?.title?.[language] ?? ""}${place ? ` (${place[language]})` : ""}`;
  const unmet = said(...checks.filter(needsSaying).map((check) => checkSentence(check, language)));
  const blocks = [
    ...steps,
    ...headed(3, t("Other Checks That Are Not Met", "Pemeriksaan Lain yang Belum Terpenuhi")[language], unmet),
  ];
  return { title, checks, blocks: headed(2, title, blocks) };
}

function lesserBlocks(groups: readonly Lesser[], context: ChapterContext): Block[] {
  const { language } = context;
  const advised = groups.some(({ checks }) => checks.some(({ advice }) => advice));
  const pointer = t(
    `The checks that were not worked above are gathered in %.${advised ? " A line marked “usual” or “unusual” is a rule of thumb, and no condition of safety." : ""}`,
    `Pemeriksaan yang tidak diuraikan di atas dirangkum pada %.${advised ? " Baris dengan hasil “lazim” atau “tidak lazim” merupakan anjuran, bukan syarat keamanan." : ""}`,
  );
  const table = tabled(
    checkList(groups, language),
    t("Further checks", "Rangkuman pemeriksaan lain"),
    pointer,
    context,
  );
  return headed(2, t("Further Checks", "Pemeriksaan Lain")[language], table);
}

export function chapterOf(worksheet: Worksheet, { language, chapter = 4 }: ChapterOptions): Document {
  if (!Number.isInteger(chapter) || chapter < 1 || chapter > LAST_CHAPTER)
    refuse(
      `a chapter's number is a whole number from 1 to ${LAST_CHAPTER}`,
      `nomor bab adalah bilangan bulat dari 1 sampai ${LAST_CHAPTER}`,
    );
  if (worksheet.template?.study) return studyChapter(worksheet.template.study, worksheet, language, chapter);
  const context: ChapterContext = {
    worksheet,
    language,
    parts: partsOf(worksheet),
    next: counter(),
    stated: new Map(),
    origins: [],
  };
  const opening = [...openingBlocks(context), ...machineBlocks(context), ...dataBlocks(context)];
  const groups = groupsOf(context.parts).map((group) => told(group, context));
  const body = [
    ...opening,
    ...groups.flatMap((group) => group.blocks),
    ...lesserBlocks(groups, context),
    ...closingBlocks(context),
  ];
  const references = worksIn(context.origins).map((work): Block => ({
    type: "reference",
    parts: reference(work, language),
  }));
  const blocks: Block[] = [
    { type: "heading", level: 1, text: t("DESIGN AND CALCULATION", "PERENCANAAN DAN PERHITUNGAN")[language] },
    ...body,
  ];
  if (references.length > 0)
    blocks.push(
      { type: "heading", level: 1, text: t("REFERENCES", "DAFTAR PUSTAKA")[language], apart: true },
      ...references,
    );
  return { title: worksheet.title[language], language, chapter, blocks };
}
