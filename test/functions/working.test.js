const fc = require("fast-check");
const temml = require("temml");
const { calculate } = require("../../src/expressions/calculate");
const { equationLines, toLatex } = require("../../src/expressions/render");
const { callFunction, DECLARATIONS } = require("../../src/functions");
const { workOut } = require("../../src/functions/working");
const { DEFAULT_LOCALE } = require("../../src/language");
const { checkSteps, keyIn } = require("../support/calculator");
const { about, call, invalid, notFound, SEEDED } = require("../support/cells");

/** Lookups and selections: their last step is no arithmetic. */
const isOpen = ({ equation }) => /(table|select)\([^;]*$/.test(equation) && !equation.startsWith("P[N]");

/** The example with its figures scaled, its choices changed, and any optional figure filled in. */
function variations({ args, example }) {
  const scale = fc.integer({ min: 500, max: 2000 }).map((thousandths) => thousandths / 1000);
  const scaled = (value, whole) => scale.map((by) => (whole ? Math.max(1, Math.round(value * by)) : value * by));
  const OPTIONAL = { bore: 9, bore_ratio: 0.4, groove_angle: 38, horizontal: 50 };
  return fc.tuple(
    ...args.map(({ name, kind, choices, range, fallback }, i) => {
      const value = example[i] ?? OPTIONAL[name] ?? (Number(fallback?.shown) || null);
      if (choices) return fc.constantFrom(...choices);
      if (Array.isArray(value))
        return fc.tuple(
          ...value.map((row) =>
            fc.tuple(...row.map((cell) => (typeof cell === "number" ? scaled(cell) : fc.constant(cell)))),
          ),
        );
      return kind && typeof value === "number"
        ? fc.oneof(scaled(value, range.whole), scaled(value, range.whole), fc.constant(example[i] ?? null))
        : fc.constant(value);
    }),
  );
}

describe.each(DECLARATIONS.map((declaration) => [declaration.name, declaration]))("%s", (name, declaration) => {
  test("its equation and working can be typeset", () => {
    const lines = [
      ...equationLines(declaration.equation),
      ...workOut(declaration, declaration.example, DEFAULT_LOCALE).lines,
    ];
    for (const line of lines)
      expect(temml.renderToString(toLatex(line, "id"), { throwOnError: true })).toMatch(/^<math/);
  });

  if (isOpen(declaration)) return;
  test("the numbers shown, keyed into a calculator, give the result shown, which is the function's", () => {
    let worked = 0;
    fc.assert(
      fc.property(variations(declaration), (args) => {
        const [result, text] = [call(name, ...args), call("SHOW_WORKING", name, ...args)];
        if (result.code) return expect(text).toEqual(result);
        const steps = checkSteps(text);
        for (const { step, worked: value, stated } of steps)
          expect({ step, value }).toEqual({ step, value: stated === 0 ? expect.closeTo(0, 6) : about(stated, 5.1e-5) });
        const stated = steps.map((step) => step.stated);
        if (typeof result === "number")
          expect(keyIn(text.replace(/ \[.*/, "").split(" = ").at(-1))).toEqual(about(result, 5.1e-5));
        else if (declaration.spills === "block")
          for (const cell of result.flat().filter(Boolean)) expect(stated).toContainEqual(about(cell, 1e-3));
        const last = workOut(declaration, args, DEFAULT_LOCALE).lines.at(-1);
        if (!Number.isNaN(calculate(last[2])) && steps.length > 0) worked++;
      }),
      { ...SEEDED, numRuns: 40 },
    );
    expect(worked).toBeGreaterThan(3);
  });
});

test("shows the equation, the numbers with their units, and the result", () => {
  expect(call("SHOW_WORKING", "vbelt_length", "4 in", "10 in", 420, "in")).toBe(
    "L = 2·C + π·(d₁ + d₂)/2 + (d₂ − d₁)²/(4·C) = 2 × 420 mm + π × (101.6 mm + 254 mm)/2 + (254 mm − 101.6 mm)²/(4 × 420 mm) = 1412.4 mm = 55.606 in",
  );
});

test("a lookup names its table and row, and says where a row is unconfirmed or stands in", () => {
  expect(call("SHOW_WORKING", "KEY_WIDTH", 25)).toMatch(
    /= 8 mm \[Metric parallel keys: Shaft over 22 mm, Shaft up to 30 mm\]$/,
  );
  expect(call("SHOW_WORKING", "PULLEY_WIDTH", "B", 2)).toContain("B (unconfirmed)");
  expect(call("SHOW_WORKING", "MATERIAL_PROPERTY", "St42", "yield")).toMatch(/Fe ?410.*St42/);
});

test("a load that x cuts, and many loads, still show their working", () => {
  const steps = checkSteps(call("SHOW_WORKING", "SHAFT_MOMENT", 250, 0, 1000, [[0, 800, 0, 1000]], "vertical"));
  expect(steps.at(-1).worked).toBe(400 * 250 - 200 * 125);
  const many = Array.from({ length: 1000 }, (_, i) => [i, 1]);
  expect(call("SHOW_WORKING", "SHAFT_MAX_MOMENT", 0, 999, many).length).toBeLessThan(300);
});

test("refuses an unknown name, a range and too many arguments, in either language", () => {
  expect(call("SHOW_WORKING", "VBELT_LENGHT", 1)).toEqual(notFound('"VBELT_LENGTH"'));
  expect(call("SHOW_WORKING", "RIM_SPEED", [[100], [200]], 60)).toEqual(invalid("diameter is a range"));
  expect(call("SHOW_WORKING", "RIM_SPEED", 100, 60, "m/s", 1)).toEqual(invalid("at most 3"));
  expect(callFunction("SHOW_WORKING", ["RIM_SPEED", 100], { decimal: ",", language: "id" })).toEqual(
    invalid("speed kosong"),
  );
});
