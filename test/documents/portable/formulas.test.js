const { strFromU8, unzipSync } = require("fflate");
const { portableOfFile, portableOfSheet } = require("../../../src/documents/portable");
const { calculated } = require("../../../src/documents/portable/workbook");
const { fileSheetOf, planXlsx } = require("../../../src/documents/xlsx/from-plan");
const { readXlsx, snapshotsOf } = require("../../../src/documents/xlsx/read");
const { nodesOf } = require("../../../src/expressions/expression");
const { callFunction } = require("../../../src/functions");
const { DEFAULT_LOCALE } = require("../../../src/language");
const { sheetNamed } = require("../../../src/sizing");
const { fromA1 } = require("../../../src/spreadsheet/address");
const { isFunctionName } = require("../../../src/spreadsheet/defined-names");
const { parseFormula } = require("../../../src/spreadsheet/formula");
const { calculateGrid } = require("../../../src/spreadsheet/grid");
const { planSheet, readDesign, SHEET_NAMES } = require("../../../src/worksheets");
const { COLUMN } = require("../../../src/worksheets/layout/format");
const { differences, edited, openPortable, randomEdits, seeded, TRAINS } = require("../../support/portable");

// From Microsoft's list of Excel's functions: none of these carries the mark of a later version.
const IN_EXCEL_2007 = new Set(
  `ABS ACOS AND ASIN ATAN COS COUNT COUNTIF DEGREES EXP HYPERLINK IF IFERROR INDEX INT ISERROR ISNUMBER ISTEXT LOG10 MATCH
  MAX MIN MMULT MOD N NA NORMSINV NOT OR PI RADIANS RIGHT ROUND ROUNDUP ROW SIN SMALL SQRT SUBSTITUTE SUM SUMPRODUCT TAN
  TRIM VLOOKUP AVERAGE LEFT LEN LOWER RATE STDEV`.split(/\s+/),
);

const valuesOf = (file) => calculated(file, DEFAULT_LOCALE)[0].values;
const depthOf = (formula) =>
  [...formula.replace(/"[^"]*"/g, "")].reduce(
    ([now, most], sign) => [now + (sign === "(") - (sign === ")"), Math.max(most, now)],
    [0, 0],
  )[1];

const SHEETS = [
  ...[...SHEET_NAMES, ...TRAINS].map((name) => [name, undefined]),
  ...["vbelt", "chain", "shaft", "key", "bearing", "belt-chain-force"].map((name) => [name, "sularso"]),
];

describe.each(SHEETS)("the portable %s sheet, method %s", (name, method) => {
  const random = seeded([...name].reduce((sum, letter) => 31 * sum + letter.charCodeAt(0), 0) % 1e6);
  let portable;
  beforeAll(() => {
    portable = openPortable(name, {
      method,
      units: random.pick(["si", "kgf", "us"]),
      language: random.pick(["en", "id"]),
    });
  });

  test("has a native form for every call, within the functions and limits of Excel 2007", () => {
    expect(portable.uncompiled).toEqual([]);
    const formulas = portable.file.sheets[0].cells.flatMap(({ formula }) => formula ?? []);
    const calls = formulas.flatMap((formula) => nodesOf(parseFormula(formula)).filter(({ type }) => type === "call"));
    expect([...new Set(calls.map((call) => call.name))].filter((each) => !IN_EXCEL_2007.has(each))).toEqual([]);
    expect(calls.filter(({ args }) => args.length > 255)).toEqual([]);
    expect(formulas.filter((formula) => formula.length > 8192 || depthOf(formula) > 64)).toEqual([]);
    const names = [portable.file, portable.file.sheets[0]].flatMap((each) => each.names.map((named) => named.name));
    expect(new Set(names.map((each) => each.toLowerCase())).size).toBe(names.length);
    expect(names.filter((each) => !/^\w+$/.test(each) || fromA1(each) || isFunctionName(each))).toEqual([]);
  });

  test("stores the design's figures, and follows other inputs, bad ones too", () => {
    expect(differences(portable, {}, snapshotsOf({ sheets: portable.file.sheets.slice(0, 1) })[0].values)).toEqual([]);
    for (let round = 0; round < (portable.template.kind === "machine" ? 1 : 6); round++) {
      const edits = randomEdits(portable, random, 5, round % 2 === 1);
      expect([edits, differences(portable, edits, valuesOf(edited(portable, edits)))]).toEqual([edits, []]);
    }
  });
});

describe("a portable sheet", () => {
  const at = (portable, values, name, column) => {
    const place = fromA1(portable.plan.addresses[name]);
    return values[place.row][column ?? place.column];
  };

  test("reads like the book", () => {
    const { file, plan } = openPortable("vbelt");
    const formulas = file.sheets[0].cells.filter(({ row }) => row < plan.printArea.rows).map(({ formula }) => formula);
    expect(formulas).toContainEqual(expect.stringMatching(/2\*trial_center\+PI\(\)\*\(d_motor\+d_driven\)\/2/));
  });

  test("takes no pattern for a name", () => {
    const portable = openPortable("bearing");
    for (const bearing of ["63*", "630?", "no such"]) {
      const values = valuesOf(edited(portable, { bearing }));
      expect(at(portable, values, "rating")).toEqual({ error: "#N/A" });
    }
    // The catalogue's rating of a 6204 is 12.8 kN.
    expect(at(portable, valuesOf(edited(portable, { bearing: "6204" })), "rating")).toBe(12_800);
  });

  test("drops a frozen suggestion once what it was found for changes", () => {
    const portable = openPortable("bearing");
    expect(at(portable, valuesOf(portable.file), "bearing", COLUMN.aside)).toMatch(/^6\d{3}$/);
    expect(at(portable, valuesOf(edited(portable, { radial: 2345 })), "bearing", COLUMN.aside)).toBe("–");
  });

  test("is read back as its design", () => {
    const portable = openPortable("key");
    const [snapshot] = snapshotsOf(edited(portable, { key_shaft: 40 }));
    const { design, stored } = readDesign(snapshot, sheetNamed);
    expect([design, stored.portable]).toEqual([{ sheet: "key", values: { key_shaft: 40 } }, true]);
  });
});

describe("the user's own formulas", () => {
  const plan = planSheet(sheetNamed("key"), { units: "si", language: "en" });
  const row = plan.printArea.rows + 1;
  const withOwn = (...entries) => ({
    ...plan,
    cells: [
      ...plan.cells,
      ...entries.map((entry, column) => ({ row, column, entry: /^=/.test(entry) ? { formula: entry } : entry })),
    ],
  });
  function made(...entries) {
    const own = withOwn(...entries);
    const book = {
      sheets: [fileSheetOf(own, calculateGrid(own, DEFAULT_LOCALE))],
      names: [],
      customFunctions: new Set(),
    };
    const before = JSON.stringify(book);
    const portable = portableOfFile(book, DEFAULT_LOCALE);
    expect(JSON.stringify(book)).toBe(before);
    const withFirst = (value) => {
      const [sheet, ...others] = portable.file.sheets;
      const cells = sheet.cells.map((cell) => (cell.row === row && cell.column === 0 ? { ...cell, value } : cell));
      return valuesOf({ ...portable.file, sheets: [{ ...sheet, cells }, ...others] })[row];
    };
    return { ...portable, withFirst };
  }
  const first = `A${row + 1}`;

  test("are compiled, units and all, and refuse what the function refuses", () => {
    const { uncompiled, withFirst } = made(420, `=VBELT_LENGTH("4 in", "10 in", ${first}, "in")`);
    expect(uncompiled).toEqual([]);
    expect(withFirst(508)[1]).toBeCloseTo(2 * 20 + (Math.PI * 14) / 2 + 36 / 80, 9);
    for (const bad of [100, null, "wide", -500]) expect(withFirst(bad)[1]).toEqual({ error: "#N/A" });
  });

  test("are listed where they cannot be, and then never go stale", () => {
    const formula = `=VBELT_SECTION(${first}, 1440)`;
    const { uncompiled, withFirst } = made(2, formula);
    expect(uncompiled).toEqual([`B${row + 1}: ${formula}`]);
    expect([withFirst(2)[1], withFirst(30)[1]]).toEqual([
      callFunction("VBELT_SECTION", [2, 1440])[0][0],
      { error: "#N/A" },
    ]);
  });

  test("keep the array flag that they need, and are stored in Excel's own forms", async () => {
    const second = `B${row + 1}`;
    const pair = `${first}:${second}`;
    const formulas = [
      `=MAX(ABS(${pair}))`,
      `=LET(x, ${first}, x*2)`,
      `=SUM(${first}#)`,
      `=@${pair}`,
      `=ABS(${second})`,
    ];
    const own = withOwn(250, -690, ...formulas);
    const grid = calculateGrid(own, DEFAULT_LOCALE);
    const fromFile = portableOfFile(readXlsx(await planXlsx(own, "formulas", DEFAULT_LOCALE)), DEFAULT_LOCALE);
    for (const portable of [fromFile, portableOfSheet(grid, DEFAULT_LOCALE)]) {
      const xml = strFromU8(unzipSync(await portable.write())["xl/worksheets/sheet1.xml"]);
      const stored = (column) => new RegExp(`<c r="${column}${row + 1}"[^>]*>(.*?)</c>`).exec(xml)[1];
      expect([..."CDEFG"].map(stored)).toEqual([
        `<f t="array" ref="C${row + 1}">MAX(ABS(${pair}))</f><v>690</v>`,
        expect.stringContaining(`>_xlfn.LET(_xlpm.x, ${first}, _xlpm.x*2)</f>`),
        expect.stringContaining(`>SUM(_xlfn.ANCHORARRAY(${first}))</f>`),
        expect.stringContaining(`<f>${pair}</f>`),
        `<f>ABS(${second})</f><v>690</v>`,
      ]);
    }
  });

  test("are listed where a call of ours reads a name that only a LET around it knows", () => {
    const formula = `=LET(c, ${first}, VBELT_LENGTH(100, 250, c))`;
    expect(made(420, formula).uncompiled).toEqual([`B${row + 1}: ${formula}`]);
  });

  test("come along from a host's sheet, with its looks", () => {
    const grid = calculateGrid(withOwn(3, `=TORQUE_FROM_POWER(${first}, 60)`, "=Other!A1"), DEFAULT_LOCALE);
    const { file, uncompiled } = portableOfSheet(grid, DEFAULT_LOCALE);
    expect(uncompiled).toEqual([`C${row + 1}: =Other!A1`]);
    expect(valuesOf(file)[row][1]).toBeCloseTo(3000 / (2 * Math.PI), 9);
    const fresh = openPortable("key").file.sheets[0];
    for (const looks of ["merges", "dropDowns", "highlights", "printArea"])
      expect(file.sheets[0][looks]).toEqual(fresh[looks]);
  });
});
