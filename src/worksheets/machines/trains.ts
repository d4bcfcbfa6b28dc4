// A machine's name is its stages, from the driver on, and then its load.
import { t, type Text } from "../../language";
import { refuse } from "../../refusal";
import { LOADS, type LoadKind } from "../loads";
import { STAGES, type StageKind } from "../stages";

export const MOST_STAGES = 4;

export interface Train {
  readonly stages: readonly StageKind[];
  readonly load: LoadKind;
}

export const trainName = ({ stages, load }: Train): string => [...stages, load].join("-");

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
