import type { Language } from "../../language";
import type { Marking } from "../../worksheets/design/marking";
import type { Worksheet } from "../../worksheets/results/worksheet";
import { blocksHtml } from "./html";
import { marksOutline, marksTitle } from "./marks-outline";

export const marksHtml = (worksheet: Worksheet, marking: Marking, language: Language): string =>
  blocksHtml(marksTitle(worksheet, language), marksOutline(worksheet, marking, language), language);
