const { readTyped } = require("../../../src/hosts/workbench/typed");

const [COMMA, POINT] = [",", "."].map((decimal) => ({ decimal, language: "en" }));
const inEither = (rows) => [COMMA, POINT].flatMap((locale) => rows.map((row) => [...[row].flat(), locale]));

test.each([
  ...inEither([
    ["0,050", 0.05],
    ["12,5", 12.5],
    ["12.5", 12.5],
    ["−0.125", -0.125],
    ["1.785,42", 1785.42],
    ["1,785.42", 1785.42],
    ["1.000.000", 1e6],
    ["9,74e5", 974_000],
    ["1-1/8", 1.125],
  ]),
  ["1,255", 1.255, COMMA],
  ["1.255", 1.255, POINT],
])("%s is the number %d with %j", (text, number, locale) => {
  expect(readTyped(text, locale)).toEqual({ number, percent: false });
});

test.each([["1.255", COMMA], ["1,255", POINT], ...inEither(["1.500", "1,500", "12,500%"])])(
  "%s is kept as text, with both its readings, with %j",
  (typed, locale) => {
    const { text, doubt } = readTyped(typed, locale);
    expect([text.startsWith(typed), Number(text)]).toEqual([true, NaN]);
    expect(doubt.en).toMatch(/could mean ".+" or ".+"/);
  },
);

test.each(inEither(["1 HP", "1,5 kW", "5 A", "2 P", '4"', "1.500 N", "$1,255", "1,25,5"]))(
  "%s is text with %j",
  (text, locale) => {
    expect(readTyped(text, locale)).toEqual({ text });
  },
);

test.each([
  ...inEither([
    ["=VBELT_LENGTH(101,6; 254;0,050)", "=VBELT_LENGTH(101.6, 254, 0.05)"],
    ["=IF(A1;\"a;1,5\";'B;1,5'!B2)", "=IF(A1, \"a;1,5\", 'B;1,5'!B2)"],
    ["=INDEX({1,2;3,4};2;1)", "=INDEX({1,2;3,4}, 2, 1)"],
    ["=(1,5+A1)*2,5", "=(1.5+A1)*2.5"],
    ["=ROUND(1.5;0)", "=ROUND(1.5, 0)"],
  ]),
  ["=MAX(1,255;2)", "=MAX(1.255, 2)", COMMA],
])("%s is stored as %s with %j", (text, formula, locale) => {
  expect(readTyped(text, locale)).toEqual({ formula });
});

test.each([
  ...inEither([
    "=VBELT_LENGTH(100, 250, 500)",
    "=VBELT_LENGTH(100,250,500)",
    "=ROUND(A1,2)",
    "=SUM({1,2;3,4})",
    "=MAX(1,5,A1)*1.5",
  ]),
  ...inEither(["6204", "2026-12-22", "10:30", "S45C", "Ø20"]),
  ["=MAX(1,5)", POINT],
  ["=1.500*2", POINT],
])("%s is left to the spreadsheet with %j", (text, locale) => {
  expect(readTyped(text, locale)).toBeUndefined();
});

test.each([
  ...["=MAX(1,5)", "=SUM(1,5, 2)", "=MAX(2,0,075)", "=1.500*2", "=MAX(1,1.500,2)", "=MAX(1.255;2)"].map((text) => [
    text,
    COMMA,
  ]),
  ...inEither(["=MAX(1, 2; 3)", "=MAX(100,250,500;3)", "=MAX(100,250;3)", "=1,500*2"]),
])("%s has two readings with %j", (text, locale) => {
  expect(readTyped(text, locale)).toEqual({ text, doubt: { en: expect.any(String), id: expect.any(String) } });
});

test("the figures of a formula that is being edited keep their meaning", () => {
  expect(readTyped("=MAX(1,5)*1.255+1", COMMA, "=MAX(1,5)*1.255")).toBeUndefined();
  expect(readTyped("=MAX(1,5;7)", COMMA, "=MAX(1,5)").doubt).toBeDefined();
});

test.each([
  ...inEither(['=SHAFT_DIAMETER(230, 46, "S45C", 2,1)', "=MAX(A1*2,1, 7)"]),
  ['=SHAFT_DIAMETER(A1,A2,"S45C",2,1)', COMMA],
])("%s may hold the number 2.1 with %j", (text, locale) => {
  expect(readTyped(text, locale)).toMatchObject({ text, doubt: { en: expect.stringContaining('"2.1" or "2, 1"') } });
});

test.each(['=SHAFT_DIAMETER(230,46,"S45C",2,1)', "=ROUND(SUM(A1, A2)*2,1)", "=VLOOKUP(A1, B1:C9, 2,0)"])(
  "%s has one reading with a decimal point",
  (text) => expect(readTyped(text, POINT)).toBeUndefined(),
);

test.each([
  ["=MAX(1.5, 2)", "=MAX(1.5, 2,5)", "=MAX(1.5, 2.5)"],
  ["=MAX(1.5, 2)", "=MAX(1.5, 2; 2,5)", "=MAX(1.5, 2, 2.5)"],
  ["=SQRT(2)", "=SQRT(2,5)", "=SQRT(2.5)"],
])("%s, edited to %s with a decimal comma, is %s", (before, text, formula) => {
  expect(readTyped(text, COMMA, before).formula).toBe(formula);
});

test("a new formula that is typed over another is not taken for an edit", () => {
  for (const before of ["=A1*2", "=MAX(2, 3)"]) expect(readTyped("=MAX(1,5)", COMMA, before).doubt).toBeDefined();
});
