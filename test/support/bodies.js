// What would keep a laid-out machine from being built.
const { bodyOf } = require("../../src/body");
const { clashIn, copiesOf, touch } = require("../../src/body/contact");
const { boxOfAll, dot, meet, minus } = require("../../src/body/solids");
const { worksheetOf } = require("../../src/worksheets");
const { judge } = require("./designs");

const worksheetFor = ({ design }) => worksheetOf(judge(design).calculation, { units: "si", language: "en" });
// A weld bridges a small gap between two pieces of one part.
const touching = (a, b) =>
  meet(a.box, b.box, 2) && a.solids.some((p) => b.solids.some((q) => touch(p, q, a.part === b.part ? 2 : undefined)));

/** The parts that no chain of touching pieces joins to the floor. */
function floating(body) {
  const copies = copiesOf(body).map((copy) => ({ ...copy, box: boxOfAll(copy.solids) }));
  const held = new Set(copies.filter(({ box }) => box[1][0] < body.box[1][0] + 0.5));
  for (const one of held) for (const other of copies) if (!held.has(other) && touching(one, other)) held.add(other);
  return [...new Set(copies.filter((copy) => !held.has(copy)).map(({ part }) => part.id))];
}

function faultsOf(worksheet) {
  const body = bodyOf(worksheet);
  const misplaced = worksheet.machine.stages.filter(({ id, center }) => {
    if (!center) return false;
    const { centres, axis } = body.stages.find((stage) => stage.id === id);
    const between = minus(...centres);
    return Math.abs(Math.hypot(...between) - worksheet.value(center)) + Math.abs(dot(between, axis)) > 1e-6;
  });
  const frame = boxOfAll(body.parts.find(({ id }) => id === "frame").pieces.flatMap(({ copies }) => copies.flat()));
  const [x, y, z] = body.centreOfMass;
  const lean = Math.min(x - frame[0][0], frame[0][1] - x, z - frame[2][0], frame[2][1] - z) / (y - frame[1][0]);
  return [
    ...(clashIn(body) ?? []).map(({ id }) => `${id} overlaps`),
    ...floating(body).map((id) => `${id} floats`),
    ...misplaced.map(({ id }) => `${id} is misplaced`),
    ...(lean < Math.tan((10 * Math.PI) / 180) ? ["it tips on a slope of 10°"] : []),
    ...(body.frame.passes ? [] : ["the frame fails"]),
  ];
}

module.exports = { faultsOf, worksheetFor };
