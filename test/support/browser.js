// Browser tests, on the built site:
//
//   describeInBrowser("the pane", ({ openWorkbench }) => {
//     test("…", async () => {
//       const { page, pane, select, type, value } = await openWorkbench({ language: "id", dark: true });
//
// A test fails on any console error, uncaught exception or request to another site.
const fs = require("node:fs/promises");
const path = require("node:path");
const { output } = require("../../scripts/build/folders");
const { executablePath, launchBrowser } = require("./chromium");
const { describeWith } = require("./programs");
const { serveSite } = require("./site");

/** This only ends a wait for what will never come. Playwright's 30 seconds are too few on a slow and busy machine. */
const PATIENCE_MS = 180_000;

/** The file that `action` makes the page download. */
async function downloadFrom(page, action) {
  const [download] = await Promise.all([page.waitForEvent("download"), action()]);
  return { name: download.suggestedFilename(), bytes: await fs.readFile(await download.path()) };
}

function driveWorkbench(page) {
  const ready = () => page.waitForFunction(() => window.workbench);
  /** Waits until the last edit has been stored, or has failed to be. */
  const saved = () => page.locator("#status:not([data-state=saving])").waitFor();
  /** Calls a method of the Host that the pane has. */
  const host = async (method, ...args) =>
    // Playwright takes far longer than JSON to hand over a whole sheet.
    method === "readSheet"
      ? JSON.parse(await page.evaluate(async () => JSON.stringify(await window.workbench.host.readSheet())))
      : page.evaluate(([name, given]) => window.workbench.host[name](...given), [method, args]);
  const values = async (address) => (await host("read", [address]))[0];

  /** Selects through the name box, which leaves the keyboard on the sheet. */
  async function select(address) {
    const nameBox = page.locator('#sheet [data-u-comp="defined-name"] input');
    await nameBox.click();
    await nameBox.fill(address);
    await nameBox.press("Enter");
  }

  /** Clicks a cell that is in view, in its middle or some pixels from its right edge. */
  async function clickCell(address, { fromRight } = {}) {
    const { startX, endX, startY, endY } = await page.evaluate((cell) => {
      const { workbook } = window.workbench.engine;
      const sheet = workbook.getActiveSheet();
      const { startRow, startColumn } = sheet.getRange(cell).getRange();
      const upTo = (count, size) => Array.from({ length: count }, (_, index) => size(index)).reduce((a, b) => a + b, 0);
      const { rowHeader, columnHeader } = sheet.getSheet().getConfig();
      const x = (count) => rowHeader.width + upTo(count, (index) => sheet.getColumnWidth(index));
      const y = (count) => columnHeader.height + upTo(count, (index) => sheet.getRowHeight(index));
      return { startX: x(startColumn), endX: x(startColumn + 1), startY: y(startRow), endY: y(startRow + 1) };
    }, address);
    const position = { x: fromRight ? endX - fromRight : (startX + endX) / 2, y: (startY + endY) / 2 };
    await page.locator('#sheet canvas[id^="univer-sheet-main-canvas"]').click({ position });
  }

  return {
    page,
    clickCell,
    pane: page.locator("#pane"),
    ready,
    host,
    select,
    values,
    value: async (address) => (await values(address))[0][0],
    formula: (address) =>
      page.evaluate((cell) => window.workbench.engine.workbook.getActiveSheet().getRange(cell).getFormula(), address),
    /** Types into a cell with the keyboard, and presses Enter. */
    async type(address, text) {
      await select(address);
      // The first key opens the cell's editor. Each further key would draw the sheet again.
      await page.keyboard.type(text[0], { delay: 15 });
      if (text.length > 1) await page.keyboard.insertText(text.slice(1));
      await page.keyboard.press("Enter");
      await page.waitForFunction(() => !window.workbench.isEditing());
    },
    saved,
    /** Pastes from another program, which puts text, or HTML too, on the clipboard. */
    async paste(address, text, html) {
      await select(address);
      await page.evaluate(
        ([plain, rich]) => {
          const clipboardData = new DataTransfer();
          clipboardData.setData("text/plain", plain);
          if (rich) clipboardData.setData("text/html", rich);
          document.activeElement.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true }));
        },
        [text, html],
      );
      await page.waitForFunction((cell) => {
        const range = window.workbench.engine.workbook.getActiveSheet().getRange(cell);
        return range.getValue() !== null;
      }, address);
    },
    async reload() {
      await saved();
      await page.reload();
      await ready();
    },
    download: (action) => downloadFrom(page, action),
    /** With SCREENSHOTS=1, writes screenshots/NAME.png, of the page or of one locator. No test reads them. */
    async screenshot(name, part = page) {
      if (process.env.SCREENSHOTS) await part.screenshot({ path: path.join(output, "screenshots", `${name}.png`) });
    },
  };
}

const describeInBrowser = (title, tests) =>
  describeWith("Chrome, Edge or Chromium", executablePath)(title, () => {
    let browser, site, problems;
    const reused = new Map();
    beforeAll(async () => {
      // No test's page lives long enough to repay V8's slowest compiler.
      [browser, site] = await Promise.all([launchBrowser("--js-flags=--no-opt"), serveSite()]);
    });
    afterAll(async () => {
      site?.stop();
      await browser?.close();
    });
    beforeEach(() => {
      problems = [];
    });
    afterEach(async () => {
      const kept = [...reused.values()].map(({ page }) => page.context());
      await Promise.all(browser.contexts().map((context) => kept.includes(context) || context.close()));
      expect(problems).toEqual([]);
    });

    /** A browser profile of its own, with empty storage. */
    async function newContext({
      language = "en",
      dark = false,
      touch = false,
      viewport = { width: 1280, height: 800 },
    } = {}) {
      const locale = { en: "en-US", id: "id-ID" }[language];
      const colorScheme = dark ? "dark" : "light";
      const context = await browser.newContext({
        baseURL: site.address,
        locale,
        colorScheme,
        viewport,
        hasTouch: touch,
        isMobile: touch,
        reducedMotion: "reduce",
      });
      context.setDefaultTimeout(PATIENCE_MS);
      context.on("console", (message) => message.type() === "error" && problems.push(message.text()));
      context.on("weberror", (error) => problems.push(error.error().stack));
      await context.route(
        (url) => url.protocol !== "file:" && url.origin !== new URL(site.address).origin,
        (route) => {
          problems.push(`A request to another site: ${route.request().url()}`);
          return route.abort();
        },
      );
      return context;
    }

    /** Takes `newContext`'s options, or the `context` of an open page for a second tab. */
    async function openWorkbench({ context, ...options } = {}) {
      const page = await (context ?? (await newContext(options))).newPage();
      const workbench = driveWorkbench(page);
      await page.goto("./");
      await workbench.ready();
      return workbench;
    }

    /** Far quicker than opening: an earlier test's workbench, with its edits undone and a new pane. */
    async function reuseWorkbench({ language = "en" } = {}) {
      const workbench = reused.get(language);
      if (!workbench) return reused.set(language, await openWorkbench({ language })).get(language);
      await workbench.select("A1");
      await workbench.page.evaluate(async () => {
        const { engine, restartPane } = window.workbench;
        while (await engine.api.undo());
        await engine.calculated();
        restartPane();
      });
      await workbench.pane.locator(".me-gallery").waitFor();
      return workbench;
    }

    tests({ openWorkbench, reuseWorkbench, newContext });
  });

module.exports = { describeInBrowser, downloadFrom };
