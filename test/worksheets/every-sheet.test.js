const { nodesOf } = require("../../src/expressions/expression");
const { parse } = require("../../src/expressions/parse");
const { findDeclaration } = require("../../src/functions");
const { fromA1, mapArea } = require("../../src/spreadsheet/address");
const { planSheet, SHEETS } = require("../../src/worksheets");
const { COLUMN } = require("../../src/worksheets/format");
const { labelledRows } = require("../../src/worksheets/layout/plan");
const { ALL_SHEETS, openSheet } = require("../support/worksheets");

const figuresOf = (template, named) =>
  Object.fromEntries(
    labelledRows(template)
      .filter(({ name }) => typeof named[name] === "number")
      .map(({ name }) => [name, named[name]]),
  );

const near = (figures) =>
  Object.fromEntries(
    Object.entries(figures).map(([name, value]) => [name, expect.closeTo(value, 8 - Math.log10(Math.abs(value) || 1))]),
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
    return (
      Math.max(0, ...nodesOf(node).slice(1).map(ofNode)) + (node.type === "call" && findDeclaration(node.name) ? 1 : 0)
    );
  }
  return Math.max(...[...formulas.keys()].map(ofCell));
}

describe.each(ALL_SHEETS.map((template) => [template.name, template]))("%s", (name, template) => {
  const plan = planSheet(template, { units: "si", language: "en" });

  test("opens with no error, and is the same design in every unit system and language", async () => {
    const first = await (await openSheet(name)).now();
    expect(first.errors).toEqual([]);
    if (!template.remark)
      expect([first.checksThatRead("NOT SAFE"), first.named.checks_failing, first.named.checks_not_made]).toEqual([
        [],
        0,
        0,
      ]);
    // A composed machine has no section that the thirteen sheets do not try in every form.
    const forms = SHEETS.includes(template) ? ["si id", "kgf en", "kgf id", "us en", "us id"] : ["us id"];
    for (const [units, language] of forms.map((form) => form.split(" "))) {
      const other = await (await openSheet(name, { units, language })).now();
      expect(other.errors).toEqual([]);
      expect(figuresOf(template, other.named)).toEqual(near(figuresOf(template, first.named)));
      expect(other.checksThatRead(language === "id" ? "aman" : "safe")).toEqual(first.checksThatRead("safe"));
    }
  });

  test("keeps its chains of custom functions short", () => {
    expect(depthOf(plan)).toBeGreaterThan(0);
    expect(depthOf(plan)).toBeLessThanOrEqual(template.kind === "element" ? 8 : 10);
  });

  test("has names that Excel accepts, and a formula for every result", () => {
    const names = plan.names.map((each) => each.name.toLowerCase());
    expect(
      names.filter(
        (each, i) =>
          names.indexOf(each) !== i || !/^[a-z]\w{2,}$/.test(each) || /^([a-z]{1,3}\d+|r\d*c\d*)$/.test(each),
      ),
    ).toEqual([]);
    for (const row of labelledRows(template).filter(({ role }) => role !== "input")) {
      const at = plan.names.find((each) => each.name === row.name).area.row;
      expect(plan.cells.find((cell) => cell.row === at && cell.column === COLUMN.value).entry.formula).toMatch(/^=/);
    }
  });
});

test("a result reads as a person would write it", () => {
  const plan = planSheet(
    SHEETS.find(({ name }) => name === "vbelt"),
    { units: "us", language: "id" },
  );
  expect(plan.cells.map(({ entry }) => entry?.formula)).toContainEqual(
    expect.stringMatching(/^=VBELT_LENGTH\(d_motor, d_driven, trial_center, D\d+\)$/),
  );
});

test("a sheet can be inserted twice, and the two do not mix", async () => {
  const sheet = await openSheet("vbelt");
  const first = await sheet.now();
  const second = await sheet.host.addSheet(sheet.plan);
  await sheet.type("d_driven", 200);
  expect(second).not.toBe(first.snapshot.name);
  expect((await sheet.now()).named.n_driven).toBeCloseTo(725, 9);
  sheet.engine.workbook.setActiveSheet(sheet.engine.workbook.getSheetByName(first.snapshot.name));
  expect((await sheet.now()).named).toEqual(first.named);
});

test("a result's unit changes how it is shown and nothing else; an input's, how it is read", async () => {
  const sheet = await openSheet("vbelt");
  const before = await sheet.now();
  await sheet.type("center", "in", COLUMN.unit);
  await sheet.type("drive_power", "hp", COLUMN.unit);
  await sheet.type("d_motor", "cm", COLUMN.unit);
  await sheet.type("d_motor", 10);
  const after = await sheet.now();
  expect(figuresOf(sheet.template, after.named)).toEqual(near(figuresOf(sheet.template, before.named)));
  const shown = after.snapshot.values.find((cells) => cells[0] === "Centre distance")[COLUMN.value];
  expect(shown).toBeCloseTo(before.named.center / 25.4, 9);
});

test("an overridden lookup and a method not chosen show no error", async () => {
  // The table ends at 20°, and a 50 mm pulley has no power rating.
  const steep = await openSheet("screw", { set: { incline: 45 } });
  expect((await steep.now()).named.capacity).toEqual({ error: expect.any(String) });
  await steep.type("incline_factor", 0.4, COLUMN.aside);
  expect((await steep.now()).errors).toEqual([]);
  const small = await (
    await openSheet("vbelt", { set: { d_motor: 50, d_driven: 125, count_method: "traction" } })
  ).now();
  expect(small.errors).toEqual([]);
  expect(small.checksThatRead("NOT SAFE")).toContain("min_pulley");
});

test("a bearing given by its own ratings leaves the checks without data unmade", async () => {
  const sheet = await openSheet("bearing", { set: { bearing: "", rating: "20 kN", axial: 0 } });
  const { named, errors, checksThatRead } = await sheet.now();
  expect(errors).toEqual([]);
  expect(named.bearing_life).toBeCloseTo(((20000 / (1.5 * 1500)) ** 3 * 1e6) / (60 * 580), 6);
  expect(checksThatRead("not checked")).toEqual(["static_safety", "bearing_speed", "bearing_bore"]);
  // Thrust needs C0, or X and Y.
  await sheet.type("axial", 600);
  expect((await sheet.now()).named.check_bearing_life).toBe("ERROR");
  await sheet.type("static_rating", 600 / 0.056, COLUMN.aside);
  expect((await sheet.now()).named.bearing_load).toBeCloseTo(1.5 * (0.56 * 1500 + 1.71 * 600), 6);
});

test("a full load table fits the moment table's rows, which the charts cover", async () => {
  const set = Object.fromEntries(
    [1, 2, 3, 4, 5, 6].flatMap((n) => [
      [`load${n}_position`, 61.3 * n],
      [`load${n}_vertical`, 100 * n],
    ]),
  );
  const sheet = await openSheet("shaft", { set });
  const { snapshot, named, errors } = await sheet.now();
  expect(errors).toEqual([]);
  const resultant = sheet.plan.charts[1].series[2].y;
  const plotted = mapArea(resultant, (row, column) => snapshot.values[row][column])
    .flat()
    .filter((value) => value !== null);
  expect(plotted.length).toBeGreaterThan(30);
  expect([Math.max(...plotted), plotted.at(-1)]).toEqual([expect.closeTo(named.max_moment, 9), 0]);
});
