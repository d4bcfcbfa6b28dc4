// The documents for reading. Each writer loads when it is first used.
import type { Language } from "../language";
import type { Worksheet } from "../worksheets";
import type { Marking } from "../worksheets/design/marking";

export type Format = "html" | "docx";

export const writeReport = async (format: Format, worksheet: Worksheet, language: Language) =>
  format === "html"
    ? (await import(/* webpackChunkName: "report-html" */ "./report/html")).reportHtml(worksheet, language)
    : (await import(/* webpackChunkName: "report-docx" */ "./report/docx")).reportDocx(worksheet, language);

export const writeChapter = async (
  format: Format,
  worksheet: Worksheet,
  options: { language: Language; chapter?: number },
) =>
  format === "html"
    ? (await import(/* webpackChunkName: "chapter-html" */ "./chapter/html")).chapterHtml(worksheet, options)
    : (await import(/* webpackChunkName: "chapter-docx" */ "./chapter/docx")).chapterDocx(worksheet, options);

export const writeMarks = async (format: Format, worksheet: Worksheet, marking: Marking, language: Language) =>
  format === "html"
    ? (await import(/* webpackChunkName: "marks-html" */ "./report/marks")).marksHtml(worksheet, marking, language)
    : (await import(/* webpackChunkName: "marks-docx" */ "./report/marks-docx")).marksDocx(
        worksheet,
        marking,
        language,
      );
