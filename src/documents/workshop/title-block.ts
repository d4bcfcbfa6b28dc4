// What every sheet has: its border, the title block, the list above it, and its notes.
import type { Body, BodyPart } from "../../body";
import type { Point, Range } from "../../body/outline";
import { t, type Language, type Text } from "../../language";
import { partText } from "../../worksheets/results/as-text";
import { overallVerdict, type Worksheet } from "../../worksheets/results/worksheet";
import {
  centred,
  closed,
  frameOf,
  line,
  notesAbove,
  ring,
  SCALES,
  SHEET_SIZES,
  table,
  words,
  wrapped,
  type Mark,
  type Sheet,
} from "./paper";

export interface DrawingOptions {
  readonly language: Language;
  readonly projection?: "first" | "third";
}

export interface Setting extends DrawingOptions {
  readonly worksheet: Worksheet;
  readonly body: Body;
  readonly say: (words: Text) => string;
}

/** A sheet before it has its number. "draw" is given the room that the block and the notes leave. */
export interface Page {
  readonly size: Sheet["size"];
  readonly title: string;
  readonly list?: readonly (readonly string[])[];
  readonly notes: readonly Text[];
  readonly draw: (room: Room) => { readonly scale: number; readonly marks: readonly Mark[] };
}

export interface Room {
  readonly x: Range;
  readonly y: Range;
  /** The room left of the list, which reaches further down. */
  readonly beside: { readonly x: Range; readonly y: Range };
}

export const BLOCK: Point = [180, 30];
export const LIST_WIDTHS = [9, 17, 56, 18, 56, 24];
const HEADINGS = [
  t("No.", "No."),
  t("Count", "Jumlah"),
  t("Part", "Nama Bagian"),
  t("Material", "Bahan"),
  t("Size", "Ukuran"),
  t("Remarks", "Keterangan"),
];

export const listRow = (
  { say, language }: Setting,
  { number, count, name, material, sizes, bought }: BodyPart,
): string[] => [
  String(number),
  String(count),
  partText(name, language),
  material,
  partText(sizes, language),
  say(bought ? t("Bought", "Dibeli") : t("Made", "Dibuat")),
];

/** The cone's small end is toward its circles in third angle, and away from them in first. */
function projectionSymbol([x, y]: Point, projection: Setting["projection"]): Mark[] {
  const [cone, circles] = projection === "first" ? [x - 10, x + 6] : [x + 1, x - 6];
  return [
    closed("detail", [
      [cone, y - 2],
      [cone + 9, y - 4],
      [cone + 9, y + 4],
      [cone, y + 2],
    ]),
    ring("detail", 8, [circles, y]),
    ring("detail", 4, [circles, y]),
    line("centre", [x - 12, y], [x + 12, y]),
  ];
}

function block(
  { worksheet, say, projection }: Setting,
  { title, size }: Page,
  [left, foot]: Point,
  scale: number,
  number: string,
): Mark[] {
  const [project = "", author = "", date = ""] = worksheet.fields.map(({ value }) =>
    typeof value === "string" || typeof value === "number" ? String(value) : "",
  );
  const cell = (x: Range, y: Range, lines: readonly string[]): Mark[] => [
    frameOf("detail", [left + x[0], left + x[1]], [foot + y[0], foot + y[1]]),
    ...lines
      .flatMap((text) => wrapped(text, x[1] - x[0] - 3))
      .slice(0, 3)
      .map((text, i) => words(text, [left + x[0] + 1.5, foot + y[1] - 4.3 * (i + 1)])),
  ];
  const field = (label: Text, value = "") => wrapped(`${say(label)}: ${value}`, 62)[0] ?? "";
  return [
    ...cell([0, 28], [15, 30], []),
    ...projectionSymbol([left + 14, foot + 22.5], projection),
    ...cell(
      [28, 70],
      [15, 30],
      [
        field(
          t("Scale", "Skala"),
          !SCALES.includes(scale) ? "–" : scale < 1 ? `1 : ${Math.round(1 / scale)}` : `${scale} : 1`,
        ),
        field(t("Units", "Satuan"), "mm"),
        field(t("Date", "Tanggal"), date),
      ],
    ),
    ...cell(
      [70, 135],
      [15, 30],
      [field(t("Drawn", "Digambar"), author), field(t("Student no.", "NRP/NIM")), field(t("Checked", "Diperiksa"))],
    ),
    ...cell([135, 180], [15, 30], [`${say(t("Remarks", "Keterangan"))}: ${project}`]),
    ...cell([0, 50], [0, 15], [field(t("Institution", "Instansi"))]),
    ...cell([50, 150], [0, 15], []),
    ...wrapped(title, 96, 3)
      .slice(0, 3)
      .map((text, i, all) => centred(text, [left + 100, foot + 7.5 + 4.5 * ((all.length - 1) / 2 - i)], 3)),
    ...cell([150, 170], [0, 15], ["No.", number]),
    ...cell([170, 180], [0, 15], []),
    centred(size, [left + 175, foot + 7.5], 3.5),
  ];
}

function stampOf({ worksheet, body }: Setting): Text | undefined {
  const verdict = overallVerdict(worksheet);
  if (verdict === "unchecked")
    return t("NOT FULLY CHECKED: see the worksheet", "BELUM DIPERIKSA SELURUHNYA: lihat lembar hitungan");
  return verdict === "safe" && body.frame.passes
    ? undefined
    : t("THIS DESIGN FAILS A CHECK: DO NOT BUILD", "RANCANGAN INI GAGAL PEMERIKSAAN: JANGAN DIBUAT");
}

export function sheetFrom(setting: Setting, page: Page, number: string): Sheet {
  const { say } = setting;
  const [[width, height], stamp] = [SHEET_SIZES[page.size], stampOf(setting)];
  const [left, top] = [width - 10 - BLOCK[0], height - (stamp ? 24 : 14)];
  const list = table([left, 10 + BLOCK[1]], LIST_WIDTHS, page.list ? [HEADINGS.map(say), ...page.list] : [], 1);
  const notes = notesAbove([23, 13], left - 26, page.notes.map(say));
  const { scale, marks } = page.draw({
    x: [24, width - 14],
    y: [Math.max(list.end, notes.end) + 4, top],
    beside: { x: [24, left - 4], y: [notes.end + 4, top] },
  });
  return {
    size: page.size,
    scale,
    marks: [
      frameOf("border", [20, width - 10], [10, height - 10]),
      ...block(setting, page, [left, 10], scale, number),
      ...list.marks,
      ...notes.marks,
      ...(stamp ? [centred(say(stamp), [width / 2, height - 17], 5)] : []),
      ...marks,
    ],
  };
}
