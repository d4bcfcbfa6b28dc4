const path = require("node:path");

const root = path.resolve(__dirname, "../..");
// Lets several builds of one checkout, and their tests, run side by side.
const output = path.resolve(root, process.env.MACHINE_ELEMENTS_OUT ?? ".");

module.exports = { root, output, dist: path.join(output, "dist"), lib: path.join(output, "lib") };
