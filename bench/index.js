// npm run bench [-- group…]: measures the production build against its targets, and prints a Markdown table.
const os = require("node:os");

const GROUPS = ["cold", "calls", "sizing", "commands", "drawings", "browser", "pane"];

async function main(groups) {
  const unknown = groups.find((group) => !GROUPS.includes(group));
  if (unknown) throw new Error(`There is no group "${unknown}". The groups are ${GROUPS.join(", ")}.`);
  console.log(`Node ${process.versions.node}, ${os.availableParallelism()} cores of ${os.cpus()[0].model}\n`);
  console.log("| Measure | Result | Target |\n| --- | --- | --- |");
  for (const group of groups)
    for await (const { measure, value, unit, most, least, detail } of require(`./${group}`)()) {
      const holds = most === undefined ? value >= least : value <= most;
      const result = `${Number(value.toPrecision(value < 10 ? 2 : 3))} ${unit}${detail ? ` (${detail})` : ""}`;
      console.log(
        `| ${measure} | ${result} | ${most === undefined ? `≥ ${least}` : `≤ ${most}`}${holds ? "" : ", MISSED"} |`,
      );
      if (!holds) process.exitCode = 1;
    }
}

main(process.argv.length > 2 ? process.argv.slice(2) : GROUPS).catch((error) => {
  console.error(error);
  process.exitCode = 1;
});
