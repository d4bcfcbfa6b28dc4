// Excel's CONVERT. Univer's lacks psi and m2, and takes a cm3 as a hundredth of a m3.
import {
  ArrayValueObject,
  BaseFunction,
  ErrorType,
  ErrorValueObject,
  NumberValueObject,
  type BaseValueObject,
} from "@univerjs/engine-formula";
import { convertUnits } from "./convert-units";

function converted(number: BaseValueObject, from: BaseValueObject, to: BaseValueObject): BaseValueObject {
  const failed = [number, from, to].find((each) => each.isError());
  if (failed) return failed;
  const value = number.isBoolean() ? NaN : Number(number.getValue());
  if (Number.isNaN(value)) return ErrorValueObject.create(ErrorType.VALUE);
  const result = convertUnits(value, String(from.getValue()), String(to.getValue()));
  return result === undefined ? ErrorValueObject.create(ErrorType.NA) : NumberValueObject.create(result);
}

export class Convert extends BaseFunction {
  override minParams = 3;
  override maxParams = 3;

  override calculate(...args: BaseValueObject[]): BaseValueObject {
    const isSeveral = (each: BaseValueObject) =>
      each instanceof ArrayValueObject && each.getRowCount() * each.getColumnCount() > 1;
    const [number, from, to] = args.map((each) => (each instanceof ArrayValueObject ? each.getFirstCell() : each));
    // Excel's takes no range of several cells either.
    return number && from && to && !args.some(isSeveral)
      ? converted(number, from, to)
      : ErrorValueObject.create(ErrorType.VALUE);
  }
}
