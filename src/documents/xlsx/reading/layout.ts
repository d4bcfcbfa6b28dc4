import { fromA1, unquote } from "../../../spreadsheet/address";
import { DEFAULT_ROW_HEIGHT } from "../../../spreadsheet/plan";
import { DEFAULT_COLUMN_WIDTH, MOST_SIZED_COLUMNS, type FileSheet } from "../workbook-file";
import { rowsOf, type Common } from "./cells";
import { fromStored } from "./formulas";
import { all, first, isOn, type Tag } from "./xml";

const PIXELS_PER_CHARACTER = 7;
const pixels = (points: string | undefined) => Math.round(Number(points) / 0.75) || undefined;
const areasOf = (list = "") => list.split(" ").flatMap((address) => fromA1(address) ?? []);

function columnsOf(sheet: Tag): FileSheet["columns"] {
  const columns: FileSheet["columns"][number][] = [];
  for (const { attributes } of all(sheet, "cols", "col")) {
    const width = Math.round(Number(attributes.width) * PIXELS_PER_CHARACTER) || DEFAULT_COLUMN_WIDTH;
    const last = Math.min(Number(attributes.max), MOST_SIZED_COLUMNS);
    for (let column = Math.max(1, Number(attributes.min)); column <= last; column++)
      columns[column - 1] = { width, hidden: isOn(attributes.hidden) };
  }
  return Array.from(columns, (column) => column ?? { width: DEFAULT_COLUMN_WIDTH, hidden: false });
}

function dropDownsOf(sheet: Tag, { called }: Common): FileSheet["dropDowns"] {
  // Excel keeps a list that is on another sheet among the extensions.
  const rules = [sheet, ...all(sheet, "extLst", "ext")].flatMap((at) => all(at, "dataValidations", "dataValidation"));
  return rules.flatMap((rule) => {
    const { type, sqref = first(rule, "sqref")?.text, showErrorMessage, errorStyle = "stop" } = rule.attributes;
    const stored = (first(rule, "formula1", "f") ?? first(rule, "formula1"))?.text;
    if (type !== "list" || !stored) return [];
    const open = !isOn(showErrorMessage) || errorStyle !== "stop";
    return areasOf(sqref).map((area) => ({ area, source: fromStored(stored, called), open }));
  });
}

const highlightsOf = (sheet: Tag, { styles }: Common): FileSheet["highlights"] =>
  all(sheet, "conditionalFormatting").flatMap((group) =>
    all(group, "cfRule").flatMap((rule) => {
      const { type, operator, dxfId } = rule.attributes;
      const text = unquote(first(rule, "formula")?.text ?? "");
      if (type !== "cellIs" || operator !== "equal" || text === undefined) return [];
      return areasOf(group.attributes.sqref).map((area) => ({ area, text, ...styles.highlights[Number(dxfId)] }));
    }),
  );

/** All of a sheet's own part but its cells. */
export function readLayout(sheet: Tag, common: Common) {
  const view = first(sheet, "sheetViews", "sheetView");
  const { state = "", xSplit, ySplit } = first(view, "pane")?.attributes ?? {};
  const frozen = (split?: string) => (state.startsWith("frozen") && Number(split)) || 0;
  const rowHeight = pixels(first(sheet, "sheetFormatPr")?.attributes.defaultRowHeight) ?? DEFAULT_ROW_HEIGHT;
  return {
    columns: columnsOf(sheet),
    rowHeight,
    rows: rowsOf(sheet).flatMap(([row, { attributes }]) => {
      const [stored = 0, hidden] = [pixels(attributes.ht), isOn(attributes.hidden)];
      // A row that the program fitted to its text has a height too, but is not marked as custom.
      const height = (isOn(attributes.customHeight) ? stored : stored > rowHeight && stored) || undefined;
      return height || hidden ? { row, height, hidden } : [];
    }),
    merges: all(sheet, "mergeCells", "mergeCell").flatMap(({ attributes }) => areasOf(attributes.ref)),
    gridlines: isOn(view?.attributes.showGridLines ?? "1"),
    frozenRows: frozen(ySplit),
    frozenColumns: frozen(xSplit),
    dropDowns: dropDownsOf(sheet, common),
    highlights: highlightsOf(sheet, common),
  };
}
