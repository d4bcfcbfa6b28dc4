// One sheet with its formulas compiled where they stand, and their helpers below.
import type { Expression } from "../../expressions/expression";
import { formulaText } from "../../expressions/formula-text";
import { parse } from "../../expressions/parse";
import { FUNCTIONS } from "../../functions";
import { t, type Locale } from "../../language";
import { area, fromA1, mapArea, quoteSheet, toA1 } from "../../spreadsheet/address";
import { compile } from "../../spreadsheet/evaluate";
import { parseFormula } from "../../spreadsheet/formula";
import type { CalculatedGrid } from "../../spreadsheet/grid";
import { topLeft, type Operand } from "../../spreadsheet/operands";
import { textOf } from "../../spreadsheet/plan";
import { LEGEND } from "../../worksheets/layout/plan";
import { STYLES } from "../../worksheets/layout/styles";
import { NONE } from "../../worksheets/model/formulas";
import { isMarker, PORTABLE_FLAG, readStored, rowName } from "../../worksheets/reading/stored";
import { toFileStyle } from "../xlsx/from-plan";
import { variablesIn } from "../xlsx/stored-formula";
import type { FileCell, FileSheet } from "../xlsx/workbook-file";
import { callsOurs, compileFormula, compileStrictly, valueFormula } from "./formula";
import { Helpers } from "./helpers";
import type { Naming } from "./naming";
import type { Place } from "./place";
import type { Tables } from "./tables";

const STEPS_TITLE = t("Steps of the formulas above", "Langkah rumus-rumus di atas");
const PORTABLE_LEGEND = t(
  "Yellow cells are yours: type a number, and pick its unit beside it. The duty is in section 1. No add-in is needed.",
  "Sel kuning untuk Anda: ketik angka, lalu pilih satuan di sebelahnya. Data beban ada di bagian 1. Tidak perlu add-in.",
);
const OUR_CALL = new RegExp(`\\b(${FUNCTIONS.map(({ name }) => name).join("|")})\\s*\\(`, "i");
const LONGEST_FORMULA = 8192;

export interface Shared {
  readonly locale: Locale;
  readonly naming: Naming;
  readonly tables: Tables;
  /** Told of each formula that keeps its present value. */
  readonly onFrozen: (address: string, formula: string) => void;
}

export function compileSheet(
  sheet: FileSheet,
  grid: CalculatedGrid,
  { locale, naming, tables, onFrozen }: Shared,
): FileSheet {
  const stored = readStored(grid);
  const { columns = {}, rows = [], language = locale.language } = stored ?? {};
  const [labels = 0, steps = 2] = [columns.label, columns.value];
  const hiddenFrom = columns.block ?? Infinity;
  const top = sheet.cells.reduce((last, { row, column }) => (column < hiddenFrom ? Math.max(last, row) : last), 0) + 2;
  const blocks =
    sheet.cells.reduce(
      (last, { column }) => Math.max(last, column),
      Math.max(steps, sheet.columns.map(({ hidden }) => hidden).lastIndexOf(true)),
    ) + 2;
  const helpers = new Helpers({ row: top + 1, steps, blocks }, naming);
  const named = new Map(grid.names.map((each) => [each.name.toLowerCase(), each.area]));
  const kinds = new Map(rows.map(({ name, kind }) => [name, kind]));
  /** What each helper stands for, so that a form may hand it to another function. */
  const hoisted = new Map<string, Expression>();
  const original = (node: Expression) => (node.type === "name" && hoisted.get(node.name)) || node;
  const areaOf = (node: Expression) =>
    node.type === "name" ? (named.get(node.name.toLowerCase()) ?? fromA1(node.name)) : undefined;
  const scope = {
    locale,
    read: (name: string): Operand => (hoisted.has(name) ? valueOf(parse(name)) : grid.scope.read(name)),
  };
  const valueOf = (node: Expression): Operand => compile(original(node))(scope);

  function placeFor(owner: string): Place {
    const place: Place = {
      locale,
      tables,
      helpers,
      owner,
      valueOf,
      cellsOf(node) {
        if (node.type === "array") return node.rows.map((line) => line.map(formulaText));
        const cells = areaOf(node);
        return cells && cells.rows * cells.columns > 1
          ? mapArea(cells, (row, column) => toA1(area(row, column)))
          : undefined;
      },
      holdsText(node) {
        const [source, now] = [original(node), topLeft(valueOf(node))];
        const kind = source.type === "name" && kinds.get(rowName(source.name));
        return kind ? kind === "text" : typeof now === "string" && now !== NONE && !/^\s*[\d.]/.test(now);
      },
      mayBeBlank(node) {
        const [source, cell] = [original(node), areaOf(original(node))];
        const formula = cell ? grid.formulas[cell.row]?.[cell.column] : formulaText(source);
        return !formula || /^=?\w+&""$|, ""[,)]/.test(formula);
      },
      factorFor(unit) {
        const { row = -1, column } = (unit.type === "name" && fromA1(unit.name)) || {};
        const factor = column === columns.unit && rows[row]?.formulaAt("factor") && columns.factor;
        return factor ? toA1(area(row, factor)) : undefined;
      },
      compiled: (formula) => compileStrictly(parse(formula), place),
      hoisted(node, label) {
        if (node.type === "name") return node.name;
        const name = place.step(label, compileStrictly(node, place));
        hoisted.set(name, node);
        return name;
      },
      step: (label, formula) => helpers.step([owner, label], formula),
    };
    return place;
  }

  const cells = new Map(sheet.cells.map((cell) => [`${cell.row},${cell.column}`, cell]));
  const put = (row: number, column: number, change: Partial<FileCell>) =>
    cells.set(`${row},${column}`, { row, column, value: null, style: {}, ...cells.get(`${row},${column}`), ...change });

  function compileCell({ row, column, formula = "", spill }: FileCell): void {
    if (!OUR_CALL.test(formula)) return;
    const [node, own] = [parseFormula(formula), rows[row]];
    if (node && !callsOurs(node)) return;
    const address = toA1(area(row, column));
    // The sheet's own searches, and its reading of a typed "1 HP", hold only until something changes.
    const mayFreeze = (name: string) =>
      !!own?.role && (name === "UNIT_VALUE" || (own.role === "input" && column === columns.aside));
    let listed = false;
    // A helper cell stands outside the formula, where the names of its LET mean nothing.
    const block =
      node && variablesIn(formula).length === 0
        ? compileFormula(node, placeFor(own?.name || `cell_${address}`), ({ name }) => (listed ||= !mayFreeze(name)))
        : undefined;
    const formulas = block?.map((line) => line.map(formulaText));
    const usable = formulas?.flat().every(({ length }) => length < LONGEST_FORMULA) ? formulas : undefined;
    if (listed || !usable) onFrozen(address, formula);
    if (spill) mapArea(spill, (down, across) => put(down, across, { spill: undefined, value: null }));
    (usable ?? [[valueFormula(grid.values[row]?.[column] ?? null)]]).forEach((line, down) =>
      line.forEach((text, across) => put(row + down, column + across, { formula: `=${text}` })),
    );
  }

  for (const cell of sheet.cells) {
    if (cell.formula) compileCell(cell);
    else if (cell.value === LEGEND[language]) put(cell.row, cell.column, { value: PORTABLE_LEGEND[language] });
    else if (stored && stored.version >= 2 && !stored.portable && isMarker(cell.value))
      put(cell.row, cell.column, { value: `${textOf(cell.value)}|${PORTABLE_FLAG}` });
  }

  const tag = (row: number) => columns.tag === undefined || put(row, columns.tag, { value: "other" });
  if (helpers.cells.length > 0) {
    put(top, labels, { value: STEPS_TITLE[language], style: toFileStyle(STYLES.heading) });
    tag(top);
  }
  const faint = { size: 9, color: STYLES.note.color };
  for (const { row, column, formula, name } of helpers.cells) {
    put(row, column, { formula: `=${formula}`, style: faint });
    if (name) put(row, labels, { value: name, style: faint });
    tag(row);
  }
  const names = helpers.cells.flatMap(({ row, column, name }) =>
    name ? { name, reference: `${quoteSheet(sheet.name)}!${toA1(area(row, column), true)}` } : [],
  );
  return {
    ...sheet,
    cells: [...cells.values()].sort((a, b) => a.row - b.row || a.column - b.column),
    names: [...sheet.names, ...names],
  };
}
