// Workbooks from other programs. Each expected value is worked by hand from the few cells of its sheet.
const { strFromU8, unzipSync } = require("fflate");
const { readXlsx } = require("../../../src/documents/xlsx/read");
const { openHeadless } = require("../../../src/hosts/workbench/headless");
const { describeInLibreOffice } = require("../../support/libreoffice");
const { foreignBytes, foreignFile } = require("../../support/workbooks");

let book;
beforeEach(async () => void (book = await openHeadless()));
afterEach(() => book.dispose());

const open = async (file) => book.host.changedResults(file, await book.host.addWorkbook(file));
const values = async (address) => (await book.host.read([address]))[0].flat();
const roughly = (value) => (typeof value === "number" ? expect.closeTo(value, 6) : value);
async function savedFormulas() {
  const xml = strFromU8(unzipSync(await book.host.exportWorkbook("formulas"))["xl/worksheets/sheet1.xml"]);
  return xml.match(/<f[ >].*?<\/f>/g).map((tag) => tag.replace(/ ref="[^"]*"/, ""));
}

function addLoads(sheet, file) {
  sheet.addRows([
    [1000, 6205, 14000, 0.3],
    [2000, 6204, 12800],
    [4000, 6305, 22500],
    [3000, 6206, 19500],
  ]);
  file.definedNames.add("Data!$A$1:$A$4", "load");
  file.definedNames.add("Data!$D$1", "mu");
}

/** Puts the formulas along row 3, beside the load of 4000. */
const besideLoads = (cases, more) => (sheet, file) => {
  addLoads(sheet, file);
  cases.forEach(([formula], at) => (sheet.getCell(3, 6 + at).value = { formula, ...more?.(sheet.getCell(3, 6 + at)) }));
};
const results = async (cases) =>
  (await values("F3:BZ3")).slice(0, cases.length).map((value, at) => [cases[at][0], value]);
const expected = (cases) => cases.map(([formula, value]) => [formula, roughly(value)]);

const NOT_FOUND = { error: "#N/A" };
const TAKING_ONE_CELL = [
  ['IF(load>3000,"too high","ok")', "too high"],
  ["load*0.1", 400],
  ["-A1:A4", -4000],
  ["A:A/2", 2000],
  ["SUM(load*2)", 8000],
  ["VLOOKUP(load,A1:B4,2,0)", 6305],
  ['COUNTIF(load,"<"&load)', 3],
  ["INDEX(A1:C4,0,3)", 22500],
  ["A1:A2*2", { error: "#VALUE!" }],
];
const PLAIN = [
  ...TAKING_ONE_CELL,
  ["MAX(load,1500)", 4000],
  ["SUMPRODUCT(--(load>1500),load)", 9000],
  ["SUM(A1:INDEX(load,2))", 3000],
  ["SUM(IF(mu>0,load,0))", 10000],
  ["VLOOKUP(6206,B1:C4,2,)", 19500],
  ["VLOOKUP(6207,B1:C4,2,)", NOT_FOUND],
  ["VLOOKUP(6207,B1:C4,2,D2)", NOT_FOUND],
  ["HLOOKUP(1500,A1:C2,2,)", NOT_FOUND],
  ["MATCH(2500,load,D2)", NOT_FOUND],
  ["MIN(5,)", 0],
  ["AVERAGE(4,)", 2],
  ["EXP(-mu*2)", 0.5488116],
  ["10/-mu*3", -100],
  ["-mu^2", 0.09],
  ["1--mu++mu", 1.6],
  ['CONVERT(1,"psi","kPa")', 6.8947573],
  ['CONVERT(1,"HP","kW")', 0.7456999],
  ['CONVERT(250,"cm3","l")', 0.25],
  ['CONVERT(1,"in2","mm^2")', 645.16],
  ['CONVERT(100,"C","F")', 212],
  ['CONVERT(1,"kg","m")', NOT_FOUND],
];

test("plain formulas give what they give in Excel", async () => {
  await open(await foreignFile(besideLoads(PLAIN)));
  expect(await results(PLAIN)).toEqual(expected(PLAIN));
  expect((await values("F4:BZ6")).filter((value) => value !== null)).toEqual([]);
});

test("a formula that takes one cell of a range follows that cell, and is saved as it came", async () => {
  await open(await foreignFile(besideLoads(TAKING_ONE_CELL)));
  await book.set("A3", 500);
  expect(await values("F3:G3")).toEqual(["ok", 50]);
  const escaped = (formula) => formula.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
  expect(await savedFormulas()).toEqual(TAKING_ONE_CELL.map(([formula]) => `<f>${escaped(formula)}</f>`));
});

test("array formulas take every cell, even beside their range, and are saved as arrays", async () => {
  const cases = [
    ["SUM(load*2)", 20000],
    ["AVERAGE(load*2)", 5000],
    ["SUM(IF(load,1,0))", 4],
    ["MAX(IF(load<3500,load))", 3000],
    ["SUM(COUNTIFS(load,load*1))", 4],
    ["SUM(_xlfn.XLOOKUP(load,load,C1:C4))", 68800],
    ["SUM(load*_xlfn.SINGLE(load))", 4e7],
  ];
  await open(await foreignFile(besideLoads(cases, ({ address }) => ({ shareType: "array", ref: address }))));
  expect(await results(cases)).toEqual(expected(cases));
  expect(await savedFormulas()).toEqual(cases.map(([formula]) => `<f t="array">${formula.replace("<", "&lt;")}</f>`));
});

test("A1#, LET and LAMBDA are calculated, and saved in the form that Excel stores", async () => {
  const typed = ["=SEQUENCE(D1)", "=SUM(A1#)", "=let(d, D1*2, e, d+1, d*e)", "=LAMBDA(x, x+D1)(1)"];
  await book.set("D1", 3);
  for (const [at, address] of ["A1", "B1", "B2", "B3"].entries()) await book.set(address, { formula: typed[at] });
  expect(await values("B1:B3")).toEqual([6, 42, 4]);
  await book.set("D1", 4);
  expect(await values("B1")).toEqual([10]);
  await book.set("C1", { formula: "=MAX(A1#)" });
  expect(await values("C1")).toEqual([4]);
  expect((await savedFormulas()).slice(1).map((tag) => tag.replace(/<[^>]*>/g, ""))).toEqual([
    "SUM(_xlfn.ANCHORARRAY(A1))",
    "MAX(_xlfn.ANCHORARRAY(A1))",
    "_xlfn.LET(_xlpm.d, D1*2, _xlpm.e, _xlpm.d+1, _xlpm.d*_xlpm.e)",
    "_xlfn.LAMBDA(_xlpm.x, _xlpm.x+D1)(1)",
  ]);
  expect(await open(readXlsx(await book.host.exportWorkbook("formulas")))).toEqual([]);
});

test("a name that stands for a sum is calculated before what surrounds it", async () => {
  const file = await foreignFile(besideLoads([["2*both"], ["-both"]]));
  await open({ ...file, names: [...file.names, { name: "both", reference: "-mu+Data!$A$1" }] });
  expect(await values("F3:G3")).toEqual([1999.4, -999.7].map(roughly));
});

test("a table's columns are read as their cells", async () => {
  const cases = [
    ["SUM(Pairs[Teeth])", 80],
    ["COUNT(Pairs[])", 6],
    ["IFERROR(SUM(pairs),0)", 284],
    ["VLOOKUP(60,Pairs[[Teeth]:[Module '[mm']]],2,FALSE)", 3],
    ["ROWS(Pairs[[#All],[Teeth]])", 4],
    ["Pairs[[#Totals],[Teeth]]", 80],
    ['Pairs[[#Headers],[Teeth]]&"Pairs[Teeth]"', "TeethPairs[Teeth]"],
    ["Pairs[Teeth]*2", 120],
  ];
  const pitch = { formula: "Pairs[[#This Row],[Teeth]]*Pairs[[#This Row],[Module '[mm']]]" };
  const file = await foreignFile((sheet, whole) => {
    const columns = [{ name: "Teeth" }, { name: "Module [mm]" }, { name: "Pitch" }];
    sheet.addTable({
      name: "Pairs",
      ref: "A1",
      totalsRow: true,
      columns,
      rows: [
        [20, 1, pitch],
        [60, 3, pitch],
      ],
    });
    sheet.getCell("A4").value = { formula: "SUBTOTAL(109,[Teeth])" };
    cases.forEach(([formula], at) => (sheet.getCell(3, 6 + at).value = { formula }));
    whole.addWorksheet("Other").getCell("A1").value = { formula: "MAX(Pairs[Pitch])" };
  });
  await open(file);
  expect(await results(cases)).toEqual(expected(cases));
  expect([await values("C2:C3"), await values("Other!A1")]).toEqual([[20, 180], [180]]);
});

test("results that differ from the stored ones are named, and no others", async () => {
  const file = await foreignFile((sheet) => {
    sheet.addRow([
      2,
      { formula: "A1*3", result: 6 },
      { formula: "A1*4", result: 9 },
      { formula: "A1/3", result: 0.66666667 },
    ]);
    sheet.addRow([{ formula: "NO_SUCH(A1)", result: "safe" }, { formula: "RAND()", result: 2 }, { formula: "A1*5" }]);
    sheet.getCell("A3").value = { formula: "{1,2}*A1", result: 2 };
  });
  expect(await open(file)).toEqual([
    { sheet: "Data", address: "C1", stored: 9, now: 8 },
    { sheet: "Data", address: "A2", stored: "safe", now: { error: "#NAME?" } },
    { sheet: "Data", address: "B3", stored: null, now: 4 },
  ]);
});

describeInLibreOffice("a workbook that LibreOffice has calculated", ({ saveAgain }) => {
  test("has the same results here", async () => {
    const file = readXlsx(await saveAgain("plain.xlsx", await foreignBytes(besideLoads(PLAIN))));
    expect(file.sheets[0].cells.filter(({ formula, value }) => formula && value !== null)).toHaveLength(PLAIN.length);
    expect(await open(file)).toEqual([]);
  });
});
