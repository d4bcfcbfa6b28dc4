// What is slowest the first time: each run is a new process, with nothing compiled or cached.
const { execFileSync } = require("node:child_process");
const fs = require("node:fs");
const { gzipSync } = require("node:zlib");
const { asPassed, FUNCTIONS_JS, loadFunctions, median, millisecondsOf } = require("./addin");

const twenty = (row) => Array.from({ length: 20 }, (_, index) => row(index));
const STEPS = twenty((index) => [50 * index, 50 * (index + 1), 40 + (index % 5) * 5]);
const LOADS = twenty((index) => [25 + 48 * index, 300 + 20 * index, 100 - 15 * index]);
const WEIGHTS = LOADS.map(([position, weight]) => [position, weight]);

const DESIGNS = {
  VBELT_SELECT: [7.5, 1450, 500, 700],
  CHAIN_SELECT: [3, 300, 100, 600],
  BEARING_SELECT: [30, 2000, 500, 900, 10_000],
  SCREW_SELECT: [17, 1600, 0.25],
  GEAR_SELECT: [3, 1400, 400],
  REDUCER_SELECT: [120, 1400, 40],
  COUPLING_SELECT: [80, 1400, 38],
  SECTION_SELECT: [800, 1000, "SS400", 2],
  SHAFT_DEFLECTION: [500, 100, 900, LOADS, STEPS],
  SHAFT_CRITICAL_SPEED: [100, 900, WEIGHTS, STEPS, null, 7850],
};

function timeHere(name) {
  if (name === "start") return millisecondsOf(() => loadFunctions().VBELT_LENGTH(...asPassed("4 in", "10 in", 420)));
  const call = loadFunctions()[name];
  return millisecondsOf(() => call(...asPassed(...DESIGNS[name])));
}

const timeAfresh = (name) =>
  median(Array.from({ length: 7 }, () => Number(execFileSync(process.execPath, [__filename, name]))));

module.exports = function* cold() {
  const value = gzipSync(fs.readFileSync(FUNCTIONS_JS)).length / 1000;
  yield { measure: "functions.js, gzipped", value, unit: "kB", most: 175 };
  yield {
    measure: "functions.js, from reading it to a first result",
    value: timeAfresh("start"),
    unit: "ms",
    most: 60,
  };
  for (const name of Object.keys(DESIGNS)) {
    const measure = `${name}${name.startsWith("SHAFT") ? ", 20 steps and 20 loads" : ""}, first call`;
    yield { measure, value: timeAfresh(name), unit: "ms", most: 50 };
  }
};

if (require.main === module) process.stdout.write(String(timeHere(process.argv[2])));
