const { toText } = require("../../../src/expressions/render");
const { linesOf } = require("../../../src/documents/equation-lines");
const { planAppendix, readWorksheet } = require("../../../src/worksheets");
const { quantitiesOf } = require("../../../src/worksheets/results/worksheet");
const { checkSteps } = require("../../support/calculator");
const { about } = require("../../support/cells");
const { AWKWARD, opened, reportDocx, reportHtml, SHEETS, textOf, UNPRINTABLE, worked } = require("../designs");

const read = (worksheet, language = "en") => textOf(reportHtml(worksheet, language));
const stepNamed = (worksheet, name) => quantitiesOf(worksheet).find((step) => step.name === name);
const workingOf = (step) => step.lines.map((line) => toText(line)).join("; ");

describe.each(SHEETS)("the working of %s", (name) => {
  test.each(["si", "kgf", "us"])("in %s units comes to each row's value on a calculator", (units) => {
    const steps = quantitiesOf(worked(name, {}, { units })).filter((step) => linesOf(step).length > 0);
    expect(steps.length).toBeGreaterThan(2);
    for (const step of steps) {
      for (const { step: text, worked: value, stated } of checkSteps(workingOf(step)).filter(
        (each) => !each.step.includes("∫"),
      ))
        expect({ text, value }).toEqual({ text, value: stated === 0 ? expect.closeTo(0, 6) : about(stated, 5.1e-5) });
      const endings = step.lines.map((line) => line.at(-1));
      expect({ name: step.name, endings }).toEqual({
        name: step.name,
        endings: expect.arrayContaining([{ type: "number", value: about(step.value, 1e-4), unit: step.unit }]),
      });
    }
  });
});

test("a kgf sheet is worked in kgf, where the equation holds in any units", () => {
  const worksheet = worked("key", { key_torque: "1500 kgf.mm" }, { units: "kgf" });
  expect(workingOf(stepNamed(worksheet, "key_force"))).toBe("F = 2·T/d = 2 × 1500 kgf·mm / (30 mm) = 100 kgf");
});

test("what fails comes first, with its place and remedy, and then what is not covered", () => {
  const text = read(worked("belt-chain-force", { shaft1_shaft_diameter: 10 }));
  expect(text).toMatch(
    /Summary .*Countershaft 1: Shaft strength 10 mm \(must be ≥ [\d.]+ mm\) NOT SAFE Use a thicker .*Not covered: .*guards.* 1\. Power and motor/,
  );
  expect(text.match(/Shear force \(N\)/g)).toHaveLength(2);
});

test("each shaft's speed, power and torque are listed, in the sheet's units", () => {
  // 250 N at 100 mm and 480 rpm is 1.257 kW, which here passes unchanged through a belt of 1:3.
  const plainly = { service_factor: 1, efficiency: 1, inertia: 0 };
  expect(read(worked("belt-force", plainly, { units: "kgf" }))).toContain(
    "Motor 1440 1.257 849.8 Working shaft 480 1.257 2549",
  );
});

test("the parts list has a total only when every part has a price", () => {
  const { shop } = worked("belt-force");
  const prices = Object.fromEntries(shop.map((_, i) => [`price_${i + 1}`, 1000]));
  // A motor, two pulleys, two belts, a shaft, a key and two bearings.
  expect(read(worked("belt-force", prices), "id")).toContain("Total 9.000 1.");
  expect(read(worked("belt-force", { ...prices, price_2: null }))).toContain(
    "No total yet: prices missing or unreadable: 1. The others come to 8,000 1. Power",
  );
});

test("working that ends on another figure than its row's is left out", () => {
  const jam = stepNamed(worked("belt-screw"), "jam_moment");
  const lines = [
    [
      { type: "name", name: "M" },
      { type: "number", value: 0.75 * jam.value, unit: jam.unit },
    ],
  ];
  expect(linesOf({ ...jam, lines })).toEqual([]);
  expect(linesOf({ ...jam, lines, value: 0.75 * jam.value })).toEqual(lines);
});

test("an error is reported with its cause, and no check behind it as safe", () => {
  const text = read(worked("key", { key_material: "cheese" }));
  expect(text).toMatch(/Material of the key holds “cheese”.*Yield strength S y #N\/A .*Key in shear .*ERROR/);
  expect(text).not.toMatch(/Key in shear [^A-Z]*safe/);
});

test("the HTML is one file, with the diagrams, the rows used and the origins, and the title as text", () => {
  const html = reportHtml(worked("soil-crusher", { project: AWKWARD }), "en");
  expect(html).not.toMatch(/<(script|link|img|b)\b|src=|href=|url\(/);
  expect(html.match(/<math/g).length).toBeGreaterThan(40);
  expect(textOf(html)).toContain(AWKWARD);
  expect(textOf(html)).toMatch(/2788 .* Shear force \(N\) .*-2788 Bending moment \(N·m\) -231.4/);
  expect(textOf(html)).toMatch(/Tables used .*► A-49 .*► S45C .*Origins of the methods .*Sularso/);
});

test("the .docx has Word's own equations, shapes and charts, and is well-formed whatever the title holds", async () => {
  const { all, files, text } = opened(await reportDocx(worked("shaft", { project: AWKWARD + UNPRINTABLE }), "id"));
  expect(all("m:f").length).toBeGreaterThan(20);
  expect(all("wpg:wgp")).toHaveLength(2);
  expect(text).toContain(AWKWARD);
  expect(text).not.toContain("\u0001");
  expect(Object.keys(files).filter((file) => /^word\/charts\/[^/]*\.xml$/.test(file))).toHaveLength(2);
});

test("the appendix marks the rows used, and leaves out a lookup that is overridden", () => {
  const { cells } = planAppendix(worked("bearing", { bearing_service: 1.2 }));
  const entries = cells.map(({ entry }) => entry);
  expect(entries.filter((_, i) => entries[i - 1] === "►")).toEqual(["6305", 0.056, 0.084]);
  expect(entries).toContain("6304");
  expect(entries).not.toContain("Bearing service factors");
});

test("a worksheet saved in format 1 is still read; any other sheet is not taken for one", () => {
  const saved = require("../../fixtures/worksheet-format-1.json");
  const worksheet = readWorksheet(saved);
  expect(textOf(reportHtml(worksheet, "en"))).toMatch(
    /Motor sizing .*Load torque T 2549.3 kgf·mm .*2.2 kW ≥ 2.0\d+ kW safe/,
  );
  expect(workingOf(stepNamed(worksheet, "load_torque"))).toMatch(/^T = F·r = 25.493 kgf × 100 mm/);
  expect(readWorksheet({ ...saved, values: saved.values.map((cells) => cells.slice(0, 4)) })).toBeUndefined();
});
