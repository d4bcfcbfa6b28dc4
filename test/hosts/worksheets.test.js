// The real worksheets, through the hosts that cannot be tried in Excel itself.
const fs = require("node:fs");
const ExcelJS = require("exceljs");
const { planXlsx } = require("../../src/documents/xlsx/from-plan");
const { readXlsx, snapshotsOf } = require("../../src/documents/xlsx/read");
const { createExcelHost } = require("../../src/hosts/excel/host");
const { DEFAULT_LOCALE } = require("../../src/language");
const { sheetNamed } = require("../../src/sizing");
const { readDesign, SHEET_NAMES } = require("../../src/worksheets");
const { near } = require("../support/designs");
const { ExcelError, startExcel } = require("../support/excel");
const { expectToHoldPlan } = require("../support/excel/as-plan");
const { layOut, planOf } = require("../support/laid-out");
const { describeInLibreOffice } = require("../support/libreoffice");
const { openSheet } = require("../support/worksheets");

const FIELDS = { project: "=1+1", author: "<b>A & B</b>", date: "1/2" };
const ELEMENTS = SHEET_NAMES.filter((name) => sheetNamed(name).kind === "element");
const fileOf = (name, options, content) => planXlsx(planOf(name, options).plan, content, DEFAULT_LOCALE);

test.each([...ELEMENTS, "soil-crusher", "belt-chain-blades", "belt-chain-gear-blades"].map((name, i) => [name, i % 2]))(
  "Excel gets all of %s, in a few requests of under 1 MB",
  async (name, other) => {
    const excel = await startExcel();
    const plan = {
      ...planOf(name, other ? { units: "us", language: "id" } : { fields: FIELDS }).plan,
      addresses: undefined,
    };
    excel.roundTrips = 0;
    await createExcelHost().addSheet(plan);
    expect(Math.max(...excel.requestSizes)).toBeLessThan(1e6);
    // Six round trips, and one more for each further 400 kB.
    expect(excel.roundTrips).toBeLessThanOrEqual(6 + excel.requestSizes.reduce((sum, size) => sum + size) / 400_000);
    expectToHoldPlan(excel.workbook.active, plan);
  },
);

test("a large sheet is removed, whichever of its requests fails", async () => {
  const { plan } = planOf("belt-chain-gear-blades");
  // The first name is in the first request, and the sheet is shown in the last.
  for (const refused of ["Names", "SetCellProperties", "Formulas", "Activate"]) {
    const excel = await startExcel();
    excel.beforeAction = (name) => {
      if (name === refused) throw new ExcelError("GeneralException");
    };
    await expect(createExcelHost().addSheet(plan)).rejects.toMatchObject({ fault: "unknown" });
    expect([refused, excel.workbook.sheets.length]).toEqual([refused, 1]);
  }
});

async function expectToReadBack(bytes, snapshot) {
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
}

test.each([...ELEMENTS, "chain-screw"])(
  "the live .xlsx of %s reads back with every formula and value",
  async (name) => {
    await expectToReadBack(
      await fileOf(name, { fields: FIELDS }, "formulas"),
      layOut(name, { fields: FIELDS }).now().snapshot,
    );
  },
);

test("so does the one that the workbench saves", async () => {
  const { host } = await openSheet("shaft", { fields: FIELDS });
  await expectToReadBack(await host.exportWorkbook("formulas"), await host.readSheet());
});

describeInLibreOffice("a worksheet in LibreOffice", ({ toPdf, saveAgain }) => {
  test("prints its values with their signs, its charts and the user's words", async () => {
    const { text } = await toPdf(
      "soil-crusher-values.xlsx",
      await fileOf("soil-crusher", { fields: FIELDS }, "values"),
    );
    for (const shown of [...Object.values(FIELDS), "1.5678", "502.6", "231.4", "24.07", "Bending moment (N·m)"])
      expect(text).toContain(shown);
    expect(text).toMatch(/Reaction at b, vertical.* -2132\.\d/);
    expect(text).not.toMatch(/###|#[A-Z/]+[!?]|Err:/);
  });

  test("is read back once saved again, in either format", async () => {
    const designIn = (bytes) => readDesign(snapshotsOf(readXlsx(bytes))[0], sheetNamed);
    const set = {
      d_motor: 101.6,
      service_factor: 1.5,
      bearing: "6207",
      duty: "heavy",
      load4_position: -30,
      load4_vertical: 5,
    };
    const ours = await fileOf("belt-force", { set, units: "us", language: "id" }, "formulas");
    expect(designIn(await saveAgain("ours.xlsx", ours))).toMatchObject({
      design: { values: near(set) },
      leftBehind: [],
    });

    const released = fs.readFileSync(require.resolve("../fixtures/released-belt-screw.xlsx"));
    const { design, leftBehind } = designIn(released);
    const again = designIn(await saveAgain("released.xlsx", released));
    expect([again.design.values, again.leftBehind]).toEqual([near(design.values), leftBehind]);
  });
});
