// Worksheets in the workbench's spreadsheet engine, which shares no arithmetic with our own evaluator.
const { DEFAULT_LOCALE } = require("../../src/language");
const { sheetNamed } = require("../../src/sizing");
const { calculateGrid } = require("../../src/spreadsheet/grid");
const { readDesign, SHEET_NAMES, UNIT_SYSTEMS } = require("../../src/worksheets");
const { wordOf } = require("../../src/worksheets/design/design");
const { COLUMN } = require("../../src/worksheets/layout/format");
const { labelledRows } = require("../../src/worksheets/model/section");
const { NONE } = require("../../src/worksheets/model/formulas");
const { VERDICTS } = require("../../src/worksheets/model/verdicts");
const { quantitiesOf } = require("../../src/worksheets/results/worksheet");
const { cases, judge, LONG_TRAINS, near, randomValues, seeded } = require("../support/designs");
const { openSheet } = require("../support/worksheets");

const KINDS_OF_SHEET = [
  ...[...SHEET_NAMES, "belt-pump", ...LONG_TRAINS].map((name) => [name, "standard"]),
  ...["vbelt", "chain-force"].map((name) => [name, "sularso"]),
];

/** Engines differ in which of several errors they pass on, and in whether an empty text is a blank. */
const plain = (value) => (value?.error ? "error" : (value ?? ""));
const agree = (a, b) =>
  typeof a === "number" && typeof b === "number" ? Math.abs(a - b) <= 1e-8 * (Math.abs(a) + 1) : plain(a) === plain(b);

test.each(KINDS_OF_SHEET)("%s by the %s method is calculated as in process, on random inputs", async (name, method) => {
  const random = seeded(name + method);
  for (let left = cases(1).length; left > 0; left--) {
    const values = randomValues(sheetNamed(name, method), random);
    const [units, language] = [random.oneOf(UNIT_SYSTEMS), random.oneOf(["en", "id"])];
    const sheet = await openSheet(name, { values, units, language });
    const { named, snapshot } = await sheet.now();
    const { calculation } = judge({ sheet: name, values });
    const worked = (row) =>
      row.role === "check" ? (VERDICTS[calculation.verdict(row)]?.[language] ?? NONE) : calculation.value(row.name);
    // An open list passes its word on in the sheet's language, since the functions take either.
    const counted = (row) => (row.open && wordOf(row, named[row.name])) || named[row.name];
    const rows = labelledRows(sheet.template)
      .filter((row) => !agree(counted(row), worked(row)))
      .map((row) => [row.name, named[row.name], worked(row)]);
    const grid = calculateGrid(sheet.plan, DEFAULT_LOCALE).values;
    const cells = snapshot.values.flatMap((line, row) =>
      line.flatMap((cell, column) =>
        agree(cell, grid[row]?.[column]) ? [] : [[snapshot.formulas[row][column], cell, grid[row]?.[column]]],
      ),
    );
    const differences = [...rows, ...cells].slice(0, 3);
    expect({ values, units, differences }).toEqual({ values, units, differences: [] });
  }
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

test("an input takes a quantity with its unit, and a blank or a wrong one is never safe", async () => {
  const sheet = await openSheet("vbelt");
  await sheet.type("power", "1 HP");
  const { named, snapshot } = await sheet.now();
  expect(named.power).toBeCloseTo(0.7457, 4);
  expect(snapshot.values[sheet.placeOf("power").row][COLUMN.note]).toBe("Counts as 0.7457 kW");
  for (const bad of [null, "1 kg", "much", "1,5"]) {
    await sheet.type("power", bad);
    expect((await sheet.now()).named).toMatchObject({ check_belt_count: "ERROR", verdict: "ERROR" });
  }
});

test("a sheet is read back after rows and columns are inserted, a row is added and the sheet is renamed", async () => {
  const sheet = await openSheet("vbelt", { set: { d_motor: "4 in", belts: 3, service_factor: 1.5 }, units: "us" });
  const before = await sheet.now();
  const page = sheet.engine.workbook.getActiveSheet();
  const { row } = sheet.placeOf("wrap");
  page.insertRows(row, 1);
  page.insertRows(0, 2);
  page.insertColumns(COLUMN.unit, 1);
  page.insertColumns(0, 1);
  page.setName("Sabuk 'utama'");
  await sheet.set(`B${row + 3}`, "Half the centre distance");
  await sheet.set(`D${row + 3}`, { formula: "=center/2" });

  const { named, snapshot } = await sheet.now();
  const { design, leftBehind } = readDesign(snapshot, sheetNamed);
  expect(named).toEqual(near(before.named));
  expect(design).toEqual({
    sheet: "vbelt",

    values: near({ d_motor: 101.6, belts: 3, service_factor: 1.5 }),
  });
  expect(leftBehind.map(({ en }) => en)).toEqual([`row ${row + 3}, Half the centre distance: added row`]);
  expect(quantitiesOf(await sheet.worksheet()).filter(({ edit }) => edit)).toMatchObject([
    { edit: "added", label: { en: "Half the centre distance" }, value: expect.closeTo(named.center / 2, 6) },
  ]);
});
