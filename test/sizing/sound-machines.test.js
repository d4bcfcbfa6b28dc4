// Machines that release 1.1 sized or judged wrongly, and a second opinion on seeded duties.
const { calculateDesign } = require("../../src/documents/calculated");
const { sizeMachine } = require("../../src/sizing");
const { calculate, cases, judge, parseDesign, seeded } = require("../support/designs");
const { duty } = require("../support/duties");
const { secondOpinion } = require("../support/second-opinion");

function sized(line) {
  const [{ design, miss }] = sizeMachine(...parseDesign(line));
  expect(miss).toBeUndefined();
  return judge(design);
}
const trainsFor = (line) => sizeMachine(...parseDesign(line)).map(({ design }) => design.sheet);

test("sized machines assemble, start and last, and at most one in four has advice", () => {
  const random = seeded("second opinion");
  const machines = cases(20)
    .map((turn) => sizeMachine(...duty(random, turn))[0])
    .filter(({ miss }) => !miss)
    .map(({ design }) => ({ design, ...calculateDesign(design) }));
  expect(machines.length).toBeGreaterThan(0.9 * cases(20).length - 1);
  expect(
    machines.flatMap(({ design, values }) => secondOpinion(values).faults.map((fault) => [fault, design])),
  ).toEqual([]);
  expect(machines.filter(({ verdicts }) => Object.values(verdicts).includes("advice")).length).toBeLessThanOrEqual(
    machines.length / 4,
  );
});

test("the second opinion finds a thin shaft and a batch that does not fit", () => {
  const { values } = calculateDesign({ sheet: "reducer-mixer", values: { shaft_diameter: 12, batch_mass: 500 } });
  expect(secondOpinion(values).faults).toEqual(
    expect.arrayContaining(["the shaft is too thin", "the batch does not fit"]),
  );
});

describe("a cutter", () => {
  const HARD_CUT = "belt-blades; cut_strength=50; cut_area=60; cut_depth=1; capacity_wanted=20 kg/h; rotor_inertia=0";

  test("has its flywheel's key checked over the hub, and the mean torque on its pulley's key", () => {
    const set = {
      ...parseDesign(HARD_CUT)[1],
      flywheel_diameter: 150,
      flywheel_thickness: 10,
      shaft_diameter: 45,
      wheel_weight: 0,
    };
    const plain = calculate("belt-blades", { ...set, flywheels: 1, flywheel_hub: 0 });
    // 2 × (360 − 1.7) N·m over 45 × 3.5 × 10 mm.
    expect([Math.round(plain.value("flywheel_pressure")), plain.verdict("flywheel_key")]).toEqual([455, "unsafe"]);
    const { value } = sized(HARD_CUT);
    expect([value("key_torque") < 20, value("flywheel_hub") >= value("flywheel_key_length")]).toEqual([true, true]);
  });

  test("counts its rotor, which needs no flywheel and takes long to run up", () => {
    const heavy = "belt-blades; rotor_weight=400; load_radius=250; load_speed=2000; cut_area=40; cut_depth=5";
    const small = calculate("belt-blades", {
      ...parseDesign(heavy)[1],
      motor_power: 0.75,
      flywheels: 0,
      wheel_weight: 0,
    });
    // 1.27 kg·m² at 209 rad/s, on twice 750 W less the belt's loss.
    expect([Math.round(small.value("run_up_time")), small.verdict("start_time")]).toEqual([39, "unsafe"]);
    const { value } = sized(heavy);
    expect([value("flywheels"), value("run_up_time") <= 15]).toEqual([0, true]);
  });

  test("is driven for its peak when it is slow", () => {
    const { value } = sized(
      "auto-blades; load_speed=35; cut_strength=50; cut_area=40; cut_depth=2; load_radius=60; capacity_wanted=2 kg/h",
    );
    expect([value("load_torque"), value("flywheels"), value("motor_power") >= 0.75]).toEqual([
      expect.closeTo(144),
      0,
      true,
    ]);
  });

  test("has its rotor and its pulley follow the span, until a position is typed", () => {
    const { value } = calculate("belt-blades", { support_b: 900 });
    expect([value("load1_position"), value("load2_position") > 900]).toEqual([450, true]);
    expect(calculate("belt-blades", { support_b: 900, load2_position: 370 }).verdict("load2_outside")).toBe("advice");
  });
});

test("a stirrer hangs below its bearings, and whirls on a thin shaft", () => {
  const hung = "belt-mixer; mixing=liquid; load_radius=100; load_speed=300; load1_position=-1000; support_b=200";
  const thin = calculate("belt-mixer", { ...parseDesign(hung)[1], shaft_diameter: 25 });
  // 9.9 N/mm under 9.1 kg.
  expect(thin.value("critical_speed") / 315).toBeCloseTo(1, 1);
  expect(thin.verdict("critical_speed")).toBe("unsafe");
  expect([30, 35]).toContain(sized(hung).value("shaft_diameter"));
});

test("a long screw is a pipe with hangers, whose weight follows its density", () => {
  const { value } = sized("auto-screw; screw_length=6; capacity_wanted=5");
  const area = (Math.PI / 4) * (value("shaft_diameter") ** 2 - value("shaft_bore") ** 2) * 1e-6;
  expect([value("hangers"), value("shaft_diameter") <= 89]).toEqual([1, true]);
  expect(value("shaft_weight")).toBeCloseTo(7800 * 9.80665 * area * 3 * Math.cos(Math.PI / 18), 3);
  const weights = [7800, 2700].map((shaft_density) => calculate("belt-screw", { shaft_density }).value("shaft_weight"));
  expect(weights[1] / weights[0]).toBeCloseTo(27 / 78, 9);
});

test.each([0.5, 1, 3, 3.1, 9, 12])("a screw of %s m is sized", (length) => {
  expect(sized(`reducer-screw; screw_length=${length}; capacity_wanted=5`).having("unchecked")).toEqual([]);
});

test("the key in a hollow reducer is that of its bore", () => {
  const { value } = calculate("reducer-mixer", { reducer: "NMRV063", shaft_diameter: 45 });
  expect(["key_shaft", "key_width", "key_height", "torque_arms"].map(value)).toEqual([25, 8, 7, 1]);
});

test("a pump that runs 5 % slow gives about 85 % of its flow", () => {
  const { value, verdict } = calculate("belt-pump", { flow: 520, pipe_bore: 62.68, lift: 30, n_motor: 1366.3 });
  expect([value("driven_flow") / 520, verdict("driven_flow")]).toEqual([expect.closeTo(0.85, 1), "unsafe"]);
});

test("the mains decide a motor's speed, and a NEMA motor has an inch shaft", () => {
  const [nema, sixty] = ["motor_series=NEMA", "mains=60 Hz"].map((set) => sized(`belt-force; ${set}`).value);
  expect([nema("n_motor") > 1700, nema("driver_shaft"), sixty("n_motor") > 1700, sixty("driver_shaft")]).toEqual([
    true,
    28.575,
    true,
    28,
  ]);
  expect(sized("belt-force; motor_series=NEMA; mains=50").value("n_motor")).toBeLessThan(1500);
  expect(() => calculate("belt-force", { mains: 55 })).toThrow(/50 or 60/);
});

test("an engine has one margin, and a diesel can be safe", () => {
  // 2.59 kW at the rotor is within the 2.9 kW that a GX160 gives for hours.
  expect(
    sized(
      "auto-blades; capacity_wanted=1148 kg/h; blades=4; cut_area=270; load_speed=900; load_radius=200; motor_series=petrol",
    ).value("engine"),
  ).toBe("GX160");
  expect(sized("auto-blades; motor_series=diesel").having("unchecked")).toEqual([]);
});

test("a WPA reducer is judged by the power on its plate", () => {
  const { value } = calculate("reducer", { reducer: "WPA70", plate_power: 0.75, stage_efficiency: 0.7, n_motor: 1450 });
  expect(value("reducer_rating")).toBeCloseTo((9549.3 * 0.75 * 0.7 * 30) / 1450, 1);
});

test("a worm loses more below 700 rpm", () => {
  const at = (n_motor) =>
    calculate("reducer", { reducer: "NMRV050", reducer_ratio: 40, n_motor }).value("stage_efficiency");
  expect(at(1400) - at(500)).toBeGreaterThan(0.07);
});

test.each([
  ["auto-blades", ["belt-blades"]],
  ["auto-blades; motor_series=diesel", ["belt-blades"]],
  ["auto-pump; n_wanted=2900", ["coupling-pump", "belt-pump"]],
])("%s is offered %j alone", (line, trains) => {
  expect(trainsFor(line)).toEqual(trains);
});

test("every further offer says why", () => {
  const [, ...others] = sizeMachine("auto-mixer", { batch_mass: 50 });
  expect(others.map(({ reason }) => reason?.en)).toContain("There is no reducer to buy.");
  expect(others.filter(({ reason }) => !reason)).toEqual([]);
});

test.each([
  ["soil-crusher; crushing_force=107.91; load_speed=3200; n_motor=3200; motor_series=petrol; motor_power=4.1"],
  ["cloth-shredder; overload=1; friction=0.5"],
])("%s, the machine as it runs, fails on nothing but its belt", (line) => {
  expect(
    calculate(...parseDesign(line))
      .having("unsafe")
      .filter((name) => !name.startsWith("belt")),
  ).toEqual([]);
});
