const { sizeDutyInSteps, sizeMachine } = require("../../src/sizing");
const { USUAL_STOCK: stock } = require("../../src/sizing/stock");
const { IEC_MOTORS } = require("../../src/tables/data/motors");
const BUILT = require("../fixtures/built-machines.json");
const { ALL_NAMES, calculate, cases, judge, parseDesign, seeded } = require("../support/designs");

/** What is wrong with a design once its values are typed, as text, into a fresh sheet. */
function faultsOf({ sheet, values }) {
  const typed = Object.fromEntries(Object.entries(values).map(([name, value]) => [name, String(value ?? "")]));
  const { having, errors } = calculate(sheet, typed);
  return [...having("unsafe"), ...errors()];
}

const upTo = (count) => Array.from({ length: count }, (_, i) => i + 1);
const SIZES = {
  motor_power: () => IEC_MOTORS.rows.map(({ power }) => power / 1000).filter((power) => power >= 0.18),
  belts: () => upTo(10),
  strands: () => upTo(3),
  chain: stock.chains,
  gear_module: stock.modules,
  coupling: stock.couplings,
  key_length: stock.keyLengths,
  shaft_diameter: stock.bars,
  reducer: (value) => stock.reducers(value("reducer_ratio")),
  bearing: (value) => stock.bearings(value("seat")),
};

/** The parts that would pass one size smaller. A thinner shaft may take any bearing and key that suit it. */
function oversized({ design, chosen }) {
  const passes = (change) => {
    const { having, errors } = judge({ ...design, values: { ...design.values, ...change } });
    return having("unsafe").length + errors().length === 0 && having("unchecked").length <= unchecked;
  };
  const { value, having } = judge(design);
  const unchecked = having("unchecked").length;
  return chosen.filter((name) => {
    const [, prefix = "", part] = /^((?:stage|shaft)\d_)?(.*)$/.exec(name);
    const sizes = SIZES[part]?.((row) => value(prefix + row)) ?? [];
    const smaller = sizes[sizes.indexOf(design.values[name]) - 1];
    if (smaller === undefined) return false;
    if (part !== "shaft_diameter") return passes({ [name]: smaller });
    const [bearing, key] = [`${prefix}bearing`, `${prefix}key_length`];
    const longest = stock.keyLengths().findLast((length) => length <= 1.5 * smaller);
    // A narrower bearing lets a wheel stand closer, but a pillow block is not given up for that.
    const like = (each) => each.startsWith("UCP") || !value(bearing).startsWith("UCP");
    return stock
      .bearings(smaller)
      .filter(like)
      .some((each) => passes({ [name]: smaller, [bearing]: each, [key]: longest }));
  });
}

describe.each(Object.entries(BUILT))("the duty of a %s", (_, line) => {
  const [train, duty] = parseDesign(line);

  test("gets up to three different trains that pass", () => {
    const offered = sizeMachine("auto-force", duty);
    expect([1, 2, 3]).toContain(new Set(offered.map(({ design }) => design.sheet)).size);
    for (const { design, miss } of offered) {
      expect([miss, faultsOf(design)]).toEqual([undefined, []]);
      expect(judge(design).having("unchecked").length).toBeLessThanOrEqual(3);
    }
  });

  test("passes on its builders' train", () => {
    const [sized] = sizeMachine(train, duty);
    expect([sized.miss, faultsOf(sized.design), oversized(sized)]).toEqual([undefined, [], []]);
  });
});

test("95 % of duties from 0.1 to 15 kW and 5 to 3000 rpm get the least machine that passes", () => {
  const random = seeded("duties");
  const misses = cases(30).filter(() => {
    let [speed, torque] = [0, Infinity];
    while (torque > 1500) {
      speed = random.between(5, 3000);
      torque = (9549 * random.between(0.1, 15)) / speed;
    }
    const duty = { load_force: Math.round(10 * torque) + 1, load_radius: 100, load_speed: speed };
    const [sized] = sizeMachine("auto-force", duty);
    expect(sized.miss?.causes).not.toEqual([]);
    if (sized.miss) return true;
    expect({ duty, faults: faultsOf(sized.design), oversized: oversized(sized) }).toEqual({
      duty,
      faults: [],
      oversized: [],
    });
    // No absurd machine: a pulley of a metre, eight belts, four stages where fewer do.
    const absurd = Object.entries(sized.design.values).filter(
      ([name, size]) => (/d_(driven|motor)$/.test(name) && size > 650) || (/belts$/.test(name) && size > 6),
    );
    expect({ duty, absurd, isLong: sized.design.sheet.split("-").length > 4 }).toEqual({
      duty,
      absurd: [],
      isLong: false,
    });
    return false;
  });
  expect(misses.length).toBeLessThanOrEqual(0.05 * cases(30).length);
});

test.each([
  ...ALL_NAMES.filter((name) => name !== "sand-washer"),
  "auto-screw",
  "auto-pump",
  "auto-blades",
  "auto-mixer",
])("%s is sized to pass, the same each time", (name) => {
  const [sized] = sizeMachine(name);
  expect([sized.miss, faultsOf(sized.design)]).toEqual([undefined, []]);
  expect(sizeMachine(name)[0]).toEqual(sized);
});

test("a machine sized by Sularso's method passes the book's checks too", () => {
  const [{ design }] = sizeMachine("auto-force", { method: "sularso", load_force: 900, load_speed: 60 });
  expect([judge(design).verdict("notch"), faultsOf(design)]).toEqual(["safe", []]);
});

test("what the user has fixed stays, and each other part names the check that governs it", () => {
  const [{ design, chosen, governedBy }] = sizeMachine("belt-force", { d_motor: "4 in", bearing: "", rating: "30 kN" });
  expect(design.values).toMatchObject({ d_motor: 101.6, bearing: null });
  expect(chosen).not.toContain("d_motor");
  expect(governedBy).toMatchObject({ motor_power: "check_motor", shaft_diameter: "check_sularso" });
});

test.each([
  ["belt-force", { shaft_diameter: 12 }, "shaft_diameter"],
  ["belt-force", { motor_power: 0.25 }, "motor_power"],
  ["belt-force", { load_speed: 10 }, "load_speed"],
  ["auto-force", { load_force: 1e6, load_speed: 5 }, "load_force"],
  ["sand-washer", {}, "capacity_wanted"],
])("where nothing fits %s with %j, the nearest miss fails a check and blames %s", (name, values, cause) => {
  const [{ design, miss }, ...others] = sizeMachine(name, values);
  const { having, errors } = judge(design);
  expect([others, errors()]).toEqual([[], []]);
  expect(having("unsafe")).toContain(miss.check.replace("check_", ""));
  expect(miss.causes).toContain(cause);
});

test("choosing a train pauses after each that it tries", () => {
  expect([...sizeDutyInSteps("force", { load_speed: 30 })].length).toBeGreaterThan(3);
});

test("an engine is not offered straight on a reducer, nor run too slowly for its load", () => {
  const trains = sizeMachine("auto-mixer", { motor_series: "petrol" }).map(({ design }) => design.sheet);
  expect([trains.length > 0, trains.filter((name) => name.startsWith("reducer"))]).toEqual([true, []]);
  // The load asks 3.2 kW of the 3.28 kW that lasts, so only the rated speed will do.
  const [{ design }] = sizeMachine("belt-force", {
    motor_series: "petrol",
    motor_power: "5.5 HP",
    load_force: "62 kgf",
  });
  expect(design.values.n_motor).toBe(3600);
});

test("a flywheel that is not there takes no length of shaft", () => {
  const [{ design }] = sizeMachine("belt-blades", { flywheels: 0 });
  expect(judge(design).value("shaft_start")).toBe(0);
});

test.each([
  [{ d_motor: 76, reducer_ratio: 30 }, /no train has all of d_motor, reducer_ratio/],
  [{ d_motor: "3 kg" }, /d_motor is "3 kg"/],
])("choosing a train for %j is refused with the cause", (values, cause) => {
  expect(() => sizeMachine("auto-force", values)).toThrow(cause);
});
