// The built pages in a real browser.
const assert = require("node:assert/strict");
const { executablePath, launchBrowser } = require("../test/support/chromium");
const { attachExcel, weighFirstView } = require("../test/support/excel");
const { emptyPlan } = require("../test/support/plans");
const { serveSite } = require("../test/support/site");
const { median } = require("./addin");

const ROWS = 10_000;
const rows = (entry) => Array.from({ length: ROWS }, (_, row) => [entry(row + 1)]);
const SPILLED = [[{ formula: `=VBELT_LENGTH($C$1, $C$2, A1:A${ROWS})` }]];
const FILLED = rows((row) => ({ formula: `=2*A${row}+PI()*($C$1+$C$2)/2+($C$2-$C$1)^2/(4*A${row})` }));

/** Runs in the page: times entering the formulas, then an edit that every row depends on, each until calculated. */
async function sweep({ plan, centres, formulas }) {
  const { host, engine } = window.workbench;
  const sheet = await host.addSheet(plan);
  async function write(address, entries) {
    // Lets drawing and saving finish first.
    await new Promise((resolve) => setTimeout(resolve, 1500));
    const start = performance.now();
    await host.insert({ entries }, { sheet, address });
    return performance.now() - start;
  }
  await write("A1", centres);
  await write("C1", [[100], [250]]);
  const times = { first: await write("B1", formulas), edit: await write("C1", [[125]]) };
  const [results] = await host.read([`B1:B${centres.length}`]);
  engine.workbook.deleteActiveSheet();
  return { ...times, results: results.flat() };
}

async function* sweeps(browser, address) {
  const page = await browser.newPage();
  await page.goto(address);
  await page.waitForFunction(() => window.workbench);
  const centres = rows((row) => 400 + row / 10);
  const run = (formulas) => page.evaluate(sweep, { plan: emptyPlan("Sweep"), centres, formulas });
  const [spilled, filled] = [[], []];
  for (let round = 0; round < 5; round++) {
    spilled.push(await run(SPILLED));
    filled.push(await run(FILLED));
  }
  assert(spilled[0].results.every((value, row) => Math.abs(value / filled[0].results[row] - 1) < 1e-9));
  for (const [step, what] of Object.entries({ first: "first calculation", edit: "edit" })) {
    const [ours, theirs] = [spilled, filled].map((runs) => median(runs.map((times) => times[step])));
    const onNewPage = filled[0][step] / spilled[0][step];
    const detail = `${ours.toFixed(0)} ms against ${theirs.toFixed(0)} ms; ${onNewPage.toFixed(0)} × in the first round`;
    yield {
      measure: `10,000 rows spilled, not filled down: ${what}`,
      value: theirs / ours,
      unit: "× faster",
      least: 15,
      detail,
    };
  }
}

module.exports = async function* inBrowser() {
  if (!executablePath) throw new Error("The last measures need Chrome, Edge or Chromium.");
  const [browser, site] = await Promise.all([launchBrowser(), serveSite()]);
  try {
    const page = await browser.newPage({ baseURL: site.address });
    await attachExcel(page);
    yield {
      measure: "The pane's first view, gzipped",
      value: (await weighFirstView(page)) / 1000,
      unit: "kB",
      most: 260,
    };
    await page.close();
    yield* sweeps(browser, site.address);
  } finally {
    site.stop();
    await browser.close();
  }
};
