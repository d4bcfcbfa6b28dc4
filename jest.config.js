const os = require("node:os");

// These ship only as ES modules. All but the first are Univer's.
const esmOnly =
  "wasm-xlsxwriter|lodash-es|kdbush|rbush|quickselect|franc-min|trigram-utils|n-gram|collapse-white-space";

module.exports = {
  roots: ["<rootDir>/test"],
  testEnvironment: "node",
  // Jest would leave a core idle, and a browser test spends much of its time waiting.
  maxWorkers: Math.min(os.availableParallelism() + 1, 8),
  testSequencer: "<rootDir>/test/support/slow-first.js",
  // In Jest's sandbox, each look-up of a global is a slow call. These become local variables.
  sandboxInjectedGlobals: ["Math", "Number", "Object", "Array", "String", "JSON", "Boolean"],
  // This only ends a test that hangs, so it is many times what the slowest needs on a slow machine.
  testTimeout: 600_000,
  transform: {
    "\\.[jt]sx?$": ["@swc/jest", { jsc: { target: "es2022", transform: { react: { runtime: "automatic" } } } }],
  },
  transformIgnorePatterns: [`/node_modules/(?!(${esmOnly})/)`, "<rootDir>/(dist|lib)/"],
};
