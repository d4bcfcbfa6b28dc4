const fs = require("node:fs");
const os = require("node:os");
const path = require("node:path");
const { runCli } = require("../support/site");

let folder;
beforeEach(() => {
  folder = fs.mkdtempSync(path.join(os.tmpdir(), "machine-elements-site-"));
});
afterEach(() => fs.rmSync(folder, { recursive: true }));

const site = (address, ...options) => runCli(["site", address, "--out", folder, ...options]);
const read = (name) => fs.readFileSync(path.join(folder, name), "utf8");

test.each([
  ["https://example.edu", "https://example.edu/"],
  ["https://example.edu/~budi/R&D $1/", "https://example.edu/~budi/R&amp;D%20$1/"],
])("writes a site for %s, whose manifest names only its files", async (address, base) => {
  expect((await site(address)).code).toBe(0);
  const named = [...read("manifest.xml").matchAll(/Value="(https?:[^"]*)"/g)].map(([, url]) => url);
  expect(named.length).toBeGreaterThan(8);
  for (const url of named) {
    expect(url.slice(0, base.length)).toBe(base);
    expect(fs.existsSync(path.join(folder, url.slice(base.length)))).toBe(true);
  }
});

test("leaves no address on localhost in any file, and none from the host's root in a page", async () => {
  await site("https://example.edu/tools");
  const files = fs.readdirSync(folder, { recursive: true }).filter((name) => /\.(xml|html|json|js|css)$/.test(name));
  expect(files).toEqual(
    expect.arrayContaining(["index.html", "machine-elements.html", "taskpane.html", "functions.js"]),
  );
  expect(files.filter((name) => read(name).includes("localhost"))).toEqual([]);
  expect(files.filter((name) => name.endsWith(".html") && /(src|href)="\//.test(read(name)))).toEqual([]);
});

test("writes into a folder that has files only with --force, and keeps those that are not its own", async () => {
  fs.writeFileSync(path.join(folder, "index.html"), "mine");
  fs.writeFileSync(path.join(folder, "notes.txt"), "mine");
  expect(await site("https://example.edu")).toMatchObject({ code: 1, stderr: expect.stringContaining("--force") });
  expect(read("index.html")).toBe("mine");
  expect((await site("https://example.edu", "--force")).code).toBe(0);
  expect([read("index.html").includes("Machine Elements"), read("notes.txt")]).toEqual([true, "mine"]);
});

test("--force puts a new file in the place of each earlier one, and never writes into it", async () => {
  fs.writeFileSync(path.join(folder, "earlier"), "mine");
  for (const name of ["index.html", "manifest.xml"]) fs.linkSync(path.join(folder, "earlier"), path.join(folder, name));
  expect((await site("https://example.edu", "--force")).code).toBe(0);
  expect([read("earlier"), read("manifest.xml")]).toEqual(["mine", expect.stringContaining("https://example.edu/")]);
  expect(fs.readdirSync(folder, { recursive: true }).filter((name) => name.endsWith(".tmp"))).toEqual([]);
});

test.each([
  "http://example.edu",
  "example.edu",
  "https://example.edu/index.html",
  "https://example.edu/?class=1",
  "https://budi:secret@example.edu/",
])("refuses the address %s", async (address) => {
  expect((await site(address)).code).toBe(2);
  expect(fs.readdirSync(folder)).toEqual([]);
});
