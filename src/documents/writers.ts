// The documents for reading. Each outline and each writer loads when it is first used.
import type { Language } from "../language";
import type { Marking } from "../worksheets/design/marking";
import type { Worksheet } from "../worksheets/results/worksheet";
import type { ChapterOptions } from "./chapter/outline";
import { pause } from "./pause";
import { awaitBody } from "./workshop";
import type { Document } from "./writing/document";

export type Format = "html" | "docx";

export async function write(format: Format, file: Document) {
  await pause();
  return format === "html"
    ? (await import(/* webpackChunkName: "html" */ "./writing/html")).writeHtml(file)
    : (await import(/* webpackChunkName: "word" */ "./writing/word")).writeWord(file);
}

export const writeReport = async (format: Format, worksheet: Worksheet, language: Language) =>
  write(format, (await import(/* webpackChunkName: "report" */ "./report/outline")).reportOf(worksheet, language));

export async function writeChapter(format: Format, worksheet: Worksheet, options: ChapterOptions) {
  await awaitBody(worksheet);
  return write(
    format,
    (await import(/* webpackChunkName: "chapter" */ "./chapter/outline")).chapterOf(worksheet, options),
  );
}

export const writeMarks = async (format: Format, worksheet: Worksheet, marking: Marking, language: Language) =>
  write(
    format,
    (await import(/* webpackChunkName: "report" */ "./report/marks-outline")).marksOf(worksheet, marking, language),
  );
