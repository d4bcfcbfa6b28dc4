// The longest time for which each of the pane's actions keeps the page from answering, on the largest sheet.
const { executablePath, launchBrowser } = require("../test/support/chromium");
const { attachExcel } = require("../test/support/excel");
const { serveSite } = require("../test/support/site");
const { drivePane } = require("../test/taskpane/drive");

const STAGES = ["belt", "chain", "gear", "gear"];

/** Runs in the page: `longestPause()` gives the longest task since it was last called, once the page is idle. */
function watchTasks() {
  let longest = 0;
  const note = (tasks) => (longest = Math.max(longest, ...tasks.map(({ duration }) => duration)));
  const observer = new PerformanceObserver((list) => note(list.getEntries()));
  observer.observe({ type: "longtask" });
  window.longestPause = async () => {
    // The workbench saves a moment after an edit.
    await new Promise((resolve) => setTimeout(() => requestIdleCallback(resolve), 500));
    const found = note(observer.takeRecords());
    longest = 0;
    return found;
  };
}

const saving =
  (button) =>
  ({ page, click }) =>
    Promise.all([page.waitForEvent("download"), click(button)]);

const opening =
  (link, text) =>
  async ({ click, see }) => {
    await click(link);
    await see(text);
    await click(/^Back$/);
  };

/** Each starts where the one before it ends. */
const ADDING = {
  async "sizing for a duty"({ click, fill, offers }) {
    await click(/^Rotor or drum/);
    await fill({ "Working force": "30 kgf" });
    await offers();
  },
  async "adding the sheet"({ tab, choose, click, see }) {
    await tab("Sheets");
    await choose("Worksheet", "own");
    for (const [at, stage] of STAGES.entries()) {
      if (at > 0) await click("Add a stage");
      await choose(`Stage ${at + 1}`, stage);
    }
    await choose("What is driven", "blades");
    await click("Add sheet");
    await see(/^Added the sheet|^Size the rest/);
  },
};

const ON_A_SHEET = {
  "sizing the rest": opening(/^Size the rest/, /Sizing would change nothing|→/),
  "drawing the shafts": opening(/^Shafts/, /^Shear/),
  "laying the machine out": opening(/^Drawings/, /Drag to turn it|cannot be drawn/),
  "hand figures": opening(/^Hand figures/, /torque/i),
  remaking: opening(/^Remake/, "Make the new"),
  async "the HTML chapter"(pane) {
    await pane.click(/^Documents/);
    await saving("HTML chapter")(pane);
  },
  "the Word chapter": saving("Word chapter"),
  "the HTML report": saving("HTML report"),
  "the Word report": saving("Word report"),
  "the portable workbook": saving("Save portable"),
};

const IN_WORKBENCH = {
  async "the whole workbook"(pane) {
    await pane.click(/^Back$/);
    await saving("Live formulas")(pane);
  },
  async "the copy as values"({ click, see }) {
    await click("Copy as values");
    await see(/^This sheet: .*\(values\)$/);
  },
};

/** The Excel of the tests calculates nothing and raises no events, so its sheet has no figures to show. */
const IN_EXCEL = {
  async "the portable workbook"(pane) {
    await pane.tab("Design");
    await pane.tab("Sheets");
    await pane.click(/^Documents/);
    await saving("Save portable")(pane);
  },
};

const HOSTS = [
  ["the workbench", "./", { ...ADDING, ...ON_A_SHEET, ...IN_WORKBENCH }],
  ["the phone page", "machine-elements.html", { ...ADDING, ...ON_A_SHEET }],
  ["Excel", "taskpane.html", { ...ADDING, ...IN_EXCEL }],
];

module.exports = async function* pauses() {
  if (!executablePath) throw new Error("The last measures need Chrome, Edge or Chromium.");
  const [browser, site] = await Promise.all([launchBrowser(), serveSite()]);
  try {
    for (const [host, address, actions] of HOSTS) {
      const page = await browser.newPage({ baseURL: site.address });
      if (host === "Excel") await attachExcel(page);
      await page.addInitScript(watchTasks);
      await page.goto(address);
      const pane = { page, ...drivePane(page.locator(".me-pane")) };
      const longestPause = () => page.evaluate(() => window.longestPause());
      await pane.see("What machine?");
      await longestPause();
      const times = [];
      for (const [action, act] of Object.entries(actions)) {
        await act(pane);
        times.push([action, await longestPause()]);
      }
      await page.close();
      const [[slowest, value], [next, nextValue]] = times.sort((a, b) => b[1] - a[1]);
      const detail = `${slowest}; then ${next}, ${nextValue} ms`;
      yield { measure: `The pane's longest pause, in ${host}`, value, unit: "ms", most: 1000, detail };
    }
  } finally {
    site.stop();
    await browser.close();
  }
};
