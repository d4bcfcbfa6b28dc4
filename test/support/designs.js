// Designs calculated in process, with no spreadsheet.
const { designOf, sheetOf } = require("../../src/sizing");
const { Calculation, LISTED_TRAINS, SHEET_NAMES } = require("../../src/worksheets");
const { settableRows } = require("../../src/worksheets/design/design");
const { accepts, ruleOf } = require("../../src/worksheets/model/rules");
const { labelledRows } = require("../../src/worksheets/model/section");
const { seeded } = require("./seeded");

/** With the listed ones, these have every stage and load, a countershaft, and a wheel on each side of a reducer. */
const LONG_TRAINS = [
  "belt-reducer-gear-blades",
  "coupling-reducer-mixer",
  "gear-chain-screw",
  "belt-chopper",
  "belt-reducer-sieve",
];
const ALL_NAMES = [...SHEET_NAMES, ...LISTED_TRAINS, ...LONG_TRAINS];

const short = (name) => name.replace("check_", "");

/** Takes values as they are, so they may be ones that `--set` would refuse. */
function judge(design) {
  const template = sheetOf(design);
  const calculation = new Calculation(template, design.values);
  const rows = labelledRows(template);
  const checks = rows.filter(({ role }) => role === "check");
  return {
    template,
    calculation,
    checks,
    value: calculation.value,
    verdict: (name) => calculation.verdict(checks.find((check) => short(check.name) === name)),
    /** The checks with that verdict, without "check_". */
    having: (verdict) =>
      checks.filter((check) => calculation.verdict(check) === verdict).map(({ name }) => short(name)),
    errors: () =>
      rows
        .filter((row) =>
          row.role === "check"
            ? calculation.verdict(row) === "error"
            : calculation.counts(row) && calculation.value(row.name)?.error,
        )
        .map(({ name }) => name),
  };
}

const calculate = (sheet, typed = {}) => judge(designOf(sheet, typed));

/** "vbelt; belts=3; d_motor=4 in" as a name and its values. */
function parseDesign(line) {
  const [sheet, ...pairs] = line.split("; ");
  return [sheet, Object.fromEntries(pairs.map((pair) => pair.split("=")))];
}

/** PROPERTY_SCALE=20 tries twenty times as many cases. */
const cases = (count) => Array.from({ length: count * Number(process.env.PROPERTY_SCALE ?? 1) }, (_, i) => i);

/** A share of a sheet's inputs, each number within `spread` times its opening value and within its row's range. */
function randomValues(template, random, { share = 0.15, spread = 2 } = {}) {
  const opening = new Calculation(template);
  const values = template.method ? { method: template.method } : {};
  for (const row of settableRows(template).values()) {
    const was = opening.value(row.name);
    if (random.next() > (row.role === "input" ? share : share / 3)) continue;
    if (row.options) values[row.name] = random.oneOf(row.options).en;
    else if (typeof was === "number") {
      const figure = was * random.between(1 / spread, spread);
      const value = row.digits === "whole" ? Math.round(figure) : Number(figure.toPrecision(4));
      if (accepts(ruleOf(row), value)) values[row.name] = value;
    }
  }
  return values;
}

/** For `toEqual`: numbers to that many significant figures, anything else exactly. */
const near = (values, digits = 8) =>
  Object.fromEntries(
    Object.entries(values).map(([name, value]) => [
      name,
      typeof value === "number" ? expect.closeTo(value, digits - Math.log10(Math.max(Math.abs(value), 1e-3))) : value,
    ]),
  );

module.exports = { ALL_NAMES, calculate, cases, judge, LONG_TRAINS, near, parseDesign, randomValues, seeded };
