const { sheetNamed } = require("../../src/sizing");
const { allStageLists } = require("../../src/worksheets/machines/trains");
const { LOADS } = require("../../src/worksheets/loads");
const { calculate, cases, seeded } = require("../support/designs");

const random = seeded("trains");
const [short, long] = [1, 0].map((few) => allStageLists().filter((stages) => stages.length <= 2 === Boolean(few)));
/** A working unit's speed is its method's, which only some trains can give. */
const ON_ANY_TRAIN = 5;
const SAMPLE = [...short, ...cases(16).map(() => random.oneOf(long))].map((stages, i) =>
  [...stages, LOADS[i % ON_ANY_TRAIN]].join("-"),
);

test.each([...new Set(SAMPLE)])("%s opens on a sound example", (name) => {
  const { having, errors } = calculate(name);
  expect([...having("unsafe"), ...having("unchecked"), ...errors()]).toEqual([]);
});

test.each([
  ["force", /needs a stage/],
  ["belt-belt-belt-belt-belt-force", /at most 4 stages/],
  ["coupling-coupling-pump", /two couplings in a row/],
  ["reducer-reducer-reducer-mixer", /heat/],
  ["belt-chain", /then one of force/],
  ["belt-rope-force", /one to four of belt/],
])("%s is refused with the reason", (name, reason) => {
  expect(() => sheetNamed(name)).toThrow(reason);
});

test("each stage hands on its speed, and its power less its own loss", () => {
  const { value } = calculate("belt-reducer-chain-force", {
    ...{ basis: "motor", motor_power: 1, service_factor: 1.2, n_motor: 1400, load_force: "", load_speed: 10 },
    ...{ d_motor: 100, d_driven: 200, stage2_reducer_ratio: 20, stage3_driver_teeth: 18, stage3_driven_teeth: 63 },
    ...{ stage_efficiency: 0.95, stage2_stage_efficiency: 0.7, stage3_stage_efficiency: 0.9, load_radius: 100 },
  });
  const torque = (1000 * 0.95 * 0.7 * 0.9) / ((2 * Math.PI * 10) / 60);
  expect(["output_speed", "output_torque", "load_force", "jam_torque"].map(value)).toEqual(
    [10, 1.2 * torque, torque / 0.1, 2.5 * torque].map((figure) => expect.closeTo(figure, 6)),
  );
});

test("a countershaft carries both wheels", () => {
  const { value } = calculate("belt-chain-force", { shaft1_load1_position: -50, shaft1_load2_position: 250 });
  // The belt pulls one way 50 mm before support a; the chain the other way, 50 mm past b, 200 mm on.
  const [belt, chain] = [value("drive_load"), value("stage2_pull")];
  expect(value("shaft1_reaction_a_horizontal")).toBeCloseTo((250 * belt + 50 * chain) / 200, 6);
});

test("an engine that is typed counts at 0.8 of its power, and brings an engine's service factor", () => {
  const [motor, engine] = ["IEC", "petrol"].map((motor_series) => calculate("belt-force", { motor_series }));
  expect(engine.value("motor_output")).toBeCloseTo(0.8 * 2.2, 9);
  expect(engine.value("service_factor")).toBeGreaterThan(motor.value("service_factor"));
});
