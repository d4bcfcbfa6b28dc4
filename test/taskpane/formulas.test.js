const { describeInBrowser } = require("../support/browser");
const { emptyPlan } = require("../support/plans");
const { openPane } = require("./drive");

describeInBrowser("the formula builder, and This cell", ({ reuseWorkbench }) => {
  test("takes values with units and the selected cell, and follows that cell", async () => {
    const { pane, open, fill, click, see, select, type, insert, formula, value } = await openPane(reuseWorkbench);
    await open("belt length");
    await pane.locator(".me-equation math mfrac").first().waitFor();
    await see("Fill in diameter1, diameter2, center.");
    await fill({ diameter2: '10"', center: "420" });
    await select("B5");
    await click("Use the selected cells for diameter1");
    await see(/^1412\.4\smm$/);

    await click(/^Insert$/);
    await see("a cell that it reads");
    expect(await value("B5")).toBe("4 in");

    await type("B5", "10 in");
    await see(/^1638\smm$/);
    await select("F1");
    await insert(/^Insert$/, "F1");
    expect(await formula("F1")).toBe(`=VBELT_LENGTH(B5, "10""", 420)`);
    expect(await value("F1")).toBeCloseTo(840 + 254 * Math.PI);
  });

  test("reads a decimal comma, and refuses a number that could be two", async () => {
    const { open, fill, see, button, select, insert, value } = await openPane(reuseWorkbench, { language: "id" });
    await open("torque_from_force");
    await fill({ force: "1.500", radius: "1,5" });
    await see('bisa berarti "1500" atau "1.5"');
    expect(await button(/^Sisipkan$/).isDisabled()).toBe(true);
    await fill({ force: "3,3 kgf", unit: "kgf.mm" });
    await see(/^4,95\skgf\.mm$/);
    await select("F1");
    await insert(/^Sisipkan$/, "F1");
    expect(await value("F1")).toBeCloseTo(4.95, 9);
  });

  test("puts a call's working in a cell", async () => {
    const { open, fill, select, insert, formula, value } = await openPane(reuseWorkbench);
    await open("power_design");
    await fill({ power: "2", service_factor: "1,5", unit: "W" });
    await select("F1");
    await insert("Put the working in a cell", "F1");
    expect(await formula("F1")).toMatch(/^=SHOW_WORKING\("POWER_DESIGN", 2,/);
    expect(await value("F1")).toBe("Pd = fc·P/η = 1.5 × 2 kW / 1 = 3 kW = 3000 W");
  });

  test("takes a table of loads, and asks before its result spills over filled cells", async () => {
    const { open, fill, see, click, select, type, insert, values } = await openPane(reuseWorkbench);
    await open("shaft_reactions");
    await fill({ a: "0", b: "0,4 m", loads: "100; 1,2 kN\n200; -400; 0" });
    await type("F2", "mine");
    await select("F1");
    await click(/^Insert$/);
    await see(/^F1:\w2 on Start is not empty/);
    await insert("Overwrite", "F1");
    expect(await values("F1:F2")).toEqual([[expect.closeTo(700)], [expect.closeTo(100)]]);
  });

  test("names the arguments, sets the working and cites the table", async () => {
    const { pane, tab, select, see } = await openPane(reuseWorkbench);
    await tab("This cell");
    await see("Select a cell with one of this add-in’s formulas");
    await select("B15");
    await see(/^SHAFT_DIAMETER$/);
    const figures = await pane.locator(".me-figures > div").allInnerTexts();
    expect(figures).toEqual(
      expect.arrayContaining([
        expect.stringMatching(/^torque.*4700 kgf\.mm\s+B12$/s),
        expect.stringMatching(/^shear_ratio.*0\.5\s+default$/s),
      ]),
    );
    await pane.locator("math", { hasText: /345\sMPa/ }).waitFor();
    await see("Materials: S45C, normalized");
  });

  test("gives an error's whole message, points upstream, and shows markup as text", async () => {
    const { pane, tab, select, type, see, click } = await openPane(reuseWorkbench);
    await tab("This cell");
    await type("B7", "<b>5</b>");
    await select("B8");
    await see('center is "<b>5</b>": it is not a number; write it like "12.5 mm"');
    expect(await pane.locator("b").count()).toBe(0);

    await type("F1", "=VBELT_PASSES(5, B8)");
    await select("F1");
    await see("B8 gives #VALUE!; mend that first.");
    await click("Bahasa Indonesia");
    await see("B8 menghasilkan #VALUE!");
    await click("English");
  });

  test("a cell that is picked on another sheet keeps that sheet's name", async () => {
    const { open, fill, click, see, select, host, insert, formula } = await openPane(reuseWorkbench);
    await open("belt length");
    await fill({ diameter2: "254", center: "420" });
    await select("B5");
    await click("Use the selected cells for diameter1");
    await see(/^1412\.4\smm$/);
    await host("addSheet", emptyPlan("Other"));
    await insert(/^Insert$/, "A1");
    expect(await formula("A1")).toBe("=VBELT_LENGTH('Start'!B5, 254, 420)");
  });

  test("follows a lookup in whole columns, suggests a name, and hides a working that is not the cell's", async () => {
    const { pane, tab, host, select, see } = await openPane(reuseWorkbench);
    await select("F1");
    const formulas = [
      '=WEIGHT_FROM_MASS(IFERROR(VLOOKUP(6204,Start!F:G,2,0),9550), "kgf")',
      "=VBELT_LENGHT(100, 250, 500)",
      // The pane takes the text for no number, and the spreadsheet reads it as one.
      '=WEIGHT_FROM_MASS(IFERROR("1e3"*1, 5), "kgf")',
    ];
    await host("insert", { entries: [[6204, 12800, ...formulas.map((formula) => ({ formula }))]] });
    await tab("This cell");
    await select("H1");
    await see(/^12800\skgf$/);
    await select("I1");
    await see("Did you mean VBELT_LENGTH?");
    await select("J1");
    await see("so it shows no working");
    expect(await pane.locator("math:visible").count()).toBe(0);
  });

  test("finds the bad place in a range", async () => {
    const { tab, host, select, see } = await openPane(reuseWorkbench);
    await select("F1");
    await host("insert", { entries: [[6204, { formula: '=BEARING_PROPERTY(F1:F2, "C")' }], ["62O5"]] });
    await tab("This cell");
    await select("G2");
    await see(/^Row 2, column 1: designation is "62O5".*did you mean "6205"/);
  });
});
