// What --stock and --trial bring to a design.
import type { Language } from "../../language";
import { refuse } from "../../refusal";
import { sheetOf } from "../../sizing";
import { Calculation, templateFor, type DesignValues } from "../../worksheets";
import { demandReadable, unreadableInputs } from "../../worksheets/design/unreadable";
import { handedBack, measuredIn } from "../../worksheets/studies/from-design";
import type { SheetRequest } from "./options";
import type { Source } from "./source";

async function measuredValues(file: string, sheet: string, language: Language): Promise<DesignValues> {
  const { design } = await (await import(/* webpackChunkName: "from" */ "./source")).readSource(file);
  if (design.sheet !== "trial") refuse(`${file} is not a trial sheet.`, `${file} bukan lembar pengujian.`);
  const trial = new Calculation(sheetOf(design), design.values);
  demandReadable(unreadableInputs(trial));
  // Every train of a load has the same test.
  const { values, told } = handedBack(measuredIn(trial), templateFor(sheet.replace(/^auto-/, "belt-")));
  console.error(told[language]);
  return values;
}

export async function fromWorkshop(
  { name, set, stock, trial }: SheetRequest,
  source: Source | undefined,
  language: Language,
) {
  const list =
    stock === undefined
      ? undefined
      : await (await import(/* webpackChunkName: "stock" */ "../stock")).readStockFile(stock, language);
  const measured = trial === undefined ? {} : await measuredValues(trial, name ?? source?.design.sheet ?? "", language);
  return { list, set: { ...measured, ...set } };
}
