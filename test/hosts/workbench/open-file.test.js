const fs = require("node:fs");
const ExcelJS = require("exceljs");
const { readXlsx } = require("../../../src/documents/xlsx/read");
const { openHeadless } = require("../../../src/hosts/workbench/headless");
const { describeInBrowser } = require("../../support/browser");
const { describeInLibreOffice } = require("../../support/libreoffice");
const { samplePlan } = require("../../support/plans");
const { foreignBytes } = require("../../support/workbooks");

/** Written by version 1.0.0 with `sheet shaft --out`. Never rewrite it. */
const RELEASED_FILE = require.resolve("../../fixtures/released-shaft.xlsx");
const RELEASED = fs.readFileSync(RELEASED_FILE);

let book;
beforeEach(async () => void (book = await openHeadless()));
afterEach(() => book.dispose());

const figuresOf = ({ cells }) => cells.filter(({ value }) => typeof value === "number");
const roughly = (cells) => cells.map(({ row, column, value }) => ({ row, column, value: expect.closeTo(value, 6) }));
const exported = async () => readXlsx(await book.host.exportWorkbook("formulas"));

test("a released worksheet opens live, and is exported as it came", async () => {
  const file = readXlsx(RELEASED);
  expect(await book.host.changedResults(file, await book.host.addWorkbook(file))).toEqual([]);
  const [sheet] = (await exported()).sheets;
  expect(sheet).toEqual(file.sheets[0]);
  expect(sheet.charts).toHaveLength(2);
});

describeInLibreOffice("a worksheet that LibreOffice saved again", ({ saveAgain }) => {
  test("calculates the figures that it had", async () => {
    const file = readXlsx(await saveAgain("shaft.xlsx", RELEASED));
    expect(await book.host.changedResults(file, await book.host.addWorkbook(file))).toEqual([]);
    const [[sheet], [original]] = [(await exported()).sheets, readXlsx(RELEASED).sheets];
    expect(figuresOf(sheet)).toMatchObject(roughly(figuresOf(original)));
    expect(sheet.charts).toEqual(original.charts);
    expect(sheet.dropDowns).toHaveLength(original.dropDowns.length);
  });
});

test("a file's formulas follow its own sheets and names where the open work has others like them", async () => {
  const { host, set, engine } = book;
  async function fileWith(number) {
    const file = new ExcelJS.Workbook();
    file.addWorksheet("Sheet1").getCell("A1").value = number;
    file.definedNames.add("Sheet1!$A$1", "given");
    file.addWorksheet("Sum").getCell("B2").value = { formula: 'Sheet1!A1+given&" Sheet1!"' };
    return readXlsx(await file.xlsx.writeBuffer());
  }
  await set("A1", 100);
  expect(await host.addWorkbook(await fileWith(1))).toEqual(["Sheet1 (2)", "Sum"]);
  expect(await host.addWorkbook(await fileWith(2))).toEqual(["Sheet1 (3)", "Sum (2)"]);
  expect((await host.read(["Sheet1!A1", "Sum!B2", "'Sum (2)'!B2"])).flat(2)).toEqual([100, "2 Sheet1!", "4 Sheet1!"]);
  engine.workbook.undo();
  expect(engine.workbook.getSheets()).toHaveLength(3);
});

test("text that looks like something else stays text", async () => {
  const { host } = book;
  await host.addSheet(samplePlan());
  const original = await host.readSheet();
  await host.addWorkbook(await exported());
  expect(await host.readSheet()).toEqual({ ...original, name: "Belt drive (2)" });
});

describeInBrowser("opening a file in the workbench", ({ openWorkbench }) => {
  test("adds its sheets to the work, names changed results, and refuses a damaged one", async () => {
    const { page, host, value, type, reload, screenshot } = await openWorkbench();
    async function open(file, outcome) {
      const opener = page.getByRole("button", { name: "Open a file…" });
      const [chooser] = await Promise.all([page.waitForEvent("filechooser"), opener.click()]);
      await chooser.setFiles(file);
      await page.locator("#message").getByText(outcome).waitFor();
    }
    await type("E2", "mine");
    await open({ name: "cut.xlsx", mimeType: "application/zip", buffer: RELEASED.subarray(0, 9000) }, "damaged");
    const buffer = await foreignBytes((sheet) => sheet.addRow([2, { formula: "A1*4", result: 9 }]));
    await open({ name: "stale.xlsx", mimeType: "application/zip", buffer }, "Added from the file: “Data”");
    await type("E2", "an edit leaves the warning");
    expect(await page.locator("#warning").textContent()).toContain("Data!B1 was 9 and is now 8");
    await open(RELEASED_FILE, "Added from the file: “Shaft design”");
    await screenshot("workbench-opened-file");
    await reload();
    expect([(await host("readSheet")).name, await value("Start!E2")]).toEqual(["Shaft design", "mine"]);
  });
});
