import {
  generateRandomId,
  IUniverInstanceService,
  ObjectMatrix,
  type ICellData,
  type Injector,
  type Worksheet,
} from "@univerjs/core";
import {
  IDefinedNamesService,
  RemoveDefinedNameMutation,
  SetDefinedNameMutation,
  type IDefinedNamesServiceParam,
} from "@univerjs/engine-formula";
import {
  CopySheetCommand,
  getSheetCommandTarget,
  SetRangeValuesMutation,
  SCOPE_WORKBOOK_VALUE_DEFINED_NAME,
  SheetInterceptorService,
} from "@univerjs/sheets";
import { fromA1, quoteSheet, toA1, type Area } from "../../spreadsheet/address";
import { withoutSheetName } from "../../spreadsheet/syntax/own-sheet";
import { toMutations, type Step } from "./steps";

export interface SheetKey {
  readonly unitId: string;
  readonly subUnitId: string;
}

export const keyOf = (sheet: Worksheet): SheetKey => ({ unitId: sheet.getUnitId(), subUnitId: sheet.getSheetId() });

export interface NamedArea {
  readonly name: string;
  readonly area: Area;
  readonly hidden?: boolean;
}

export const allNames = (injector: Injector, unitId: string): IDefinedNamesServiceParam[] =>
  Object.values(injector.get(IDefinedNamesService).getDefinedNameMap(unitId) ?? {});

export const isWorkbookWide = ({ localSheetId }: IDefinedNamesServiceParam): boolean =>
  !localSheetId || localSheetId === SCOPE_WORKBOOK_VALUE_DEFINED_NAME;

/** A sheet's own names, less those whose cells have been deleted. */
export const sheetNames = (injector: Injector, { unitId, subUnitId }: SheetKey): NamedArea[] =>
  allNames(injector, unitId).flatMap(({ name, hidden, localSheetId, formulaOrRefString }) => {
    const area = localSheetId === subUnitId && fromA1(formulaOrRefString);
    return area ? { name, area, hidden } : [];
  });

/** Without a sheet, the name is the whole workbook's. */
export function defineFormula(
  { unitId, subUnitId = SCOPE_WORKBOOK_VALUE_DEFINED_NAME }: { unitId: string; subUnitId?: string },
  name: string,
  meaning: string,
  hidden?: boolean,
): Step {
  const formulaOrRefString = fromA1(meaning) ? meaning : `=${meaning}`;
  const params = { unitId, id: generateRandomId(), name, hidden, formulaOrRefString, localSheetId: subUnitId };
  return [
    { id: SetDefinedNameMutation.id, params },
    { id: RemoveDefinedNameMutation.id, params },
  ];
}

export const defineName = (key: SheetKey, sheet: string, { name, area, hidden }: NamedArea): Step =>
  defineFormula(key, name, `${quoteSheet(sheet)}!${toA1(area, true)}`, hidden);

/** The formulas that name their own sheet, without that name. */
function localFormulas(sheet: Worksheet) {
  const cells = new ObjectMatrix<ICellData>();
  sheet.getCellMatrix().forValue((row, column, cell) => {
    const local = cell?.f && withoutSheetName(cell.f, sheet.getName());
    if (local && local !== cell.f) cells.setValue(row, column, { f: local });
  });
  return cells.getMatrix();
}

/**
 * Univer duplicates a sheet without its names, and leaves the original's name in its formulas. Either way the copy
 * would read the original's cells.
 */
export function copyNamesWithSheets(injector: Injector): void {
  injector.get(SheetInterceptorService).interceptCommand({
    getMutations({ id, params }) {
      if (id !== CopySheetCommand.id) return { redos: [], undos: [] };
      const source = params as SheetKey & { targetSubUnitId: string; targetSubUnitName: string };
      const copy = { unitId: source.unitId, subUnitId: source.targetSubUnitId };
      const steps = sheetNames(injector, source).map((name) => defineName(copy, source.targetSubUnitName, name));
      const { redos, undos } = toMutations(steps);
      const sheet = getSheetCommandTarget(injector.get(IUniverInstanceService), source)?.worksheet;
      const formulas = { id: SetRangeValuesMutation.id, params: { ...copy, cellValue: sheet && localFormulas(sheet) } };
      return { redos: [...redos, formulas], undos };
    },
  });
}
