const fs = require("node:fs");
const { chapterOf } = require("../../src/documents/chapter/outline");
const { designJson, readDesignJson } = require("../../src/documents/design-json");
const { readXlsx, snapshotsOf } = require("../../src/documents/xlsx/read");
const { sheetNamed, sizeDesign, sizeMachine } = require("../../src/sizing");
const { readShelf, shelfText } = require("../../src/taskpane/shelf/format");
const { readDesign, readWorksheet } = require("../../src/worksheets");
const { COLUMN } = require("../../src/worksheets/layout/format");
const { checksToFix } = require("../../src/worksheets/results/as-text");
const { tally } = require("../../src/worksheets/results/tally");
const { judge } = require("../support/designs");
const { layOut } = require("../support/laid-out");

const jsonOf = (drafted) => designJson(judge(drafted.design).calculation, drafted);
const fixture = (name) => fs.readFileSync(require.resolve(`../fixtures/${name}`));

// The radius is typed, and equals the example's.
const [sized] = sizeMachine("auto-force", { load_force: "25 kgf", load_radius: 100, load1_position: 120 });
const DRAFTED = { design: sized.design, unfixed: sized.chosen };
const sheetOf = ({ design, unfixed }) => layOut(design.sheet, { ...design, unfixed, units: "us" });

test("what the user left to the example is listed, without limits and safety factors", () => {
  const { assumed } = jsonOf(DRAFTED);
  expect(assumed).toEqual(
    expect.arrayContaining(["load_speed", "support_b", "load1_vertical", "daily_hours", "mains"]),
  );
  expect(assumed.filter((name) => /^load_(force|radius)$|safety|limit|_max$|_min$|shaft_diameter/.test(name))).toEqual(
    [],
  );
});

test.each([
  ["JSON", () => readDesignJson(JSON.stringify(jsonOf(DRAFTED)))],
  ["a sheet", () => sheetOf(DRAFTED).reading()],
  [
    "saved work",
    () => readShelf(shelfText({ works: [{ ...DRAFTED, mine: {}, units: "si", language: "en" }], shown: 0 })).works[0],
  ],
])("origins, typed text and following survive %s", (_, through) => {
  const read = through();
  const [{ assumed, origins }, longer] = [
    jsonOf(read),
    judge({ ...read.design, values: { ...read.design.values, support_b: 900 } }),
  ];
  expect(assumed).toEqual(jsonOf(DRAFTED).assumed);
  expect([origins.load_force.typed, origins.load_radius.origin]).toEqual(["25 kgf", "given"]);
  expect([longer.value("load1_position"), longer.value("load2_position") > 900]).toEqual([120, true]);
});

test("on a sheet, positions follow the span until they are typed, and a changed assumption loses its mark", () => {
  const sheet = layOut("belt-blades");
  expect(sheet.shown("support_b", COLUMN.note)).toBe("Assumed");
  sheet.type("support_b", 900);
  expect([sheet.shown("load1_position"), sheet.shown("support_b", COLUMN.note)]).toEqual([450, ""]);
  sheet.type("load1_position", 450);
  expect(sheet.reading().design.values).toEqual({ support_b: 900, load1_position: 450 });
});

test("a position that is edited in a printout no longer follows", () => {
  const json = jsonOf(DRAFTED);
  json.values.load2_position = 555;
  expect(judge(readDesignJson(JSON.stringify(json)).design).value("load2_position")).toBe(555);
});

test("an engine's shaft that no table has is assumed", () => {
  const [{ design, chosen }] = sizeMachine("belt-force", { motor_series: "diesel" });
  expect(jsonOf({ design, unfixed: chosen }).assumed).toContain("driver_shaft");
});

test("a chapter opens with its data and their origins", () => {
  const table = chapterOf(sheetOf(DRAFTED).worksheet(), { language: "en" }).blocks.find(({ type }) => type === "table");
  const rows = table.rows.map(({ cells }) => cells.map(({ text }) => text));
  expect(rows).toEqual(
    expect.arrayContaining([
      ["Working force", "25 kgf", "given"],
      ["Running time a day", "8 h", "assumed"],
    ]),
  );
});

test("a price is read by its part's id, and written under its released number", () => {
  const json = jsonOf(DRAFTED);
  json.parts.find(({ id }) => id === "belt1.belt").price = 45_000;
  expect(jsonOf(readDesignJson(JSON.stringify(json))).values.price_4).toBe(45_000);
});

describe("an input that cannot be read", () => {
  test.each([
    ["load_radius", "abc", /^Radius at which it acts/],
    ["load1_vertical", "heavy", /^Rotor and working force/],
    ["bearing", "6999", /^Bearing chosen/],
  ])("is named with its cell in place of the checks that it breaks: %s", (name, entry, label) => {
    const sheet = layOut("belt-force");
    sheet.type(name, entry);
    const [{ values }, worksheet, cell] = [sheet.now().snapshot, sheet.worksheet(), sheet.plan.addresses[name]];
    const first = values.findIndex(([text]) => /^What to change/.test(text)) + 1;
    expect([values[first][0], values[first + 1][0]]).toEqual([expect.stringContaining(`(${cell}): `), ""]);
    expect(values[first][0]).toMatch(label);
    expect(tally(worksheet, "en")).toContain(`(cell ${cell}) holds “${entry}”`);
    expect(checksToFix(worksheet).filter(({ verdict }) => verdict === "error")).toEqual([]);
  });
});

describe("what release 1.1 stored", () => {
  const AS_STORED = { twist_limit: 0.25, deflection_limit: 0.3 };

  test("a workbook keeps its parts, limits, positions and prices, and its plain flywheel gains no hub", () => {
    const [snapshot] = snapshotsOf(readXlsx(fixture("released-2-belt-blades.xlsx")));
    const [reading, worksheet] = [readDesign(snapshot, sheetNamed), readWorksheet(snapshot)];
    const { values, assumed } = jsonOf(reading);
    const parts = [
      "motor_power",
      "d_driven",
      "shaft_diameter",
      "bearing",
      "flywheel_diameter",
      "load1_position",
      "load2_position",
      "load3_position",
    ];
    expect(reading.leftBehind).toEqual([]);
    expect(values).toMatchObject({
      ...AS_STORED,
      ...Object.fromEntries(parts.map((name) => [name, worksheet.value(name)])),
      price_4: 45_000,
      flywheel_hub: 0,
    });
    expect([assumed.includes("support_b"), assumed.includes("rotor_weight")]).toEqual([false, true]);
    expect(
      worksheet.shop.flatMap(({ name, sizes }) => [name.en, sizes.en]).filter((text) => /–|^ ?HP|× *(×|$)/.test(text)),
    ).toEqual([]);
  });

  test("a printout of JSON keeps them too, and can be sized again", () => {
    const stored = JSON.parse(fixture("design-1-mixer.json"));
    const read = readDesignJson(JSON.stringify(stored));
    const kept = [...stored.chosen, "load_radius", "support_b", "load1_position", "price_1"];
    expect(jsonOf(read).values).toMatchObject({
      ...AS_STORED,
      ...Object.fromEntries(kept.map((name) => [name, stored.values[name]])),
    });
    expect(sizeDesign(read.design, read.unfixed).miss).toBeUndefined();
  });

  test("the phone page's work keeps the limits and positions that it did not write out", () => {
    const [work] = readShelf(String(fixture("shelf-1.json"))).works;
    expect(jsonOf(work).values).toMatchObject({ ...AS_STORED, load1_position: 200, load2_position: 470 });
  });
});
