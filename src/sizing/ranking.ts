// The drive with the fewest stages comes first. Each drawback here moves a drive down the list, by a part of a stage.
import { Calculation } from "../worksheets/design/calculation";
import type { Ref } from "../worksheets/model/reference";
import type { Stage } from "../worksheets/stages";
import { fuelOf } from "./motor";

/** Above these figures a part passes its checks, but a workshop would rather add a stage. */
function comfortLimits({ kind, rows, wheels = [] }: Stage): (readonly [Ref | undefined, number])[] {
  const [driver, driven] = wheels.map(({ outer }) => outer);
  if (kind === "belt")
    return [
      [rows.count, 3.5],
      [driven, 410],
      [driver, 410],
      [rows.ratio, 5],
    ];
  if (kind === "chain")
    return [
      [rows.strands, 1.7],
      [driven, 560],
      [rows.speed, 6],
      [rows.ratio, 5],
    ];
  return kind === "gear"
    ? [
        [driven, 450],
        [rows.speed, 5],
        [rows.ratio, 5],
      ]
    : [];
}

/** For a train that lacks a part, such as a coupling between an engine and a reducer. */
const NOT_OFFERED = 10;

/** An engine is started with its belt slack. Open teeth at a motor's speed are loud, and shops have four-pole motors. */
function driverPenalty(calculation: Calculation, { kind, rows }: Stage): number {
  if (fuelOf(calculation)) return kind === "belt" ? 0 : kind === "reducer" ? NOT_OFFERED : 1.2;
  return (kind === "chain" || kind === "gear" ? 1.3 : 0) + (calculation.number(rows.speedIn) < 1100 ? 0.3 : 0);
}

/** The number of stages, plus their drawbacks. */
export function penaltyOf(calculation: Calculation): number {
  const { stages, load } = calculation.template.machine;
  const rigid = load?.needsSlip && stages.every(({ kind }) => kind !== "belt" && kind !== "reducer") ? 2 : 0;
  return stages.reduce(
    (sum, stage, i) => {
      // Belts give a small ratio for less money than a reducer does.
      if (!stage.center)
        return sum + (stage.kind === "reducer" && calculation.number(stage.rows.speedOut) > 200 ? 1.4 : 1);
      const excess = comfortLimits(stage).reduce(
        (all, [row, most]) => all + (row ? 4 * Math.max(0, Math.log(calculation.number(row) / most)) : 0),
        0,
      );
      // A stage that hardly changes the speed is one too many, unless it spares a reducer the driver's speed.
      const idle =
        stages.length > 1 && calculation.number(stage.rows.ratio) < (stages[i + 1]?.kind === "reducer" ? 0.9 : 1.5);
      return sum + 1 + excess + Number(idle);
    },
    stages[0] ? rigid + driverPenalty(calculation, stages[0]) : 0,
  );
}
