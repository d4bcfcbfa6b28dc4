const pixels = (points) => points / 0.75;

function styleOf({ format = {}, numberFormat }) {
  const { font, fill, horizontalAlignment, wrapText, borders = {} } = format;
  const border = { bottom: "bottom", "bottom left right top": "box" }[Object.keys(borders).sort().join(" ")];
  const align = horizontalAlignment?.toLowerCase();
  return { ...font, fill: fill?.color, align, wrap: wrapText, border, numberFormat };
}

const spanning = ([first, last]) => ({
  ...first,
  rows: last.row - first.row + 1,
  columns: last.column - first.column + 1,
});

/** What a sheet of the fake Excel holds, in the terms of a plan. Drop-downs give their source as Excel has it. */
function asPlan(sheet) {
  const names = sheet.Names.Items.map(({ Name, range }) => ({ name: Name, area: range.area }));
  return {
    name: sheet.Name,
    cells: Object.fromEntries(
      [...sheet.cells]
        .filter(([, cell]) => Object.keys(cell).length > 0)
        .map(([key, cell]) => [
          key,
          { entry: cell.formula ? { formula: cell.formula } : (cell.value ?? null), style: styleOf(cell) },
        ]),
    ),
    columns: Object.values(sheet.columns).map(({ points, hidden }) => ({ width: pixels(points), hidden })),
    rows: Object.fromEntries(
      Object.entries(sheet.rows).map(([row, { points, hidden }]) => [
        row,
        { height: points && pixels(points), hidden },
      ]),
    ),
    merges: sheet.merges,
    frozenRows: sheet.frozenRows,
    names: names.filter(({ name }) => name !== "Print_Area"),
    printArea: names.find(({ name }) => name === "Print_Area")?.area,
    dropDowns: sheet.validations.map(({ area, list, alert }) => ({
      area,
      source: list.inCellDropDown && list.source,
      open: alert?.showAlert === false,
    })),
    highlights: sheet.conditionalFormats.map(({ area, CellValue: { Rule, Format } }) => ({
      area,
      text: Rule.operator === "EqualTo" && JSON.parse(Rule.formula1.slice(1)),
      color: Format.Font.Color,
      fill: Format.Fill.Color,
    })),
    charts: sheet.charts.map(({ Title, Axes, Series, corners }) => ({
      title: Title.Text,
      xTitle: Axes.CategoryAxis.Title.Text,
      series: Series.Items.map(({ Name, x, y }) => ({ name: Name, x, y })),
      place: spanning(corners),
    })),
  };
}

/** Checks that a sheet of the fake Excel holds the whole plan, and nothing else. */
function expectToHoldPlan(sheet, plan) {
  const written = plan.cells.filter(({ entry, style }) => entry !== null || style);
  const absolute = (area) => `=${sheet.GetRangeByIndexes(area.row, area.column, area.rows, area.columns).absolute}`;
  expect(asPlan(sheet)).toEqual({
    ...plan,
    name: sheet.Name,
    cells: Object.fromEntries(
      written.map(({ row, column, entry, style = {} }) => [
        `${row},${column}`,
        { entry: entry === "" ? null : entry, style },
      ]),
    ),
    columns: plan.columns.map(({ width, hidden = false }) => ({ width, hidden })),
    rows: Object.fromEntries(
      plan.rows.flatMap(({ row, height, hidden }) =>
        height || hidden ? [[row, { height, hidden: hidden || undefined }]] : [],
      ),
    ),
    dropDowns: plan.dropDowns.map(({ area, list, open = false }) => ({ area, source: absolute(list), open })),
    charts: plan.charts.map(({ x, series, ...chart }) => ({
      ...chart,
      series: series.map((line) => ({ ...line, x })),
    })),
  });
}

module.exports = { expectToHoldPlan };
