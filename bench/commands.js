// The built command, from its start to its end: each run is a new process.
const { execFileSync } = require("node:child_process");
const fs = require("node:fs");
const os = require("node:os");
const path = require("node:path");
const { lib } = require("../scripts/build/folders");
const { median, millisecondsOf } = require("./addin");

const SHEET = [path.join(lib, "cli/main.js"), "sheet"];
// Extra certificates slow every start of Node, which would flatter the comparison with a bare one.
const env = { ...process.env, NODE_EXTRA_CA_CERTS: undefined };
const timed = (args) => millisecondsOf(() => execFileSync(process.execPath, args, { env }));

function printing() {
  const turns = Array.from({ length: 15 }, () => [timed([...SHEET, "belt-force"]), timed(["-e", "0"])]);
  const [ours, bare] = [0, 1].map((side) => median(turns.map((turn) => turn[side])));
  const detail = `${ours.toFixed(0)} ms against ${bare.toFixed(0)} ms`;
  return {
    measure: "`sheet belt-force`, against a bare start of Node",
    value: ours / bare,
    unit: "×",
    most: 6,
    detail,
  };
}

module.exports = function* commands() {
  yield printing();
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), "machine-elements-bench-"));
  const [docx, xlsx] = ["chapter.docx", "portable.xlsx"].map((name) => path.join(folder, name));
  const writing = (...args) => median(Array.from({ length: 5 }, () => timed([...SHEET, ...args, "--force"])));
  try {
    // A usual machine, and one with as many shafts as a train can have.
    for (const sheet of ["belt-reducer-mixer", "belt-chain-gear-gear-blades"]) {
      const value = writing(sheet, "--style", "chapter", "--out", docx);
      yield { measure: `Chapter of ${sheet}, as Word`, value, unit: "ms", most: 3000 };
    }
    // Three stages, with no countershaft and with two.
    for (const sheet of ["belt-reducer-chain-force", "belt-chain-gear-blades"]) {
      const measure = `Portable ${sheet}`;
      yield { measure: `${measure}: time`, value: writing(sheet, "--portable", "--out", xlsx), unit: "ms", most: 2000 };
      yield { measure: `${measure}: size`, value: fs.statSync(xlsx).size / 1000, unit: "kB", most: 1000 };
    }
  } finally {
    fs.rmSync(folder, { recursive: true });
  }
};
