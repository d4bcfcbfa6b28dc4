const fs = require("node:fs");
const os = require("node:os");
const path = require("node:path");
const ExcelJS = require("exceljs");
const { fileSheetOf } = require("../../src/documents/xlsx/from-plan");
const { writeXlsx } = require("../../src/documents/xlsx/write");
const { layOut } = require("../support/laid-out");
const { runCli } = require("../support/site");

let folder;
beforeAll(() => {
  folder = fs.mkdtempSync(path.join(os.tmpdir(), "machine-elements-sheet-"));
});
afterAll(() => fs.rmSync(folder, { recursive: true }));
const sheet = (...args) => runCli(["sheet", ...args], { cwd: folder });

test("lists the sheets", async () => {
  const { code, stdout } = await sheet();
  expect([code, stdout]).toEqual([
    0,
    expect.stringMatching(/^motor +Motor sizing[^]*^soil-crusher +Soil crusher[^]*^chain-pump/m),
  ]);
});

test("prints a sheet's rows and verdicts", async () => {
  const { code, stdout } = await sheet("soil-crusher");
  expect(code).toBe(0);
  for (const row of [
    /Centre distance +C +502.61 mm/,
    /Rbv +-2132.4 N/,
    /Belt count +1 \(must be ≥ 8\) +NOT SAFE/,
    /\[belts\]/,
  ])
    expect(stdout).toMatch(row);
});

test("takes values with units, another unit system and Indonesian", async () => {
  const { stdout } = await sheet(
    "key",
    "--set",
    "key_torque=1500 kgf.mm",
    "--set",
    "key_shaft=2,5 cm",
    "--set",
    "project==1+1",
    "--units",
    "kgf",
    "--lang",
    "id",
  );
  for (const row of [/Proyek: =1\+1/, /Gaya pada pasak +F +120 kgf/, /18,75 mm +aman/, /metrik +\[key_standard/])
    expect(stdout).toMatch(row);
});

test.each([
  [["soil-crushr"], "Did you mean soil-crusher?"],
  [["vbelt", "--set", "d_moter=4"], "did you mean d_motor"],
  [["vbelt", "--set", "center=400"], 'no input "center"'],
  [["vbelt", "--set", "d_motor=4 kg"], "not of length"],
  [["vbelt", "--set", "d_motor=-4"], "10 to 10000 mm"],
  [["vbelt", "--set", "d_motor="], "cannot be empty"],
  [["vbelt", "--set", "section=Q"], 'use "A", "B"'],
  [["shaft", "--set", "shaft_safety=0.5"], "1 to 20"],
  [["coupling-coupling-force"], "two couplings in a row"],
  [["auto-force"], "goes with --size"],
  [["--from", "none.json"], "no file"],
  [["vbelt", "--set", "belts"], "name=value"],
  [["vbelt", "--units", "cgs"], "si, kgf or us"],
  [["vbelt", "--out", "belt.png"], ".xlsx, .html, .docx, .pdf, .dxf or .step"],
  [["vbelt", "--out", "belt.pdf"], "only a machine with a train and a load"],
  [["vbelt", "--out", "none/belt.html"], "no folder"],
  [["bearing", "--set", "bearing=6299", "--out", "wrong.html"], "was not written"],
])("refuses %j", async (args, words) => {
  const { code, stderr } = await sheet(...args);
  expect([code > 0, stderr]).toEqual([true, expect.stringContaining(words)]);
  expect(fs.existsSync(path.join(folder, "wrong.html"))).toBe(false);
});

test("writes by the file's ending, and overwrites only with --force", async () => {
  const file = path.join(folder, "key.html");
  fs.writeFileSync(file, "mine");
  expect(await sheet("key", "--out", file)).toMatchObject({ code: 1, stderr: expect.stringContaining("--force") });
  expect(fs.readFileSync(file, "utf8")).toBe("mine");
  await sheet("key", "--out", file, "--force");
  expect(fs.readFileSync(file, "utf8")).toMatch(/^<!doctype html>[^]*Key design/);
  await sheet("key", "--out", "key.docx");
  expect(fs.readFileSync(path.join(folder, "key.docx")).includes("word/document.xml")).toBe(true);
});

test.each([
  [[], { formula: expect.stringMatching(/^_xldudf_KEY_FORCE\(key_torque, key_shaft, D\d+\)$/), result: 8000 }],
  [["--values", "--force"], 8000],
])("the .xlsx, with %j, is read back by another library", async (flags, force) => {
  await sheet("key", "--set", "project==1+1", "--out", "key.xlsx", ...flags);
  const { worksheets } = await new ExcelJS.Workbook().xlsx.readFile(path.join(folder, "key.xlsx"));
  const rows = worksheets[0].getSheetValues().filter(Boolean);
  expect(worksheets.map(({ name }) => name)).toEqual(["Key design"]);
  expect(rows.find((cells) => cells[1] === "Project")[2]).toBe("=1+1");
  expect({ force: rows.find((cells) => cells[1] === "Force on the key")[3] }).toMatchObject({ force });
});

const json = async (...args) => JSON.parse((await sheet(...args, "--json")).stdout);
const write = (name, content) => fs.writeFileSync(path.join(folder, name), content);

test("a check that lacks data says what to supply, and is no error", async () => {
  const { code, stdout } = await sheet("bearing", "--set", "bearing=", "--set", "rating=20600");
  expect([code, stdout]).toEqual([0, expect.stringMatching(/not checked .*need both X and Y, or C0/)]);
});

test("--json tells each value's cell, and --from reads the JSON and the workbook", async () => {
  const set = ["--set", "load_speed=41", "--set", "batch_mass=60 lb"];
  const first = await json("belt-reducer-mixer", ...set, "--out", "mixer.xlsx");
  expect(first).toMatchObject({
    sheet: "belt-reducer-mixer",
    values: { load_speed: 41, batch_mass: expect.closeTo(27.2155, 3), run_up_time: null },
    chosen: expect.arrayContaining(["motor_power", "section", "stage2_reducer_ratio"]),
    verdicts: { check_motor: "safe" },
  });
  const [page] = (await new ExcelJS.Workbook().xlsx.readFile(path.join(folder, "mixer.xlsx"))).worksheets;
  expect(page.getCell(first.cells.load_speed).value).toBe(41);
  expect(page.getCell(first.cells.output_speed).result).toBeCloseTo(first.values.output_speed, 9);
  write("mixer.json", JSON.stringify(first));
  for (const file of ["mixer.json", "mixer.xlsx"]) expect(await json("--from", file)).toEqual(first);
});

test("--size chooses a train, and --from carries its duty to another", async () => {
  const duty = ["--set", "load_force=60 kgf", "--set", "load_speed=90"];
  const sized = await json("auto-force", "--size", ...duty, "--out", "sized.xlsx", "--lang", "id");
  const remade = await json("belt-gear-force", "--from", "sized.xlsx");
  for (const { values, verdicts } of [sized, remade]) {
    expect(values).toMatchObject({ load_force: expect.closeTo(588.4, 1), output_speed: expect.closeTo(90, -1) });
    expect(Object.values(verdicts).filter((verdict) => verdict !== "advice" && verdict !== "safe")).toEqual([]);
  }
  expect(remade.values.stage2_gear_module).toBeGreaterThan(0);
});

test("--mine marks figures, which stay with the workbook and out of its results", async () => {
  // 120 N·m on a 30 mm shaft is 8000 N.
  const marked = await json("key", "--mine", "key_force=4000 N", "--mine", "key_width=8", "--out", "marked.xlsx");
  expect(marked).toMatchObject({ marks: { key_force: "wrong", key_width: "right" }, values: { key_force: 8000 } });
  expect((await json("--from", "marked.xlsx")).marks).toEqual(marked.marks);
});

test("a portable workbook reads back as its design, and gives a chapter", async () => {
  const made = await json("key", "--set", "key_length=40", "--portable", "--out", "portable.xlsx");
  const [page] = (await new ExcelJS.Workbook().xlsx.readFile(path.join(folder, "portable.xlsx"))).worksheets;
  expect(page.getCell(made.cells.key_force).result).toBeCloseTo(8000, 6);
  expect((await json("--from", "portable.xlsx")).values).toEqual(made.values);
  await sheet("--from", "portable.xlsx", "--style", "chapter", "--chapter", "3", "--out", "chapter.html");
  expect(fs.readFileSync(path.join(folder, "chapter.html"), "utf8")).toMatch(/>3\.1\b/);
});

test("a nearest miss names its cause, and exits with 0", async () => {
  const { code, stdout } = await sheet("belt-force", "--size", "--set", "shaft_diameter=12");
  expect([code, stdout]).toEqual([0, expect.stringMatching(/Nothing fits.*shaft_diameter/)]);
});

test("of several worksheets in a file, --sheet picks one", async () => {
  const sheets = ["key", "flywheel"].map((name, i) => {
    const { plan, now } = layOut(name);
    return { ...fileSheetOf({ ...plan, name: `Tab ${i + 1}` }, now().snapshot, false), active: i === 0 };
  });
  write("two.xlsx", await writeXlsx({ sheets, names: [], customFunctions: new Set() }));
  expect((await json("--from", "two.xlsx", "--sheet", "tab 2")).sheet).toBe("flywheel");
  expect((await sheet("--from", "two.xlsx")).stderr).toContain("Took “Tab 1”");
});

test.each([
  ["cut.xlsx", () => fs.readFileSync(require.resolve("../fixtures/released-shaft.xlsx")).subarray(0, 9000), /damaged/],
  ["other.xlsx", () => new ExcelJS.Workbook().addWorksheet("Data").workbook.xlsx.writeBuffer(), /no Machine Elements/],
  ["cut.json", () => '{"sheet": "key", "val', /whole JSON/],
  ["typo.json", () => '{"sheet": "key", "values": {"key_lenght": 30}}', /did you mean .*key_length/],
])("--from refuses %s", async (name, content, reason) => {
  write(name, await content());
  expect(await sheet("--from", name)).toMatchObject({ code: 1, stdout: "", stderr: expect.stringMatching(reason) });
});

test("names what was set and does not count", async () => {
  const dry = await sheet("belt-mixer", "--set", "viscosity=5 Pa.s", "--set", "batch_mass=30");
  expect([dry.code, dry.stderr]).toEqual([0, expect.stringMatching(/not used.*\n +Viscosity \(viscosity\)\n$/)]);
  const listed = ["motor_series=petrol", "engine=GX160", "motor_power=9 HP"].flatMap((each) => ["--set", each]);
  expect((await sheet("belt-force", ...listed)).stderr).toMatch(/not used.*\n.*\(motor_power\)\n$/);
});

test("names the parts of a file that sizing changes", async () => {
  const sized = JSON.parse((await sheet("belt-force", "--size", "--json")).stdout);
  sized.values.motor_power = 4;
  fs.writeFileSync(path.join(folder, "edited.json"), JSON.stringify(sized));
  expect((await sheet("--from", "edited.json", "--size")).stderr).toMatch(
    /Sizing changed.*\n +motor_power: 4 → 2\.2\n$/,
  );
});
