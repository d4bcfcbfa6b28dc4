// What --stock, --trial and the rates of making bring to a design, and the files of its parts and cost.
import type { Language } from "../../language";
import { refuse } from "../../refusal";
import { sheetOf } from "../../sizing";
import { Calculation, templateFor, type DesignValues, type Worksheet } from "../../worksheets";
import { readValue } from "../../worksheets/design/design";
import { demandReadable, unreadableInputs } from "../../worksheets/design/unreadable";
import { handedBack, measuredIn } from "../../worksheets/studies/from-design";
import { RATES, type Rates } from "../../workshop/cost/rates";
import type { StockList } from "../../workshop/stock/list";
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
  { name, set, stock, trial, style }: SheetRequest,
  source: Source | undefined,
  language: Language,
) {
  const list =
    stock === undefined
      ? undefined
      : await (await import(/* webpackChunkName: "stock" */ "../stock")).readStockFile(stock, language);
  const measured = trial === undefined ? {} : await measuredValues(trial, name ?? source?.design.sheet ?? "", language);
  const asked = style === "cost" ? RATES.filter((rate) => Object.hasOwn(set, rate.name)) : [];
  const rates = Object.fromEntries(asked.map((rate) => [rate.name, readValue(rate, set[rate.name] ?? null)]));
  const others = Object.entries(set).filter(([each]) => !Object.hasOwn(rates, each));
  return { list, rates, set: { ...measured, ...Object.fromEntries(others) } };
}

export async function makingFile(
  worksheet: Worksheet,
  { style, ending, chapter }: SheetRequest,
  rates: Rates,
  stock?: StockList,
) {
  const { writeCost, writeParts } = await import(/* webpackChunkName: "making" */ "../../documents/making");
  const { language } = worksheet;
  if (style === "parts") return writeParts(ending === ".pdf" ? "pdf" : "xlsx", worksheet, language);
  return writeCost(
    ending === ".xlsx" ? "xlsx" : ending === ".html" ? "html" : "docx",
    { worksheet, language, rates, stock },
    chapter,
  );
}
