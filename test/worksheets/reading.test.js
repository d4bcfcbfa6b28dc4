const { designJson, readDesignJson } = require("../../src/documents/design-json");
const { sheetNamed, sizeMachine } = require("../../src/sizing");
const { readDesign, readWorksheet, UNIT_SYSTEMS } = require("../../src/worksheets");
const { COLUMN } = require("../../src/worksheets/layout/format");
const { labelledRows } = require("../../src/worksheets/model/section");
const { stepsOf } = require("../../src/worksheets/results/worksheet");
const { ALL_NAMES, calculate, cases, judge, near, randomValues, seeded } = require("../support/designs");
const { layOut } = require("../support/laid-out");

function outcomeOf(design) {
  const { template, value } = judge(design);
  return Object.fromEntries(labelledRows(template).map(({ name }) => [name, value(name)]));
}

test.each(ALL_NAMES)("a random %s comes back from its sheet and from its JSON", (sheet) => {
  const random = seeded(sheet);
  for (let left = cases(1).length; left > 0; left--) {
    const values = randomValues(sheetNamed(sheet, random.oneOf(["standard", "sularso"])), random);
    const form = { units: random.oneOf(UNIT_SYSTEMS), language: random.oneOf(["en", "id"]) };
    const { design, ...reading } = layOut(sheet, { values, ...form }).reading();
    const outcome = near(outcomeOf({ sheet, values }));
    expect(reading).toMatchObject({ ...form, leftBehind: [] });
    expect(reading.mine).toEqual({});
    expect(outcomeOf(design)).toEqual(outcome);
    const json = JSON.stringify(
      designJson(judge({ sheet, values }).calculation, { design: { sheet, values }, unfixed: [] }),
    );
    expect(outcomeOf(readDesignJson(json).design)).toEqual(outcome);
  }
});

test("the user's edits are marked, and listed as what a design would leave behind", () => {
  const sheet = layOut("vbelt");
  sheet.type("center", 400);
  sheet.type("wrap", { formula: "=170+1" });
  sheet.type("service_factor", 1.7);
  sheet.type("check_wrap", "safe");
  sheet.type("power", "1 HP");
  sheet.type("d_motor", { formula: "=4*25.4" });
  const edited = stepsOf(sheet.worksheet()).filter(({ edit }) => edit);
  expect(edited.map(({ name, edit, verdict }) => [name, edit, verdict])).toEqual([
    ["service_factor", "typed over", undefined],
    ["center", "typed over", undefined],
    ["wrap", "edited", undefined],
    ["check_wrap", "typed over", "error"],
  ]);
  const { design, leftBehind } = sheet.reading();
  expect(design.values).toEqual(near({ service_factor: 1.7, power: 0.7457, d_motor: 101.6 }, 4));
  expect(leftBehind.map(({ en }) => en.replace(/^row \d+, /, ""))).toEqual([
    "Driving pulley chosen: its formula; its value is kept",
    "Centre distance: typed over; not calculated",
    "Wrap angle: formula edited",
    "Minimum wrap: typed over; not calculated",
  ]);
});

test.each([null, "much", "12", -3])("an input of %j is as wrong in the design as on the sheet", (entry) => {
  const sheet = layOut("vbelt");
  sheet.type("power", entry);
  expect([sheet.now().named.verdict, judge(sheet.reading().design).verdict("belt_count")]).toEqual(["ERROR", "error"]);
});

test("a part stays free for sizing until the user changes it", () => {
  const [{ design, chosen }] = sizeMachine("vbelt", { section: "B" });
  const sheet = layOut("vbelt", { values: design.values, unfixed: chosen, units: "us" });
  sheet.type("belts", 5);
  const { design: read, unfixed } = sheet.reading();
  expect(Object.keys(read.values).filter((name) => !unfixed.includes(name))).toEqual(["section", "belts"]);
});

describe("a sheet that cannot be read", () => {
  const { snapshot } = layOut("key").now();
  const changed = (change) => ({ ...snapshot, values: snapshot.values.map(change) });

  test("is no worksheet without its marker", () => {
    const other = changed((cells) => cells.slice(0, COLUMN.fence));
    expect([readWorksheet(other), readDesign(other, sheetNamed)]).toEqual([undefined, undefined]);
  });

  test.each([
    [(cells) => cells.filter((_, column) => column !== COLUMN.unit), /column “Unit” .* deleted/],
    [(cells) => cells.map((cell) => cell?.replace?.("worksheet 3", "worksheet 4") ?? cell), /later release/],
  ])("is refused with the reason", (change, reason) => {
    expect(() => readDesign(changed(change), sheetNamed)).toThrow(reason);
  });
});

test("an input that is edited in a printout of JSON counts, and an edited lookup is reported", () => {
  const json = designJson(calculate("belt-force").calculation, {
    design: { sheet: "belt-force", values: {} },
    unfixed: [],
  });
  Object.assign(json.values, { load_force: 300, motor_power: 3, service_factor: 2 });
  const { design, reworked } = readDesignJson(JSON.stringify(json));
  expect(design.values).toMatchObject({ load_force: 300, motor_power: 3, service_factor: null });
  expect(reworked.service_factor).toBe(2);
});
