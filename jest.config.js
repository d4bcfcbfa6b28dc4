// These ship only as ES modules. All but the first are Univer's.
const esmOnly =
  "wasm-xlsxwriter|lodash-es|nanoid|kdbush|rbush|quickselect|franc-min|trigram-utils|n-gram|collapse-white-space";

module.exports = {
  roots: ["<rootDir>/test"],
  testEnvironment: "node",
  testTimeout: 120_000,
  transform: {
    "\\.[jt]sx?$": ["@swc/jest", { jsc: { target: "es2022", transform: { react: { runtime: "automatic" } } } }],
  },
  transformIgnorePatterns: [`/node_modules/(?!(${esmOnly})/)`, "<rootDir>/(dist|lib)/"],
};
