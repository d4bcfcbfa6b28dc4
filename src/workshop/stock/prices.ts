// Puts a stock list's prices into a design's parts list.
import { sheetOf } from "../../sizing";
import { Calculation } from "../../worksheets/design/calculation";
import type { Design } from "../../worksheets/design/design";
import { partsOf } from "../../worksheets/design/parts";
import type { StockItem, StockList } from "./list";
import { itemFor, needsOf } from "./needs";

export interface Amount {
  readonly metres?: number;
  readonly kg?: number;
}

/** Nothing where the amount is not known in the unit that it is sold by. A stock length is bought whole. */
export function priceFor({ price, per }: StockItem, { metres, kg }: Amount): number | undefined {
  const whole = typeof per === "number" && metres !== undefined ? Math.ceil(metres / per - 1e-9) : undefined;
  const times = per === "each" ? 1 : per === "kg" ? kg : per === "m" ? metres : whole;
  return price === undefined || times === undefined ? undefined : Math.round(100 * price * times) / 100;
}

/** The list's price for each part that it has, by the name of that price among a design's values. */
export function pricesFor(design: Design, list: StockList): Record<string, number> {
  const calculation = new Calculation(sheetOf(design), design.values);
  const parts = partsOf(calculation.template);
  return Object.fromEntries(
    needsOf(calculation).flatMap((need) => {
      const [item, part] = [itemFor(list, need), parts.find(({ id }) => id === need.part)];
      const price = item && priceFor(item, need);
      return part && price !== undefined ? [[part.price, price]] : [];
    }),
  );
}

/** The values in `kept` stay as they are. */
export const priced = (design: Design, list: StockList, kept: readonly string[] = []): Design => ({
  ...design,
  values: {
    ...design.values,
    ...Object.fromEntries(Object.entries(pricesFor(design, list)).filter(([name]) => !kept.includes(name))),
  },
});
