// Seeded duties for every load, as a user would type them.
const DUTIES = {
  force({ between }) {
    const [speed, radius] = [between(10, 2500), between(50, 300)];
    const torque = Math.min(1200, (9549 * between(0.15, 5)) / speed);
    return {
      load_speed: speed,
      load_radius: radius,
      load_force: Math.ceil((1000 * torque) / radius),
      support_b: Math.round(between(250, 900)),
    };
  },
  blades({ between, oneOf }) {
    const [speed, area, blades] = [
      oneOf([0, 1, 1, 1]) ? between(400, 2000) : between(30, 140),
      between(30, 300),
      oneOf([2, 3, 4]),
    ];
    const capacity = 0.8 * area * 25e-9 * 800 * blades * speed * 60;
    return {
      load_speed: speed,
      cut_area: area,
      blades,
      load_radius: between(80, 220),
      cut_strength: between(2, 15),
      rotor_weight: between(50, 300),
      capacity_wanted: capacity / 1000,
    };
  },
  mixer: ({ between, oneOf }) =>
    oneOf([0, 1])
      ? { batch_mass: between(10, 300), load_speed: between(20, 50) }
      : { mixing: "liquid", load_radius: between(60, 150), load_speed: between(80, 400) },
  screw: ({ between, oneOf }) => ({
    screw_length: between(0.5, 12),
    capacity_wanted: between(0.5, 25),
    incline: oneOf([0, 10, 20]),
    bulk_material: oneOf(["maize, shelled", "sand, dry"]),
  }),
  pump: ({ between, oneOf }) => ({
    flow: between(30, 600),
    lift: between(3, 30),
    n_wanted: oneOf([1150, 1450, 1800, 2900]),
  }),
};

const DRIVERS = [
  {},
  {},
  {},
  { motor_series: "single-phase" },
  { motor_series: "NEMA" },
  { motor_series: "petrol" },
  { motor_series: "diesel" },
];

/** The loads take turns. */
function duty(random, turn) {
  const [load, make] = Object.entries(DUTIES)[turn % Object.keys(DUTIES).length];
  return [`auto-${load}`, { ...make(random), ...random.oneOf(DRIVERS) }];
}

/** Each working unit's range of capacity in kg/h, or of batch in kg, and of piece size in mm. */
const UNIT_RANGES = {
  chopper: [50, 2000, 10, 60],
  shredder: [3, 150],
  crusher: [10, 400, 4, 25],
  mill: [20, 1500, 0.8, 4.5],
  grater: [10, 1500],
  slicer: [10, 500, 1, 20],
  thresher: [30, 1500],
  sieve: [100, 10_000, 2, 12],
  roaster: [0.5, 60],
  spinner: [0.5, 40],
  extruder: [5, 500, 3, 10],
  ribbon: [5, 1000],
};
const BY_BATCH = ["roaster", "spinner", "ribbon"];
const amountOf = (kind, amount) =>
  BY_BATCH.includes(kind) ? { batch_mass: amount } : { capacity_wanted: amount / 1000 };

/** `materials` are the kind's own. */
function unitDuty({ between, oneOf }, kind, materials) {
  const [least, most, finest, coarsest] = UNIT_RANGES[kind];
  return {
    material: oneOf(materials),
    ...amountOf(kind, between(least, most)),
    ...(finest && { piece_size: between(finest, coarsest) }),
    motor_series: oneOf(["IEC", "IEC", "petrol", "diesel"]),
  };
}

module.exports = { amountOf, duty, UNIT_RANGES, unitDuty };
