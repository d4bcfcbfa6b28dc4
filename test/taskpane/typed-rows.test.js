// What is typed for a worksheet's row: in the pane or with --set, and into its cell.
const { DEFAULT_LOCALE } = require("../../src/language");
const { designOf, sheetNamed } = require("../../src/sizing");
const { readTyped } = require("../../src/taskpane/rows/typed");
const { Calculation } = require("../../src/worksheets");
const { settableRows } = require("../../src/worksheets/design/design");
const { COLUMN } = require("../../src/worksheets/layout/format");
const { layOut } = require("../support/laid-out");

test.each([
  ["belt-force", "speed_tolerance", "10%", 10],
  ["belt-force", "speed_tolerance", "±3 %", 3],
  ["belt-force", "speed_tolerance", "7,5 persen", 7.5],
  ["belt-force", "load_speed", "562, 5 rpm", 562.5],
  ["flywheel", "fluctuation", "1/100", 0.01],
  ["flywheel", "fluctuation", "±0.5%", 0.01],
])("on %s, %s takes %s", (sheet, name, text, value) => {
  expect(designOf(sheet, { [name]: text }).values[name]).toBe(value);
  expect(readTyped(settableRows(sheetNamed(sheet)).get(name), text, "", DEFAULT_LOCALE)).toBe(value);
});

test("a cell that shows 10% in a row of percentages is refused, and never counts as 0.1 %", () => {
  const sheet = layOut("belt-force");
  sheet.type("speed_tolerance", 0.1);
  expect(sheet.now().named).toMatchObject({ speed_tolerance: { error: "#N/A" }, verdict: "ERROR" });
  expect(sheet.shown("speed_tolerance", COLUMN.note)).toBe("Enter a number, 1 to 50, with no % sign or format");
  const readBack = new Calculation(sheet.template, sheet.reading().design.values);
  expect(readBack.value("speed_tolerance")).toMatchObject({ error: "#N/A" });
});

test.each([
  ["load_force", "1,5", "en", "Read as text: check the decimal mark"],
  ["service_factor", "1,5", "en", "Read as text: check the decimal mark"],
  ["service_factor", "1.5", "id", "Terbaca teks: periksa tanda desimal"],
  ["load_force", null, "en", "Enter a number above 0"],
])("%s holding %j is told the cause", (name, entry, language, message) => {
  const sheet = layOut("motor", { language });
  sheet.type(name, entry);
  expect(sheet.shown(name, COLUMN.note)).toBe(message);
});
