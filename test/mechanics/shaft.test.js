const fc = require("fast-check");
const { about, call, invalid, notFound, SEEDED } = require("../support/cells");

const place = fc.integer({ min: -300, max: 1300 });
const force = fc.integer({ min: -5000, max: 5000 });
const load = fc
  .tuple(place, force, force, fc.option(fc.integer({ min: 1, max: 900 })))
  .map(([x, v, h, span]) => [x, v, h, span && `${x + span} mm`]);
const shafts = fc
  .tuple(place, place, fc.array(load, { minLength: 1, maxLength: 8 }))
  .filter(([a, b]) => Math.abs(a - b) > 20);
const endOf = ([x, , , end]) => (end ? parseFloat(end) : x);
const extent = (a, b, loads) =>
  [Math.min, Math.max].map((pick) => pick(a, b, ...loads.flatMap((row) => [row[0], endOf(row)])));
const sum = (values) => values.reduce((total, value) => total + value, 0);

describe("random shafts", () => {
  test("are in equilibrium, with no moment at their ends", () =>
    fc.assert(
      fc.property(shafts, ([a, b, loads]) => {
        const [atA, atB] = call("SHAFT_REACTIONS", a, b, loads);
        for (const plane of [0, 1]) {
          expect(atA[plane] + atB[plane]).toBeCloseTo(sum(loads.map((row) => row[plane + 1])), 6);
          expect(atA[plane] * a + atB[plane] * b).toBeCloseTo(
            sum(loads.map((row) => (row[plane + 1] * (row[0] + endOf(row))) / 2)),
            3,
          );
        }
        for (const x of extent(a, b, loads)) expect(call("SHAFT_MOMENT", x, a, b, loads)).toBeCloseTo(0, 8);
      }),
      SEEDED,
    ));

  test("reach SHAFT_MAX_MOMENT and never pass it", () =>
    fc.assert(
      fc.property(shafts, ([a, b, loads]) => {
        const [from, to] = extent(a, b, loads);
        const sampled = Math.max(
          ...call(
            "SHAFT_MOMENT",
            [Array.from({ length: 2 * (to - from) + 1 }, (_, i) => from + i / 2)],
            a,
            b,
            loads,
          )[0],
        );
        const largest = call("SHAFT_MAX_MOMENT", a, b, loads);
        expect(sampled).toBeLessThanOrEqual(largest * (1 + 1e-12));
        expect(sampled).toBeGreaterThanOrEqual(largest * (1 - 1e-3));
      }),
      SEEDED,
    ));

  test("have a shear that is the slope of the moment", () =>
    fc.assert(
      fc.property(shafts, place, ([a, b, loads], x) => {
        const [before, after] = call("SHAFT_MOMENT", [[x + 0.25, x + 0.75]], a, b, loads, "horizontal", "N.mm")[0];
        expect(call("SHAFT_SHEAR", x + 0.5, a, b, loads, "horizontal")).toBeCloseTo((after - before) / 0.5, 3);
      }),
      SEEDED,
    ));
});

test("the largest moment is found inside a spread load, and is not the two planes' peaks combined", () => {
  // 9wL²/128 for a load over half the span.
  expect(call("SHAFT_MAX_MOMENT", 0, 1000, [[0, 500, 0, 500]])).toEqual(about((9 * 1000) / 128));
  expect(
    call("SHAFT_MAX_MOMENT", 0, 900, [
      [300, 900, 0],
      [600, 0, 900],
    ]),
  ).toEqual(about(Math.hypot(180, 90)));
});

test("the diagram has both sides of each jump, in the units asked", () => {
  expect(call("SHAFT_DIAGRAM", 0, "4 in", [["1 in", "8 lbf"]], "2 in", "lbf.in", "in")).toEqual([
    [
      "x (in)",
      "Shear vertical (lbf)",
      "Shear horizontal (lbf)",
      "Moment vertical (lbf.in)",
      "Moment horizontal (lbf.in)",
      "Moment resultant (lbf.in)",
    ],
    ...[
      [0, 0, 0],
      [0, 6, 0],
      [1, 6, 6],
      [1, -2, 6],
      [2, -2, 4],
      [4, -2, 0],
      [4, 0, 0],
    ].map(([x, V, M]) => [x, V, 0, M, 0, M].map((value) => about(value))),
  ]);
  expect(call("SHAFT_SHEAR", 101.6, 0, 200, [["4 in", 200]], "vertical")).toEqual(about(-101.6));
});

describe("against closed-form beams", () => {
  const [L, d, E, F] = [800, 30, 207000, 1200];
  const EI = (E * Math.PI * d ** 4) / 64;
  const degrees = (slope) => about((slope * 180) / Math.PI);

  test("centre load", () => {
    expect(call("SHAFT_DEFLECTION", L / 2, 0, L, [[L / 2, F]], d)).toEqual(about((F * L ** 3) / (48 * EI)));
    expect(call("SHAFT_SLOPE", 0, 0, L, [[L / 2, F]], d, null, "vertical")).toEqual(degrees((F * L ** 2) / (16 * EI)));
    expect(call("SHAFT_SLOPE", L, 0, L, [[L / 2, F]], d, null, "vertical")).toEqual(degrees((-F * L ** 2) / (16 * EI)));
    expect(call("SHAFT_CRITICAL_SPEED", 0, L, [[L / 2, F]], d)).toEqual(
      about((30 / Math.PI) * Math.sqrt((9806.65 * 48 * EI) / (F * L ** 3))),
    );
  });

  test("spread load, on a tube", () => {
    const tube = [[0, L, d, d / 2]];
    expect(call("SHAFT_DEFLECTION", L / 2, 0, L, [[0, F, 0, L]], tube)).toEqual(
      about((5 * F * L ** 3) / (384 * EI * (15 / 16))),
    );
    expect(call("SHAFT_SLOPE", 0, 0, L, [[0, 0, F, L]], tube)).toEqual(degrees((F * L ** 2) / (24 * EI * (15 / 16))));
  });

  test("overhang", () => {
    const c = 200;
    const tip = (F * c ** 2 * (L + c)) / (3 * EI);
    expect(call("SHAFT_DEFLECTION", L + c, 0, L, [[L + c, F]], d, null, "vertical")).toEqual(about(tip));
    expect(call("SHAFT_DEFLECTION", L / 2, 0, L, [[L + c, F]], d, null, "vertical")).toEqual(
      about((-F * c * L ** 2) / (16 * EI)),
    );
    expect(call("SHAFT_CRITICAL_SPEED", 0, L, [[-c, F]], d)).toEqual(about((30 / Math.PI) * Math.sqrt(9806.65 / tip)));
  });

  test("bare shaft", () => {
    const omega = (Math.PI / 0.8) ** 2 * (0.03 / 4) * Math.sqrt(207e9 / 7800);
    expect(call("SHAFT_CRITICAL_SPEED", 0, L, null, d, null, 7800, "rad/s")).toEqual(about(omega, 1e-6));
  });

  test("twist", () =>
    expect(call("SHAFT_TWIST", 100, 1000, 40, 80000, 20, "rad")).toEqual(
      about((100e3 * 1000) / (80000 * (Math.PI / 32) * (40 ** 4 - 20 ** 4))),
    ));
});

describe("a stepped shaft, against beam finite elements", () => {
  const GRID = Array.from({ length: 11 }, (_, i) => 100 * i);

  /** Deflection and slope at each grid point: Hermite elements are exact for loads at the nodes. */
  function elements(a, b, forces, steps) {
    const K = Array.from({ length: 22 }, (_, i) =>
      Array.from({ length: 23 }, (_, j) => (j === 22 && i % 2 === 0 ? forces[i / 2] : 0)),
    );
    steps.forEach(([, , d, bore], e) => {
      const [h, k] = [100, (207000 * Math.PI * (d ** 4 - bore ** 4)) / 64 / 100 ** 3];
      const local = [
        [12, 6 * h, -12, 6 * h],
        [6 * h, 4 * h * h, -6 * h, 2 * h * h],
        [-12, -6 * h, 12, -6 * h],
        [6 * h, 2 * h * h, -6 * h, 4 * h * h],
      ];
      local.forEach((row, i) => row.forEach((value, j) => (K[2 * e + i][2 * e + j] += k * value)));
    });
    for (const held of [a / 50, b / 50]) K[held] = K[held].map((_, j) => Number(j === held));
    K.forEach((pivot, p) =>
      K.forEach((row, r) => r !== p && (K[r] = row.map((value, j) => value - (row[p] / K[p][p]) * K[p][j]))),
    );
    return K.map((row, i) => row[22] / row[i]);
  }

  const steps = fc
    .array(fc.tuple(fc.integer({ min: 20, max: 60 }), fc.constantFrom(0, 12)), { minLength: 10, maxLength: 10 })
    .map((sizes) => sizes.map((size, i) => [100 * i, 100 * i + 100, ...size]));
  const supports = fc.tuple(fc.constantFrom(0, 100, 300), fc.constantFrom(600, 800, 1000));
  const atNodes = (each) => fc.array(each, { minLength: 11, maxLength: 11 });

  test("deflection and slope", () =>
    fc.assert(
      fc.property(supports, atNodes(force), steps, ([a, b], forces, shape) => {
        const [loads, solved] = [GRID.map((x, i) => [x, forces[i]]), elements(a, b, forces, shape)];
        const along = (name, unit) => call(name, [GRID], a, b, loads, shape, null, "vertical", unit)[0];
        expect(along("SHAFT_DEFLECTION", "mm")).toEqual(GRID.map((_, i) => expect.closeTo(solved[2 * i], 6)));
        expect(along("SHAFT_SLOPE", "rad")).toEqual(GRID.map((_, i) => expect.closeTo(solved[2 * i + 1], 8)));
      }),
      { ...SEEDED, numRuns: 30 },
    ));

  test("critical speed, with a rotor in the span and one anywhere", () =>
    fc.assert(
      fc.property(
        supports,
        steps,
        fc.constantFrom(2, 7, 9),
        fc.integer({ min: 1, max: 900 }),
        ([a, b], shape, node, weight) => {
          const flexibility = (i, j) =>
            elements(
              a,
              b,
              GRID.map((_, k) => Number(k === j)),
              shape,
            )[2 * i];
          const [p, q, cross] = [
            flexibility(4, 4) * 300,
            flexibility(node, node) * weight,
            flexibility(4, node) ** 2 * 300 * weight,
          ];
          const largestRoot = (p + q) / 2 + Math.sqrt(((p - q) / 2) ** 2 + cross);
          expect(
            call(
              "SHAFT_CRITICAL_SPEED",
              a,
              b,
              [
                [400, 300],
                [100 * node, weight],
              ],
              shape,
              null,
              null,
              "rad/s",
            ),
          ).toEqual(about(Math.sqrt(9806.65 / largestRoot), 1e-6));
        },
      ),
      { ...SEEDED, numRuns: 30 },
    ));
});

describe("fatigue", () => {
  const duty = ["1260 lbf.in", "1100 lbf.in", "1.1 in", "29.3 ksi", "105 ksi", "82 ksi", 1.58, 1.37];

  test("Shigley's example 7-1, by Gerber and Soderberg", () => {
    expect(call("SHAFT_FATIGUE_FACTOR", ...duty, "gerber")).toEqual(about(1.87, 0.01));
    expect(call("SHAFT_FATIGUE_FACTOR", ...duty, "soderberg")).toEqual(about(1.56, 0.01));
  });

  test("first yield governs a steady torque", () => {
    expect(call("SHAFT_FATIGUE_FACTOR", 0, 100, 20, 200, 600, 300, 1, 1)).toEqual(
      about(300 / (Math.sqrt(3) * call("STRESS_TORSION", 100, 20))),
    );
  });

  test.each([
    [0.9, 0.897],
    [0.99, 0.814],
    [0.9999, 0.702],
    [0.999999, 0.62],
  ])("reliability %s keeps Shigley's %s", (reliability, ke) =>
    expect(
      call("SHAFT_ENDURANCE_LIMIT", 600, 30, null, reliability) / call("SHAFT_ENDURANCE_LIMIT", 600, 30),
    ).toBeCloseTo(ke, 3),
  );

  test("a thick, strong, forged shaft", () =>
    expect(call("SHAFT_ENDURANCE_LIMIT", 1600, 100, "forged")).toEqual(about(0.17639 * 0.73278 * 700, 1e-4)));
});

test.each([
  ["SHAFT_REACTIONS", [100, "10 cm", [[0, 1]]], invalid("must stand apart")],
  ["SHAFT_STRESS", [1, 1, 20, 20], invalid("bore", "less than the diameter")],
  ["SHAFT_DIAMETER", [1, 1, "FC250", 2], notFound("cast iron", "tensile")],
  ["SHAFT_DIAMETER", [0, 0, 300, 2], invalid("both 0")],
  ["SHAFT_STANDARD_DIAMETER", [5000], notFound("largest")],
  [
    "SHAFT_DEFLECTION",
    [
      50,
      0,
      100,
      [[50, 1]],
      [
        [0, 40, 20],
        [45, 100, 20],
      ],
    ],
    invalid("do not join"),
  ],
  ["SHAFT_DEFLECTION", [50, 0, 100, [[120, 1]], [[0, 100, 20]]], invalid("120 mm", "extend")],
  ["SHAFT_CRITICAL_SPEED", [0, 100, [[100, 5]], 20], invalid("nothing off the supports")],
  ["SHAFT_ENDURANCE_LIMIT", ["FC250", 30], invalid("steel only")],
  ["SHAFT_ENDURANCE_LIMIT", ["Al 6061", 30], invalid("steel only")],
  ["SHAFT_ENDURANCE_LIMIT", [600, 300], invalid("254")],
  ["SHAFT_FATIGUE_FACTOR", [1, 1, 20, 200, 345, 570, 1, 1], invalid("check their order")],
])("%s(%j) is refused", (name, args, error) => expect(call(name, ...args)).toEqual(error));
