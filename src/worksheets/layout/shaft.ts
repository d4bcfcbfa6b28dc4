// The two blocks that only a shaft has: its table of loads, and its diagrams.
import { t } from "../../language";
import { area, quote, toA1 } from "../../spreadsheet/address";
import type { Entry } from "../../spreadsheet/plan";
import { labelName } from "../design/design";
import { shaftRows } from "../elements/shaft/bar";
import { LOAD_HEADINGS, LOAD_LINES, loadKind } from "../elements/shaft/load-table";
import { spell } from "../model/formulas";
import { LOAD_COLUMNS, type Loads } from "../model/rows";
import { wanted } from "../model/rules";
import { chartTitles, diagramHeadings, PLANE_NAMES } from "../results/diagram-words";
import { formula } from "./canvas";
import type { Context } from "./context";
import { checksum, COLUMN } from "./format";
import { noteAssumption, putStamps } from "./provenance";
import { blame, entryOf, inDefaultUnit, inputStyle, isUnreadable, noteAsMade } from "./rows";
import { NUMBER_FORMATS, styled, STYLES } from "./styles";

/** Twenty-one steps, the peak, and two rows for each load and support. */
export const DIAGRAM_ROWS = 22 + 2 * (LOAD_LINES + 3);
export const CHART_ROWS = 13;
export const CHARTS_STAND_HERE = t(
  "The charts stand here in Excel. The workbench draws them in the pane.",
  "Grafik tampil di sini pada Excel. Di meja kerja, grafik digambar di panel.",
);

const heading = styled(STYLES.heading, { align: "right" });
const figures = styled(STYLES.value, { numberFormat: NUMBER_FORMATS.signed });

export function writeLoads({ lines }: Loads, context: Context): void {
  const { canvas, lists, language, unitFor, values, places } = context;
  canvas.put(COLUMN.label, t("Loads on the shaft", "Beban pada poros")[language], STYLES.heading, 2);
  LOAD_COLUMNS.forEach((column, i) => canvas.put(COLUMN.value + i, LOAD_HEADINGS[column][language], heading));
  canvas.pass();

  canvas.tag("load-units");
  const hint = t(
    "Rotating weight is for the critical speed. Left empty, it is the vertical force",
    "Berat berputar untuk putaran kritis. Jika kosong, sama dengan gaya vertikal",
  );
  canvas.put(COLUMN.label, hint[language], STYLES.note, 2);
  const factors = LOAD_COLUMNS.map((column, i) => {
    const list = lists.units(loadKind(column), area(canvas.row, COLUMN.value + i));
    canvas.put(COLUMN.value + i, unitFor(loadKind(column)), styled(STYLES.unit, { align: "right" }));
    canvas.put(COLUMN.block + i, formula(`VLOOKUP(${canvas.at(COLUMN.value + i)}, ${list}, 2, FALSE)`));
    return toA1(area(canvas.row, COLUMN.block + i), true);
  });
  canvas.row++;

  for (const { name, label, cells } of lines) {
    const own = values[labelName(name)];
    canvas.label(label, STYLES.field, 2, own ? String(own) : undefined);
    const entries: Entry[] = [];
    const sums = cells.map((row, i) => {
      const cell = canvas.at(COLUMN.value + i);
      const read = inDefaultUnit(cell, row.kind, factors[i]);
      const entry =
        row.role === "input"
          ? entryOf(row, unitFor(row.kind), context, factors[i])
          : formula(`(${spell(row.formula)})/${factors[i]}`);
      places.set(row.name, { row: canvas.row, column: COLUMN.value + i });
      canvas.put(COLUMN.value + i, entry, row.role === "input" ? inputStyle(entry, undefined) : figures);
      canvas.put(
        COLUMN.block + i,
        formula(
          row.role === "input"
            ? row.follows
              ? `IF(${cell}="", ${row.follows}, ${read})`
              : read
            : `IF(ISNUMBER(${cell}), ${cell}*${factors[i]}, NA())`,
        ),
      );
      canvas.name(row.name, COLUMN.block + i);
      noteAsMade(row, context);
      entries.push(entry);
      noteAssumption(row, context);
      return row.role === "result" && typeof entry === "object" && entry ? checksum(entry.formula) : "";
    });
    blame(
      cells.flatMap((row, i) =>
        row.role === "input"
          ? [[isUnreadable(row, row.name), canvas.at(COLUMN.value + i), wanted(row)[language]] as const]
          : [],
      ),
      context,
    );
    putStamps(cells, entries, context);
    canvas.tag("load", name, "", "", sums.join("."));
    canvas.row++;
  }
}

export function writeDiagrams(prefix: string, { canvas, language, unitFor }: Context): void {
  const [length, force, moment] = [unitFor("length"), unitFor("force"), unitFor("torque")];
  const [top, rows] = [canvas.row, shaftRows(prefix)];
  canvas.row++;
  canvas.put(COLUMN.label, CHARTS_STAND_HERE[language], STYLES.remark);
  canvas.pass();
  canvas.row = top + CHART_ROWS;

  const headings = diagramHeadings({ length, force, moment }, language);
  headings.forEach((words, i) => canvas.put(COLUMN.symbol + i, words, heading));
  canvas.pass();
  // The function's own header is in English, so it spills into a hidden row.
  canvas.hiddenRows.push(canvas.row);
  canvas.put(
    COLUMN.symbol,
    formula(`SHAFT_DIAGRAM(${rows.supportA}, ${rows.supportB}, ${rows.loads},, ${quote(moment)}, ${quote(length)})`),
  );
  canvas.pass();

  const column = (i: number) => area(canvas.row, COLUMN.symbol + i, DIAGRAM_ROWS);
  const planes = Object.values(PLANE_NAMES);
  const chart = (title: string, columns: number[], left: number, width: number) => ({
    title,
    x: column(0),
    xTitle: `x (${length})`,
    series: columns.map((i, plane) => ({ name: planes[plane]?.[language] ?? "", y: column(i) })),
    place: area(top, left, CHART_ROWS, width),
  });
  const titles = chartTitles({ length, force, moment }, language);
  canvas.charts.push(chart(titles.shear, [1, 2], 0, 3), chart(titles.moment, [3, 4, 5], 3, 4));
  const plain = styled(figures, { border: undefined, numberFormat: "0.00", size: 9 });
  for (let n = 0; n < DIAGRAM_ROWS; n++, canvas.pass(16))
    headings.forEach((_, i) => canvas.put(COLUMN.symbol + i, null, plain));
}
