// The two blocks that only a shaft has: its table of loads, and its diagrams.
import { same, t } from "../../language";
import { area, quote, toA1 } from "../../spreadsheet/address";
import type { Kind } from "../../units/kinds";
import { chartTitles, COLUMN, diagramHeadings, LOAD_HEADINGS, PLANE_NAMES } from "../format";
import { isLinked, LOAD_COLUMNS, type LoadColumn, type Loads } from "../template";
import { formula, inputStyle, presetIn, tag, type Context } from "./rows";
import { NUMBER_FORMATS, styled, STYLES } from "./styles";

export const LOAD_ROWS = 6;
/** Twenty-one steps, the peak, and two rows for each load and support. */
const DIAGRAM_ROWS = 22 + 2 * (LOAD_ROWS + 2);
const CHART_ROWS = 13;

export const loadKind = (column: LoadColumn): Kind => (column === "position" || column === "end" ? "length" : "force");

const heading = styled(STYLES.heading, { align: "right" });
const figures = styled(STYLES.value, { numberFormat: NUMBER_FORMATS.signed });

export function writeLoads({ rows }: Loads, { canvas, lists, language, unitFor }: Context): void {
  canvas.put(COLUMN.label, t("Loads on the shaft", "Beban pada poros")[language], STYLES.heading, 2);
  LOAD_COLUMNS.forEach((column, i) => canvas.put(COLUMN.value + i, LOAD_HEADINGS[column][language], heading));
  canvas.row++;

  tag(canvas, "load-units");
  canvas.put(
    COLUMN.label,
    t(
      "The shaft's own weight counts only if you add it. Rotating weight is for the critical speed",
      "Berat poros hanya dihitung jika Anda tambahkan. Berat berputar untuk putaran kritis",
    )[language],
    STYLES.note,
    2,
  );
  const factors = LOAD_COLUMNS.map((column, i) => {
    const list = lists.units(loadKind(column), area(canvas.row, COLUMN.value + i));
    canvas.put(COLUMN.value + i, unitFor(loadKind(column)), styled(STYLES.unit, { align: "right" }));
    canvas.put(COLUMN.loads + i, formula(`VLOOKUP(${canvas.at(COLUMN.value + i)}, ${list}, 2, FALSE)`));
    return toA1(area(canvas.row, COLUMN.loads + i), true);
  });
  canvas.row++;

  const block = (column: number, width: number) => area(canvas.row, column, LOAD_ROWS, width);
  canvas.names.push(
    { name: "loads", area: block(COLUMN.loads, 4) },
    { name: "load_starts", area: block(COLUMN.loads, 1) },
    { name: "load_ends", area: block(COLUMN.loads + 3, 1) },
    { name: "weights", area: block(COLUMN.weights, 2) },
  );
  for (let n = 0; n < LOAD_ROWS; n++, canvas.row++) {
    const load = rows[n];
    tag(canvas, "load", { name: `load${n + 1}` });
    canvas.label(load?.label ?? same(""), STYLES.field, 2);
    LOAD_COLUMNS.forEach((column, i) => {
      const [source = null, cell, kind] = [load?.[column], canvas.at(COLUMN.value + i), loadKind(column)];
      if (isLinked(source)) canvas.put(COLUMN.value + i, formula(`(${source.formula})/${factors[i]}`), figures);
      else {
        const value = presetIn(source, kind, unitFor(kind));
        canvas.put(COLUMN.value + i, value, inputStyle(value, undefined));
      }
      const read = `IF(${cell}="", "", IF(ISNUMBER(${cell}), ${cell}*${factors[i]}, NA()))`;
      canvas.put(column === "weight" ? COLUMN.weights + 1 : COLUMN.loads + i, formula(read));
    });
    const [start, end, weight] = [COLUMN.loads, COLUMN.loads + 3, COLUMN.weights + 1].map(canvas.at);
    canvas.put(
      COLUMN.weights,
      formula(`IF(${weight}="", "", IF(OR(${end}="", ${end}=0), ${start}, (${start}+${end})/2))`),
    );
  }
}

export function writeDiagrams({ canvas, language, unitFor }: Context): void {
  const [length, force, moment] = [unitFor("length"), unitFor("force"), unitFor("torque")];
  const top = canvas.row;
  const where = t(
    "The charts stand here in Excel. The workbench draws them in the pane.",
    "Grafik tampil di sini pada Excel. Di meja kerja, grafik digambar di panel.",
  );
  canvas.row++;
  canvas.put(COLUMN.label, where[language], STYLES.remark);
  canvas.row = top + CHART_ROWS;

  const headings = diagramHeadings({ length, force, moment }, language);
  headings.forEach((words, i) => canvas.put(COLUMN.symbol + i, words, heading));
  canvas.row++;
  // The function's own header is in English, so it spills into a hidden row.
  canvas.hiddenRows.push(canvas.row);
  canvas.put(COLUMN.symbol, formula(`SHAFT_DIAGRAM(support_a, support_b, loads,, ${quote(moment)}, ${quote(length)})`));
  canvas.row++;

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
  const plain = styled(figures, { border: undefined, numberFormat: "0.00" });
  for (let n = 0; n < DIAGRAM_ROWS; n++, canvas.row++)
    headings.forEach((_, i) => canvas.put(COLUMN.symbol + i, null, plain));
}
