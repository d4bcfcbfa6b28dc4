const { openHeadless } = require("../../src/hosts/workbench/headless");
const { area, toA1 } = require("../../src/spreadsheet/address");
const { composedMachines, planSheet, readWorksheet, SHEETS } = require("../../src/worksheets");
const { COLUMN } = require("../../src/worksheets/format");
const { withPresets } = require("../../src/worksheets/presets");

const ALL_SHEETS = [...SHEETS, ...composedMachines()];
const sheetNamed = (name) => ALL_SHEETS.find((sheet) => sheet.name === name);

let opened = [];
afterEach(() => {
  for (const { dispose } of opened) dispose();
  opened = [];
});

/** A snapshot, with its named cells at hand. Quantities are in default units. */
function look(snapshot) {
  const named = Object.fromEntries(
    snapshot.names.map(({ name, area }) => [name, snapshot.values[area.row]?.[area.column] ?? null]),
  );
  const verdicts = Object.entries(named).filter(([name]) => name.startsWith("check_"));
  return {
    snapshot,
    named,
    checksThatRead: (verdict) => verdicts.filter(([, value]) => value === verdict).map(([name]) => name.slice(6)),
    errors: snapshot.values.flatMap((cells, row) =>
      cells.flatMap((cell, column) => (cell?.error ? [`${toA1(area(row, column))} ${cell.error} ${cells[0]}`] : [])),
    ),
  };
}

/** Opens a worksheet in the workbench's spreadsheet engine. */
async function openSheet(name, { set = {}, units = "si", language = "en", fields } = {}) {
  const book = await openHeadless();
  opened.push(book);
  const template = withPresets(
    sheetNamed(name),
    new Map(Object.entries(set).map(([input, value]) => [input, String(value)])),
  );
  const plan = planSheet(template, { units, language, fields });
  await book.host.addSheet(plan);
  const now = async () => look(await book.host.readSheet());
  return {
    ...book,
    plan,
    template,
    now,
    worksheet: async () => readWorksheet(await book.host.readSheet()),
    /** Types into a visible cell of the row of that name. */
    type: (row, entry, column = COLUMN.value) =>
      book.set(toA1(area(plan.names.find(({ name }) => name === row).area.row, column)), entry),
  };
}

module.exports = { ALL_SHEETS, openSheet, sheetNamed };
