// npm run survey [-- count]: sizes seeded duties and published ones, and prints how sound and how heavy the machines are.
const { lib } = require("../scripts/build/folders");
// Each is a kind, a material, kg/h or kg, a piece size, a driver, and the kW that its builders fitted.
const PUBLISHED = require("../test/fixtures/published-machines.json");
const { amountOf, duty, UNIT_RANGES, unitDuty } = require("../test/support/duties");
const { secondOpinion } = require("../test/support/second-opinion");
const { seeded } = require("../test/support/seeded");
const { median } = require("./addin");
const { materialsOf } = require("./materials");

const { calculateDesign, sizeMachine } = require(lib);
const KINDS = Object.keys(UNIT_RANGES);

const table = (...rows) =>
  console.log(
    `\n${[rows[0], rows[0].map(() => "---"), ...rows.slice(1)].map((cells) => `| ${cells.join(" | ")} |`).join("\n")}`,
  );
const percent = (part, whole) => `${Math.round((100 * part.length) / whole.length)} %`;

function outcome(sheet, given) {
  const [{ design, miss }] = sizeMachine(sheet, given);
  const { values, verdicts } = calculateDesign(design);
  return {
    load: sheet.replace("auto-", ""),
    given,
    miss,
    values,
    advised: Object.values(verdicts).includes("advice"),
    ...(!miss && secondOpinion(values)),
  };
}

function seededDuties(count) {
  const random = seeded("survey");
  const all = Array.from({ length: count }, (_, turn) => {
    const [round, kind] = [Math.floor(turn / 2), KINDS[Math.floor(turn / 2) % KINDS.length]];
    return turn % 2
      ? outcome(`auto-${kind}`, unitDuty(random, kind, materialsOf(kind)))
      : outcome(...duty(random, round));
  });
  function line(name, some) {
    const sized = some.filter(({ miss }) => !miss);
    const ratios = sized.map(({ ratio }) => ratio);
    return [
      name,
      some.length,
      some.length - sized.length,
      sized.filter(({ faults }) => faults.length > 0).length,
      median(ratios).toFixed(2),
      Math.max(...ratios).toFixed(2),
      percent(
        sized.filter(({ advised }) => advised),
        sized,
      ),
    ];
  }
  const loads = [...new Set(all.map(({ load }) => load))].sort();
  table(
    ["Load", "Duties", "Nothing fits", "Faults found", "Median ratio", "Largest ratio", "With advice"],
    ...loads.map((load) =>
      line(
        load,
        all.filter((each) => each.load === load),
      ),
    ),
    line("All", all),
  );
  for (const { load, given, miss, faults } of all)
    if (miss ?? faults.length > 0) console.error(load, miss?.check ?? faults.join(), JSON.stringify(given));
}

function publishedMachines() {
  const all = PUBLISHED.map((line) => {
    const [kind, material, amount, piece, driver, fitted] = line.split("; ");
    const { miss, values } = outcome(`auto-${kind}`, {
      material,
      ...amountOf(kind, Number(amount)),
      ...(piece && { piece_size: piece }),
      motor_series: driver,
    });
    return {
      kind,
      ratio: miss ? undefined : (driver === "IEC" ? values.motor_power : 0.7457 * values.motor_horsepower) / fitted,
    };
  });
  function line(name, some) {
    const ratios = some.flatMap(({ ratio }) => ratio ?? []);
    const count = (test) => ratios.filter(test).length;
    return [
      name,
      some.length,
      some.length - ratios.length,
      count((ratio) => ratio < 0.495),
      count((ratio) => ratio >= 0.495 && ratio <= 2.02),
      count((ratio) => ratio > 2.02),
      median(ratios)?.toFixed(2) ?? "–",
    ];
  }
  table(
    ["Kind", "Machines", "Refused", "Under half", "Within a factor of two", "Over twice", "Median of ours over theirs"],
    ...KINDS.map((kind) =>
      line(
        kind,
        all.filter((each) => each.kind === kind),
      ),
    ),
    line("All", all),
  );
}

publishedMachines();
seededDuties(Number(process.argv[2] ?? 3000));
