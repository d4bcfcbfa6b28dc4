const { callFunction } = require("../../src/functions");

/** A function's result as a cell would hold it: one value, a matrix, or `{ code, message }`. */
function call(name, ...args) {
  const result = callFunction(name, args);
  return Array.isArray(result) && result.length === 1 && result[0].length === 1 ? result[0][0] : result;
}

/** Matches a number within a relative tolerance. */
const about = (expected, tolerance = 1e-9) => ({
  asymmetricMatch: (actual) =>
    typeof actual === "number" && Math.abs(actual - expected) <= tolerance * Math.abs(expected),
  toString: () => "About",
  toAsymmetricMatcher: () => `about ${expected} (±${tolerance})`,
  $$typeof: Symbol.for("jest.asymmetricMatcher"),
});

const error =
  (code) =>
  (...words) =>
    expect.objectContaining({
      code,
      message: expect.stringMatching(
        new RegExp(words.map((word) => `(?=.*${word.replace(/[.*+?^${}()|[\]\\]/g, "\\$&")})`).join("")),
      ),
    });

/** Each option of a selection, keyed by its header without the unit. */
const optionsOf = ([header, ...rows]) =>
  rows.map((row) => Object.fromEntries(header.map((title, i) => [title.replace(/ \(.*/, ""), row[i]])));

const SEEDED = { seed: 20261221, numRuns: 100 };

module.exports = { call, about, invalid: error("#VALUE!"), notFound: error("#N/A"), optionsOf, SEEDED };
