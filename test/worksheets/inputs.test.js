const { SHEETS } = require("../../src/worksheets");
const { COLUMN } = require("../../src/worksheets/format");
const { labelledRows } = require("../../src/worksheets/layout/plan");
const { openSheet } = require("../support/worksheets");

/** Other values for the inputs that are not simply a number or a list. */
const OTHER = { belt: "A-70", bearing: "6306", celsius: 30 };

function others(row, was) {
  if (row.name in OTHER) return [OTHER[row.name]];
  if (row.options)
    return row.options
      .map(({ en }) => en)
      .filter((word) => word !== was)
      .reverse();
  return row.digits === "whole" ? [was + 2] : [row.min ? was + 0.1 : was * 0.5 + 0.013, was + 900];
}

const visible = ({ snapshot }) =>
  snapshot.values.map((cells) => JSON.stringify(cells.slice(COLUMN.symbol, COLUMN.fence)));

describe.each(SHEETS.map(({ name }) => name))("%s", (name) => {
  test("every input in use moves something, and when blank or nonsense leaves nothing that it moves at safe", async () => {
    const sheet = await openSheet(name);
    const start = await sheet.now();
    const rowOf = (input) => sheet.plan.names.find((each) => each.name === input).area.row;
    const checks = labelledRows(sheet.template).filter(({ role }) => role === "check");
    const before = visible(start);
    const movedRows = (state, own) =>
      visible(state).flatMap((cells, row) => (row !== own && cells !== before[row] ? [row] : []));
    const [idle, stillSafe] = [[], []];

    for (const input of labelledRows(sheet.template).filter(({ role }) => role === "input")) {
      const cells = start.snapshot.values[rowOf(input.name)];
      if (!cells[COLUMN.tag]) continue;
      let moved = [];
      for (const other of others(input, cells[COLUMN.value])) {
        await sheet.type(input.name, other);
        moved = movedRows(await sheet.now(), rowOf(input.name));
        if (moved.length > 0) break;
      }
      if (moved.length === 0) idle.push(input.name);
      // A machine is made of the element sheets' rows, so one bad value is enough there.
      for (const bad of input.optional
        ? ["nonsense"]
        : sheet.template.kind === "machine"
          ? [null]
          : [null, "nonsense"]) {
        await sheet.type(input.name, bad);
        const { named } = await sheet.now();
        const dependent = checks.filter((check) => moved.includes(rowOf(check.name)));
        stillSafe.push(
          ...dependent
            .filter((check) => named[check.name] === "safe")
            .map((check) => `${input.name} = ${bad}: ${check.name}`),
        );
      }
      await sheet.type(input.name, cells[COLUMN.value]);
    }
    expect(stillSafe).toEqual([]);
    // The fuel filter's yield is given by hand, so its material counts only once the further checks are on.
    expect(idle).toEqual(name === "fuel-filter" ? ["shaft_material"] : []);
  }, 600_000);
});

test.each([
  ["motor", "efficiency", 96, "motor", "Enter a number, 0 to 1"],
  ["motor", "service_factor", 0.5, "motor", "Enter a number, 1 to 20"],
  ["bearing", "rotation_factor", 0.5, "bearing_life", "Enter a number, 1 to 2"],
  ["motor", "load_force", -250, "motor", "Enter a number above 0"],
  ["motor", "load_radius", "4 in", "motor", "Enter a number above 0"],
  ["vbelt", "belts", 2.5, "belt_count", "Enter a whole number"],
])("on %s, %s = %s is an error that says what is wanted", async (name, input, value, check, warning) => {
  const sheet = await openSheet(name);
  await sheet.type(input, value);
  const { named, snapshot } = await sheet.now();
  expect([named[`check_${check}`], named.checks_failing]).toEqual(["ERROR", 1]);
  expect(snapshot.values.map((cells) => cells[COLUMN.note])).toContain(warning);
});

test.each([
  [COLUMN.value, null],
  [COLUMN.value + 1, null],
  [COLUMN.value + 1, "heavy"],
])("a load with column %s set to %s is an error, not a lighter shaft", async (column, value) => {
  const sheet = await openSheet("shaft");
  await sheet.type("loads", value, column);
  expect((await sheet.now()).named.check_shaft_strength).toBe("ERROR");
  expect((await sheet.worksheet()).shaft).toBeUndefined();
});

test("a belt of another section is an error by every counting method", async () => {
  const { named } = await (await openSheet("vbelt", { set: { belt: "B-55", count_method: "traction" } })).now();
  expect(named.check_wrap).toBe("ERROR");
});

test("a metric seat typed in inches still takes its bearing, and an inch seat does not", async () => {
  const sheet = await openSheet("bearing", { units: "us" });
  await sheet.type("seat", 0.984);
  const { named, snapshot } = await sheet.now();
  expect([named.check_bearing_bore, snapshot.values.map((cells) => cells[COLUMN.aside])]).toEqual([
    "safe",
    expect.arrayContaining(["6305"]),
  ]);
  await sheet.type("seat", 1);
  expect((await sheet.now()).named.check_bearing_bore).toBe("NOT SAFE");
});

test.each([
  ["vbelt", { d_motor: 200, d_driven: 200, n_wanted: 1450, belt: "A-41" }, "clearance", "NOT SAFE"],
  ["belt-force", { shaft_bore: 30 }, "key_wall", "NOT SAFE"],
  ["screw", { screw_pitch: 2000 }, "screw_pitch", "NOT SAFE"],
  ["belt-screw", { screw_speed: 74, n_motor: 212 }, "driven_capacity", "NOT SAFE"],
  // Its own weight alone bends this shaft 5wL⁴/384EI = 0.76 mm, past the 0.6 mm allowed.
  ["belt-screw", { shaft_diameter: 40, bulk_density: 11, capacity_wanted: 0.1 }, "deflection", "NOT SAFE"],
  ["shaft", { load1_weight: "", load2_weight: "" }, "critical_speed", "not checked"],
])("on %s, %j leaves the check of %s at %s", async (name, set, check, verdict) => {
  expect((await (await openSheet(name, { set })).now()).named[`check_${check}`]).toBe(verdict);
});

test.each([
  ["shaft", { shaft_yield: "304 MPa", shaft_tensile: "1045 MPa" }],
  ["key", { key_yield: "316 MPa" }],
  ["bearing", { bearing: "", rating: "6.3 kN", static_rating: "6204 N" }],
])("on %s, a figure that is also a name is taken in its row's unit", async (name, set) => {
  expect((await (await openSheet(name, { set })).now()).errors).toEqual([]);
});

test("the shaft's suggested diameter passes its checks", async () => {
  const sheet = await openSheet("shaft", { set: { shaft_diameter: 20 } });
  const { snapshot } = await sheet.now();
  await sheet.type(
    "shaft_diameter",
    snapshot.values.find(([label]) => label === "Shaft diameter chosen")[COLUMN.aside],
  );
  expect((await sheet.now()).named).toMatchObject({ shaft_diameter: 35, checks_failing: 0 });
});
