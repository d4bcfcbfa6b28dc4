const fs = require("node:fs");
const os = require("node:os");
const path = require("node:path");
const ExcelJS = require("exceljs");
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
  for (const row of [/Proyek: =1\+1/, /Gaya pada pasak +F +120 kgf/, /18,75 mm +aman/]) expect(stdout).toMatch(row);
});

test.each([
  [["soil-crushr"], "Did you mean soil-crusher?"],
  [["vbelt", "--set", "d_moter=4"], "did you mean d_motor"],
  [["vbelt", "--set", "center=400"], 'no input "center"'],
  [["vbelt", "--set", "d_motor=4 kg"], "not of length"],
  [["vbelt", "--set", "d_motor=-4"], "above 0"],
  [["vbelt", "--set", "d_motor="], "cannot be empty"],
  [["vbelt", "--set", "section=Q"], 'use "A", "B"'],
  [["shaft", "--set", "shaft_safety=0.5"], "1 to 20"],
  [["bearing", "--set", "bearing=", "--set", "rating=20600"], "need both X and Y, or C0"],
  [["vbelt", "--set", "belts"], "name=value"],
  [["vbelt", "--units", "cgs"], "si, kgf or us"],
  [["vbelt", "--out", "belt.pdf"], ".xlsx, .html or .docx"],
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
