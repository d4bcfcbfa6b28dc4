const fs = require("node:fs");
const path = require("node:path");
const { pathToFileURL } = require("node:url");
const { dist } = require("../../../scripts/build/folders");
const { describeInBrowser, downloadFrom } = require("../../support/browser");
const { drivePane, findFaults } = require("../../taskpane/drive");

describeInBrowser("the workshop's pages on a phone", ({ newContext }) => {
  test.each([false, true])("from a stock list to a trial (dark: %s)", async (dark) => {
    const options = { viewport: { width: 390, height: 844 }, touch: true, dark };
    const page = await (await newContext(options)).newPage();
    page.setDefaultTimeout(20_000);
    await page.goto(pathToFileURL(path.join(dist, "machine-elements.html")).href);
    const { click, fill, see, offers } = drivePane(page.locator("#pane"), options);
    async function look(view) {
      await page.evaluate(fs.readFileSync(require.resolve("axe-core/axe.min.js"), "utf8"));
      if (process.env.SCREENSHOTS)
        await page.screenshot({ path: `screenshots/workshop-${view}-${dark ? "dark" : "light"}.png` });
      expect([view, await page.evaluate(findFaults, { whole: true })]).toEqual([view, []]);
    }

    await click(/^Mixer/);
    await click(/^Your stock and prices/);
    await fill({ "Or type": "motor;3 HP;Rp 2.600.000\nbearing;UCP2O5;38rb" });
    await click("Use this list");
    await see(/^Line 2, “UCP2O5”/);
    await look("stock");
    await page.reload();
    await click(/^Mixer/);
    await see("In use. Parts: 1; rows to correct: 1");
    await offers();
    await click("Use this design");
    await click(/^Parts list/);
    await see("@ 2,600,000");
    await click("Back");

    await click(/^Making, cost and trial/);
    await see("Selling price");
    await look("making");
    for (const [button, start] of [
      [".pdf", "%P"],
      ["Workbook", "PK"],
    ])
      expect(String((await downloadFrom(page, () => click(button))).bytes).slice(0, 2)).toBe(start);
    await click(/^Trial$/);
    await click(/^Readings/);
    await fill({ "Mass fed": "5", Time: "1:00" });
    await click("Keep this run");
    await fill({ "Paste a table": "Berat (kg)\tWaktu (menit)\n5\t0,75\n5\t0,6" });
    await click("Add these runs");
    await see("The mean capacity is 400 kg/h");
    await look("readings");
    await click("Back");
    await page.getByRole("img", { name: /^Capacity/ }).waitFor();
    await look("trial");
  });
});
