const fs = require("node:fs");
const os = require("node:os");
const path = require("node:path");
const { writeWhole } = require("../../src/cli/write-whole");

let folder, file;
beforeEach(() => {
  folder = fs.mkdtempSync(path.join(os.tmpdir(), "machine-elements-write-"));
  file = path.join(folder, "design.xlsx");
  fs.writeFileSync(file, "earlier", { mode: 0o600 });
});
afterEach(() => fs.rmSync(folder, { recursive: true }));

const contents = () =>
  Object.fromEntries(fs.readdirSync(folder).map((name) => [name, fs.readFileSync(path.join(folder, name), "utf8")]));

test("the earlier file is whole while the new one is written, and after that fails", async () => {
  let meanwhile;
  async function* untilDiskIsFull() {
    yield "half of the new";
    meanwhile = fs.readFileSync(file, "utf8");
    throw new Error("ENOSPC");
  }
  await expect(writeWhole(file, untilDiskIsFull(), true)).rejects.toThrow("ENOSPC");
  expect([meanwhile, contents()]).toEqual(["earlier", { "design.xlsx": "earlier" }]);
});

test("a file is replaced only when that is allowed, and keeps its permissions", async () => {
  const { mode } = fs.statSync(file);
  await expect(writeWhole(file, "new", false)).rejects.toMatchObject({ code: "EEXIST" });
  await writeWhole(path.join(folder, "other.html"), "other", false);
  expect(contents()).toEqual({ "design.xlsx": "earlier", "other.html": "other" });
  await writeWhole(file, "new", true);
  expect([contents(), fs.statSync(file).mode]).toEqual([{ "design.xlsx": "new", "other.html": "other" }, mode]);
});
