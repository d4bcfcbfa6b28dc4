const fs = require("node:fs");
const path = require("node:path");
const { pathToFileURL } = require("node:url");
const { strFromU8, unzipSync } = require("fflate");
const { dist } = require("../../../scripts/build/folders");
const { describeInBrowser, downloadFrom } = require("../../support/browser");
const { drivePane, findFaults } = require("../../taskpane/drive");

const FILE = path.join(dist, "machine-elements.html");
const ADDRESS = pathToFileURL(FILE).href;
const PHONE = { viewport: { width: 390, height: 844 }, touch: true };
const BACK = /^(Back|Kembali)$/;

/** Each step leaves the page on another view. */
const TOUR = {
  gallery: ({ see }) => see(/^(What machine|Mesin apa)\?$/),
  unit: async ({ click, offers }) => {
    await click(/^(Hammer mill|Penepung palu)/);
    await offers();
  },
  design: async ({ click, see, offers }) => {
    await click(/^(Another machine|Mesin lain)$/);
    await click(/^(Rotor or drum|Rotor atau drum)/);
    await see(/^(Belt-driven rotor|Rotor.*sabuk)/);
    await offers();
  },
  sheets: async ({ click, see }) => {
    await click(/Use this design|Pakai rancangan ini/);
    await see(/^(Size the rest|Pilihkan ukuran lainnya)$/);
  },
  inputs: async ({ click, fill, see }) => {
    await click(/^(Inputs and checks|Masukan dan pemeriksaan)/);
    await fill({ "(Working force|Gaya kerja)": "70 kgf" });
    await see(/Choose a larger motor|Pilih motor lebih besar/);
  },
  size: async ({ click, see }) => {
    await click(BACK);
    await click(/^(Size the rest|Pilihkan ukuran lainnya)/);
    await see(/→/);
  },
  marks: async ({ click, fill, see, page }) => {
    await click(BACK);
    await click(/^(Hand figures|Hitungan tangan)/);
    await fill({ "(Load torque|Torsi beban)": "700 kgf.mm" });
    await page.keyboard.press("Enter");
    await see(/^(wrong|salah)$/);
  },
  drawings: async ({ click, see, download }) => {
    await click(BACK);
    await click(/^(Drawings|Gambar kerja)/);
    await see(/Drag to turn it|Seret untuk memutarnya/);
    const { bytes } = await download(() => click(/, PDF$/));
    expect(String(bytes.subarray(0, 5))).toBe("%PDF-");
  },
  documents: async ({ click, see }) => {
    await click(BACK);
    await click(/^(Documents|Dokumen)/);
    await see(/Word report|Laporan Word/);
  },
  remake: async ({ click, see }) => {
    await click(BACK);
    await click(/^(Remake|Buat ulang)/);
    await see(/Add a stage|Tambah tingkat/);
  },
  picker: ({ open }) => open("ucp205"),
  formula: async ({ open, click, see }) => {
    await open("vbelt_length");
    await click(/Fill in an example|Isi dengan contoh/);
    await see(/^\d+[.,]\d+\smm$/);
  },
};

describeInBrowser("the one-file page", ({ newContext }) => {
  async function openFile(options) {
    const context = await newContext(options);
    await context.setOffline(true);
    const page = await context.newPage();
    const requests = [];
    page.on("request", (request) => /^(data|blob):/.test(request.url()) || requests.push(request.url()));
    await page.goto(ADDRESS);
    const download = (action) => downloadFrom(page, action);
    return { page, requests, download, ...drivePane(page.locator("#pane"), options) };
  }

  test.each([
    ["a phone, in Indonesian", { ...PHONE, language: "id" }],
    ["a desktop, in English", { dark: true }],
  ])("on %s, no view has an axe finding, is too wide or offers to fill a cell", async (_, options) => {
    const tour = await openFile(options);
    const { page, requests } = tour;
    await page.evaluate(fs.readFileSync(require.resolve("axe-core/axe.min.js"), "utf8"));
    for (const [view, reach] of Object.entries(TOUR)) {
      await reach(tour);
      expect([view, await page.evaluate(findFaults, { whole: true })]).toEqual([view, []]);
      expect(await page.getByRole("button", { name: /^(Insert|Sisipkan)/ }).count()).toBe(0);
    }
    expect(requests).toEqual([ADDRESS]);
  });

  test("on a narrow phone, no tab's name is broken, and picking a machine leads to the top of its form", async () => {
    const { page, click, offers } = await openFile({ viewport: { width: 320, height: 568 }, language: "id" });
    const focused = (name) => page.getByRole("heading", { name }).and(page.locator(":focus")).boundingBox();
    await click(/^Pompa/);
    await offers();
    await focused("Pompa");
    await click("Mesin lain");
    await focused("Mesin apa?");
    await click(/^Rotor atau drum/);
    const tabs = await page.getByRole("tablist").boundingBox();
    expect((await focused(/^Rotor atau drum/)).y).toBeGreaterThanOrEqual(tabs.y + tabs.height);
    const heights = await page.locator(".fui-Tab__content").evaluateAll((all) => all.map((each) => each.offsetHeight));
    expect(heights).toEqual(Array(4).fill(heights[0]));
  });

  test("keeps a design through a reload and a file, and writes its documents offline", async () => {
    const { page, requests, click, choose, fill, field, see, tab, offers, download } = await openFile(PHONE);
    await click(/^Mixer/);
    await fill({ "Mass of a batch": "55" });
    expect((await offers()).length).toBeGreaterThan(1);
    await click("Use this design");
    await page.reload();
    expect(await field("Mass of a batch").inputValue()).toBe("55");

    await tab("Sheets");
    const file = await download(() => click("Save to a file"));
    await click("Delete this design");
    await click(/^Delete$/);
    await see("Deleted.");
    const pick = (buffer) => page.locator("input[type=file]").setInputFiles({ name: file.name, mimeType: "", buffer });
    await pick(file.bytes);
    await see("As a whole: safe");
    await pick(file.bytes.subarray(0, 200));
    await see("not a whole design file");

    await click(/^Documents/);
    const reader = await page.context().newPage();
    for (const button of ["HTML report", "HTML chapter"]) {
      await reader.setContent(String((await download(() => click(button))).bytes));
      expect([button, await reader.evaluate(() => document.documentElement.scrollWidth)]).toEqual([button, 390]);
    }
    await reader.close();
    await choose("Chapter number", "3");
    const chapter = await download(() => click("Word chapter"));
    const words = strFromU8(unzipSync(chapter.bytes)["word/document.xml"]).replace(/<[^>]*>/g, "");
    expect([chapter.name, words]).toEqual([
      expect.stringMatching(/^Chapter 3 .*\.docx$/),
      expect.stringMatching(/55\skg/),
    ]);
    const cells = strFromU8(
      unzipSync((await download(() => click("Save portable"))).bytes)["xl/worksheets/sheet1.xml"],
    );
    expect([/<f>/.test(cells), /<v>55<\/v>/.test(cells), /_xldudf_/.test(cells)]).toEqual([true, true, false]);
    expect(requests).toEqual([ADDRESS, ADDRESS]);

    await page.evaluate(() =>
      localStorage.setItem("full", "x".repeat(5 * 2 ** 20 - JSON.stringify(localStorage).length)),
    );
    await click(BACK);
    await click("Add sheet");
    await see("This browser did not keep your work");
  });

  test("is at most 6 MB, and the site leads a phone to it", async () => {
    expect(fs.statSync(FILE).size).toBeLessThanOrEqual(6_000_000);
    const page = await (await newContext(PHONE)).newPage();
    await page.goto("./?lang=id", { waitUntil: "commit" });
    await page.getByRole("tab", { name: "Rancang", selected: true }).waitFor();
    expect(page.url()).toMatch(/machine-elements\.html\?lang=id$/);
  });
});
