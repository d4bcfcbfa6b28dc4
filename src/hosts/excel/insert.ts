import { EXCEL_SIZE, fromA1, mapArea, toA1 } from "../../spreadsheet/address";
import { blockArea } from "../../spreadsheet/block";
import { HostError, type Block, type Host, type Place } from "../../spreadsheet/host";
import { areaOf, asTyped, CONTENTS, POSITION, rangeAt, valuesOf } from "./cells";

async function findCorner(context: Excel.RequestContext, overwrite?: Place) {
  const { workbook } = context;
  if (overwrite) {
    const sheet = workbook.worksheets.getItemOrNullObject(overwrite.sheet).load("name");
    await context.sync();
    const corner = fromA1(overwrite.address);
    if (sheet.isNullObject || !corner) throw new HostError("unknown", "That place is no longer in the workbook.");
    return { sheet, corner };
  }
  const sheet = workbook.worksheets.getActiveWorksheet().load("name");
  workbook.getSelectedRange().load("rowCount"); // Fails when several areas are selected.
  const cell = workbook.getActiveCell().load(POSITION);
  await context.sync();
  return { sheet, corner: areaOf(cell) };
}

export async function insertBlock(
  context: Excel.RequestContext,
  block: Block,
  overwrite?: Place,
): ReturnType<Host["insert"]> {
  const { sheet, corner } = await findCorner(context, overwrite);
  const target = blockArea(block, corner, EXCEL_SIZE);
  const place = { sheet: sheet.name, address: toA1(target) };
  const range = rangeAt(sheet, target).load([...CONTENTS, "numberFormat"]);
  range.format.protection.load("locked");
  sheet.protection.load("protected");
  await context.sync();
  // `locked` is null where only some of the cells are.
  if (sheet.protection.protected && range.format.protection.locked !== false) throw new HostError("protected");
  if (!overwrite && valuesOf(range).some((row) => row.some((value) => value !== null)))
    return { written: false, place };

  const cells = mapArea({ ...target, row: 0, column: 0 }, (row, column) => {
    const entry = block.entries[row]?.[column] ?? null;
    const format: unknown = range.numberFormat[row]?.[column];
    // A cell formatted as text would show a formula, and not calculate it.
    const newFormat = format === "@" && entry !== null && typeof entry !== "string" ? "General" : null;
    return { typed: asTyped(entry, format), newFormat };
  });
  const formats = cells.map((row) => row.map(({ newFormat }) => newFormat));
  if (formats.flat().some(Boolean)) range.numberFormat = formats;
  range.formulas = cells.map((row) => row.map(({ typed }) => typed));
  await context.sync();
  return { written: true, place };
}
