import { DEFAULT_LOCALE, type Locale } from "../language";
import { rememberedFor } from "../units/remembered";
import { templateFor } from "../worksheets/catalogue";
import { openingOn, readValues, type Design, type DesignValues } from "../worksheets/design/design";
import type { Template } from "../worksheets/machines/template";
import { autoLoad, sizeDuty } from "./auto";
import { sizeSheet, type SizedDesign } from "./size";
import { finish, type Steps } from "./steps";

const opened = rememberedFor((template: Template) =>
  template.toBeSized ? openingOn(template, finish(sizeSheet(template, template.toBeSized)).design.values) : template,
);

/** A sheet as it opens. A train with no hand-picked parts opens on those that sizing chooses for its example. */
export const sheetNamed = (name: string, method?: string): Template => opened(templateFor(name, method));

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
  };
}

/** Chooses every part that is not among the design's values. */
export const sizeDesignInSteps = ({ sheet, values }: Design): Steps<SizedDesign> =>
  sizeSheet(templateFor(sheet, methodOf(values)), values);
export const sizeDesign = (design: Design): SizedDesign => finish(sizeDesignInSteps(design));

/**
 * Sizes a sheet, or for "auto-force" and its like chooses up to three trains. Values are numbers in default units, or
 * text such as "1 HP". Throws a Refusal for one that the sheet would not take.
 */
export function sizeMachine(sheet: string, values: DesignValues = {}, locale: Locale = DEFAULT_LOCALE): SizedDesign[] {
  const load = autoLoad(sheet);
  return load ? sizeDuty(load, values, locale) : [sizeDesign(designOf(sheet, values, locale))];
}
