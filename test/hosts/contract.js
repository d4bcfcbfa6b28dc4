// What the pane may rely on in every Host. `open` gives a host on an empty "Sheet1", and ways to act as its user.
const { HostError } = require("../../src/spreadsheet/host");
const { area, AWKWARD_TEXT, emptyPlan, samplePlan } = require("../support/plans");

/** Every formula used here, with its result. */
const RESULTS = {
  "=6*7": [[42]],
  "=1/0": [[{ error: "#DIV/0!" }]],
  '=""': [[""]],
  "=1<2": [[true]],
  "=width*2": [[42]],
  "=bearing_life*2": [[42]],
  "=bearing_life_*2": [[42]],
  "=SEQUENCE(3,2)": [
    [1, 2],
    [3, 4],
    [5, 6],
  ],
};
const SPILLING = { entries: [[{ formula: "=SEQUENCE(3,2)" }]], spill: { rows: 3, columns: 2 } };

async function faultOf(promise) {
  const error = await promise.then(
    () => undefined,
    (reason) => reason,
  );
  expect(error).toBeInstanceOf(HostError);
  return error.fault;
}

function hostContract(open) {
  let host, user;
  const read = async (reference) => (await host.read([reference]))[0];
  const put = async (row, column, entry) => {
    await user.select(area(row, column));
    return host.insert({ entries: [[entry]] });
  };
  beforeEach(async () => {
    ({ host, user } = await open());
  });
  afterEach(() => user.close?.());

  describe("selection", () => {
    test("gives the selected cells, and the active one's formula and value", async () => {
      await put(1, 1, { formula: "=6*7" });
      await user.select(area(1, 1, 4, 2));
      expect(await host.selection()).toEqual({
        sheet: "Sheet1",
        address: "B2:C5",
        activeCell: { address: "B2", formula: "=6*7", value: 42 },
      });
    });

    test("gives a spilled cell the formula that it spills from", async () => {
      await host.insert(SPILLING);
      await user.select(area(2, 1));
      expect((await host.selection()).activeCell).toEqual({ address: "B3", formula: "=SEQUENCE(3,2)", value: 6 });
    });

    test("is watched until the watch is undone", async () => {
      const dropped = jest.fn();
      host.watch(dropped)();
      const heard = new Promise((resolve) => host.watch(resolve));
      await host.selection();
      await user.select(area(3, 3));
      await heard;
      expect(dropped).not.toHaveBeenCalled();
    });
  });

  describe("insert", () => {
    test("writes from the active cell, and each kind of value reads back as itself", async () => {
      await user.select(area(1, 1));
      const entries = [
        ["Bore", 20, null],
        [{ formula: "=1/0" }, { formula: '=""' }, { formula: "=1<2" }],
      ];
      expect(await host.insert({ entries })).toEqual({ written: true, place: { sheet: "Sheet1", address: "B2:D3" } });
      expect(await read("B2:D3")).toEqual([
        ["Bore", 20, null],
        [{ error: "#DIV/0!" }, "", true],
      ]);
    });

    test("whole columns are read down to the last used row", async () => {
      await host.insert({
        entries: [
          [1, "a"],
          [2, null, "c"],
        ],
      });
      expect(await read("Sheet1!$A:B")).toEqual([
        [1, "a"],
        [2, null],
      ]);
    });

    test("keeps text as text", async () => {
      await host.insert({ entries: [AWKWARD_TEXT] });
      const { values, formulas } = await host.readSheet();
      expect(values).toEqual([AWKWARD_TEXT]);
      expect(formulas).toEqual([AWKWARD_TEXT.map(() => null)]);
    });

    test.each([
      ["a number", 0],
      ["a formula that shows nothing", { formula: '=""' }],
    ])("asks before it overwrites %s in a spill's way", async (_, entry) => {
      await put(2, 1, entry);
      await user.select(area(0, 0));
      const asked = await host.insert(SPILLING);
      expect(asked).toEqual({ written: false, place: { sheet: "Sheet1", address: "A1:B3" } });
      expect(await read("A1")).toEqual([[null]]);

      await host.addSheet(emptyPlan("Elsewhere"));
      expect((await host.insert(SPILLING, asked.place)).written).toBe(true);
      expect(await read("Sheet1!A1:B3")).toEqual(RESULTS["=SEQUENCE(3,2)"]);
      expect(await read("A1")).toEqual([[null]]);
    });

    test("asks before it breaks a spilled result", async () => {
      await host.insert(SPILLING);
      expect((await put(1, 1, "x")).written).toBe(false);
    });

    test("makes a formula calculate in a cell that was formatted as text", async () => {
      const sheet = await host.addSheet(samplePlan());
      await host.insert({ entries: [[{ formula: "=6*7" }]] }, { sheet, address: "B4" });
      expect(await read("B4")).toEqual([[42]]);
    });

    test("refuses a block that is too large, runs off the sheet, or whose sheet has gone", async () => {
      expect(await faultOf(host.insert({ ...SPILLING, spill: { rows: 1_000_000, columns: 2 } }))).toBe("too-large");
      await user.select(area(user.lastRow, 0));
      expect(await faultOf(host.insert(SPILLING))).toBe("no-room");
      expect(await faultOf(host.insert(SPILLING, { sheet: "Gone", address: "A1" }))).toBe("unknown");
    });

    test("refuses a protected sheet", async () => {
      await user.protectSheet();
      expect(await faultOf(host.insert({ entries: [[1]] }))).toBe("protected");
      expect(await read("A1")).toEqual([[null]]);
    });
  });

  describe("write", () => {
    const CELLS = [
      { row: 0, column: 0, entry: null },
      { row: 0, column: 2, entry: 12.5 },
      { row: 2, column: 1, entry: "6204" },
    ];

    test("changes only the cells given, on the sheet named", async () => {
      await host.insert({ entries: [["old", "kept", { formula: "=6*7" }]] });
      await host.addSheet(emptyPlan("Elsewhere"));
      await host.write("Sheet1", CELLS);
      expect(await read("Sheet1!A1:C3")).toEqual([
        [null, "kept", 12.5],
        [null, null, null],
        [null, "6204", null],
      ]);
      expect(await read("C1")).toEqual([[null]]);
    });

    test("writes nothing on a sheet that is protected or gone", async () => {
      await user.protectSheet();
      expect(await faultOf(host.write("Sheet1", CELLS))).toBe("protected");
      expect(await faultOf(host.write("Gone", CELLS))).toBe("unknown");
      expect(await read("C1")).toEqual([[null]]);
    });
  });

  test("several selected areas are refused", async () => {
    await user.select(area(0, 0), area(2, 2));
    expect(await faultOf(host.selection())).toBe("multi-area");
    expect(await faultOf(host.insert({ entries: [[1]] }))).toBe("multi-area");
  });

  test("nothing is changed while a cell is being edited", async () => {
    user.startEditing();
    expect(await faultOf(host.insert({ entries: [[1]] }))).toBe("editing");
    expect(await faultOf(host.addSheet(samplePlan()))).toBe("editing");
    expect(await faultOf(host.copyAsValues("values"))).toBe("editing");
    user.stopEditing();
    expect(await read("A1")).toEqual([[null]]);
    expect(user.sheetNames()).toEqual(["Sheet1"]);
  });

  describe("read", () => {
    test("finds addresses and names, on this sheet and others", async () => {
      await put(0, 0, 7);
      await host.addSheet({ ...samplePlan(), name: "Budi's belt" });
      const references = ["$B$2", "WIDTH", "sheet1!A1", "'Budi''s belt'!B3:B2", "'Budi''s belt'!width"];
      expect(await host.read(references)).toEqual([[[21]], [[21]], [[7]], [[21], [42]], [[21]]]);
    });

    test("gives null for what is no reference", async () => {
      await host.addSheet(samplePlan());
      const references = ["nothing", "Gone!A1", "Sheet1!width", "B2*2", "B2+Sheet1!A1", "A0", '"4 in"', ""];
      expect(await host.read(references)).toEqual(references.map(() => null));
    });

    test("refuses too many cells", async () => {
      expect(await faultOf(host.read(["A1:Z1000000"]))).toBe("too-large");
    });
  });

  describe("addSheet", () => {
    test("shows a new sheet with the plan's cells and names", async () => {
      await put(0, 0, "mine");
      expect(await host.addSheet(samplePlan())).toBe("Belt drive");
      const { name, values, formulas, names } = await host.readSheet();
      expect(name).toBe("Belt drive");
      expect(values.map((row) => row[1])).toEqual([null, 21, 42, "6204", "safe", 2, 4, 6, null, null]);
      expect(values.map((row) => row[3])).toEqual(AWKWARD_TEXT);
      expect(formulas.flat().filter(Boolean)).toEqual(["=width*2", "=SEQUENCE(3,2)"]);
      expect(names).toEqual([{ name: "width", area: area(1, 1) }]);
      expect(await read("Sheet1!A1:B1")).toEqual([["mine", null]]);
    });

    test("adds a plan twice, each sheet with names of its own", async () => {
      await host.addSheet(samplePlan());
      const sheet = await host.addSheet(samplePlan());
      await host.insert({ entries: [[5]] }, { sheet, address: "B2" });
      expect(sheet).toBe("Belt drive (2)");
      expect(await host.read(["width", "'Belt drive'!width"])).toEqual([[[5]], [[21]]]);
    });

    test("makes the sheet's name legal", async () => {
      expect(await host.addSheet(emptyPlan("Shaft [1/2]: a very long title indeed"))).toBe(
        "Shaft 1 2 a very long title ind",
      );
    });

    test("leaves nothing behind when it fails half way", async () => {
      user.breakDropDowns();
      expect(await faultOf(host.addSheet(samplePlan()))).toBe("unknown");
      expect(user.sheetNames()).toEqual(["Sheet1"]);
      expect(await read("width")).toBeNull();
      expect((await host.selection()).sheet).toBe("Sheet1");
    });
  });

  test("repairNames renames the cells that are named like functions, on every sheet", async () => {
    const released = {
      ...emptyPlan("Released"),
      cells: [21, { formula: "=bearing_life*2" }, "=bearing_life*2"].map((entry, column) => ({
        row: 0,
        column,
        entry,
      })),
      names: [{ name: "bearing_life", area: area(0, 0) }],
    };
    await host.addSheet(released);
    await host.addSheet(released);
    expect(await host.repairNames()).toEqual(["bearing_life", "bearing_life"]);
    expect(await host.readSheet()).toMatchObject({
      values: [[21, 42, "=bearing_life*2"]],
      formulas: [[null, "=bearing_life_*2", null]],
      names: [{ name: "bearing_life_", area: area(0, 0) }],
    });
    expect(await host.read(["Released!bearing_life", "Released!bearing_life_"])).toEqual([null, [[21]]]);
    expect(await host.repairNames()).toEqual([]);
  });

  test("copyAsValues shows a twin with the same values, and no formula or drop-down", async () => {
    await host.addSheet(samplePlan());
    const original = await host.readSheet();
    expect(await host.copyAsValues("values")).toBe("Belt drive values");
    const twin = await host.readSheet();
    expect(twin).toMatchObject({ name: "Belt drive values", values: original.values, names: original.names });
    expect(twin.formulas.flat().filter(Boolean)).toEqual([]);
    expect([user.dropDownsOn("Belt drive"), user.dropDownsOn(twin.name)]).toEqual([2, 0]);
  });
}

module.exports = { hostContract, faultOf, RESULTS };
