const { spawnSync } = require("node:child_process");
const fs = require("node:fs");
const path = require("node:path");
const { openHeadless } = require("../src/hosts/workbench/headless");
const { about } = require("./support/cells");

const root = path.join(__dirname, "..");
const read = (file) => fs.readFileSync(path.join(root, file), "utf8");

test("the generated pages are up to date", () => {
  const { status, stderr } = spawnSync(process.execPath, ["scripts/docs.js", "--check"], {
    cwd: root,
    encoding: "utf8",
  });
  expect({ status, stderr }).toEqual({ status: 0, stderr: "" });
});

test.each(["docs/guide.md", "docs/panduan.md"])(
  "%s, typed into a sheet, gives the results that it prints",
  async (page) => {
    const rows = [...read(page).matchAll(/^\| ([A-F]\d+) +\|[^|]*\| `(.*)` +\| ([^|]*)\|/gm)];
    expect(rows.length).toBeGreaterThan(25);
    const { host, set, dispose } = await openHeadless();
    for (const [, cell, typed, printed] of rows) {
      await set(cell, typed.startsWith("=") ? { formula: typed } : Number(typed) || typed);
      const [[[value]]] = await host.read([cell]);
      if (printed.trim())
        expect([cell, Number(value)]).toEqual([cell, about(parseFloat(printed.replace(",", ".")), 5e-4)]);
    }
    dispose();
  },
);

test("every link between the pages leads somewhere", () => {
  const pages = [
    "README.md",
    ...fs
      .readdirSync(path.join(root, "docs"), { recursive: true })
      .filter((file) => file.endsWith(".md"))
      .map((file) => path.join("docs", file)),
  ];
  const broken = pages.flatMap((page) =>
    [...read(page).matchAll(/\]\((?!https?:|#)([^)#]+)/g)]
      .map(([, link]) => path.join(path.dirname(page), link))
      .filter((file) => !fs.existsSync(path.join(root, file))),
  );
  expect(broken).toEqual([]);
});
