// Where Univer would calculate a formula differently from Excel.
import type { Injector } from "@univerjs/core";
import { IFormulaCurrentConfigService, IFormulaRuntimeService, IFunctionService } from "@univerjs/engine-formula";
import { Convert } from "./convert";
import { correctLookups } from "./lookups";
import { Single, SpillRange } from "./range-operators";
import { correctSyntax } from "./syntax";
import { keepRangesWhole } from "./whole-ranges";

export function correctFormulas(injector: Injector): void {
  const functions = injector.get(IFunctionService);
  functions.registerExecutors(
    new Convert("CONVERT"),
    new Single("SINGLE"),
    new SpillRange(injector.get(IFormulaRuntimeService), injector.get(IFormulaCurrentConfigService)),
  );
  correctLookups(functions);
  keepRangesWhole(injector);
  correctSyntax(injector);
}
