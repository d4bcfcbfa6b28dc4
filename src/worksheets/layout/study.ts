// The blocks that only a study has: its tables of runs, and its charts.
import { area, toA1 } from "../../spreadsheet/address";
import type { Entry } from "../../spreadsheet/plan";
import { labelName } from "../design/design";
import { NONE, spell } from "../model/formulas";
import type { Loads } from "../model/rows";
import { guarded, wanted } from "../model/rules";
import type { StudyChart } from "../model/study";
import { formula } from "./canvas";
import type { Context } from "./context";
import { checksum, COLUMN } from "./format";
import { putStamps } from "./provenance";
import { blame, entryOf, hasUnitList, inDefaultUnit, inputStyle } from "./rows";
import { CHART_ROWS, CHARTS_STAND_HERE } from "./shaft";
import { NUMBER_FORMATS, styled, STYLES } from "./styles";

const heading = styled(STYLES.heading, { align: "right" });
const figures = styled(STYLES.value, { numberFormat: NUMBER_FORMATS.usual });

/** Stored as a table of loads is, but each line's tag names its cells. */
export function writeRuns({ lines, runs }: Loads, context: Context): void {
  const { canvas, lists, language, unitFor, values, places } = context;
  canvas.put(COLUMN.label, runs?.title[language] ?? "", STYLES.heading, 2);
  runs?.headings.forEach((words, i) => canvas.put(COLUMN.value + i, words[language], heading));
  canvas.pass();

  canvas.tag("load-units");
  const factors = (lines[0]?.cells ?? []).map(({ kind, units }, i) => {
    if (!hasUnitList(kind)) return undefined;
    const list = lists.units(kind, area(canvas.row, COLUMN.value + i));
    canvas.put(COLUMN.value + i, unitFor(kind, units), styled(STYLES.unit, { align: "right" }));
    canvas.put(COLUMN.block + i, formula(`VLOOKUP(${canvas.at(COLUMN.value + i)}, ${list}, 2, FALSE)`));
    return toA1(area(canvas.row, COLUMN.block + i), true);
  });
  canvas.row++;

  for (const { name, label, cells } of lines) {
    const own = values[labelName(name)];
    canvas.label(label, styled(STYLES.label, { numberFormat: "@" }), 2, own ? String(own) : undefined);
    const entries = cells.map((row, i): Entry => {
      const [cell, factor] = [canvas.at(COLUMN.value + i), factors[i]];
      const entry =
        row.role === "input"
          ? entryOf(row, unitFor(row.kind, row.units), context)
          : formula(spell(row.formula, undefined, (text) => (factor ? `(${text})/${factor}` : text)));
      const read = inDefaultUnit(cell, row.kind, factor);
      places.set(row.name, { row: canvas.row, column: COLUMN.value + i });
      canvas.put(COLUMN.value + i, entry, row.role === "input" ? inputStyle(entry, undefined) : figures);
      canvas.put(
        COLUMN.block + i,
        formula(
          row.role === "input"
            ? `IF(${cell}="", "", ${guarded(`(${read})`, row)})`
            : `IF(${cell}="${NONE}", "${NONE}", IF(ISNUMBER(${cell}), ${cell}*${factor ?? 1}, NA()))`,
        ),
      );
      canvas.name(row.name, COLUMN.block + i);
      return entry;
    });
    const faults = cells.flatMap((row, i) =>
      row.role === "input"
        ? [[`ISERROR(${row.name})`, canvas.at(COLUMN.value + i), wanted(row)[language]] as const]
        : [],
    );
    if (faults.length > 0) blame(faults, context);
    putStamps(cells, entries, context);
    const sums = entries.map((entry) => (typeof entry === "object" && entry ? checksum(entry.formula) : ""));
    canvas.tag("load", name, cells.map((row) => row.name).join(","), "", sums.join("."));
    canvas.row++;
  }
}

export function writeChart({ title, when, xTitle, series, points }: StudyChart, { canvas, language }: Context): void {
  const top = canvas.row++;
  canvas.put(COLUMN.label, CHARTS_STAND_HERE[language], STYLES.remark);
  canvas.pass();
  canvas.row = top + CHART_ROWS;
  [xTitle, ...series].forEach((words, i) => canvas.put(COLUMN.value + i, words[language], heading));
  canvas.pass();
  const column = (i: number) => area(canvas.row, COLUMN.value + i, points.length);
  canvas.charts.push({
    title: title[language],
    x: column(0),
    xTitle: xTitle[language],
    series: series.map((name, i) => ({ name: name[language], y: column(i + 1) })),
    place: area(top, 0, CHART_ROWS, 6),
  });
  const plain = styled(STYLES.unit, { border: undefined, align: "right", numberFormat: "0.0", size: 9 });
  for (const point of points) {
    point.forEach((each, i) => canvas.put(COLUMN.value + i, formula(`IF(${when}, ${each}, "")`), plain));
    canvas.pass(16);
  }
}
