// The figures of five hand calculations, model-matched to the rows of their sheets. Those `fromOtherInputs` are right
// for a size, a strength or an approximation that the sheet does not use.
const { templateFor } = require("../../src/worksheets");
const { markFigures } = require("../../src/worksheets/design/marking");
const HAND = require("../fixtures/hand-figures.json");

test.each(Object.entries(HAND))("%s: every slip is found, and no sound figure is blamed", (sheet, hand) => {
  const { figures, unread } = markFigures(
    templateFor(sheet),
    {},
    { ...hand.slips, ...hand.sound, ...hand.fromOtherInputs },
  );
  const wrong = figures.filter(({ name, mark }) => mark === "wrong" && !(name in hand.fromOtherInputs));
  expect(unread).toEqual([]);
  expect(wrong.map(({ name }) => name).sort()).toEqual(Object.keys(hand.slips).sort());
});

test.each([
  ["8000 N", "right"],
  ["8100", "right"],
  ["8150", "wrong"],
  ["816 kgf", "right"],
  ["8 kN", "right"],
  ["8000 kgf", "wrong", "kgf for N"],
  ["4000 N", "wrong", "a radius for a diameter"],
])("120 N·m on a 30 mm shaft: a key force of %s is %s", (typed, mark, cause = undefined) => {
  const [figure] = markFigures(templateFor("key"), {}, { key_force: typed }).figures;
  expect([figure.mark, figure.cause?.en]).toEqual([mark, cause && expect.stringContaining(cause)]);
});

test("a key's stresses follow from the student's own force", () => {
  // 4000 N over 8 × 36 mm², and over 3.5 × 36 mm².
  const mine = { key_force: "4000 N", key_shear: "13.9 MPa", key_crush: "31.7 MPa" };
  expect(markFigures(templateFor("key"), {}, mine).figures.map(({ mark }) => mark)).toEqual([
    "wrong",
    "carried",
    "carried",
  ]);
});

test("a figure of a later stage says which", () => {
  const [{ place }] = markFigures(templateFor("belt-gear-mixer"), {}, { stage2_center: "100" }).figures;
  expect(place.en).toBe("Stage 2");
});
