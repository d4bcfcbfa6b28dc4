// These run over the list of declarations, so a new function gets them without a line of its own.
const fc = require("fast-check");
const { callFunction, DECLARATIONS, FUNCTIONS } = require("../../src/functions");
const { argumentsOf } = require("../../src/functions/declaration");
const { CellError } = require("../../src/functions/sheet-function");
const { KINDS } = require("../../src/units/kinds");
const { about, call, invalid, SEEDED } = require("../support/cells");
const { UNIT_SIZES } = require("../support/unit-sizes");

const anyCell = fc.oneof(
  fc.double(),
  fc.integer({ min: -5, max: 7000 }),
  fc.string({ unit: "binary" }),
  fc.constantFrom(
    null,
    undefined,
    "",
    " ",
    true,
    0,
    -0,
    1e308,
    5e-324,
    "1e999",
    "1/0",
    "A",
    "6204",
    "S45C",
    "3 kgf",
    "__proto__",
    "constructor",
    {},
    [],
  ),
);
const anyValue = fc.oneof(anyCell, fc.array(fc.array(anyCell, { maxLength: 4 }), { maxLength: 3 }), fc.anything());

const isExplained = (cell) =>
  cell instanceof CellError &&
  cell.message.length > 10 &&
  !/NaN|undefined|Infinity|\[object|cannot be calculated/.test(
    cell.message.replace(/"[^]*"|is (NaN|-?Infinity):/g, ""),
  );
const isCell = (cell) => Number.isFinite(cell) || typeof cell === "string" || isExplained(cell);
const isResult = (result) =>
  Array.isArray(result)
    ? result.length > 0 && result.every((row) => row.length === result[0].length && row.every(isCell))
    : isExplained(result);

const replaced = (args, index, value) => Object.assign([...args], { [index]: value });
const roughly = (result) =>
  Array.isArray(result) ? result.map(roughly) : typeof result === "number" ? about(result, 1e-8) : result;

describe.each(DECLARATIONS.map((declaration) => [declaration.name, declaration]))("%s", (name, declaration) => {
  const { args, example, result, spills } = declaration;
  const plain = example.slice(0, args.length);

  test("its example runs", () => {
    const cells = callFunction(name, example);
    expect(cells).toBeInstanceOf(Array);
    expect(cells.flat().filter((cell) => cell instanceof CellError)).toEqual([]);
  });

  test("any value in any argument gives finite cells or an error that explains itself", () => {
    const changes = fc.array(fc.tuple(fc.nat(argumentsOf(declaration).length - 1), anyValue), {
      minLength: 1,
      maxLength: 3,
    });
    fc.assert(
      fc.property(changes, (changed) => {
        const given = changed.reduce((so, [index, value]) => replaced(so, index, value), example);
        return isResult(callFunction(name, given)) && isResult(callFunction("SHOW_WORKING", [name, ...given]));
      }),
      SEEDED,
    );
  });

  test("a blank required argument is an error that names it", () => {
    args.forEach((argument, index) => {
      if (!argument.fallback && argument.name !== "weights")
        expect(call(name, ...replaced(example, index, null))).toEqual(invalid(argument.name, "blank"));
    });
  });

  const quantities = args.flatMap(({ kind, shape }, index) =>
    UNIT_SIZES[kind] && shape === "each" && typeof example[index] === "number" ? [index] : [],
  );
  if (quantities.length > 0)
    test("the same quantity in any unit gives the same answer", () => {
      const expected = roughly(call(name, ...example));
      const spellings = fc.tuple(
        ...quantities.map((index) => fc.constantFrom(...Object.entries(UNIT_SIZES[args[index].kind]))),
      );
      fc.assert(
        fc.property(spellings, fc.constantFrom(".", ","), (units, decimal) => {
          const typed = (index, [unit, size]) =>
            `${(example[index] / size).toExponential(15).replace(".", decimal)} ${unit}`;
          expect(
            call(name, ...quantities.reduce((so, index, i) => replaced(so, index, typed(index, units[i])), example)),
          ).toEqual(expected);
        }),
        { ...SEEDED, numRuns: 25 },
      );
    });

  if (UNIT_SIZES[result] && KINDS[result].unit)
    test("its result comes in any unit of its kind", () => {
      const padded = args.map((_, index) => example[index]);
      const [[base]] = callFunction(name, plain);
      for (const [unit, size] of Object.entries(UNIT_SIZES[result]))
        expect(callFunction(name, [...padded, unit])[0][0]).toEqual(about(base / size));
    });

  if (!spills)
    test("a range in any argument is worked element by element", () => {
      const one = call(name, ...example);
      plain.forEach((value, index) => {
        if (args[index].shape !== "each") return;
        expect(call(name, ...replaced(example, index, [[value], [null], [true]]))).toEqual([
          [one],
          [""],
          [invalid(args[index].name)],
        ]);
      });
    });
});

test("help fits Excel's 128 characters, and is translated", () => {
  const helps = FUNCTIONS.flatMap(({ help, parameters }) => [help, ...parameters.map((parameter) => parameter.help)]);
  expect(helps.filter(({ en, id }) => !en || !id || en === id || en.length > 128 || id.length > 128)).toEqual([]);
});

test("optional arguments come last, and every name is used once", () => {
  expect(new Set(FUNCTIONS.map(({ name }) => name)).size).toBe(FUNCTIONS.length);
  for (const { parameters } of FUNCTIONS) {
    expect(parameters.map(({ optional }) => Number(optional)).join("")).toMatch(/^0*1*$/);
    expect(new Set(parameters.map(({ name }) => name)).size).toBe(parameters.length);
  }
});
