import { fromA1 } from "../../../spreadsheet/address";
import type { Value } from "../../../spreadsheet/plan";
import { markIntersections, type IsRangeName } from "../../../spreadsheet/syntax/intersection";
import type { FileCell } from "../workbook-file";
import { refuseDamaged } from "./faults";
import { fromStored, moveFormula } from "./formulas";
import type { Styles } from "./styles";
import { withoutTables, type Table } from "./tables";
import { textOf, unescaped } from "./text";
import { all, first, isOn, type Tag } from "./xml";
import { refusePastLimit } from "./zip";

/** What a workbook's sheets have in common. */
export interface Common {
  readonly strings: readonly string[];
  readonly styles: Styles;
  readonly tables: readonly Table[];
  readonly rangeNamesOn: (sheet: string) => IsRangeName;
  readonly called: Set<string>;
  /** The characters of the shared formulas that have been written out so far. */
  copied: number;
}

function valueOf(cell: Tag, strings: readonly string[]): Value {
  const { t: type = "n" } = cell.attributes;
  if (type === "inlineStr") return textOf(first(cell, "is"));
  const text = first(cell, "v")?.text;
  if (text === undefined) return null;
  if (type === "str" || type === "d") return unescaped(text);
  if (text.trim() === "") return null;
  if (type === "s") return strings[Number(text)] ?? refuseDamaged();
  if (type === "b") return isOn(text);
  if (type === "e") return { error: text };
  return Number.isFinite(Number(text)) ? Number(text) : refuseDamaged();
}

/** Each row with its index: a file may leave out the number of one that follows the last. */
export function rowsOf(sheet: Tag): (readonly [number, Tag])[] {
  let row = -1;
  return all(sheet, "sheetData", "row").map((tag) => {
    row = tag.attributes.r === undefined ? row + 1 : (fromA1(`A${tag.attributes.r}`) ?? refuseDamaged()).row;
    return [row, tag];
  });
}

export function readCells(sheet: Tag, name: string, common: Common): FileCell[] {
  const isRangeName = common.rangeNamesOn(name);
  const shared = new Map<string | undefined, { row: number; column: number; text: string }>();
  function formulaOf({ attributes: { t: type, si }, text }: Tag, row: number, column: number): string {
    if (type !== "shared") return text;
    if (text) shared.set(si, { row, column, text });
    const source = shared.get(si) ?? refuseDamaged();
    refusePastLimit((common.copied += source.text.length));
    return moveFormula(source.text, row - source.row, column - source.column);
  }

  return rowsOf(sheet).flatMap(([row, line]) => {
    let column = -1;
    return all(line, "c").map((tag): FileCell => {
      const { r: address, s: style = "0" } = tag.attributes;
      column = address === undefined ? column + 1 : (fromA1(address) ?? refuseDamaged()).column;
      const cell = {
        row,
        column,
        value: valueOf(tag, common.strings),
        style: common.styles.cells[Number(style)] ?? {},
      };
      const stored = first(tag, "f");
      const text = stored && formulaOf(stored, row, column);
      // An error is stored as its own formula.
      if (!text || /^#[A-Z/0]+[!?]?$/.test(text)) return cell;
      const array = stored.attributes.t === "array" ? fromA1(stored.attributes.ref ?? "") : undefined;
      const spill = array && array.rows * array.columns > 1 ? array : undefined;
      const formula = withoutTables(fromStored(text, common.called), common.tables, { sheet: name, row, column });
      return { ...cell, formula: `=${array ? formula : markIntersections(formula, isRangeName)}`, spill };
    });
  });
}
