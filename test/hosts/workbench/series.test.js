const { AutoFillCommand, CopySheetCommand } = require("@univerjs/sheets");
const { toRange } = require("../../../src/hosts/workbench/cells");
const { openHeadless } = require("../../../src/hosts/workbench/headless");
const { fromA1 } = require("../../../src/spreadsheet/address");

let book;
beforeEach(async () => void (book = await openHeadless()));
afterEach(() => book.dispose());

/** Puts the entries down from A4, drags the fill handle over three more cells, and gives what those then hold. */
async function drag(entries, direction = "down") {
  for (const [at, entry] of entries.entries()) await book.set(`A${4 + at}`, entry);
  const last = 3 + entries.length;
  const [whole, filled] =
    direction === "up" ? [`A1:A${last}`, "A1:A3"] : [`A4:A${last + 3}`, `A${last + 1}:A${last + 3}`];
  const [sourceRange, targetRange] = [`A4:A${last}`, whole].map((address) => toRange(fromA1(address)));
  await book.engine.api.executeCommand(AutoFillCommand.id, { sourceRange, targetRange });
  return (await book.host.read([filled]))[0].flat();
}

test.each(["12,8 kN", "1/2 in", "1600 kg/m3", "S45C", "M10", "6204", "A-49", 250])("%j is copied", async (entry) => {
  expect(await drag([entry])).toEqual([entry, entry, entry]);
});

test.each([
  ["1/2 in", "1/4 in"],
  ["S45C", "S50C"],
  ["AISI 1020", "AISI 1045"],
  ["10 mm2", "10 mm3"],
  ["1.500 N", "1.600 N"],
  ["Load", 250],
  [10, 12, 17],
])("%j and %j are no series", async (...entries) => {
  expect(await drag(entries)).toEqual([...entries, ...entries].slice(0, 3));
});

test.each([
  [
    ["12,8 kN", "12,9 kN"],
    ["13,0 kN", "13,1 kN", "13,2 kN"],
  ],
  [
    ["1600 kg/m3", "1700 kg/m3"],
    ["1800 kg/m3", "1900 kg/m3", "2000 kg/m3"],
  ],
  [
    ["Stage 1", "Stage 2"],
    ["Stage 3", "Stage 4", "Stage 5"],
  ],
  [
    [10, 15],
    [20, 25, 30],
  ],
  [[{ formula: '="S"&ROW(A1)' }], ["S2", "S3", "S4"]],
])("%j goes on as %j", async (entries, next) => {
  expect(await drag(entries)).toEqual(next);
});

test.each([
  [
    ["40 mm", "50 mm"],
    ["10 mm", "20 mm", "30 mm"],
  ],
  [
    [40, 50],
    [10, 20, 30],
  ],
  [
    ["M8", "M10"],
    ["M10", "M8", "M10"],
  ],
])("%j is filled upward with %j", async (entries, above) => {
  expect(await drag(entries, "up")).toEqual(above);
});

test("a duplicate of a sheet whose formula names that sheet reads its own cells", async () => {
  await book.set("A1", 2);
  await book.set("B1", { formula: "='Sheet1'!A1*3&\" Sheet1!A1\"" });
  await book.engine.api.executeCommand(CopySheetCommand.id);
  book.engine.workbook.setActiveSheet(book.engine.workbook.getSheets()[1]);
  await book.set("A1", 5);
  expect((await book.host.read(["B1", "Sheet1!B1"])).flat(2)).toEqual(["15 Sheet1!A1", "6 Sheet1!A1"]);
});
