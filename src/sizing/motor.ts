import { textOf } from "../spreadsheet/plan";
import { SINGLE_PHASE_MOTORS } from "../tables/data/motors";
import { MOTOR_FRAMES } from "../tables/data/prime-movers";
import { least } from "../tables/search";
import { tidy } from "../units/format";
import { fromSI } from "../units/units";
import { Calculation } from "../worksheets/design/calculation";
import { type Driver } from "../worksheets/elements/motor/section";
import { ENGINE_SPEEDS, SINGLE_PHASE } from "../worksheets/elements/motor/series";
import type { Check, Preset } from "../worksheets/model/rows";
import type { Stage } from "../worksheets/stages";
import type { Trial } from "./trial";

/** How a driver runs: a motor by its poles, an engine at a speed up to its rated one. `cost` ranks the choices. */
export interface Running {
  readonly poles?: number;
  /** About the speed that it comes to. */
  readonly speed: number;
  readonly cost: number;
}

const rpm = (speed: number) => Math.round(fromSI(speed, "speed"));

/** Nothing for an electric motor. */
export const fuelOf = (calculation: Calculation): string | undefined => {
  const { driver } = calculation.template.machine;
  return driver && Object.keys(ENGINE_SPEEDS).find((fuel) => fuel === calculation.value(driver.rows.series));
};

const isSinglePhase = (trial: Trial) =>
  !!trial.machine.driver && trial.value(trial.machine.driver.rows.series) === SINGLE_PHASE;

/** The tables are for 50 Hz. On other mains a motor slips by about as many turns. */
const overFiftyHertz = (trial: Trial, poles: number) =>
  trial.machine.driver ? (120 * (trial.number(trial.machine.driver.rows.mains) - 50)) / poles : 0;

export function waysToRun(trial: Trial, { rows }: Stage): Running[] {
  if (!trial.isFree(rows.speedIn)) return [{ speed: trial.number(rows.speedIn), cost: 0 }];
  const fuel = fuelOf(trial);
  // Small diesels are rated above the usual speed of their kind.
  if (fuel)
    return [...(fuel === "diesel" ? [1.18, 1.64] : []), 1, 0.95, 0.9, 0.85, 0.77, 0.7, 0.62].map((share) => ({
      speed: share * (ENGINE_SPEEDS[fuel] ?? NaN),
      cost: 3 * Math.abs(1 - share),
    }));
  const ways = [
    { poles: 4, speed: 1420, cost: 0 },
    { poles: 2, speed: 2860, cost: 0.6 },
    { poles: 6, speed: 945, cost: 0.7 },
  ];
  return ways
    .slice(0, isSinglePhase(trial) ? 1 : undefined)
    .map((way) => ({ ...way, speed: way.speed + overFiftyHertz(trial, way.poles) }));
}

const fullLoadSpeed = (trial: Trial, power: number, poles: number) =>
  overFiftyHertz(trial, poles) +
  rpm(
    least<{ power: number; speed: number }>(
      isSinglePhase(trial) ? SINGLE_PHASE_MOTORS.rows : MOTOR_FRAMES.rows.filter((row) => row.poles === poles),
      (row) => Math.abs(Math.log(fromSI(row.power, "power") / power)),
    )?.speed ?? NaN,
  );

const RUN_UPS = [2, 3, 5, 8, 10, 15];

function sizeElectric(trial: Trial, { rows }: Driver, poles: number | undefined, checks: Check[]): boolean {
  const sizes = () => trial.stock.motors(textOf(trial.value(rows.series)), poles);
  const take = (power: Preset) =>
    trial.putEach(rows, { power, ...(poles && { speed: fullLoadSpeed(trial, Number(power), poles) }) });
  if (trial.verdictOf(rows.powerCheck) !== undefined) return trial.climb({ row: rows.power, sizes, take }, checks);
  // With no load to compare it with, nothing says which motor is meant.
  take(trial.number(rows.power));
  return true;
}

function sizeEngine(trial: Trial, { rows }: Driver, fuel: string, speed: number, checks: Check[]): boolean {
  function take(engine: Preset): void {
    trial.put(rows.engine, engine || null);
    trial.put(rows.speed, Math.round(Math.min(speed, trial.number(rows.ratedSpeed))));
    // The typed power does not count beside a named engine, but it should say the same.
    if (engine) trial.put(rows.power, tidy(trial.number(rows.power)));
  }
  return trial.isFree(rows.power) || !trial.isFree(rows.engine)
    ? trial.climb({ row: rows.engine, sizes: () => trial.stock.engines(fuel), take }, checks)
    : trial.choose([null], take, checks);
}

/** The least motor that passes, with the shortest run-up that it can give. */
export function sizeMotor(trial: Trial, driver: Driver, { poles, speed = Infinity }: Partial<Running> = {}): boolean {
  const [checks, fuel] = [[...trial.checksOf(driver.section), ...trial.checksAbout("driver")], fuelOf(trial)];
  const runUp = driver.runUp && trial.number(driver.runUp.inertia) > 0 ? driver.runUp.time : undefined;
  if (runUp) trial.put(runUp, RUN_UPS.at(-1) ?? null);
  const sized = fuel ? sizeEngine(trial, driver, fuel, speed, checks) : sizeElectric(trial, driver, poles, checks);
  if (runUp && sized) trial.choose(RUN_UPS, (time) => trial.put(runUp, time), checks);
  return sized;
}
