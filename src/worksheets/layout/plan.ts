import { t, type Language, type Text } from "../../language";
import { area, quote, toA1 } from "../../spreadsheet/address";
import { DEFAULT_ROW_HEIGHT, type SheetPlan } from "../../spreadsheet/plan";
import { KINDS } from "../../units/kinds";
import { COLUMN, COLUMN_COUNT, DIAGRAM_TITLE, FIELDS, MARKER, VERDICTS, VISIBLE_WIDTHS, type Verdict } from "../format";
import type { Labelled, Row, Template } from "../template";
import { usualUnit, type UnitSystem } from "../unit-systems";
import { Canvas } from "./canvas";
import { Lists } from "./lists";
import { formula, tag, writeCheck, writeInput, writeResult, type Context } from "./rows";
import { writeDiagrams, writeLoads } from "./shaft";
import { styled, STYLES, VERDICT_COLORS } from "./styles";

export interface SheetOptions {
  readonly units: UnitSystem;
  readonly language: Language;
  readonly fields?: Readonly<Partial<Record<keyof typeof FIELDS, string>>>;
}

const WIDE = VISIBLE_WIDTHS.length;
const HEADER = [
  t("Quantity", "Besaran"),
  t("Symbol", "Simbol"),
  t("Value", "Nilai"),
  t("Unit", "Satuan"),
  t("Equation, note or verdict", "Persamaan, catatan atau putusan"),
];
const LEGEND = t(
  "Yellow cells are yours to fill in. Each unit is a drop-down.",
  "Sel kuning untuk Anda isi. Tiap satuan dapat dipilih dari daftar.",
);

function writeTitle({ title, remark }: Template, { fields, units }: SheetOptions, { canvas, language }: Context): void {
  tag(canvas, "title");
  canvas.label(title, STYLES.title, WIDE);
  canvas.put(COLUMN.factor, MARKER);
  canvas.put(COLUMN.named, language);
  canvas.put(COLUMN.loads, units);
  canvas.heights.set(canvas.row++, 30);
  HEADER.forEach((words, column) => {
    const align =
      column === COLUMN.value ? "right" : column === COLUMN.symbol || column === COLUMN.unit ? "center" : "left";
    canvas.put(column, words[language], styled(STYLES.header, { align }), column === COLUMN.note ? 3 : 1);
  });
  canvas.row++;
  for (const name of Object.keys(FIELDS) as (keyof typeof FIELDS)[]) {
    tag(canvas, "field", { name });
    canvas.label(FIELDS[name], STYLES.label);
    canvas.put(COLUMN.symbol, fields?.[name] ?? null, STYLES.field, WIDE - 1);
    canvas.row++;
  }
  if (remark) {
    tag(canvas, "remark");
    canvas.label(remark, styled(STYLES.remark, { color: VERDICT_COLORS.unsafe.color }), WIDE);
    canvas.row++;
  }
  canvas.put(COLUMN.label, LEGEND[language], STYLES.remark, WIDE);
  canvas.row++;
}

function writeHeading(canvas: Canvas, title: Text): void {
  canvas.heights.set(canvas.row++, 10);
  canvas.label(title, STYLES.section, WIDE);
  canvas.heights.set(canvas.row, 24);
}

function writeRow(row: Row, context: Context): void {
  if (row.role === "range") return context.lists.range(row.name, row.formulas);
  if (row.role === "loads") return writeLoads(row, context);
  if (row.role === "input") writeInput(row, context);
  else if (row.role === "result") writeResult(row, context);
  else writeCheck(row, context);
  context.canvas.row++;
}

const TALLIES: readonly (readonly [name: string, label: Text, counted: readonly Verdict[]])[] = [
  ["checks_failing", t("Checks that fail or show an error", "Pemeriksaan yang gagal atau galat"), ["unsafe", "error"]],
  ["checks_not_made", t("Checks not made", "Pemeriksaan yang tidak dilakukan"), ["unchecked"]],
];

/** The canvas is at the summary's first row; `verdicts` is the range of the checks below it. */
function writeSummary(
  { sections }: Template,
  verdicts: string,
  shown: (name: string) => string,
  { canvas, language }: Context,
): void {
  const value = styled(STYLES.value, { align: "left", bold: true });
  for (const [label, pattern] of sections.flatMap(({ parts = [] }) => parts)) {
    const pieces = pattern.split(/\{(\w+)\}/).flatMap((piece, i) => (i % 2 ? shown(piece) : piece ? quote(piece) : []));
    tag(canvas, "part");
    canvas.label(label, STYLES.label);
    canvas.put(COLUMN.symbol, formula(`TRIM(${pieces.join("&")})`), value, WIDE - 1);
    canvas.row++;
  }
  for (const [name, label, counted] of TALLIES) {
    canvas.label(label, STYLES.check);
    const counts = counted.map((verdict) => `COUNTIF(${verdicts}, ${quote(VERDICTS[verdict][language])})`);
    canvas.put(COLUMN.symbol, formula(counts.join("+")), styled(value, { fill: STYLES.check.fill }), WIDE - 1);
    canvas.name(name, COLUMN.symbol);
    canvas.row++;
  }
}

export const labelledRows = ({ sections }: Template) =>
  sections.flatMap(({ rows }) => rows).filter((row) => "label" in row);

export function planSheet(template: Template, options: SheetOptions): SheetPlan {
  const { language, units } = options;
  const byName = new Map<string, Labelled>(labelledRows(template).map((row) => [row.name, row]));
  const context: Context = {
    language,
    canvas: new Canvas(language),
    lists: new Lists(language),
    warnings: new Set(),
    symbolOf: (name) => byName.get(name)?.symbol,
    kindOf: (name) => byName.get(name)?.kind,
    unitFor: (kind, choice) =>
      choice?.[units] ?? (units === "us" ? undefined : template.si?.[kind]) ?? usualUnit(kind, units),
  };
  const { canvas } = context;

  writeTitle(template, options, context);
  writeHeading(canvas, t("Summary", "Ringkasan"));
  const summaryRow = ++canvas.row;
  const bodyRow = (canvas.row += template.sections.flatMap(({ parts = [] }) => parts).length + TALLIES.length);

  const places = new Map<string, number>();
  const numbered = (title: Text, n: number) => t(`${n + 1}. ${title.en}`, `${n + 1}. ${title.id}`);
  template.sections.forEach(({ title, rows }, n) => {
    writeHeading(canvas, numbered(title, n));
    tag(canvas, "section");
    canvas.row++;
    for (const row of rows) {
      if ("label" in row) places.set(row.name, canvas.row);
      writeRow(row, context);
    }
  });
  const body = (column: number) => area(bodyRow, column, bodyEnd - bodyRow);
  const bodyEnd = canvas.row;
  if (template.sections.some(({ rows }) => rows.some(({ role }) => role === "loads"))) {
    writeHeading(canvas, numbered(DIAGRAM_TITLE, template.sections.length));
    canvas.row++;
    writeDiagrams(context);
  }
  const printArea = area(0, 0, canvas.row++, WIDE);
  const dropDowns = context.lists.write(canvas);

  canvas.row = summaryRow;
  function shown(name: string): string {
    const kind = byName.get(name)?.kind ?? "text";
    const [value, unit] = [COLUMN.value, COLUMN.unit].map((column) => toA1(area(places.get(name) ?? 0, column)));
    return kind === "text" || !KINDS[kind].unit ? `${value}` : `ROUND(${value}, 3-INT(LOG10(${value})))&" "&${unit}`;
  }
  writeSummary(template, toA1(body(COLUMN.aside)), shown, context);

  return {
    name: template.title[language],
    cells: canvas.cells,
    columns: Array.from({ length: COLUMN_COUNT }, (_, i) => ({ width: VISIBLE_WIDTHS[i] ?? 80, hidden: i >= WIDE })),
    rows: [
      ...[...canvas.heights]
        .map(([row, height]) => ({ row, height }))
        .filter(({ height }) => height !== DEFAULT_ROW_HEIGHT),
      ...canvas.hiddenRows.map((row) => ({ row, hidden: true })),
    ],
    merges: canvas.merges,
    frozenRows: 2,
    names: canvas.names,
    dropDowns,
    highlights: [
      ...(Object.keys(VERDICTS) as Verdict[]).map((verdict) => ({
        area: body(COLUMN.aside),
        text: VERDICTS[verdict][language],
        ...VERDICT_COLORS[verdict],
      })),
      ...[...context.warnings].map((text) => ({ area: body(COLUMN.note), text, ...VERDICT_COLORS.unsafe })),
    ],
    charts: canvas.charts,
    printArea,
  };
}
