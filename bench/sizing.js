// The built package, in a process that has sized each duty once, as the pane has after a few keys.
const { lib } = require("../scripts/build/folders");
const MACHINES = require("../test/fixtures/built-machines.json");
const { duty, UNIT_RANGES, unitDuty } = require("../test/support/duties");
const { seeded } = require("../test/support/seeded");
const { materialsOf } = require("./materials");
const { median, millisecondsOf } = require("./addin");

const { calculateDesign, sizeMachine } = require(lib);

const DUTIES = Object.entries(MACHINES).map(([name, line]) => {
  const [train, ...pairs] = line.split("; ");
  return { name, train, values: Object.fromEntries(pairs.map((pair) => pair.split("="))) };
});

const DUTIES_A_LOAD = 11;

function dutiesByLoad() {
  const random = seeded("bench");
  const general = Array.from({ length: 5 * DUTIES_A_LOAD }, (_, turn) => duty(random, turn));
  const byLoad = {};
  for (const [sheet, values] of general) (byLoad[sheet.replace("auto-", "")] ??= []).push(values);
  for (const kind of Object.keys(UNIT_RANGES))
    byLoad[kind] = Array.from({ length: DUTIES_A_LOAD }, () => unitDuty(random, kind, materialsOf(kind)));
  return byLoad;
}

function overDuties(measure, most, size) {
  const rounds = Array.from({ length: 4 }, () => DUTIES.map((duty) => millisecondsOf(() => size(duty))));
  const times = DUTIES.map((_, i) => median(rounds.slice(1).map((round) => round[i])));
  const slowest = Math.max(...times);
  const detail = `slowest ${slowest.toFixed(0)} ms, the ${DUTIES[times.indexOf(slowest)].name}; first round ${median(rounds[0]).toFixed(0)} ms`;
  return { measure, value: median(times), unit: "ms", most, detail };
}

module.exports = function* sizing() {
  yield overDuties("Sizing a given train", 100, ({ train, values }) => sizeMachine(train, values));
  yield overDuties("Sizing with `auto`", 500, ({ values }) => sizeMachine("auto-force", values));

  for (const [load, duties] of Object.entries(dutiesByLoad())) {
    const size = (values) => millisecondsOf(() => sizeMachine(`auto-${load}`, values));
    duties.forEach(size);
    const times = duties.map(size);
    const slowest = Math.max(...times);
    yield {
      measure: `auto-${load}`,
      value: median(times),
      unit: "ms",
      most: 500,
      detail: `slowest ${slowest.toFixed(0)} ms`,
    };
    if (slowest > 1000) yield { measure: `auto-${load}, the slowest`, value: slowest, unit: "ms", most: 1000 };
  }

  // With two countershafts. Each load is new, so that nothing can be answered from the last.
  const sheet = "belt-chain-gear-force";
  const times = Array.from({ length: 200 }, (_, turn) =>
    millisecondsOf(() => calculateDesign({ sheet, values: { load_force: 200 + turn } })),
  );
  yield { measure: `Recalculating ${sheet}`, value: median(times), unit: "ms", most: 5 };
};
