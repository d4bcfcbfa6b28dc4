const path = require("node:path");
const { Linter } = require("eslint");
const { root } = require("../../scripts/build/folders");
const layers = require("../../scripts/lint/layers");

const config = {
  files: ["**/*.ts"],
  plugins: { project: { rules: { layers } } },
  rules: { "project/layers": "error" },
};
const objections = (file, code) =>
  new Linter({ cwd: root }).verify(code, config, path.join(root, "src", file)).map(({ message }) => message);

test.each([
  ["functions/run.ts", 'import "../units/kinds"; import "./declaration"; import "fastest-levenshtein";'],
  ["cli/main.ts", 'import "node:fs"; import("../hosts/workbench/headless");'],
])("%s may %s", (file, code) => {
  expect(objections(file, code)).toEqual([]);
});

test.each([
  ["mechanics/power.ts", 'import "../functions/run";', "mechanics may not import functions"],
  ["units/kinds.ts", 'export * from "../tables";', "units may not import tables"],
  ["taskpane/app.ts", 'import("../hosts/excel/host");', "taskpane may not import hosts/excel"],
  ["hosts/excel/host.ts", 'import "../workbench/host";', "hosts/excel may not import hosts/workbench"],
  ["tables/table.ts", 'import "node:fs";', "Only cli"],
  ["taskpane/app.ts", 'import "@univerjs/core";', "Only hosts/workbench"],
  ["stray/file.ts", 'import "../language";', "in no layer"],
])("%s may not %s", (file, code, message) => {
  expect(objections(file, code)).toEqual([expect.stringContaining(message)]);
});
