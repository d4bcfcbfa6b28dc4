import { DEFAULT_LOCALE, type Locale } from "../language";
import { templateFor } from "../worksheets/catalogue";
import { Calculation } from "../worksheets/design/calculation";
import { readValues, textsIn, type Design, type DesignValues } from "../worksheets/design/design";
import { demandReadable, unreadableInputs } from "../worksheets/design/unreadable";
import type { Template } from "../worksheets/machines/template";
import type { Stock } from "./stock";
import { autoLoad, sizeDuty } from "./auto";
import { missed } from "./miss";
import { openingValues, sheetNamed } from "./opening";
import { nearestTrial, trySizing, type SizedDesign, type Task } from "./size";
import { finish, type Steps } from "./steps";
import { USUAL_STOCK } from "./stock";

export const methodOf = ({ method }: DesignValues): string | undefined =>
  typeof method === "string" && method ? method : undefined;
export const sheetOf = ({ sheet, values }: Design): Template => sheetNamed(sheet, methodOf(values));

/** Reads what a user typed for a sheet. `method` chooses among its forms, and is no row. */
export function designOf(sheet: string, typed: DesignValues, locale: Locale = DEFAULT_LOCALE): Design {
  const { method: _, ...inputs } = typed;
  const template = templateFor(sheet, methodOf(typed));
  return {
    sheet,
    values: { ...readValues(template, inputs, locale), ...(template.method && { method: template.method }) },
    typed: textsIn(template, inputs),
  };
}

function taskOf(design: Design, unfixed: readonly string[], stock: Stock): Task {
  const template = templateFor(design.sheet, methodOf(design.values));
  const values = Object.fromEntries(Object.entries(design.values).filter(([name]) => !unfixed.includes(name)));
  demandReadable(unreadableInputs(new Calculation(template, values)));
  return { template, values, stock };
}

/** Nothing where no choice from the stock passes. */
export function* fittingDesign(
  design: Design,
  unfixed: readonly string[],
  stock: Stock,
): Steps<SizedDesign | undefined> {
  const sized = yield* trySizing(taskOf(design, unfixed, stock));
  return sized && { ...sized, design: { ...design, values: sized.design.values } };
}

/** Chooses every part that is not among the design's values, and those that are `unfixed`. */
export function* sizeDesignInSteps(design: Design, unfixed: readonly string[] = []): Steps<SizedDesign> {
  const task = taskOf(design, unfixed, USUAL_STOCK);
  const sized =
    (yield* trySizing(task)) ??
    (yield* missed(task, yield* nearestTrial(task), { ...openingValues(task.template), ...design.values }));
  return { ...sized, design: { ...design, values: sized.design.values } };
}
export const sizeDesign = (...wish: Parameters<typeof sizeDesignInSteps>): SizedDesign =>
  finish(sizeDesignInSteps(...wish));

/**
 * Sizes a sheet, or for "auto-force" and its like chooses up to three trains. Values are numbers in default units, or
 * text such as "1 HP". Throws a Refusal for one that the sheet would not take.
 */
export function sizeMachine(sheet: string, values: DesignValues = {}, locale: Locale = DEFAULT_LOCALE): SizedDesign[] {
  const load = autoLoad(sheet);
  return load ? sizeDuty(load, values, locale) : [sizeDesign(designOf(sheet, values, locale))];
}
