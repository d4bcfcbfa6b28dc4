const { foreignFile } = require("../../support/workbooks");

const firstSheet = async (fill) => (await foreignFile(fill)).sheets[0];

// The file has the theme of Office 2007, whose colour picker shows these values.
test.each([
  [{ theme: 0 }, "#FFFFFF"],
  [{ theme: 3 }, "#1F497D"],
  [{ theme: 4 }, "#4F81BD"],
  [{ theme: 4, tint: 0.3999755851924192 }, "#95B3D7"],
  [{ theme: 0, tint: -0.1499984740745262 }, "#D9D9D9"],
  [{ indexed: 13 }, "#FFFF00"],
  [{ indexed: 22 }, "#C0C0C0"],
  [{ indexed: 64 }, undefined],
])("the colour %j is %s", async (color, hex) => {
  const { cells } = await firstSheet((sheet) => {
    const fill = { type: "pattern", pattern: "solid", fgColor: color };
    Object.assign(sheet.getCell("A1"), { value: "Header", font: { color }, fill });
  });
  expect(cells[0].style).toMatchObject({ color: hex, fill: hex });
});

test.each([
  ["x 10", "6", { vertAlign: "superscript" }, "x 10⁶"],
  ["10", "-3", { vertAlign: "superscript" }, "10⁻³"],
  ["2", "1.5", { vertAlign: "superscript" }, "2^(1.5)"],
  ["20", "o", { vertAlign: "superscript" }, "20°"],
  ["d", "1", { vertAlign: "subscript" }, "d₁"],
  ["T", "max", { vertAlign: "subscript" }, "T_max"],
  ["5 ", "m", { name: "Symbol" }, "5 μ"],
  ["1", "0", { bold: true }, "10"],
])("%j and then %j in %j keep their meaning", async (first, second, font, text) => {
  const { cells } = await firstSheet((sheet) => {
    sheet.getCell("A1").value = { richText: [{ text: first }, { text: second, font }] };
  });
  expect(cells[0].value).toBe(text);
});
