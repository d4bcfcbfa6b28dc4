const { markFigures } = require("../../src/worksheets/design/marking");
const { quantitiesOf } = require("../../src/worksheets/results/worksheet");
const { describeInLibreOffice } = require("../support/libreoffice");
const { AWKWARD, chapterDocx, marksDocx, reportDocx, worked } = require("./designs");

/** "¿" is how LibreOffice marks an equation that it cannot read. */
const FAULTS = /¿|##|#N|#V|\dE[+-]\d|Reference source/;

describeInLibreOffice("a reader without the add-in", ({ toPdf }) => {
  test("opens a report", async () => {
    const { text } = await toPdf("report.docx", await reportDocx(worked("soil-crusher", { project: AWKWARD }), "id"));
    expect(text).toContain("502,61");
    expect(text).toContain(AWKWARD);
    expect(text).not.toMatch(FAULTS);
  });

  test.each([
    [
      "belt-reducer-mixer",
      "id",
      {},
      /BAB IV[^]*4\.1 Data Perencanaan[^]*4\.4\.1 Perbandingan Putaran[^]*\(4\.30\)[^]*Gambar 4\.5 Ukuran poros/,
    ],
    ["frame", "en", {}, /CHAPTER IV[^]*4\.3\.1 Buckling[^]*Table 4\.3 Parts list/],
    ["chain", "id", { method: "sularso" }, /974000[^]*belum dikonfirmasi/],
  ])("opens the chapter of %s, numbered and of ordinary length", async (name, language, set, expected) => {
    const worksheet = worked(name, set, { units: set.method ? "kgf" : "si" });
    const { text, pages } = await toPdf(`chapter-${name}.docx`, await chapterDocx(worksheet, { language }));
    expect(text).toMatch(expected);
    expect(text).not.toMatch(FAULTS);
    expect(pages).toBeLessThan(30);
  });

  test("finds ten marked figures on one page", async () => {
    const worksheet = worked("vbelt");
    const results = quantitiesOf(worksheet)
      .filter(({ lines }) => lines.length > 0)
      .slice(0, 10);
    const mine = Object.fromEntries(results.map(({ name, value }, i) => [name, (value * (1.1 + i / 7)).toFixed(2)]));
    const { text, pages } = await toPdf(
      "marks.docx",
      await marksDocx(worksheet, markFigures(worksheet.template, {}, mine), "id"),
    );
    expect(text).toContain("Angka yang dikoreksi: 10.");
    expect(pages).toBe(1);
  });
});
