const { missText, sizeDesign, sizeMachine } = require("../../src/sizing");
const { worksheetOf } = require("../../src/worksheets");
const { judge } = require("../support/designs");

test("25 kgf at 100 mm and 580 rpm, which is 1.49 kW, gets a 2.2 kW motor and a 25 mm shaft", () => {
  const [{ design, miss }] = sizeMachine("belt-force", { load_force: "25 kgf", load_radius: 100, load_speed: 580 });
  expect([miss, design.values.motor_power, design.values.shaft_diameter]).toEqual([undefined, 2.2, 25]);
});

describe("when nothing fits", () => {
  test.each([
    ["belt-force", { load_force: 1e6 }, "load_force"],
    ["belt-force", { shaft_diameter: 12 }, "shaft_diameter"],
    ["belt-force", { load_speed: 10 }, "load_speed"],
  ])("%s with %j gets no worse a machine, and a value of %s that works", (sheet, values, cause) => {
    const sized = sizeDesign({ sheet, values });
    const [before, after] = [judge({ sheet, values }), judge(sized.design)];
    expect(before.having("unsafe")).toEqual(expect.arrayContaining(after.having("unsafe")));
    expect(after.value("shaft_diameter")).toBeLessThan(100);
    expect(sized.miss.nearest.name).toBe(cause);
    expect(sizeDesign({ sheet, values: { ...values, [cause]: sized.miss.nearest.value } }).miss).toBeUndefined();
    expect(missText(worksheetOf(after.calculation, { units: "si", language: "en" }), sized).en).toMatch(
      /nearest value that works/,
    );
  });

  test("a motor that is too small is not made smaller", () => {
    const { design } = sizeDesign({ sheet: "belt-force", values: { load_force: 1e6, motor_power: 30 } }, [
      "motor_power",
    ]);
    expect(design.values.motor_power).toBeGreaterThanOrEqual(30);
  });
});

test("an input that cannot be read stops sizing, by its label", () => {
  expect(() => sizeDesign({ sheet: "belt-force", values: { load_radius: "abc" } })).toThrow(
    /Radius at which it acts holds “abc”/,
  );
});
