// The figures are those of published economic analyses and trials, worked again by hand where they had a slip.
const { writeChapter } = require("../../src/documents/writers");
const { DEFAULT_LOCALE } = require("../../src/language");
const { designOf, remake, sheetOf } = require("../../src/sizing");
const { mapArea } = require("../../src/spreadsheet/address");
const { Calculation, templateFor, worksheetOf } = require("../../src/worksheets");
const { tally } = require("../../src/worksheets/results/tally");
const { handedBack, measuredIn } = require("../../src/worksheets/studies/from-design");
const { pastedRuns } = require("../../src/worksheets/studies/pasted");
const { about } = require("../support/cells");
const { layOut } = require("../support/laid-out");

function study(name, set) {
  const design = designOf(name, set);
  return worksheetOf(new Calculation(sheetOf(design), design.values), { units: "si", language: "en", design });
}
/** A kg an hour for 1000 hours, so that a year's sums are a thousand times the hour's. */
const yearly = (price, income, cost, salvage, years, interest) => ({
  ...{ machine_price: price, salvage_share: salvage / price, life_years: years, interest_rate: interest },
  ...{ yearly_hours: 1000, capacity: "1 kg/h", price_per_kg: income / 1000, hourly_cost: cost / 1000 },
});
const runs = (key, figures) => Object.fromEntries(figures.map((figure, i) => [`run${i + 1}_${key}`, figure]));

describe("economics", () => {
  test.each([
    ["net_value", yearly(6_882_000, 1_932_120, 0, 688_200, 5, 0.15), -63_077.06],
    ["benefit_ratio", yearly(1000, 300, 0, 0, 5, 0.08), 1.197813],
    ["recovery_factor", yearly(7e7, 1, 0, 7e6, 5, 0.115), 0.2739818],
    ["depreciation", yearly(43_000, 1, 0, 4300, 5, 0.1), 21.20548 * 365],
    ["break_even", yearly(703_988, 1_500_000, 1_070_000, 0, 1, 0), 1637.181],
    ["payback_years", yearly(17_550_000, 12 * 126e6, 12 * 93_639_722, 0, 5, 0.1), 0.5423316 / 12],
    ["energy_cost", { power_drawn: "1739 W", energy_price: 5.84 }, 81.24608 / 8],
    // 1000 at 10 % for two years is repaid by 576.19 a year, as any loan table has it.
    ["return_rate", yearly(1000, 576.190476, 0, 0, 2, 0.05), 0.1],
    ["return_rate", yearly(100, 10, 0, 100, 7, 0.05), 0.1],
    ["return_rate", yearly(100, 80, 0, 0, 1, 0.05), -0.2],
    ["fixed_cost", yearly(1000, 1, 0, 100, 5, 0.1), 180 + 55],
    ["fixed_cost", { ...yearly(1000, 1, 0, 100, 5, 0.1), fixed_method: "capital recovery" }, 900 * 0.2637975 + 10],
  ])("%s", (row, set, expected) => {
    expect(study("economics", set).value(row)).toEqual(about(expected, 1e-6));
    expect(layOut("economics", { set, units: "us" }).now().named[row]).toEqual(about(expected, 1e-6));
  });

  test("opens with no figure, and names what is missing", () => {
    const { named, errors } = layOut("economics").now();
    expect([errors, Object.values(named).filter((value) => typeof value === "number")]).toEqual([[], []]);
    expect(named.findings).toMatch(/^Missing: price of the machine\./);
  });

  test("a power with no price leaves the running cost missing", () => {
    const set = { operator_cost: "15rb", upkeep_cost: 0, power_drawn: 1, fuel_use: "1 L/h", fuel_price: "Rp 10.000" };
    expect(study("economics", set).value("hourly_cost")).toBe("–");
    expect(study("economics", { ...set, energy_price: "1.500" }).value("hourly_cost")).toEqual(about(26_500, 1e-9));
  });

  test("a machine that never pays says so, and has no payback", () => {
    const set = yearly(1000, 100, 150, 0, 5, 0.1);
    const sheet = study("economics", set);
    expect(["break_even", "payback_years", "return_rate"].map(sheet.value)).toEqual(["–", "–", "–"]);
    expect([tally(sheet, "en"), layOut("economics", { set }).now().named.findings]).toEqual(
      Array(2).fill(expect.stringMatching(/never pays/)),
    );
  });

  test("a price that is typed into its cell is read as money", () => {
    const sheet = layOut("economics");
    sheet.type("machine_price", "12.832.250");
    expect([sheet.now().named.machine_price, sheet.reading().design.values.machine_price]).toEqual([
      12_832_250, 12_832_250,
    ]);
  });

  test("opens from a design, with a price only where every part has one", () => {
    const from = (set) =>
      remake(
        { design: designOf("belt-chopper", { capacity_wanted: "250 kg/h", motor_power: 1.5, ...set }), unfixed: [] },
        "economics",
      ).design;
    expect(from({ price_1: 100 })).toMatchObject({
      values: { capacity: 0.25, power_drawn: 1.5 },
      assumed: ["power_drawn"],
    });
    expect(from({ price_1: 100 }).values.machine_price).toBeUndefined();
  });
});

describe("trial", () => {
  test.each([
    ["times_hand", { run1_mass: 20, run1_time: "8.333 min", hand_capacity: "39.56 kg/h" }, 3.640186],
    [
      "mean_time",
      { ...runs("mass", [1, 1, 1, 1, 1]), ...runs("time", [201.23, 216.47, 208.61, 212.21, 214.06]) },
      210.516,
    ],
    [
      "mean_efficiency",
      { ...runs("mass", [20, 20, 20, 20]), ...runs("good", [19.72, 18.57, 17.83, 14.46]) },
      (0.986 + 0.9285 + 0.8915 + 0.723) / 4,
    ],
    ["specific_energy", { run3_mass: 98, run3_time: "1 h", run3_power: 3.1 }, 31.63265],
    ["capacity_deviation", { ...runs("mass", [90, 100, 110]), ...runs("time", [3600, 3600, 3600]) }, 0.01],
    ["fuel_rate", { ...runs("fuel", ["100 mL", "500 mL", null]), ...runs("time", [60, 120, 999]) }, 0.2],
    ["mean_power", { run1_volts: 380, run1_amperes: 2, power_factor: 0.8, supply: "three phase" }, 1.053087],
  ])("%s", (row, set, expected) => {
    expect(study("trial", set).value(row)).toEqual(about(expected, 1e-6));
    expect(layOut("trial", { set, units: "us" }).now().named[row]).toEqual(about(expected, 1e-6));
  });

  test("its chart has the mean at each setting, and its readings are read back", async () => {
    const set = { ...runs("mass", [3, 1, 2]), ...runs("time", [36, 36, 36]), ...runs("setting", [900, 600, 600]) };
    const sheet = layOut("trial", { set });
    const [{ x, series }] = sheet.plan.charts;
    const { values } = sheet.now().snapshot;
    const [xs, ys] = [x, series[0].y].map((place) =>
      mapArea(place, (row, column) => Math.round(values[row][column])).flat(),
    );
    expect([xs.slice(0, 4), ys.slice(0, 4)]).toEqual([
      [600, 600, 900, 900],
      [150, 150, 300, 300],
    ]);
    expect(sheet.reading()).toMatchObject({ design: { values: set }, leftBehind: [] });
    sheet.type("run1_time", "0.6 min");
    const chapter = await writeChapter("html", sheet.worksheet(), { language: "id" });
    expect(chapter).toMatch(/PENGUJIAN MESIN[^]*>36<[^]*<svg[^]*kapasitas rata-ratanya 200/);
    expect(chapter).not.toMatch(/aman/i);
  });

  test("a reading that cannot be read is named, and leaves no mean", () => {
    const sheet = layOut("trial", { set: { ...runs("mass", [3, 1]), ...runs("time", [36, 36]) } });
    sheet.type("run2_mass", -1);
    expect(sheet.now().named).toMatchObject({
      mean_capacity: { error: "#N/A" },
      findings: expect.stringMatching(/^Run 2 \(C\d+\)/),
    });
  });

  const paste = (text, first = 1) =>
    pastedRuns(text, { template: templateFor("trial"), units: "si", first }, DEFAULT_LOCALE).values;
  test.each([
    "5\t90\t4,5\n6\t120\t5",
    "5 kg 1:30 4.5\n\n6 2:00 5\n",
    "No\tWaktu (menit)\tBerat bahan (gram)\tMassa hasil\tKapasitas (kg/jam)\r\n1\t1,5\t5000\t4,5\t200\r\n2\t2\t6000\t5\t180\r\nRata-rata\t1,75\t5500",
  ])("reads the pasted table %j", (text) => {
    expect(paste(text)).toEqual({ ...runs("mass", [5, 6]), ...runs("time", [90, 120]), ...runs("good", [4.5, 5]) });
  });
  test.each([
    ["5\t90\n6\tlong", /Line 2/],
    ["1\t5\t90\n2\t6\t120", /runs' numbers/],
    ["Mass\tColour\n5\t2", /Colour/],
    ["Mass (bags)\tTime\n5\t2", /bags/],
    ["5\t90\n".repeat(21), /room for 20/],
  ])("refuses the pasted table %j", (text, message) => expect(() => paste(text)).toThrow(message));

  test("hands its power back to a design's own test", () => {
    const trial = study("trial", {
      ...runs("mass", [5, 5]),
      ...runs("time", [60, 60]),
      ...runs("power", [0.9, 1.1]),
      idle_power: "200 W",
    });
    const { values } = handedBack(measuredIn(trial), templateFor("belt-chopper"));
    // 800 W above idle at 300 kg/h, of which the motor and drive pass on three quarters.
    expect(study("belt-chopper", { ...values, capacity_wanted: "150 kg/h" }).value("test_power")).toEqual(
      about(0.3, 1e-9),
    );
  });
});
