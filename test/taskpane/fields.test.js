const fc = require("fast-check");
const { callFunction, DECLARATIONS, findDeclaration } = require("../../src/functions");
const { argumentsOf } = require("../../src/functions/declaration");
const { explainFormula } = require("../../src/spreadsheet/formula");
const { formulaOf } = require("../../src/taskpane/formula-text");
const { argumentText, exampleField } = require("../../src/taskpane/formulas/fields");

const [force] = findDeclaration("TORQUE_FROM_FORCE").args;
const loads = findDeclaration("SHAFT_REACTIONS").args[2];
const resultOf = (formula, locale) => explainFormula(formula, () => null, locale)[0].result;

test.each([
  [" 12.5 ", "12.5"],
  ["-0.125", "-0.125"],
  ["3,3 kgf", '"3,3 kgf"'],
  ["1,5", '"1,5"'],
  ["1.500", '"1.500"'],
  ["1.425", '"1.425"'],
  ["1/2", '"1/2"'],
  ['4"', '"4"""'],
  ["SS400", '"SS400"'],
  ["= B2", "B2"],
  ["='Budi''s sheet'!$B$2:C4", "'Budi''s sheet'!$B$2:C4"],
  ["=d_motor", "d_motor"],
  ["", ""],
])("%j goes into the formula as %s", (typed, written) => {
  expect(argumentText(force, typed)).toBe(written);
});

test.each(["=", "=1,5", "=B2, 7", "=B2)+SUM(1", "=A:A"])("%j is refused", (typed) => {
  expect(() => argumentText(force, typed)).toThrow("give a cell, a range or a name");
});

test("a table's lines become a rectangle", () => {
  expect(argumentText(loads, "80; 1,5 kN\n\n300\t-100\t450\n")).toBe('{80,"1,5 kN","";300,-100,450}');
});

test("whatever is typed means in the formula what it means as text in a cell", () => {
  const typed = fc.string({ unit: fc.constantFrom(...'0123456789001.,.,-" ;e/N'), minLength: 1, maxLength: 8 });
  const property = fc.property(typed, fc.constantFrom(".", ","), (text, decimal) => {
    fc.pre(text.trim() !== "");
    const locale = { decimal, language: "en" };
    const built = resultOf(formulaOf("TORQUE_FROM_FORCE", [argumentText(force, text), "1000"]), locale);
    const direct = callFunction("TORQUE_FROM_FORCE", [text, 1000], locale);
    expect(built.code ?? built).toEqual(direct.code ?? direct);
  });
  fc.assert(property, { seed: 5, numRuns: 3000 });
});

test.each([".", ","])("every function's example fills its form and gives its result, with a decimal %j", (decimal) => {
  const locale = { decimal, language: "en" };
  for (const declaration of DECLARATIONS) {
    const { name, example } = declaration;
    const args = example.map((value, i) => argumentText(argumentsOf(declaration)[i], exampleField(value)));
    expect([name, resultOf(formulaOf(name, args), locale)]).toEqual([name, callFunction(name, example)]);
  }
});
