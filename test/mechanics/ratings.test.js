const { about, call, invalid, notFound } = require("../support/cells");

const LIMITS = { A: 30, B: 30, C: 30, D: 30, "3V": 40, "5V": 40, "8V": 40 };

test("belt ratings are within 1.5 % + 0.01 kW of the published tables, up to each section's speed limit", () => {
  const table = require("../fixtures/vbelt-tabulated-ratings.json");
  const misses = table.filter(([grade, section, d, rpm, kW]) => {
    const rated = call("VBELT_RATED_POWER", section, d, rpm, 1, grade);
    return (Math.PI * d * rpm) / 60000 > LIMITS[section]
      ? rated.code !== "#VALUE!"
      : !(Math.abs(rated - kW) <= 0.015 * kW + 0.01);
  });
  expect([table.length > 300, misses]).toEqual([true, []]);
});

test("chain ratings are within 1 % + 0.01 hp of the published table", () => {
  const table = require("../fixtures/chain-tabulated-ratings.json");
  const misses = table.filter(
    ([chain, teeth, rpm, hp]) =>
      !(Math.abs(call("CHAIN_RATED_POWER", chain, teeth, rpm, 1, "hp") - hp) <= 0.01 * hp + 0.01),
  );
  expect([table.length > 200, misses]).toEqual([true, []]);
});

test("below 100 rpm a belt's rating falls with its speed", () =>
  expect(call("VBELT_RATED_POWER", "B", 200, 25, 2)).toEqual(about(call("VBELT_RATED_POWER", "B", 200, 100, 2) / 4)));

test("a speed ratio adds to the rating", () =>
  expect(
    call("VBELT_RATED_POWER", "A", 100, 1000, 3, null, "hp") - call("VBELT_RATED_POWER", "A", 100, 1000, 1, null, "hp"),
  ).toEqual(about(1.3782 * (1 - 1 / 1.1334))));

test("the count takes the arc and length factors, with the pulleys in either order", () => {
  // A 1400 mm belt on 100 and 250 mm wraps 159.3°: 0.948 for the arc, 0.95 for the length.
  const carried = call("VBELT_RATED_POWER", "A", 100, 1450, 2.5) * 0.948 * 0.95;
  expect([2.99, 3.01].map((belts) => call("VBELT_RATED_COUNT", belts * carried, "A", 250, 100, 1450, 1400))).toEqual([
    3, 4,
  ]);
});

test("strands multiply a chain's rating by their factor", () =>
  expect(call("CHAIN_RATED_POWER", 60, 19, 500, 3) / call("CHAIN_RATED_POWER", 60, 19, 500)).toEqual(about(2.5)));

test.each([
  ["VBELT_RATED_POWER", ["A", 60, 1450], invalid("65 mm")],
  ["VBELT_RATED_POWER", ["E", 600, 500], notFound("VBELT_COUNT")],
  ["VBELT_RATED_POWER", ["3V", 100, 1450, 1, "standard"], notFound("premium")],
  ["VBELT_RATED_COUNT", [1, "A", 100, 100, 1450, "A-180"], notFound("4000 mm")],
  ["VBELT_RATED_COUNT", [1, "A", 100, 100, 1450, "B-60"], invalid("B-60", "section A")],
  ["CHAIN_RATED_POWER", ["08B", 17, 500], notFound("ANSI")],
  ["CHAIN_RATED_POWER", [240, 17, 1000], notFound("400 rpm")],
  ["CHAIN_RATED_POWER", [40, 17, 500, 7], notFound("strands")],
])("%s(%j) is refused", (name, args, error) => expect(call(name, ...args)).toEqual(error));
