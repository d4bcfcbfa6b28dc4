const { calculate } = require("../../src/expressions/calculate");
const { parse } = require("../../src/expressions/parse");
const { toText } = require("../../src/expressions/render");
const { DEFAULT_LOCALE } = require("../../src/language");
const { explainFormula, referencesIn } = require("../../src/spreadsheet/formula");

const CELLS = { A1: [[100]], "'My sheet'!$B$2": [["1 m"]], loads: [[50, 10]], E1: [[{ error: "#DIV/0!" }]] };
const explain = (formula) =>
  explainFormula(formula, (reference) => CELLS[reference], DEFAULT_LOCALE).map(({ declaration, result }) => [
    declaration.name,
    result,
  ]);

test.each([
  ["1+2*3^2", 19],
  ["-2^2", 4],
  ["2^3^2", 64],
  ["8/4/2", 1],
  ["8-4-2", 2],
  ["50%*1e2", 50],
  ["2*(3+.5)", 7],
])("%s has Excel's precedence", (text, value) => expect(calculate(parse(text))).toBe(value));

test.each([
  ["a-(b-c)", "a − (b − c)"],
  ["a/(b*c)", "a/(b·c)"],
  ["(a/b)^2", "(a/b)²"],
  ["a*(b/c)", "a·(b/c)"],
  ["sqrt(a)*b", "√(a)·b"],
  ["a^-0.5", "a^(−0,5)"],
  ["max(a,1.5)", "max(a; 1,5)"],
])("%s keeps the brackets that it needs", (text, shown) => expect(toText([parse(text)], "id")).toBe(shown));

test("finds references, but not in text", () =>
  expect(referencesIn(`=SUM(A1:B2, 'My sheet'!$B$2, loads, "C3", TRUE)`)).toEqual([
    "A1:B2",
    "'My sheet'!$B$2",
    "loads",
  ]));

test("works nested calls through references, arithmetic and array constants", () => {
  expect(explain("=2*_xldudf_FORCE_FROM_TORQUE(torque_from_force(A1/2, 'My sheet'!$B$2), {500,250})")).toEqual([
    ["TORQUE_FROM_FORCE", [[50]]],
    ["FORCE_FROM_TORQUE", [[100, 200]]],
  ]);
});

test("leaves out a branch that is not taken, and gives no result that it cannot know", () => {
  expect(explain('=IF(A1>500, RIM_SPEED(0, 0), WEIGHT_FROM_MASS(1, "kgf"))')).toEqual([["WEIGHT_FROM_MASS", [[1]]]]);
  for (const mass of ["XIRR(loads, loads)", "E1", "Z9"])
    expect(explain(`=WEIGHT_FROM_MASS(${mass})`)).toEqual([["WEIGHT_FROM_MASS", undefined]]);
  expect(explain("=RIM_SPEED(1,")).toEqual([]);
});

test("joins a number to its unit with the host's decimal mark", () => {
  const [call] = explainFormula('=WEIGHT_FROM_MASS(1.875&" kg", "kgf")', () => null, { decimal: ",", language: "id" });
  expect(call.result).toEqual([[1.875]]);
});

test.each([
  ["AVERAGE(loads, 30)", 30],
  ["POWER(2, 5)", 32],
  ["CEILING(23.1, 5)", 25],
  ["CEILING(0.3, 0.1)*10", 3],
  ["FLOOR(23.1, 5)", 20],
  ["ROUNDDOWN(4.35*100, 0)", 435],
  ["SUM(IFERROR(100/(loads-10), 7))", 9.5],
  ["@A1", 100],
])("works out the argument %s", (mass, value) => {
  expect(explain(`=WEIGHT_FROM_MASS(${mass}, "kgf")`)).toEqual([["WEIGHT_FROM_MASS", [[expect.closeTo(value, 9)]]]]);
});

test.each(["VLOOKUP(6204, Unread!A1:B9, 2, 0)", "MATCH(6204, Unread!A1:A9, 0)", 'MATCH("62*", loads, 0)', "@loads"])(
  "IFERROR does not take %s, which cannot be worked out here, for an error",
  (tried) => expect(explain(`=WEIGHT_FROM_MASS(IFERROR(${tried}, 9550))`)).toEqual([["WEIGHT_FROM_MASS", undefined]]),
);
