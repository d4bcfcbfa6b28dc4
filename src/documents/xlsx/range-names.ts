import { fromA1, splitReference } from "../../spreadsheet/address";
import type { IsRangeName } from "../../spreadsheet/syntax/intersection";
import type { FileName } from "./workbook-file";

interface NamedSheet {
  readonly name: string;
  readonly names: readonly FileName[];
}

function mayBeSeveral({ reference }: FileName): boolean {
  const cells = fromA1(reference);
  return cells ? cells.rows * cells.columns > 1 : /[:({]/.test(reference);
}

/** For the formulas of one sheet, tells which names may stand for several cells. */
export function rangeNames(shared: readonly FileName[], sheets: readonly NamedSheet[]): (home: string) => IsRangeName {
  const keyOf = (sheet: string, name: string) => `${sheet}!${name}`.toLowerCase();
  const several = new Map(
    [{ name: "", names: shared }, ...sheets].flatMap(({ name: sheet, names }) =>
      names.map((each) => [keyOf(sheet, each.name), mayBeSeveral(each)] as const),
    ),
  );
  return (home) => (name) => {
    const { sheet = home, target } = splitReference(name);
    return several.get(keyOf(sheet, target)) ?? several.get(keyOf("", target)) ?? false;
  };
}
