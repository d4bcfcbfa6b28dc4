import { ArrayValueObject, type BaseValueObject, type IFunctionService } from "@univerjs/engine-formula";
import { wrap } from "../wrap";

/** Each function, and the method with which it reads its last argument. */
const READERS = {
  VLOOKUP: "getZeroOrOneByOneDefault",
  HLOOKUP: "getZeroOrOneByOneDefault",
  MATCH: "getMatchTypeValue",
};

/** An empty last argument, as in VLOOKUP(6206,A1:B4,2,), asks for an exact match. Univer takes it as left out. */
export function correctLookups(functions: IFunctionService): void {
  for (const [name, method] of Object.entries(READERS))
    wrap(functions.getExecutor(name) ?? {}, method, (original: (given?: BaseValueObject) => unknown, given) =>
      (given instanceof ArrayValueObject ? given.getFirstCell() : given)?.isNull() ? 0 : original(given),
    );
}
