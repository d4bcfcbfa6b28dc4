const { describeInBrowser } = require("../../support/browser");

describeInBrowser("the workbench in an Indonesian browser", ({ reuseWorkbench }) => {
  test("reads what is typed by the decimal comma, and says when it cannot", async () => {
    const { page, type, select, values, value, formula, screenshot } = await reuseWorkbench({ language: "id" });
    const typed = ["0,050", "1,255", "12,5", "1 HP", "1,5 kW", "5 A", "12,5%", "=MAX(0,01; 0,050", "1.255"];
    for (const [row, text] of typed.entries()) await type(`E${row + 4}`, text);
    expect((await values("E4:E11")).flat()).toEqual([0.05, 1.255, 12.5, "1 HP", "1,5 kW", "5 A", 0.125, 0.05]);
    expect(await formula("E11")).toBe("=MAX(0.01, 0.05)");
    expect(await page.locator("#message").textContent()).toContain('E12 disimpan sebagai teks: bisa berarti "1255"');
    await screenshot("workbench-decimal-comma");
    await type("F4", "=E12*2");
    expect(await value("F4")).toEqual({ error: "#VALUE!" });

    await select("E5");
    await page.keyboard.press("F2");
    await page.keyboard.press("Backspace");
    await page.keyboard.type("7\n");
    await page.waitForFunction(() => !window.workbench.isEditing());
    expect(await value("E5")).toBe(1.257);
  });

  test("takes a decimal comma in a formula that is being edited", async () => {
    const { page, host, select, formula, value } = await reuseWorkbench({ language: "id" });
    await select("E4");
    await host("insert", { entries: [[{ formula: "=MAX(1.5,2)" }]] });
    async function edit(...keys) {
      await select("E4");
      for (const key of ["F2", ...keys, "Enter"]) await page.keyboard.press(key);
      await page.waitForFunction(() => !window.workbench.isEditing());
    }
    await edit();
    expect(await formula("E4")).toBe("=MAX(1.5,2)");
    await edit("Backspace", ",", "5", ")");
    expect([await formula("E4"), await value("E4")]).toEqual(["=MAX(1.5, 2.5)", 2.5]);
    await page.locator("#message").getByText("dibaca sebagai koma desimal").waitFor();
  });

  test("helps with arguments that semicolons part, and takes a cell that is clicked", async () => {
    const { page, select, clickCell, formula } = await reuseWorkbench({ language: "id" });
    await select("E4");
    await page.keyboard.type("=VBELT_LENGTH(101,6;254;", { delay: 15 });
    await page
      .locator('[data-u-comp="rect-popup"] .univer-text-primary-500', { hasText: /^center$/ })
      .first()
      .waitFor();
    await clickCell("B7");
    await page.keyboard.type(")\n", { delay: 15 });
    await page.waitForFunction(() => !window.workbench.isEditing());
    expect(await formula("E4")).toBe("=VBELT_LENGTH(101.6, 254, B7)");
  });

  test("pastes and copies in the same way, and draws results with the decimals that fit", async () => {
    const { page, paste, select, values, value } = await reuseWorkbench({ language: "id" });
    await page.evaluate(() => {
      const { fillText } = CanvasRenderingContext2D.prototype;
      window.drawn = [];
      CanvasRenderingContext2D.prototype.fillText = function (text, ...place) {
        window.drawn.push(text);
        fillText.call(this, text, ...place);
      };
    });
    await paste("E4", "0,050");
    await paste("E5", "1,255\t1 HP\n12,5\t1.785,42\n");
    await paste(
      "E7",
      "",
      `<table><tr><td style='mso-number-format:"0\\.000"'>1,255</td><td><b>2,125</b></td></tr></table>`,
    );
    await paste("E8", "", "<p>3,125</p>\n<p><span>4,5</span></p>");
    expect(await values("E4:F9")).toEqual([
      [0.05, null],
      [1.255, "1 HP"],
      [12.5, 1785.42],
      [1.255, 2.125],
      [3.125, null],
      [4.5, null],
    ]);
    await page.context().grantPermissions(["clipboard-read", "clipboard-write"]);
    await select("E5:F6");
    await page.keyboard.press("Control+c");
    let copied = "";
    while (!copied.includes("HP")) copied = await page.evaluate(() => navigator.clipboard.readText());
    expect(copied.trim().split(/\t|\r?\n/)).toEqual(["1,255", "1 HP", "12,5", "1785,42"]);
    await page.keyboard.press("Escape");
    await paste("E10", "1.255");
    expect(await value("E10")).toMatch(/^1\.255/);
    await page.locator("#message").getByText("E10").waitFor();

    await paste("E11", '=VBELT_LENGTH("4 in"; "10 in"; 420)');
    await page.waitForFunction(() => window.drawn.some((text) => /^1412,400\d*$/.test(text)));
    expect(await page.evaluate(() => window.drawn.filter((text) => /E\+/.test(text)))).toEqual([]);
  });
});
