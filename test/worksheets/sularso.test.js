// Students' published calculations by the steps of Sularso and Suga, recomputed without rounding. Forces are in kgf.
const { ALL_NAMES, calculate } = require("../support/designs");

const KGF = 9.80665;
const inBookUnits = { torque: KGF / 1000, stress: KGF, force: KGF };

const twisted = (tensile) => ({
  ...{ load1_vertical: 0, load1_horizontal: 0, load2_vertical: 0, load2_horizontal: 0 },
  shaft_tensile: `${tensile} kgf/mm²`,
});
const notched = { ...twisted(53), shaft_power: 13, shaft_speed: 1450, torque_shock: 1.5, bending_factor: 2 };

const CASES = [
  [
    "shaft",
    { ...twisted(52), shaft_power: 105.84, shaft_speed: 6000, shape_factor: 3, torque_shock: 2, bending_factor: 1.5 },
    { shaft_torque: 17181.4, shear_allowed: 2.88889, sularso_diameter: 44.9786 },
  ],
  [
    "shaft",
    { ...notched, shaft_diameter: 31, keyway_factor: 2.8 },
    { sularso_diameter: 31.1585, working_shear: 1.49492, notch_allowed: 3.15476, factored_shear: 4.48477 },
    { notch: "unsafe" },
  ],
  [
    "shaft",
    { ...notched, shaft_diameter: 37, keyway_factor: 2.3 },
    { shaft_torque: 8732.41, working_shear: 0.879224, notch_allowed: 3.84058, factored_shear: 2.63767 },
    { notch: "safe" },
  ],
  [
    "key",
    { key_shaft: 38, key_torque: `${788.63 * 19} kgf.mm`, key_depth: 4.5, hub_depth: 3.5, key_tensile: "70 kgf/mm²" },
    { key_force: 788.63, book_shear_allowed: 5.83333, key_length_shear: 13.5194, key_length_crush: 28.1654 },
  ],
  [
    "vbelt",
    {
      ...{ power: 5, service_factor: 1.5, n_motor: 1600, n_wanted: 900, trial_center: 350, section: "B", belt: "B-53" },
      ...{ d_motor: 145, d_driven: 258.1, material_factor: 5.8, torque_shock: 2, driver_shaft: 30, driven_shaft: 35 },
    },
    {
      ...{ driver_torque: 4565.62, driven_torque: 8116.67, driver_least_shaft: 26.5086, driven_least_shaft: 32.1129 },
      ...{ motor_pulley_outer: 156, driven_pulley_outer: 269.1, driver_hub: 60, driven_hub: 68.3333 },
      ...{ belt_speed: 12.1475, trial_gap: 137.45, trial_length: 1342.32, belt_term: 1426.27, center: 352.024 },
      // The student's wrap is at the trial centre, and ours at the true one.
      ...{ wrap: 161.581, arc_factor: 0.955371 },
    },
  ],
  [
    "bearing",
    { bearing: "", rating: "1530 kgf", bearing_speed: 750, radial: "137.571 kgf", axial: 0, bearing_service: 1 },
    { bearing_load: 137.571, speed_factor: 0.354101, life_factor: 3.93815, bearing_life: 30538.4 },
  ],
];

test.each(CASES.map(([name, set, figures, verdicts = {}]) => ({ name, set, figures, verdicts })))(
  "$name gives $figures",
  ({ name, set, figures, verdicts }) => {
    const { template, value, verdict } = calculate(name, { ...set, method: "sularso" });
    const kindOf = (row) => template.sections.flatMap(({ rows }) => rows).find((each) => each.name === row).kind;
    const off = Object.entries(figures)
      .map(([row, figure]) => [row, value(row) / (inBookUnits[kindOf(row)] ?? 1) / figure])
      .filter(([, ratio]) => !(Math.abs(ratio - 1) < 0.002));
    expect(off).toEqual([]);
    for (const [check, expected] of Object.entries(verdicts)) expect(verdict(check)).toBe(expected);
  },
);

test("2.02 belts by the book are three", () => {
  const set = { ...CASES[4][1], method: "sularso", book_rating: 3.89 };
  expect(calculate("vbelt", set).value("book_count")).toBeCloseTo(2.018, 2);
  expect([2, 3].map((belts) => calculate("vbelt", { ...set, belts }).verdict("book_count"))).toEqual([
    "unsafe",
    "safe",
  ]);
});

test.each(ALL_NAMES)("%s by the book opens with no error, and loses none of its checks", (name) => {
  const [standard, book] = [calculate(name), calculate(name, { method: "sularso" })];
  expect(book.errors()).toEqual([]);
  expect(book.checks.map((check) => check.name)).toEqual(expect.arrayContaining(standard.checks.map((c) => c.name)));
  if (!book.template.remark) expect(book.having("unsafe")).toEqual([]);
});

// Each of the book's rounded constants stands for an exact one, so its row must agree with plain physics in SI.
describe("the book's constants", () => {
  const { PI, hypot, cbrt, sqrt } = Math;
  const torque = (kW, rpm) => (30_000 * kW) / (PI * rpm);
  const shear = (Nm, d) => (16_000 * Nm) / (PI * d ** 3);
  const combined = (v) => hypot(1.5 * v("max_moment"), 1.5 * torque(2.1, 580));
  const centre = (length, small, large) => {
    const b = length / 4 - (PI * (small + large)) / 8;
    return b + sqrt(b ** 2 - (large - small) ** 2 / 8);
  };

  test.each([
    ["974000", "shaft", "shaft_torque", () => torque(2.1, 580)],
    ["584 and 8300", "shaft", "twist", () => (180 / PI) * ((32e6 * torque(2.1, 580)) / (PI * 35 ** 4 * 8300 * KGF))],
    ["5.1 in a stress", "shaft", "working_shear", (v) => shear(combined(v), 35)],
    ["5.1 in a diameter", "shaft", "sularso_diameter", (v) => cbrt(shear(combined(v), 1) / (570 / 12))],
    ["102", "chain", "pull", (v) => (1000 * v("drive_power")) / ((19 * 12.7 * 300) / 60_000)],
    ["6.28", "chain", "book_links", () => 38 + 1000 / 12.7 + ((38 / (2 * PI)) ** 2 * 12.7) / 500],
    ["9.86", "chain", "center", () => (12.7 / 4) * (80 + sqrt(80 ** 2 - (2 * 38 ** 2) / PI ** 2))],
    // ANSI B29.1 gives 0.030 in.
    ["0.76", "chain", "driver_hub_room", () => 12.7 * (1 / Math.tan(PI / 19) - 1) - 0.03 * 25.4],
    ["3.14", "vbelt", "center", (v) => centre(v("belt_length"), 100, 250)],
    ["57", "vbelt", "wrap", (v) => 180 - (360 / PI) * Math.asin(75 / v("center"))],
    ["33.3 and 500", "bearing", "bearing_life", (v) => ((v("rating") / v("bearing_load")) ** 3 * 1e6) / (60 * 580)],
    ["33.3 and 500 again", "bearing", "required_rating", (v) => v("bearing_load") * cbrt((60 * 580 * 10_000) / 1e6)],
  ])("%s, in the %s sheet's %s", (_, sheet, row, exact) => {
    const { value } = calculate(sheet, { method: "sularso" });
    expect(Math.abs(value(row) / exact(value) - 1)).toBeLessThan(0.002);
  });

  test("a roller bearing's life goes with the power 10/3", () => {
    const { value } = calculate("bearing", { method: "sularso", bearing: "NU208E", seat: 40, axial: 0, radial: 8000 });
    expect(
      value("bearing_life") / (((value("rating") / value("bearing_load")) ** (10 / 3) * 1e6) / (60 * 580)),
    ).toBeCloseTo(1, 2);
  });

  test("the book keeps its own limits of stiffness", () => {
    const { value } = calculate("belt-force", { method: "sularso" });
    expect([value("twist_limit"), value("deflection_limit")]).toEqual([0.25, 0.3]);
  });
});
