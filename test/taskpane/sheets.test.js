const { strFromU8, unzipSync } = require("fflate");
const { definedName } = require("../../src/spreadsheet/defined-names");
const { describeInBrowser } = require("../support/browser");
const { openPane } = require("./drive");

const textIn = ({ bytes }, part) => strFromU8(unzipSync(bytes)[part]);

describeInBrowser("designing beside a spreadsheet", ({ openWorkbench }) => {
  async function open(options) {
    const workbench = await openPane(openWorkbench, options);
    const { host, type, click } = workbench;
    /** Types into the cell that shows a row's value. */
    async function typeIn(name, text) {
      const { names } = await host("readSheet");
      await type(`C${names.find((each) => each.name === definedName(name)).area.row + 1}`, text);
    }
    return { ...workbench, typeIn, back: () => click(/^(Back|Kembali)$/) };
  }

  test("from a duty to a sheet, which is then sized, marked and remade", async () => {
    const { pane, host, value, fill, click, choose, tab, see, typeIn, back, offers, download } = await open();
    await click(/^Rotor or drum/);
    await fill({ "Working force": "30 kgf", "Speed of that shaft": "1.425" });
    await see(/1425/);
    expect(await pane.locator(".me-card").count()).toBe(0);
    await fill({ "Speed of that shaft": "400" });
    expect((await offers())[0]).toBe("Belt-driven rotor");
    await click("Insert this sheet");
    await see(/^Added the sheet/);
    expect([await value("load_force"), await value("load_speed")]).toEqual([expect.closeTo(294.1995, 6), 400]);

    await tab("Sheets");
    await see("As a whole: safe");
    await typeIn("shaft_diameter", "50");
    await typeIn("load_force", "800");
    await see("Choose a larger motor");
    await click(/^Size the rest/);
    await see("Shaft diameter chosen: 50 mm");
    const motor = await value("motor_power");
    await click("Change these parts");
    await see("Sizing would change nothing");
    expect([await value("shaft_diameter_"), (await value("motor_power")) > motor]).toEqual([50, true]);
    await back();
    await see("As a whole: safe");

    await click(/^Hand figures/);
    await fill({ "Load torque": "800", "Working power": "33.5", "Service factor": "1.3" });
    await pane.getByLabel("Service factor").press("Enter");
    await see("1 right, 1 carried, 1 wrong: Load torque");
    expect(String((await download(() => click("HTML list"))).bytes)).toContain("Load torque");
    expect([(await host("readSheet")).values.flat().includes("800 N·m"), await value("load_torque")]).toEqual([
      true,
      80,
    ]);
    await back();

    await typeIn("design_power", "0.1");
    await see("Design power (typed over; not calculated)");
    const old = await host("readSheet");
    await click(/^Remake/);
    await choose("Stage 1", "coupling");
    await click("Add a stage");
    await choose("Stage 2", "coupling");
    await see("Two couplings in a row");
    await choose("Stage 2", "chain");
    await choose("Units", "kgf");
    await choose("Language", "id");
    await see(/^row \d+, Design power: typed over/);
    await click("Make the new sheet");
    await see(/^Added the sheet “Mesin/);
    expect((await host("readSheet")).values.flat()).toContain("kgf·mm");
    expect([await value("load_force"), await value("shaft_diameter_")]).toEqual([expect.closeTo(800, 6), 50]);
    expect(await host("read", [`'${old.name}'!${definedName("design_power")}`])).toEqual([[[0.1]]]);
  });

  test("makes the documents, the workbook, the appendix and the twin", async () => {
    const { page, pane, host, tab, click, choose, download, see, typeIn, back } = await open();
    await tab("Sheets");
    await choose("Worksheet", "oil-spinner");
    await click("Add sheet");
    await click(/^Documents/);
    const { name } = await host("readSheet");

    const html = await download(() => click("HTML report"));
    expect([html.name, String(html.bytes)]).toEqual([`${name}.html`, expect.stringContaining("347.4")]);
    await choose("Language", "id");
    const word = await download(() => click("Word report"));
    expect([word.name, textIn(word, "word/document.xml")]).toEqual([`${name}.docx`, expect.stringContaining("347,4")]);

    await host("insert", { entries: [[{ formula: '=TABLE_DATA("keys")' }]] }, { sheet: name, address: "AE1" });
    await click("Save portable .xlsx");
    await pane.getByRole("alertdialog").getByText("TABLE_DATA").waitFor();
    const portable = await download(() => click("Save anyway"));
    expect(textIn(portable, "xl/worksheets/sheet1.xml")).not.toContain("VBELT_CENTER(");
    await back();

    const sheetIn = async (button) => textIn(await download(() => click(button)), "xl/worksheets/sheet2.xml");
    expect(await sheetIn("Live formulas")).toContain("VBELT_CENTER(");
    expect(await sheetIn("Values only")).not.toContain("VBELT_CENTER(");

    await click(/^Shafts/);
    await pane.locator(".me-picture svg:visible").first().waitFor();
    await typeIn("support_b", "far");
    await see("The shaft cannot be drawn");
    await typeIn("support_b", "300");
    await back();

    await click(/^Documents/);
    await click("Add appendix of tables");
    await see("Go to a worksheet");
    expect(await page.evaluate(() => document.activeElement !== document.body)).toBe(true);
    const appendix = await host("readSheet");
    expect(appendix.values.flat()).toContain("6204");
    await back();
    await click("Copy as values");
    await see(/^This sheet: .*\(values\)$/);
    expect((await host("readSheet")).values).toEqual(appendix.values);
  });

  test("an Indonesian user types 12,5 and 1 HP into a belt machine, reloads, and gets a right report", async () => {
    const { tab, choose, click, see, typeIn, value, reload, download } = await open({ language: "id" });
    await tab("Lembar");
    await choose("Lembar hitung", "own");
    await click("Tambah lembar");
    await see(/^Lembar “.*” ditambahkan/);
    await typeIn("load_force", "12,5");
    await typeIn("motor_power", "1 HP");
    await typeIn("speed_tolerance", "7,5%");
    expect(await value("speed_tolerance")).toBe(7.5);
    await reload();

    await tab("Lembar");
    await click(/^Dokumen/);
    const report = String((await download(() => click("Laporan HTML"))).bytes);
    const text = report.replace(/<[^>]*>/g, " ").replace(/\s+/g, " ");
    // 12.5 N at 100 mm is 1.25 N·m, which at 480 rpm is 62.832 W. One horsepower is 745.7 W.
    expect(text).toMatch(/Gaya kerja\D*12,5 N/);
    expect(text).toMatch(/= 1,25 N·m/);
    expect(text).toMatch(/= 0,062832 kW/);
    expect(text).toMatch(/Daya motor\D*0,7457 kW ≥/);
  });
});
