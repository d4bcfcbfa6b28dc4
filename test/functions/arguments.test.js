const { callFunction } = require("../../src/functions");
const { about, call, invalid, notFound } = require("../support/cells");

const COMMA = { decimal: ",", language: "id" };
const column = (...cells) => cells.map((cell) => [cell]);
const filled = (rows, value) => Array.from({ length: rows }, () => [value]);

describe("a quantity as users type it", () => {
  test.each([
    ["3,3 kgf", "N", 32.361945],
    ["1.785,42 N", "N", 1785.42],
    ["1,785.42 N", "N", 1785.42],
    ["1 785,42 N", "N", 1785.42],
    ["1\u00a0785,42\u00a0N ", "N", 1785.42],
    ["1.234.567 N", "N", 1234567],
    ["9,74e5 N", "N", 974000],
    ["−13 cm", "mm", -130],
    ['4"', "mm", 101.6],
    ["4 inchi", "mm", 101.6],
    ["1/4 in", "mm", 6.35],
    ["1-1/8 in", "mm", 28.575],
    ["1½ in", "mm", 38.1],
    ["1.500 in", "mm", 38.1],
    ["0,125 m", "mm", 125],
    ["Ø20 mm", "mm", 20],
    ["30°", "rad", Math.PI / 6],
    ["2 PK", "W", 1470.9975],
    ["12 kg/cm2", "MPa", 1.176798],
    ["5 kg", "N", 49.03325],
    ["5 kg", "g", 5000],
    ["68 °F", "°C", 20],
    ["562, 5 rpm", "rpm", 562.5],
    ["562 ,25 rpm", "rpm", 562.25],
    ["207 GN/m²", "MPa", 207000],
    ["250 MN/m2", "MPa", 250],
    ["250 MN m-2", "MPa", 250],
    ["2 MNm", "N·m", 2e6],
    ["200 mN·m", "N·m", 0.2],
    // The factors are those of NIST SP 811.
    ["10 bhp", "W", 7456.9987158227],
    ["100 oz-in", "N·m", 0.706155181423],
    ["100 in-oz", "N·m", 0.706155181423],
    ["100 inch pounds", "N·m", 11.2984829028],
    ["100 foot-pounds", "N·m", 135.581794833],
    ["100 pound feet", "N·m", 135.581794833],
    ["2 in-kips", "N·m", 225.969658055],
    ["500 gf·cm", "N·m", 0.04903325],
    ["5 newton metres", "N·m", 5],
    ["10 pounds", "N", 44.482216152605],
  ])("%s in %s", (text, unit, expected) => expect(call("UNIT_VALUE", text, unit)).toEqual(about(expected)));

  test.each([
    "12 3 mm",
    "1,2,3 mm",
    "1.2.3 mm",
    "4 in 5",
    "mm",
    "3/0 in",
    "10-20 mm",
    "20, 25 mm",
    "100, 200 mm",
    "±5 mm",
    "5 kg",
    "20 mPa",
  ])("%s is no length", (text) => expect(call("RIM_SPEED", text, 100)).toEqual(invalid("diameter", text)));

  test("a unit of another kind is named as such", () => {
    expect(call("VBELT_LENGTH", 100, "10 kW", 420)).toEqual(invalid("diameter2", "power", "mm"));
    expect(call("VBELT_LENGTH", 100, 250, 420, "kg")).toEqual(invalid("unit", "kg", "mm"));
    expect(call("UNIT_CONVERT", 1, "kgf", "mm")).toEqual(invalid("not of force"));
  });
});

test.each(["250 mN/m2", "250 mn/m2"])("%s is not taken for meganewtons", (text) =>
  expect(call("UNIT_VALUE", text, "MPa")).toEqual(invalid()),
);

describe("a share", () => {
  // 500 J at 10 rad/s needs 5 kg·m² divided by the band.
  const inertia = (band) => call("FLYWHEEL_INERTIA", 500, "10 rad/s", band);

  test.each([
    ["1/100", 500],
    ["1:200", 1000],
    ["3/100", 500 / 3],
    ["±0.5%", 500],
    ["+/- 2 %", 125],
    ["± 0,01", 250],
    ["±1/200", 500],
  ])("of %s as a flywheel's band", (band, expected) => expect(inertia(band)).toEqual(about(expected)));

  test("that is no band is not doubled, and no other quantity is such a fraction", () => {
    expect(call("POWER_DESIGN", 1, 1, "±45%")).toEqual(invalid("efficiency"));
    expect(call("RIM_SPEED", 100, "1/450")).toEqual(invalid("speed"));
  });
});

describe("a separator before exactly three digits", () => {
  const force = (text, locale) => callFunction("KEY_FORCE", [text, 2000], locale);

  test("is a decimal only where it is the host's", () => {
    expect(force("1.875 N.m")).toEqual([[1.875]]);
    expect(force("1,875 N.m", COMMA)).toEqual([[1.875]]);
    expect(force("1,875 N.m")).toEqual(invalid('"1875 N.m"', '"1,8750 N.m"'));
    expect(force("1.875 N.m", COMMA)).toEqual(invalid('"1875 N.m"', "bisa berarti"));
  });

  test("is refused everywhere when it ends in 0 or is a speed in rpm", () => {
    for (const locale of [undefined, COMMA]) {
      expect(force("1.500 N.m", locale)).toEqual(invalid('"1500 N.m"', '"1.5 N.m"'));
      expect(callFunction("RIM_SPEED", [100, "1.425 rpm"], locale)).toEqual(invalid("1425 rpm"));
      expect(callFunction("RIM_SPEED", [100, "1.425"], locale)).toEqual(invalid("1425"));
    }
    expect(call("UNIT_CONVERT", "1.500", "N", "kgf")).toEqual(invalid("1500"));
  });
});

describe("a bare number that is really a name", () => {
  test("is refused with both cures", () => {
    expect(call("SHAFT_DIAMETER", 100, 50, 1045, 2)).toEqual(invalid("yield", '"AISI 1045"', '"1045 MPa"'));
    expect(call("SHAFT_DIAMETER", 100, 50, "304", 2)).toEqual(invalid('"AISI 304"'));
    expect(call("BEARING_L10H", 6204, 1000, 1450)).toEqual(invalid("rating", "BEARING_LIFE", '"6204 N"'));
    expect(call("BEARING_L10H", "6204-2RS", 1000, 1450)).toEqual(invalid("BEARING_LIFE"));
    expect(call("BEARING_L10H", "UCP205", 1000, 1450)).toEqual(invalid("BEARING_LIFE"));
    expect(call("SPROCKET_DIAMETER", 40, 17)).toEqual(invalid('"No. 40"', '"40 mm"'));
  });

  test("and both cures work", () => {
    expect(call("SHAFT_DIAMETER", 100, 50, "AISI 1045", 2)).toBe(call("SHAFT_DIAMETER", 100, 50, 310, 2));
    expect(call("SHAFT_DIAMETER", 100, 50, "1045 CD", 2)).toBe(call("SHAFT_DIAMETER", 100, 50, 530, 2));
    expect(call("BEARING_L10", "6204 N", 6204)).toBe(1);
    expect(call("SPROCKET_DIAMETER", "No. 40", 6)).toBe(25.4);
  });

  test("but a figure that the tables give is never refused", () => {
    expect(call("BEARING_L10", 6800, 3400)).toBe(8);
    expect(call("SHAFT_DIAMETER_SULARSO", 100, 50, 1020)).toBe(
      call("SHAFT_DIAMETER_SULARSO", 100, 50, "AISI 4140 normalized"),
    );
  });
});

test.each([
  ["SCREW_CAPACITY", [0.6, 280, 32, 1466, 0.125], 'did you mean "0.6 m"?'],
  ["SCREW_CAPACITY", ["0.6 mm", 280, 32, 1466, 0.125], 'did you mean "0.6 m"?'],
  ["SCREW_CAPACITY", [600, 280, 32, 1.466, 0.125], 'did you mean "1.466 t/m³"?'],
  ["SCREW_CAPACITY", [600, 280, 32, 1466, 0.125, 30], "did you mean an angle?"],
  ["POWER_DESIGN", [1, 1.2, 96], 'did you mean "96%"?'],
  ["VBELT_LENGTH", [4, 10, 420], 'did you mean "4 in"?'],
  ["VBELT_TRACTION_STRESS", [0.9, 12], 'did you mean "12 kgf/cm²"?'],
  ["VBELT_MAX_STRESS", [200, "A", 7, 100, 1, 800], 'did you mean "800 kgf/cm²"?'],
  ["VBELT_LIFE", [8, 7, 1400, 2, 90], 'did you mean "90 kgf/cm²"?'],
  ["SHAFT_DEFLECTION", [50, 0, 100, [[50, 1]], 20, 207], 'did you mean "207 GPa"?'],
  ["SHAFT_STRESS", [100, 50, 0.03], 'did you mean "0.03 m"?'],
  ["SCREW_POWER", [14, 4200, 4], 'did you mean "4200 mm"?'],
  ["VBELT_TIGHT_TENSION", [100, 2.8], 'did you mean "2.8 rad"?'],
  ["BEARING_L10H", [12800, 1500, 0], "above 0"],
])("%s(%j) catches the wrong unit", (name, args, hint) => expect(call(name, ...args)).toEqual(invalid(hint)));

describe("ranges", () => {
  test("a row against a column spills a table", () => {
    expect(call("TORQUE_FROM_FORCE", column(10, 20), [[100, "1 m", 500]])).toEqual([
      [1, 10, 5],
      [2, 20, 10],
    ]);
  });

  test("a bad element is an error in its own place, and a place blank in every range stays blank", () => {
    expect(call("TORQUE_FROM_FORCE", column(10, "x", null, null), column(100, 100, 100, ""))).toEqual([
      [1],
      [invalid("force", '"x"')],
      [invalid("force is blank")],
      [""],
    ]);
  });

  test("a blank optional element takes its default, not the one before it", () => {
    expect(call("POWER_DESIGN", column(1, 1), 1, column(0.5, null))).toEqual(column(2, 1));
  });

  test("sizes that do not fit, and a range for a choice, are errors", () => {
    expect(call("TORQUE_FROM_FORCE", column(1, 2, 3), column(1, 2))).toEqual(
      invalid("force (3 × 1)", "radius (2 × 1)"),
    );
    expect(call("BEARING_L10", 2, 1, column("ball", "roller"))).toEqual(invalid("type is a range"));
    expect(call("VBELT_SELECT", column(1, 2), 1450, 580, 420)).toEqual(invalid("design_power is a range"));
  });

  test("one-row results stack", () => {
    expect(call("BEARING_FACTORS", column("NU204E", "none", null), 1000, 0)).toEqual([
      [0, 1, 0],
      Array(3).fill(notFound("none")),
      ["", "", ""],
    ]);
  });
});

describe("a table of loads", () => {
  const moment = (loads) => call("SHAFT_MAX_MOMENT", 0, 1000, loads);

  test("skips blank rows and a header, and takes a bare 0 as no end", () => {
    expect(
      moment([
        ["Posisi", "Gaya (N)", "", ""],
        [null, null, null, null],
        ["50 cm", "0,4 kN", null, 0],
        [0, 0, 0, 0],
      ]),
    ).toBe(100);
  });

  test.each([
    [[[500, null]], "loads row 1, vertical, is blank"],
    [[[null, 400]], "loads row 1, position, is blank"],
    [
      [
        [500, 400],
        ["pulley", "heavy"],
      ],
      "loads row 2, position",
    ],
    [[[500, 400, 0, 300]], "must lie beyond"],
    [[[500, 400, 0, "0 mm"]], "must lie beyond"],
    [[[1, 2, 3, 4, 5, 6, 7]], "too many columns"],
    [[["position", "force"]], "not a number"],
    [[[null, null]], "loads is blank"],
  ])("refuses %j", (loads, words) => expect(moment(loads)).toEqual(invalid(words)));

  test("lists must line up", () => {
    expect(call("MIXTURE_DENSITY", column("Density", 1000, null, 2000), column("Share", 1, null, 3))).toBe(1750);
    expect(call("MIXTURE_DENSITY", [[1000, 2000]], column("25%", "75%"))).toBe(1750);
    expect(call("MIXTURE_DENSITY", column(1000, null, 2000), column(1, 3, null))).toEqual(invalid("do not line up"));
    expect(call("MIXTURE_DENSITY", column("water", 2000), column(1, 3))).toEqual(invalid("do not line up"));
    expect(call("PIPE_MINOR_LOSS", column("elbw", 1), 2)).toEqual(notFound("item 1"));
  });
});

test("names and choices ignore case, spaces and hyphens, take Indonesian, and suggest near matches", () => {
  expect(call("BEARING_L10", 2, 1, " BOLA ")).toBe(8);
  expect(call("BULK_DENSITY", "Pasir-Kering", "maks")).toBe(1760);
  expect(call("BEARING_L10", 2, 1, "needle")).toEqual(invalid("type", '"ball", "roller"'));
  expect(call("MATERIAL_PROPERTY", "S45", "yield")).toEqual(notFound("material", 'did you mean "S45C"'));
  expect(callFunction("MATERIAL_PROPERTY", ["S45", "luluh"], COMMA)).toEqual(notFound("apakah maksudnya"));
  expect(call("CHAIN_PROPERTY", 2.5, "pitch")).toEqual(invalid("a name is wanted"));
});

test("input past a limit is refused", () => {
  expect(call("RIM_SPEED", filled(1_100_001, 100), 60)).toEqual(invalid("1,100,000"));
  expect(call("RIM_SPEED", filled(1101, 100), [Array(1000).fill(60)])).toEqual(invalid("1,100,000"));
  expect(call("SHAFT_MAX_MOMENT", 0, 100, Array(1000).fill([50, 1]))).toEqual(about(25));
  expect(call("SHAFT_MAX_MOMENT", 0, 100, Array(1001).fill([50, 1]))).toEqual(invalid("1,000 rows"));
  expect(call("SHAFT_DIAGRAM", 0, 1000, [[500, 1]], 0.1)).toEqual(invalid("10,000 rows"));
  expect(call("SHAFT_DIAGRAM", 0, 1000, [[500, 1]], 0.125)).toHaveLength(8005);
  expect(call("RIM_SPEED", "1".padEnd(201), 60)).toEqual(invalid("200 characters"));
  expect(call("RIM_SPEED", "10".padEnd(200), 6000)).toEqual(about(Math.PI));
});

test.each([
  [
    "SHAFT_MAX_MOMENT",
    [
      0,
      400,
      [
        ["Posisi (cm)", "Gaya"],
        [20, 50],
      ],
    ],
    'header "Posisi (cm)"',
  ],
  [
    "SHAFT_MAX_MOMENT",
    [
      0,
      400,
      [
        ["x [mm]", "Gaya, kg"],
        [200, 50],
      ],
    ],
    "a bare number is in N",
  ],
  [
    "SHAFT_MAX_MOMENT",
    [
      0,
      400,
      [
        ["No", "Posisi", "Gaya"],
        [1, 200, 500],
      ],
    ],
    "row numbers",
  ],
  ["PIN_FORCES", [10, column("r (in)", 2, 3), 4], 'header "r (in)"'],
  ["SHAFT_MAX_MOMENT", [0, 1.2, [[0.6, 500]]], '"0.4 m"'],
  ["SHAFT_TWIST", [30, 1, 25], '"1 m"'],
  ["CENTRIFUGAL_FORCE", [30, 0.133, 360], 'did you mean "0.133 m"?'],
  ["RIM_SPEED", [1.2, 100], '"1.2 m"'],
  ["STRESS_DIRECT", [100, 0.0005], '"0.0005 m²"'],
  ["SHAFT_DIAMETER", [50, 30, 2400, 2], '"2400 kgf/cm²"'],
  ["SHAFT_DIAMETER_EQUIVALENT", [50, 30, 600], '"600 kgf/cm²"'],
  ["SHAFT_DIAMETER", [50, 30, "58 kg/mm", 2], "not of stress"],
  ["STRESS_ALLOWABLE", [1045, 2], 'MATERIAL_PROPERTY("AISI 1045"'],
  ["BEARING_L10H", [7205, 1000, 1400], "bearing's name"],
  ["CHAIN_SPEED", [428, 15, 100], '"4/8 in"'],
  ["POWER_ELECTRIC", ["220/380", 2], "not a number"],
  ["VBELT_LENGTH", ["21/2 in", "10 in", 420], "not a number"],
  ["MIXTURE_DENSITY", [[[1922, 1000]], [["50%", 50]]], "mixes percentages"],
  ["PIPE_REYNOLDS", [1, 40, 1000, 1e-6], "unlikely"],
])("%s(%j) is a slip, and gets no number", (name, args, words) => expect(call(name, ...args)).toEqual(invalid(words)));

test("every grade that goes by a number is guarded, unless the tables give that strength", () => {
  const rows = call("TABLE_DATA", "materials").flat();
  const numbers = rows
    .flatMap((cell) => /^(?:AISI|Al) (\d+)$/.exec(cell)?.[1] ?? [])
    .map(Number)
    // The stainless grades 201 and 430 are also everyday strengths.
    .filter((number) => number !== 201 && number !== 430);
  expect(numbers.length).toBeGreaterThan(10);
  for (const number of numbers) expect(call("SHAFT_DIAMETER", 50, 30, number, 2)).toEqual(invalid("material's number"));
});
