const fs = require("node:fs");
const path = require("node:path");
const { readDesignJson } = require("../../src/documents/design-json");
const { fileText, readFile } = require("../../src/taskpane/shelf/format");
const { Shelf, SHELF_KEY } = require("../../src/taskpane/shelf/shelf");

const EN = { language: "en", decimal: "." };
const WORK = {
  design: { sheet: "belt-force", values: { project: "Pencacah Ø20", load_force: 300, motor_power: 3 } },
  unfixed: ["motor_power"],
  mine: { load_torque: "3059 kgf·mm" },
  units: "kgf",
  language: "id",
};

function storageWith(text = null) {
  const storage = { text, getItem: (key) => (key === SHELF_KEY ? storage.text : null) };
  return Object.assign(storage, { setItem: (_, stored) => (storage.text = stored) });
}

test("work comes back whole, with a figure that was being typed", async () => {
  const storage = storageWith();
  const shelf = new Shelf(() => storage);
  shelf.add(WORK);
  shelf.set("motor_power", 4);
  shelf.set("load_speed", "1.425 rpm");
  const again = new Shelf(() => storage);
  expect(again.work).toEqual(shelf.work);
  expect(again.work.unfixed).toContain("shaft_diameter");
  expect(again.work.unfixed).not.toContain("motor_power");
  expect((await again.current(EN)).worksheet.value("load_speed")).toEqual({ error: "#N/A" });
});

test("what version 1 stored opens", async () => {
  const text = fs.readFileSync(path.join(__dirname, "../fixtures/shelf-1.json"), "utf8");
  const shelf = new Shelf(() => storageWith(text));
  const { name, worksheet, reading } = await shelf.current(EN);
  expect([name, worksheet.value("load_torque"), reading.mine]).toEqual([WORK.design.values.project, 30, WORK.mine]);
  expect(shelf.state.duty.typed.pump.flow).toBe(200);
});

test("a failed save is said until one succeeds, and loses nothing", () => {
  const storage = storageWith();
  const shelf = new Shelf(() => storage);
  const store = jest.spyOn(storage, "setItem").mockImplementation(() => {
    throw new Error("QuotaExceededError");
  });
  shelf.add(WORK);
  expect(shelf.state.warning.en).toMatch(/did not keep/);
  store.mockRestore();
  shelf.set("load_force", 310);
  expect(shelf.state.warning).toBeUndefined();
  expect(new Shelf(() => storage).work.mine).toEqual(WORK.mine);
});

test.each([
  '{"version":3,"designs":[]}',
  '{"version":1,"desi',
  '{"version":1,"designs":[{"sheet":"rocket","values":{}}]}',
])("nothing is stored over %s", (text) => {
  const storage = storageWith(text);
  const shelf = new Shelf(() => storage);
  shelf.add(WORK);
  expect([storage.text, shelf.state.works.length]).toEqual([text, 1]);
  expect(shelf.state.warning.en).toMatch(/left as it is/);
});

describe("a design file", () => {
  const text = fileText(WORK);

  test.each([
    ["as saved", Buffer.from(text)],
    ["with a byte-order mark", Buffer.from(`\uFEFF${text}`)],
    ["in UTF-16", Buffer.from(`\uFEFF${text}`, "utf16le")],
  ])("opens %s", (_, bytes) => expect(readFile(bytes, EN)).toEqual(WORK));

  test("is one that the command line reads", () => expect(readDesignJson(text).design).toEqual(WORK.design));

  test.each([
    [Buffer.from(text.slice(0, 80)), /not a whole design file/],
    [Buffer.from(text, "latin1"), /UTF-8/],
    [Buffer.from("[]"), /not a whole design file/],
    [Buffer.from(text.replace('"version": 2', '"version": 3')), /later release/],
    [Buffer.from(text.replace("load_force", "load_forse")), /did you mean load_force/],
    [Buffer.from(text.replace("300", "-300")), /load_force is "-300"/],
  ])("is refused with the reason: %#", (bytes, reason) => expect(() => readFile(bytes, EN)).toThrow(reason));
});
