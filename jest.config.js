// Univer depends on these, and they ship only as ES modules.
const esmOnly = "lodash-es|nanoid|kdbush|rbush|quickselect|franc-min|trigram-utils|n-gram|collapse-white-space";

module.exports = {
  roots: ["<rootDir>/test"],
  testEnvironment: "node",
  testTimeout: 120_000,
  transform: {
    "\\.[jt]sx?$": ["@swc/jest", { jsc: { target: "es2022", transform: { react: { runtime: "automatic" } } } }],
  },
  transformIgnorePatterns: [`/node_modules/(?!(${esmOnly})/)`, "<rootDir>/(dist|lib)/"],
};
