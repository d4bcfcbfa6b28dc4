const { openHeadless } = require("../../../src/hosts/workbench/headless");
const { samplePlan } = require("../../support/plans");

/** A function that records what it is given. */
const call = jest.fn(() => [["6204"]]);
const help = { en: "", id: "" };
const PROBE = { name: "PROBE", help, parameters: [{ name: "values", help, optional: true, repeating: true }], call };

let book;
const read = async (reference) => (await book.host.read([reference]))[0];
beforeEach(async () => {
  call.mockClear();
  book = await openHeadless({ functions: [PROBE] });
});
afterEach(() => book.dispose());

test("a function gets blanks as blanks and text as text, and its text stays text", async () => {
  await book.host.insert({ entries: [["6205", null, 0]] });
  await book.set("A2", { formula: '=PROBE(A1, B1, A1:C1, "1/2", , "007", TRUE)' });
  expect(call.mock.lastCall[0]).toEqual(["6205", null, [["6205", null, 0]], "1/2", null, "007", true]);
  expect(await read("A2")).toEqual([["6204"]]);
});

test("an error among the arguments is passed on, as in Excel", async () => {
  await book.set("A1", { formula: "=1/0" });
  await book.set("B1", { formula: "=PROBE(1, A1:A2)" });
  expect(await read("B1")).toEqual([[{ error: "#DIV/0!" }]]);
  expect(call).not.toHaveBeenCalled();
});

test("a function reads the cells that another formula spills into", async () => {
  await book.set("A1", { formula: "=SEQUENCE(2,1,5)" });
  await book.set("B1", { formula: "=PROBE(A1:A3, A2)" });
  expect(call.mock.lastCall[0]).toEqual([[[5], [6], [null]], 6]);
});

test("a spill that shrinks leaves no old values", async () => {
  await book.set("A1", 3);
  await book.set("B1", { formula: "=SEQUENCE(A1)*10" });
  await book.set("A1", 2);
  expect(await read("B1:B3")).toEqual([[10], [20], [null]]);
  await book.set("A1", 1);
  expect(await read("B1:B3")).toEqual([[10], [null], [null]]);
  await book.set("A1", 3);
  await book.set("A1", "none");
  expect(await read("B1:B3")).toEqual([[{ error: "#VALUE!" }], [null], [null]]);
  await book.set("A1", 3);
  await book.set("B1", 7);
  expect(await read("B1:B3")).toEqual([[7], [null], [null]]);
});

test("two sheets from one plan, and a duplicate of one, each calculate from their own names", async () => {
  const { host, set, engine } = book;
  await host.addSheet(samplePlan());
  await host.addSheet(samplePlan());
  await set("B2", 5);
  engine.workbook.setActiveSheet(engine.workbook.duplicateSheet(engine.workbook.getActiveSheet()));
  await set("B2", 1);
  const results = await host.read(["'Belt drive'!B3", "'Belt drive (2)'!B3", "B3"]);
  expect(results.flat(2)).toEqual([42, 10, 2]);
});

test("names follow their cells when a row is inserted or the sheet is renamed", async () => {
  const { host, set, engine } = book;
  await host.addSheet(samplePlan());
  engine.workbook.getActiveSheet().insertRowBefore(1).setName("Renamed");
  await set("B3", 4);
  expect([await read("width"), await read("B4")]).toEqual([[[4]], [[8]]]);
});

test("one Undo takes a new sheet away", async () => {
  await book.host.addSheet(samplePlan());
  book.engine.workbook.undo();
  expect(book.engine.workbook.getSheets().map((sheet) => sheet.getSheetName())).toEqual(["Sheet1"]);
});
