const fc = require("fast-check");
const { about, call, SEEDED } = require("../support/cells");

const from = (min, max) => fc.integer({ min: 0, max: 1e6 }).map((n) => min + ((max - min) * (n + 0.37)) / (1e6 + 1));
const teeth = fc.integer({ min: 9, max: 114 });
const type = fc.constantFrom("ball", "roller");
const holds = (title, inputs, check) =>
  test(title, () =>
    fc.assert(
      fc.property(...inputs, (...values) => void check(...values)),
      SEEDED,
    ),
  );

holds("belt length and centre", [from(50, 600), from(50, 600), from(601, 3000)], (d1, d2, C) =>
  expect(call("VBELT_CENTER", d2, d1, call("VBELT_LENGTH", d1, d2, C))).toEqual(about(C)),
);

holds("chain length and centre", [teeth, teeth, from(500, 2000)], (z1, z2, C) => {
  const exact = call("CHAIN_LENGTH", 12.7, z1, z2, C) / 12.7;
  expect(call("CHAIN_CENTER", 12.7, z1, z2, exact)).toEqual(about(C));
  const links = call("CHAIN_LINKS", 12.7, z1, z2, C);
  expect([links % 2, links >= exact, links < exact + 2]).toEqual([0, true, true]);
});

holds("sprocket diameter and pitch", [from(6, 76), teeth], (p, z) =>
  expect(call("SPROCKET_PITCH", call("SPROCKET_DIAMETER", p, z), z)).toEqual(about(p)),
);

holds("pulley diameter and speed", [from(100, 300), from(900, 3000), from(200, 3000)], (d1, n1, n2) =>
  expect(call("PULLEY_SPEED", d1, n1, call("PULLEY_DIAMETER", d1, n1, n2))).toEqual(about(n2)),
);

holds(
  "screw capacity and speed",
  [from(100, 600), from(80, 600), from(5, 150), from(200, 2000), from(0.1, 0.45)],
  (D, S, n, density, fill) =>
    expect(call("SCREW_SPEED", call("SCREW_CAPACITY", D, S, n, density, fill, 0.8), D, S, density, fill, 0.8)).toEqual(
      about(n),
    ),
);

holds("bearing life and rating", [from(100, 9000), from(10, 9000), from(500, 90000), type], (P, n, hours, kind) => {
  const rating = call("BEARING_REQUIRED_RATING", P, n, hours, kind);
  expect(call("BEARING_L10H", rating, P, n, kind)).toEqual(about(hours));
  expect((P * call("BEARING_LIFE_FACTOR", hours, kind)) / call("BEARING_SPEED_FACTOR", n, kind)).toEqual(about(rating));
});

holds("power, torque and force", [from(0.1, 90), from(10, 3000), from(20, 500)], (P, n, r) => {
  const T = call("TORQUE_FROM_POWER", P, n);
  expect(call("POWER_FROM_TORQUE", T, n)).toEqual(about(P));
  expect(call("FORCE_FROM_TORQUE", T, r)).toEqual(about(call("FORCE_FROM_POWER", P, call("RIM_SPEED", 2 * r, n))));
});

holds("shaft diameter and stress", [from(-900, 900), from(1, 900), from(200, 900), from(0, 0.9)], (M, T, Sy, k) => {
  const d = call("SHAFT_DIAMETER", M, T, Sy, 2, 0.58, k);
  expect(call("SHAFT_STRESS", M, T, d, k * d)).toEqual(about((0.58 * Sy) / 2));
});

holds(
  "fatigue diameter and factor",
  [from(0, 900), from(1, 900), from(1, 4), fc.constantFrom("goodman", "gerber", "asme", "soderberg")],
  (M, T, n, criterion) => {
    const d = call("SHAFT_DIAMETER_FATIGUE", M, T, 180, 570, 345, n, 2, 1.6, criterion);
    expect(call("SHAFT_FATIGUE_FACTOR", M, T, d, 180, 570, 345, 2, 1.6, criterion)).toEqual(about(n));
  },
);

holds("key length and stress", [from(20, 400), from(200, 500)], (T, Sy) => {
  expect(
    call("KEY_SHEAR_STRESS", T, 40, 12, `${call("KEY_LENGTH_SHEAR", T, 40, 12, Sy, 2).toExponential()} mm`),
  ).toEqual(about(Sy / 2 / Math.sqrt(3)));
  expect(call("KEY_CRUSH_STRESS", T, 40, 8, call("KEY_LENGTH_CRUSH", T, 40, 8, Sy, 2))).toEqual(about(Sy / 2));
});

holds(
  "the two tensions differ by the pull, and stand in Euler's ratio",
  [from(10, 5000), from(90, 200), from(0.1, 0.5)],
  (pull, wrap, f) => {
    const [tight, slack] = ["TIGHT", "SLACK"].map((side) => call(`VBELT_${side}_TENSION`, pull, wrap, f, 60));
    expect([tight - slack, Math.log(tight / slack)]).toEqual([about(pull), about((2 * f * wrap * Math.PI) / 180)]);
  },
);

holds(
  "the pins' forces add up to the torque",
  [from(1, 500), fc.array(from(10, 300), { minLength: 2, maxLength: 6 })],
  (T, radii) =>
    expect(
      call("PIN_FORCES", T, [radii], 3).reduce((total, [force], i) => total + (3 * force * radii[i]) / 1000, 0),
    ).toEqual(about(T)),
);

holds(
  "Colebrook's residual is below 1e-12",
  [from(3.362, 9), fc.oneof(fc.constant(0), from(0, 5))],
  (exponent, roughness) => {
    const f = call("PIPE_FRICTION_FACTOR", 10 ** exponent, roughness, 100);
    expect(
      Math.abs(1 / Math.sqrt(f) + 2 * Math.log10(roughness / 370 + 2.51 / (10 ** exponent * Math.sqrt(f)))),
    ).toBeLessThan(1e-12);
  },
);
