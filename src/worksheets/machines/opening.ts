// The example that a train's sheet opens on.
import { least } from "../../tables/search";
import type { Service } from "../elements/service-factor";
import { loadOf } from "../loads";
import { STAGE_TYPES } from "../stages";
import type { Feed } from "../stages/shared-rows";
import type { Piece } from "./machine";
import type { Train } from "./trains";

export interface Opening {
  /** The load's speed. */
  readonly speed: number;
  readonly driverSpeed: number;
  /** Present where the example needs a geared motor: the speed of its output. */
  readonly geared?: number;
  /** Present for the trains of lossless.ts. */
  readonly lossless?: {
    readonly stage: (feed: Feed) => Piece;
    readonly service: Service;
    readonly efficiency: number;
  };
}

const FOUR_POLES = 1410;
const REDUCER_RATIOS = [7.5, 10, 15, 20, 25, 30, 40, 50, 60];

/** The example runs as near to the load's own speed as the train gives with ease. */
export function usualOpening({ stages, load }: Train): Opening {
  const [lowest = 1, highest = 1] = [0, 1].map((end) =>
    stages.reduce((all, stage) => all * (STAGE_TYPES[stage].easyRatios[end] ?? 1), 1),
  );
  const { speed: own, speedRange: [slowest, fastest] = [0, Infinity] } = loadOf(load);
  let ratio = Math.min(Math.max(FOUR_POLES / own, lowest), highest);
  if (stages.every((stage) => stage === "reducer" || stage === "coupling") && lowest > 1)
    ratio =
      least(
        REDUCER_RATIOS.map((each) => (each * lowest) / 7.5),
        (each) => Math.abs(Math.log(each / ratio)),
      ) ?? ratio;
  const speed = Number((FOUR_POLES / ratio).toPrecision(3));
  return {
    driverSpeed: 1440,
    ...(speed > fastest ? { speed: own, geared: own * ratio } : { speed: Math.max(speed, slowest) }),
  };
}
