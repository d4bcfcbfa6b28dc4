// The content of the file that --out names. Each writer loads only when it is used.
import { setFlagsFromString } from "node:v8";
import { writeChapter, writeMarks, writeReport } from "../../documents/writers";
import type { WorkbookFile } from "../../documents/xlsx/workbook-file";
import { t, type Locale } from "../../language";
import { refuse } from "../../refusal";
import type { SheetPlan } from "../../spreadsheet/plan";
import type { Marking } from "../../worksheets/design/marking";
import type { Worksheet } from "../../worksheets/results/worksheet";
import type { SheetRequest } from "./options";
import { writeDrawings, DrawingFormat } from "../../documents/workshop";

/** V8 would go on optimising the writer's WebAssembly after its one use, and the command could not end until it had. */
const leaveWriterUnoptimised = () => setFlagsFromString("--wasm-tiering-budget=2000000000");

export async function workbook(plan: SheetPlan, { values }: SheetRequest, locale: Locale): Promise<Uint8Array> {
  leaveWriterUnoptimised();
  const { planXlsx } = await import(/* webpackChunkName: "xlsx" */ "../../documents/xlsx/from-plan");
  return planXlsx(plan, values ? "values" : "formulas", locale);
}

export async function portable(
  from: SheetPlan | WorkbookFile,
  { freeze }: SheetRequest,
  locale: Locale,
): Promise<Uint8Array> {
  leaveWriterUnoptimised();
  const { portableOfFile, portableOfPlan } = await import(
    /* webpackChunkName: "portable" */ "../../documents/portable"
  );
  const made = "sheets" in from ? portableOfFile(from, locale) : portableOfPlan(from, locale);
  if (made.uncompiled.length === 0) return made.write();
  const lines = made.uncompiled.map((line) => `\n  ${line}`).join("");
  if (!freeze)
    refuse(
      `These formulas cannot be written without the add-in:${lines}\nNothing was written. With --freeze each keeps its present result, and shows #N/A once what it reads changes.`,
      `Rumus berikut tidak dapat ditulis tanpa add-in:${lines}\nTidak ada yang ditulis. Dengan --freeze tiap rumus menyimpan hasilnya sekarang, dan menjadi #N/A begitu masukannya berubah.`,
    );
  console.error(`${t("Frozen:", "Dibekukan:")[locale.language]}${lines}`);
  return made.write();
}

export function paper(
  worksheet: Worksheet,
  marking: Marking | undefined,
  { ending, style, chapter, projection }: SheetRequest,
): Promise<string | Uint8Array> {
  const [{ language }, format] = [worksheet, ending === ".html" ? "html" : "docx"] as const;
  if (ending === ".pdf" || ending === ".dxf" || ending === ".step")
    return writeDrawings(ending.slice(1) as DrawingFormat, worksheet, { language, projection });
  if (style === "chapter") return writeChapter(format, worksheet, { language, chapter });
  if (style === "marks" && marking) return writeMarks(format, worksheet, marking, language);
  return writeReport(format, worksheet, language);
}
