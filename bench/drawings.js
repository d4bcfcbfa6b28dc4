// The body and its files, from the command line, less the time that the same sheet takes without them.
const { execFileSync } = require("node:child_process");
const fs = require("node:fs");
const os = require("node:os");
const path = require("node:path");
const { lib } = require("../scripts/build/folders");
const { median, millisecondsOf } = require("./addin");

const SHEET = "belt-reducer-ribbon";

module.exports = function* drawings() {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), "machine-elements-bench-"));
  const command = (...more) =>
    execFileSync(process.execPath, [path.join(lib, "cli/main.js"), "sheet", SHEET, ...more], { stdio: "ignore" });
  const timed = (...more) => median([0, 1, 2].map(() => millisecondsOf(() => command(...more))));
  const file = (ending) => timed("--force", "--out", path.join(folder, `machine.${ending}`));
  const plain = timed();
  yield { measure: `Body of ${SHEET}, from a cold start`, value: timed("--json") - plain, unit: "ms", most: 100 };
  yield { measure: "Its drawings as PDF", value: file("pdf") - plain, unit: "ms", most: 3000 };
  yield { measure: "Its assembly as STEP", value: file("step") - plain, unit: "ms", most: 15_000 };
  fs.rmSync(folder, { recursive: true });
};
