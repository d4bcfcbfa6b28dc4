const ExcelJS = require("exceljs");
const { strFromU8, strToU8, unzipSync, zipSync } = require("fflate");
const { MOST_UNPACKED_BYTES, readXlsx, snapshotsOf } = require("../../../src/documents/xlsx/read");
const { openHeadless } = require("../../../src/hosts/workbench/headless");
const { Refusal } = require("../../../src/refusal");
const { describeInLibreOffice } = require("../../support/libreoffice");
const { area, samplePlan } = require("../../support/plans");

const SHEET = "xl/worksheets/sheet1.xml";
const plan = { ...samplePlan(), name: "Budi's belt" };
// Beside a hidden column, a chart's edge could be on either side of it.
plan.charts[0].place = area(11, 0, 12, 2);
let bytes, snapshot;
beforeAll(async () => {
  const { host, set, dispose } = await openHeadless();
  await host.addSheet(plan);
  const extras = ["=VBELT_LENGTH(100, 100, 500)", '="62"&"04"', "=1<2", "=1/0", '="_xldudf_x _xlfn.y"'];
  for (const [row, formula] of extras.entries()) await set(`C${row + 2}`, { formula });
  [snapshot, bytes] = [await host.readSheet(), await host.exportWorkbook("formulas")];
  dispose();
});

function withRows(rows, options) {
  const parts = unzipSync(bytes);
  parts[SHEET] = strToU8(
    strFromU8(parts[SHEET]).replace(/<sheetData>.*<\/sheetData>/s, () => `<sheetData>${rows}</sheetData>`),
  );
  return zipSync(parts, options);
}

function expectLayout([sheet]) {
  const { merges, charts, highlights, printArea } = plan;
  expect(sheet).toMatchObject({ name: plan.name, merges, charts, highlights, printArea });
  expect(sheet.columns.slice(0, 4)).toMatchObject([{ width: 200 }, { width: 120 }, { width: 80 }, { hidden: true }]);
  expect(sheet.rows).toMatchObject([
    { row: 0, height: 32 },
    { row: 9, hidden: true },
  ]);
  expect(sheet.dropDowns).toEqual(
    expect.arrayContaining([
      { area: area(3, 1), source: "$D$1:$D$2", open: false },
      { area: area(1, 1), source: "$A$6:$A$8", open: true },
    ]),
  );
  const at = (row, column) => sheet.cells.find((cell) => cell.row === row && cell.column === column);
  expect(at(0, 0).style).toMatchObject(plan.cells[0].style);
  expect(at(1, 1).style).toMatchObject({ fill: "#FFF8DC", numberFormat: "0.00", edges: { left: "#C8C8C8" } });
  expect(at(3, 1)).toMatchObject({ value: "6204", style: { numberFormat: "@" } });
  expect(at(5, 0).spill).toEqual(area(5, 0, 3, 2));
}

test("a file that we wrote reads back whole", () => {
  const file = readXlsx(bytes);
  expect(snapshotsOf(file)).toEqual([snapshot]);
  expect([...file.customFunctions]).toEqual(["VBELT_LENGTH"]);
  expect(file.sheets[0]).toMatchObject({ frozenRows: 1, gridlines: false, active: true });
  expectLayout(file.sheets);
});

describeInLibreOffice("a file that LibreOffice saved again", ({ saveAgain }) => {
  test("keeps its formulas, inputs, names and looks", async () => {
    const file = readXlsx(await saveAgain("sample.xlsx", bytes));
    const [{ formulas, values, names }] = snapshotsOf(file);
    expect([formulas[1][2], formulas[2][1], values[1][1]]).toEqual(["=VBELT_LENGTH(100, 100, 500)", "=width*2", 21]);
    expect(names).toEqual(snapshot.names);
    expectLayout(file.sheets);
  });
});

test("a shared formula is written out for each cell", async () => {
  const book = new ExcelJS.Workbook();
  const sheet = book.addWorksheet("Own");
  sheet.fillFormula("B1:C2", `A1+$A1+A$1+SUM(A:A,1:1)+LOG10(Q1!A1)&"A1"&'A1 b'!$A$1&belt_a1+1E3`, [1, 2, 3, 4]);
  const [{ formulas, values }] = snapshotsOf(readXlsx(await book.xlsx.writeBuffer()));
  expect(formulas[1][2]).toBe(`=B2+$A2+B$1+SUM(B:B,2:2)+LOG10(Q1!B2)&"A1"&'A1 b'!$A$1&belt_a1+1E3`);
  expect(values[1][2]).toBe(4);
});

test("inline and rich text, and cells without addresses, are read", () => {
  const rows =
    '<row><c t="inlineStr"><is><r><t>Ø</t></r><r><t xml:space="preserve"> 20_x000A_</t></r></is></c><c><v>-1.5E-3</v></c></row>' +
    '<row><c r="B2" t="b"><v>0</v></c></row>';
  expect(snapshotsOf(readXlsx(withRows(rows)))[0].values).toEqual([
    ["Ø 20\n", -0.0015],
    [null, false],
  ]);
});

function withChangedDigit() {
  const file = Buffer.from(withRows("<row><c><v>98765</v></c></row>", { level: 0 }));
  file.write("1", file.indexOf("98765"));
  return file;
}

function withUnderstatedSize() {
  const file = Buffer.from(withRows(" ".repeat(1_000_000)));
  file.writeUInt32LE(100, file.lastIndexOf(SHEET) - 22);
  return file;
}

test.each([
  ["is empty", () => new Uint8Array(), "not an .xlsx"],
  ["is text", () => strToU8("a,b\n1,2\n"), "not an .xlsx"],
  ["is another archive", () => zipSync({ "notes.txt": strToU8("x") }), "not an .xlsx"],
  ["is cut short", () => bytes.slice(0, -100), "damaged"],
  ["has a changed digit", withChangedDigit, "damaged"],
  ["understates its size", withUnderstatedSize, "damaged"],
  ["lacks a sheet", () => zipSync(unzipSync(bytes, { filter: ({ name }) => name !== SHEET })), "damaged"],
  ["has broken XML", () => withRows("<row><c>"), "damaged"],
  ["has a number that is none", () => withRows("<row><c><v>1,5</v></c></row>"), "damaged"],
  ["lacks a text", () => withRows('<row><c t="s"><v>999</v></c></row>'), "damaged"],
  ["unpacks past the limit", () => withRows(" ".repeat(MOST_UNPACKED_BYTES), { level: 1 }), "more than 32 MB"],
  ["has a cell in the far corner", () => withRows('<row r="999999"><c r="XFD999999"><v>1</v></c></row>'), "too many"],
])("a file that %s is refused", (_, make, words) => {
  const file = make();
  const read = () => snapshotsOf(readXlsx(file));
  expect(read).toThrow(Refusal);
  expect(read).toThrow(words);
});

test("a row that was fitted to its text keeps its height", () => {
  const rows = '<row r="1" ht="45"><c r="A1"><v>1</v></c></row><row r="2" ht="15"><c r="A2"><v>2</v></c></row>';
  expect(readXlsx(withRows(rows)).sheets[0].rows).toEqual([{ row: 0, height: 60, hidden: false }]);
});
