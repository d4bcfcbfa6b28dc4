// A machine's name is its stages, from the driver on, and then its load.
import { t, type Text } from "../../language";
import { refuse } from "../../refusal";
import type { StageKind } from "../model/rows";

export const STAGES = ["belt", "chain", "gear", "reducer", "coupling"] as const satisfies readonly StageKind[];
export const LOADS = ["force", "screw", "pump", "blades", "mixer"] as const;
export type LoadKind = (typeof LOADS)[number];
export const MOST_STAGES = 4;

export interface Train {
  readonly stages: readonly StageKind[];
  readonly load: LoadKind;
}

export const STAGE_WORDS: Readonly<Record<StageKind, Text>> = {
  belt: t("belt", "sabuk"),
  chain: t("chain", "rantai"),
  gear: t("gears", "roda gigi"),
  reducer: t("reducer", "reduser"),
  coupling: t("coupling", "kopling"),
};

/** The ratios in which a stage is at ease. It can do somewhat more, and a belt or chain can step up. */
export const EASY_RATIOS: Readonly<Record<StageKind, readonly [least: number, most: number]>> = {
  belt: [1.25, 4],
  chain: [1.5, 4],
  gear: [1.5, 4],
  reducer: [7.5, 60],
  coupling: [1, 1],
};

export const trainName = ({ stages, load }: Train): string => [...stages, load].join("-");
export const stagePrefix = (index: number): string => (index === 0 ? "" : `stage${index + 1}_`);

/** A wheel next to a reducer sits on the reducer's own shaft. Any other two stages need a shaft between them. */
export const countershaftAfter = ({ stages }: Pick<Train, "stages">, index: number): boolean =>
  index < stages.length - 1 && stages[index] !== "reducer" && stages[index + 1] !== "reducer";

/** Why a train makes no sense; nothing where it does. */
export function objectionTo(stages: readonly StageKind[]): Text | undefined {
  if (stages.length === 0)
    return t(
      "a machine needs a stage before its load; a coupling drives it directly",
      "mesin perlu satu tingkat sebelum bebannya; kopling menggerakkannya langsung",
    );
  if (stages.length > MOST_STAGES)
    return t(
      `a train has at most ${MOST_STAGES} stages; a reducer can replace several`,
      `transmisi paling banyak ${MOST_STAGES} tingkat; reduser dapat menggantikan beberapa`,
    );
  if (stages.some((stage, i) => stage === "coupling" && stages[i + 1] === "coupling"))
    return t(
      "two couplings in a row do what one does; leave one out",
      "dua kopling berurutan sama saja dengan satu; buang salah satunya",
    );
  if (stages.filter((stage) => stage === "reducer").length > 2)
    return t(
      "three worm reducers would turn most of the power into heat; use two at most",
      "tiga reduser cacing mengubah sebagian besar daya menjadi panas; pakai paling banyak dua",
    );
  return undefined;
}

/** Nothing where the name does not even look like a train. Refuses one that makes no sense. */
export function parseTrain(name: string): Train | undefined {
  const words = name.split("-");
  const load = LOADS.find((each) => each === words.at(-1));
  const stages = words.slice(0, -1).flatMap((word) => STAGES.find((each) => each === word) ?? []);
  const how = t(
    `name one to four of ${STAGES.join(", ")}, and then one of ${LOADS.join(", ")}`,
    `sebutkan satu sampai empat dari ${STAGES.join(", ")}, lalu salah satu dari ${LOADS.join(", ")}`,
  );
  if (!load && stages.length === 0) return undefined;
  const objection = load && stages.length === words.length - 1 ? objectionTo(stages) : how;
  if (objection || !load)
    refuse(`${name} is no train: ${objection?.en}`, `${name} bukan rangkaian transmisi: ${objection?.id}`);
  return { stages, load };
}

/** Every list of stages that makes sense, shortest first. */
export function allStageLists(): StageKind[][] {
  const longer = (lists: StageKind[][]) => lists.flatMap((list) => STAGES.map((stage) => [...list, stage]));
  const byLength = [longer([[]])];
  while (byLength.length < MOST_STAGES) byLength.push(longer(byLength.at(-1) ?? []));
  return byLength.flat().filter((stages) => !objectionTo(stages));
}
