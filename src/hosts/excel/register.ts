import { CellError, type Result, type SheetFunction } from "../../functions/sheet-function";
import { DEFAULT_LOCALE, type Locale } from "../../language";

function toExcelError({ code, message }: CellError): CustomFunctions.Error {
  const { notAvailable, invalidValue } = CustomFunctions.ErrorCode;
  return new CustomFunctions.Error(code === "#N/A" ? notAvailable : invalidValue, message);
}

/** `madeBefore` is the count of errors from before the call: most results have none, and may have a million cells. */
function toExcel(result: Result, madeBefore: number): unknown[][] {
  // eslint-disable-next-line @typescript-eslint/only-throw-error -- Excel wants its own error type thrown
  if (result instanceof CellError) throw toExcelError(result);
  if (CellError.made === madeBefore) return result;
  return result.map((row) => row.map((cell) => (cell instanceof CellError ? toExcelError(cell) : cell)));
}

/** Runs a call before the host has told its locale. Gives nothing if the result depended on it. */
function callWithoutLocale(sheetFunction: SheetFunction, args: readonly unknown[]): Result | undefined {
  const consulted = new Set<keyof Locale>();
  const guess = <Key extends keyof Locale>(key: Key) => {
    consulted.add(key);
    return DEFAULT_LOCALE[key];
  };
  const result = sheetFunction.call(args, {
    get decimal() {
      return guess("decimal");
    },
    get language() {
      return guess("language");
    },
  });
  return consulted.size === 0 ? result : undefined;
}

/** Registers the functions with Excel. Without `coming`, the host has no locale to tell. */
export function registerFunctions(functions: readonly SheetFunction[], coming?: Promise<Locale>): void {
  let locale = coming ? undefined : DEFAULT_LOCALE;
  const known = Promise.resolve(coming ?? DEFAULT_LOCALE).then((told) => (locale = told));

  for (const sheetFunction of functions) {
    const repeating = sheetFunction.parameters.findIndex((parameter) => parameter.repeating);
    CustomFunctions.associate(sheetFunction.name, (...passed: unknown[]) => {
      passed.pop(); // Excel appends an invocation object, and passes a repeating parameter's values as one array.
      const args = repeating < 0 ? passed : [...passed.slice(0, repeating), ...passed.slice(repeating).flat()];
      const { made } = CellError;
      const result = locale ? sheetFunction.call(args, locale) : callWithoutLocale(sheetFunction, args);
      return result ? toExcel(result, made) : known.then((told) => toExcel(sheetFunction.call(args, told), made));
    });
  }
}
