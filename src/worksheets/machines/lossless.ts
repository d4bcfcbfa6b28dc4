// The six trains of the first release: one belt or one chain before a force, a screw or a pump. Their figures must not
// change, so they open on the same parts as then, take one typed efficiency, and deduct no loss at the working shaft.
import { loadOf } from "../loads";
import { BELT, type BeltDesign } from "../stages/belt/section";
import { CHAIN, type ChainDesign } from "../stages/chain/section";
import type { Feed } from "../stages/shared-rows";
import type { Opening } from "./opening";
import { trainName, type Train } from "./trains";

const FIRST_RELEASE: Readonly<Record<string, { driverSpeed: number; belt?: BeltDesign; chain?: ChainDesign }>> = {
  force: { driverSpeed: 1440 },
  screw: { driverSpeed: 240 },
  pump: {
    driverSpeed: 1440,
    belt: { trialCenter: 350, section: "A", pulleys: [100, 125], belt: "A-41", belts: 2 },
    chain: { trialCenter: 350, chain: "35", teeth: [20, 25], links: 98 },
  },
};

export const LISTED_TRAINS = ["belt", "chain"].flatMap((stage) =>
  Object.keys(FIRST_RELEASE).map((load) => `${stage}-${load}`),
);

/** Nothing for any other train. */
export function losslessOpening(train: Train): Opening | undefined {
  const parts = FIRST_RELEASE[train.load];
  if (!parts || !LISTED_TRAINS.includes(trainName(train))) return undefined;
  const drive =
    train.stages[0] === "belt"
      ? { stage: (feed: Feed) => BELT.build(feed, parts.belt), service: { belt: "light" } }
      : { stage: (feed: Feed) => CHAIN.build(feed, parts.chain), service: { chain: "moderate" } };
  return { speed: loadOf(train.load).speed, driverSpeed: parts.driverSpeed, lossless: { ...drive, efficiency: 0.95 } };
}
