// A table of runs as it was pasted, from a spreadsheet, a document or a chat.
import type { Locale } from "../../language";
import { Refusal, refuse } from "../../refusal";
import { splitQuantity } from "../../units/read-quantity";
import { findUnit } from "../../units/units";
import { readValue, settableRows, type DesignValues } from "../design/design";
import type { Template } from "../machines/template";
import { unitFor, type UnitSystem } from "../model/unit-systems";
import { READINGS, runCell, RUNS, type Reading } from "./runs";

const NUMBERING = /^(no\b|nomor|#|run|test|trial|uji|pengujian|percobaan|ulangan)/;
/** Figures that the sheet works out itself. */
const WORKED = /capacity|kapasitas|efficien|efisien|rendemen|yield|%|rate|laju|energ|remark|keterangan|note|catatan/;
const SUMMING = /^(mean|average|total|sum|rata|rerata|jumlah)/i;
/** "Bahan bakar" and "Massa hasil" hold words that would also head the mass fed. */
const LAST_TRIED = "mass";

/** A stopwatch's "2:35" is minutes and seconds. A bare number is in `unit`. */
export function readingText(text: string, { kind }: Pick<Reading, "kind">, unit: string): string {
  const [, hours = "0", minutes, seconds = ""] =
    (kind === "time" && /^(?:(\d+):)?(\d+):([0-5]\d(?:[.,]\d+)?)$/.exec(text)) || [];
  if (minutes)
    return `${(3600 * Number(hours) + 60 * Number(minutes) + Number(seconds.replace(",", "."))).toFixed(2)} s`;
  return unit && splitQuantity(text)?.unit === "" ? `${text} ${unit}` : text;
}

type Column = { readonly reading: Reading; readonly unit?: string } | undefined;

function columnsOf(headings: readonly string[]): Column[] {
  const columns = headings.map((heading): Column => {
    const words = heading.toLowerCase();
    const fitting = READINGS.filter(({ heads }) => heads.test(words));
    const reading = fitting.find(({ key }) => key !== LAST_TRIED) ?? fitting[0];
    if (WORKED.test(words) || (!reading && (words === "" || NUMBERING.test(words)))) return undefined;
    if (!reading)
      return refuse(
        `The heading “${heading}” is not known. Use ${READINGS.map(({ label }) => label.en).join(", ")}.`,
        `Judul kolom “${heading}” tidak dikenal. Pakai ${READINGS.map(({ label }) => label.id).join(", ")}.`,
      );
    const { kind } = reading;
    if (kind === "number" || kind === "text") return { reading };
    // A unit in brackets that is not known is kept, so that its figures are refused and not read in another.
    const last = heading
      .split(/[\s,]+/)
      .slice(1)
      .find((word) => findUnit(kind, word) !== undefined);
    return { reading, unit: /[([]([^)\]]+)[)\]]/.exec(heading)?.[1] ?? last };
  });
  const twice = columns.findIndex(
    (column, i) => column && columns.findIndex((other) => other?.reading === column.reading) < i,
  );
  if (twice >= 0)
    refuse(
      `“${headings[twice]}” reads as a column that the table has already. Rename one, or leave it out.`,
      `“${headings[twice]}” terbaca sebagai kolom yang sudah ada. Ganti judul salah satunya, atau hapus.`,
    );
  return columns;
}

/** The readings, as runs from `first` on. With no headings, the columns are in the sheet's order. */
export function pastedRuns(
  text: string,
  { template, units, first }: { readonly template: Template; readonly units: UnitSystem; readonly first: number },
  locale: Locale,
): { values: DesignValues; count: number } {
  const parting = /\t/.test(text) ? /\t/ : /[;|]/.test(text) ? /[;|]/ : /\s+(?=[-\d])/;
  const lines = text
    .split(/\r?\n/)
    .map((line, i) => ({
      number: i + 1,
      cells: (parting.test("\t") ? line : line.trim()).split(parting).map((cell) => cell.trim()),
    }))
    .filter(({ cells }) => cells.some(Boolean) && !SUMMING.test(cells.find(Boolean) ?? ""));
  const headed = lines[0]?.cells.every((cell) => !splitQuantity(cell));
  const columns = headed ? columnsOf(lines.shift()?.cells ?? []) : READINGS.map((reading): Column => ({ reading }));
  if (!headed && lines.length > 1 && lines.every(({ cells }, i) => cells.length > 2 && cells[0] === `${i + 1}`))
    refuse(
      "The first column looks like the runs' numbers. Leave it out, or paste the headings too.",
      "Kolom pertama tampaknya nomor pengujian. Hapus kolom itu, atau tempel juga judul kolomnya.",
    );
  const room = RUNS.length - first + 1;
  if (lines.length === 0 || lines.length > room)
    refuse(
      `That is ${lines.length} runs, and the sheet has room for ${room}.`,
      `Itu ${lines.length} pengujian, dan lembar ini masih memuat ${room}.`,
    );
  const rows = settableRows(template);
  const values = lines.flatMap(({ number, cells }, i) => {
    if (cells.slice(columns.length).some(Boolean))
      refuse(
        `Line ${number} has more figures than there are columns.`,
        `Baris ${number} memuat lebih banyak angka daripada kolomnya.`,
      );
    return columns.flatMap((column, at) => {
      const [row, cell = ""] = [column && rows.get(runCell(first + i, column.reading.key)), cells[at]];
      if (!column || !row || /^[-–]?$/.test(cell)) return [];
      try {
        const unit = column.unit ?? unitFor(template, units, row.kind, row.units);
        return [[row.name, readValue(row, readingText(cell, row, unit), locale)] as const];
      } catch (error) {
        if (!(error instanceof Refusal)) throw error;
        return refuse(`Line ${number}. ${error.text.en}`, `Baris ${number}. ${error.text.id}`);
      }
    });
  });
  return { values: Object.fromEntries(values), count: lines.length };
}
