// Other programs read the files that the command line writes.
const { execFile, spawnSync } = require("node:child_process");
const fs = require("node:fs");
const os = require("node:os");
const path = require("node:path");
const { promisify } = require("node:util");
const { describeWith, findProgram } = require("../support/programs");
const { runCli } = require("../support/site");

const run = promisify(execFile);
const python = [findProgram(["/usr/bin/python3"]), findProgram(["python3"])].find(
  (each) => each && spawnSync(each, ["-c", "import gmsh, ezdxf"]).status === 0,
);
const folder = fs.mkdtempSync(path.join(os.tmpdir(), "machine-elements-drawings-"));
afterAll(() => fs.rmSync(folder, { recursive: true }));

async function written(name, ...args) {
  const { code } = await runCli(["sheet", ...args, "--out", name], { cwd: folder });
  expect(code).toBe(0);
  return path.join(folder, name);
}
const read = async (file) =>
  JSON.parse((await run(python, [path.join(__dirname, "../support/read-drawings.py"), file])).stdout);

describeWith("Gmsh and ezdxf", python)("a machine's files", () => {
  test.each(["belt-chopper", "reducer-roaster"])(
    "%s has named solids that do not intersect, and true dimensions",
    async (sheet) => {
      const { solids, overlaps } = await read(await written(`${sheet}.step`, sheet));
      expect(overlaps).toEqual([]);
      expect(solids.filter(({ name, volume }) => !/^\d+ \w/.test(name) || !(volume > 0))).toEqual([]);
      const { parts } = JSON.parse((await runCli(["sheet", sheet, "--json"])).stdout);
      const { number, mass } = parts.find(({ id }) => id === "shaft");
      expect(7.85e-6 * solids.find(({ name }) => name.startsWith(`${number} `)).volume).toBeCloseTo(mass, 2);

      const { faults, dimensions } = await read(await written(`${sheet}.dxf`, sheet, "--lang", "id"));
      expect([faults, dimensions.length > 20]).toEqual([[], true]);
      expect(dimensions.filter(([says, measures]) => Math.abs(says - measures) > 0.051)).toEqual([]);
    },
    600_000,
  );
});

describeWith("pdftotext", findProgram(["pdftotext"]))("the PDF", () => {
  test("a failed check is stamped on every sheet, and a shaft has its limits", async () => {
    const file = await written(
      "weak.pdf",
      "belt-force",
      "--set",
      "load_force=9000",
      "--set",
      "shaft_diameter=25",
      "--set",
      "bearing=UCP205",
    );
    const pages = (await run("pdftotext", [file, "-"])).stdout.split("\f").slice(0, -1);
    expect(pages.filter((page) => !page.includes("FAILS A CHECK"))).toEqual([]);
    expect(pages.join()).toContain("25 h7 (24.979 – 25.000)");
  });
});
