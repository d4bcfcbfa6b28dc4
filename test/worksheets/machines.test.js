const { openSheet } = require("../support/worksheets");

const KGF = 9.80665;

// The figures were calculated independently from the machines' data, to 0.5 %.
const MACHINES = {
  "fuel-filter": {
    figures: {
      design_power: 0.1498,
      center: 438.5,
      min_diameter: 4.164,
      bearing_life: 1.705e7,
      reynolds: 302.1,
      pump_power: 0.00499,
    },
    failing: ["min_pulley"],
    cure: { d_motor: 75, d_driven: 155, bearing_bore: 15, speed_limit: 9000 },
  },
  "oil-spinner": {
    figures: {
      working_power: 1.475,
      drum_stress: 7.088,
      center: 347.4,
      required_rating: 1630 * KGF,
      bearing_life: 7707,
    },
    failing: ["key_short", "bearing_life"],
    cure: { shaft_diameter: 35, bearing: 6207, key_length: 28 },
  },
  "soil-crusher": {
    figures: {
      ...{ working_power: 1.568, center: 502.6, reaction_a_vertical: 4954, reaction_b_vertical: -2132 },
      ...{ max_moment: 231.4, min_diameter: 24.07, bearing_life: 4263, throughput: 0.144 },
    },
    failing: ["belt_count"],
    cure: { belts: 8, shaft_diameter: 55, key_length: 45, bearing_bore: 55, speed_limit: 9000 },
  },
  "sand-washer": {
    figures: {
      capacity: 13.88,
      screw_power: 0.8406,
      screw_load: 25.82,
      max_moment: 967,
      shaft_stress: 2.202,
      links_needed: 104,
      pull: 4610,
    },
    failing: ["capacity", "teeth", "chain_safety", "chain_rating", "driven_capacity"],
    cure: {
      screw_speed: 40,
      n_motor: 120,
      chain: 60,
      driver_teeth: 17,
      driven_teeth: 51,
      links: 90,
      static_rating: "900 kN",
      bearing_bore: 160,
      speed_limit: 1500,
    },
  },
  "cloth-shredder": {
    figures: { working_power: 0.302, drum_mass: 7.271, center: 527.5, wrap: 145.3, belts_needed: 2 },
    failing: ["belt_count"],
    cure: { belts: 2, shaft_diameter: 45, key_length: 36, bearing: "SKF 6209" },
  },
};

describe.each(Object.entries(MACHINES))("%s", (name, { figures, failing, cure }) => {
  test("opens on the hand design, with its faults", async () => {
    const sheet = await openSheet(name);
    const { named, checksThatRead } = await sheet.now();
    for (const [row, expected] of Object.entries(figures))
      expect({ row, ratio: named[row] / expected }).toEqual({ row, ratio: expect.closeTo(1, 2) });
    expect(checksThatRead("NOT SAFE")).toEqual(failing);
    expect(named.checks_failing).toBe(failing.length);
    expect((await sheet.worksheet()).remarks[0].en).toMatch(/faults to find/);
  });

  test("passes every check, the shaft's further ones too, once its inputs are mended", async () => {
    const { named, checksThatRead, errors } = await (
      await openSheet(name, { set: { ...cure, shaft_checks: "yes" } })
    ).now();
    expect(errors).toEqual([]);
    expect([...checksThatRead("NOT SAFE"), ...checksThatRead("not checked")]).toEqual([]);
    expect(named.checks_failing + named.checks_not_made).toBe(0);
  });
});
