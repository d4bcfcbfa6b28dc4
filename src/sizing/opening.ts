// A sheet as it opens. A train with no hand-picked parts opens on those that sizing chooses for its example.
import { rememberedFor } from "../units/remembered";
import { templateFor } from "../worksheets/catalogue";
import { openingOn, openingValue, settableRows, type DesignValues } from "../worksheets/design/design";
import type { Template } from "../worksheets/machines/template";
import { nearestTrial, resultOf, trySizing } from "./size";
import { finish } from "./steps";
import { USUAL_STOCK } from "./stock";

const opened = rememberedFor((template: Template) => {
  if (!template.toBeSized) return template;
  const task = { template, values: template.toBeSized, stock: USUAL_STOCK };
  return openingOn(template, (finish(trySizing(task)) ?? resultOf(finish(nearestTrial(task)), false)).design.values);
});

export const sheetNamed = (name: string, method?: string): Template => opened(templateFor(name, method));

export const openingValues = (template: Template): DesignValues =>
  Object.fromEntries([...settableRows(opened(template)).values()].map((row) => [row.name, openingValue(row)]));
