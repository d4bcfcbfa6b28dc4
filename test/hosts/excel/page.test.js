// taskpane.html and save.html as they are built, with the real office.js and a fake Excel behind it.
const { linkToFile } = require("../../../src/hosts/excel/file-link");
const { describeInBrowser, downloadFrom } = require("../../support/browser");
const { attachExcel, weighFirstView } = require("../../support/excel");

describeInBrowser("Excel's pages", ({ newContext }) => {
  const newPage = async (options) =>
    (await newContext({ viewport: { width: 320, height: 700 }, ...options })).newPage();

  test("the pane and the formulas start together, and the pane's first view is within 260 kB", async () => {
    const page = await newPage();
    const excel = await attachExcel(page);
    expect(await weighFirstView(page)).toBeLessThanOrEqual(260_000);
    await excel.started;
    expect((await excel.call("UNIT_VALUE", [["2 in"]], [["mm"]])).value).toEqual([[50.8]]);
  });

  test("on a slow network, the page goes no further until the functions are registered", async () => {
    const page = await newPage();
    const excel = await attachExcel(page);
    const requested = new Promise((resolve) => void page.route("**/functions.js*", resolve));
    await page.goto("taskpane.html", { waitUntil: "commit" });
    const held = await requested;
    await page.waitForFunction(() => window.Office, null, { polling: 50 });
    expect(await page.evaluate(() => [document.readyState, document.body])).toEqual(["loading", null]);
    await held.continue();
    await excel.started;
    expect((await excel.call("UNIT_VALUE", [["2 in"]], [["mm"]])).value).toEqual([[50.8]]);
  });

  test("the pane says so when office.js does not load", async () => {
    const page = await newPage({ language: "id" });
    await page.route("**/office.js", (route) => route.fulfill({ contentType: "text/javascript", body: "" }));
    await page.goto("taskpane.html");
    expect(await page.getByRole("alert").textContent()).toContain("office.js dari Microsoft tidak termuat");
  });

  test("the browser's page saves the file that the pane hands it, and shows its name as text", async () => {
    const page = await newPage();
    await page.goto("functions.json");
    const file = { name: "A & B.html", bytes: new TextEncoder().encode("<p>Poros Ø20</p>") };
    await page.goto(linkToFile(file, "id", page.url()));
    const saved = await downloadFrom(page, () => page.getByRole("button", { name: "Simpan A & B.html" }).click());
    expect([saved.name, String(saved.bytes)]).toEqual([file.name, "<p>Poros Ø20</p>"]);
  });

  test("the browser's page says so when the file did not arrive", async () => {
    const page = await newPage();
    await page.goto("save.html#name=report.html&size=9&data=AAAA");
    await page.getByText("did not arrive whole").waitFor();
  });
});
