// What sizing would change on a design that exists.
import { methodOf, sheetOf, sizeDesignInSteps, type SizedDesign, type Steps } from "../../sizing";
import { Calculation, templateFor, type Design, type DesignValues } from "../../worksheets";
import { sameValue, settableRows, valueOf } from "../../worksheets/design/design";
import type { Preset, Quantity } from "../../worksheets/model/rows";
import { ownStock } from "../workshop/own-stock";
import type { Work } from "./design-store";

type Parts = Pick<Work, "design" | "unfixed">;

const partsOf = (design: Design) =>
  [...settableRows(sheetOf(design)).values()].filter((row) => row.role === "input" && row.chosen);

/** The parts that the user typed, which sizing keeps. */
export function fixedParts({ design, unfixed }: Parts): Quantity[] {
  const { counts } = new Calculation(sheetOf(design), design.values);
  return partsOf(design).filter((row) => row.name in design.values && !unfixed.includes(row.name) && counts(row));
}

export interface Resized {
  readonly sized: SizedDesign;
  /** Every part that was free, changed or not. */
  readonly parts: DesignValues;
  readonly changes: readonly { readonly row: Quantity; readonly from: Preset; readonly to: Preset }[];
  /** Those that a stock list changes. */
  readonly prices: DesignValues;
  /** The sheet as it would then be. */
  readonly calculation: Calculation;
}

export function* resize({ design, unfixed }: Parts): Steps<Resized> {
  const fixed = Object.fromEntries(Object.entries(design.values).filter(([name]) => !unfixed.includes(name)));
  const { own } = ownStock();
  const sized = yield* own ? own.kit.sizeDesignFrom(own.list, design, unfixed) : sizeDesignInSteps(design, unfixed);
  const prices = Object.entries(sized.design.values).filter(
    ([name, price]) => /^price_\d/.test(name) && price !== (design.values[name] ?? null),
  );
  // What sizing did not set is as it found it, which need not be as the sheet opens.
  const found = settableRows(templateFor(design.sheet, methodOf(design.values)));
  const free = partsOf(design).filter(({ name }) => !(name in fixed));
  const all = free.map((row) => ({
    row,
    from: valueOf(row, design.values),
    to: valueOf(found.get(row.name) ?? row, sized.design.values),
  }));
  const valuesOf = (some: typeof all) => Object.fromEntries(some.map(({ row, to }) => [row.name, to]));
  const calculation = new Calculation(sheetOf(design), { ...fixed, ...valuesOf(all) });
  const counting = all.filter(({ row }) => calculation.counts(row));
  return {
    sized,
    calculation,
    prices: Object.fromEntries(prices),
    parts: valuesOf(counting),
    changes: counting.filter(({ from, to }) => !sameValue(from, to)),
  };
}
