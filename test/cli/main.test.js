const { version } = require("../../package.json");
const { runCli } = require("../support/site");

test.each([[[]], [["--help"]], [["serve", "-h"]]])("%j prints the usage", async (args) => {
  const { code, stdout } = await runCli(args);
  expect(code).toBe(0);
  for (const command of ["eval", "serve", "site"]) expect(stdout).toMatch(new RegExp(`^  ${command} `, "m"));
});

test("--version prints the package's version", async () => {
  expect(await runCli(["--version"])).toEqual({ code: 0, stdout: `${version}\n`, stderr: "" });
});

test.each([
  [["frobnicate"], 'There is no command "frobnicate"'],
  [["constructor"], 'There is no command "constructor"'],
  [["serve", "--prot", "1"], "--prot"],
])("%j is a mistake of usage", async (args, message) => {
  const { code, stdout, stderr } = await runCli(args);
  expect([code, stdout]).toEqual([2, ""]);
  expect(stderr).toContain(message);
  expect(stderr).toContain("--help");
});
