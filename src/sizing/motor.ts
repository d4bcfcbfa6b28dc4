import { ENGINES, MOTOR_FRAMES } from "../tables/data/prime-movers";
import { IEC_MOTORS, NEMA_MOTORS } from "../tables/data/motors";
import { continuousPower } from "../mechanics/engine";
import { least } from "../tables/search";
import { tidy } from "../units/format";
import { fromSI } from "../units/units";
import { ENGINE_SPEEDS } from "../worksheets/elements/motor/section";
import type { Section } from "../worksheets/model/rows";
import { checksIn, type Trial } from "./trial";

/** How a driver runs: a motor by its poles, an engine at a share of its rated speed. `cost` ranks the choices. */
export interface Running {
  readonly poles?: number;
  readonly share?: number;
  /** About the speed that it comes to. */
  readonly speed: number;
  readonly cost: number;
}

const kW = (power: number) => Number(fromSI(power, "power").toPrecision(10));
const rpm = (speed: number) => Math.round(fromSI(speed, "speed"));

const fuelOf = (trial: Trial) => ["petrol", "diesel"].find((fuel) => fuel === trial.value("motor_series"));

export function waysToRun(trial: Trial): Running[] {
  if (!trial.isFree("n_motor")) return [{ speed: trial.number("n_motor"), cost: 0 }];
  const fuel = fuelOf(trial);
  if (fuel)
    return [1, 0.95, 0.9, 0.85, 0.77, 0.7, 0.62].map((share) => ({
      share,
      speed: share * (ENGINE_SPEEDS[fuel] ?? NaN),
      cost: 3 * (1 - share),
    }));
  return [
    { poles: 4, speed: 1420, cost: 0 },
    { poles: 2, speed: 2860, cost: 0.6 },
    { poles: 6, speed: 945, cost: 0.7 },
  ];
}

const fullLoadSpeed = (power: number, poles: number) =>
  rpm(
    least(
      MOTOR_FRAMES.rows.filter((row) => row.poles === poles),
      (row) => Math.abs(Math.log(kW(row.power) / power)),
    )?.speed ?? NaN,
  );

const RUN_UPS = [2, 3, 5, 8, 10, 15];
/** Smaller three-phase motors are not stocked. */
const SMALLEST = 0.18;

/** The least motor that passes, with the shortest run-up that it can give. */
export function sizeMotor(trial: Trial, section: Section, { poles, share = 1 }: Partial<Running> = {}): boolean {
  const checks = [...checksIn(section), ...trial.checks.filter(({ name }) => name === "check_pump_motor")];
  const fuel = fuelOf(trial);
  const runsUp = trial.has("inertia") && trial.number("inertia") > 0;
  if (runsUp) trial.put({ run_up_time: RUN_UPS.at(-1) ?? null });
  const sized = (() => {
    if (!fuel) {
      const { rows } = trial.value("motor_series") === "NEMA" ? NEMA_MOTORS : IEC_MOTORS;
      const steps = () => rows.map(({ power }) => kW(power)).filter((power) => power >= SMALLEST);
      const take = (power: unknown) =>
        trial.put({ motor_power: Number(power), ...(poles && { n_motor: fullLoadSpeed(Number(power), poles) }) });
      // With no load to compare it with, nothing says which motor is meant.
      if (trial.verdict({ name: "check_motor" }) !== undefined)
        return trial.climb({ name: "motor_power", steps, take }, checks);
      take(trial.number("motor_power"));
      return true;
    }
    const engines = ENGINES.rows
      .filter((row) => row.fuel.en === fuel)
      .sort((a, b) => continuousPower(a) - continuousPower(b));
    function take(engine: unknown): void {
      trial.put({ engine: engine === "" ? null : String(engine) });
      trial.put({ n_motor: Math.round(share * trial.number("engine_speed")) });
      // The typed power does not count beside a named engine, but it should say the same.
      if (engine) trial.put({ motor_power: tidy(trial.number("motor_power")) });
    }
    const named = trial.isFree("motor_power") || !trial.isFree("engine");
    if (named) return trial.climb({ name: "engine", steps: () => engines.map(({ engine }) => engine), take }, checks);
    return trial.choose([""], take, checks);
  })();
  if (runsUp && sized) trial.choose(RUN_UPS, (time) => trial.put({ run_up_time: time }), checks);
  return sized;
}
