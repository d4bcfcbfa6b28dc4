// The design that a sheet holds, read from the cells that the user types in. No calculated cell is trusted.
import { DEFAULT_LOCALE, t, type Language, type Locale, type Text } from "../../language";
import { Refusal, refuse } from "../../refusal";
import { area, toA1 } from "../../spreadsheet/address";
import { isError, textOf, type SheetSnapshot, type Value } from "../../spreadsheet/plan";
import { about } from "../../tables/search";
import { tidy } from "../../units/format";
import { SHEET_NAMES, templateFor } from "../catalogue";
import { labelName, openingValue, readValue, settableRows, wordOf, type Design } from "../design/design";
import type { ColumnKey } from "../layout/format";
import { LISTED_TRAINS } from "../machines/lossless";
import type { Template } from "../machines/template";
import { LOAD_COLUMNS, type Preset, type Quantity } from "../model/rows";
import { shownIn, type UnitSystem } from "../model/unit-systems";
import { ORIGINS } from "../results/as-text";
import { addedRows, LOAD_KEYS, readStored, type Stored, type StoredRow } from "./stored";

/** A design, and how it was presented. */
export interface Reading {
  readonly design: Design;
  readonly units: UnitSystem;
  readonly language: Language;
  /** Those of its values that are parts which the user has not fixed. */
  readonly unfixed: readonly string[];
  readonly mine: Readonly<Record<string, string>>;
  /** The user's own work on the sheet, which a design does not hold. */
  readonly leftBehind: readonly Text[];
}

export interface SheetReading extends Reading {
  readonly stored: Stored;
  /** Each input's cell, and the unit that a number there is read in. */
  readonly cells: ReadonlyMap<string, { readonly row: number; readonly column: number; readonly unit: string }>;
}

function nameOf({ sheet, rows }: Stored): string {
  const title = textOf(rows.find(({ role }) => role === "title")?.at("en"));
  return (
    sheet ??
    [...SHEET_NAMES, ...LISTED_TRAINS].find((name) => templateFor(name).title.en === title) ??
    refuse("The hidden title of this worksheet has been changed.", "Judul tersembunyi lembar hitung ini telah diubah.")
  );
}

/** What cannot be read stays as text, so that the row is in error here as it is on the sheet. */
function cellValue(row: Quantity, cell: Value, unit: string, locale: Locale): Preset {
  if (cell === null || (typeof cell === "string" && cell.trim() === "")) return null;
  if (row.kind === "text") return wordOf(row, textOf(cell)) ?? textOf(cell).trim();
  try {
    if (typeof cell === "number") return tidy(cell / shownIn(1, row.kind, unit));
    // Text with no unit is no number on the sheet either.
    return typeof cell === "string" && /[^\d\s.,+-]/.test(cell) ? readValue(row, cell, locale) : textOf(cell);
  } catch (error) {
    if (error instanceof Refusal) return `${textOf(cell)} ${typeof cell === "number" ? unit : ""}`.trim();
    throw error;
  }
}

export const sameValue = (a: Preset, b: Preset): boolean =>
  typeof a === "number" && typeof b === "number" ? about(a, b) : a === b;

function asMade(row: StoredRow): Preset | undefined {
  try {
    return JSON.parse(textOf(row.at("made"))) as Preset;
  } catch {
    return undefined;
  }
}

/** Cells in columns that the user has inserted, or beyond the sheet's own. */
function strayCells({ values }: SheetSnapshot, { columns, version, portable }: Stored): string[] {
  const own = new Set(Object.values(columns));
  const [hidden = 0, last = 0] = [
    version === 1 ? columns.fence : columns.block,
    (columns.block ?? 0) + (version === 1 ? 2 : 4),
  ];
  const isOwn = (column: number) => own.has(column) || (column >= hidden && (column <= last || portable));
  return values.flatMap((cells, row) =>
    cells.flatMap((cell, column) => (cell !== null && cell !== "" && !isOwn(column) ? [toA1(area(row, column))] : [])),
  );
}

/** Format 1 opened on these in rows that now follow other inputs. They are the example's, and would go stale. */
const FIRST_EXAMPLES: Readonly<Record<string, readonly Preset[]>> = {
  material_class: ["non-abrasive free-flowing"],
  resistance_like: ["grain"],
  load1_weight: [150, null],
  load2_weight: [40, null],
  load3_weight: [null],
};

const UNTOLD = t(
  "any of the sheet's formulas that you have edited, which cannot be told on this kind of sheet",
  "rumus lembar yang pernah Anda ubah, yang tidak dapat dikenali pada lembar jenis ini",
);

/** `sheetNamed` gives a sheet with its opening values. Nothing where this is no worksheet. */
export function readDesign(
  snapshot: SheetSnapshot,
  sheetNamed: (name: string, method?: string) => Template,
  locale: Locale = DEFAULT_LOCALE,
): SheetReading | undefined {
  const stored = readStored(snapshot);
  if (!stored) return undefined;
  const { version, columns, language, units, method } = stored;
  const sheet = nameOf(stored);
  const template = sheetNamed(sheet, method);
  const settable = settableRows(template);
  const values: Record<string, Preset> = method ? { method } : {};
  const [unfixed, leftBehind, mine] = [[] as string[], [] as Text[], {} as Record<string, string>];
  const cells = new Map<string, { row: number; column: number; unit: string }>();
  const leave = ({ index, label }: StoredRow, what: Text) =>
    leftBehind.push(t(`row ${index + 1}, ${label.en}: ${what.en}`, `baris ${index + 1}, ${label.id}: ${what.id}`));

  function take(from: StoredRow, name: string, key: ColumnKey, unit: string): void {
    const row = settable.get(name);
    if (!row) return;
    const [cell, made] = [from.at(key), row.role === "input" && row.chosen ? asMade(from) : undefined];
    const value = cellValue(row, cell, unit, locale);
    if (from.formulaAt(key))
      leave(
        from,
        isError(cell) ? ORIGINS.edited : t("its formula; its value is kept", "rumusnya; nilainya tetap dibawa"),
      );
    const free = made !== undefined && sameValue(made, value);
    const fixed = version === 2 && row.role === "input" && row.chosen && !free;
    cells.set(name, { row: from.index, column: columns[key] ?? 0, unit });
    if (version === 1 && FIRST_EXAMPLES[name]?.some((example) => sameValue(example, value)) && !template.remark) return;
    if (fixed || !sameValue(value, openingValue(row))) values[name] = value;
    if (free && name in values) unfixed.push(name);
  }

  let loadUnits: string[] = [];
  for (const row of stored.rows) {
    const { role, name, at } = row;
    const own = settable.get(name)?.role === "result";
    if (name && textOf(at("mine"))) mine[name] = textOf(at("mine"));
    if (role === "field" && textOf(at("symbol"))) values[name] = textOf(at("symbol"));
    if (role === "shop" && typeof at("aside") === "number") values[name] = Number(at("aside"));
    if (role === "load-units") loadUnits = LOAD_KEYS.map((key) => textOf(at(key)));
    if (role === "load") {
      if (row.relabelled && row.label.en) values[labelName(name)] = row.label.en;
      LOAD_KEYS.forEach((key, i) => {
        const [cell, edit] = [`${name}_${LOAD_COLUMNS[i]}`, version === 2 ? row.editOf(key, i) : undefined];
        if (edit) leave(row, ORIGINS[edit]);
        // Format 1 worked out some rotating weights that now follow by themselves.
        if (version === 2 || !row.formulaAt(key) || i < 4) take(row, cell, key, loadUnits[i] ?? "");
      });
    }
    if (role === "input") take(row, name, "value", textOf(at("unit")));
    if (role === "result" || role === "lookup" || role === "check") {
      const edit =
        role === "check"
          ? (["aside", "value", "limit"] as const).map((key, nth) => row.editOf(key, nth)).find(Boolean)
          : row.editOf("value");
      if (own && edit === "typed over") take(row, name, "value", textOf(at("unit")));
      else if (own) take(row, name, version === 1 ? "aside" : "limit", textOf(at(version === 1 ? "unit" : "aside")));
      if (edit && !(own && edit === "typed over")) leave(row, ORIGINS[edit]);
    }
    if (row.relabelled && ["input", "result", "lookup", "check", "title", "section"].includes(role))
      leave(row, t("its label", "labelnya"));
  }
  for (const row of addedRows(stored)) leave(row, ORIGINS.added);
  const stray = strayCells(snapshot, stored);
  const listed = `${stray.slice(0, 8).join(", ")}${stray.length > 8 ? ", …" : ""}`;
  if (stray.length > 0) leftBehind.push(t(`your own cells: ${listed}`, `sel Anda sendiri: ${listed}`));
  if (version === 1 || stored.portable) leftBehind.push(UNTOLD);
  return { design: { sheet, values }, units, language, unfixed, mine, leftBehind, stored, cells };
}
