// The design that a command asks for: named or read, changed by --set, and sized.
import type { Text } from "../../language";
import { autoLoad, carry, designOf, remake, sheetOf, sizeDesign, sizeMachine } from "../../sizing";
import { annotationNames, withGiven, type Design, type DesignValues } from "../../worksheets/design/design";
import { finish } from "../../sizing/steps";
import type { LoadKind } from "../../worksheets/loads";
import type { StockList } from "../../workshop/stock/list";
import { priced } from "../../workshop/stock/prices";
import { sizeDesignFrom, sizeDutyFrom, type Stocked } from "../../workshop/stock/sizing";
import { UsageError } from "../usage-error";
import type { SheetRequest } from "./options";
import type { Source } from "./source";

export interface Wanted {
  readonly design: Design;
  readonly unfixed: readonly string[];
  readonly leftBehind: readonly Text[];
  /** With --size: this design's sizing, then the other trains offered. */
  readonly sized: readonly Stocked[];
}

const without = (values: DesignValues, names: readonly string[]): DesignValues =>
  Object.fromEntries(Object.entries(values).filter(([name]) => !names.includes(name)));

const sizeWith = (
  list: StockList | undefined,
  design: Design,
  unfixed: readonly string[],
  set: DesignValues,
): Stocked => (list ? finish(sizeDesignFrom(list, design, unfixed, Object.keys(set))) : sizeDesign(design, unfixed));

/** The train is chosen for what every train has a place for. The rest then comes along to the one chosen, if it can. */
function chooseTrain(load: LoadKind, set: DesignValues, source: Source | undefined, list?: StockList): Wanted {
  const duty = source && carry(source, `coupling-${load}`).design;
  const kept = duty ? without(duty.values, annotationNames(sheetOf(duty))) : {};
  const [first, ...others] = list
    ? finish(sizeDutyFrom(list, load, { ...kept, ...set }))
    : sizeMachine(`auto-${load}`, { ...kept, ...set });
  if (!first) throw new Error("No train could be tried for this duty.");
  if (!source || !duty)
    return { design: first.design, unfixed: first.chosen, leftBehind: [], sized: [first, ...others] };
  const { design, leftBehind } = carry(source, first.design.sheet);
  const sized = sizeWith(list, changed(design, set), [], set);
  return { design: sized.design, unfixed: sized.chosen, leftBehind, sized: [sized, ...others] };
}

function changed(design: Design, set: DesignValues): Design {
  const typed = designOf(design.sheet, { method: design.values.method ?? null, ...set });
  return withGiven({ ...design, values: without(design.values, ["method"]) }, typed);
}

export function designFor(
  { name, set, size }: Pick<SheetRequest, "name" | "size"> & { readonly set: DesignValues },
  source: Source | undefined,
  list?: StockList,
): Wanted {
  const sheet = name ?? source?.design.sheet ?? "";
  const load = autoLoad(sheet);
  if (load && !size) throw new UsageError(`${sheet} goes with --size, which chooses its train.`);
  if (load) return chooseTrain(load, set, source, list);
  const start = source ? remake(source, sheet) : { design: { sheet, values: {} }, unfixed: [], leftBehind: [] };
  const [design, { leftBehind }] = [changed(start.design, set), start];
  const unfixed = start.unfixed.filter((each) => !Object.hasOwn(set, each));
  if (!size) return { design: list ? priced(design, list, Object.keys(set)) : design, unfixed, leftBehind, sized: [] };
  const sized = sizeWith(list, design, unfixed, set);
  return { design: sized.design, unfixed: sized.chosen, leftBehind, sized: [sized] };
}
