const { noteCall, noteWait } = require("../../../src/hosts/excel/activity");
const { readLink } = require("../../../src/hosts/excel/file-link");
const { createExcelHost } = require("../../../src/hosts/excel/host");
const { addSheet } = require("../../../src/taskpane/shell/add-sheet");
const { ExcelError, startExcel } = require("../../support/excel");
const { expectToHoldPlan } = require("../../support/excel/as-plan");
const { samplePlan } = require("../../support/plans");
const { faultOf, RESULTS } = require("../contract");

async function open(options) {
  const excel = await startExcel({ calculate: (formula) => RESULTS[formula], ...options });
  return { excel, workbook: excel.workbook, host: createExcelHost() };
}

describe("a new sheet", () => {
  test("holds the whole plan, set up for A4, after six round trips", async () => {
    const { excel, workbook, host } = await open();
    excel.roundTrips = 0;
    await host.addSheet(samplePlan());
    expect(excel.roundTrips).toBeLessThanOrEqual(6);
    expectToHoldPlan(workbook.active, samplePlan());
    expect(workbook.active).toMatchObject({
      Gridlines: false,
      PageLayout: { PaperSize: "A4", Orientation: "Portrait", Zoom: { horizontalFitToPages: 1 } },
      charts: [{ type: "XYScatterLinesNoMarkers", PlotVisibleOnly: false }],
    });
  });

  test.each(["Formulas", "Merge", "SetPrintArea", "Activate"])("is removed when Excel refuses %s", async (refused) => {
    const { excel, workbook, host } = await open();
    excel.beforeAction = (name) => {
      if (name === refused) throw new ExcelError("RequestPayloadSizeLimitExceeded");
    };
    expect(await faultOf(host.addSheet(samplePlan()))).toBe("too-large");
    expect(workbook.sheets).toHaveLength(1);
  });

  test.each(["Charts", "SetXAxisValues", "SetPosition"])(
    "is kept, without charts, when Excel refuses %s",
    async (refused) => {
      const { excel, workbook, host } = await open();
      excel.beforeAction = (name) => {
        if (name === refused) throw new ExcelError("GeneralException");
      };
      expect((await addSheet(host, samplePlan())).en).toContain("could not draw its charts");
      expectToHoldPlan(workbook.active, { ...samplePlan(), charts: [] });
    },
  );

  test("is removed once the user ends an edit that interrupted it", async () => {
    const { excel, workbook, host } = await open();
    excel.beforeAction = (name) => {
      if (name !== "Add") return;
      excel.beforeAction = () => undefined;
      excel.startEditing();
      excel.onWaiting = () => excel.stopEditing();
    };
    expect(await faultOf(host.addSheet(samplePlan()))).toBe("editing");
    expect(workbook.sheets).toHaveLength(1);
  });

  test("survives a computer without a printer", async () => {
    const { excel, workbook, host } = await open();
    excel.beforeAction = (name) => {
      if (name === "PaperSize") throw new ExcelError("GeneralException");
    };
    expect((await addSheet(host, samplePlan())).en).toBe("Added the sheet “Belt drive”.");
    expect(workbook.active.Name).toBe("Belt drive");
  });

  test("is refused in a protected workbook, and so is a protected sheet's twin", async () => {
    const { workbook, host } = await open();
    workbook.active.Protection.Protected = true;
    expect(await faultOf(host.copyAsValues("values"))).toBe("protected");
    workbook.Protection.Protected = true;
    expect(await faultOf(host.addSheet(samplePlan()))).toBe("protected");
    expect(workbook.sheets).toHaveLength(1);
  });

  test("is removed when a twin's values cannot be copied", async () => {
    const { excel, workbook, host } = await open();
    excel.beforeAction = (name) => {
      if (name === "CopyFrom") throw new ExcelError("GeneralException");
    };
    expect(await faultOf(host.copyAsValues("values"))).toBe("unknown");
    expect(workbook.sheets).toHaveLength(1);
  });
});

test("a protected sheet's unlocked cells can be written", async () => {
  const { workbook, host } = await open();
  workbook.active.Protection.Protected = true;
  workbook.active.cell(0, 0).unlocked = true;
  expect(await faultOf(host.insert({ entries: [[1, 2]] }))).toBe("protected");
  expect((await host.insert({ entries: [[1]] })).written).toBe(true);
});

test("a selected chart is not taken for several areas", async () => {
  const { workbook, host } = await open();
  workbook.chartIsSelected = true;
  expect(await faultOf(host.selection())).toBe("no-cell");
  expect(await faultOf(host.insert({ entries: [[1]] }))).toBe("no-cell");
});

test("an Excel below the declared level is too old for everything", async () => {
  const { workbook, host } = await open({ level: "1.11" });
  const calls = [host.selection(), host.insert({ entries: [[1]] }), host.addSheet(samplePlan()), host.readSheet()];
  expect(await Promise.all(calls.map(faultOf))).toEqual(calls.map(() => "too-old"));
  expect(workbook.sheets).toHaveLength(1);
});

test("a name of the whole workbook is read, unless the sheet has its own", async () => {
  const { workbook, host } = await open();
  await host.insert({ entries: [[7]] });
  workbook.Names.Add("width", workbook.active.GetCell(0, 0));
  await host.addSheet(samplePlan());
  expect(await host.read(["width", "Sheet1!width"])).toEqual([[[21]], [[7]]]);
});

test("reading the selection waits for an edit to end", async () => {
  const { excel, workbook, host } = await open();
  excel.startEditing();
  const selection = host.selection();
  await new Promise(setImmediate);
  workbook.active.cell(0, 0).value = "typed";
  excel.stopEditing();
  expect((await selection).activeCell.value).toBe("typed");
});

test.each(["selected", "activated", "changed", "calculated"])("the %s event reaches a watcher", async (event) => {
  const { excel, host } = await open();
  const listener = jest.fn();
  const heard = new Promise((resolve) => host.watch(listener.mockImplementation(resolve)));
  await host.selection();
  excel.raise(event);
  await heard;
  expect(listener).toHaveBeenCalledTimes(1);
});

describe("reading a sheet", () => {
  test("waits for a custom function that is still busy, and for its spill", async () => {
    let result = [[{ error: "#BUSY!" }]];
    const { excel, host } = await open({ calculate: () => result });
    await host.insert({ entries: [[{ formula: "=SLOW()" }]] });
    let reads = 0;
    // The result arrives between the reading of the sheet's size and the reading of its cells.
    excel.beforeAction = (name) => {
      if (name === "GetRangeByIndexes" && ++reads === 3) result = [[1], [2]];
    };
    expect((await host.readSheet()).values).toEqual([[1], [2]]);
  });

  describe("whose old values stand while Excel calculates", () => {
    beforeEach(() => {
      const wait = setTimeout;
      jest.spyOn(globalThis, "setTimeout").mockImplementation((action) => wait(action));
    });
    afterEach(() => jest.restoreAllMocks());

    /** The cell's value turns from "old" to "new" at the twelfth look. `meanwhile` is called at each look before. */
    async function readWhile(meanwhile) {
      let looks = 0;
      const { excel, workbook, host } = await open({ calculate: () => [[looks < 12 ? "old" : "new"]] });
      workbook.active.cell(0, 0).formula = "=VBELT_LENGTH(A2, A3, A4)";
      excel.beforeAction = (name) => name === "GetRangeByIndexes" && ++looks < 12 && meanwhile(looks, workbook);
      return (await host.readSheet()).values[0][0];
    }

    test("waits while functions are being called, though with pauses", async () => {
      expect(await readWhile((looks) => looks % 4 === 0 && noteCall())).toBe("new");
    });

    test("waits for a call that has no answer yet", async () => {
      let answer;
      noteWait(new Promise((resolve) => (answer = resolve)));
      expect(await readWhile((looks) => looks === 11 && answer())).toBe("new");
    });

    test("waits while calculation is pending, but not for ever", async () => {
      expect(await readWhile((_, workbook) => (workbook.Application.CalculationState = "Pending"))).toBe("new");
    });

    test("gives up on values that never come to rest", async () => {
      let value = 0;
      const { workbook, host } = await open({ calculate: () => [[value++]] });
      workbook.active.cell(0, 0).formula = "=Other!A1";
      expect(await faultOf(host.readSheet())).toBe("busy");
    });
  });

  test("calculates it first when calculation is manual, but not for a glance", async () => {
    const { workbook, host } = await open();
    await host.readSheet();
    expect(workbook.calculations).toBe(0);
    workbook.Application.CalculationMode = "Manual";
    await host.readSheet("as-shown");
    expect(workbook.calculations).toBe(0);
    await host.readSheet();
    expect(workbook.calculations).toBe(1);
  });
});

test("only on a Mac, which blocks downloads, is a file handed to the browser", async () => {
  expect((await open()).host.saveThroughBrowser).toBeUndefined();
  const openBrowserWindow = jest.fn();
  globalThis.location = new URL("https://example.edu/tools/taskpane.html");
  const { PlatformType, context } = globalThis.Office;
  const onMac = { platform: PlatformType.Mac, requirements: context.requirements, ui: { openBrowserWindow } };
  globalThis.Office = { PlatformType, context: onMac };
  const file = { name: "report.html", type: "text/html", bytes: new Uint8Array([1, 2, 3]) };
  await createExcelHost().saveThroughBrowser(file, "en");
  const [[link]] = openBrowserWindow.mock.calls;
  expect(link).toMatch(/^https:..example.edu.tools.save.html#/);
  expect(readLink(new URL(link).hash).file.bytes).toEqual(file.bytes);
});

describe("the environment", () => {
  /** The locale is asked for once, so each case needs the modules anew. */
  async function environment(options, application) {
    jest.resetModules();
    Object.assign((await startExcel(options)).workbook.Application, application);
    return require("../../../src/hosts/excel/host").createExcelHost().environment();
  }
  const COMMA_SYSTEM = { CultureInfo: { NumberFormat: { NumberDecimalSeparator: "," } } };

  test("follows Office's language and theme, and the system's decimal separator", async () => {
    const found = await environment({ language: "id-ID", dark: true }, COMMA_SYSTEM);
    expect(found).toEqual({ language: "id", decimal: ",", dark: true });
  });

  test("takes Excel's own separator where the user has set one", async () => {
    const found = await environment({ language: "de-DE" }, { ...COMMA_SYSTEM, UseSystemSeparators: false });
    expect(found).toEqual({ language: "en", decimal: ".", dark: false });
  });
});
