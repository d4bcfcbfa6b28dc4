const { describeInBrowser } = require("../support/browser");
const { findFaults, openPane } = require("./drive");

const EXAMPLE = /Fill in an example|Isi dengan contoh/;
const BACK = /^(Back|Kembali)$/;

/** Each step leaves the pane on another view. */
const TOUR = {
  gallery: ({ see }) => see(/^(What machine|Mesin apa)\?$/),
  design: async ({ click, offers }) => {
    await click(/^(Hammer mill|Penepung palu)/);
    await offers();
  },
  parts: ({ tab }) => tab(/Parts|Komponen/),
  picker: ({ click }) => click(/^(Bearings|Bantalan) /),
  guide: async ({ click }) => {
    await click(BACK);
    await click(/V-belt drive|transmisi sabuk/);
    await click(EXAMPLE);
  },
  search: ({ searchBox }) => searchBox.fill("belt length"),
  nothing: ({ searchBox }) => searchBox.fill("62O4"),
  row: ({ open }) => open("ucp205"),
  question: async ({ click, pane }) => {
    await click(/Insert name|Sisipkan nama/);
    await pane.getByRole("alertdialog").waitFor();
  },
  notice: ({ click }) => click(/Cancel|Batal/),
  builder: async ({ open, click, pane }) => {
    await open("shaft_diagram");
    await click(EXAMPLE);
    await pane.locator("math").last().waitFor();
  },
  error: ({ fill }) => fill({ b: "0" }),
  formulas: ({ tab }) => tab(/Formulas|Rumus/),
  cell: async ({ tab, select, see }) => {
    await tab(/This cell|Sel ini/);
    await select("B15");
    await see(/^SHAFT_DIAMETER$/);
  },
  sheets: async ({ tab, choose, click, pane }) => {
    await tab(/Sheets|Lembar/);
    await choose(/Worksheet|Lembar hitung/, "own");
    await click(/Add sheet|Tambah lembar/);
    await pane.locator(".me-picture svg:visible").waitFor();
  },
};

describeInBrowser("the pane's access", ({ openWorkbench }) => {
  test.each([
    ["en", "light"],
    ["id", "dark"],
  ])("no view in %s, %s, has a serious finding or is wider than the pane", async (language, theme) => {
    const workbench = await openPane(openWorkbench, { language, dark: theme === "dark" });
    const { page, pane, screenshot } = workbench;
    await page.addScriptTag({ path: require.resolve("axe-core/axe.min.js") });
    for (const [view, reach] of Object.entries(TOUR)) {
      await reach(workbench);
      expect([view, await page.evaluate(findFaults)]).toEqual([view, []]);
      await screenshot(`pane-${language}-${view}`, pane);
    }
    expect(await pane.getByRole("searchbox").count()).toBe(1);
    // The drive's drawing has the text's colour, on the pane's own ground, which the findings above hold apart.
    const colours = await pane.locator(".me-picture svg:visible").evaluate((svg) => {
      const [drawing, label] = [getComputedStyle(svg), getComputedStyle(svg.querySelector("text"))];
      return { ground: drawing.backgroundColor, ink: label.fill };
    });
    const ink = { light: "rgb(36, 36, 36)", dark: "rgb(255, 255, 255)" }[theme];
    expect(colours).toEqual({ ground: "rgba(0, 0, 0, 0)", ink });
  });

  test("the keyboard alone does it all, and the focus is never lost", async () => {
    const { page, searchBox, select, see, value } = await openPane(openWorkbench);
    async function press(keys, focus) {
      for (const key of keys.split(" ")) await page.keyboard.press(key);
      await page.waitForFunction((name) => {
        const { ariaLabel, innerText } = document.activeElement;
        return document.activeElement.closest("#pane") && (ariaLabel ?? innerText).startsWith(name);
      }, focus);
    }
    await select("B5");
    await searchBox.focus();
    await page.keyboard.type("620");
    await see("6201");
    await press("ArrowDown ArrowDown", "6201");
    await press("Enter", "6201");
    await press("Tab", "Insert name");
    await press("Enter", "Cancel");
    await press("Escape", "Insert name");
    await press("Enter", "Cancel");
    await press("Shift+Tab Enter", "Insert name");
    await see("Inserted in B5");
    expect(await value("B5")).toBe("6201");

    await press("Shift+Tab", "Back");
    await press("Enter", "6201");
    await press("End Tab", "Show more");
    await press("Enter", "6205");

    await searchBox.focus();
    await press("Escape Tab Tab", "Design");
    await press("ArrowRight ArrowRight ArrowRight Enter Tab", "Units and tables");
    await press("Enter Tab Enter", "UNIT_CONVERT");
  });
});
