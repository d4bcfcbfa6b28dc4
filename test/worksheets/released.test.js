// Saved commands and workbooks rest on the names and figures of the first release's sheets.
const fs = require("node:fs");
const { readXlsx, snapshotsOf } = require("../../src/documents/xlsx/read");
const { sheetNamed } = require("../../src/sizing");
const { readDesign, readWorksheet } = require("../../src/worksheets");
const { settableRows } = require("../../src/worksheets/design/design");
const { checksOf, quantitiesOf } = require("../../src/worksheets/results/worksheet");
const RELEASED = require("../fixtures/released-sheets.json");
const { calculate, near } = require("../support/designs");

/** It weighed a screw's shaft at 7850 kg/m³, whatever its density row said, and left out the flights. */
const BARE_SCREW = { flight_weight: 0, shaft_density: 7850 };
/** The limits of a machine tool, which every shaft was held to. */
const STIFF = { deflection_limit: 0.3, twist_limit: 0.25 };

/** Undoes each correction made since. */
const AS_RELEASED = {
  ...Object.fromEntries(
    ["shaft", "belt-force", "belt-pump", "chain-force", "chain-pump"].map((name) => [name, { own_weight: "no" }]),
  ),
  // Its rotating weights were typed, and less than its loads.
  shaft: { own_weight: "no", load1_weight: 150, load2_weight: 40 },
  key: { key_length: 25 },
  "belt-screw": { belts: 1, ...BARE_SCREW },
  "chain-screw": BARE_SCREW,
};

test.each(Object.entries(RELEASED))("%s keeps its inputs' names and its figures", (name, { settable, figures }) => {
  const { template, value } = calculate(name, { ...(settable.includes("twist_limit") && STIFF), ...AS_RELEASED[name] });
  const pairs = figures
    .split(" ")
    .map((pair) => pair.split("="))
    .filter(([row]) => !(AS_RELEASED[name]?.shaft_density && /^(shaft_density|critical_speed)$/.test(row)));
  expect(settable.split(" ").filter((input) => !settableRows(template).has(input))).toEqual([]);
  expect(Object.fromEntries(pairs.map(([row]) => [row, value(row)]))).toEqual(
    near(Object.fromEntries(pairs.map(([row, figure]) => [row, Number(figure)])), 6),
  );
});

test("the corrections stand", () => {
  const shaft = calculate("shaft");
  // 480 mm of Ø 35 steel, centred 240 mm along a 400 mm span.
  const weight = 0.48 * (Math.PI / 4) * 0.035 ** 2 * shaft.value("shaft_density") * 9.80665;
  expect(shaft.value("reaction_a_vertical")).toBeCloseTo(242 + 0.4 * weight, 6);
  expect(shaft.value("critical_speed")).toBeLessThan(4500);
  expect([calculate("key").value("key_length"), calculate("belt-screw").value("belts")]).toEqual([36, 2]);
  expect(calculate("key", AS_RELEASED.key).having("unsafe")).toEqual(["key_flank"]);
  expect(calculate("belt-screw", { belts: 1 }).having("unsafe")).toEqual(["belt_nameplate"]);
});

describe("a workbook that the release wrote", () => {
  const [snapshot] = snapshotsOf(readXlsx(fs.readFileSync(require.resolve("../fixtures/released-belt-screw.xlsx"))));

  test("gives its design, units and language", () => {
    const { design, units, language } = readDesign(snapshot, sheetNamed);
    expect([design.sheet, units, language]).toEqual(["belt-screw", "kgf", "id"]);
    expect(design.values).toEqual(
      near({
        ...{ project: "Konveyor jagung", capacity_wanted: 8, d_motor: 101.6, belts: 3, service_factor: 1.4 },
        ...{ duty: "medium", load4_position: 300, load4_vertical: 196.133 },
        ...{ ...STIFF, hangers: 0, load1_position: -70, load3_weight: 0, shaft_bore: 0, shaft_material: "S45C" },
      }),
    );
  });

  test("is reported as it stands, with nothing taken for the user's edit", () => {
    const worksheet = readWorksheet(snapshot);
    expect(worksheet.value("n_driven")).toBeCloseTo((240 * 101.6) / 300, 9);
    expect([...quantitiesOf(worksheet), ...checksOf(worksheet)].filter(({ edit }) => edit)).toEqual([]);
    expect(worksheet.shafts).toHaveLength(1);
  });
});
