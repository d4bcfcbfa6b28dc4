import { fromA1, fromColumns, splitReference, toA1 } from "../../spreadsheet/address";
import { refuseTooLarge } from "../../spreadsheet/block";
import type { Selection } from "../../spreadsheet/host";
import type { Value } from "../../spreadsheet/plan";
import { areaOf, CONTENTS, formulasOf, POSITION, rangeAt, VALUES, valuesOf } from "./cells";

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

  const located = asked.map(({ reference, candidates }) => {
    const named = candidates.find(({ isNullObject }) => !isNullObject);
    const { sheet, target } = locate(named ? String(named.formula) : reference);
    return { sheet, target, used: fromColumns(target, 1) && sheet?.getUsedRange(true).load(POSITION) };
  });
  if (located.some(({ used }) => used)) await context.sync();

  const ranges = located.map(({ sheet, target, used }) => {
    const place = used ? fromColumns(target, used.rowIndex + used.rowCount) : fromA1(target);
    if (!sheet || !place) return null;
    refuseTooLarge(place);
    return rangeAt(sheet, place).load(VALUES);
  });
  await context.sync();
  return ranges.map((range) => range && valuesOf(range));
}
