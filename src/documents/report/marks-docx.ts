import type { Language } from "../../language";
import type { Marking } from "../../worksheets/design/marking";
import type { Worksheet } from "../../worksheets/results/worksheet";
import { blocksDocx } from "./docx";
import { marksOutline, marksTitle } from "./marks-outline";

export const marksDocx = (worksheet: Worksheet, marking: Marking, language: Language): Promise<Uint8Array> =>
  blocksDocx(marksTitle(worksheet, language), marksOutline(worksheet, marking, language), language);
