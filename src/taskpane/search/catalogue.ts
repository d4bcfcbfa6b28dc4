// All that a search can find, each with its words.
import { LOAD_TYPES, type Load, type LoadKind } from "../../worksheets/loads";

import { TOPICS } from "../../functions";
import { TABLES } from "../../tables";
import { bothLanguages } from "../../tables/names";
import type { Table, TableRow } from "../../tables/table";
import { SHEET_NAMES, templateFor, type Template } from "../../worksheets";
import { GUIDES } from "../guides/guides";
import { captionOf } from "../parts/captions";
import { PICKERS } from "../parts/pickers";
import { searchable } from "./match";
import { FUNCTION_NAMES, rowTerms } from "./terms";
import { otherNamesOf } from "../../mechanics/working-units";
import { WORKING_MATERIALS } from "../../tables/data/working-materials";
import { GALLERY } from "../../worksheets/loads/gallery";

/** A kind of load to size a machine for, or a sheet. */
export type Machine = LoadKind | Template;

function shelf(table: Table): string[] {
  const picker = PICKERS.find(({ tables }) => tables !== TABLES && tables.includes(table));
  return picker ? bothLanguages(picker.title) : [];
}

export const wordCells = ({ cells }: TableRow) =>
  cells.flatMap((cell) =>
    // "FCL140" is also typed "FCL 140".
    typeof cell === "string"
      ? [cell, cell.replace(/^([A-Z]{2,})0*(\d+)$/, "$1 $2")]
      : cell && typeof cell === "object"
        ? bothLanguages(cell)
        : [],
  );

const MACHINE = "machine mesin alat rancang bangun perancangan perencanaan";
const SHEET = "worksheet sheet lembar template";

function loadEntry({ kind, searchWords, materialTable }: Load) {
  const worked = WORKING_MATERIALS.rows.filter(({ machine }) => machine === kind).map(({ material }) => material);
  const handled = TABLES.find(({ name }) => name === materialTable)?.rows ?? [];
  return searchable<Machine>(
    kind,
    [...bothLanguages(GALLERY[kind].title), ...searchWords.split(", ")],
    MACHINE.split(" "),
    [
      ...handled.flatMap((row) => bothLanguages(captionOf(row).title)),
      ...[...new Set(worked)].flatMap((material) => [...bothLanguages(material), ...otherNamesOf(material.en)]),
    ],
  );
}

function sheetEntry(name: string) {
  const sheet = templateFor(name);
  return searchable<Machine>(
    sheet,
    bothLanguages(sheet.title),
    [name, ...bothLanguages(sheet.summary), SHEET],
    [MACHINE],
  );
}

export const buildCatalogue = () => ({
  // The rows of a table of coefficients are not parts; the table itself is still found.
  rows: TABLES.filter((table) => shelf(table).length > 0).flatMap((table) =>
    table.rows.map((row) =>
      searchable(
        row,
        bothLanguages(captionOf(row).title),
        [...wordCells(row), rowTerms(row, "en") ?? ""],
        [...bothLanguages(table.title), ...shelf(table)],
      ),
    ),
  ),
  functions: TOPICS.flatMap(({ title, functions }) =>
    functions.map((each) =>
      searchable(
        each,
        [each.name, ...(FUNCTION_NAMES[each.name]?.split(", ") ?? [])],
        bothLanguages(each.help),
        bothLanguages(title),
      ),
    ),
  ),
  machines: [...LOAD_TYPES.map(loadEntry), ...SHEET_NAMES.map(sheetEntry)],
  guides: GUIDES.map((guide) => searchable(guide, bothLanguages(guide.title), [guide.functionName])),
  tables: TABLES.map((table) =>
    searchable(table, [table.name, ...bothLanguages(table.title)], ["table"], shelf(table)),
  ),
});
