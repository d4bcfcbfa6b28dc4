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
import { pause } from "../pause";
import { fileSheetOf } from "../xlsx/from-plan";
import { variablesIn } from "../xlsx/stored-formula";
import type { WorkbookFile } from "../xlsx/workbook-file";
import { valueFormula } from "./formula";
import { withStyles } from "./with-styles";
import { compileWorkbook, type CompiledWorkbook } from "./workbook";

export interface Portable extends Pick<CompiledWorkbook, "uncompiled"> {
  readonly file: WorkbookFile;
  write(): Promise<Uint8Array>;
}

/** Every sheet of the file is compiled, and keeps its looks. `lost` is what was given up before it came here. */
export function portableOfFile(book: WorkbookFile, locale: Locale, lost: readonly string[] = []): Portable {
  const { finish, uncompiled } = compileWorkbook(book, locale);
  let file: WorkbookFile | undefined;
  return {
    uncompiled: [...lost, ...uncompiled],
    get file() {
      return (file ??= finish());
    },
    async write() {
      await pause();
      const { writeXlsx } = await import(/* webpackChunkName: "xlsx" */ "../xlsx/write");
      return writeXlsx((file ??= finish()));
    },
  };
}

const bookOf = (plan: SheetPlan, grid: Parameters<typeof fileSheetOf>[1]) => ({
  sheets: [fileSheetOf(plan, grid)],
  names: [],
  customFunctions: new Set<string>(),
});

export const portableOfPlan = (plan: SheetPlan, locale: Locale, lost?: readonly string[]): Portable =>
  portableOfFile(bookOf(plan, { values: [], spills: [] }), locale, lost);

/** The sheet as the user has it, own rows and formulas included. One in format 1 is remade from its design. */
export function portableOfSheet(snapshot: SheetSnapshot, locale: Locale): Portable {
  const reading =
    readDesign(snapshot, sheetNamed, locale) ??
    refuse("This sheet is not a worksheet.", "Lembar ini bukan lembar hitung.");
  const { design, stored, leftBehind } = reading;
  const fresh = planSheet(sheetOf(design), { ...reading, ...design });
  if (stored.version === 1 || stored.portable)
    return portableOfPlan(
      fresh,
      locale,
      leftBehind.map((each) => each[locale.language]),
    );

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
    if (!isFormula(entry)) return cell;
    const [node, variables] = [parseFormula(entry.formula), variablesIn(entry.formula)];
    const names = node && namesIn(node).filter((name) => !variables.includes(name.toLowerCase()));
    if (!(names ? names.some(isElsewhere) : entry.formula.includes("!"))) return cell;
    cutOff.push(`${toA1(area(row, column))}: ${entry.formula}`);
    return { ...cell, entry: { formula: `=${valueFormula(known(row, column))}` } };
  });
  const { spills } = calculateGrid({ ...plan, cells }, locale, { known });
  return portableOfFile(bookOf({ ...plan, cells }, { values: snapshot.values, spills }), locale, cutOff);
}
