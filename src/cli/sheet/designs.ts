// The design that a command asks for: named or read, changed by --set, and sized.
import type { Text } from "../../language";
import { autoLoad, carry, designOf, remake, sheetOf, sizeDesign, sizeMachine, type SizedDesign } from "../../sizing";
import { annotationNames, withGiven, type Design, type DesignValues } from "../../worksheets/design/design";
import { UsageError } from "../usage-error";
import type { SheetRequest } from "./options";
import type { Source } from "./source";

export interface Wanted {
  readonly design: Design;
  readonly unfixed: readonly string[];
  readonly leftBehind: readonly Text[];
  /** With --size: this design's sizing, then the other trains offered. */
  readonly sized: readonly SizedDesign[];
}

const without = (values: DesignValues, names: readonly string[]): DesignValues =>
  Object.fromEntries(Object.entries(values).filter(([name]) => !names.includes(name)));

/** The train is chosen for what every train has a place for. The rest then comes along to the one chosen, if it can. */
function chooseTrain(load: string, set: DesignValues, source: Source | undefined): Wanted {
  const duty = source && carry(source, `coupling-${load}`).design;
  const kept = duty ? without(duty.values, annotationNames(sheetOf(duty))) : {};
  const [first, ...others] = sizeMachine(`auto-${load}`, { ...kept, ...set });
  if (!first) throw new Error("No train could be tried for this duty.");
  if (!source || !duty)
    return { design: first.design, unfixed: first.chosen, leftBehind: [], sized: [first, ...others] };
  const { design, leftBehind } = carry(source, first.design.sheet);
  const sized = sizeDesign(changed(design, set));
  return { design: sized.design, unfixed: sized.chosen, leftBehind, sized: [sized, ...others] };
}

function changed(design: Design, set: DesignValues): Design {
  const typed = designOf(design.sheet, { method: design.values.method ?? null, ...set });
  return withGiven({ ...design, values: without(design.values, ["method"]) }, typed);
}

export function designFor({ name, set, size }: SheetRequest, source: Source | undefined): Wanted {
  const sheet = name ?? source?.design.sheet ?? "";
  const load = autoLoad(sheet);
  if (load && !size) throw new UsageError(`${sheet} goes with --size, which chooses its train.`);
  if (load) return chooseTrain(load, set, source);
  const start = source ? remake(source, sheet) : { design: { sheet, values: {} }, unfixed: [], leftBehind: [] };
  const [design, { leftBehind }] = [changed(start.design, set), start];
  const unfixed = start.unfixed.filter((each) => !Object.hasOwn(set, each));
  if (!size) return { design, unfixed, leftBehind, sized: [] };
  const sized = sizeDesign(design, unfixed);
  return { design: sized.design, unfixed: sized.chosen, leftBehind, sized: [sized] };
}
