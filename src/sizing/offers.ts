// A further train is offered only where a builder might prefer it to those before it, and it says why.
import { t, type Text } from "../language";
import type { Calculation } from "../worksheets/design/calculation";

/** Open teeth are loud above this many rpm, throw their oil, and cannot slip in a jam. */
const FAST_FOR_OPEN_TEETH = 700;
/** A pulley, sprocket or gear above this many mm is hard to buy and to guard. */
const LARGE_WHEEL = 400;

function traitsOf(calculation: Calculation) {
  const { stages, driver } = calculation.template.machine;
  const has = (kind: string) => stages.some((stage) => stage.kind === kind);
  return {
    stages: stages.length,
    reducer: has("reducer"),
    belt: has("belt"),
    motor: driver ? calculation.number(driver.rows.power) : 0,
    wheel: Math.max(0, ...stages.flatMap(({ wheels = [] }) => wheels.map(({ outer }) => calculation.number(outer)))),
    loud: stages.some(
      ({ kind, rows }) =>
        (kind === "chain" || kind === "gear") && calculation.number(rows.speedIn) > FAST_FOR_OPEN_TEETH,
    ),
  };
}
type Traits = ReturnType<typeof traitsOf>;

const REASONS: readonly (readonly [beats: (one: Traits, other: Traits) => boolean, Text])[] = [
  [(one, other) => other.reducer && !one.reducer, t("There is no reducer to buy.", "Tidak perlu membeli reduser.")],
  [
    (one, other) => one.stages < other.stages,
    t("It is cheaper to make, with fewer stages.", "Lebih murah dibuat, karena tingkatnya lebih sedikit."),
  ],
  [
    (one, other) => other.wheel > LARGE_WHEEL && one.wheel < 0.75 * other.wheel,
    t("It is smaller, with no large wheel.", "Lebih ringkas, karena tanpa roda besar."),
  ],
  [
    (one, other) => one.stages <= other.stages && one.motor < 0.8 * other.motor,
    t("It is cheaper to run, on a smaller motor.", "Lebih hemat, karena motornya lebih kecil."),
  ],
  [
    (one, other) => one.belt && !other.belt,
    t(
      "Its belt slips in a jam, and another pulley changes the speed.",
      "Sabuknya slip saat macet, dan putarannya dapat diubah dengan mengganti puli.",
    ),
  ],
];

/** Nothing where it is no better than one of the `earlier` trains in any way. */
export function reasonFor(train: Calculation, earlier: readonly Calculation[]): Text | undefined {
  const [own, others] = [traitsOf(train), earlier.map(traitsOf)];
  return own.loud ? undefined : REASONS.find(([beats]) => others.every((other) => beats(own, other)))?.[1];
}

/** Whether a train of these stages could have a reason to follow the first offer. One that cannot is not worth sizing. */
export function mayBeOffered(stages: readonly string[], first: Calculation): boolean {
  const other = traitsOf(first);
  const best = {
    stages: stages.length,
    reducer: stages.includes("reducer"),
    belt: stages.includes("belt"),
    motor: 0,
    wheel: 0,
    loud: false,
  };
  return stages[0] !== "chain" && stages[0] !== "gear" && REASONS.some(([beats]) => beats(best, other));
}
