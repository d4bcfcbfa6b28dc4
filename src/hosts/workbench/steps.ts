import { ICommandService, IUndoRedoService, type IMutationInfo } from "@univerjs/core";
import { HostError } from "../../spreadsheet/host";
import type { Engine } from "./engine";

/** A change to the workbook, and the change that takes it back. */
export type Step = readonly [redo: IMutationInfo, undo: IMutationInfo];

/** Takes all the steps, as one for Undo, or none of them. */
export function takeSteps({ injector, workbook }: Engine, steps: readonly Step[]): void {
  const commands = injector.get(ICommandService);
  const undoMutations: Step[number][] = [];
  try {
    for (const [redo, undo] of steps) {
      if (!commands.syncExecuteCommand(redo.id, redo.params)) throw new HostError("unknown", `${redo.id} failed`);
      undoMutations.unshift(undo);
    }
  } catch (error) {
    for (const { id, params } of undoMutations) commands.syncExecuteCommand(id, params);
    throw error;
  }
  const redoMutations = steps.map(([redo]) => redo);
  injector.get(IUndoRedoService).pushUndoRedo({ unitID: workbook.getId(), redoMutations, undoMutations });
}

/** Steps as Univer takes them when they join one of its own commands. */
export const toMutations = (steps: readonly Step[]) => ({
  redos: steps.map(([redo]) => redo),
  undos: steps.map(([, undo]) => undo),
});
