// Edits a portable file as its reader would, and holds what comes out against the in-process calculation.
const { portableOfPlan } = require("../../src/documents/portable");
const { DEFAULT_LOCALE } = require("../../src/language");
const { sheetNamed } = require("../../src/sizing");
const { fromA1 } = require("../../src/spreadsheet/address");
const { Calculation, planSheet } = require("../../src/worksheets");
const { settableRows } = require("../../src/worksheets/design/design");
const { COLUMN } = require("../../src/worksheets/layout/format");
const { labelledRows } = require("../../src/worksheets/model/section");
const { NONE } = require("../../src/worksheets/model/formulas");
const { shownIn, unitFor } = require("../../src/worksheets/model/unit-systems");
const { VERDICTS } = require("../../src/worksheets/model/verdicts");

/** With the element sheets, these hold every stage and load. */
const TRAINS = ["belt-reducer-mixer", "coupling-gear-chain-blades", "belt-belt-force", "chain-screw", "belt-pump"];

function seeded(seed) {
  const next = () => (seed = (Math.imul(seed, 1664525) + 1013904223) >>> 0) / 2 ** 32;
  return { next, pick: (list) => list[Math.floor(next() * list.length)] };
}

function openPortable(name, { method, units = "si", language = "en" } = {}) {
  const template = sheetNamed(name, method);
  const plan = planSheet(template, { units, language });
  const { file, uncompiled } = portableOfPlan(plan, { ...DEFAULT_LOCALE, language });
  return { template, plan, file, uncompiled, units, language };
}

const unitOf = ({ template, units }, row) => unitFor(template, units, row.kind, row.units);

/** Other figures and other choices; with `bad`, one of them is blank, zero, negative or a word. */
function randomEdits({ template }, random, count, bad) {
  const opening = new Calculation(template);
  const rows = [...settableRows(template).values()].filter((row) => row.kind !== "text" || row.options);
  const edits = {};
  for (let i = 0; i < count; i++) {
    const row = random.pick(random.next() < 0.4 ? rows.filter(({ kind }) => kind === "text").concat(rows[0]) : rows);
    const scaled = (opening.number(row.name) || 10 * random.next()) * 2 ** (2 * random.next() - 1);
    const figure = row.digits === "whole" ? Math.round(scaled) : Number(scaled.toPrecision(4));
    edits[row.name] = row.kind === "text" ? random.pick(row.options).en : row.among ? random.pick(row.among) : figure;
  }
  if (bad) edits[random.pick(rows).name] = random.pick([null, null, 0, -5, "6*"]);
  return edits;
}

function edited(portable, edits) {
  const { template, plan, file, language } = portable;
  const typed = new Map(
    Object.entries(edits).map(([name, value]) => {
      const [row, place] = [settableRows(template).get(name), fromA1(plan.addresses[name])];
      const word = row.options?.find(({ en }) => en === value)?.[language] ?? value;
      const shown =
        typeof value === "number" && row.kind !== "text" ? shownIn(value, row.kind, unitOf(portable, row)) : word;
      return [`${place.row},${row.role === "result" ? COLUMN.limit : place.column}`, shown];
    }),
  );
  const [sheet, ...others] = file.sheets;
  const change = (cell) =>
    typed.has(`${cell.row},${cell.column}`)
      ? { ...cell, formula: undefined, value: typed.get(`${cell.row},${cell.column}`) }
      : cell;
  return { ...file, sheets: [{ ...sheet, cells: sheet.cells.map(change) }, ...others] };
}

/** The rows on which `values`, the sheet's cells after the edits, differ from the design's. */
function differences(portable, edits, values) {
  const { template, plan, language } = portable;
  const calculation = new Calculation(template, edits);
  return labelledRows(template).flatMap((row) => {
    const { row: down, column } = fromA1(plan.addresses[row.name]);
    const got = values[down]?.[column] ?? "";
    const due = calculation.value(row.name);
    if (row.role === "input") return [];
    const agrees = () => {
      if (row.role === "check") return got === (VERDICTS[due]?.[language] ?? due) || (due === NONE && got === "");
      if (due?.error) return !!got.error;
      if (typeof due !== "number" || typeof got !== "number") return got === due;
      const shown = row.kind === "text" ? due : shownIn(due, row.kind, unitOf(portable, row));
      // The critical speed alone is approximate, and on the safe side.
      if (/critical_speed$/.test(row.name)) return got <= shown && got >= 0.99 * shown;
      return Math.abs(got - shown) <= 1e-6 * Math.abs(shown) + 1e-8;
    };
    return agrees() ? [] : [{ row: row.name, got, due }];
  });
}

module.exports = { differences, edited, openPortable, randomEdits, seeded, TRAINS };
