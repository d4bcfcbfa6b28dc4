// Workbooks that stay alive without the add-in.
import { namesIn } from "../../expressions/expression";
import type { Locale } from "../../language";
import { refuse } from "../../refusal";
import { sheetNamed, sheetOf } from "../../sizing";
import { area, splitReference, toA1 } from "../../spreadsheet/address";
import { parseFormula } from "../../spreadsheet/formula";
import { calculateGrid } from "../../spreadsheet/grid";
import { isFormula, type SheetPlan, type SheetSnapshot } from "../../spreadsheet/plan";
import { planSheet, readDesign } from "../../worksheets";
import { fileSheetOf } from "../xlsx/from-plan";
import type { WorkbookFile } from "../xlsx/workbook-file";
import { valueFormula } from "./formula";
import { withStyles } from "./with-styles";
import { portableWorkbook, type PortableWorkbook } from "./workbook";

export interface Portable extends PortableWorkbook {
  write(): Promise<Uint8Array>;
}

/** Every sheet of the file is compiled, and keeps its looks. */
export function portableOfFile(book: WorkbookFile, locale: Locale): Portable {
  const portable = portableWorkbook(book, locale);
  return {
    ...portable,
    write: async () => (await import(/* webpackChunkName: "xlsx" */ "../xlsx/write")).writeXlsx(portable.file),
  };
}

const bookOf = (plan: SheetPlan, grid: Parameters<typeof fileSheetOf>[1]) => ({
  sheets: [fileSheetOf(plan, grid)],
  names: [],
  customFunctions: new Set<string>(),
});

export const portableOfPlan = (plan: SheetPlan, locale: Locale): Portable =>
  portableOfFile(bookOf(plan, { values: [], spills: [] }), locale);

/** The sheet as the user has it, own rows and formulas included. One in format 1 is remade from its design. */
export function portableOfSheet(snapshot: SheetSnapshot, locale: Locale): Portable {
  const reading =
    readDesign(snapshot, sheetNamed, locale) ??
    refuse("This sheet is not a worksheet.", "Lembar ini bukan lembar hitung.");
  const { design, stored, leftBehind } = reading;
  const fresh = planSheet(sheetOf(design), { ...reading, ...design });
  if (stored.version === 1 || stored.portable)
    return { ...portableOfPlan(fresh, locale), uncompiled: leftBehind.map((each) => each[locale.language]) };

  const plan = withStyles(snapshot, stored, fresh);
  const known = (row: number, column: number) => snapshot.values[row]?.[column] ?? null;
  const local = new Set(snapshot.names.map(({ name }) => name.toLowerCase()));
  const isElsewhere = (name: string) =>
    (splitReference(name).sheet ?? snapshot.name) !== snapshot.name ||
    !(local.has(name.toLowerCase()) || /^(true|false)$|[!:]|^\$?[a-z]{1,3}\$?\d+#?$/i.test(name));
  // The file has this sheet alone, so a formula that reads another keeps its value.
  const cutOff: string[] = [];
  const cells = plan.cells.map((cell) => {
    const { row, column, entry } = cell;
    const node = isFormula(entry) ? parseFormula(entry.formula) : undefined;
    if (!isFormula(entry) || !(node ? namesIn(node).some(isElsewhere) : entry.formula.includes("!"))) return cell;
    cutOff.push(`${toA1(area(row, column))}: ${entry.formula}`);
    return { ...cell, entry: { formula: `=${valueFormula(known(row, column))}` } };
  });
  const { spills } = calculateGrid({ ...plan, cells }, locale, { known });
  const portable = portableOfFile(bookOf({ ...plan, cells }, { values: snapshot.values, spills }), locale);
  return { ...portable, uncompiled: [...cutOff, ...portable.uncompiled] };
}
