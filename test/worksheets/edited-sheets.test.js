// What users do to a sheet must never come back as another design, or vanish without a word.
const { sheetNamed } = require("../../src/sizing");
const { readMoney } = require("../../src/units/money");
const { readDesign, readWorksheet } = require("../../src/worksheets");
const { COLUMN } = require("../../src/worksheets/layout/format");
const { overallVerdict } = require("../../src/worksheets/results/worksheet");
const { layOut } = require("../support/laid-out");

const { snapshot } = layOut("belt-force", { set: { load_force: 900 } }).now();
const rowOf = (name, { values } = snapshot) =>
  values.findIndex((cells) => String(cells[COLUMN.tag]).split("|")[1] === name);
const read = (sheet) => readDesign(sheet, sheetNamed);
const leftBehind = (sheet) => read(sheet).leftBehind.map(({ en }) => en.replace(/^row \d+, /, ""));

/** Moves the names as a spreadsheet does. A name whose row is deleted refers to nothing. */
function spliced(sheet, at, deleted, copies = []) {
  const moved = (rows) => rows.toSpliced(at, deleted, ...copies.map((row) => rows[row]));
  const shift = (area) => ({ ...area, row: area.row + (area.row >= at ? copies.length - deleted : 0) });
  const names = sheet.names.filter(({ area }) => area.row < at || area.row >= at + deleted);
  return {
    ...sheet,
    values: moved(sheet.values),
    formulas: moved(sheet.formulas),
    names: names.map(({ name, area }) => ({ name, area: shift(area) })),
  };
}

function typed(sheet, row, column, value) {
  const put = (rows, entry) => rows.with(row, rows[row].with(COLUMN[column], entry));
  return { ...sheet, values: put(sheet.values, value), formulas: put(sheet.formulas, null) };
}

test.each([
  ["load_force", /“Working force” \(load_force\)/],
  ["service_factor", /service_factor/],
  ["load1", /load1_position/],
  ["jam_factor", /jam_factor/],
])("a sheet without the row %s is refused, and the row is named", (name, message) => {
  expect(() => read(spliced(snapshot, rowOf(name), 1))).toThrow(message);
});

test("deleting the one check that fails does not make a design safe", () => {
  const sheet = layOut("key", { set: { key_length: 50 } }).now();
  expect(sheet.checksThatRead("NOT SAFE")).toEqual(["key_long"]);
  const cut = spliced(sheet.snapshot, rowOf("check_key_long", sheet.snapshot), 1);
  expect([overallVerdict(readWorksheet(cut)), leftBehind(cut)]).toEqual([
    "unchecked",
    ["Greatest key length: row deleted"],
  ]);
});

test.each([
  ["load_force", "load_force", 900],
  ["load1", "load1_position", undefined],
])("a copy of %s above the live row is not read", (row, name, value) => {
  const at = rowOf(row);
  const { design, leftBehind: lost } = read(typed(spliced(snapshot, at, 0, [at]), at, "value", 50));
  expect(design.values[name]).toBe(value);
  expect(lost.map(({ en }) => en)).toEqual([expect.stringMatching(new RegExp(`^row ${at + 1}, .*added row`))]);
});

test.each([
  ["load_radius", "note", "measured on Monday"],
  ["load_radius", "aside", "ask the workshop"],
  ["load_torque", "note", "see page 12"],
  ["price_2", "label", "My own pulley"],
  ["price_2", "aside", "ask the shop"],
])("text in the row %s, column %s, is listed as left behind", (row, column, text) => {
  expect(leftBehind(typed(snapshot, rowOf(row), column, text))).toEqual([expect.stringContaining(`“${text}”`)]);
});

test("a price that is held as text comes along", () => {
  expect(read(typed(snapshot, rowOf("price_2"), "aside", "Rp 45.000")).design.values.price_2).toBe(45_000);
});

test.each([
  ["75.000", 75_000],
  ["Rp1.250.000,-", 1_250_000],
  ["45rb", 45_000],
  ["1,5 jt", 1_500_000],
  ["$1,250.50", 1250.5],
  ["12,5", 12.5],
  ["Rp. 9.500,00", 9500],
  ["1.250jt", undefined],
  ["1.25.000", undefined],
  ["1.250.50", undefined],
  ["-5", undefined],
  ["murah", undefined],
])("the price %s is %s", (text, price) => expect(readMoney(text)).toBe(price));

test("a pasted date is a date, and a year stays a year", () => {
  const dated = (value) => typed(snapshot, rowOf("date"), "symbol", value);
  expect([read(dated(46_380)).design.values.date, readWorksheet(dated(46_380)).fields[2].value]).toEqual([
    "2026-12-24",
    "2026-12-24",
  ]);
  expect(read(dated(2026)).design.values.date).toBe("2026");
});

test("a sheet without its title rows, or a column, is refused with the cause", () => {
  expect(() => read(spliced(snapshot, 0, 3))).toThrow(/title rows .* deleted/);
  const values = snapshot.values.map((cells) => cells.toSpliced(COLUMN.symbol, 1));
  expect(() => read({ ...snapshot, values })).toThrow(/column “Symbol” .* deleted/);
});
