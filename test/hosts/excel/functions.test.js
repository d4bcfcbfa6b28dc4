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

  test("takes a quantity as any range, and a choice as plain text", () => {
    const [diameter1, , , method] = english.functions.find(({ name }) => name === "VBELT_WRAP_ANGLE").parameters;
    expect(diameter1).toMatchObject({ type: "any", dimensionality: "matrix" });
    expect(method).toEqual({ name: "method", description: expect.any(String), type: "string", optional: true });
    for (const choice of ["exact", "sularso", "dobrovolsky"]) expect(method.description).toContain(choice);
    expect(built("functions.json")).not.toMatch(/"enums"|customEnum/);
  });
});

test("functions.js needs no global but CustomFunctions, registers every function, and is within 175 kB", () => {
  const registered = new Map();
  const CustomFunctions = { associate: (id, call) => registered.set(id, call) };
  vm.runInNewContext(built("functions.js"), { CustomFunctions });
  expect([...registered.keys()]).toEqual(english.functions.map(({ id }) => id));
  expect(registered.get("UNIT_VALUE")([["2 in"]], [["mm"]], {})).toEqual([[50.8]]);
  expect(gzipSync(built("functions.js")).length).toBeLessThanOrEqual(175_000);
});

describe("when Excel does not tell its locale", () => {
  const AMBIGUOUS = [[["1.525 m"]], [["mm"]], {}];

  /** `askExcel` stands for the question about the separator. */
  function start(askExcel, onReady = async () => undefined) {
    const [registered, timers] = [new Map(), []];
    const CustomFunctions = {
      associate: (id, call) => registered.set(id, call),
      ErrorCode: { invalidValue: "#VALUE!" },
      Error: function (code, message) {
        Object.assign(this, { code, message });
      },
    };
    const Office = { onReady, context: { displayLanguage: "id-ID" } };
    const clock = { setTimeout: (action) => timers.push(action), clearTimeout() {} };
    vm.runInNewContext(built("functions.js"), { CustomFunctions, Office, Excel: { run: askExcel }, ...clock });
    return { unitValue: registered.get("UNIT_VALUE"), passTime: () => timers.forEach((action) => action()) };
  }

  test("a call that needs it gets an error after a time, and a late answer serves the next", async () => {
    let tell;
    const { unitValue, passTime } = start(() => new Promise((resolve) => (tell = resolve)));
    const result = unitValue(...AMBIGUOUS);
    passTime();
    await expect(result).rejects.toEqual({ code: "#VALUE!", message: expect.stringContaining("pemisah desimal") });
    tell(".");
    await new Promise(setImmediate);
    expect(unitValue(...AMBIGUOUS)).toEqual([[1525]]);
  });

  test("a refusal is not taken for a decimal point, and Excel is asked again", async () => {
    const askExcel = jest.fn().mockRejectedValue(new Error("Refused"));
    const { unitValue } = start(askExcel);
    await expect(unitValue(...AMBIGUOUS)).rejects.toMatchObject({ code: "#VALUE!" });
    askExcel.mockResolvedValue(".");
    expect(await unitValue(...AMBIGUOUS)).toEqual([[1525]]);
  });

  test("another error keeps its own message, in English", async () => {
    const { unitValue, passTime } = start(undefined, () => new Promise(() => undefined));
    const result = unitValue([["1 kg"]], [["mm"]], {});
    passTime();
    await expect(result).rejects.toMatchObject({ message: expect.stringContaining("mass") });
  });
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
