const fc = require("fast-check");
const { callFunction, DECLARATIONS, findDeclaration } = require("../../src/functions");
const { argumentsOf } = require("../../src/functions/declaration");
const { openHeadless } = require("../../src/hosts/workbench/headless");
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
  expect(argumentText(loads, "80; 1,5 kN\n\n300\t-100\t450\n")).toBe('{80,"1.5 kN","";300,-100,450}');
});

test.each(["TORQUE_FROM_FORCE", "PIPE_MINOR_LOSS"])(
  "whatever is typed for %s means what it means as text in a cell",
  (name) => {
    const [argument] = findDeclaration(name).args;
    const typed = fc.string({ unit: fc.constantFrom(...'0123456789001.,.,-" e/N'), minLength: 1, maxLength: 8 });
    const property = fc.property(typed, fc.constantFrom(".", ","), (text, decimal) => {
      fc.pre(text.trim() !== "");
      const locale = { decimal, language: "en" };
      const built = resultOf(formulaOf(name, [argumentText(argument, text), "10"]), locale);
      const direct = callFunction(name, [text, 10], locale);
      expect(built.code ?? built).toEqual(direct.code ?? direct);
    });
    fc.assert(property, { seed: 5, numRuns: 3000 });
  },
);

test.each([".", ","])("every function's example fills its form and gives its result, with a decimal %j", (decimal) => {
  const locale = { decimal, language: "en" };
  for (const declaration of DECLARATIONS) {
    const { name, example } = declaration;
    const args = example.map((value, i) => argumentText(argumentsOf(declaration)[i], exampleField(value)));
    expect([name, resultOf(formulaOf(name, args), locale)]).toEqual([name, callFunction(name, example)]);
  }
});

test.each([
  ["PIPE_MINOR_LOSS", "gate valve, open\n1,5\n1/2", "2"],
  ["MIXTURE_DENSITY", "1.785,42 kg/m3\n1,7850 t/m3", "25%\n75%"],
  ["SHAFT_MAX_MOMENT", "0", "400", '4"; -1,2 kN\n1-1/8 in; 3,3 kgf; 5'],
])("a table typed for %s gives in a real sheet what the pane showed", async (name, ...fields) => {
  const formula = formulaOf(
    name,
    fields.map((field, i) => argumentText(findDeclaration(name).args[i], field)),
  );
  const { host, set, dispose } = await openHeadless();
  await set("A1", { formula });
  const [cells] = await host.read(["A1"]);
  dispose();
  expect(cells).toEqual([[expect.closeTo(resultOf(formula, { decimal: ".", language: "en" })[0][0], 7)]]);
});
