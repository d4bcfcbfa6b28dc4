import { DECLARATIONS, TOPICS } from "../../functions";
import type { Declaration } from "../../functions/declaration";
import { maybeBearing } from "../../mechanics/bearing/catalogue";
import { findChain } from "../../mechanics/chain/rating";
import { findBulkMaterial, findMaterial } from "../../mechanics/materials";
import { findBelt } from "../../mechanics/vbelt/parts";
import { TABLES } from "../../tables";
import { bothLanguages, nameKey, nearMatches } from "../../tables/names";
import type { Table, TableRow } from "../../tables/table";
import { GUIDES, type Guide } from "../guides/guides";
import { captionOf } from "../parts/captions";
import { PICKERS } from "../parts/pickers";
import { rank, searchable } from "./match";

export interface FoundRow {
  readonly row: TableRow;
  /** The name as typed, where it says more than the row's own: "6204 ZZ". */
  readonly typedName?: string;
}

export interface Found {
  readonly rows: readonly FoundRow[];
  readonly functions: readonly Declaration[];
  readonly tables: readonly Table[];
  readonly guides: readonly Guide[];
  /** The groups that are not empty, best first. */
  readonly order: readonly ("rows" | "functions" | "tables" | "guides")[];
}

function buildIndex() {
  const shelf = (table: Table) => {
    const picker = PICKERS.find(({ tables }) => tables !== TABLES && tables.includes(table));
    return picker ? bothLanguages(picker.title) : [];
  };
  const wordCells = ({ cells }: TableRow) =>
    cells.flatMap((cell) =>
      typeof cell === "string" ? cell : cell && typeof cell === "object" ? bothLanguages(cell) : [],
    );
  return {
    // The rows of a table of coefficients are not parts; the table itself is still found.
    rows: TABLES.filter((table) => shelf(table).length > 0).flatMap((table) =>
      table.rows.map((row) =>
        searchable(row, bothLanguages(captionOf(row).title), wordCells(row), bothLanguages(table.title), shelf(table)),
      ),
    ),
    functions: TOPICS.flatMap(({ title, functions }) =>
      functions.map((each) => searchable(each, [each.name], bothLanguages(each.help), bothLanguages(title))),
    ),
    tables: TABLES.map((table) =>
      searchable(table, [table.name], bothLanguages(table.title), [...shelf(table), "table tabel"]),
    ),
    guides: GUIDES.map((guide) => searchable(guide, [], [...bothLanguages(guide.title), guide.functionName])),
  };
}

let built: ReturnType<typeof buildIndex> | undefined;

/** Rows found the way that the functions find them, which knows suffixes and other names. */
function namedRows(query: string): FoundRow[] {
  const name = query.trim().replace(/^(bearing|bantalan|laher|(v-?)?belt|sabuk|chain|rantai|steel|baja)\s+/i, "");
  if (/^\d*[.,]\d+$/.test(name)) return [];
  const bearing = maybeBearing(name);
  const suffixed = bearing && !nameKey(name).endsWith(nameKey(bearing.designation));
  return [
    ...(bearing ? [{ row: bearing.row, typedName: suffixed ? name.toUpperCase() : undefined }] : []),
    ...[findMaterial, findChain, findBelt, findBulkMaterial].flatMap((find) => {
      const row = find.maybe(name);
      return row ? [{ row }] : [];
    }),
  ];
}

export function search(query: string): Found {
  const index = (built ??= buildIndex());
  const named = namedRows(query);
  const others = rank(index.rows, query).filter(({ item }) => !named.some(({ row }) => row === item));
  const hits = {
    rows: [
      ...named.map((item) => ({ item, score: Infinity })),
      // A row that only mentions the words comes after the formulas and tables that are about them.
      ...others.map(({ item, score }) => ({ item: { row: item }, score: score < 100 ? score / 3 : score })),
    ],
    functions: rank(index.functions, query.replace(/^\s*=|\(.*/g, "")),
    tables: rank(index.tables, query),
    guides: rank(index.guides, query),
  };
  const best = (group: keyof typeof hits) => Math.min(hits[group][0]?.score ?? 0, 1000);
  const items = <Item>(found: readonly { item: Item }[]) => found.map(({ item }) => item);
  return {
    rows: items<FoundRow>(hits.rows),
    functions: items(hits.functions),
    tables: items(hits.tables),
    guides: items(hits.guides),
    order: (["rows", "functions", "guides", "tables"] as const).filter(best).sort((a, b) => best(b) - best(a)),
  };
}

/** Names a slip of the finger away from what was typed. */
export const suggestions = (query: string): string[] =>
  nearMatches(query, [
    ...DECLARATIONS.map(({ name }) => name),
    ...(built ??= buildIndex()).rows.flatMap(({ item }) => bothLanguages(captionOf(item).title)),
  ]);
