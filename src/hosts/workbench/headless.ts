import { LocaleType, LogLevel, type IWorkbookData } from "@univerjs/core";
import { FUNCTIONS } from "../../functions";
import { DEFAULT_LOCALE } from "../../language";
import { fromA1 } from "../../spreadsheet/address";
import { HostError } from "../../spreadsheet/host";
import type { Entry } from "../../spreadsheet/plan";
import type { Engine } from "./engine";
import { createHost, writeBlock, type WorkbenchHost } from "./host";
import { SHEET_SIZE } from "./sheet-data";
import { startEngine, type EngineOptions } from "./start-engine";

export interface Headless {
  readonly host: WorkbenchHost;
  readonly engine: Engine;
  /** Writes one cell of the active sheet, and resolves after recalculation. */
  readonly set: (address: string, entry: Entry) => Promise<void>;
  readonly dispose: () => void;
}

export const emptyWorkbook = (size = SHEET_SIZE): Partial<IWorkbookData> => ({
  sheetOrder: ["first"],
  sheets: { first: { id: "first", name: "Sheet1", ...size } },
});

/** The workbench's spreadsheet without a screen, for the command line, tests and the benchmark. */
export async function openHeadless(
  options: Partial<Pick<EngineOptions, "functions" | "locale" | "data" | "onError">> = {},
): Promise<Headless> {
  const engine = startEngine({
    functions: FUNCTIONS,
    locale: DEFAULT_LOCALE,
    data: emptyWorkbook(),
    config: { locale: LocaleType.EN_US, locales: { [LocaleType.EN_US]: {} }, logLevel: LogLevel.SILENT },
    ...options,
  });
  const host = createHost(engine, {
    isDark: () => false,
    isEditing: () => false,
    download() {
      throw new HostError("no-download");
    },
  });
  await engine.calculated();
  return {
    host,
    engine,
    async set(address, entry) {
      const place = fromA1(address);
      if (place?.rows !== 1 || place.columns !== 1) throw new RangeError(`"${address}" is not a cell's address.`);
      await writeBlock(engine, engine.workbook.getActiveSheet().getSheet(), place, { entries: [[entry]] });
    },
    dispose() {
      engine.univer.dispose();
    },
  };
}
