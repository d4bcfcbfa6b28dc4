// A sized machine, judged again from its parts and loads by textbook arithmetic that shares no code with the product.
const [G, E, STEEL] = [9.81, 207e3, 7850e-9];
const turns = (rpm) => (rpm * Math.PI) / 30;
const sum = (numbers) => numbers.reduce((all, each) => all + each, 0);
const STRENGTHS = { S45C: [345, 570], SS400: [235, 400] };

/** The largest bending moment in N·mm. A spread load is cut into twenty. */
function largestMoment(row) {
  const [a, b] = [row("support_a"), row("support_b")];
  const loads = [1, 2, 3, 4, 5, 6, 7].flatMap((n) => {
    const [at, end, ...force] = ["position", "end", "vertical", "horizontal"].map(
      (column) => row(`load${n}_${column}`) ?? null,
    );
    const pieces = end === null ? 1 : 20;
    return at === null
      ? []
      : Array.from({ length: pieces }, (_, i) => [
          end === null ? at : at + ((i + 0.5) * (end - at)) / 20,
          ...force.map((each) => each / pieces),
        ]);
  });
  const onB = [1, 2].map((plane) => sum(loads.map((load) => load[plane] * (load[0] - a))) / (b - a));
  const all = [
    ...loads,
    [b, ...onB.map((each) => -each)],
    [a, ...onB.map((each, i) => each - sum(loads.map((load) => load[i + 1])))],
  ];
  return Math.max(
    ...all.map(([x]) =>
      Math.hypot(...[1, 2].map((plane) => sum(all.map((load) => load[plane] * Math.max(0, x - load[0]))))),
    ),
  );
}

/** The solid diameter that Tresca with a factor of 2, and Goodman at a keyseat with 1.5, ask for. */
function leastDiameter(row) {
  const [M, T, [yields, tensile]] = [largestMoment(row), 1000 * row("shaft_torque"), STRENGTHS[row("shaft_material")]];
  const endurance = 0.5 * tensile * 4.51 * tensile ** -0.265 * 1.24 * row("shaft_diameter") ** -0.107 * 0.814;
  return Math.cbrt(
    Math.max(
      (64 * Math.hypot(M, T)) / (Math.PI * yields),
      ((16 * 1.5) / Math.PI) * ((2 * 2.14 * M) / endurance + (Math.sqrt(3) * 3 * T) / tensile),
    ),
  );
}

function ofShaft(row) {
  const [d, bore] = [row("shaft_diameter"), row("shaft_bore")];
  const journal = bore > 0 ? row("stub_diameter") : d;
  const life =
    ((row("rating") / Math.max(row("reaction_a"), row("reaction_b"))) ** (row("bearing_type") === "ball" ? 3 : 10 / 3) *
      1e6) /
    (60 * row("shaft_speed"));
  const ratio = (d * Math.cbrt(1 - (bore / d) ** 4)) / leastDiameter(row);
  const key =
    (2000 * row("key_torque")) / (row("key_shaft") * row("key_length") * (row("key_height") - row("key_depth")));
  return {
    ratio,
    faults: {
      "the shaft is too thin": ratio < 0.97,
      "the bearing does not go on": row("bearing_bore") !== journal,
      "the stub does not go in": bore > 0 && journal > bore,
      "the bearing wears out": life < 20_000,
      "the key is wider than a third of its seat": row("key_width") > 0.41 * row("key_shaft"),
      "the key crushes its hub": key > 100,
    },
  };
}

function ofLoad(v) {
  const [w, atLoad] = [turns(v.output_speed), 1000 * v.motor_output * v.efficiency];
  const start = { "single-phase": 1.4, petrol: 1.25, diesel: 1.25 }[v.motor_series] ?? 2;
  const stiffness = (E * Math.PI * (v.shaft_diameter ** 4 - v.shaft_bore ** 4)) / 64;
  const [span, hang] = [v.support_b - v.support_a, v.support_a - v.load1_position];
  const perMm = (STEEL * Math.PI * (v.shaft_diameter ** 2 - v.shaft_bore ** 2)) / 4;
  const spinning = ((v.rotor_weight / G) * (v.load_radius / 1000) ** 2) / 2 + (v.flywheels ? v.flywheel_inertia : 0);
  const whirl = Math.sqrt(
    (3000 * stiffness) / (hang ** 2 * (hang + span)) / (v.rotor_weight / G + 0.24 * perMm * hang),
  );
  const slow = (v.output_speed / v.n_wanted) ** 2;
  const lifted = v.lift / v.head;
  return {
    "the motor is too small": atLoad < 999 * v.working_power,
    "it misses its speed": Math.abs(v.output_speed / v.n_wanted - 1) > 0.0501,
    "it takes too long to run up": v.blades > 0 && (spinning * w ** 2) / (start * atLoad) > 16.6,
    "it cannot start in a cut": v.blades > 0 && v.load_speed < 150 && (start * atLoad) / w < v.peak_torque,
    "the flywheel's key crushes its hub":
      v.flywheels > 0 &&
      (2000 * v.peak_torque) /
        (v.shaft_diameter * 0.4 * v.flywheel_key_height * Math.min(v.flywheel_key_length, v.flywheel_hub)) >
        235,
    "the stirrer whirls, or does not reach into its tank":
      v.mixing === "liquid" && (hang < 3 * v.load_radius || w > 0.85 * whirl),
    "the batch does not fit": v.mixing === "dry batch" && v.batch_mass > 600e-9 * Math.PI * v.load_radius ** 2 * span,
    "the screw rubs its trough":
      v.screw_length > 0 && (span > 3001 || (5 * perMm * G * span ** 4) / (384 * stiffness) > 6),
    "the pump gives too little": v.flow > 0 && Math.sqrt((1.2 * slow - lifted) / (1.2 - lifted)) < 0.945,
  };
}

/** On a countershaft, each wheel must clear both the shaft before it and the one after. */
function ofStages(v) {
  const prefixes = ["", "stage2_", "stage3_", "stage4_"];
  const wheel = (at, end) =>
    v[`${at}${end === "driver" ? "motor" : end}_pulley_outer`] ??
    v[`${at}${end}_sprocket_outer`] ??
    v[`${at}${end}_gear_outer`] ??
    0;
  const cuts = prefixes.some((at, i) => {
    const [before, after] = [i > 0 ? wheel(prefixes[i - 1], "driven") : 0, wheel(prefixes[i + 1], "driver")];
    return v[`${at}center`] < Math.max(before + v[`${at}driven_shaft`], after + v[`${at}driver_shaft`]) / 2 + 9.99;
  });
  return { "a wheel cuts the next shaft": cuts };
}

/** `values` are a design's rows, as `--json` gives them. `ratio` is the working shaft's diameter over the least. */
function secondOpinion(values) {
  const shafts = ["", "shaft1_", "shaft2_", "shaft3_"]
    .filter((prefix) => values[`${prefix}shaft_diameter`])
    .map((prefix) => ofShaft((name) => values[prefix + name]));
  const faults = [...shafts.map((shaft) => shaft.faults), ofLoad(values), ofStages(values)].flatMap((each) =>
    Object.keys(each).filter((fault) => each[fault]),
  );
  return { faults, ratio: shafts[0].ratio };
}

module.exports = { secondOpinion };
