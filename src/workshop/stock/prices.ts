// Puts a stock list's prices into a design's parts list.
import { bodyOf, type BodyPart } from "../../body";
import { Refusal } from "../../refusal";
import { sheetOf } from "../../sizing";
import { once } from "../../units/remembered";
import { Calculation } from "../../worksheets/design/calculation";
import type { Design } from "../../worksheets/design/design";
import { partsOf } from "../../worksheets/design/parts";
import { worksheetOf } from "../../worksheets/results/from-calculation";
import { amountOf } from "../materials";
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

/** Only the body knows a shaft's cut length. Without one, the shaft has no price. */
function piecesOf(calculation: Calculation): readonly BodyPart[] {
  try {
    return bodyOf(worksheetOf(calculation, { units: "si", language: "en" })).parts;
  } catch (error) {
    if (error instanceof Refusal) return [];
    throw error;
  }
}

/** The list's price for each part that it has, by the name of that price among a design's values. */
export function pricesFor(design: Design, list: StockList): Record<string, number> {
  const calculation = new Calculation(sheetOf(design), design.values);
  const parts = partsOf(calculation.template);
  const pieces = once(() => piecesOf(calculation));
  function barFor(id: string): Amount {
    const blank = pieces()
      .find((part) => part.id === id)
      ?.pieces.find(({ turning }) => turning)?.blank;
    const amount = blank?.form === "bar" ? amountOf(blank) : undefined;
    return { kg: amount?.kg, metres: amount?.extent };
  }
  return Object.fromEntries(
    needsOf(calculation).flatMap((need) => {
      const [item, part] = [itemFor(list, need), parts.find(({ id }) => id === need.part)];
      const price = item && priceFor(item, need.kind === "bar" && item.price !== undefined ? barFor(need.part) : need);
      return part && price !== undefined ? [[part.price, price]] : [];
    }),
  );
}

/** A price goes with its part, so those of the parts that sizing has changed are emptied. */
export function withoutStalePrices(before: Design, after: Design, kept: readonly string[]): Design {
  const [was = [], now = []] = [before, after].map((design) =>
    needsOf(new Calculation(sheetOf(design), design.values)),
  );
  const stale = partsOf(sheetOf(after)).filter(
    ({ id, price }) =>
      price in after.values &&
      !kept.includes(price) &&
      was.find(({ part }) => part === id)?.name !== now.find(({ part }) => part === id)?.name,
  );
  return { ...after, values: { ...after.values, ...Object.fromEntries(stale.map(({ price }) => [price, null])) } };
}

/** The values in `kept` stay as they are. */
export const priced = (design: Design, list: StockList, kept: readonly string[] = []): Design => ({
  ...design,
  values: {
    ...design.values,
    ...Object.fromEntries(Object.entries(pricesFor(design, list)).filter(([name]) => !kept.includes(name))),
  },
});
