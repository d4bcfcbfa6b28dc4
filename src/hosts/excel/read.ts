import { area, fromA1, splitReference, toA1 } from "../../spreadsheet/address";
import { refuseTooLarge } from "../../spreadsheet/block";
import { HostError, type Selection } from "../../spreadsheet/host";
import { isError, type SheetSnapshot, type Value } from "../../spreadsheet/plan";
import { areaOf, CONTENTS, formulasOf, POSITION, rangeAt, VALUES, valuesOf } from "./cells";

const POLL_MS = 250;
const MOST_POLLS = 120;
/** What a cell shows while it waits for a custom function. */
const WAITING = ["#BUSY!", "#GETTING_DATA"];

export async function readSelection(context: Excel.RequestContext): Promise<Selection> {
  const sheet = context.workbook.worksheets.getActiveWorksheet().load("name");
  const whole = context.workbook.getSelectedRange().load(POSITION);
  const cell = context.workbook.getActiveCell().load([...POSITION, ...CONTENTS]);
  const spillSource = cell.getSpillParentOrNullObject().load(CONTENTS);
  await context.sync();
  const activeCell = {
    address: toA1(areaOf(cell)),
    formula: formulasOf(spillSource.isNullObject ? cell : spillSource)[0]?.[0] ?? null,
    value: valuesOf(cell)[0]?.[0] ?? null,
  };
  return { sheet: sheet.name, address: toA1(areaOf(whole)), activeCell };
}

export async function readReferences(
  context: Excel.RequestContext,
  references: readonly string[],
): Promise<(Value[][] | null)[]> {
  const { worksheets, names } = context.workbook;
  worksheets.load("items/name");
  await context.sync();

  const locate = (reference: string) => {
    const { sheet: sheetName, target } = splitReference(reference.replace(/^=/, ""));
    const named = ({ name }: Excel.Worksheet) => name.toLowerCase() === sheetName?.toLowerCase();
    return { sheet: sheetName === undefined ? worksheets.getActiveWorksheet() : worksheets.items.find(named), target };
  };
  const asked = references.map((reference) => {
    const { sheet, target } = locate(reference);
    const scopes = sheet && /^[\p{L}_\\][\p{L}\d_.]*$/u.test(target) && !fromA1(target) ? [sheet.names, names] : [];
    return { reference, candidates: scopes.map((scope) => scope.getItemOrNullObject(target).load("formula")) };
  });
  await context.sync();

  const ranges = asked.map(({ reference, candidates }) => {
    const named = candidates.find(({ isNullObject }) => !isNullObject);
    const { sheet, target } = locate(named ? String(named.formula) : reference);
    const place = fromA1(target);
    if (!sheet || !place) return null;
    refuseTooLarge(place);
    return rangeAt(sheet, place).load(VALUES);
  });
  await context.sync();
  return ranges.map((range) => range && valuesOf(range));
}

/** The sheet once nothing in it is still being calculated. */
export async function readCalculated(context: Excel.RequestContext, sheet: Excel.Worksheet): Promise<SheetSnapshot> {
  const { application } = context.workbook;
  application.load("calculationMode");
  await context.sync();
  // Otherwise a report would show new inputs with old results.
  if (application.calculationMode === Excel.CalculationMode.manual) sheet.calculate(false);

  for (let poll = 0; poll < MOST_POLLS; poll++) {
    const used = sheet.getUsedRange(true).load(POSITION);
    application.load("calculationState");
    await context.sync();
    const place = area(0, 0, used.rowIndex + used.rowCount, used.columnIndex + used.columnCount);
    refuseTooLarge(place);

    const range = rangeAt(sheet, place).load(CONTENTS);
    // A result that arrives between the two reads may spill past the first.
    const usedNow = sheet.getUsedRange(true).load(POSITION);
    sheet.load("name").names.load(["items/name", "items/formula", "items/visible"]);
    await context.sync();
    const values = valuesOf(range);
    const busy =
      application.calculationState === Excel.CalculationState.calculating ||
      toA1(areaOf(usedNow)) !== toA1(areaOf(used)) ||
      values.some((row) => row.some((value) => isError(value) && WAITING.includes(value.error)));
    if (!busy) return { name: sheet.name, values, formulas: formulasOf(range), names: namedAreas(sheet.names.items) };
    await new Promise((resolve) => setTimeout(resolve, POLL_MS));
  }
  throw new HostError("busy");
}

const namedAreas = (items: readonly Excel.NamedItem[]) =>
  items.flatMap(({ name, formula, visible }) => {
    const place = visible && !/Print_(Area|Titles)$/.test(name) && fromA1(String(formula).slice(1));
    return place ? { name, area: place } : [];
  });
