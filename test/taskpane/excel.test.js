// The pane on Excel's page, with the real office.js and a fake Excel behind it.
const { strFromU8, unzipSync } = require("fflate");
const { HostError } = require("../../src/spreadsheet/host");
const { messageOf } = require("../../src/taskpane/shell/faults");
const { describeInBrowser, downloadFrom } = require("../support/browser");
const { attachExcel, ExcelError } = require("../support/excel");
const { drivePane } = require("./drive");

describeInBrowser("the pane in Excel", ({ newContext }) => {
  async function openInExcel(options) {
    const page = await (await newContext({ viewport: { width: 320, height: 700 } })).newPage();
    const excel = await attachExcel(page, options);
    await page.goto("taskpane.html");
    return { page, excel, sheet: excel.workbook.active, ...drivePane(page) };
  }

  test("says plainly why Excel refused, and inserts once it no longer does", async () => {
    const { page, excel, sheet, open, click, insert } = await openInExcel();
    async function expectRefusal(hasText) {
      await click("Insert name");
      await page.getByRole("alert").filter({ hasText }).waitFor();
      expect(sheet.results().size).toBe(0);
    }
    await open("6204");

    sheet.Protection.Protected = true;
    await expectRefusal("is protected");
    sheet.Protection.Protected = false;

    excel.startEditing();
    await expectRefusal("A cell is being edited");
    excel.stopEditing();

    excel.workbook.selection = [sheet.GetCell(0, 0), sheet.GetCell(4, 4)];
    await expectRefusal("Several areas are selected");
    sheet.Activate();

    excel.beforeAction = (name) => {
      if (name === "Formulas") throw new ExcelError("ApiNotFound");
    };
    await expectRefusal("too old");
    excel.beforeAction = () => undefined;

    await insert("Insert name", "A1");
    expect(sheet.peek(0, 0).value).toBe("6204");
  });

  test("inserts a design, and saves it as a portable workbook", async () => {
    const { page, tab, click, see, offers } = await openInExcel();
    await click(/^Rotor or drum/);
    await offers();
    await click("Insert this sheet");
    await see(/^Added the sheet/);
    await tab("Sheets");
    await click(/^Documents/);
    const { bytes } = await downloadFrom(page, () => click("Save portable .xlsx"));
    const cells = strFromU8(unzipSync(bytes)["xl/worksheets/sheet1.xml"]);
    expect(cells).toMatch(/<f>[^<]*load_force/);
    expect(cells).not.toContain("VBELT_CENTER(");
  });

  test("follows Office's language and theme, and remembers the switch", async () => {
    const { page, see, click } = await openInExcel({ language: "id-ID", dark: true });
    await see("Mesin apa?");
    expect(await page.locator(".me-pane").evaluate((pane) => getComputedStyle(pane).color)).toBe("rgb(255, 255, 255)");
    await click("English");
    await see("What machine?");
    await page.reload();
    await see("What machine?");
  });

  test("says when the Sheets view did not load, and loads it on a second try", async () => {
    const { page, tab, see, click } = await openInExcel();
    await page.route("**/sheets.*.js", (route) => route.fulfill({ contentType: "text/javascript", body: "" }), {
      times: 1,
    });
    await tab("Sheets");
    await see("Part of the add-in did not load");
    await click("Try again");
    await see("New worksheet");
  });
});

test("an unforeseen failure is shown with what the host said", () => {
  expect(messageOf(new HostError("unknown", "GeneralException")).id).toBe("Itu tidak berhasil. (GeneralException)");
});
