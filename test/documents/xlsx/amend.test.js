const { strFromU8, strToU8, unzipSync, zipSync } = require("fflate");
const { amend } = require("../../../src/documents/xlsx/amend");

const SHEET = { cells: [{ formula: '="a"', value: "a" }], highlights: [], dropDowns: [], charts: [{}] };
/** The least that the writing library's output must hold. */
const WRITTEN = {
  "xl/worksheets/sheet1.xml": '<c t="str"><f>"a"</f><v>str:a</v></c><pageMargins/>',
  "xl/styles.xml": '<dxfs count="0"/>',
  "xl/workbook.xml": '<calcPr fullCalcOnLoad="1"/>',
  "xl/charts/chart1.xml": '<c:tickLblPos val="nextTo"/><c:plotVisOnly val="1"/>',
  "docProps/app.xml": "<HeadingPairs></HeadingPairs><TitlesOfParts></TitlesOfParts>",
};

function amendedWith(found, put) {
  const parts = Object.entries(WRITTEN).map(([name, xml]) => [name, strToU8(xml.replace(found, put))]);
  return amend(zipSync(Object.fromEntries(parts)), [SHEET]);
}

test("output of the expected form is amended", async () => {
  expect(strFromU8(unzipSync(await amendedWith("", ""))["xl/worksheets/sheet1.xml"])).toContain("<v>a</v>");
});

test.each(['t="str"', "pageMargins", "dxfs", "calcPr", "tickLblPos", "plotVisOnly", "HeadingPairs"])(
  "output without %s is not passed on unamended",
  (found) => expect(amendedWith(found, "other")).rejects.toThrow("to amend"),
);
