const { remake, sizeMachine } = require("../../src/sizing");
const { judge } = require("../support/designs");

const carried = (from, values, to) => remake({ design: { sheet: from, values }, unfixed: [] }, to);

test("a design keeps its duty and what was fixed, and lists the parts that have no place on the new train", () => {
  const values = { load_force: 400, load_speed: 300, belts: 3, n_motor: 1400, author: "Sari" };
  const { design } = carried("belt-force", values, "belt-chain-force");
  expect(design.values).toMatchObject(values);
  expect(judge(design).having("unsafe")).toEqual([]);
  expect(carried("belt-force", values, "chain-force")).toMatchObject({
    design: { values: { n_motor: 1400 } },
    leftBehind: [{ en: "Number of belts chosen" }],
  });
});

test("the example's efficiency does not hide a reducer's losses, and the user's own comes along", () => {
  const on = (values) => judge(carried("belt-force", { ...values, load_speed: 30 }, "belt-reducer-force").design);
  expect(on({}).value("efficiency")).toBeLessThan(0.85);
  const own = on({ efficiency: 0.9 });
  expect([own.value("efficiency"), own.verdict("own_efficiency"), own.verdict("power_arriving")]).toEqual([
    0.9,
    "advice",
    "safe",
  ]);
});

test("the user's own load moves off the line that a new wheel takes, with its label", () => {
  const own = { load2_position: 300, load2_vertical: 5000, load2_label: "Hopper" };
  const { design, leftBehind } = carried("reducer-force", own, "reducer-chain-force");
  expect([design.values, leftBehind]).toEqual([
    expect.objectContaining({ load3_position: 300, load3_vertical: 5000, load3_label: "Hopper" }),
    [],
  ]);
});

test("a typed reducer, its efficiency and a wheel's weight follow their parts", () => {
  const typed = { stage2_reducer: "NMRV090", stage2_stage_efficiency: 0.7 };
  expect(carried("belt-reducer-mixer", typed, "reducer-mixer").design.values).toMatchObject({
    reducer: "NMRV090",
    stage_efficiency: 0.7,
  });
  expect(carried("belt-force", { wheel_weight: 77 }, "belt-chain-force").design.values.shaft1_wheel_weight).toBe(77);
});

test("prices follow their parts, and one with no place is listed by the part's name", () => {
  // Release 1.1 numbered the motor 1, the belt 4 and the reducer 5.
  const { design, leftBehind } = carried(
    "belt-reducer-mixer",
    { price_1: 900, price_4: 40, price_5: 1500 },
    "reducer-mixer",
  );
  expect(design.values).toMatchObject({ price_1: 900, price_2: 1500 });
  expect(leftBehind.map(({ en }) => en)).toEqual([expect.stringMatching(/^The price of V-belt A-\d+ \(40\)$/)]);
});

test("another load does not inherit the example's light duty, and a train takes a worked machine's force", () => {
  expect(judge(carried("belt-force", {}, "belt-blades").design).value("duty")).toBe("medium");
  expect(carried("soil-crusher", {}, "belt-force").design.values.load_force).toBeCloseTo(68.67 + 1785.42, -1);
});

const TRAINS = ["belt", "chain", "reducer", "belt-gear"];

test.each(["force", "screw", "blades"])("a %s machine is remade on any other train without an error", (load) => {
  for (const from of TRAINS) {
    const [{ design, chosen }] = sizeMachine(`${from}-${load}`);
    const to = TRAINS[(TRAINS.indexOf(from) + 1) % TRAINS.length];
    const remade = remake({ design, unfixed: chosen }, `${to}-${load}`);
    expect([from, judge(remade.design).errors(), remade.leftBehind]).toEqual([from, [], []]);
  }
});
