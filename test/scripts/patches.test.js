const fs = require("node:fs");
const os = require("node:os");
const path = require("node:path");
const { promisify } = require("node:util");
const webpack = require("webpack");
const { checkPatches } = require("../../scripts/build/patches");

let folder;
beforeAll(() => {
  folder = fs.mkdtempSync(path.join(os.tmpdir(), "machine-elements-patch-"));
  fs.mkdirSync(path.join(folder, "node_modules/gears"), { recursive: true });
  fs.writeFileSync(path.join(folder, "node_modules/gears/index.js"), "exports.teeth = 17;");
});
afterAll(() => fs.rmSync(folder, { recursive: true }));

async function errorsWith(library, find) {
  const plugins = [checkPatches([{ why: "Too few teeth.", library, find }])];
  const stats = await promisify(webpack)({
    mode: "none",
    context: folder,
    entry: "gears",
    output: { path: folder },
    plugins,
  });
  return stats.compilation.errors.map(({ message }) => message);
}

test("a patch that matches nothing fails the build of a bundle that holds its library", async () => {
  expect(await errorsWith("gears", /teeth = 18/)).toEqual(["A patch of gears matches nothing. Too few teeth."]);
  expect(await errorsWith("gears", /teeth = 17/)).toEqual([]);
  expect(await errorsWith("belts", /teeth = 18/)).toEqual([]);
});
