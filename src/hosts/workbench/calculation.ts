import { ICommandService, type Injector } from "@univerjs/core";
import {
  FormulaExecutedStateType,
  IActiveDirtyManagerService,
  SetFormulaCalculationNotificationMutation,
  SetFormulaCalculationStartMutation,
  SetTriggerFormulaCalculationStartMutation,
  type ISetFormulaCalculationNotificationMutation,
} from "@univerjs/engine-formula";

/**
 * Gives a function that resolves once every change so far has been calculated. Univer's own wait takes half a
 * second when nothing is to be done, and ends early when a change comes during a calculation.
 */
export function trackCalculation(injector: Injector): () => Promise<void> {
  const commands = injector.get(ICommandService);
  const triggers = injector.get(IActiveDirtyManagerService);
  const waiting: (() => void)[] = [];
  let changed = true;
  let running = false;

  // A change of style looks like any other, but starts no calculation. This makes sure that one does start.
  const startCalculation = () => {
    void commands.executeCommand(SetTriggerFormulaCalculationStartMutation.id, {}, { onlyLocal: true });
  };

  commands.beforeCommandExecuted(({ id }) => {
    if (id === SetFormulaCalculationStartMutation.id) [changed, running] = [false, true];
  });
  commands.onCommandExecuted((command, options) => {
    const trigger = triggers.get(command.id);
    if (trigger && trigger.shouldTrigger?.(command, options) !== false) changed = true;
    if (command.id !== SetFormulaCalculationNotificationMutation.id) return;
    const state = (command.params as ISetFormulaCalculationNotificationMutation).functionsExecutedState;
    if (state === undefined) return;
    running = false;
    if (state === FormulaExecutedStateType.STOP_EXECUTION) changed = true;
    if (!changed) for (const resolve of waiting.splice(0)) resolve();
    else if (waiting.length > 0) startCalculation();
  });

  return async () => {
    if (!changed && !running) return;
    if (!running) startCalculation();
    await new Promise<void>((resolve) => waiting.push(resolve));
  };
}
