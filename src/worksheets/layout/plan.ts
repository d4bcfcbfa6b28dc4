import { t, type Text } from "../../language";
import { area, toA1 } from "../../spreadsheet/address";
import { DEFAULT_ROW_HEIGHT, type SheetPlan } from "../../spreadsheet/plan";
import { FIELDS } from "../design/design";
import { partsOf } from "../design/parts";
import type { Template } from "../machines/template";
import type { Row } from "../model/rows";
import { sectionKey } from "../model/section";
import { chartsOf } from "../model/study";
import { SAFE_AS_ESTIMATED, VERDICT_ORDER, VERDICTS } from "../model/verdicts";
import { diagramTitle, numbered, SHOP_TITLE } from "../results/as-text";
import type { Canvas } from "./canvas";
import { contextFor, type Context, type SheetOptions } from "./context";
import { COLUMN, COLUMN_COUNT, markerText, VISIBLE_WIDTHS } from "./format";
import { writeCheck, writeInput, writeResult } from "./rows";
import { writeDiagrams, writeLoads } from "./shaft";
import { writeChart, writeRuns } from "./study";
import { styled, STYLES, VERDICT_COLORS } from "./styles";
import { summaryHeight, writeShop, writeSummary, type Extent } from "./summary";

const WIDE = VISIBLE_WIDTHS.length;
export const HEADER = [
  t("Quantity", "Besaran"),
  t("Symbol", "Simbol"),
  t("Value", "Nilai"),
  t("Unit", "Satuan"),
  t("Equation, note or verdict", "Persamaan, catatan atau putusan"),
];
export const LEGEND = t(
  "Yellow cells are yours: type a number, or a quantity such as 1 HP. Each unit is a drop-down. The duty is in section 1.",
  "Sel kuning untuk Anda: ketik angka, atau besaran seperti 1 HP. Tiap satuan dapat dipilih. Data beban ada di bagian 1.",
);

function writeTitle({ template, canvas, language, units, values }: Context): void {
  const { name: sheet, title, remark, cautions = [], method = "" } = template;
  canvas.tag("title");
  canvas.label(title, STYLES.title, WIDE);
  canvas.heights.set(canvas.row++, 30);
  HEADER.forEach((words, column) => {
    const align =
      column === COLUMN.value ? "right" : column === COLUMN.symbol || column === COLUMN.unit ? "center" : "left";
    canvas.put(column, words[language], styled(STYLES.header, { align }), column === COLUMN.note ? 3 : 1);
  });
  canvas.pass();
  for (const [key, column] of Object.entries(COLUMN))
    canvas.put(column, column === COLUMN.tag ? markerText({ sheet, language, units, method }) : `#${key}`);
  canvas.hiddenRows.push(canvas.row++);
  for (const [name, label] of Object.entries(FIELDS)) {
    const value = values[name] ?? null;
    canvas.tag("field", name);
    canvas.label(label, STYLES.label);
    canvas.put(COLUMN.symbol, value === null ? null : String(value), STYLES.field, WIDE - 1);
    canvas.row++;
  }
  for (const words of [...(remark ? [remark] : []), ...cautions]) {
    canvas.tag("remark");
    canvas.label(words, styled(STYLES.remark, { color: VERDICT_COLORS.unsafe.color }), WIDE);
    canvas.row++;
  }
  // A study has no duty, which the last sentence points to.
  canvas.put(
    COLUMN.label,
    template.study ? LEGEND[language].replace(/ [^.]+\.$/, "") : LEGEND[language],
    STYLES.remark,
    WIDE,
  );
  canvas.pass();
}

/** Returns the heading's row. */
function writeHeading(canvas: Canvas, title: Text, section?: string): number {
  canvas.heights.set(canvas.row++, 10);
  canvas.label(title, STYLES.section, WIDE);
  canvas.tag(section === undefined ? "other" : "section", section ?? "");
  canvas.heights.set(canvas.row, 24);
  return canvas.row++;
}

function writeRow(row: Row, section: string, context: Context): void {
  if (row.role === "range") return context.lists.range(row.name, row.formulas);
  if (row.role === "loads") return (row.runs ? writeRuns : writeLoads)(row, context);
  if (row.role === "input") writeInput(row, context);
  else if (row.role === "result") writeResult(row, context);
  else writeCheck(row, section, context);
  context.canvas.row++;
}

export interface WorksheetPlan extends SheetPlan {
  /** Where each row's value is shown, such as "C14". */
  readonly addresses: Readonly<Record<string, string>>;
}

export function planSheet(template: Template, options: SheetOptions): WorksheetPlan {
  const context = contextFor(template, options);
  const { canvas, language } = context;
  const shafts = template.sections.filter(({ kind }) => kind === "shaft");
  const appendices = [
    ...(partsOf(template).length > 0 ? [{ title: SHOP_TITLE, write: () => writeShop(context) }] : []),
    ...(template.study ? chartsOf(template.study) : []).map((chart) => ({
      title: chart.title,
      write: () => writeChart(chart, context),
    })),
    ...shafts.map(({ title, prefix = "" }) => ({
      title: diagramTitle(prefix ? title : undefined),
      write: () => writeDiagrams(prefix, context),
    })),
  ];

  writeTitle(context);
  const summaryRow = writeHeading(canvas, t("Summary", "Ringkasan")) + 1;
  canvas.row += summaryHeight(template, appendices.length);

  const extents: Extent[] = [];
  function block(title: Text, write: (place: string) => void, section?: Extent["section"]): void {
    const heading = numbered(title, extents.length);
    const first = writeHeading(canvas, heading, section && sectionKey(section));
    write(`§${extents.length + 1}`);
    extents.push({ title: heading, section, first, last: canvas.row - 1 });
  }
  for (const section of template.sections)
    block(section.title, (place) => section.rows.forEach((row) => writeRow(row, place, context)), section);
  const judged = area(summaryRow, COLUMN.aside, canvas.row - summaryRow);
  for (const { title, write } of appendices) block(title, write);
  const printArea = area(0, 0, canvas.row++, WIDE);
  const dropDowns = context.lists.write(canvas);

  canvas.row = summaryRow;
  writeSummary(extents, context);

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
      ...VERDICT_ORDER.map((verdict) => ({
        area: judged,
        text: VERDICTS[verdict][language],
        ...VERDICT_COLORS[verdict],
      })),
      { area: judged, text: SAFE_AS_ESTIMATED[language], ...VERDICT_COLORS.advice },
      ...[...context.warnings].map((text) => ({
        area: { ...judged, column: COLUMN.note },
        text,
        ...VERDICT_COLORS.unsafe,
      })),
    ],
    charts: canvas.charts,
    printArea,
    addresses: Object.fromEntries(
      [...context.places].map(([name, { row, column }]) => [name, toA1(area(row, column))]),
    ),
  };
}
