import { refuse, Refusal } from "../../refusal";
import { area, fromA1, mapArea, splitReference } from "../../spreadsheet/address";
import { isTooLarge } from "../../spreadsheet/block";
import type { SheetSnapshot } from "../../spreadsheet/plan";
import { rangeNames } from "./range-names";
import { readCells, type Common } from "./reading/cells";
import { readCharts } from "./reading/charts";
import { refuseDamaged, refuseForeign } from "./reading/faults";
import { fromStored } from "./reading/formulas";
import { readLayout } from "./reading/layout";
import { openPart, type Part } from "./reading/parts";
import { readStyles } from "./reading/styles";
import { readTables, withoutTables } from "./reading/tables";
import { textOf } from "./reading/text";
import { all, first, isOn } from "./reading/xml";
import { openZip } from "./reading/zip";
import type { FileCell, FileSheet, WorkbookFile } from "./workbook-file";

export { MOST_UNPACKED_BYTES } from "./reading/zip";

function readWorkbook(book: Part): WorkbookFile {
  const listed = all(book.root, "sheets", "sheet").flatMap((tag, index) => {
    const { name = refuseDamaged(), state = "visible" } = tag.attributes;
    const part = book.target(tag);
    return part.root.name === "worksheet" ? { name, state, part, index } : [];
  });
  const [tables, called] = [listed.flatMap(({ part, name }) => readTables(part, name)), new Set<string>()];
  const defined = all(book.root, "definedNames", "definedName").map(({ attributes, text }) => ({
    name: attributes.name ?? "",
    reference: withoutTables(fromStored(text, called), tables),
    scope: attributes.localSheetId,
    hidden: isOn(attributes.hidden),
  }));
  // Those that start with "_xl" are Excel's own.
  const namesIn = (wanted?: string) =>
    defined
      .filter(({ name, scope, hidden }) => scope === wanted && !hidden && !/^_xl/i.test(name))
      .map(({ name, reference }) => ({ name, reference }));
  const activeTab = Number(first(book.root, "bookViews", "workbookView")?.attributes.activeTab ?? 0);

  const common: Common = {
    strings: all(book.related("sharedStrings")?.root, "si").map(textOf),
    styles: readStyles(book.related("styles")?.root, book.related("theme")?.root),
    tables,
    rangeNamesOn: rangeNames(
      namesIn(undefined),
      listed.map(({ name, index }) => ({ name, names: namesIn(String(index)) })),
    ),
    called,
    copied: 0,
  };

  const sheets = listed.map(({ name, state, part, index }): FileSheet => {
    const printed = defined.find((each) => each.name === "_xlnm.Print_Area" && each.scope === String(index));
    return {
      name,
      hidden: state !== "visible",
      active: index === activeTab,
      cells: readCells(part.root, name, common),
      ...readLayout(part.root, common),
      names: namesIn(String(index)),
      charts: readCharts(part, name),
      printArea: printed && fromA1(printed.reference),
    };
  });
  if (sheets.length === 0) refuseDamaged();
  return { sheets, names: namesIn(undefined), customFunctions: called };
}

/**
 * A workbook from its file, or a Refusal. A formula's value is the one last stored: LibreOffice, which lacks the
 * add-in, stores #NAME? for its functions and for all that depends on them.
 */
export function readXlsx(bytes: Uint8Array): WorkbookFile {
  try {
    const book = openPart(openZip(bytes)).related("officeDocument");
    return book?.root.name === "workbook" ? readWorkbook(book) : refuseForeign();
  } catch (error) {
    if (error instanceof Refusal) throw error;
    return refuseDamaged();
  }
}

function snapshotOf({ name, cells, names }: FileSheet): SheetSnapshot {
  const grid: FileCell[][] = [[]];
  for (const cell of cells) if (cell.value !== null || cell.formula) (grid[cell.row] ??= [])[cell.column] = cell;
  const used = area(
    0,
    0,
    grid.length,
    grid.reduce((most, line) => Math.max(most, line.length), 1),
  );
  if (isTooLarge(used))
    refuse(
      `The sheet “${name}” spans too many cells. Delete what stands far below or to the right.`,
      `Lembar “${name}” mencakup terlalu banyak sel. Hapus isi yang jauh di bawah atau di kanan.`,
    );
  return {
    name,
    values: mapArea(used, (row, column) => grid[row]?.[column]?.value ?? null),
    formulas: mapArea(used, (row, column) => grid[row]?.[column]?.formula ?? null),
    names: names.flatMap((named) => {
      const place = splitReference(named.reference).sheet === name && fromA1(named.reference);
      return place ? { name: named.name, area: place } : [];
    }),
  };
}

/** Each sheet as a host would give it, with the stored values. */
export const snapshotsOf = ({ sheets }: WorkbookFile): SheetSnapshot[] => sheets.map(snapshotOf);
