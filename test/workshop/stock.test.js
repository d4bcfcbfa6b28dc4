const fs = require("node:fs");
const path = require("node:path");
const { blankStockCsv, blankStockPlan, stockInFile, stockInText } = require("../../src/documents/making/stock-file");
const { planXlsx } = require("../../src/documents/xlsx/from-plan");
const { DEFAULT_LOCALE } = require("../../src/language");
const { designOf } = require("../../src/sizing");
const { finish } = require("../../src/sizing/steps");
const { STOCK_KINDS } = require("../../src/workshop/stock/kinds");
const { readStock } = require("../../src/workshop/stock/list");
const { sizeDesignFrom, sizeDutyFrom } = require("../../src/workshop/stock/sizing");
const { storedRows, storedText } = require("../../src/workshop/stock/stored");
const { judge } = require("../support/designs");

const fixture = (name) => fs.readFileSync(path.join(__dirname, "../fixtures", name), "utf8");
const listOf = (text) => readStock(stockInText(text));
const parts = ({ items }) => items.map((item) => ({ ...item, line: expect.any(Number), name: expect.any(String) }));
const CLEAN = "kind,name,price,per\nmotor,1 HP,1250000,\nbar,S45C 25 mm,24000,kg\nsection,L40x40x4,95000,6 m";

describe("reading", () => {
  test.each([
    "Toko Jaya, Desember\r\n\r\nNo;JENIS;Nama Barang;Satuan;Harga Satuan (Rp)\r\n1;Motor Listrik;1 pk;unit;Rp1.250.000,-\r\n;;;;\r\n2;BESI AS;s45c Ø25mm;Kg;24rb\r\n3;Siku;l 40x40x4;batang 6 m;95.000\r\n",
    'motor\t0,75 kW\t"1,250,000"\nbar\t25 mm S45C\t24000\tper kg\nsection\tL40x40x4\t95000\t6m',
  ])("%j is the clean list", (text) =>
    expect(listOf(text)).toMatchObject({ items: parts(listOf(CLEAN)), problems: [] }),
  );

  test("so is the same in UTF-16", () => {
    expect(readStock(stockInFile(Buffer.from(`\ufeff${CLEAN}`, "utf16le")))).toEqual(listOf(CLEAN));
  });

  test.each([
    ["motor", "1 1/2 HP 1 phase 2.800 rpm", { size: 1.1, count: 2, phases: 1 }],
    ["motor", "750 watt", { size: 0.75, count: 4 }],
    ["pulley", "A 4 in", { code: "A", size: 101.6, count: undefined }],
    ["pulley", 'Puli B2 x 10"', { code: "B", size: 254, count: 2 }],
    ["pulley", "A1x3", { code: "A", size: 76.2, count: 1 }],
    ["pulley", "A 2 1/2 in", { size: 63.5, count: undefined }],
    ["pulley", "A2 3 inch", { size: 76.2, count: 2 }],
    ["sprocket", "RS40-2 15T", { code: "40", count: 2, size: 15 }],
    ["reducer", "NMRV 50 1:30", { code: "NMRV050", size: 30 }],
    ["bar", "ST37 1 1/4 in", { size: 31.75 }],
    ...Object.entries(STOCK_KINDS).map(([kind, { example }]) => [kind, example, { kind }]),
  ])("%s %s", (kind, name, part) =>
    expect(listOf(`kind;name\n${kind};${name}`).items).toEqual([expect.objectContaining(part)]),
  );

  test("each row that cannot be read is named with its line, and no price is guessed", () => {
    const { items, problems } = listOf(
      `${CLEAN}\n\ngasket,x,1,\nbearing,UCP2055,1,\nbelt,A-50,ask,\nbar,30 mm,5,\nmotor,0.75 kW,9,\nbar,25,4 mm,1,kg`,
    );
    expect(problems.map(({ en }) => parseInt(en.slice(5)))).toEqual([6, 7, 8, 9, 10, 11]);
    expect(items.map(({ price }) => price)).toEqual([1_250_000, 24_000, 95_000, undefined, undefined]);
  });

  test("refuses more than 10,000 rows, and what is no list", () => {
    const long = (count) => `kind,name\n${"belt,A-50\n".repeat(count)}`;
    expect(stockInText(long(10_000))).toHaveLength(10_000);
    expect(() => stockInText(long(10_001))).toThrow(/10,000/);
    expect(() => stockInText("a,b\n1,2")).toThrow(/no stock list/);
  });

  test("the blank list has no part and no fault", async () => {
    expect(stockInText(blankStockCsv("id"))).toEqual([]);
    expect(stockInFile(await planXlsx(blankStockPlan("en"), "values", DEFAULT_LOCALE))).toEqual([]);
  });

  test("a stored list keeps opening, and a newer one is refused", () => {
    expect(readStock(storedRows(fixture("stock-1.json"))).items).toEqual(parts(listOf(CLEAN)));
    expect(storedRows(storedText(stockInText(CLEAN)))).toEqual(stockInText(CLEAN));
    expect(() => storedRows(fixture("stock-1.json").replace(/"version": ?1/, '"version":2'))).toThrow(/newer/);
  });
});

describe("sizing", () => {
  const DUTY = { load_force: "15 kgf", load_radius: 100, load_speed: 540 };
  function sized(sheet, text, duty = DUTY) {
    const result = finish(sizeDesignFrom(listOf(text), designOf(sheet, duty)));
    const { checks, calculation } = judge(result.design);
    expect(checks.filter((check) => ["unsafe", "error"].includes(calculation.verdict(check)))).toEqual([]);
    return { ...result, ...result.design };
  }

  test("takes every listed kind from the list, with its price", () => {
    const { values, toBuy, cost } = sized("belt-force", fixture("stock.csv"));
    expect(toBuy).toBeUndefined();
    expect(values).toMatchObject({
      motor_power: 1.5,
      d_motor: 94.6,
      d_driven: 247,
      price_1: 1_900_000,
      price_2: 45_000,
      price_3: 120_000,
    });
    expect(["A-50", "A-60"]).toContain(values.belt);
    expect(cost).toBeGreaterThan(2_200_000);
  });

  test("names the one part to buy", () => {
    expect(sized("belt-force", fixture("stock.csv"), { ...DUTY, load_speed: 700 }).toBuy.map(({ en }) => en)).toEqual([
      expect.stringMatching(/^pulley A/),
    ]);
    expect(sized("belt-force", "motor,1/4 HP").toBuy.map(({ en }) => en)).toEqual([
      expect.stringMatching(/^motor 1.[15] kW/),
    ]);
  });

  test("a bearing that the sheet opens on is not taken for one in stock", () => {
    expect(sized("belt-force", "bearing,UCP208").values).toMatchObject({ bearing: "UCP208", shaft_diameter: 40 });
  });

  test("chains, sprockets and reducers come from the list", () => {
    const list = "chain,60,90rb,3 m\nsprocket,60 17T\nsprocket,60 34T\nreducer,NMRV075 1:20\nreducer,NMRV090 1:20";
    const { values, toBuy } = sized("reducer-chain-force", list, { load_force: 800, load_radius: 100, load_speed: 35 });
    expect([toBuy, values]).toEqual([
      undefined,
      expect.objectContaining({
        reducer_ratio: 20,
        stage2_chain: "60",
        stage2_driver_teeth: 17,
        stage2_driven_teeth: 34,
      }),
    ]);
    expect(Object.values(values)).toContain(90_000);
  });

  test("where only a poor train can be built from the list, the usual one is offered with its part to buy", () => {
    const offers = finish(sizeDutyFrom(listOf(fixture("stock.csv")), "force", { ...DUTY, load_speed: 700 }));
    expect(offers.map(({ design, toBuy }) => [design.sheet, toBuy?.length])).toEqual([
      ["chain-force", undefined],
      ["belt-force", 1],
    ]);
  });
});
