// Every option is fed back into the plain functions.
const fc = require("fast-check");
const { about, call, notFound, optionsOf, SEEDED } = require("../support/cells");

const logRange = (min, max) => fc.noBias(fc.integer({ min: 0, max: 1e6 })).map((n) => min * (max / min) ** (n / 1e6));
const within = (limit) => limit * (1 + 1e-9);

/** Runs `check` on each option of random duties, most of which must find some. */
function everyOption(name, duties, faults, check) {
  let answered = 0;
  fc.assert(
    fc.property(fc.tuple(...duties), (duty) => {
      const result = call(name, ...duty);
      if (result.code)
        return void expect([result.code, result.message]).toEqual(["#N/A", expect.stringMatching(faults)]);
      answered++;
      expect(result.length).toBeLessThanOrEqual(6);
      for (const option of optionsOf(result)) check(option, ...duty);
    }),
    { ...SEEDED, numRuns: 200 },
  );
  expect(answered).toBeGreaterThan(90);
}

test("belt drives", () =>
  everyOption(
    "VBELT_SELECT",
    [
      logRange(0.1, 60),
      logRange(400, 3000),
      logRange(200, 3000),
      logRange(300, 1800),
      fc.constantFrom("standard", "premium"),
    ],
    /design_power|driven_speed|center|speed is too high/,
    (option, power, n1, n2, center, grade) => {
      const { Section: section, "Driver pulley": d1, "Driven pulley": d2, Belt: belt } = option;
      const driven = call("PULLEY_SPEED", d1, n1, d2);
      const [C, v] = [call("VBELT_CENTER", d1, d2, belt), call("VBELT_SPEED", d1, n1)];
      const [wrap, pull] = [call("VBELT_WRAP_ANGLE", d1, d2, C), call("FORCE_FROM_POWER", power, v)];
      expect(option).toMatchObject({
        Belts: call(
          "VBELT_RATED_COUNT",
          power,
          section,
          Math.min(d1, d2),
          Math.max(d1, d2),
          Math.max(n1, driven),
          belt,
          grade,
        ),
        ...{ Centre: about(C), Wrap: about(wrap), "Driven speed": about(driven), "Belt speed": about(v) },
        "Shaft load": about(
          call(
            "VBELT_SHAFT_LOAD",
            call("VBELT_TIGHT_TENSION", pull, wrap),
            call("VBELT_SLACK_TENSION", pull, wrap),
            wrap,
          ),
        ),
      });
      expect(Math.min(d1, d2)).toBeGreaterThanOrEqual(call("PULLEY_MIN_DIAMETER", section));
      expect(v).toBeLessThanOrEqual(section.endsWith("V") ? 40 : 30);
      expect(wrap).toBeGreaterThanOrEqual(120);
      expect(Math.abs(driven / n2 - 1)).toBeLessThanOrEqual(within(0.03));
      expect(Math.abs(C / center - 1)).toBeLessThanOrEqual(within(0.1));
      expect(C).toBeGreaterThan(
        (call("PULLEY_OUTER_DIAMETER", d1, section) + call("PULLEY_OUTER_DIAMETER", d2, section)) / 2,
      );
      if (grade === "standard") expect(section).toMatch(/^[A-D]$/);
    },
  ));

test("chain drives", () =>
  everyOption(
    "CHAIN_SELECT",
    [logRange(0.1, 60), logRange(30, 2500), logRange(30, 1200), logRange(300, 1800)],
    /design_power|driven_speed|center|speed is too high/,
    (option, power, n1, n2) => {
      const { Chain: chain, Strands: strands, "Driver teeth": z1, "Driven teeth": z2, Links: links } = option;
      const pitch = call("CHAIN_PROPERTY", chain, "pitch");
      const [v, C] = [call("CHAIN_SPEED", pitch, z1, n1), call("CHAIN_CENTER", pitch, z1, z2, links)];
      const [rated, safety] = [
        call("CHAIN_RATED_POWER", chain, Math.min(z1, z2), Math.max(n1, (n1 * z1) / z2), strands),
        call("CHAIN_SAFETY_FACTOR", chain, call("FORCE_FROM_POWER", power, v), strands),
      ];
      const wrap = call("VBELT_WRAP_ANGLE", ...[z1, z2].map((z) => call("SPROCKET_DIAMETER", pitch, z)), C);
      expect(option).toMatchObject({
        Centre: about(C),
        "Rated power": about(rated),
        "Safety factor": about(safety),
        Wrap: about(wrap),
      });
      expect([
        Math.min(z1, z2) >= 13,
        Math.max(z1, z2) <= 114,
        links % 2,
        v <= 10,
        wrap >= 120,
        safety >= 6,
        rated >= power,
      ]).toEqual([true, true, 0, true, true, true, true]);
      expect(Math.abs((n1 * z1) / z2 / n2 - 1)).toBeLessThanOrEqual(within(0.03));
    },
  ));

test("screws", () =>
  everyOption(
    "SCREW_SELECT",
    [logRange(0.5, 300), logRange(300, 2000), logRange(0.125, 0.4), logRange(0.6, 1)],
    /capacity .* too (large|small)/,
    (option, capacity, ...material) => {
      expect(call("SCREW_CAPACITY", option.Diameter, option.Pitch, option.Speed, ...material)).toEqual(about(capacity));
      expect(option.Speed).toBeLessThanOrEqual(call("SCREW_SPEED_LIMIT", option.Diameter));
      expect(option.Speed).toBeGreaterThanOrEqual(call("SCREW_SPEED_LIMIT", option.Diameter, "min"));
    },
  ));

test("a search of the whole catalogue finds no bearing that should have been offered or ranked first", () => {
  const TABLES = {
    "deep groove": ["deep-groove", "deep-groove-skf"],
    angular: ["angular"],
    cylindrical: ["cylindrical"],
    tapered: ["tapered"],
    spherical: ["spherical"],
    insert: ["insert"],
  };
  const duties = fc.tuple(
    fc.constantFrom(20, 25, 30, 40, 60, 100),
    logRange(200, 30000),
    fc.oneof(fc.constant(0), logRange(50, 5000)),
    logRange(10, 9000),
    logRange(500, 40000),
    fc.constantFrom(...Object.keys(TABLES)),
    logRange(1, 2),
  );
  let answered = 0;
  fc.assert(
    fc.property(duties, ([bore, Fr, Fa, n, hours, family, service]) => {
      const fits = (name) =>
        !/^160|A$/.test(name) &&
        call("BEARING_PROPERTY", name, "d") === bore &&
        call("BEARING_LIFE", name, Fr, Fa, n, service) >= hours &&
        call("BEARING_STATIC_SAFETY", name, Fr, Fa) >= 1 &&
        !(call("BEARING_PROPERTY", name, "speed") < n);
      const size = (name) => 1000 * call("BEARING_PROPERTY", name, "D") + call("BEARING_PROPERTY", name, "B");
      const byMaker = TABLES[family].map((table) =>
        call("TABLE_DATA", `bearings-${table}`)
          .slice(1)
          .map(([name]) => (table.endsWith("skf") ? `SKF ${name}` : name))
          .filter(fits),
      );
      const expected = byMaker
        .find((names) => names.length > 0)
        ?.sort((p, q) => size(p) - size(q))
        .slice(0, 5);
      const result = call("BEARING_SELECT", bore, Fr, Fa, n, hours, family, service);
      if (!expected) return void expect(result).toEqual(notFound("nearest"));
      answered++;
      expect(optionsOf(result).map(({ Bearing, Life }) => [Bearing, Life])).toEqual(
        expected.map((name) => [name, about(call("BEARING_LIFE", name, Fr, Fa, n, service))]),
      );
    }),
    { ...SEEDED, numRuns: 200 },
  );
  expect(answered).toBeGreaterThan(60);
});

test("an everyday duty gets the drive that a designer would draw", () => {
  expect(optionsOf(call("VBELT_SELECT", 2.2, 1450, 580, 420))[0]).toMatchObject({
    Section: "A",
    // Stock pulleys of 4.5 and 11 in. An A groove's pitch circle lies 3.5 mm inside the rim.
    "Driver pulley": expect.closeTo(4.5 * 25.4 - 7),
    "Driven pulley": expect.closeTo(11 * 25.4 - 7),
    Belts: 2,
  });
  expect(optionsOf(call("VBELT_SELECT", 2.2, 580, 1450, 420))[0]).toMatchObject({
    "Driver pulley": expect.closeTo(11 * 25.4 - 7),
    "Driven pulley": expect.closeTo(4.5 * 25.4 - 7),
  });
  expect(optionsOf(call("CHAIN_SELECT", 1.5, 300, 100, 500))[0]).toMatchObject({ Chain: "40", Strands: 1 });
});

test.each([
  ["VBELT_SELECT", [2000, 1450, 580, 1500], ["design_power 2000 kW", "carries"]],
  ["VBELT_SELECT", [1, 1450, 20, 1500], ["driven_speed 20 rpm", "nearest"]],
  ["VBELT_SELECT", [2, 1450, 290, 100], ["center 100 mm", "nearest"]],
  ["VBELT_SELECT", [2, 1450, 725, 20000], ["center 20000 mm", "nearest"]],
  ["VBELT_SELECT", [1, 20000, 10000, 400], ["speed is too high", "30 m/s"]],
  ["CHAIN_SELECT", [1, 1450, 100, 600], ["driven_speed 100 rpm", "two stages"]],
  ["CHAIN_SELECT", [5000, 100, 50, 2000], ["design_power"]],
  ["CHAIN_SELECT", [1, 6000, 3000, 400], ["speed is too high", "3000 rpm"]],
  ["BEARING_SELECT", [21, 1000, 0, 1000, 1000], ["bore 21 mm", "20 mm"]],
  ["BEARING_SELECT", [20, 5000, 0, 1000, 1e6], ["life", "6404"]],
  ["BEARING_SELECT", [20, 100, 0, 90000, 10], ["speed 90000 rpm"]],
  ["BEARING_SELECT", [20, 50000, 0, 1, 1], ["static safety"]],
  ["BEARING_SELECT", [20, 1000, 100, 100, 100, "cylindrical"], ["axial 100 N"]],
  ["SCREW_SELECT", [900, 800, 0.25], ["too large", "600 mm"]],
  ["SCREW_SELECT", [0.05, 800, 0.25], ["too small", "150 mm"]],
])("when nothing fits, %s(%j) names the demand at fault", (name, args, words) =>
  expect(call(name, ...args)).toEqual(notFound(...words)),
);

test.each([
  ["VBELT_SELECT", [0.75, 1400, 100], 500],
  ["VBELT_SELECT", [0.2, 1400, 280], 100],
  ["CHAIN_SELECT", [0.3, 1400, 200], 100],
])("the nearest centre that %s(%j) names does fit", (name, duty, center) => {
  const nearest = Number(/nearest is ([\d.]+) mm/.exec(call(name, ...duty, center).message)[1]);
  expect(optionsOf(call(name, ...duty, nearest))[0].Wrap).toBeGreaterThanOrEqual(120);
});

test("a long chain drive gets a pitch that keeps it within 80 pitches", () => {
  const [{ Chain, Centre }] = optionsOf(call("CHAIN_SELECT", 0.2, 300, 100, 1500));
  expect(Centre / call("CHAIN_PROPERTY", Chain, "pitch")).toBeLessThanOrEqual(80);
});
