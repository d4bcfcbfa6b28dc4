const { Calculation } = require("../../src/worksheets");
const { COLUMN } = require("../../src/worksheets/layout/format");
const { labelledRows } = require("../../src/worksheets/model/section");
const { ALL_NAMES, calculate } = require("../support/designs");
const { layOut } = require("../support/laid-out");

/** Other values for the inputs that are not simply a number or a list. */
function others(row, was) {
  const other = { belt: "A-70", bearing: "6306", celsius: 30 }[row.name.replace(/^(stage|shaft)\d_/, "")];
  if (other) return [other];
  if (row.options)
    return row.options
      .map(({ en }) => en)
      .filter((word) => word !== was)
      .reverse();
  const figure = Number(was) || 0;
  return row.digits === "whole" ? [figure + 2] : [row.min ? figure + 0.1 : figure * 0.5 + 0.013, figure + 900];
}

/** The frame's steel is weaker than any electrode. The filter's pulley has no rating, and its shaft no bending. The economics and the trial open with no figures for their methods to work on. */
const IDLE = {
  frame: ["electrode"],
  "fuel-filter": ["grade", "criterion"],
  economics: ["fixed_method"],
  trial: ["supply"],
};

test.each(ALL_NAMES)(
  "on %s, every input in use moves something, and when blank or nonsense leaves nothing that it moves at safe",
  (name) => {
    const { template, checks, calculation: start } = calculate(name);
    const rows = labelledRows(template);
    const sides = (row) => (row.role === "check" ? [row.name, `${row.name}.value`, `${row.name}.limit`] : [row.name]);
    const [idle, stillSafe] = [[], []];
    const changed = new Calculation(template);
    const isMoved = (row) => sides(row).some((side) => changed.value(side) !== start.value(side));

    // A limit is in use only while its check applies, and an empty line of loads not at all.
    const limits = template.sections.at(-1).rows;
    for (const input of rows.filter((row) => row.role === "input" && start.counts(row))) {
      const was = start.value(input.derived ? `${input.name}_own` : input.name);
      let moved = [];
      for (const other of others(input, was)) {
        changed.set(input.name, other);
        moved = rows.filter((row) => row !== input && isMoved(row));
        if (moved.length > 0) break;
      }
      if (moved.length === 0 && !limits.includes(input) && was !== "") idle.push(input.name);
      // Any material may be conveyed, given its density.
      for (const bad of [...(input.optional ? [] : [null]), ...(input.name === "bulk_material" ? [] : ["nonsense"])]) {
        changed.set(input.name, bad);
        const safe = checks.filter((check) => moved.includes(check) && changed.verdict(check) === "safe");
        stillSafe.push(...safe.map((check) => `${input.name} = ${bad}: ${check.name}`));
      }
      changed.set(input.name, was === "" ? null : was);
    }
    expect({ stillSafe, idle }).toEqual({ stillSafe: [], idle: IDLE[name] ?? [] });
  },
);

test.each([
  ["motor", "efficiency", 96, "motor", "Enter a number, 0 to 1"],
  ["motor", "service_factor", 0.5, "motor", "Enter a number, 1 to 20"],
  ["bearing", "rotation_factor", 0.5, "bearing_life", "Enter a number, 1 to 2"],
  ["motor", "load_force", -250, "motor", "Enter a number above 0"],
  ["motor", "load_force", "4 in", "motor", "Enter a number above 0"],
  ["vbelt", "belts", 2.5, "belt_count", "Enter a whole number, 1 to 100"],
])("on %s, %s = %s is an error that says what is wanted", (name, input, value, check, warning) => {
  const sheet = layOut(name);
  sheet.type(input, value);
  expect(sheet.now().named).toMatchObject({ [`check_${check}`]: "ERROR", verdict: "ERROR" });
  expect(sheet.now().named.checks_failing).toBeGreaterThan(0);
  expect(sheet.shown(input, COLUMN.note)).toBe(warning);
});

test.each([
  ["load1_position", null],
  ["load1_vertical", "heavy"],
  ["load1_weight", -5],
])("a load with %s set to %s is an error, not a lighter shaft", (cell, value) => {
  const sheet = layOut("shaft");
  sheet.type(cell, value);
  expect(sheet.now().named.verdict).toBe("ERROR");
  if (cell !== "load1_weight")
    expect([sheet.now().named.check_shaft_strength, sheet.worksheet().shafts]).toEqual(["ERROR", []]);
});

test("a load whose vertical force is emptied is an error", () => {
  const sheet = layOut("shaft");
  sheet.type("load1_vertical", null);
  expect(sheet.now().named.check_shaft_strength).toBe("ERROR");
});

test("an overridden lookup and a method not chosen show no error", () => {
  // The table ends at 20°, and a 50 mm pulley has no power rating.
  const steep = layOut("screw", { set: { incline: 45 } });
  expect(steep.now().named.check_capacity).toBe("not checked");
  steep.type("incline_factor", 0.4, COLUMN.limit);
  expect([steep.now().errors, steep.now().named.check_capacity]).toEqual([[], "NOT SAFE"]);
  const small = layOut("vbelt", { set: { d_motor: 50, d_driven: 125, count_method: "traction" } }).now();
  expect(small.errors).toEqual([]);
  expect(small.checksThatRead("NOT SAFE")).toContain("min_pulley");
});

test("a bearing given by its own ratings leaves the checks without data unmade", () => {
  const own = { bearing: "", rating: "20 kN", axial: 0 };
  const { value, errors, having } = calculate("bearing", own);
  expect(errors()).toEqual([]);
  expect(value("bearing_life")).toBeCloseTo(((20000 / (1.5 * 1500)) ** 3 * 1e6) / (60 * 580), 6);
  expect(having("unchecked")).toEqual(["bearing_bore", "bearing_speed", "static_safety"]);
  // Thrust needs C0, or X and Y.
  expect(calculate("bearing", { ...own, axial: 600 }).verdict("bearing_life")).toBe("unchecked");
  const thrust = calculate("bearing", { ...own, axial: 600, static_rating: 600 / 0.056 });
  expect(thrust.value("bearing_load")).toBeCloseTo(1.5 * (0.56 * 1500 + 1.71 * 600), 6);
});

test("a metric seat typed in inches still takes its bearing, and an inch seat does not", () => {
  const sheet = layOut("bearing", { units: "us" });
  sheet.type("seat", 0.984);
  expect([sheet.now().named.check_bearing_bore, sheet.shown("bearing", COLUMN.aside)]).toEqual(["safe", "6305"]);
  sheet.type("seat", 1);
  expect(sheet.now().named.check_bearing_bore).toBe("NOT SAFE");
});

test.each([
  ["shaft", { shaft_yield: "304 MPa", shaft_tensile: "1045 MPa" }],
  ["key", { key_yield: "316 MPa" }],
  ["bearing", { bearing: "", rating: "6.3 kN", static_rating: "6204 N" }],
])("on %s, a figure that is also a name is taken in its row's unit", (name, set) => {
  expect(layOut(name, { set }).now().errors).toEqual([]);
});

test("the shaft's suggested diameter passes its checks", () => {
  const sheet = layOut("shaft", { set: { shaft_diameter: 20 } });
  sheet.type("shaft_diameter", sheet.shown("shaft_diameter", COLUMN.aside));
  expect(sheet.now().named).toMatchObject({ shaft_diameter: 30, checks_failing: 0 });
});
