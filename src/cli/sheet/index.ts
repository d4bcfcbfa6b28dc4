import { designJson } from "../../documents/design-json";
import { DEFAULT_LOCALE, type Language } from "../../language";
import { Refusal } from "../../refusal";
import { sheetOf } from "../../sizing";
import { isError } from "../../spreadsheet/plan";
import {
  Calculation,
  LISTED_TRAINS,
  planSheet,
  SHEET_NAMES,
  templateFor,
  worksheetOf,
  type Design,
  type Worksheet,
} from "../../worksheets";
import { settableRows } from "../../worksheets/design/design";
import { markFigures } from "../../worksheets/design/marking";
import { demandReadable, unreadableText } from "../../worksheets/design/unreadable";
import { quantitiesOf } from "../../worksheets/results/worksheet";
import { stockText } from "../../workshop/stock/sizing";
import { UsageError } from "../usage-error";
import { writeWhole } from "../write-whole";
import { bodyJson } from "./body-json";
import { designFor } from "./designs";
import { paper, portable, workbook } from "./files";
import { changesDesign, readRequest, type SheetRequest } from "./options";
import type { Source } from "./source";
import { choiceText, marksText, sheetList, sheetText, sizingText } from "./text";
import { fromWorkshop, makingFile } from "./workshop";
import { tellAssumed, warnOf, warnOfResized, warnOfReworked, warnOfUnused } from "./warnings";

/** Where each error starts, or failing that the first row that shows one. */
function faultsOf(worksheet: Worksheet, language: Language): string[] {
  if (worksheet.unreadable.length > 0) return worksheet.unreadable.map((input) => unreadableText(input, language));
  const failed = quantitiesOf(worksheet).filter(({ value }) => isError(value));
  const causes = failed.filter(({ fault }) => fault);
  return (causes.length > 0 ? causes : failed.slice(0, 1)).map(
    ({ label, fault }) => `${label[language]}: ${fault?.[language] ?? "#N/A"}`,
  );
}

async function answer(request: SheetRequest, source: Source | undefined, language: Language): Promise<number> {
  const uncorrected = source?.unreadable?.filter(({ name }) => !Object.hasOwn(request.set, name)) ?? [];
  if (request.size) demandReadable(uncorrected);
  const { list, rates, set } = await fromWorkshop(request, source, language);
  const { design, unfixed, leftBehind, sized } = designFor({ ...request, set }, source, list);
  const [template, locale] = [sheetOf(design), { ...DEFAULT_LOCALE, language }];
  const units = request.units ?? source?.units ?? (template.method ? "kgf" : "si");
  const calculation = new Calculation(template, design.values);
  const worked = worksheetOf(calculation, { units, language, design, unfixed });
  // The file's own list names the cells too.
  const worksheet = uncorrected.length > 0 ? { ...worked, unreadable: uncorrected } : worked;
  const mine = { ...source?.mine, ...request.mine };
  const marking = Object.keys(mine).length > 0 ? markFigures(template, design.values, mine) : undefined;
  const unread = marking?.unread.find(({ name }) => Object.hasOwn(request.mine, name));
  if (unread) throw new Error(`--mine ${unread.name}: ${unread.reason[language]}`);
  if (request.style === "marks" && !marking)
    throw new UsageError("--style marks needs hand figures: give them with --mine.");
  const plan = () => planSheet(template, { units, language, ...design, unfixed, mine });
  const faults = faultsOf(worksheet, language);
  const book = request.portable && !changesDesign(request) ? source?.book : undefined;
  if (!book) warnOf([...(source?.leftBehind ?? []), ...leftBehind], language);
  if (source) warnOfReworked(source, calculation);
  if (source && request.size) warnOfResized(source, calculation, language);
  warnOfUnused(request.set, calculation, language);

  const [{ out, json }, [first, ...others]] = [request, sized];
  if (out && faults.length === 0) {
    const content = await (request.style === "parts" || request.style === "cost"
      ? makingFile(worksheet, request, rates, list)
      : request.portable
        ? portable(book?.file ?? plan(), request, locale)
        : request.ending === ".xlsx"
          ? workbook(plan(), request, locale)
          : paper(worksheet, marking, request));
    await writeWhole(out, content, request.force === true);
    (json ? console.error : console.log)(`Wrote ${out}`);
  }
  if (json) {
    const marks = marking && { mine, marks: Object.fromEntries(marking.figures.map(({ name, mark }) => [name, mark])) };
    const sizing = first && {
      governed_by: first.governedBy,
      miss: first.miss,
      to_buy: first.toBuy?.map((part) => part[language]),
    };
    const described = designJson(calculation, { design, unfixed }, language);
    console.log(
      JSON.stringify(
        {
          ...described,
          ...(await bodyJson(worksheet, described.parts)),
          cells: book?.addresses ?? plan().addresses,
          ...marks,
          ...sizing,
        },
        null,
        2,
      ),
    );
  } else if (!out) {
    const shown = (other: Design) => worksheetOf(new Calculation(sheetOf(other), other.values), { units, language });
    const texts = [
      first && request.name !== design.sheet && !source ? `== ${design.sheet}` : "",
      sheetText(worksheet, new Set(settableRows(template).keys()), language),
      first && stockText(first)?.[language],
      first && sizingText(worksheet, first, language),
      marking && marksText(worksheet, marking, language),
      ...others.map((other) => choiceText(shown(other.design), other, language)),
    ];
    console.log(texts.filter(Boolean).join("\n"));
  } else if (first?.miss) console.error(sizingText(worksheet, first, language).trim());
  const ofStock = first && (out ?? json) && stockText(first);
  if (ofStock) console.error(ofStock[language]);
  if (out && !json && faults.length === 0) tellAssumed(worksheet, language);
  for (const fault of faults) console.error(fault);
  if (out && faults.length > 0) console.error(`${out} was not written.`);
  return faults.length > 0 ? 1 : 0;
}

export async function runSheet(args: string[]): Promise<number> {
  const request = readRequest(args);
  let language = request.language ?? "en";
  if (request.listing) {
    console.log(
      sheetList(
        [...SHEET_NAMES, ...LISTED_TRAINS].map((name) => templateFor(name)),
        language,
      ),
    );
    return 0;
  }
  try {
    const { from } = request;
    const source =
      from === undefined
        ? undefined
        : await (await import(/* webpackChunkName: "from" */ "./source")).readSource(from, request.sheet);
    language = request.language ?? source?.language ?? language;
    return await answer(request, source, language);
  } catch (error) {
    throw error instanceof Refusal ? new Error(error.text[language]) : error;
  }
}
