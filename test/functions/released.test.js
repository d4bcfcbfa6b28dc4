// Workbooks depend on what this list holds. Add to it; never change or remove a line.
const fs = require("node:fs");
const path = require("node:path");
const { DECLARATIONS, FUNCTIONS } = require("../../src/functions");
const { TABLES } = require("../../src/tables");
const { layoutOf, signatureOf } = require("../support/signature");

const released = fs
  .readFileSync(path.join(__dirname, "../fixtures/released-functions.txt"), "utf8")
  .trim()
  .split(/\r?\n/);
const partsOf = (line) =>
  /^(\w+)\((.*)\) -> (.*)$/
    .exec(line)
    .slice(1)
    .map((part, i) => (i === 1 ? part.split("; ") : part));

test.each(released)("%s", (line) => {
  const [name, args, result] = partsOf(line);
  const [, argsNow, resultNow] = partsOf(
    signatureOf(
      FUNCTIONS.find((each) => each.name === name),
      DECLARATIONS.find((each) => each.name === name),
    ),
  );
  expect([argsNow.slice(0, args.length), resultNow]).toEqual([args, result]);
  expect(argsNow.slice(args.length).filter((added) => !added.startsWith("["))).toEqual([]);
});

test("every function is on the list", () => {
  expect(released.map((line) => partsOf(line)[0]).sort()).toEqual(FUNCTIONS.map(({ name }) => name).sort());
});

test("the package keeps its exports", () => {
  expect(Object.keys(require("../../src"))).toEqual(
    expect.arrayContaining(require("../fixtures/released-exports.json")),
  );
});

// Workbooks pick cells out of TABLE_DATA by position, so a table may only gain rows at its end.
test.each(Object.entries(require("../fixtures/released-tables.json")))(
  "table %s keeps its columns and rows in place",
  (name, layout) =>
    expect(
      layoutOf(
        TABLES.find((table) => table.name === name),
        parseInt(layout),
      ),
    ).toBe(layout),
);
