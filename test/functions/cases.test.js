// Worked and published examples, through the built functions.js as Excel calls it, and as formulas in real cells.
const fs = require("node:fs");
const path = require("node:path");
const vm = require("node:vm");
const { dist } = require("../../scripts/build/folders");
const { openHeadless } = require("../../src/hosts/workbench/headless");
const { area, toA1 } = require("../../src/spreadsheet/address");
const { about } = require("../support/cells");

const CASES = ["worked-examples", "published-examples", "drive-examples", "frame-examples", "spellings"]
  .concat("machining-examples")
  .flatMap((file) => require(`../fixtures/${file}.json`))
  .map(([id, name, args, expected, tolerance = 1e-6]) => ({ id, name, args, expected, tolerance }));

const asMatrix = (value) => (Array.isArray(value) ? value : [[value]]);
/** A selection's `rows` come under a header. */
const cellsOf = (expected) =>
  expected.rows ? [expected.rows[0].map(() => expect.any(String)), ...expected.rows] : asMatrix(expected);
const matching = ({ expected, tolerance }) =>
  cellsOf(expected).map((row) => row.map((cell) => (typeof cell === "number" ? about(cell, tolerance) : cell)));

describe("the built functions.js", () => {
  const registered = new Map();
  const CustomFunctions = {
    associate: (name, run) => registered.set(name, run),
    ErrorCode: { invalidValue: "#VALUE!", notAvailable: "#N/A" },
    Error: class {
      constructor(code, message) {
        Object.assign(this, { code, message });
      }
    },
  };
  let described;
  beforeAll(() => {
    vm.runInNewContext(fs.readFileSync(path.join(dist, "functions.js"), "utf8"), { CustomFunctions });
    described = JSON.parse(fs.readFileSync(path.join(dist, "functions.json"), "utf8")).functions;
  });

  test.each(CASES)("$id, $name", async (example) => {
    const { parameters } = described.find(({ name }) => name === example.name);
    const args = parameters.map(({ dimensionality }, i) => {
      const given = example.args[i] ?? null;
      return given !== null && dimensionality === "matrix" ? asMatrix(given) : given;
    });
    const result = (async () => registered.get(example.name)(...args, {}))();
    if (!example.expected.error) return expect(result).resolves.toEqual(matching(example));
    const error = await result.catch((thrown) => thrown);
    expect(error.code).toBe(example.expected.error);
    for (const words of example.expected.mentions) expect(error.message).toContain(words);
  });
});

describe("in real cells", () => {
  let book;
  beforeAll(async () => {
    book = await openHeadless();
  });
  afterAll(() => book.dispose());

  /** A range argument is written into cells, so that the formula refers to them. */
  async function written(arg, index) {
    if (!Array.isArray(arg)) return typeof arg === "string" ? `"${arg.replaceAll('"', '""')}"` : (arg ?? "");
    const place = area(20 * (index + 1), 0, arg.length, arg[0].length);
    for (const [row, cells] of arg.entries())
      for (const [column, cell] of cells.entries()) await book.set(toA1(area(place.row + row, column)), cell);
    return toA1(place);
  }

  test.each(CASES)("$id, $name", async (example) => {
    const args = [];
    for (const [index, arg] of example.args.entries()) args.push(await written(arg, index));
    await book.set("A1", { formula: `=${example.name}(${args.join(",")})` });
    const expected = example.expected.error ? [[{ error: example.expected.error }]] : matching(example);
    expect(await book.host.read([toA1(area(0, 0, expected.length, expected[0].length))])).toEqual([expected]);
  });
});
