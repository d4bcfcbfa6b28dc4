import { Univer, type IUniverConfig, type IWorkbookData } from "@univerjs/core";
import { FUniver } from "@univerjs/core/facade";
import { UniverDataValidationPlugin } from "@univerjs/data-validation";
import { IFunctionService, UniverFormulaEnginePlugin } from "@univerjs/engine-formula";
import { UniverSheetsPlugin } from "@univerjs/sheets";
import { UniverSheetsConditionalFormattingPlugin } from "@univerjs/sheets-conditional-formatting";
import { UniverSheetsDataValidationPlugin } from "@univerjs/sheets-data-validation";
import { CalculationMode, UniverSheetsFormulaPlugin } from "@univerjs/sheets-formula";
import { UniverSheetsNumfmtPlugin } from "@univerjs/sheets-numfmt";
import "@univerjs/sheets/facade";
import type { CellError, SheetFunction } from "../../functions/sheet-function";
import type { Locale } from "../../language";
import { trackCalculation } from "./calculation";
import { correctFormulas } from "./corrections";
import { keepListsInPlace } from "./drop-downs";
import type { Engine } from "./engine";
import { describeFunction, Executor } from "./functions";
import { takeOverNameLookup } from "./name-lookup";
import { copyNamesWithSheets } from "./names";
import { fillOnlyTrueSeries } from "./series";

export interface EngineOptions {
  readonly functions: readonly SheetFunction[];
  readonly locale: Locale;
  readonly data: Partial<IWorkbookData>;
  readonly config: Partial<IUniverConfig>;
  /** Registers the plugins that draw the workbook. */
  readonly addInterface?: (univer: Univer) => void;
  /** Hears each error that one of our functions gives. A cell keeps only the code. */
  readonly onError?: (error: CellError) => void;
}

export function startEngine({ functions, locale, data, config, addInterface, onError }: EngineOptions): Engine {
  const univer = new Univer(config);
  univer.registerPlugin(UniverFormulaEnginePlugin);
  univer.registerPlugin(UniverSheetsPlugin);
  univer.registerPlugin(UniverSheetsNumfmtPlugin, { disableTextFormatAlert: true, disableTextFormatMark: true });
  univer.registerPlugin(UniverSheetsFormulaPlugin, {
    description: functions.map((each) => describeFunction(each, locale.language)),
    // Spilled cells are not saved, and a newer version of a function may give another result.
    initialFormulaComputing: CalculationMode.FORCED,
  });
  univer.registerPlugin(UniverDataValidationPlugin);
  univer.registerPlugin(UniverSheetsDataValidationPlugin);
  univer.registerPlugin(UniverSheetsConditionalFormattingPlugin);
  addInterface?.(univer);

  const injector = univer.__getInjector();
  const api = FUniver.newAPI(univer);
  const workbook = api.createWorkbook(data);
  injector.get(IFunctionService).registerExecutors(...functions.map((each) => new Executor(each, locale, onError)));
  correctFormulas(injector);
  copyNamesWithSheets(injector);
  takeOverNameLookup(injector);
  fillOnlyTrueSeries(injector);
  const engine = { univer, injector, api, workbook, functions, locale, calculated: trackCalculation(injector) };
  keepListsInPlace(engine);
  return engine;
}
