const { COLUMN } = require("../../../src/worksheets/layout/format");
const { layOut } = require("../../support/laid-out");
const { chapterHtml, reportHtml, textOf } = require("../designs");

function edited() {
  const sheet = layOut("vbelt");
  sheet.type("belts", 1);
  sheet.type("d_motor", "<i>Puli</i> saya", COLUMN.label);
  sheet.type("belt_speed", 7);
  sheet.type("trial_length", { formula: "=1.1*VBELT_LENGTH(d_motor, d_driven, trial_center)" });
  return sheet.worksheet();
}

test("the report follows the user's edits of values, labels and formulas, and marks them", () => {
  const [en, id] = ["en", "id"].map((language) => textOf(reportHtml(edited(), language)));
  expect(en).toContain("1 (must be ≥ 2) NOT SAFE");
  expect(en).toContain("Belt speed (typed over; not calculated) v 7 m/s");
  expect(en).toMatch(/\(formula edited\) L 0 1543.5 mm =1.1\*VBELT_LENGTH\(/);
  expect(id).toContain("<i>Puli</i> saya");
  expect(id).not.toMatch(/\d\.\d+ (mm|kW|N)\b/);
});

test("a chapter does not pass off an edited figure as the method's", () => {
  const text = textOf(chapterHtml(edited(), { language: "en" }));
  expect(text).toContain("The belt speed is set at 7 m/s, and not calculated.");
  expect(text).toContain("is 1543 mm, by a formula of the author's.");
  expect(text).toMatch(
    /The author set these figures, or changed their formulas: belt speed \(7 m\/s\) and belt length/,
  );
});
