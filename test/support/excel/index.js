// Microsoft's real office.js, with a fake Excel behind it.
const fs = require("node:fs");
const path = require("node:path");
const vm = require("node:vm");
const { gzipSync } = require("node:zlib");
const { root } = require("../../../scripts/build/folders");
const { createExecutor, ExcelError } = require("./protocol");
const { Workbook } = require("./workbook");

const LIBRARY = path.join(root, "node_modules/@microsoft/office-js/dist");
const [, DECLARED_LEVEL] = /"ExcelApi" MinVersion="([\d.]+)"/.exec(fs.readFileSync(`${root}/manifest.xml`, "utf8"));
const EVENTS = { changed: 10, activated: 11, selected: 14, calculated: 16 };

/** Runs in the page, before office.js: what Excel's own web view provides. */
function provideHost({ language, level, dark }) {
  const facts = {
    AppType: 1,
    SolutionRef: "test",
    AppVersionMajor: 16,
    AppVersionMinor: 1,
    AppUILocale: language,
    AppDataLocale: language,
    DocUrl: "",
    AppCapabilities: 0,
    ActivationMode: 0,
    ControlIntegrationLevel: 0,
    Settings: { Read() {} },
    OfficeThemeInfo: JSON.stringify({ bodyBackgroundColor: dark ? 0x262626 : 0xe6e6e6, isDarkTheme: dark }),
    SupportedMatrix: JSON.stringify({ excelapi: level, openbrowserwindowapi: "1.1", delayforcelledit: "1.1" }),
  };
  const context = Object.fromEntries(Object.entries(facts).map(([name, value]) => [`Get${name}`, () => value]));
  // The last field asks for the shared runtime, in which custom functions run.
  const GetHostInfo = () => `Excel$Win32$16.01$${language}$$$disableLogging$2`;
  window.external = { GetHostInfo, GetContext: () => context };
}

/** Runs in the page, after office.js: sends each batch to `askExcel`, and enforces the ExcelApi level. */
function connect() {
  const { OfficeExtension, askExcel } = window;
  const executeAsync = async (_, flags, { Body }) => ({
    Body: JSON.parse(await askExcel(JSON.stringify(Body), flags)),
  });
  const session = new OfficeExtension.SessionBase();
  session._resolveRequestUrlAndHeaderInfo = () => Promise.resolve({ url: "https://excel.invalid", headers: {} });
  session._createRequestExecutorOrNull = () => ({ executeAsync });
  OfficeExtension.SessionBase._overrideSession = session;
  OfficeExtension.CommonUtility._doApiNotSupportedCheck = true;
  const listeners = [];
  const register = async (_, __, listener) => listeners.push(listener);
  OfficeExtension._Internal.officeJsEventRegistration.register = register;
  session.getEventRegistration = () => ({ register });
  window.tellOffice = (entry) => listeners.forEach((listener) => listener({ entries: [entry] }));
}

const WAITS_FOR_EDIT = 64;

/** A script from the package, by its address's path. The one for Excel is followed by `connect`. */
function officeScript(name) {
  const code = fs.readFileSync(path.join(LIBRARY, name), "utf8");
  return name.startsWith("excel-") ? `${code}\n;(${connect})()` : code;
}

class FakeExcel {
  /** Batches that did more than release objects. */
  roundTrips = 0;
  /** The size of each request, in bytes. */
  requestSizes = [];
  calls = [];
  /** Hears the name of each action, and may throw an ExcelError to refuse it. */
  beforeAction = () => undefined;
  /** Hears that a batch waits for the user to end an edit. */
  onWaiting = () => undefined;

  constructor({ calculate = () => [[0]], language = "en-US", level = DECLARED_LEVEL, dark = false } = {}) {
    this.facts = { language, level, dark };
    this.workbook = new Workbook(calculate);
    const services = {
      NotifyActionHandlerReady() {},
      SetInvocationResults: (results) => results.forEach((each) => this.calls[each.id](each)),
    };
    this.started = new Promise((resolve) => (services._SetOsfControlContainerReadyForCustomFunctions = resolve));
    this.execute = createExecutor(this.workbook, services, (name) => this.beforeAction(name));
  }

  /** Raises one of EVENTS. */
  raise(event) {
    const targetId = "Workbook";
    return this.tell({ messageCategory: 65536, messageType: EVENTS[event], targetId, message: "{}" });
  }

  /** Calls a custom function as a cell does, and gives what office.js sends back. */
  call(functionName, ...parameterValues) {
    return new Promise((resolve) => {
      const message = { invocationId: this.calls.push(resolve) - 1, functionName, parameterValues, flags: 0 };
      this.tell({ messageCategory: 1, messageType: 1000, message: JSON.stringify(message) });
    });
  }

  /** Holds the batches that are willing to wait for an edit. Returns what lets them go. */
  holdPatientBatches() {
    let release;
    this.held = new Promise((resolve) => (release = resolve));
    return release;
  }
  startEditing() {
    this.endEdit = this.holdPatientBatches();
  }
  stopEditing() {
    this.endEdit();
    this.endEdit = undefined;
  }

  answer = async (request, flags) => {
    const batch = JSON.parse(request);
    this.requestSizes.push(Buffer.byteLength(request));
    if (flags & WAITS_FOR_EDIT) {
      if (this.endEdit) this.onWaiting();
      await this.held;
    }
    if (this.endEdit) return JSON.stringify({ Error: { Code: "InvalidOperationInCellEditMode", Message: "Editing" } });
    if (batch.Actions.some(({ Name, QueryInfo }) => !/^(_RemoveReference)?$/.test(Name) || QueryInfo))
      this.roundTrips++;
    return JSON.stringify(this.execute(batch));
  };
}

// office.js leaves timers running, which would fire after Jest has taken its globals apart.
const timers = [];
const tracked = (start) => (action, delay) => timers[timers.push(start(action, delay)) - 1];
globalThis.afterAll?.(() => timers.forEach(clearTimeout));

/** Just enough of a page for office.js to load its other scripts into. */
function createPage(askExcel) {
  const run = (code) => vm.runInContext(code, page);
  const load = (src) => run(officeScript(new URL(src).pathname.slice(1)));
  const script = { src: "https://office.invalid/office.js", getAttribute: () => null };
  const head = { appendChild: (added) => setImmediate(() => (load(added.src), added.onload())) };
  const page = vm.createContext({
    askExcel,
    console,
    performance,
    setTimeout: tracked(setTimeout),
    setInterval: tracked(setInterval),
    clearTimeout,
    clearInterval,
    addEventListener() {},
    history: {},
    navigator: { userAgent: "" },
    location: new URL("https://addin.invalid/taskpane.html"),
    document: {
      readyState: "complete",
      addEventListener() {},
      createElement: () => ({ setAttribute() {} }),
      getElementsByTagName: (tag) => (tag === "script" ? [script] : [head]),
    },
  });
  run("var window = this, self = this;");
  return { page, run, loadOffice: () => load(script.src) };
}

/** Starts a fake Excel, and makes its office.js this test's `Office`, `Excel` and `OfficeExtension`. */
async function startExcel(options) {
  const excel = new FakeExcel(options);
  const { page, run, loadOffice } = createPage(excel.answer);
  run(`(${provideHost})(${JSON.stringify(excel.facts)})`);
  loadOffice();
  await page.Office.onReady();
  Object.assign(globalThis, { Office: page.Office, Excel: page.Excel, OfficeExtension: page.OfficeExtension });
  excel.tell = page.tellOffice;
  excel.run = run;
  await excel.started;
  return excel;
}

/** The same for a browser page, which then gets office.js from the package in place of Microsoft's site. */
async function attachExcel(page, options) {
  const excel = new FakeExcel(options);
  await page.exposeFunction("askExcel", excel.answer);
  excel.tell = (entry) => page.evaluate((message) => window.tellOffice(message), entry);
  await page.addInitScript(provideHost, excel.facts);
  await page.route("https://appsforoffice.microsoft.com/lib/1/hosted/**", (route) => {
    const name = new URL(route.request().url()).pathname.replace("/lib/1/hosted/", "");
    return route.fulfill({ contentType: "text/javascript", body: officeScript(name) });
  });
  return excel;
}

/** Opens the pane, and gives the gzipped size of all that it fetched from its site besides functions.js. */
async function weighFirstView(page) {
  const fetched = [];
  page.on("response", (response) => /localhost(?!.*functions\.js)/.test(response.url()) && fetched.push(response));
  await page.goto("taskpane.html");
  await page.getByRole("searchbox").waitFor();
  await page.waitForLoadState("networkidle");
  const sizes = await Promise.all(fetched.map(async (response) => gzipSync(await response.body()).length));
  return sizes.reduce((sum, size) => sum + size);
}

module.exports = { startExcel, attachExcel, weighFirstView, ExcelError };
