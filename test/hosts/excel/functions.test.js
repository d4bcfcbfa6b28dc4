// The built functions.js and its metadata, as Excel uses them.
const fs = require("node:fs");
const path = require("node:path");
const vm = require("node:vm");
const { gzipSync } = require("node:zlib");
const { dist } = require("../../../scripts/build/folders");
const { startExcel } = require("../../support/excel");

const built = (name) => fs.readFileSync(path.join(dist, name), "utf8");
const [english, indonesian] = ["functions.json", "functions-id.json"].map((name) => JSON.parse(built(name)));

describe("the metadata", () => {
  const withoutHelp = (metadata) => JSON.stringify(metadata, (key, value) => (key === "description" ? "" : value));

  test("differs between the languages only in its help", () => {
    expect(withoutHelp(indonesian)).toBe(withoutHelp(english));
    const same = english.functions.filter(({ description }, i) => description === indonesian.functions[i].description);
    expect(same).toEqual([]);
  });

  test.each([english, indonesian])("is within Excel's limits", (metadata) => {
    const described = metadata.functions.flatMap((each) => [each, ...each.parameters]);
    expect(described.filter(({ description }) => !description || description.length > 128)).toEqual([]);
    expect(metadata.functions.filter(({ id, name }) => id !== name || !/^[A-Z][A-Z\d_]+$/.test(name))).toEqual([]);
    expect(JSON.stringify(metadata).length).toBeLessThan(1_000_000);
  });

  test("takes a quantity as any range, and a choice from a list", () => {
    const [diameter1, , , method] = english.functions.find(({ name }) => name === "VBELT_WRAP_ANGLE").parameters;
    expect(diameter1).toMatchObject({ type: "any", dimensionality: "matrix" });
    expect(method).toMatchObject({ type: "string", optional: true });
    const choices = english.enums.find(({ id }) => id === method.customEnumId).values;
    expect(choices.map(({ stringValue }) => stringValue)).toEqual(["exact", "sularso", "dobrovolsky"]);
  });
});

test("functions.js needs no global but CustomFunctions, registers every function, and is within 100 kB", () => {
  const registered = new Map();
  const CustomFunctions = { associate: (id, call) => registered.set(id, call) };
  vm.runInNewContext(built("functions.js"), { CustomFunctions });
  expect([...registered.keys()]).toEqual(english.functions.map(({ id }) => id));
  expect(registered.get("UNIT_VALUE")([["2 in"]], [["mm"]], {})).toEqual([[50.8]]);
  expect(gzipSync(built("functions.js")).length).toBeLessThanOrEqual(100_000);
});

describe("called through the real office.js", () => {
  async function open({ decimal = ".", early, ...options } = {}) {
    const excel = await startExcel(options);
    excel.workbook.Application.CultureInfo.NumberFormat.NumberDecimalSeparator = decimal;
    // Holds back only the add-in's question about the locale.
    const tellLocale = early && excel.holdPatientBatches();
    excel.run(built("functions.js"));
    return { excel, call: async (...call) => (await excel.call(...call)).value, tellLocale };
  }

  test("a range spills, with an error in the place of a bad element", async () => {
    const { call } = await open();
    const [[good], [bad], [blank]] = await call("UNIT_VALUE", [["1 in"], ["1 kg"], [null]], [["mm"]]);
    expect([good, blank]).toEqual([25.4, ""]);
    expect(bad).toMatchObject({ code: "#VALUE!", message: expect.stringContaining("mass") });
  });

  test("a repeating parameter's values arrive as one array", async () => {
    const { call } = await open();
    const [[working]] = await call("SHOW_WORKING", [["VBELT_LENGTH"]], [[[100]], [[100]], [[500]]]);
    expect(working).toMatch(/1314/);
  });

  test("an early call waits for Excel's decimal separator only if its result depends on it", async () => {
    const { call, tellLocale } = await open({ decimal: ",", early: true });
    const ambiguous = call("UNIT_VALUE", [["1,525 m"]], [["mm"]]);
    expect(await call("UNIT_VALUE", [["1,5 m"]], [["mm"]])).toEqual([[1500]]);
    tellLocale();
    expect(await ambiguous).toEqual([[1525]]);
  });

  test("a whole result's error has its code, and its message in Office's language", async () => {
    const { excel } = await open({ language: "id-ID" });
    const invalid = await excel.call("VBELT_LENGTH", [[100]], [[250]], [[10]], null);
    const unknown = await excel.call("MATERIAL_PROPERTY", [["unobtainium"]], "yield", null);
    // office.js numbers #VALUE! as 7, and #N/A as 1.
    expect(invalid).toMatchObject({ failed: true, errorCode: 7, value: expect.stringContaining("puli") });
    expect(unknown).toMatchObject({ failed: true, errorCode: 1 });
  });
});
