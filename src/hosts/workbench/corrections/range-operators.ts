// The operators `@` and `#`, which reach Univer as calls.
import type { IRange } from "@univerjs/core";
import {
  ArrayValueObject,
  BaseFunction,
  BaseReferenceObject,
  ErrorType,
  ErrorValueObject,
  RangeReferenceObject,
  type BaseValueObject,
  type IFormulaCurrentConfigService,
  type IFormulaRuntimeService,
} from "@univerjs/engine-formula";

abstract class RangeOperator extends BaseFunction {
  override minParams = 1;
  override maxParams = 1;
  override needsReferenceObject = true;
}

/** The cell of a range that is in the formula's own row or column, or the first value of an array. */
export class Single extends RangeOperator {
  override calculate(operand: BaseValueObject | BaseReferenceObject) {
    if (operand instanceof ArrayValueObject) return operand.getFirstCell();
    if (!(operand instanceof BaseReferenceObject)) return operand;
    const { startRow, endRow, startColumn, endColumn } = operand.getRangePosition();
    const [row, column] = [
      startRow === endRow ? startRow : this.row,
      startColumn === endColumn ? startColumn : this.column,
    ];
    if (row < startRow || row > endRow || column < startColumn || column > endColumn)
      return ErrorValueObject.create(ErrorType.VALUE);
    return rangeOn(operand, { startRow: row, endRow: row, startColumn: column, endColumn: column });
  }
}

/** All the cells that a formula spills over. Univer's own ANCHORARRAY gives only the first. */
export class SpillRange extends RangeOperator {
  constructor(
    private readonly runtime: IFormulaRuntimeService,
    private readonly config: IFormulaCurrentConfigService,
  ) {
    super("ANCHORARRAY");
  }

  override calculate(anchor: BaseValueObject | BaseReferenceObject) {
    if (!(anchor instanceof BaseReferenceObject))
      return anchor.isError() ? anchor : ErrorValueObject.create(ErrorType.REF);
    const [unit, sheet, { startRow, startColumn }] = [
      anchor.getUnitId(),
      anchor.getSheetId(),
      anchor.getRangePosition(),
    ];
    if (anchor.getFirstCell().isError()) return anchor;
    // A formula that has been calculated in this round has its new size in the runtime. Any other keeps its last.
    const isFresh = this.runtime.getUnitData()[unit]?.[sheet]?.getValue(startRow, startColumn);
    const spills = isFresh ? this.runtime.getUnitArrayFormula() : this.config.getArrayFormulaRange();
    const spill = spills[unit]?.[sheet]?.[startRow]?.[startColumn];
    if (spill) return rangeOn(anchor, spill);
    return this.config.getFormulaData()[unit]?.[sheet]?.[startRow]?.[startColumn]
      ? anchor
      : ErrorValueObject.create(ErrorType.REF);
  }
}

function rangeOn(source: BaseReferenceObject, range: IRange): BaseReferenceObject {
  const reference = new RangeReferenceObject(range, source.getSheetId(), source.getUnitId());
  reference.setDefaultUnitId(source.getUnitId());
  reference.setDefaultSheetId(source.getSheetId());
  reference.setUnitStylesData(source.getUnitStylesData());
  return reference;
}
