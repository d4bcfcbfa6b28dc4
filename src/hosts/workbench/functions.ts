import { BooleanNumber } from "@univerjs/core";
import {
  ArrayValueObject,
  BaseFunction,
  ErrorType,
  ErrorValueObject,
  FunctionType,
  NumberValueObject,
  StringValueObject,
  type BaseValueObject,
  type IFunctionInfo,
} from "@univerjs/engine-formula";
import { CellError, type Result, type ResultCell, type SheetFunction } from "../../functions/sheet-function";
import type { Language, Locale } from "../../language";

/** Autocomplete and argument help. */
export const describeFunction = ({ name, help, parameters }: SheetFunction, language: Language): IFunctionInfo => ({
  functionName: name,
  functionType: FunctionType.User,
  abstract: help[language],
  description: help[language],
  functionParameter: parameters.map((parameter) => ({
    name: parameter.name,
    detail: parameter.help[language],
    example: parameter.choices?.[0] === undefined ? parameter.name : `"${parameter.choices[0]}"`,
    require: parameter.optional ? BooleanNumber.FALSE : BooleanNumber.TRUE,
    repeat: parameter.repeating ? BooleanNumber.TRUE : BooleanNumber.FALSE,
  })),
});

/** Calls a function as Excel would. Univer's own `registerFunction` makes 0 of a blank and a number of "6205". */
export class Executor extends BaseFunction {
  constructor(
    private readonly sheetFunction: SheetFunction,
    private readonly userLocale: Locale,
    private readonly onError?: (error: CellError) => void,
  ) {
    super(sheetFunction.name);
  }

  override calculate(...passed: BaseValueObject[]): BaseValueObject {
    const errors: BaseValueObject[] = [];
    const toValue = (cell: BaseValueObject | null | undefined) => {
      if (!cell || cell.isNull()) return null;
      if (cell.isError()) errors.push(cell);
      return cell.getValue();
    };
    const args = passed.map((argument) => {
      if (!(argument instanceof ArrayValueObject)) return toValue(argument);
      const matrix = argument.getArrayValue().map((row) => row.map((cell) => toValue(cell ?? null)));
      return matrix.length === 1 && matrix[0]?.length === 1 ? matrix[0][0] : matrix;
    });
    if (errors[0]) return errors[0];
    return this.toUniver(this.surplus(args) ?? this.brokenText(args) ?? this.sheetFunction.call(args, this.userLocale));
  }

  /** Univer parts {"1,5"} at the comma, and the second piece would read as 5 inches. */
  private brokenText(args: readonly unknown[]): CellError | undefined {
    const isPiece = (cell: unknown) => typeof cell === "string" && /^"[^"]*$/.test(cell);
    const isBroken = (row: unknown) => Array.isArray(row) && row.some(isPiece);
    if (!args.some((argument) => Array.isArray(argument) && argument.some(isBroken))) return undefined;
    const message = {
      en: "Text inside { } cannot hold a comma or semicolon here. Use a decimal point, or put the values in cells.",
      id: "Teks di dalam { } tidak boleh berisi koma atau titik koma. Pakai titik desimal, atau taruh nilainya di sel.",
    };
    return new CellError("#VALUE!", message[this.userLocale.language]);
  }

  /** Excel refuses such a formula as it is typed. */
  private surplus(args: readonly unknown[]): CellError | undefined {
    const { name, parameters } = this.sheetFunction;
    if (args.length <= parameters.length || parameters.at(-1)?.repeating) return undefined;
    const message = {
      en: `${name} takes at most ${parameters.length} arguments, and got ${args.length}.`,
      id: `${name} menerima paling banyak ${parameters.length} argumen, tetapi diberi ${args.length}.`,
    };
    return new CellError("#VALUE!", message[this.userLocale.language]);
  }

  private toUniver(result: Result): BaseValueObject {
    if (result instanceof CellError) return this.toCell(result);
    const cells = result.map((row) => row.map((cell) => this.toCell(cell)));
    const [first = []] = cells;
    if (cells.length === 1 && first.length === 1 && first[0]) return first[0];
    const nowhere = { unitId: "", sheetId: "", row: -1, column: -1 };
    return ArrayValueObject.create({
      calculateValueList: cells,
      rowCount: cells.length,
      columnCount: first.length,
      ...nowhere,
    });
  }

  private toCell(cell: ResultCell): BaseValueObject {
    if (typeof cell === "number") return NumberValueObject.create(cell);
    if (typeof cell === "string") return StringValueObject.create(cell);
    this.onError?.(cell);
    return ErrorValueObject.create(cell.code === "#N/A" ? ErrorType.NA : ErrorType.VALUE);
  }
}
