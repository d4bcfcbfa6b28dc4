// Opens a file as someone without the add-in would:
//
//   describeInLibreOffice("the report", ({ toPdf }) => {
//     test("…", async () => {
//       const { text, pages } = await toPdf("report.docx", bytes);
const { execFile } = require("node:child_process");
const fs = require("node:fs/promises");
const os = require("node:os");
const path = require("node:path");
const { pathToFileURL } = require("node:url");
const { promisify } = require("node:util");
const { output } = require("../../scripts/build/folders");
const { describeWith, findProgram } = require("./programs");

const soffice = findProgram([
  "soffice",
  "/Applications/LibreOffice.app/Contents/MacOS/soffice",
  process.env.ProgramFiles && path.join(process.env.ProgramFiles, "LibreOffice/program/soffice.exe"),
]);
const pdftotext = findProgram(["pdftotext"]);
const run = promisify(execFile);

const describeInLibreOffice = (title, tests) =>
  describeWith("LibreOffice with Poppler's pdftotext", soffice && pdftotext)(title, () => {
    let folder;
    beforeAll(async () => {
      folder = await fs.mkdtemp(path.join(os.tmpdir(), "machine-elements-office-"));
    });
    afterAll(() => fs.rm(folder, { recursive: true, force: true }));

    /** The PDF's text and its number of pages. The PDF itself is left in screenshots/, to be looked at. */
    async function toPdf(name, bytes) {
      const file = path.join(folder, name);
      const outputFolder = path.join(output, "screenshots");
      const pdf = path.join(outputFolder, `${path.parse(name).name}.pdf`);
      await Promise.all([fs.writeFile(file, bytes), fs.rm(pdf, { force: true })]);
      // A profile of its own lets test files run side by side.
      const profile = `-env:UserInstallation=${pathToFileURL(path.join(folder, "profile"))}`;
      await run(soffice, [profile, "--headless", "--convert-to", "pdf", "--outdir", outputFolder, file]);
      const { stdout: text } = await run(pdftotext, ["-layout", pdf, "-"]);
      return { text, pages: text.split("\f").length - 1 };
    }

    tests({ toPdf });
  });

module.exports = { describeInLibreOffice };
