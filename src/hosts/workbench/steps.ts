import { ICommandService, IUndoRedoService, type IMutationInfo } from "@univerjs/core";
import { pause } from "../../documents/pause";
import { HostError } from "../../spreadsheet/host";
import type { Engine } from "./engine";

/** A change to the workbook, and the change that takes it back. */
export type Step = readonly [redo: IMutationInfo, undo: IMutationInfo];

function* taking({ injector, workbook }: Engine, steps: readonly Step[]): Generator<void> {
  const commands = injector.get(ICommandService);
  const undoMutations: Step[number][] = [];
  try {
    for (const [redo, undo] of steps) {
      if (!commands.syncExecuteCommand(redo.id, redo.params)) throw new HostError("unknown", `${redo.id} failed`);
      undoMutations.unshift(undo);
      yield;
    }
  } catch (error) {
    for (const { id, params } of undoMutations) commands.syncExecuteCommand(id, params);
    throw error;
  }
  const redoMutations = steps.map(([redo]) => redo);
  injector.get(IUndoRedoService).pushUndoRedo({ unitID: workbook.getId(), redoMutations, undoMutations });
}

/** Takes all the steps, as one for Undo, or none of them. */
export const takeSteps = (engine: Engine, steps: readonly Step[]): void => void Array.from(taking(engine, steps));

/** In ms. It is long enough that an ordinary sheet is added without a pause. */
const LONGEST_TURN = 400;

/** The same for a sheet that is not shown yet, with pauses in which the page may answer. */
export async function takeStepsInTurns(engine: Engine, steps: readonly Step[]): Promise<void> {
  const run = taking(engine, steps);
  for (let since = performance.now(); !run.next().done;)
    if (performance.now() - since > LONGEST_TURN) {
      await pause();
      since = performance.now();
    }
}

/** Steps as Univer takes them when they join one of its own commands. */
export const toMutations = (steps: readonly Step[]) => ({
  redos: steps.map(([redo]) => redo),
  undos: steps.map(([, undo]) => undo),
});
