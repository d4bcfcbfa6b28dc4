import type { Locale } from "../../language";
import { Refusal, refuse } from "../../refusal";
import { sheetNamed, sheetOf } from "../../sizing";
import { isFunctionName } from "../../spreadsheet/defined-names";
import type { CellEntry, Host } from "../../spreadsheet/host";
import type { SheetSnapshot } from "../../spreadsheet/plan";
import { tidy } from "../../units/format";
import { readDesign, readWorksheet } from "../../worksheets";
import { settableRows } from "../../worksheets/design/design";
import { shownIn } from "../../worksheets/model/unit-systems";
import type { SheetReading } from "../../worksheets/reading/design";
import type { Changes, DesignStore, OpenSheet } from "./design-store";

function openSheet(snapshot: SheetSnapshot, locale: Locale): OpenSheet | undefined {
  const [{ name }, worksheet] = [snapshot, readWorksheet(snapshot, locale)];
  if (!worksheet) return undefined;
  try {
    const reading = readDesign(snapshot, sheetNamed, locale);
    return { name, worksheet, reading, version: reading?.stored.version };
  } catch (error) {
    // Its report can still be made.
    if (error instanceof Refusal) return { name, worksheet, unreadable: error.text };
    throw error;
  }
}

const refuseMissing = (name: string): never =>
  refuse(
    `The row ${name} has been deleted from this sheet. Remake the sheet first.`,
    `Baris ${name} telah dihapus dari lembar ini. Buat ulang lembarnya dahulu.`,
  );

function entriesFor(
  { design, cells, stored, language }: SheetReading,
  { parts = {}, given = {}, mine = {} }: Changes,
): CellEntry[] {
  const { columns, rows } = stored;
  const settable = settableRows(sheetOf(design));
  const partEntries = Object.entries({ ...given, ...parts }).flatMap(([name, value]): CellEntry[] => {
    const priced = rows.find((each) => each.role === "shop" && each.name === name);
    if (priced && columns.aside !== undefined) return [{ row: priced.index, column: columns.aside, entry: value }];
    const [row, cell] = [settable.get(name), cells.get(name)];
    if (row?.role !== "input" || !cell || columns.made === undefined) return refuseMissing(name);
    const word = row.options?.find(({ en }) => en === value)?.[language];
    const entry =
      typeof value !== "number"
        ? (word ?? value)
        : row.kind === "text"
          ? String(value)
          : tidy(shownIn(value, row.kind, cell.unit));
    return [
      { row: cell.row, column: cell.column, entry },
      ...(name in parts ? [{ row: cell.row, column: columns.made, entry: JSON.stringify(value) }] : []),
    ];
  });
  const handEntries = Object.entries(mine).map(([name, text]): CellEntry => {
    const row = rows.find((each) => each.name === name && each.role !== "section");
    return row && columns.mine !== undefined
      ? { row: row.index, column: columns.mine, entry: text || null }
      : refuseMissing(name);
  });
  return [...partEntries, ...handEntries];
}

/** The designs that a workbook's sheets hold. */
export const workbookStore = (host: Host): DesignStore => ({
  watch: (listener) => host.watch(listener),

  async glance(locale) {
    const snapshot = await host.readSheet("as-shown");
    const clash = snapshot.names.find(({ name }) => isFunctionName(name))?.name;
    return { id: snapshot.name, name: snapshot.name, clash, sheet: openSheet(snapshot, locale) };
  },

  current: async (locale) =>
    openSheet(await host.readSheet(), locale) ??
    refuse("This sheet is not a worksheet.", "Lembar ini bukan lembar hitung."),

  async change(seen, changes, locale) {
    // Read afresh: rows may have moved, and parts suit only the design that they were chosen for.
    const snapshot = await host.readSheet("as-shown");
    const reading = snapshot.name === seen.name ? readDesign(snapshot, sheetNamed, locale) : undefined;
    if (!reading || (changes.parts && JSON.stringify(reading.design) !== JSON.stringify(seen.reading?.design)))
      refuse(
        "The sheet has changed meanwhile. Look again, then try again.",
        "Lembar sudah berubah. Periksa lagi, lalu ulangi.",
      );
    await host.write(seen.name, entriesFor(reading, changes));
  },

  async portable(locale) {
    const { portableOfSheet } = await import(/* webpackChunkName: "portable" */ "../../documents/portable");
    return portableOfSheet(await host.readSheet(), locale);
  },
});
