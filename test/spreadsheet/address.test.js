const fc = require("fast-check");
const { area, fromA1, splitReference, toA1 } = require("../../src/spreadsheet/address");
const { freeSheetName } = require("../../src/spreadsheet/sheet-name");

test.each([
  ["A1", area(0, 0)],
  ["$z$10:aa11", area(9, 25, 2, 2)],
  ["C5:B2", area(1, 1, 4, 2)],
  ["'It''s A1!'!B2", area(1, 1)],
  ["=Sheet1!XFD1048576", area(1_048_575, 16_383)],
])("%s is an address", (address, expected) => {
  expect(fromA1(address)).toEqual(expected);
});

test.each(["", "A0", "XFE1", "A1048577", "A:A", "A1+B2", "S!A1,S!B2", "2*S!A1", "Sheet1!#REF!", "width"])(
  "%s is none",
  (text) => {
    expect(fromA1(text)).toBeUndefined();
  },
);

test("an area's address reads back as that area", () => {
  const size = fc.integer({ min: 1, max: 800 });
  const property = fc.property(fc.nat(1e6), fc.nat(15_000), size, size, fc.boolean(), (r, c, rows, columns, locked) => {
    expect(fromA1(toA1(area(r, c, rows, columns), locked))).toEqual(area(r, c, rows, columns));
  });
  fc.assert(property, { seed: 1 });
});

test("a reference is parted into its sheet and its target", () => {
  expect(splitReference("'Budi''s belt'!width")).toEqual({ sheet: "Budi's belt", target: "width" });
  expect(splitReference("B2")).toEqual({ target: "B2" });
});

test("any wish gives a sheet name that Excel accepts and that is not taken", () => {
  const words = fc.string({ unit: fc.constantFrom(..."aB ':/\\?*[]"), maxLength: 50 });
  const property = fc.property(fc.oneof(words, fc.constant("history")), words, (wish, suffix) => {
    const taken = ["History"];
    for (let copy = 0; copy < 12; copy++) taken.push(freeSheetName(wish, taken, suffix));
    for (const name of taken) expect(name).toMatch(/^(?!')[^:\\/?*[\]]{1,31}(?<!')$/);
    expect(new Set(taken.map((name) => name.toLowerCase())).size).toBe(taken.length);
  });
  fc.assert(property, { seed: 1 });
});
