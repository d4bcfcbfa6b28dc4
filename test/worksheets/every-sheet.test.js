const { nodesOf } = require("../../src/expressions/expression");
const { parse } = require("../../src/expressions/parse");
const { findDeclaration } = require("../../src/functions");
const { fromA1, mapArea } = require("../../src/spreadsheet/address");
const { worksheetOf } = require("../../src/worksheets");
const { COLUMN } = require("../../src/worksheets/layout/format");
const { rowName } = require("../../src/worksheets/reading/stored");
const { labelledRows } = require("../../src/worksheets/model/section");
const { stepsOf } = require("../../src/worksheets/results/worksheet");
const { ALL_NAMES, calculate, near } = require("../support/designs");
const { layOut, planOf } = require("../support/laid-out");

const figuresOf = (template, named) =>
  Object.fromEntries(
    labelledRows(template)
      .filter(({ name }) => typeof named[name] === "number")
      .map(({ name }) => [name, named[name]]),
  );

/** The most custom functions that wait on one another. */
function depthOf(plan) {
  const formulas = new Map(
    plan.cells
      .filter(({ entry }) => entry?.formula)
      .map(({ row, column, entry }) => [`${row},${column}`, entry.formula]),
  );
  const names = new Map(plan.names.map(({ name, area }) => [name, area]));
  const known = new Map();
  const ofCell = (key) =>
    known.get(key) ?? known.set(key, formulas.has(key) ? ofNode(parse(formulas.get(key).slice(1))) : 0).get(key);
  function ofNode(node) {
    if (node.type === "name") {
      const place = names.get(node.name) ?? fromA1(node.name);
      return place ? Math.max(...mapArea(place, (row, column) => ofCell(`${row},${column}`)).flat()) : 0;
    }
    // UNIT_VALUE is called only for a cell in which a unit was typed.
    const waits = node.type === "call" && node.name !== "UNIT_VALUE" && findDeclaration(node.name);
    const parts = node.args ?? (node.type === "binary" ? [node.left, node.right] : nodesOf(node).slice(1));
    return Math.max(0, ...parts.map(ofNode)) + (waits ? 1 : 0);
  }
  return Math.max(...[...formulas.keys()].map(ofCell));
}

describe.each(ALL_NAMES)("%s", (name) => {
  const sheet = layOut(name);
  const { template, plan } = sheet;

  test("opens with no error, and is the same design in every unit system and language", () => {
    const first = sheet.now();
    expect(first.errors).toEqual([]);
    // A working unit's load is an estimate until it has been tested.
    const verdict = /-(chopper|sieve)$/.test(name) ? "safe for the estimated load" : "safe";
    if (!template.remark && !template.study)
      expect(first.named).toMatchObject({ verdict, checks_failing: 0, checks_not_made: 0 });
    // A machine is mostly made of the sections that the elements try in every form.
    const forms = template.kind === "element" ? ["si id", "kgf en", "kgf id", "us en", "us id"] : ["kgf en", "us id"];
    for (const [units, language] of forms.map((form) => form.split(" "))) {
      const other = layOut(name, { units, language }).now();
      expect(other.errors).toEqual([]);
      expect(figuresOf(template, other.named)).toEqual(near(figuresOf(template, first.named)));
      expect(other.checksThatRead(language === "id" ? "aman" : "safe")).toEqual(first.checksThatRead("safe"));
    }
  });

  test("is the same worksheet read from its cells as made from its design", () => {
    const form = { units: "us", language: "id" };
    const rounded = (_, value) => (typeof value === "number" ? Number(value.toFixed(9)).toPrecision(7) : value);
    const facts = (worksheet) => {
      const steps = stepsOf(worksheet).map(({ name, role, value, limit, unit, verdict, edit }) => {
        return { name, role, value, limit, unit, verdict, edit };
      });
      return JSON.parse(JSON.stringify([steps, worksheet.parts, worksheet.shop, worksheet.shafts], rounded));
    };
    expect(facts(layOut(name, form).worksheet())).toEqual(facts(worksheetOf(calculate(name).calculation, form)));
  });

  test("keeps its chains of custom functions short", () => {
    expect(depthOf(plan) > 0).toBe(!template.study);
    expect(depthOf(plan)).toBeLessThanOrEqual(template.kind === "element" ? 8 : 12);
  });

  test("has names that Excel accepts and no function has, and a formula for every result", () => {
    const names = plan.names.map((each) => each.name.toLowerCase());
    const isIllegal = (each) => !/^[a-z]\w{2,}$/.test(each) || /^([a-z]{1,3}\d+|r\d*c\d*)$/.test(each);
    expect(names.filter((each, i) => names.indexOf(each) !== i || isIllegal(each) || findDeclaration(each))).toEqual(
      [],
    );
    expect(labelledRows(template).filter((row) => !names.map(rowName).includes(row.name))).toEqual([]);
    const formulas = new Set(
      plan.cells.filter(({ entry }) => entry?.formula).map(({ row, column }) => `${row},${column}`),
    );
    const pasted = labelledRows(template).filter(({ role, name }) => {
      const { row, column } = fromA1(plan.addresses[name]);
      return role !== "input" && !formulas.has(`${row},${column}`);
    });
    expect(pasted).toEqual([]);
  });
});

test.each([
  ["belt-belt-belt-belt-screw", "standard"],
  ["belt-reducer-reducer-chain-mixer", "sularso"],
  ["reducer-belt-gear-chain-pump", "sularso"],
])("%s by the %s method has at most 12 levels of custom functions", (name, method) => {
  expect(depthOf(planOf(name, { set: { method } }).plan)).toBeLessThanOrEqual(12);
});

test("a result reads as a person would write it", () => {
  const { plan } = planOf("vbelt", { units: "us", language: "id" });
  expect(plan.cells.map(({ entry }) => entry?.formula)).toContainEqual(
    expect.stringMatching(/^=VBELT_SPEED\(d_motor, n_motor, D\d+\)$/),
  );
});

test("a result's unit changes how it is shown and nothing else; an input's, how it is read", () => {
  const sheet = layOut("vbelt");
  const before = sheet.now();
  sheet.type("center", "in", COLUMN.unit);
  sheet.type("drive_power", "hp", COLUMN.unit);
  sheet.type("d_motor", "cm", COLUMN.unit);
  sheet.type("d_motor", 10);
  expect(figuresOf(sheet.template, sheet.now().named)).toEqual(near(figuresOf(sheet.template, before.named)));
  expect(sheet.shown("center")).toBeCloseTo(before.named.center / 25.4, 9);
});

test("an own figure keeps its meaning when its row's unit changes", () => {
  const sheet = layOut("bearing", { set: { rating: "20 kN" } });
  const before = sheet.now().named.bearing_life;
  sheet.type("rating", "kgf", COLUMN.unit);
  expect(sheet.now().named).toMatchObject(near({ rating: 20_000, bearing_life: before }));
  expect([sheet.shown("rating"), sheet.reading().design.values]).toEqual([
    expect.closeTo(2039.43, 2),
    { rating: 20_000 },
  ]);
});

test("the summary puts failed checks first, each with what to change", () => {
  const { named, snapshot } = layOut("vbelt", {
    set: { belts: 1, belt: "A-90", d_motor: 125, d_driven: 312, belt_center_max: 1, power: 2.2 },
    language: "id",
  }).now();
  const first = snapshot.values.findIndex(([label]) => /^Yang perlu diubah/.test(label)) + 1;
  const lines = snapshot.values.slice(first, first + 3).map((cells) => [cells[COLUMN.label], cells[COLUMN.aside]]);
  expect(named.verdict).toBe("TIDAK AMAN");
  expect(lines[0]).toEqual([expect.stringMatching(/^§1 Jumlah sabuk: Tambah/), "TIDAK AMAN"]);
  expect(
    lines
      .map(([, verdict]) => verdict)
      .filter(Boolean)
      .at(-1),
  ).toBe("saran");
});

test("the parts list names a pulley in inches only where a shop would, and adds up the prices", () => {
  const sheet = layOut("belt-force", { set: { d_motor: 94.6, price_2: 50_000, price_4: 30_000 } });
  const names = ["V-pulley A2 × 4 in", "V-pulley A2", "V-belt A-61"];
  const { values } = sheet.now().snapshot;
  expect(
    sheet
      .worksheet()
      .shop.slice(1, 4)
      .map(({ name }) => name.en),
  ).toEqual(names);
  expect(values.map(([label]) => label)).toEqual(expect.arrayContaining(names));
  expect(values.find(([label]) => /^No total yet/.test(label))[COLUMN.aside]).toBe(110_000);
});

test("a full load table fits the moment table's rows, which the charts cover", () => {
  const set = Object.fromEntries(
    [1, 2, 3, 4, 5, 6].flatMap((n) => [
      [`load${n}_position`, 61.3 * n],
      [`load${n}_vertical`, 100 * n],
    ]),
  );
  const sheet = layOut("shaft", { set });
  const { snapshot, named, errors } = sheet.now();
  expect(errors).toEqual([]);
  const plotted = mapArea(sheet.plan.charts[1].series[2].y, (row, column) => snapshot.values[row][column])
    .flat()
    .filter((value) => value !== null);
  expect(plotted.length).toBeGreaterThan(30);
  expect([Math.max(...plotted), plotted.at(-1)]).toEqual([expect.closeTo(named.max_moment, 9), 0]);
});
