const fs = require("node:fs");
const path = require("node:path");

/** The first of these programs that exists: an absolute path, or a name on PATH. */
function findProgram(candidates) {
  const folders = (process.env.PATH ?? "").split(path.delimiter);
  const ending = process.platform === "win32" ? ".exe" : "";
  return candidates
    .filter(Boolean)
    .flatMap((name) => (path.isAbsolute(name) ? name : folders.map((folder) => path.join(folder, name + ending))))
    .find((file) => fs.existsSync(file));
}

/** `describe` for tests that need a program. Without it they are skipped with a notice, or fail under CI=true. */
const describeWith = (program, found) => (title, tests) => {
  if (found) return describe(title, tests);
  if (process.env.CI === "true")
    return test(title, () => {
      throw new Error(`These tests need ${program}, which was not found.`);
    });
  process.stderr.write(`Skipping "${title}": ${program} was not found.\n`);
  return describe.skip(title, tests);
};

module.exports = { findProgram, describeWith };
