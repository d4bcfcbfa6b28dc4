const area = (row, column, rows = 1, columns = 1) => ({ row, column, rows, columns });

const emptyPlan = (name) => ({
  name,
  cells: [],
  columns: [],
  rows: [],
  merges: [],
  frozenRows: 0,
  names: [],
  dropDowns: [],
  highlights: [],
  charts: [],
  printArea: area(0, 0),
});

/** Text that a spreadsheet would gladly take for something else. */
const AWKWARD_TEXT = ["6204", "1/2", "=1+1", "+x", "TRUE", "96%", "Mar 1", "#N/A", "'quoted", "<b>A & B</b>"];

const HEADING = { bold: true, size: 14, color: "#FFFFFF", fill: "#17507F", align: "center" };
const INPUT = { fill: "#FFF8DC", border: "box", numberFormat: "0.00" };

/** A small sheet with one of everything that a plan can hold. */
const samplePlan = () => ({
  name: "Belt drive",
  cells: [
    { row: 0, column: 0, entry: "Belt drive", style: HEADING },
    { row: 1, column: 0, entry: "Width", style: { italic: true, wrap: true, border: "bottom" } },
    { row: 1, column: 1, entry: 21, style: INPUT },
    { row: 2, column: 1, entry: { formula: "=width*2" } },
    { row: 3, column: 1, entry: "6204", style: { numberFormat: "@" } },
    { row: 4, column: 1, entry: "safe" },
    { row: 5, column: 0, entry: { formula: "=SEQUENCE(3,2)" } },
    ...AWKWARD_TEXT.map((entry, row) => ({ row, column: 3, entry })),
  ],
  columns: [{ width: 200 }, { width: 120 }, { width: 80 }, { width: 100, hidden: true }],
  rows: [
    { row: 0, height: 32 },
    { row: 9, hidden: true },
  ],
  merges: [area(0, 0, 1, 3)],
  frozenRows: 1,
  names: [{ name: "width", area: area(1, 1) }],
  dropDowns: [
    { area: area(3, 1), list: area(0, 3, 2, 1) },
    { area: area(1, 1), list: area(5, 0, 3, 1), open: true },
  ],
  highlights: [{ area: area(4, 1), text: "safe", color: "#0B5A08", fill: "#DFF6DD" }],
  charts: [
    {
      title: "Moment & shear",
      x: area(5, 0, 3, 1),
      xTitle: "Position",
      series: [{ name: "Vertical", y: area(5, 1, 3, 1) }],
      place: area(11, 0, 12, 3),
    },
  ],
  printArea: area(0, 0, 24, 3),
});

module.exports = { area, emptyPlan, samplePlan, AWKWARD_TEXT };
