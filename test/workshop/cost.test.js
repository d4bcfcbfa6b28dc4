const { bodyOf } = require("../../src/body");
const { costChapter, costed } = require("../../src/documents/making/cost-chapter");
const { portableOfPlan } = require("../../src/documents/portable");
const { DEFAULT_LOCALE, same } = require("../../src/language");
const { sheetOf, sizeMachine } = require("../../src/sizing");
const { Calculation, worksheetOf } = require("../../src/worksheets");
const { lengthsFor } = require("../../src/workshop/materials");
const { partsLists, partsText } = require("../../src/workshop/parts-list");
const { readStock, stockRows } = require("../../src/workshop/stock/list");

const [{ design }] = sizeMachine("belt-force", { price_1: "1.250.000" });
const worksheet = worksheetOf(new Calculation(sheetOf(design), design.values), { units: "si", language: "en" });

const part = (id, number, material, blank, copies, operations) => ({
  ...{ id, number, material, name: same(id), sizes: same(""), count: 1, bought: !material },
  pieces: [{ name: same(id), blank, operations, copies: Array(copies).fill([]) }],
});
/** Small enough to cost by hand. */
const BODY = {
  parts: [
    part("motor", 1, "", { form: "bought" }, 1, []),
    part("axle", 2, "ST37", { form: "bar", diameter: 30, bore: 0, length: 497 }, 1, [
      { kind: "turning", from: 30, to: 26, length: 100 },
    ]),
    part("leg", 3, "SS400", { form: "section", section: "L 40x40x4", length: 3500 }, 3, [
      { kind: "weld", leg: 4, length: 150 },
    ]),
  ],
};
const stock = readStock(
  stockRows([
    ["bar", "ST37 30 mm", "20rb", "kg"],
    ["section", "L40x40x4", "95.000", "6 m"],
  ]),
);
const rates = {
  ...{
    lathe_rate: 60_000,
    lathe_setup: 10,
    cutting_rate: 30_000,
    cutting_setup: 1,
    saw_minutes: 2,
    welding_rate: 48_000,
  },
  ...{
    welding_setup: 5,
    electrode_price: 31_000,
    assembly_hours: 2,
    assembly_rate: 25_000,
    overhead_share: 0.1,
    profit_share: 0.2,
  },
};
const request = { worksheet, body: BODY, language: "en", stock, rates };

test("a small machine costs what it does by hand", () => {
  // 25 m/min on Ø 30 is 265.26 rpm, so two passes of 100 mm at 0.25 mm take 3.016 min.
  const turning = (3.01593 + 10) * 1000;
  // Half a metre of Ø 30 is 2.775 kg, and no two legs come from one length.
  const materials = 2.775 * 20_000 + 3 * 95_000;
  const [sawing, welding, electrodes] = [4 * 3 * 500, 3 * (5 + 5) * 800, ((0.45 * 0.0628) / 0.62) * 31_000];
  const direct = 1_250_000 + materials + turning + sawing + welding + electrodes + 50_000;
  const { cost, price } = costed(request);
  expect(cost).toBeCloseTo(1.1 * direct, 0);
  expect(price).toBeCloseTo(1.32 * direct, 0);
});

test.each(Object.keys(rates))("without %s there is no selling price", (name) => {
  const sheet = costed({ ...request, rates: { ...rates, [name]: null } });
  expect([sheet.price, sheet.list(sheet.tables.at(-1)).rows.at(-1).at(-1)]).toEqual([undefined, "missing"]);
});

test("a real machine's sheet is portable, and opens with its times but no cost", () => {
  const real = { worksheet, body: bodyOf(worksheet), language: "id" };
  const sheet = costed(real);
  expect(sheet.cost).toBeUndefined();
  const keyways = sheet.list(sheet.tables[3], [1, 7]).rows.filter(([what]) => /pasak/.test(what));
  expect(keyways[0][1]).toMatch(/^\d+,\d+$/);
  expect(JSON.stringify(costChapter(real))).toMatch(/belum dapat ditentukan/);
  const portable = portableOfPlan(costed(request).plan, DEFAULT_LOCALE);
  expect([portable.uncompiled, portableOfPlan(sheet.plan, DEFAULT_LOCALE).uncompiled]).toEqual([[], []]);
  expect(portable.file.sheets[0].cells.map(({ value }) => value)).toContainEqual(
    expect.closeTo(costed(request).price, 3),
  );
});

test.each([
  [[3000, 2990], 1],
  [[3000, 3000], 2],
  [[6000], 1],
  [[4000, 4000, 1900, 1900], 2],
  [[7000, 4000], 2],
])("pieces of %j mm take %i lengths of 6 m", (lengths, count) => {
  const pieces = lengths.map((length) => ({ count: 1, blank: { form: "section", section: "L 40x40x4", length } }));
  expect(lengthsFor({ pieces }, 6)).toBe(count);
});

test("the lists for a chat have each part and each cut", () => {
  expect(partsText(partsLists(worksheet, BODY, "en"), "en")).toMatch(
    /- 1 motor: 1 off @ 1,250,000[^]*L 40x40x4, SS400 \(10.51 m in all\)\n- 3 leg \(L 40x40x4 × 3500\): 3 off/,
  );
});
