const fs = require("node:fs");
const { openHeadless } = require("../../../src/hosts/workbench/headless");
const { readWork } = require("../../../src/hosts/workbench/saved-work");
const { describeInBrowser, downloadFrom } = require("../../support/browser");
const { AWKWARD_TEXT, samplePlan } = require("../../support/plans");

/** Saved by version 1.0.0: the opening sheet with a centre distance of 500 mm, and the sample plan. Never rewrite it. */
const SAMPLE_FILE = require.resolve("../../fixtures/saved-work-1.json");
const SAMPLE = fs.readFileSync(SAMPLE_FILE, "utf8");
/** Saved by version 1.0.0, in Indonesian, with its bearing sheet. */
const RELEASED = fs.readFileSync(require.resolve("../../fixtures/saved-work-1-bearing.json"), "utf8");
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
  const legacy = (page) => page.evaluate((key) => localStorage.getItem(key), KEY);
  const inDatabase = (page) =>
    page.evaluate(async (name) => {
      const answer = (request) => new Promise((resolve) => (request.onsuccess = () => resolve(request.result)));
      const database = await answer(indexedDB.open(name));
      return (await answer(database.transaction("work").objectStore("work").get("current")))?.text;
    }, KEY);
  const stored = async (page) => (await inDatabase(page)) ?? legacy(page);
  async function untilStored(page, text) {
    await page.locator("#status[data-state=saved]").waitFor();
    expect(await inDatabase(page)).toContain(text);
  }
  /** Runs in the page: while `window.refusal` names an error, each write of the work fails with it. */
  function refuseWrites(name) {
    const { put } = IDBObjectStore.prototype;
    window.refusal = name;
    IDBObjectStore.prototype.put = function (...args) {
      if (window.refusal) throw new DOMException("Refused for this test.", window.refusal);
      return put.apply(this, args);
    };
  }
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

  test("moves the work of release 1.0.0 into the database, whole, and offers to repair its sheet", async () => {
    const { page, pane, host, reload, screenshot } = await openHolding(RELEASED);
    expect([await inDatabase(page), await legacy(page)]).toEqual([RELEASED, null]);
    const before = await host("readSheet");
    const { row, column } = before.names.find(({ name }) => name === "bearing_life").area;
    const { workbook, activeSheet } = JSON.parse(RELEASED);
    expect(before.values[row][column]).toBeCloseTo(workbook.sheets[activeSheet].cellData[row][column].v, 6);

    await pane.getByRole("tab", { name: "Sheets" }).click();
    await pane.getByText("named like a function").waitFor();
    await screenshot("workbench-repair");
    await press(page, "Repair the names");
    await pane.getByText(/The new names: .*bearing_life_/).waitFor();
    await pane.getByText("named like a function").waitFor({ state: "hidden" });
    await reload();
    expect((await host("readSheet")).values).toEqual(before.values);
    expect(await host("read", ["bearing_life"])).toEqual([null]);

    // As a tab of that release would, which was open all the while.
    await page.evaluate(
      (entry) => (localStorage.setItem(...entry), window.dispatchEvent(new Event("storage"))),
      [KEY, SAMPLE],
    );
    await notice(page, "An older version");
    expect(String((await downloadFrom(page, () => press(page, "Download that work"))).bytes)).toBe(SAMPLE);
  });

  test("leaves that release's work where it is until the database has taken it", async () => {
    const context = await contextHolding(SAMPLE);
    await context.addInitScript(refuseWrites, "UnknownError");
    const { page, value } = await openWorkbench({ context });
    await notice(page, "could not store");
    expect([await value("width"), await legacy(page), await inDatabase(page)]).toEqual([21, SAMPLE, undefined]);
    await page.evaluate(() => (window.refusal = undefined));
    await press(page, "Try again");
    await untilStored(page, "500 mm");
    expect(await legacy(page)).toBeNull();
  });

  test("keeps more than localStorage could hold", async () => {
    const { page, host, reload } = await openWorkbench();
    await page.evaluate(async () => {
      const entries = Array.from({ length: 300 }, (_, row) => [`${row} `.padEnd(20_000, "x")]);
      await window.workbench.host.insert({ entries }, { sheet: "Start", address: "AA1000" });
    });
    await reload();
    expect((await host("read", ["AA1299"]))[0][0][0]).toBe("299 ".padEnd(20_000, "x"));
  });

  test("says when it is full, keeps the last save, and recovers when there is room", async () => {
    const { page, type, download } = await openHolding(SAMPLE);
    await page.evaluate(refuseWrites, "QuotaExceededError");
    const words = "a note that makes the work longer than the room that is left for it";
    await type("E2", words);
    await notice(page, "storage is full");
    expect(await stored(page)).toBe(SAMPLE);
    expect(String((await download(() => press(page, "Save a copy"))).bytes)).toContain(words);

    await page.evaluate(() => (window.refusal = undefined));
    await type("E3", "more");
    await untilStored(page, words);
    expect(await page.locator("#notice").textContent()).toBe("");
  });

  test("works where the browser allows no storage, and says so", async () => {
    const context = await newContext();
    await context.addInitScript(() => {
      for (const storage of ["localStorage", "indexedDB"])
        Object.defineProperty(window, storage, {
          get() {
            throw new DOMException("Denied", "SecurityError");
          },
        });
    });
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
    const asksToStay = (page) => page.evaluate(() => !dispatchEvent(new Event("beforeunload", { cancelable: true })));
    await second.saved();
    expect([await asksToStay(first.page), await asksToStay(second.page)]).toEqual([true, false]);
    await first.type("E2", "from the first tab");
    first.page.once("dialog", (dialog) => dialog.accept());
    await Promise.all([first.page.waitForEvent("load"), press(first.page, "Load the other tab’s work")]);
    await first.ready();
    expect(await first.value("E2")).toBe("from the second tab");
  });

  test("does not write over another tab's work that it has not heard of", async () => {
    const context = await newContext();
    await context.addInitScript(() => (BroadcastChannel.prototype.postMessage = () => undefined));
    const [first, second] = [await openWorkbench({ context }), await openWorkbench({ context })];
    await second.host("insert", { entries: [["from the second tab"]] }, { sheet: "Start", address: "E2" });
    await untilStored(second.page, "from the second tab");
    await first.host("insert", { entries: [["from the first tab"]] }, { sheet: "Start", address: "E2" });
    await notice(first.page, "Another tab");
    expect(await stored(first.page)).toContain("from the second tab");
  });

  test("opens a saved copy, and refuses a damaged one", async () => {
    const { page, ready, value } = await openWorkbench();
    const open = async (file) => {
      const [chooser] = await Promise.all([page.waitForEvent("filechooser"), press(page, "Open a file…")]);
      await chooser.setFiles(file);
    };
    const buffer = Buffer.from(SAMPLE.replace("Small pulley", "Ø"), "latin1");
    await open({ name: "not-utf-8.json", mimeType: "application/json", buffer });
    await page.locator("#message").getByText("Nothing was changed").waitFor();

    page.once("dialog", (dialog) => dialog.accept());
    await Promise.all([page.waitForEvent("load"), open(SAMPLE_FILE)]);
    await ready();
    expect(await value("width")).toBe(21);
    expect(await value("Start!B8")).toBeCloseTo(LENGTH_AT_500, 6);
  });
});
