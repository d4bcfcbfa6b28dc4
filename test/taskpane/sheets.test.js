const { strFromU8, unzipSync } = require("fflate");
const { describeInBrowser } = require("../support/browser");
const { openPane } = require("./drive");

const textIn = ({ bytes }, part) => strFromU8(unzipSync(bytes)[part]);

describeInBrowser("the Sheets view", ({ openWorkbench }) => {
  async function addSheet(workbench, choices) {
    const { tab, choose, click, see } = workbench;
    await tab("Sheets");
    for (const [name, option] of Object.entries(choices)) await choose(new RegExp(`^${name}$`), option);
    await click("Add sheet");
    await see(/^Added the sheet/);
    return workbench.host("readSheet");
  }

  test("composes a machine in the units and language chosen, and draws its shaft as it is edited", async () => {
    const workbench = await openPane(openWorkbench);
    const { pane, host, see, type, page } = workbench;
    const sheet = await addSheet(workbench, {
      Worksheet: "own",
      Drive: "chain",
      Load: "screw",
      Units: "kgf",
      Language: "id",
    });
    expect(sheet.values.flat()).toEqual(
      expect.arrayContaining([expect.stringMatching(/^Mesin .*ulir.* dengan rantai$/), "kgf·mm"]),
    );
    await pane.locator(".me-shaft svg").waitFor();

    const { row } = sheet.names.find(({ name }) => name === "support_b").area;
    const drawn = await pane.locator(".me-shaft").innerHTML();
    await type(`C${row + 1}`, "1234");
    expect(await host("read", ["support_b"])).toEqual([[[1234]]]);
    await page.waitForFunction((old) => document.querySelector(".me-shaft")?.innerHTML !== old, drawn);
    await type(`C${row + 1}`, "far");
    await see("The shaft cannot be drawn");
  });

  test("makes the reports, the workbook, the appendix and the twin", async () => {
    const workbench = await openPane(openWorkbench);
    const { page, host, click, choose, download, see } = workbench;
    const { name } = await addSheet(workbench, { Worksheet: "oil-spinner" });

    const html = await download(() => click("HTML report"));
    expect([html.name, String(html.bytes)]).toEqual([`${name}.html`, expect.stringContaining("347.4")]);
    await choose("Report language", "id");
    const word = await download(() => click("Word report"));
    expect([word.name, textIn(word, "word/document.xml")]).toEqual([`${name}.docx`, expect.stringContaining("347,4")]);

    const sheetIn = async (button) => textIn(await download(() => click(button)), "xl/worksheets/sheet2.xml");
    expect(await sheetIn("Live formulas")).toContain("VBELT_CENTER(");
    expect(await sheetIn("Values only")).not.toContain("VBELT_CENTER(");

    await click("Add appendix of tables");
    await see("Go to a worksheet");
    expect(await page.evaluate(() => document.activeElement !== document.body)).toBe(true);
    const appendix = await host("readSheet");
    expect(appendix.values.flat()).toContain("6204");
    await click("Copy as values");
    await see(/^This sheet: .*\(values\)$/);
    expect((await host("readSheet")).values).toEqual(appendix.values);
  });
});
