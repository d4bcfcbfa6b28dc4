const fs = require("node:fs");
const { openHeadless } = require("../../../src/hosts/workbench/headless");
const { readWork } = require("../../../src/hosts/workbench/saved-work");
const { describeInBrowser, downloadFrom } = require("../../support/browser");
const { AWKWARD_TEXT, samplePlan } = require("../../support/plans");

/** Saved by version 1.0.0: the opening sheet with a centre distance of 500 mm, and the sample plan. Never rewrite it. */
const SAMPLE_FILE = require.resolve("../../fixtures/saved-work-1.json");
const SAMPLE = fs.readFileSync(SAMPLE_FILE, "utf8");
const LENGTH_AT_500 = 2 * 500 + (Math.PI * (101.6 + 254)) / 2 + 152.4 ** 2 / (4 * 500);

function changed(change) {
  const saved = JSON.parse(SAMPLE);
  change(saved, saved.workbook.sheets.start);
  return JSON.stringify(saved);
}
const NEWER = changed((saved) => (saved.version = 2));

test("work saved in format 1 opens, and still calculates", async () => {
  const { host, set, dispose } = await openHeadless({ data: readWork(SAMPLE).workbook });
  await set("B5", 254);
  const references = ["Start!B8", "'Belt drive'!width", "'Belt drive'!B8", "'Belt drive'!D1:D10"];
  expect(await host.read(references).finally(dispose)).toEqual([
    [[expect.closeTo(2 * 500 + Math.PI * 254, 6)]],
    [[21]],
    [[6]],
    AWKWARD_TEXT.map((text) => [text]),
  ]);
});

test("work from a newer version is told from damaged work", () => {
  expect(readWork(NEWER)).toBe("newer");
});

test.each([
  ["cut short", SAMPLE.slice(0, -50)],
  ["empty", ""],
  ["another program's", '{"version":1}'],
  ["without a sheet that it lists", changed(({ workbook }) => delete workbook.sheets.start)],
  ["with damaged names", changed(({ workbook }) => workbook.resources.push({ name: "names", data: "{" }))],
  ["with a row that is no row", changed((_, sheet) => (sheet.cellData[3] = null))],
  ["with a formula that is no text", changed((_, sheet) => (sheet.cellData[7][1].f = 7))],
  ["with merges that are no list", changed((_, sheet) => (sheet.mergeData = 7))],
  ["with a sheet of no size", changed((_, sheet) => (sheet.rowCount = "many"))],
])("work that is %s is unreadable", (_, text) => {
  expect(readWork(text)).toBe("unreadable");
});

describeInBrowser("the workbench's storage", ({ openWorkbench, newContext }) => {
  const KEY = "machine-elements:/";
  const stored = (page) => page.evaluate((key) => localStorage.getItem(key), KEY);
  const untilStored = (page, text) =>
    page.waitForFunction(([key, wanted]) => localStorage.getItem(key)?.includes(wanted), [KEY, text]);
  const notice = (page, text) => page.locator("#notice").getByText(text).waitFor();
  const press = (page, name) => page.getByRole("button", { name }).click();

  async function contextHolding(text) {
    const context = await newContext();
    const page = await context.newPage();
    await page.goto("save.html");
    await page.evaluate((entry) => localStorage.setItem(...entry), [KEY, text]);
    await page.close();
    return context;
  }
  const openHolding = async (text) => openWorkbench({ context: await contextHolding(text) });

  test("keeps edits, sheets and names across a reload", async () => {
    const { host, type, reload, value } = await openWorkbench();
    await type("B7", "500 mm");
    await host("addSheet", samplePlan());
    await type("B2", "4");
    await reload();
    expect([await value("B3"), await value("width"), await value("B8")]).toEqual([8, 4, 6]);
    expect(await value("Start!B8")).toBeCloseTo(LENGTH_AT_500, 6);
  });

  test.each([
    ["damaged", SAMPLE.slice(0, -50), "could not be read"],
    ["newer", NEWER, "newer version"],
  ])("leaves %s work as it is, until the user chooses", async (_, text, message) => {
    const { page, type, download, screenshot } = await openHolding(text);
    await notice(page, message);
    await screenshot("workbench-notice");
    await type("B7", "777 mm");
    await page.evaluate(() => document.dispatchEvent(new Event("visibilitychange")));
    expect(await stored(page)).toBe(text);
    expect(String((await download(() => press(page, "Download the stored work"))).bytes)).toBe(text);

    page.once("dialog", (dialog) => dialog.accept());
    await press(page, "Keep this tab’s work");
    await untilStored(page, "777 mm");
  });

  test("offers a way out of stored work that stops the page from starting", async () => {
    const text = changed((_, sheet) => (sheet.freeze = null));
    const page = await (await contextHolding(text)).newPage();
    await page.goto("./");
    await notice(page, "could not start");
    expect(String((await downloadFrom(page, () => press(page, "Download the stored work"))).bytes)).toBe(text);
    page.once("dialog", (dialog) => dialog.accept());
    await press(page, "Start afresh");
    await page.waitForFunction(() => window.workbench);
  });

  test("says when it is full, keeps the last save, and recovers when there is room", async () => {
    const { page, type, download } = await openHolding(SAMPLE);
    await page.evaluate(() => {
      for (let size = 2 ** 22, filler = ""; size >= 1; size /= 2)
        try {
          localStorage.setItem("filler", filler + "x".repeat(size));
          filler += "x".repeat(size);
        } catch {
          // Full at this size: try half.
        }
    });
    const words = "a note that makes the work longer than the room that is left for it";
    await type("E2", words);
    await notice(page, "storage is full");
    expect(await stored(page)).toBe(SAMPLE);
    expect(String((await download(() => press(page, "Save a copy"))).bytes)).toContain(words);

    await page.evaluate(() => localStorage.removeItem("filler"));
    await type("E3", "more");
    await untilStored(page, words);
    expect(await page.locator("#notice").textContent()).toBe("");
  });

  test("works where the browser allows no storage, and says so", async () => {
    const context = await newContext();
    await context.addInitScript(() =>
      Object.defineProperty(window, "localStorage", {
        get() {
          throw new DOMException("Denied", "SecurityError");
        },
      }),
    );
    const { page, type, value } = await openWorkbench({ context });
    await notice(page, "does not let the page store");
    await type("B7", "500");
    expect(await value("B8")).toBeCloseTo(LENGTH_AT_500, 6);
  });

  test("does not write over another tab's work", async () => {
    const first = await openHolding(SAMPLE);
    const second = await openWorkbench({ context: first.page.context() });
    await second.type("E2", "from the second tab");
    await untilStored(second.page, "from the second tab");

    await first.page.bringToFront();
    await notice(first.page, "Another tab");
    await first.type("E2", "from the first tab");
    first.page.once("dialog", (dialog) => dialog.accept());
    await Promise.all([first.page.waitForEvent("load"), press(first.page, "Load the other tab’s work")]);
    await first.ready();
    expect(await first.value("E2")).toBe("from the second tab");
  });

  test("opens a saved copy, and refuses a damaged one", async () => {
    const { page, ready, value } = await openWorkbench();
    const open = async (file) => {
      const [chooser] = await Promise.all([page.waitForEvent("filechooser"), press(page, "Open a copy…")]);
      await chooser.setFiles(file);
    };
    const buffer = Buffer.from(SAMPLE.replace("Small pulley", "Ø"), "latin1");
    await open({ name: "not-utf-8.json", mimeType: "application/json", buffer });
    await notice(page, "Nothing was changed");

    page.once("dialog", (dialog) => dialog.accept());
    await Promise.all([page.waitForEvent("load"), open(SAMPLE_FILE)]);
    await ready();
    expect(await value("width")).toBe(21);
    expect(await value("Start!B8")).toBeCloseTo(LENGTH_AT_500, 6);
  });
});
