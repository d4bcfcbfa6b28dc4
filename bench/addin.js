const fs = require("node:fs");
const path = require("node:path");
const vm = require("node:vm");
const { dist } = require("../scripts/build/folders");

const FUNCTIONS_JS = path.join(dist, "functions.js");

class CellError {
  constructor(code, message) {
    Object.assign(this, { code, message });
  }
}

/** The built functions by name, as Excel gets them. Each takes matrices, and an invocation object last. */
function loadFunctions() {
  const functions = {};
  const ErrorCode = { invalidValue: "#VALUE!", notAvailable: "#N/A" };
  globalThis.CustomFunctions = { Error: CellError, ErrorCode, associate: (id, call) => (functions[id] = call) };
  vm.runInThisContext(fs.readFileSync(FUNCTIONS_JS, "utf8"), { filename: FUNCTIONS_JS });
  return functions;
}

/** Arguments as Excel passes them: one value as a 1 × 1 matrix, and the invocation at the end. */
const asPassed = (...args) => [
  ...args.map((value) => (value === null || Array.isArray(value) ? value : [[value]])),
  {},
];

function millisecondsOf(action) {
  const start = performance.now();
  action();
  return performance.now() - start;
}

const median = (values) => [...values].sort((a, b) => a - b)[Math.floor(values.length / 2)];

module.exports = { FUNCTIONS_JS, CellError, loadFunctions, asPassed, millisecondsOf, median };
