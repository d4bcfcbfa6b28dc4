// The page of checks, made from the sheets themselves.
const load = require("./source");
const { page, table } = require("./markdown");

const { SHEET_NAMES, templateFor } = load("worksheets");
const { labelledRows } = load("worksheets/model/section");

const checksOf = (sheet) => labelledRows(sheet).filter(({ role }) => role === "check");
const plain = ({ name }) => name.replace(/^(stage|shaft)\d_/, "");
const labels = (checks) =>
  [...new Set(checks.map(({ label, advice }) => (advice ? `_${label.en}_` : label.en)))].join("; ");

const named = SHEET_NAMES.map((name) => templateFor(name));
const elements = named.filter(({ kind }) => kind === "element").filter(({ study }) => !study);

/** Each line lists only what no line above it has. */
function machineLines() {
  const listed = new Set(elements.flatMap(checksOf).map(plain));
  const said = new Set();
  const line = (what, ...sheets) => {
    const fresh = sheets.flatMap(checksOf).filter((check) => !listed.has(plain(check)));
    for (const check of fresh) listed.add(plain(check));
    const gaps = sheets[0].notCovered.en.split("; ").filter((gap) => !said.has(gap));
    if (said.size === 0) for (const gap of gaps) said.add(gap);
    return [
      what,
      `Those of its elements${fresh.length > 0 ? `, and: ${labels(fresh)}` : ""}`,
      gaps.join("; ") || "as any train",
    ];
  };
  const trains = (...names) => names.map((name) => templateFor(name));
  return [
    line("Any train", ...trains("belt-force", "belt-chain-gear-force")),
    line("with a `reducer`", ...trains("belt-reducer-chain-force", "reducer-force")),
    line("with a `coupling`", ...trains("coupling-force")),
    ...["screw", "pump", "blades", "mixer"].map((kind) => line(`driving \`${kind}\``, ...trains(`belt-${kind}`))),
    ...named.filter(({ kind }) => kind === "machine").map((sheet) => line(`\`${sheet.name}\``, sheet)),
  ];
}

module.exports = () =>
  page(
    "# What each sheet checks",
    "“Safe” covers the checks in this table and nothing else. Those in italics are advice, and fail nothing. Some apply only to a choice made, such as an engine. A sheet ends with the limits that it uses: each is an input, with its origin beside it. [Worksheets](worksheets.md#verdicts) explains the verdicts.",
    table(
      ["Sheet", "Checks", "Does not cover"],
      [
        ...elements.map((sheet) => [`\`${sheet.name}\``, labels(checksOf(sheet)), sheet.notCovered.en]),
        ...machineLines(),
      ],
    ),
  );
