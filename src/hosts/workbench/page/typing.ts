import {
  CellValueType,
  DOCS_NORMAL_EDITOR_UNIT_ID_KEY,
  isTextFormat,
  IUniverInstanceService,
  type DocumentDataModel,
  type ICellData,
  type Nullable,
  type Worksheet,
} from "@univerjs/core";
import { LexerTreeBuilder } from "@univerjs/engine-formula";
import { AFTER_CELL_EDIT, BEFORE_CELL_EDIT, SheetInterceptorService } from "@univerjs/sheets";
import { COLUMN } from "../../../worksheets/layout/format";
import { cellsOf } from "../cells";
import type { Engine } from "../engine";
import { inLocale, readTyped, type Reading } from "../typed";
import { withCommas, withSpacedCommas } from "../typed-formula";
import { wrap } from "../wrap";
import { clearMessage, reportDecimals, reportDoubt } from "./messages";

/** Univer's own interceptors have the priority 0, and the one that ends the chain -1. */
const [FIRST, LAST] = [1000, -0.5];

export function cellFor(reading: Reading): ICellData {
  const emptied = { v: null, f: null, si: null, p: null, t: null };
  if ("formula" in reading) return { ...emptied, f: reading.formula };
  if ("text" in reading) return { ...emptied, v: reading.text, t: CellValueType.STRING };
  return { ...emptied, v: reading.percent ? reading.number / 100 : reading.number, t: CellValueType.NUMBER };
}

/** A worksheet's input whose unit is % holds 10 for 10 %. */
function holdsPercentage(sheet: Worksheet, row: number, column: number): boolean {
  const beside = (other: number) => String(sheet.getCellRaw(row, column + other - COLUMN.value)?.v);
  return beside(COLUMN.unit) === "%" && beside(COLUMN.tag).startsWith("input|");
}

/** Makes the cell editor show and read numbers by the browser's separator, and take semicolons. */
export function localiseTyping(engine: Engine): void {
  const { injector, locale } = engine;
  const edits = injector.get(SheetInterceptorService).writeCellInterceptor;
  const lexer = injector.get(LexerTreeBuilder);
  // By the time that Univer hands a formula over, it has made "0,50" of "0,050".
  const editorText = () =>
    injector
      .get(IUniverInstanceService)
      .getUnit<DocumentDataModel>(DOCS_NORMAL_EDITOR_UNIT_ID_KEY)
      ?.getBody()
      ?.dataStream.replace(/\r\n$/, "") ?? "";
  const shown = (formula: string) => (locale.decimal === "," ? withSpacedCommas(formula) : formula);

  edits.intercept(BEFORE_CELL_EDIT, {
    priority: LAST,
    handler(cell, _, next) {
      const isNumber = cell?.t === CellValueType.NUMBER || typeof cell?.v === "number";
      return next(cell && isNumber && !cell.f ? { ...cell, v: inLocale(String(cell.v ?? ""), locale) } : cell);
    },
  });

  // Univer's own interceptor ends the chain at a formula, so this changes what the whole chain gives.
  type Chain = (...args: unknown[]) => Nullable<ICellData>;
  wrap(
    edits,
    "fetchThroughInterceptors",
    (fetch: (point: unknown, ...rest: unknown[]) => Chain, point, ...rest): Chain => {
      const chain = fetch(point, ...rest);
      if (point !== BEFORE_CELL_EDIT) return chain;
      return (...args) => {
        const cell = chain(...args);
        return cell?.f ? { ...cell, f: shown(cell.f) } : cell;
      };
    },
  );

  edits.intercept(AFTER_CELL_EDIT, {
    priority: FIRST,
    handler(cell, { worksheet, row, col }, next) {
      clearMessage();
      const keepsText =
        cell?.t === CellValueType.FORCE_STRING || isTextFormat(worksheet.getCellStyle(row, col)?.n?.pattern);
      if (!cell || keepsText) return next(cell);
      const before = cellsOf(engine, worksheet).formulaAt(row, col) ?? "";
      if (before && editorText() === shown(before)) return { ...cell, ...cellFor({ formula: before }) };
      const reading = readTyped(editorText(), locale, shown(before));
      if (!reading) return next(cell);
      if ("percent" in reading && reading.percent)
        return holdsPercentage(worksheet, row, col)
          ? { ...cell, ...cellFor({ ...reading, percent: false }) }
          : // Univer gives the cell a percent format.
            next({ ...cell, p: null, v: `${reading.number}%` });
      // Plain text keeps its fonts and line breaks.
      if ("text" in reading && !reading.doubt && cell.p) return cell;
      if ("doubt" in reading) reportDoubt(reading, row, col, locale.language);
      if (!("formula" in reading)) return { ...cell, ...cellFor(reading) };
      if (reading.decimals) reportDecimals(reading.decimals, row, col, locale.language);
      const unclosed = Math.max(0, lexer.checkIfAddBracket(reading.formula));
      return { ...cell, ...cellFor({ formula: reading.formula + ")".repeat(unclosed) }) };
    },
  });

  wrap<[string, number], unknown>(lexer, "getFunctionAndParameter", (original, formula, at) =>
    original(withCommas(formula), at),
  );
}
