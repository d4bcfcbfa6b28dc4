import { area, mapArea, quote, toA1, type Area } from "../../spreadsheet/address";
import { BORDER_COLOR, type PlanCell, type SheetPlan, type Style } from "../../spreadsheet/plan";
import { asTyped, rangeAt } from "./cells";
import { change, type Change } from "./requests";

const POINTS_PER_PIXEL = 0.75;
const ALIGNMENTS = { left: "Left", center: "Center", right: "Right" } as const;
const LINE = { style: "Continuous", weight: "Thin", color: BORDER_COLOR } as const;
const BORDERS = { bottom: { bottom: LINE }, box: { top: LINE, right: LINE, bottom: LINE, left: LINE } };

const toProperties = ({ bold, italic, size, color, fill, align, wrap, border }: Style): Excel.CellPropertiesFormat => ({
  font: { bold, italic, size, color },
  fill: fill ? { color: fill } : undefined,
  horizontalAlignment: align && ALIGNMENTS[align],
  wrapText: wrap,
  borders: border && BORDERS[border],
});

const changeRange = (place: Area, actions: number, act: (range: Excel.Range) => unknown, data?: unknown) =>
  change(actions, (sheet) => act(rangeAt(sheet, place)), data);

/** Few enough that a band of the longest formulas is a small part of a request. */
const BAND_ROWS = 50;

/** The cells by bands of rows, each cut to the columns that it uses. */
function bandsOf(cells: readonly PlanCell[]) {
  const bands: PlanCell[][] = [];
  for (const cell of cells) (bands[Math.floor(cell.row / BAND_ROWS)] ??= []).push(cell);
  return bands.flatMap((band, index) => {
    const grid = new Map(band.map((cell) => [`${cell.row},${cell.column}`, cell]));
    const columns = band.map(({ column }) => column);
    const [top, left] = [index * BAND_ROWS, Math.min(...columns)];
    const place = area(top, left, Math.max(...band.map(({ row }) => row)) + 1 - top, Math.max(...columns) + 1 - left);
    const each = <Part>(part: (cell: Partial<PlanCell>) => Part) =>
      mapArea(place, (row, column) => part(grid.get(`${row},${column}`) ?? {}));
    return { place, each };
  });
}

function* looks(cells: readonly PlanCell[]): Iterable<Change> {
  const [rows, columns] = cells.reduce(
    ([down, across], { row, column }) => [Math.max(down, row + 1), Math.max(across, column + 1)],
    [1, 1],
  );
  yield changeRange(area(0, 0, rows, columns), 3, (range) => (range.format.verticalAlignment = "Center"));
  for (const { place, each } of bandsOf(cells.filter(({ style }) => style))) {
    const properties = each(({ style }) => (style ? { format: toProperties(style) } : {}));
    yield changeRange(place, 2, (range) => range.setCellProperties(properties), properties);
  }
}

/** Excel leaves alone a cell that is given null. */
function* contents(cells: readonly PlanCell[]): Iterable<Change> {
  for (const { place, each } of bandsOf(cells)) {
    const formulas = each(({ entry = null }) => (entry === null ? null : asTyped(entry)));
    const numberFormat = each(({ style }) => style?.numberFormat ?? null);
    // The formats go last, so that a text format cannot turn a formula into text.
    yield changeRange(place, 3, (range) => Object.assign(range, { formulas, numberFormat }), [formulas, numberFormat]);
  }
}

/** Neighbouring rows that are alike are set together. */
function runsOf(rows: SheetPlan["rows"]) {
  const runs: (SheetPlan["rows"][number] & { count: number })[] = [];
  for (const each of rows) {
    const last = runs.at(-1);
    if (last && last.row + last.count === each.row && last.height === each.height && last.hidden === each.hidden)
      last.count++;
    else runs.push({ ...each, count: 1 });
  }
  return runs;
}

function* layout({ columns, rows, merges, frozenRows, printArea }: SheetPlan): Iterable<Change> {
  for (const [column, { width, hidden }] of columns.entries())
    yield change(5, (sheet) => {
      const range = sheet.getCell(0, column).getEntireColumn();
      range.format.columnWidth = width * POINTS_PER_PIXEL;
      if (hidden) range.columnHidden = true;
    });
  for (const { row, count, height, hidden } of runsOf(rows))
    yield changeRange(area(row, 0, count), 5, (cells) => {
      const range = cells.getEntireRow();
      if (height) range.format.rowHeight = height * POINTS_PER_PIXEL;
      if (hidden) range.rowHidden = true;
    });
  for (const merge of merges) yield changeRange(merge, 2, (range) => range.merge());
  yield change(6, (sheet) => {
    if (frozenRows > 0) sheet.freezePanes.freezeRows(frozenRows);
    sheet.showGridlines = false;
    sheet.pageLayout.setPrintArea(rangeAt(sheet, printArea));
  });
}

function* rules({ dropDowns, highlights }: SheetPlan): Iterable<Change> {
  for (const { area, list, open } of dropDowns)
    yield changeRange(area, 4, ({ dataValidation }) => {
      dataValidation.rule = { list: { inCellDropDown: true, source: `=${toA1(list, true)}` } };
      if (open) dataValidation.errorAlert = { showAlert: false, style: "Information", title: "", message: "" };
    });
  for (const { area, text, color, fill } of highlights)
    yield changeRange(area, 10, (range) => {
      const { cellValue } = range.conditionalFormats.add("CellValue");
      cellValue.rule = { operator: "EqualTo", formula1: `=${quote(text)}` };
      cellValue.format.font.color = color;
      cellValue.format.fill.color = fill;
    });
}

/** All of a plan but its charts and its page, for an empty sheet. The names go before the formulas that use them. */
export function* changesFor(plan: SheetPlan): Iterable<Change> {
  for (const { name, area } of plan.names) yield change(2, (sheet) => sheet.names.add(name, rangeAt(sheet, area)));
  yield* looks(plan.cells);
  yield* contents(plan.cells);
  yield* layout(plan);
  yield* rules(plan);
}

export async function setUpPage(context: Excel.RequestContext, sheet: Excel.Worksheet): Promise<void> {
  // One page wide, and as many tall as it takes.
  sheet.pageLayout.zoom = { horizontalFitToPages: 1, verticalFitToPages: 999 };
  sheet.pageLayout.orientation = "Portrait";
  sheet.pageLayout.paperSize = "A4";
  // These depend on the computer's printer. Having none must not cost the user the sheet.
  await context.sync().catch(() => undefined);
}
