const { lib } = require("../scripts/build/folders");

const { callFunction } = require(lib);

/** The materials that a kind of working unit takes. */
const materialsOf = (kind) => [
  ...new Set(
    callFunction("TABLE_DATA", ["working-materials"]).flatMap(([machine, material]) =>
      machine === kind ? material : [],
    ),
  ),
];

module.exports = { materialsOf };
