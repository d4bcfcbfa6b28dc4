// `npm run test:quick`: the test files that need no build, browser, LibreOffice or spreadsheet engine.
const path = require("node:path");
const { quickTests } = require("./test/support/weight");

module.exports = {
  ...require("./jest.config"),
  // These need none either, but would double the time.
  testPathIgnorePatterns: [
    "portable.formulas",
    "taskpane.search",
    "sizing.sizing",
    "sizing.sound",
    "sizing.working",
    "chapter.chapter",
  ],
  testMatch: quickTests().map((file) => `**/${path.relative(__dirname, file).replaceAll(path.sep, "/")}`),
};
