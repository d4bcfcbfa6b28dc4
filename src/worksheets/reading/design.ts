// The design that a sheet holds, read from the cells that the user types in. No calculated cell is trusted.
import { DEFAULT_LOCALE, t, type Language, type Locale, type Text } from "../../language";
import { Refusal, refuse } from "../../refusal";
import { toA1, area } from "../../spreadsheet/address";
import { isError, textOf, type SheetSnapshot, type Value } from "../../spreadsheet/plan";
import { tidy } from "../../units/format";
import { priceIn } from "../../units/money";
import { Calculation } from "../design/calculation";
import {
  labelName,
  openingValue,
  readValue,
  sameValue,
  settableRows,
  textsIn,
  wordOf,
  type Design,
} from "../design/design";
import { Stamp, readStamps, fromEarlierRelease, stamped } from "../design/provenance";
import { Unreadable, unreadableInputs } from "../design/unreadable";
import { checksum, FORMAT_VERSION, type ColumnKey } from "../layout/format";
import { placeOf, type Template } from "../machines/template";
import { inBoth } from "../model/patterns";
import { type LabelledRow, type Preset, type Quantity } from "../model/rows";
import { shownIn, type UnitSystem } from "../model/unit-systems";
import { ORIGINS, placedLabel } from "../results/as-text";
import { sheetTitled } from "./format-1";
import { fieldText, readStored, type Stored } from "./stored";
import { cellNames, LOAD_KEYS, type StoredRow } from "./stored-format";
import { atRow, deletedRows, usersWork } from "./users-work";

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
  readonly unreadable: readonly Unreadable[];
  /** Each input's cell, and the unit that a number there is read in. */
  readonly cells: ReadonlyMap<string, { readonly row: number; readonly column: number; readonly unit: string }>;
}

const nameOf = ({ sheet, rows }: Stored): string =>
  sheet ??
  sheetTitled(textOf(rows.find(({ role }) => role === "title")?.at("en"))) ??
  refuse(
    "The hidden title of this worksheet has been deleted or changed.",
    "Judul tersembunyi lembar hitung ini telah dihapus atau diubah.",
  );

/** A design without one of its inputs would quietly take the example's value. */
function refuseDeleted(rows: readonly LabelledRow[], template: Template): never {
  const labels = inBoth((language) =>
    rows
      .slice(0, 5)
      .map(({ name, label }) => `“${placedLabel({ label, place: placeOf(template, name) }, language)}” (${name})`)
      .join(", "),
  );
  refuse(
    `The sheet has lost an input, since its row has been deleted: ${labels.en}. Undo that, or add the sheet anew.`,
    `Ada masukan yang hilang karena barisnya terhapus: ${labels.id}. Batalkan, atau tambahkan lembar baru.`,
  );
}

/** What cannot be read stays as text, so that the row is in error here as it is on the sheet. */
function cellValue(row: Quantity, cell: Value, unit: string, locale: Locale): Preset {
  if (cell === null || (typeof cell === "string" && cell.trim() === "")) return null;
  if (row.kind === "text") return wordOf(row, textOf(cell)) ?? textOf(cell).trim();
  try {
    if (typeof cell === "number") return tidy(cell / shownIn(1, row.kind, unit));
    // Text with no unit is no number on the sheet either.
    return typeof cell === "string" && (row.digits === "money" || /[^\d\s.,+-]/.test(cell))
      ? readValue(row, cell, locale)
      : textOf(cell);
  } catch (error) {
    if (error instanceof Refusal) return `${textOf(cell)} ${typeof cell === "number" ? unit : ""}`.trim();
    throw error;
  }
}

function jsonIn(row: StoredRow, key: ColumnKey): unknown {
  try {
    return JSON.parse(textOf(row.at(key)));
  } catch {
    return undefined;
  }
}

/** Whether a cell still has the formula with which it follows the machine. */
function stillFollows(row: StoredRow, name: string, key: ColumnKey, { portable }: Stored): boolean {
  const { sum } = Object((Object(jsonIn(row, "stamps")) as Record<string, unknown>)[name]) as { sum?: unknown };
  const formula = row.formulaAt(key);
  return !!sum && !!formula && (portable || checksum(formula) === sum);
}

/** `sheetNamed` gives a sheet with its opening values. Nothing where this is no worksheet. */
export function readDesign(
  snapshot: SheetSnapshot,
  sheetNamed: (name: string, method?: string) => Template,
  locale: Locale = DEFAULT_LOCALE,
): SheetReading | undefined {
  const stored = readStored(snapshot);
  if (!stored) return undefined;
  const { columns, language, units, method, ownFigure, isObsolete, live } = stored;
  const isEarlier = stored.version < FORMAT_VERSION;
  const sheet = nameOf(stored);
  const template = sheetNamed(sheet, method);
  const [settable, deleted] = [settableRows(template), deletedRows(snapshot, stored, template)];
  const lost = deleted.filter(({ name }) => settable.has(name));
  if (lost.length > 0) refuseDeleted(lost, template);
  const values: Record<string, Preset> = method ? { method } : {};
  const [unfixed, leftBehind, mine] = [[] as string[], [] as Text[], {} as Record<string, string>];
  const cells = new Map<string, { row: number; column: number; unit: string }>();
  const [stamps, texts] = [new Map<string, Stamp>(), {} as Record<string, Preset>];
  const follows = (row: StoredRow, name: string, key: ColumnKey) => stillFollows(row, name, key, stored);
  const leave = (row: StoredRow, what: Text) => leftBehind.push(atRow(row, what));

  function take(from: StoredRow, name: string, key: ColumnKey, unit: string): void {
    const row = settable.get(name);
    if (!row) return;
    const [cell, made] = [
      from.at(key),
      row.role === "input" && row.chosen ? (jsonIn(from, "made") as Preset | undefined) : undefined,
    ];
    const value = cellValue(row, cell, unit, locale);
    cells.set(name, { row: from.index, column: columns[key] ?? 0, unit });
    if (isObsolete?.(name, value, !!from.formulaAt(key), template)) return;
    if (follows(from, name, key)) return;
    if (from.formulaAt(key))
      leave(
        from,
        isError(cell) ? ORIGINS.edited : t("its formula; its value is kept", "rumusnya; nilainya tetap dibawa"),
      );
    const free = made !== undefined && sameValue(made, value);
    const fixed =
      columns.made !== undefined &&
      row.role === "input" &&
      row.chosen &&
      !free &&
      !(row.follows && (value === null || !live));
    const stamp = readStamps(jsonIn(from, "stamps")).get(name);
    // On a live sheet, a figure in place of the formula was typed, whatever it equals.
    if (stamp && !(stamp.follows && live)) stamps.set(name, stamp);
    if (typeof cell === "string" && typeof value === "number") texts[name] = cell;
    const isFormer = isEarlier && row.role === "input" && row.formerly !== undefined;
    if (
      fixed ||
      isFormer ||
      ((stamp?.origin === "given" || stamp?.origin === "measured") && !free) ||
      !sameValue(value, openingValue(row)) ||
      (stamp && !free && !sameValue(value, stamp.value))
    )
      values[name] = value;
    if (free && name in values) unfixed.push(name);
  }

  let loadUnits: string[] = [];
  for (const row of stored.rows) {
    const { role, name, at } = row;
    const own = settable.get(name)?.role === "result";
    if (name && textOf(at("mine"))) mine[name] = textOf(at("mine"));
    if (role === "field" && fieldText(row)) values[name] = fieldText(row);
    if (role === "shop" && textOf(at("aside")).trim()) {
      const cell = at("aside");
      const price = priceIn(cell);
      if (price === undefined) leave(row, t(`“${textOf(cell)}” is not a price`, `“${textOf(cell)}” bukan harga`));
      else values[name] = price;
    }
    if (role === "load-units") loadUnits = LOAD_KEYS.map((key) => textOf(at(key)));
    if (role === "load") {
      if (row.relabelled && row.label.en) values[labelName(name)] = row.label.en;
      LOAD_KEYS.forEach((key, i) => {
        const [cell, edit] = [cellNames(row)[i] ?? "", row.editOf(key, i)];
        if (edit) leave(row, ORIGINS[edit]);
        take(row, cell, key, loadUnits[i] ?? "");
      });
    }
    if (role === "input") take(row, name, "value", textOf(at("unit")));
    if (role === "result" || role === "lookup" || role === "check") {
      const edit =
        role === "check"
          ? (["aside", "value", "limit"] as const).map((key, nth) => row.editOf(key, nth)).find(Boolean)
          : row.editOf("value");
      if (own && edit === "typed over") take(row, name, "value", textOf(at("unit")));
      else if (own) take(row, name, ownFigure[0], textOf(at(ownFigure[1])));
      if (edit && !(own && edit === "typed over")) leave(row, ORIGINS[edit]);
    }
  }
  leftBehind.push(
    ...usersWork(snapshot, stored, template),
    ...deleted.map(({ label }) => t(`${label.en}: ${ORIGINS.deleted.en}`, `${label.id}: ${ORIGINS.deleted.id}`)),
  );
  const read = { design: { sheet, values, typed: textsIn(template, texts) }, unfixed };
  const drafted = isEarlier ? fromEarlierRelease(read, template) : stamped(read, stamps);
  const unreadable = unreadableInputs(new Calculation(template, drafted.design.values)).map((input) => {
    const cell = cells.get(input.name);
    return { ...input, cell: cell && toA1(area(cell.row, cell.column)) };
  });
  return { ...drafted, unreadable, units, language, mine, leftBehind, stored, cells };
}
