// In a few places Univer takes one cell of a range, as Excel did before dynamic arrays: beside its rows,
// =SUM(A1:A9*B1:B9) gives one product. Here only `@` takes one cell.
import type { Injector } from "@univerjs/core";
import { IFunctionService, Interpreter, type BaseReferenceObject } from "@univerjs/engine-formula";
import { wrap } from "../wrap";

/** Each function, and the method with which it narrows an argument. */
const NARROWING = {
  SUM: "_legacyImplicitDerivedArray",
  AVERAGE: "_legacyImplicitDerivedArray",
  COUNTIFS: "_legacyImplicitDerivedCriteria",
  XLOOKUP: "_legacyImplicitLookupValue",
};

interface Sized {
  getRowCount(): number;
  getColumnCount(): number;
}

const isSeveral = (value: Sized) => value.getRowCount() * value.getColumnCount() > 1;

export function keepRangesWhole(injector: Injector): void {
  const functions = injector.get(IFunctionService);
  for (const [name, method] of Object.entries(NARROWING))
    wrap(functions.getExecutor(name) ?? {}, method, (_: unknown, argument: unknown) => argument);
  wrap(functions.getExecutor("IF") ?? {}, "_isCurrentArrayFormula", () => true);
  // These two narrow the branch of an IF that is taken.
  const interpreter = injector.get(Interpreter);
  wrap(interpreter, "_implicitLazyIfReferenceValue", (narrow: (range: BaseReferenceObject) => unknown, range) =>
    isSeveral(range) ? range.toArrayValueObject() : narrow(range),
  );
  wrap(interpreter, "_implicitLazyIfArrayValue", (narrow: (array: Sized) => unknown, array) =>
    isSeveral(array) ? array : narrow(array),
  );
}
