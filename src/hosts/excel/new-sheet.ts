import { area } from "../../spreadsheet/address";
import { HostError } from "../../spreadsheet/host";
import type { SheetPlan } from "../../spreadsheet/plan";
import { freeSheetName } from "../../spreadsheet/sheet-name";
import { rangeAt } from "./cells";
import { drawCharts } from "./charts";
import { readCalculated } from "./read-sheet";
import { change, sendInParts } from "./requests";
import { runWhenIdle } from "./run";
import { changesFor, setUpPage } from "./write-plan";

async function findFreeName(context: Excel.RequestContext, wish: string, suffix?: string): Promise<string> {
  const { worksheets, protection } = context.workbook;
  worksheets.load("items/name");
  protection.load("protected");
  await context.sync();
  if (protection.protected) throw new HostError("protected");
  const taken = worksheets.items.map(({ name }) => name);
  return freeSheetName(wish, taken, suffix);
}

/** Fills a sheet that has just been added, or removes it: Excel does not take back half a batch. */
async function fillOrRemove(context: Excel.RequestContext, sheet: Excel.Worksheet, fill: () => Promise<void>) {
  sheet.load("id");
  await context.sync();
  try {
    await fill();
  } catch (error) {
    await runWhenIdle(async (cleanUp) => {
      cleanUp.workbook.worksheets.getItem(sheet.id).delete();
      await cleanUp.sync();
    });
    throw error;
  }
}

export async function addPlannedSheet(
  context: Excel.RequestContext,
  plan: SheetPlan,
  onNoCharts?: () => void,
): Promise<string> {
  const name = await findFreeName(context, plan.name);
  const sheet = context.workbook.worksheets.add(name);
  await fillOrRemove(context, sheet, () =>
    sendInParts(sheet.id, [...changesFor(plan), change(1, (added) => added.activate())]),
  );
  await setUpPage(context, sheet);
  if (!(await drawCharts(context, sheet, plan.charts))) onNoCharts?.();
  return name;
}

export async function addTwinOfValues(context: Excel.RequestContext, suffix: string): Promise<string> {
  const source = context.workbook.worksheets.getActiveWorksheet();
  source.protection.load("protected");
  const snapshot = await readCalculated(context, source);
  // The copy would be protected too.
  if (source.protection.protected) throw new HostError("protected");
  const name = await findFreeName(context, snapshot.name, suffix);
  const used = area(0, 0, snapshot.values.length, snapshot.values[0]?.length);
  const twin = source.copy("End");
  await fillOrRemove(context, twin, async () => {
    twin.name = name;
    // From the source, since the twin's own formulas are being calculated anew.
    rangeAt(twin, used).copyFrom(rangeAt(source, used), "Values");
    twin.getRange().dataValidation.clear();
    twin.activate();
    await context.sync();
  });
  return name;
}
