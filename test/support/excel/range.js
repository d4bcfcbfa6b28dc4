// A range of the fake Excel, with the rules that Microsoft documents for reading and writing one.
const { ExcelError } = require("./protocol");

const [LAST_ROW, LAST_COLUMN] = [1_048_576, 16_384];

function letters(column) {
  return (column >= 26 ? letters(Math.floor(column / 26) - 1) : "") + String.fromCharCode(65 + (column % 26));
}

/** What Excel makes of a string that is typed into a cell. */
function parse(typed, numberFormat) {
  if (typeof typed !== "string") return { value: typed };
  if (typed === "") return {};
  if (typed.startsWith("'")) return { value: typed.slice(1) };
  if (numberFormat === "@") return { value: typed };
  if (/^[=+-]./.test(typed) && Number.isNaN(Number(typed))) return { formula: typed.replace(/^(?!=)/, "=") };
  if (/^(true|false)$/i.test(typed)) return { value: /t/i.test(typed[0]) };
  if (/^#[A-Z/0]+[!?]?$/.test(typed)) return { value: { error: typed } };
  if (typed.trim() && !Number.isNaN(Number(typed.replace(/%$/, "")))) return { value: parseFloat(typed) };
  const isDate = /^(\d+|jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[ /:-]\d+$/i.test(typed);
  return { value: isDate ? 46_000 : typed };
}

const typeOf = (value) =>
  value === undefined
    ? "Empty"
    : { number: "Double", string: "String", boolean: "Boolean", object: "Error" }[typeof value];

class Range {
  constructor(sheet, RowIndex, ColumnIndex, RowCount = 1, ColumnCount = 1) {
    if (Math.min(RowIndex, ColumnIndex, RowCount - 1, ColumnCount - 1) < 0) throw new ExcelError("InvalidArgument");
    if (RowIndex + RowCount > LAST_ROW || ColumnIndex + ColumnCount > LAST_COLUMN)
      throw new ExcelError("InvalidArgument");
    Object.assign(this, { sheet, RowIndex, ColumnIndex, RowCount, ColumnCount });
  }

  get area() {
    return { row: this.RowIndex, column: this.ColumnIndex, rows: this.RowCount, columns: this.ColumnCount };
  }
  get absolute() {
    const { row, column, rows, columns } = this.area;
    const last = rows * columns > 1 ? `:$${letters(column + columns - 1)}$${row + rows}` : "";
    return `$${letters(column)}$${row + 1}${last}`;
  }
  map(each) {
    return Array.from({ length: this.RowCount }, (_, down) =>
      Array.from({ length: this.ColumnCount }, (_, across) => each(this.RowIndex + down, this.ColumnIndex + across)),
    );
  }
  /** Null leaves a cell as it is. */
  write(matrix, change) {
    for (const line of matrix) this._ValidateArraySize(matrix.length, line.length);
    if (this.sheet.Protection.Protected && this.Format.Protection.Locked !== false)
      throw new ExcelError("AccessDenied");
    this.map((row, column) => {
      const given = matrix[row - this.RowIndex][column - this.ColumnIndex];
      if (given !== null) change(this.sheet.cell(row, column), given);
    });
  }
  shown(each) {
    const results = this.sheet.results();
    return this.map((row, column) => each(results.get(`${row},${column}`)?.value, this.sheet.peek(row, column)));
  }

  get Values() {
    return this.shown((value) => value?.error ?? value ?? "");
  }
  get ValueTypes() {
    return this.shown(typeOf);
  }
  get Formulas() {
    return this.shown((_, { formula, value }) => formula ?? value?.error ?? value ?? "");
  }
  set Formulas(matrix) {
    this.write(matrix, (cell, typed) =>
      Object.assign(cell, { value: undefined, formula: undefined }, parse(typed, cell.numberFormat)),
    );
  }
  get NumberFormat() {
    return this.shown((_, { numberFormat }) => numberFormat ?? "General");
  }
  set NumberFormat(matrix) {
    this.write(matrix, (cell, numberFormat) => Object.assign(cell, { numberFormat }));
  }
  SetCellProperties(matrix) {
    this.write(matrix, (cell, { format }) => format && Object.assign(cell, { format }));
  }
  CopyFrom(source, what) {
    if (what !== "Values") throw new ExcelError("NotImplemented");
    const values = source.shown((value) => ({ value, formula: undefined }));
    this.write(values, Object.assign);
  }

  GetCell(row, column) {
    return new Range(this.sheet, this.RowIndex + row, this.ColumnIndex + column);
  }
  // office.js writes a large array in pieces, with these three.
  _ValidateArraySize(rows, columns) {
    if (rows !== this.RowCount || columns !== this.ColumnCount)
      throw new ExcelError("InvalidArgument", "The array is not the size of the range.");
  }
  GetRow(row) {
    return new Range(this.sheet, this.RowIndex + row, this.ColumnIndex, 1, this.ColumnCount);
  }
  GetBoundingRect(lastRow) {
    const rows = lastRow.RowIndex - this.RowIndex + 1;
    return new Range(this.sheet, this.RowIndex, this.ColumnIndex, rows, this.ColumnCount);
  }
  GetLastCell() {
    return this.GetCell(this.RowCount - 1, this.ColumnCount - 1);
  }
  GetEntireRow() {
    return new Range(this.sheet, this.RowIndex, 0, this.RowCount, LAST_COLUMN);
  }
  GetEntireColumn() {
    return new Range(this.sheet, 0, this.ColumnIndex, LAST_ROW, this.ColumnCount);
  }
  GetSpillParentOrNullObject() {
    const source = this.sheet.results().get(`${this.RowIndex},${this.ColumnIndex}`)?.spillsFrom;
    return source ? new Range(this.sheet, ...source) : null;
  }
  Merge() {
    this.sheet.merges.push(this.area);
  }

  changeRows(change) {
    for (let row = this.RowIndex; row < this.RowIndex + this.RowCount; row++)
      Object.assign((this.sheet.rows[row] ??= {}), change);
  }
  get column() {
    return (this.sheet.columns[this.ColumnIndex] ??= {});
  }
  set RowHidden(hidden) {
    this.changeRows({ hidden });
  }
  set ColumnHidden(hidden) {
    this.column.hidden = hidden;
  }
  get Format() {
    const { sheet } = this;
    const setter = (set) => ({ set });
    const protection = () => {
      const locked = new Set(this.map((row, column) => !sheet.peek(row, column).unlocked).flat());
      return { Locked: locked.size > 1 ? null : locked.has(true) };
    };
    return Object.create(null, {
      Protection: { get: protection },
      VerticalAlignment: setter((alignment) => (sheet.verticalAlignment = alignment)),
      RowHeight: setter((points) => this.changeRows({ points })),
      // Setting a width shows a hidden column again.
      ColumnWidth: setter((points) => Object.assign(this.column, { points, hidden: false })),
    });
  }

  get DataValidation() {
    const { sheet, area } = this;
    const validation = { area };
    return {
      set Rule(rule) {
        sheet.validations.push(Object.assign(validation, rule));
      },
      set ErrorAlert(alert) {
        validation.alert = alert;
      },
      Clear: () => sheet.validations.splice(0),
    };
  }
  get ConditionalFormats() {
    const Add = (type) => {
      const CellValue = { Rule: null, Format: { Font: { Color: null }, Fill: { Color: null } } };
      this.sheet.conditionalFormats.push({ area: this.area, type, CellValue });
      return { CellValue };
    };
    return { Add };
  }
}

module.exports = { Range, LAST_ROW, LAST_COLUMN };
