const { TABLES } = require("../../src/tables");
const { describeInBrowser } = require("../support/browser");
const { openPane } = require("./drive");

describeInBrowser("the pickers", ({ reuseWorkbench }) => {
  test("a bearing goes in as its name, a live figure, its row and its table", async () => {
    const { pane, open, insert, select, value, values, formula, see } = await openPane(reuseWorkbench);
    await open("6204 zz");
    expect(await pane.getByRole("img", { name: "Section through the bearing" }).textContent()).toMatch(
      /B 14\smm.*d 20\smm.*D 47\smm/,
    );
    await see(/^Origin: NSK/);
    await select("F1");
    await insert("Insert name", "F1");
    expect(await value("F1")).toBe("6204 ZZ");

    await open("6204");
    await select("F2");
    await insert("Insert name", "F2");
    expect(await value("F2")).toBe("6204");

    await select("F3");
    await insert("Insert formula: Dynamic rating C", "F3");
    await see(/F3: 12800\sN/);
    expect([await formula("F3"), await value("F3")]).toEqual(['=BEARING_PROPERTY("6204", "C")', 12800]);

    await select("F5");
    await insert("Insert row", "F5:P6");
    expect(await values("F5:I6")).toEqual([
      ["Bearing", "Series", "Bore d (mm)", "Outside D (mm)"],
      ["6204", "62", 20, 47],
    ]);

    await select("F8");
    await insert("Insert whole table", "F8:P189");
    expect([await value("F9"), await value("F189")]).toEqual(["6000", expect.stringMatching(/^Origin: NSK/)]);
  });

  test("lists narrow by bore, series and section, and keep that after going back", async () => {
    const { tab, click, choose, items, see, select, insert, value } = await openPane(reuseWorkbench);
    await tab("Parts");
    await click(/^Bearings/);
    await choose("Bore", "25\u00a0mm");
    expect(await items()).toEqual(expect.arrayContaining(["6205", "7205B", "NU205E", "30205", "22205", "UCP205"]));
    await choose("Series", "62");
    await click(/^SKF 6205/);
    await click("Back");
    expect(await items()).toEqual(["6205", "SKF 6205"]);

    await click("Back");
    await click(/^V-belts/);
    await choose("Table", "vbelt-lengths");
    await choose("Section", "3V");
    await click(/^3V-500/);
    await see(/^1270\smm/);
    await select("F1");
    await insert("Insert name", "F1");
    expect(await value("F1")).toBe("3V-500");
  });

  test("a bought part or a section has a drawing that carries its dimensions", async () => {
    const { pane, open, select, insert, value } = await openPane(reuseWorkbench);
    for (const [query, figures] of [
      ["module 2 mm", /p 6\.283\smm.*h 4\.5\smm/],
      ["nmrv 50", /a 50\smm.*14\smm.*25\smm/],
      ["fcl140", /38\smm.*35\smm.*D 140\smm/],
      ["1.5 kW 4 poles", /H 90\smm.*d 24\smm/],
      ["gx160", /d 19\.05\smm/],
      ["siku 40x40x4", /b 40\smm.*t 4\smm.*c 11\.2\smm/],
      ["unp 80", /h 80\smm.*b 45\smm.*s 6\smm.*t 8\smm/],
      ["baut m10", /s 16\smm.*d 10\smm.*p 1\.5\smm/],
      ["stock pulley 4", /D 101\.6\smm/],
      ["round bar 7/8", /d 22\.2\d\smm/],
      ["ucfl205", /J 99\smm.*L 130\smm.*d 25\smm/],
      ["hollow 60x40x3", /h 60\smm.*b 40\smm.*t 3\smm/],
    ]) {
      await open(query);
      expect([query, await pane.locator(".me-drawing:visible").textContent()]).toEqual([
        query,
        expect.stringMatching(figures),
      ]);
    }
    await select("F1");
    await insert("Insert formula: Section modulus Wy", "F1");
    // EN 10219 prints 6.72 cm³.
    expect(await value("F1")).toBeCloseTo(6720, -1);
  });

  test("a service factor is found by the machine, in Indonesian", async () => {
    const { searchBox, click, select, insert, value } = await openPane(reuseWorkbench, { language: "id" });
    await searchBox.fill("gilingan palu");
    await click(/^sedang/i);
    await select("F1");
    await insert("Sisipkan rumus: Penggerak torsi tinggi, ≤ 10 jam", "F1");
    expect(await value("F1")).toBe(1.7);
  });

  test("filled cells are overwritten only on a yes, and only those that were asked about", async () => {
    const { open, click, see, select, value, insert } = await openPane(reuseWorkbench);
    await open("s45c");
    await select("B5");
    await click("Insert name");
    await see("B5 on Start is not empty");
    await click("Cancel");
    await see("Nothing was changed");
    expect(await value("B5")).toBe("4 in");

    await click("Insert name");
    await see("B5 on Start is not empty");
    await select("B6");
    await insert("Overwrite", "B5");
    expect([await value("B5"), await value("B6")]).toEqual(["S45C", "10 in"]);
  });

  test("the guides rank options and insert the one chosen", async () => {
    const { pane, tab, click, fill, see, select, insert, values, value, formula } = await openPane(reuseWorkbench);
    await tab("Parts");
    await click(/^Choose a V-belt drive/);
    await fill({ design_power: "3 hp", driver_speed: "1450", driven_speed: "580", center: "0,42 m" });
    await select("F20");
    await insert("Insert all as a live formula", "F20");
    expect(await formula("F20")).toBe('=VBELT_SELECT("3 hp", 1450, 580, "0,42 m")');

    await pane.getByRole("radio").nth(1).check();
    await select("F1");
    await insert("Insert choice", "F1:H10");
    const [[, driver, driven, belt, count, center]] = await values("F22:K22");
    expect(await values("G1:H5")).toEqual([
      [belt, null],
      [count, null],
      [expect.closeTo(driver), "mm"],
      [expect.closeTo(driven), "mm"],
      [expect.closeTo(center), "mm"],
    ]);
    const wheels = await pane
      .getByRole("img", { name: /to scale/ })
      .locator("circle")
      .evaluateAll((circles) => circles.map(({ cx, r }) => [cx.baseVal.value, 2 * r.baseVal.value]));
    const scale = (wheels[1][0] - wheels[0][0]) / center;
    // A drawing is written to a tenth of a pixel. The last two circles are the shafts.
    const misses = [driver, driven].map((diameter, at) => Math.abs(wheels[at][1] - diameter * scale));
    expect([wheels.length, Math.max(...misses) < 0.15]).toEqual([4, true]);

    await click("Back");
    await click(/^Choose a chain drive/);
    await click("Fill in an example");
    await select("J1");
    await insert("Insert name", "J1");
    expect(await value("J1")).toMatch(/^No\. \d+$/);

    await click("Back");
    await click(/^Choose a bearing/);
    await fill({ bore: "21", radial: "150 kgf", axial: "0", speed: "360", hours: "15000" });
    await see(/no deep groove bearing has bore 21 mm; the nearest is 20 mm/);
    await fill({ bore: "20" });
    await select("J2");
    await insert("Insert name", "J2");
    expect(await value("J2")).toBe("6204");
  });

  test("an unconfirmed row is marked in the list and on its page", async () => {
    const table = TABLES.find(({ rows }) => rows.length < 60 && rows.some(({ checked }) => checked === "recalled"));
    const { pane, tab, click, choose, see } = await openPane(reuseWorkbench);
    await tab("Parts");
    await click(/^All tables/);
    await choose("Table", table.name);
    expect(await pane.getByRole("button", { name: /unconfirmed/ }).count()).toBe(
      table.rows.filter(({ checked }) => checked === "recalled").length,
    );
    await click(/unconfirmed/);
    await see(/have not been checked against a publication/);
  });
});
