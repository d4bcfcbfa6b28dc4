import { generateRandomId, Tools, type IWorksheetData, type Worksheet } from "@univerjs/core";
import { InsertSheetMutation, RemoveSheetMutation } from "@univerjs/sheets";
import {
  AddConditionalRuleMutation,
  ConditionalFormattingRuleModel,
  DeleteConditionalRuleMutation,
} from "@univerjs/sheets-conditional-formatting";
import type { FileSheet } from "../../documents/xlsx/workbook-file";
import { mapArea, toA1 } from "../../spreadsheet/address";
import type { SheetPlan } from "../../spreadsheet/plan";
import { freeSheetName } from "../../spreadsheet/sheet-name";
import { cellsOf, toCell } from "./cells";
import { addDropDown } from "./drop-downs";
import type { Engine } from "./engine";
import { highlightRule, type HighlightRule } from "./highlights";
import { layoutNames } from "./layout";
import { defineName, keyOf, sheetNames, type NamedArea, type SheetKey } from "./names";
import { toSheetData } from "./sheet-data";
import { takeSteps, type Step } from "./steps";
import { pause } from "../../documents/pause";

interface NewSheet {
  readonly data: IWorksheetData;
  readonly names: readonly NamedArea[];
  readonly dropDowns: FileSheet["dropDowns"];
  readonly highlights: readonly HighlightRule[];
}

function addHighlight(key: SheetKey, rule: HighlightRule): Step {
  const cfId = generateRandomId();
  return [
    { id: AddConditionalRuleMutation.id, params: { ...key, rule: { ...rule, cfId } } },
    { id: DeleteConditionalRuleMutation.id, params: { ...key, cfId } },
  ];
}

export const newKey = ({ workbook }: Engine): SheetKey => ({ unitId: workbook.getId(), subUnitId: generateRandomId() });

export const sheetSteps = (key: SheetKey, index: number, { data, names, dropDowns, highlights }: NewSheet): Step[] => [
  [
    { id: InsertSheetMutation.id, params: { unitId: key.unitId, index, sheet: { ...data, id: key.subUnitId } } },
    { id: RemoveSheetMutation.id, params: { ...key, subUnitName: data.name } },
  ],
  ...names.map((each) => defineName(key, data.name, each)),
  ...dropDowns.map((each) => addDropDown(key, each)),
  ...highlights.map((each) => addHighlight(key, each)),
];

/** Making a large sheet, adding it and showing it each take a while, so the page may answer in between. */
async function insertSheet(engine: Engine, sheet: NewSheet, suffix?: string): Promise<string> {
  await pause();
  const taken = engine.workbook.getSheets().map((each) => each.getSheetName());
  const [key, name] = [newKey(engine), freeSheetName(sheet.data.name, taken, suffix)];
  takeSteps(engine, sheetSteps(key, taken.length, { ...sheet, data: { ...sheet.data, name } }));
  await pause();
  engine.workbook.setActiveSheet(key.subUnitId);
  await pause();
  return name;
}

export const addPlannedSheet = (engine: Engine, plan: SheetPlan): Promise<string> =>
  insertSheet(engine, {
    data: toSheetData(plan, engine.workbook.getWorkbook().getStyles()),
    names: [...plan.names, ...layoutNames(plan)],
    dropDowns: plan.dropDowns.map(({ area, list, open = false }) => ({ area, source: toA1(list, true), open })),
    highlights: plan.highlights.map(highlightRule),
  });

export function addTwinOfValues(engine: Engine, source: Worksheet, suffix: string): Promise<string> {
  const key = keyOf(source);
  const data = Tools.deepClone(source.getSnapshot());
  const cells = cellsOf(engine, source);
  mapArea(cells.used(), (row, column) => {
    const value = cells.valueAt(row, column);
    if (value === null && !cells.formulaAt(row, column)) return;
    const line = (data.cellData[row] ??= {});
    line[column] = { ...toCell(value), s: line[column]?.s };
  });
  const highlights = engine.injector.get(ConditionalFormattingRuleModel).getSubunitRules(key.unitId, key.subUnitId);
  const names = sheetNames(engine.injector, key);
  return insertSheet(engine, { data, names, dropDowns: [], highlights: Tools.deepClone(highlights ?? []) }, suffix);
}
