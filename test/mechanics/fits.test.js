const fs = require("node:fs");
const path = require("node:path");
const { clearance, generalTolerance, lowerLimit, readClass, readFit, upperLimit } = require("../../src/mechanics/fits");

// Each line has a class, and then the end of each range in mm with its published upper and lower deviations in µm.
const LINES = fs.readFileSync(path.join(__dirname, "../fixtures/iso286-limits.txt"), "utf8").trim().split(/\r?\n/);

test("every published limit of ISO 286 is met", () => {
  const wrong = LINES.flatMap((line) => {
    const [name, ...ranges] = line.split(" ");
    return ranges.flatMap((range) => {
      const [size, ...published] = range.split(":").map(Number);
      const found = [upperLimit, lowerLimit].map((limit) => 1e6 * limit(size / 1000, readClass(name)) - 1000 * size);
      return found.some((each, i) => Math.abs(each - published[i]) > 1e-3) ? `${name} ${range}: ${found}` : [];
    });
  });
  expect(wrong).toEqual([]);
});

test("35 H7/s6 is tight by 18 to 59 µm", () => {
  expect(["max", "min"].map((which) => Math.round(1e6 * clearance(0.035, readFit("H7/s6"), which)))).toEqual([
    -18, -59,
  ]);
});

test("what the standards do not give is refused", () => {
  expect(() => upperLimit(0.501, readClass("h7"))).toThrow(/500 mm/);
  expect(() => upperLimit(0.035, readClass("K9"))).toThrow(/does not give/);
  expect(() => readFit("s6/H7")).toThrow(/capitals/);
  expect(() => generalTolerance(0.002, "v")).toThrow(/no figure/);
});
