const { chapterOf } = require("../../src/documents/chapter/outline");
const { designOf, sizeMachine } = require("../../src/sizing");
const { MATERIALS_OF } = require("../../src/tables/data/working-materials");
const { Trial } = require("../../src/sizing/trial");
const { templateFor, worksheetOf } = require("../../src/worksheets");
const { tally } = require("../../src/worksheets/results/tally");
const { callFunction } = require("../../src");
// The figures are those of an independent program, before any size is rounded.
const EXAMPLES = require("../fixtures/working-units.json");
const { calculate, cases, judge, seeded } = require("../support/designs");
const { amountOf, UNIT_RANGES, unitDuty } = require("../support/duties");
const { layOut } = require("../support/laid-out");

const KINDS = Object.keys(UNIT_RANGES);
const materialsOf = (kind) => MATERIALS_OF[kind].map(([{ en }]) => en);
const worksheetFor = ({ calculation }) => worksheetOf(calculation, { units: "si", language: "en" });
const sized = (sheet, values) => judge(sizeMachine(sheet, values)[0].design);

test.each(EXAMPLES)("a $kind for $set passes, within 8 % of its example", ({ kind, set, expected }) => {
  const { value, having, errors } = sized(`auto-${kind}`, set);
  expect([...having("unsafe"), ...having("unchecked"), ...errors()]).toEqual([]);
  expect(Object.entries(expected).filter(([row, figure]) => !(Math.abs(value(row) / figure - 1) < 0.08))).toEqual([]);
});

/** The largest listed drivers, in kW for hours on end. */
const LARGEST = { IEC: 500, petrol: 7, diesel: 20 };

test("of the duties that a driver can carry and a method covers, 95 % pass, and the rest name their cause", () => {
  const outcomes = KINDS.flatMap((kind) => {
    const random = seeded(kind);
    return cases(3).flatMap(() => {
      const duty = unitDuty(random, kind, materialsOf(kind));
      const [{ design, miss }] = sizeMachine(`auto-${kind}`, duty);
      const { value, having, checks } = judge(design);
      expect(miss?.causes).not.toEqual([]);
      const excused =
        miss &&
        (checks.find(({ name }) => name === miss.check).about === "range" ||
          value("power_needed") > LARGEST[duty.motor_series]);
      return excused ? [] : [{ kind, duty, failed: [...having("unsafe"), ...having("unchecked")] }];
    });
  });
  const failures = outcomes.filter(({ failed }) => failed.length > 0);
  expect(failures.slice(Math.floor(0.05 * outcomes.length))).toEqual([]);
});

describe.each(KINDS)("a %s", (kind) => {
  test("never takes less power for more capacity", () => {
    const [least, most, finest] = UNIT_RANGES[kind];
    const template = templateFor(`belt-${kind}`);
    for (const material of materialsOf(kind)) {
      const powers = Array.from({ length: 40 }, (_, i) => {
        const trial = new Trial(template, {
          material,
          ...amountOf(kind, least * (most / least) ** (i / 39)),
          ...(finest && { piece_size: finest }),
        });
        template.sections[0].chooseParts(trial);
        return trial.number("working_power");
      });
      expect([material, powers.filter((power, i) => !(power >= (powers[i - 1] ?? 0) * (1 - 1e-9)))]).toEqual([
        material,
        [],
      ]);
    }
  });

  test("has no error on any kind of stage, and a chapter in both languages by either method", () => {
    for (const [train, method] of [["belt-reducer", "sularso"], ["coupling"], ["chain-gear"]]) {
      const machine = calculate(`${train}-${kind}`, { method: method ?? null });
      expect([train, machine.errors()]).toEqual([train, []]);
      for (const language of method ? ["en", "id"] : []) {
        const { blocks } = chapterOf(worksheetOf(machine.calculation, { units: "kgf", language }), { language });
        const words = blocks
          .flatMap(({ text, parts = [] }) => [text, ...parts])
          .filter((each) => typeof each === "string")
          .join(" ");
        expect(words.replace(/https?:\S+/g, "")).not.toMatch(/[a-z]_[a-z]|undefined|NaN|[{}]/);
      }
    }
  });
});

test("a material goes by its everyday names, and one that is not listed points to those that are", () => {
  expect(
    ["Elephant grass", "rumput gajah"].map((material) => designOf("belt-chopper", { material }).values.material),
  ).toEqual(["napier grass", "napier grass"]);
  expect(() => designOf("belt-chopper", { material: "teak" })).toThrow(/"rice straw".*most like yours/);
  expect(() => designOf("belt-extruder", { material: "feed" })).toThrow(/feed, moist.*feed, floating/);
});

test("a sieve takes its capacity by volume too", () => {
  // 2 m³ of dry sand at 1600 kg/m³.
  expect(calculate("belt-reducer-sieve", { capacity_wanted: "2 m3/jam" }).value("capacity_wanted")).toBeCloseTo(3.2, 9);
});

test("outside its method's range, a unit fails a check that names the range", () => {
  const [{ design, miss }] = sizeMachine("auto-thresher", { material: "cowpea", capacity_wanted: "1200 kg/h" });
  expect(judge(design).checks.find(({ name }) => name === miss.check).label.en).toMatch(/range, up to 1500 mm/);
});

describe("an estimate", () => {
  const STRAW = { material: "rice straw", capacity_wanted: "600 kg/h", piece_size: 20 };

  test("is never called safe alone, and gives its range", () => {
    // 1.2 and 4 kWh/t at 0.6 t/h, with 71 W to turn the disc.
    expect(tally(worksheetFor(sized("belt-chopper", STRAW)), "en")).toMatch(
      /safe for the estimated load\..*0\.791\d? kW to 2\.471 kW.*at least [\d.]+ times/,
    );
    expect(layOut("belt-chopper").now().named.verdict).toBe("safe for the estimated load");
  });

  test("is carried as many times as the sheet says", () => {
    const [{ design }] = sizeMachine("belt-chopper", STRAW);
    const times = judge(design).value("load_margin");
    expect(times).toBeGreaterThan(1);
    expect(judge({ ...design, values: { ...design.values, specific_energy: 2.2 * times } }).having("unsafe")).toEqual(
      [],
    );
  });

  test("is held against the nearest published machine", () => {
    expect(calculate("belt-chopper", { capacity_wanted: "1100 kg/h" }).value("published_1")).toMatch(
      /^1148 kg\/h; 2\.6 kW; https/,
    );
  });

  test("gives way to a knife test: power follows the mean, and strength the largest", () => {
    const machine = sized("belt-chopper", { ...STRAW, test: "knife", test_sample: 100, force_1: 1190, force_2: 3570 });
    // The table's 11.9 MPa is 1190 N on this sample. Its power is 1.32 kW and its peak 385.7 N·m.
    expect(["tool_power", "peak_torque"].map(machine.value)).toEqual([
      expect.closeTo(2 * 1.32, 3),
      expect.closeTo(3 * 385.7, 0),
    ]);
    expect(tally(worksheetFor(machine), "en")).toMatch(/As a whole: safe\.$/);
  });

  test("gives way to a meter on a machine like it", () => {
    const test = {
      test: "meter",
      test_volts: 220,
      idle_meter: 1,
      meter_1: 3,
      meter_2: 5,
      test_amount: "100 kg/h",
      capacity_wanted: "200 kg/h",
    };
    expect(calculate("belt-grater", test).value("tool_power")).toBeCloseTo(2 * 0.22 * 3 * 0.85 * 0.75, 9);
  });

  test("is not safe while a test has no reading", () => {
    expect(calculate("belt-grater", { test: "meter" }).verdict("readings")).toBe("unsafe");
  });
});

test("a force and a cutter take readings too", () => {
  const pulled = { test: "spring balance", test_radius: 50, force_1: "10 kgf", force_2: "30 kgf" };
  const { value } = calculate("belt-force", { ...pulled, load_radius: 100 });
  expect([value("load_force"), value("load1_horizontal")]).toEqual([
    expect.closeTo(98.0665, 6),
    expect.closeTo(-147.1, 1),
  ]);
  expect(
    calculate("belt-blades", { test: "knife", test_sample: 50, force_1: 400, force_2: 600 }).value("cut_strength"),
  ).toBe(12);
});

test("blades that cut far more than is wanted point to a working unit", () => {
  const { checks, verdict } = calculate("belt-blades", { capacity_wanted: "30 kg/h" });
  expect([verdict("ample_capacity"), checks.find(({ name }) => name === "check_ample_capacity").cure.en]).toEqual([
    "advice",
    expect.stringMatching(/shredder/),
  ]);
});

test.each([
  ["POWER_FROM_ENERGY", [2, "1148 kg/h"], 2.296],
  ["GRINDING_ENERGY", ["jagung", 7, 0.9], 9.466],
  // The handbooks' 42.3/√D.
  ["DRUM_CRITICAL_SPEED", ["1 m"], 42.3],
  ["SPIN_SPEED", [45, 399.3], 449.1],
  ["WORKING_MATERIAL", ["chopper", "jerami", "energy", "high"], 4],
])("%s(%j) is %s", (name, args, figure) => {
  expect(callFunction(name, args)[0][0] / figure).toBeCloseTo(1, 3);
});
