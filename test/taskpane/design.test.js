const { missText, sizeMachine, sheetOf } = require("../../src/sizing");
const { FIRST_DUTY, formOf } = require("../../src/taskpane/design/duty");
const { tightest } = require("../../src/taskpane/design/findings");
const { readTyped } = require("../../src/taskpane/rows/typed");
const { finish } = require("../../src/sizing/steps");
const { fixedParts, resize } = require("../../src/taskpane/sheets/resize");
const { Calculation, templateFor, worksheetOf } = require("../../src/worksheets");
const { faultIn, settableRows } = require("../../src/worksheets/design/design");
const { LOADS } = require("../../src/worksheets/loads");
const { checksOf, overallVerdict } = require("../../src/worksheets/results/worksheet");

const EN = { language: "en", decimal: "." };
const ID = { language: "id", decimal: "," };
const names = (rows) => rows.map(({ name }) => name);
const worksheetFor = (design) =>
  worksheetOf(new Calculation(sheetOf(design), design.values), { units: "si", language: "en" });

describe("a field", () => {
  const row = (name) => settableRows(templateFor("belt-blades")).get(name);

  test.each([
    ["capacity_wanted", "500", "kg/h", EN, 0.5],
    ["capacity_wanted", "2 ton/jam", "kg/h", ID, 2],
    ["load_radius", "4", "in", EN, 101.6],
    ["load_radius", "1-1/2", "in", EN, 38.1],
    ["load_radius", " 12,5 ", "mm", ID, 12.5],
    ["load_radius", "1,255", "mm", ID, 1.255],
    ["blades", "4", "", EN, 4],
  ])("reads %s typed as %j beside %j", (name, text, unit, locale, value) => {
    expect(readTyped(row(name), text, unit, locale)).toBeCloseTo(value, 9);
  });

  test.each([
    ["load_speed", "1.425", "rpm", /1425/],
    ["load_radius", "1,255", "mm", /1255/],
    ["load_radius", "3 kW", "mm", /kW/],
    ["load_radius", "", "mm", /^It cannot be empty/],
    ["blades", "2.5", "", /^Enter a whole number/],
  ])("gives no number for %s typed as %j, and says why", (name, text, unit, reason) => {
    const value = readTyped(row(name), text, unit, EN);
    expect(typeof value).not.toBe("number");
    expect(faultIn(row(name), value, EN).en).toMatch(reason);
  });
});

describe("the duty", () => {
  test.each(LOADS)("of a %s asks for electric or engine, and gives sizing only what was typed", (load) => {
    for (const method of [undefined, "sularso"]) {
      const { main, power, assumed, values, faulty } = formOf({ ...FIRST_DUTY, load, method }, EN);
      expect([faulty, main.length >= 2, values]).toEqual([[], true, { method }]);
      expect(names(power)).toEqual(["motor_series", "mains"]);
      expect(names(assumed)).toContain("daily_hours");
    }
  });

  test("leaves out what the choices have hidden", () => {
    const typed = { mixer: { mixing: "liquid", batch_mass: "heavy" } };
    const driver = { motor_series: "IEC", engine: "GX160", basis: "motor" };
    const { values, faulty } = formOf({ ...FIRST_DUTY, load: "mixer", typed, driver }, EN);
    expect([faulty, values.mixing]).toEqual([[], "liquid"]);
    expect(Object.keys(values).filter((name) => ["batch_mass", "engine", "basis"].includes(name))).toEqual([]);
  });

  test("can start from the motor at hand, with no force", () => {
    const duty = { ...FIRST_DUTY, typed: { force: { load_force: null } }, driver: { motor_power: 0.75 } };
    expect(names(formOf(duty, EN).faulty)).toEqual(["load_force"]);
    const { values, faulty } = formOf({ ...duty, driver: { ...duty.driver, basis: "motor" } }, EN);
    const [{ design, miss }] = sizeMachine("belt-force", values);
    expect([faulty, miss, design.values.motor_power]).toEqual([[], undefined, 0.75]);
  });
});

test("the tightest check is one that decided a part, and a miss names its cause", () => {
  const [sound] = sizeMachine("belt-force", { load_force: 400 });
  const { check, usage } = tightest(worksheetFor(sound.design), sound);
  expect(Object.values(sound.governedBy)).toContain(check.name);
  expect(usage).toBeCloseTo(Math.min(check.value / check.limit, check.limit / check.value), 9);
  expect(missText(worksheetFor(sound.design), sound)).toBeUndefined();

  const [weak] = sizeMachine("belt-force", { load_force: 400, motor_power: 0.25 });
  expect(missText(worksheetFor(weak.design), weak, ["motor_power"]).en).toMatch(
    /“Motor power” fails\. The cause is among: Motor chosen \(0\.25 kW\)\. The nearest value that works is Motor chosen: 3 kW/,
  );
});

test.each([
  ["belt-force", { load_force: 700, shaft_diameter: 50 }],
  ["chain-chain-screw", { capacity_wanted: 25, shaft_diameter: 80 }],
])("sizing the rest of %s keeps what was typed, and its changes alone make the sheet pass", (sheet, values) => {
  const work = { design: { sheet, values }, unfixed: [] };
  expect([overallVerdict(worksheetFor(work.design)), names(fixedParts(work))]).toEqual(["unsafe", ["shaft_diameter"]]);
  const changes = Object.fromEntries(finish(resize(work)).changes.map(({ row, to }) => [row.name, to]));
  expect(changes).not.toHaveProperty("shaft_diameter");
  const design = { sheet, values: { ...values, ...changes } };
  expect(checksOf(worksheetFor(design)).filter(({ verdict }) => /unsafe|error/.test(verdict))).toEqual([]);
  expect(finish(resize({ design, unfixed: Object.keys(changes) })).changes).toEqual([]);
});
