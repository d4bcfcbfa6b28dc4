const { designOf } = require("../../../src/sizing");
const { markFigures } = require("../../../src/worksheets/design/marking");
const { AWKWARD, marksDocx, marksHtml, opened, textOf, worked } = require("../designs");

// 120 N·m on a 30 mm shaft is 8000 N, and 100 MPa of shear in a key of 8 × 10 mm.
const SET = { key_length: 10 };
const worksheet = worked("key", SET);
const marking = (mine) => markFigures(worksheet.template, designOf("key", SET).values, mine);
const SLIPS = { key_torque: "12 N.m", key_force: "800 N", key_width: "8 mm", key_height: AWKWARD };

test("the list has the first slip, what was carried from it, and the verdict that it changed", () => {
  const text = textOf(marksHtml(worksheet, marking(SLIPS), "en"));
  expect(text).toContain("Figures marked: 3. Right: 1. Wrong: 1. Carried from an earlier slip: 1.");
  expect(text).toMatch(/1\. Torque 12 N.m .*by hand, where 120 N·m is right\. 10 times too small/);
  expect(text).toMatch(
    /Carried .*800 N by hand, where 8000 N is right.*Key in shear safe NOT SAFE 100 MPa.*Not marked key_height/,
  );
});

test("a slip in a result is shown with its right working, in Word too", async () => {
  const { all, text } = opened(await marksDocx(worksheet, marking({ key_force: "4000 N" }), "id"));
  expect(text).toContain("Tertulis 4000 N, seharusnya 8000 N.");
  expect(all("m:oMath")[0].textContent).toMatch(/2.*120000.*30.*8000/);
});
