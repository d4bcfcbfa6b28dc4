// The real worksheets, through the hosts that cannot be tried in Excel itself.
const ExcelJS = require("exceljs");
const { createExcelHost } = require("../../src/hosts/excel/host");
const { openHeadless } = require("../../src/hosts/workbench/headless");
const { composedMachines, planSheet, SHEETS } = require("../../src/worksheets");
const { startExcel } = require("../support/excel");
const { expectToHoldPlan } = require("../support/excel/as-plan");
const { describeInLibreOffice } = require("../support/libreoffice");

const FIELDS = { project: "=1+1", author: "<b>A & B</b>", date: "1/2" };
const named = (name) => SHEETS.find((sheet) => sheet.name === name);

async function exported(template, content) {
  const { host, dispose } = await openHeadless();
  await host.addSheet(planSheet(template, { units: "si", language: "en", fields: FIELDS }));
  const result = { snapshot: await host.readSheet(), bytes: await host.exportWorkbook(content) };
  dispose();
  return result;
}

test.each([...SHEETS, ...composedMachines()])("Excel gets all of $name, in six round trips", async (template) => {
  const excel = await startExcel();
  for (const options of [
    { units: "si", language: "en", fields: FIELDS },
    { units: "us", language: "id" },
  ]) {
    const plan = planSheet(template, options);
    excel.roundTrips = 0;
    await createExcelHost().addSheet(plan);
    expect(excel.roundTrips).toBeLessThanOrEqual(6);
    expectToHoldPlan(excel.workbook.active, plan);
  }
});

test.each(SHEETS)("the live .xlsx of $name reads back with every formula and value", async (template) => {
  const { snapshot, bytes } = await exported(template, "formulas");
  const [sheet] = (await new ExcelJS.Workbook().xlsx.load(bytes)).worksheets;
  const readBack = (part) =>
    snapshot.values.map((line, row) =>
      line.map((_, column) => {
        const cell = sheet.getCell(row + 1, column + 1);
        return cell.master === cell ? part(cell) : null;
      }),
    );
  const withoutPrefixes = (formula) => `=${formula.replace(/_xl(dudf_|fn\.)/g, "")}`;
  expect(readBack(({ formula }) => (formula ? withoutPrefixes(formula) : null))).toEqual(snapshot.formulas);
  // The reader gives nothing for an empty text.
  expect(readBack((cell) => (cell.formula ? cell.result : cell.value) ?? null)).toEqual(
    snapshot.values.map((line) => line.map((value) => (value === "" ? null : value))),
  );
});

describeInLibreOffice("a worksheet's values in LibreOffice", ({ toPdf }) => {
  test("print with their figures, their charts and the user's words", async () => {
    const { bytes } = await exported(named("soil-crusher"), "values");
    const { text } = await toPdf("soil-crusher-values.xlsx", bytes);
    for (const shown of [...Object.values(FIELDS), "1.5678", "502.6", "231.4", "24.07", "Bending moment (N·m)"])
      expect(text).toContain(shown);
    expect(text).not.toMatch(/###|#[A-Z/]+[!?]|Err:/);
  });
});
