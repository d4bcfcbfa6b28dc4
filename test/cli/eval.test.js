const { runCli } = require("../support/site");

const evaluate = (...args) => runCli(["eval", ...args]);

test("prints a formula's result", async () => {
  const { code, stdout, stderr } = await evaluate('=VBELT_LENGTH("4 in", "10 in", 420)');
  expect([code, stderr]).toEqual([0, ""]);
  expect(Number(stdout)).toBeCloseTo(2 * 420 + (Math.PI * (101.6 + 254)) / 2 + 152.4 ** 2 / (4 * 420), 9);
});

test("mixes the product's functions with the spreadsheet's, with or without the equals sign", async () => {
  expect((await evaluate('ROUND(UNIT_CONVERT(2, "in", "mm") + 0.1 + 0.2, 5) & " mm"')).stdout).toBe("51.1 mm\n");
});

test("prints a spilled result as rows with tabs", async () => {
  expect((await evaluate('=UNIT_CONVERT({1,2;3,4}, "m", "mm")')).stdout).toBe("1000\t2000\n3000\t4000\n");
});

test("prints an error's message, and fails", async () => {
  const { code, stdout, stderr } = await evaluate('=VBELT_LENGTH("4 kg", 250, 500)');
  expect([code, stdout]).toEqual([1, ""]);
  expect(stderr).toMatch(/^#VALUE! diameter1.*4 kg/);
});

test("gives the message in Indonesian", async () => {
  const [english, indonesian] = await Promise.all(
    ["en", "id"].map((language) => evaluate("=VBELT_LENGTH(100, 250, 10)", "--lang", language)),
  );
  expect(english.stderr).toMatch(/pulleys/);
  expect(indonesian.stderr).toMatch(/^#VALUE! .*puli/);
});

test("prints the good elements of a range beside the bad", async () => {
  const { code, stdout, stderr } = await evaluate('=UNIT_VALUE({"1 m";"1 kg"}, "mm")');
  expect([code, stdout]).toEqual([1, "1000\n#VALUE!\n"]);
  expect(stderr).toMatch(/^#VALUE! .*mass/);
});

test("an error that the formula handles is no failure", async () => {
  expect(await evaluate('=IFERROR(VBELT_LENGTH(0, 0, 0), "none")')).toEqual({ code: 0, stdout: "none\n", stderr: "" });
});

test.each([
  ["=VBELT_LENGHT(100, 250, 500)", "Did you mean VBELT_LENGTH?"],
  ['=VBELT_LENGTH(100, 250, 500, "mm", 1)', "at most 4 arguments"],
  ['=SHAFT_DIAMETER(230, 46, "S45C", 2,1)', 'write "2.1" or "2, 1"'],
  ["=1/0", "#DIV/0!"],
  ["=VBELT_LENGTH(100, 250, 500", "bracket"],
  ['=VBELT_LENGTH("4 in, 250, 500)', "quote"],
  ["=VBELT_LENGTH(100,5; 250; 500)", "commas"],
  ["=VBELT_LENGTH(4 in, 250, 500)", "double quotes"],
  ['=UNIT_VALUE({"1,5";"2"}, "mm")', "cannot hold a comma"],
  ["=A1+1", "no cells"],
  ["=2*B7", "no cells"],
])("%s fails, and says why", async (formula, message) => {
  const { code, stdout, stderr } = await evaluate(formula);
  expect([code, stdout]).toEqual([1, ""]);
  expect(stderr).toContain(message);
});

test.each([[[]], [["="]], [["=1", "+2"]], [["=1", "--lang", "fr"]]])("%j is a mistake of usage", async (args) => {
  expect((await evaluate(...args)).code).toBe(2);
});
