// The design that a command asks for: named or read, changed by --set, and sized.
import type { Text } from "../../language";
import { autoLoad, designOf, remake, sizeDesign, sizeMachine, type SizedDesign } from "../../sizing";
import type { Design, DesignValues } from "../../worksheets/design/design";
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

export function designFor({ name, set, size }: SheetRequest, source: Source | undefined): Wanted {
  const sheet = name ?? source?.design.sheet ?? "";
  const load = autoLoad(sheet);
  if (load && !size) throw new UsageError(`${sheet} goes with --size, which chooses its train.`);
  // A train of one coupling has no rows that others lack, so it carries the duty alone.
  const start = source ? remake(source, load ? `coupling-${load}` : sheet) : undefined;
  const [kept, leftBehind] = [start?.design.values ?? {}, start?.leftBehind ?? []];
  const unfixed = (start?.unfixed ?? []).filter((each) => !Object.hasOwn(set, each));
  const finish = ([first, ...others]: SizedDesign[]): Wanted => {
    if (!first) throw new Error("No train could be tried for this duty.");
    return { design: first.design, unfixed: first.chosen, leftBehind, sized: [first, ...others] };
  };
  if (load) return finish(sizeMachine(sheet, { ...without(kept, unfixed), ...set }));
  const typed = designOf(sheet, { method: kept.method ?? null, ...set }).values;
  const values = { ...without(kept, ["method"]), ...typed };
  if (size) return finish([sizeDesign({ sheet, values: without(values, unfixed) })]);
  return { design: { sheet, values }, unfixed, leftBehind, sized: [] };
}
