// A whole workbook with no call of our functions left in it.
import type { Locale } from "../../language";
import { contains, fromA1, mapArea, splitReference } from "../../spreadsheet/address";
import { calculateGrid, MOST_READ, type CalculatedGrid } from "../../spreadsheet/grid";
import { narrowed, type Operand } from "../../spreadsheet/operands";
import { isError, type Value } from "../../spreadsheet/plan";
import type { FileSheet, WorkbookFile } from "../xlsx/workbook-file";
import { Naming } from "./naming";
import { compileSheet } from "./sheet";
import { shortened, Tables } from "./tables";
import { cellsByName, tablesSheet } from "./tables-sheet";

/** Works the sheets out. What cannot be worked here, and what a sheet reads of another, is taken as stored. */
export function calculated(
  { sheets, names }: Pick<WorkbookFile, "sheets" | "names">,
  locale: Locale,
  tables?: ReadonlyMap<string, Operand>,
): CalculatedGrid[] {
  const stored = new Map(
    sheets.map(({ name, cells }) => [name, new Map(cells.map((cell) => [`${cell.row},${cell.column}`, cell.value]))]),
  );
  const storedAt = (sheet: string, row: number, column: number): Value =>
    stored.get(sheet)?.get(`${row},${column}`) ?? null;
  function get(reference: string): Operand | undefined {
    const same = (name: string) => (each: { name: string }) => each.name.toLowerCase() === name.toLowerCase();
    const { sheet: owner, target: local } = splitReference(reference);
    const defined = (owner ? sheets.find(same(owner))?.names : names)?.find(same(local));
    const { sheet, target } = splitReference(defined?.reference ?? reference);
    const place = fromA1(target);
    if (!sheet || !stored.has(sheet) || !place || place.rows * place.columns > MOST_READ) return undefined;
    return narrowed(mapArea(place, (row, column) => storedAt(sheet, row, column)));
  }
  return sheets.map((sheet) => {
    const own = [...names, ...sheet.names].flatMap(({ name, reference }) => {
      const area = splitReference(reference).sheet === sheet.name && fromA1(reference);
      return area ? { name, area } : [];
    });
    const cells = sheet.cells.map(({ row, column, value, formula, spill }) => {
      const kept =
        typeof value === "boolean" ? { formula: `=${String(value)}` } : isError(value) ? { formula: "=NA()" } : value;
      return { row, column, entry: formula ? { formula } : spill && contains(spill, row, column) ? null : kept };
    });
    const beyond = {
      shared: { get: (name: string) => tables?.get(name) ?? get(name) },
      known: (row: number, column: number) => storedAt(sheet.name, row, column),
    };
    return calculateGrid({ name: sheet.name, cells, names: own }, locale, beyond);
  });
}

function withResults(book: WorkbookFile, compiled: readonly FileSheet[], tables: Tables, locale: Locale): WorkbookFile {
  const blocks = tables.blocks();
  const results = calculated({ sheets: compiled, names: book.names }, locale, cellsByName(blocks));
  const sheets = compiled.map((sheet, i) => ({
    ...sheet,
    cells: sheet.cells.map((cell) => {
      const value = results[i]?.values[cell.row]?.[cell.column] ?? null;
      return cell.formula ? { ...cell, value: typeof value === "number" ? shortened(value) : value } : cell;
    }),
  }));
  const added =
    blocks.length > 0
      ? [
          tablesSheet(
            blocks,
            sheets.map(({ name }) => name),
            locale.language,
          ),
        ]
      : [];
  return {
    sheets: [...sheets, ...added.map(({ sheet }) => sheet)],
    names: [...book.names, ...added.flatMap(({ names }) => names)],
    customFunctions: new Set<string>(),
    plain: true,
  };
}

export interface CompiledWorkbook {
  /** Works out the new formulas, which takes as long again as compiling them. */
  readonly finish: () => WorkbookFile;
  /** The user's own formulas that keep their present value until what they read changes, each after its address. */
  readonly uncompiled: readonly string[];
}

export function compileWorkbook(book: WorkbookFile, locale: Locale): CompiledWorkbook {
  const naming = new Naming([book, ...book.sheets].flatMap(({ names }) => names.map(({ name }) => name)));
  const [tables, uncompiled, grids] = [new Tables(naming), [] as string[], calculated(book, locale)];
  const compiled = book.sheets.flatMap((sheet, i): FileSheet[] => {
    const onFrozen = (address: string, formula: string) =>
      uncompiled.push(`${book.sheets.length > 1 ? `${sheet.name}!` : ""}${address}: ${formula}`);
    const grid = grids[i];
    return grid ? [compileSheet(sheet, grid, { locale, naming, tables, onFrozen })] : [];
  });
  return { finish: () => withResults(book, compiled, tables, locale), uncompiled };
}
