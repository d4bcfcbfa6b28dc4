const { designOf } = require("../../src/sizing");
const { readMoney } = require("../../src/units/money");
const { COLUMN } = require("../../src/worksheets/layout/format");
const { totalOf } = require("../../src/worksheets/results/total");
const { layOut } = require("../support/laid-out");

const PRICES = [
  ...[
    ["75.000", 75_000],
    ["Rp 45.000", 45_000],
    ["Rp1.250.000,-", 1_250_000],
    ["45rb", 45_000],
    ["$1,250.50", 1250.5],
  ],
  ...[
    ["Rp. 12.500,00", 12_500],
    ["1,5 jt", 1_500_000],
    ["2 juta", 2_000_000],
    ["30k", 30_000],
    ["0,5", 0.5],
    ["1 250 000", 1_250_000],
  ],
  ...["ask", "1/2", "5%", "10-12", "-5", "1.2345", "1.250jt", "12.34.567", "1.250,500", "0.500", "1e5", "Rp"].map(
    (text) => [text, undefined],
  ),
];

function sheetWith(prices) {
  const sheet = layOut("belt-force");
  const lines = sheet.plan.cells.filter(({ column, entry }) => column === COLUMN.tag && /^shop\|/.test(entry));
  lines.forEach(({ row }, i) => sheet.plan.cells.push({ row, column: COLUMN.aside, entry: prices[i] ?? null }));
  const last = sheet.now().snapshot.values[lines.at(-1).row + 1];
  return { label: last[COLUMN.label], sum: last[COLUMN.aside], shop: sheet.worksheet().shop };
}

test.each(PRICES)("%s is read alike in code and by a sheet's formulas", (text, price) => {
  expect(readMoney(text)).toBe(price);
  const { sum, shop } = sheetWith([text]);
  expect([sum, shop[0].price]).toEqual([price ?? "", price]);
});

test("a total says how many prices it lacks, on the sheet and in a document", () => {
  const some = sheetWith([4_500_000, "75.000", "ask", "Rp 45.000"]);
  expect(some.sum).toBe(4_665_000);
  expect(some.label).toBe(`No total yet: prices missing or unreadable: ${some.shop.length - 3}. The others come to`);
  expect(totalOf(some.shop)).toMatchObject({ sum: some.sum, label: { en: some.label } });
  expect(sheetWith(Array(30).fill("1rb")).label).toBe("Total");
});

test("a price that is set is read as money", () => {
  expect(designOf("belt-force", { price_1: "75.000" }).values.price_1).toBe(75_000);
  expect(() => designOf("belt-force", { price_1: "cheap" })).toThrow(/not a price/);
});
