const { sheetNamed } = require("../../src/sizing");
const { settableRows } = require("../../src/worksheets/design/design");
const { faulty, sound } = require("../fixtures/judged-designs.json");
const { ALL_NAMES, calculate, cases, judge, parseDesign, randomValues, seeded } = require("../support/designs");

const MORE_FAULTY = {
  "vbelt; d_motor=200; d_driven=200; n_wanted=1450; belt=A-41": "clearance unsafe",
  "vbelt; belt=B-55; count_method=traction": "belt_section unsafe",
  "vbelt; belt=A-26": "goes_round unsafe, wrap unchecked",
  "belt-force; shaft_bore=30": "key_wall unsafe",
  "screw; screw_pitch=2000": "screw_pitch unsafe",
  "belt-screw; screw_speed=74; n_motor=212": "driven_capacity unsafe",
  // Its own weight alone bends this shaft 5wL⁴/384EI = 12 mm, past the 6 mm allowed.
  "belt-screw; screw_length=4; hangers=0; shaft_diameter=40; bulk_density=11; capacity_wanted=0.1": "deflection unsafe",
  "belt-mixer; batch_mass=200; load_radius=200; rotor_length=600": "batch_fits unsafe",
  "belt-gear-force; d_driven=247; stage2_gear_module=1.5; stage2_driver_teeth=18; stage2_driven_teeth=58":
    "stage2_shaft_room unsafe",
  "belt-reducer-mixer; stage2_reducer=NMRV030": "stage2_input_size unsafe",
  "bearing; bearing=UCP208; seat=40; axial=4000": "set_screws unsafe",
  "belt-force; motor_series=petrol; engine=R175": "engine_fuel unsafe",
  "belt-force; motor_series=NEMA": "mains_speed unsafe",
  "belt-force; motor_series=1 fasa; motor_power=3": "single_phase unsafe",
  "coupling-force; coupling=FCL250; motor_power=0.75": "bore_least unsafe",
  "reducer-screw; shaft_diameter=60; shaft_bore=52; stub_diameter=55": "stub_fit unsafe",
  "screw; screw_diameter=150; screw_speed=650": "screw_fast unchecked",
  "screw; screw_diameter=150; screw_speed=200": "screw_fast unsafe",
  "key; hub_length=20": "key_hub unsafe",
  "belt-force": "belt_life safe, usual_life safe",
  // Sand bends a solid 110 mm shaft by 1.0 mm and its own weight by 1.7 mm, where a machine tool is allowed 1.26 mm.
  "sand-washer; shaft_diameter=110; shaft_bore=0; deflection_limit=0.3": "deflection unsafe",
  "sand-washer; shaft_diameter=100": "shaft_bore unsafe",
  "shaft; own_weight=no": "own_weight unchecked",
  "shaft; shaft_checks=no": "fatigue unchecked, critical_speed unchecked",
  "shaft; shaft_material=SUS430": "twist safe",
  // 8 kN on 1 × 36 mm is 222 MPa.
  "key; key_depth=1": "key_seat unsafe, key_flank safe",
  "key; key_width=20": "key_width unsafe",
  "belt-blades; load_radius=15; blades=1": "rotor_fit unsafe",
  // Running, 25 mm bears 57 N·m. The motor's 2.5 × 2.2 kW, less the worm's loss, is 800 N·m.
  "reducer-force; reducer=NMRV063; reducer_ratio=30; n_motor=1400; load_speed=46.7; load_force=400; motor_power=2.2":
    "seat_jam unsafe, seat_stress safe, reducer_torque unsafe",
  "gear; driver_teeth=10; driven_teeth=30": "interference unsafe",
  "gear; power=12": "driver_bending unsafe, gear_surface unsafe",
  "reducer; n_motor=3600; n_wanted=120": "reducer_speed unsafe",
  "reducer; output_pull=9000; input_pull=500": "output_overhung unsafe, input_overhung unchecked",
  "coupling-force; coupling=FCL90; motor_power=15": "coupling_torque unsafe, bore_large unsafe",
  "flywheel; flywheel_material=grey iron; flywheel_speed=2900": "flywheel_rim unsafe",
  // The bore takes (190/320)⁴ of 0.2007 kg·m², which leaves 0.176 of the 0.190 needed.
  "flywheel; flywheel_bore=190": "flywheel_inertia unsafe",
  "flywheel; flywheel_diameter=1000; flywheel_thickness=1": "flywheel_thin unsafe, flywheel_inertia safe",
  // 0.8 of 4.1 kW at 1440 of 3600 rpm is 1.31 kW, and the load asks 1.8.
  "belt-force; motor_series=petrol; motor_power=4.1": "engine_output unsafe, motor safe",
  "belt-force; motor_series=petrol; motor_power=4.1; engine_speed=1800": "engine_output safe",
  // The worm passes on about 0.6, so a service factor of 1.3 over 0.95 brings 0.8 of what the load takes.
  "reducer-mixer; reducer_ratio=100; efficiency=0.95": "power_arriving unsafe, own_efficiency advice",
  "reducer-mixer; motor_series=petrol": "engine_joint advice",
  "belt-screw; screw_length=4000 mm; shaft_diameter=140": "screw_shaft_usual advice",
  // 1200 N over two members, at 0.5 m, is 300 N·m. On 1552 mm³ that is 193 MPa, where 107.5 is allowed.
  "frame; beam_support=cantilever; beam_section=L 75x75x6": "leg_stress unsafe, beam_stress safe, buckling safe",
  // Roots of 26.25 mm leave 0.3 mm over the 2.8 mm keyway of a 20 mm bore.
  "gear; gear_module=1.5; driver_teeth=20; driven_teeth=60; driver_shaft=20": "driver_fit unsafe",
  // (62.8 rad/s)² × 0.3 m is 121 g.
  "belt-mixer; load_radius=300; load_speed=600": "batch_swing unchecked",
  "screw; incline=25; screw_diameter=150; screw_pitch=150": "best_capacity unsafe, capacity unchecked",
  "belt-force; load1_position=400": "rotor_room unsafe",
  "belt-force; load1_position=470": "rotor_room unsafe",
  "belt-force; support_b=10": "bearings_apart unsafe",
  // That motor has a 19 mm shaft, and that reducer an 11 mm input.
  "reducer-force; reducer=NMRV040; motor_power=0.75": "motor_joint unsafe",
  "frame; leg_length=3000": "slenderness unsafe",
  "frame; bolt_slide=20000": "bolt_stress unsafe",
  "motor; motor_series=petrol; motor_power=1.9": "motor unsafe",
  "motor; inertia=200; run_up_time=600; motor_power=4": "run_up advice, motor safe",
};

test.each(Object.entries({ ...faulty, ...MORE_FAULTY }))("%s: %s, and no error", (line, verdicts) => {
  const { verdict, errors } = calculate(...parseDesign(line));
  const names = verdicts.split(", ").map((each) => each.split(" ")[0]);
  expect([names.map((name) => `${name} ${verdict(name)}`).join(", "), errors()]).toEqual([verdicts, []]);
});

test.each(sound)("%s is safe", (line) => {
  const { having, errors } = calculate(...parseDesign(line));
  expect([...having("unsafe"), ...having("unchecked"), ...errors()]).toEqual([]);
});

test("sand does not keep the fill and resistance of grain", () => {
  const { value } = calculate("screw", { bulk_material: "sand, dry" });
  expect([value("fill"), value("resistance")]).toEqual([0.125, 4]);
});

test.each([
  ["reducer-chain-mixer", "stage2_pull"],
  ["reducer-belt-mixer", "stage2_drive_load"],
])("the reducer of %s bears the pull that the motor's nameplate would give", (name, pull) => {
  const { value } = calculate(name, { motor_power: 7.5 });
  expect(value("output_pull")).toBeCloseTo((value(pull) * 7.5) / value("design_power"), 6);
});

test.each(["belt-mixer", "belt-blades"])("the bearings of %s take the worse way that the drive may pull", (name) => {
  const [one, other] = [0, 180].map((pull_angle) => calculate(name, { pull_angle, load1_position: 800 }).value);
  const worse = Math.max(...[one, other].flatMap((value) => [value("reaction_a"), value("reaction_b")]));
  expect([one("radial"), other("radial")]).toEqual([expect.closeTo(worse, 6), expect.closeTo(worse, 6)]);
});

const STRENGTH =
  /(motor|belt_(count|power|life)|chain_(safety|rating|jam)|_bending|gear_surface|(reducer|coupling)_torque|overhung|shaft_(strength|jam)|seat_\w+|sularso|equivalent|fatigue|notch|twist|key_(shear|crush|flank|jam)|book_\w+|bearing_(life|jam)|static_safety|_stress|buckling|flywheel_inertia)$/;
const LOADS =
  /^(load_force|power|shaft_power|key_torque|radial|axial|frame_load|frame_shock|bolt_pull|bolt_slide|batch_mass|cut_strength|bulk_density|lift|service_factor|bearing_service|jam_factor|stroke_energy)$/;
const STRENGTHS = /(_yield|_tensile|(driver|driven)_allowed|rating|belt_capacity)$/;
/** The harshest last. */
const CLASSES = /^(duty|shock|bearing_shock)$/;

/** Each way to make one row of a design harsher. */
function harsher({ template, value }, random) {
  return [...settableRows(template).values()].flatMap(({ name, options }) => {
    const [was, bare] = [value(name), name.replace(/^(stage|shaft)\d_/, "")];
    if (CLASSES.test(bare)) return [{ [name]: options.at(-1).en }];
    if (bare === "shaft_material" && was === "S45C") return [{ [name]: "S30C" }];
    // The shredder's hand design has its working force pull against its belt.
    if (template.name === "cloth-shredder" && name === "load_force") return [];
    if (typeof was !== "number" || was <= 0) return [];
    if (LOADS.test(bare)) return [{ [name]: was * random.between(1.05, 2.5) }];
    return STRENGTHS.test(bare) ? [{ [name]: was / random.between(1.05, 2) }] : [];
  });
}

describe.each(ALL_NAMES)("%s", (sheet) => {
  test("more load, more shock or a weaker material never turns a failed strength or life check into a pass", () => {
    const random = seeded(sheet);
    const turned = [];
    for (const i of cases(4)) {
      const values = randomValues(sheetNamed(sheet, i % 4 === 3 ? "sularso" : undefined), random);
      const before = judge({ sheet, values });
      const failed = before.checks.filter(
        (check) => STRENGTH.test(check.name) && before.calculation.verdict(check) === "unsafe",
      );
      for (const change of failed.length > 0 ? harsher(before, random) : []) {
        const { calculation } = judge({ sheet, values: { ...values, ...change } });
        const passing = failed.filter((check) => calculation.verdict(check) === "safe");
        turned.push(...passing.map(({ name }) => JSON.stringify({ name, change, values })));
      }
    }
    expect(turned.slice(0, 2)).toEqual([]);
  });

  test("a poor choice of parts or duty is a failed check, never an error", () => {
    const random = seeded(sheet);
    const broken = [];
    for (const i of cases(12)) {
      const template = sheetNamed(sheet, i % 4 === 3 ? "sularso" : undefined);
      const rows = settableRows(template);
      const all = Object.entries(randomValues(template, random, { share: 0.4, spread: 3 }));
      const values = Object.fromEntries(
        all.filter(
          ([name]) => name === "method" || rows.get(name).chosen || rows.get(name).options || LOADS.test(name),
        ),
      );
      const [first] = judge({ sheet, values }).errors();
      if (first) broken.push(JSON.stringify({ first, values }));
    }
    expect(broken.slice(0, 2)).toEqual([]);
  });
});
