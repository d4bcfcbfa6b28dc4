import type { Injector, Univer } from "@univerjs/core";
import type { FUniver } from "@univerjs/core/facade";
import type { FWorkbook } from "@univerjs/sheets/facade";
import type { SheetFunction } from "../../functions/sheet-function";
import type { Locale } from "../../language";

/** A Univer workbook that knows our functions: the same one in the browser and in Node. */
export interface Engine {
  readonly univer: Univer;
  readonly injector: Injector;
  readonly api: FUniver;
  readonly workbook: FWorkbook;
  readonly functions: readonly SheetFunction[];
  readonly locale: Locale;
  /** Resolves once every change so far has been calculated. */
  readonly calculated: () => Promise<void>;
}
