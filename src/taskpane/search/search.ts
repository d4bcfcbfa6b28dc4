import { DECLARATIONS } from "../../functions";
import type { Declaration } from "../../functions/declaration";
import { bothLanguages, nameKey, nearMatches } from "../../tables/names";
import type { Table, TableRow } from "../../tables/table";
import { kindsOf } from "../../units/units";
import type { Guide } from "../guides/guides";
import { captionOf } from "../parts/captions";
import { buildCatalogue, wordCells, type Machine } from "./catalogue";
import { EXACT, rank, type Hit } from "./match";
import { namedRows, type FoundRow } from "./named-rows";
import { queryReader } from "./query";

const GROUPS = ["rows", "functions", "machines", "guides", "tables"] as const;

export interface Found {
  readonly rows: readonly FoundRow[];
  readonly functions: readonly Declaration[];
  readonly machines: readonly Machine[];
  readonly guides: readonly Guide[];
  readonly tables: readonly Table[];
  /** The groups that are not empty, best first. */
  readonly order: readonly (typeof GROUPS)[number][];
  /** The words that nothing holds, and that were left out. */
  readonly unknown: readonly string[];
}

function prepare() {
  const catalogue = buildCatalogue();
  const tokens = new Set(GROUPS.flatMap((group) => catalogue[group].flatMap((entry) => [...entry.tokens.keys()])));
  const holds = (token: string) => tokens.has(token);
  return { catalogue, holds, read: queryReader(holds, tokens) };
}

let prepared: ReturnType<typeof prepare> | undefined;

/** "hp ke kw", "how many N is 5 kgf": two units of one kind, and a word that leads from one to the other. */
function asksToConvert(query: string): boolean {
  const words = query.split(/[\s?=]+/).map((word) => word.replace(/^[\d.,]+/, ""));
  const leads = (word: string) => /^(to|ke|into|in|jadi|menjadi|berapa|many)$/i.test(word);
  const kinds = words.filter((word) => word && !leads(word)).map((word) => kindsOf(word));
  const units = kinds.filter((each) => each.length > 0);
  const [from, to] = units;
  return words.some(leads) && units.length === 2 && kinds.length <= 4 && !!from?.some((kind) => to?.includes(kind));
}

/** A hit this far below the best is noise. */
const WEAKEST = 0.3;
/** Words alone ask for a formula before a table or a row; with a number that a row holds, for that row. */
const WEIGHTS = { table: 0.75, row: 0.65, numberedRow: 1.4 };

/** Shops size angle and hollow steel in centimetres: "siku 4x4". */
const inMillimetres = (query: string) =>
  /siku|hol+o/i.test(query)
    ? query.replace(
        /([^\dx.,])(\d) ?x ?(\d)(?![\d.,])/i,
        (_, before: string, height: string, width: string) => `${before}${height}0x${width}0`,
      )
    : query;

export function search(typed: string): Found {
  const { catalogue, holds, read } = (prepared ??= prepare());
  const query = inMillimetres(typed.replace(/^\s*=([\w.]+)\(.*/, "$1"));
  const all = read(query);
  // Names ignore punctuation, so "2.5" would otherwise be the whole of "25".
  const key = /\d[.,]\d/.test(query) ? undefined : nameKey(query);
  const unknown = all.filter(({ text, tokens }) => !/\d/.test(text) && ![...tokens.keys()].some(holds));
  const terms = all.filter((term) => !unknown.includes(term));
  const inWords = { key, terms: terms.filter(({ figure }) => !figure), share: 0.3 };
  const numbered = terms.some(({ text }) => /\d/.test(text));

  const named = namedRows(query);
  const tables = rank(catalogue.tables, { ...inWords, weight: WEIGHTS.table });
  // A row that has the number goes before its own table.
  const ofTable = ({ table }: TableRow) =>
    (numbered && tables.find(({ item, score }) => item === table && score < EXACT)?.score) || 0;
  const rows = rank(catalogue.rows, {
    key,
    terms,
    share: numbered ? 0.6 : 0.5,
    numbered,
    weight: numbered ? WEIGHTS.numberedRow : WEIGHTS.row,
  })
    .map(({ item, score }) => ({ item, score: score + ofTable(item) }))
    .sort((a, b) => b.score - a.score);
  const conversions = DECLARATIONS.filter(({ name }) => name === "UNIT_CONVERT" && asksToConvert(query));
  const first = <Item>(items: readonly Item[]) => items.map((item) => ({ item, score: EXACT + 2 }));
  const hits = {
    rows: [
      ...first(named),
      ...rows
        .filter(({ item }) => !named.some(({ row }) => row === item))
        .map(({ item, score }) => ({ item: { row: item }, score })),
    ],
    functions: [
      ...first(conversions),
      ...rank(catalogue.functions, inWords).filter(({ item }) => !conversions.includes(item)),
    ],
    machines: rank(catalogue.machines, inWords),
    guides: rank(catalogue.guides, inWords),
    tables,
  };
  const scores = GROUPS.flatMap((group) => hits[group].map(({ score }) => score));
  const least = WEAKEST * Math.max(0, ...scores.filter((score) => score < EXACT));
  // A row that lists the very phrase is no noise, however well a machine of that name scores.
  const listsPhrase = ({ row }: FoundRow) =>
    terms.length > 1 && wordCells(row).some((cell) => cell.split(", ").some((phrase) => nameKey(phrase) === key));
  hits.rows = hits.rows.map((hit) => (hit.score < least && listsPhrase(hit.item) ? { ...hit, score: least } : hit));
  const items = <Item>(found: readonly Hit<Item>[]) =>
    found.filter(({ score }) => score >= least).map(({ item }) => item);
  const best = (group: keyof typeof hits) => Math.max(-1, ...hits[group].map(({ score }) => score));
  return {
    rows: items<FoundRow>(hits.rows),
    functions: items(hits.functions),
    machines: items(hits.machines),
    guides: items(hits.guides),
    tables: items(hits.tables),
    order: GROUPS.filter((group) => best(group) >= least).sort((a, b) => best(b) - best(a)),
    unknown: unknown.map(({ text }) => text),
  };
}

/** Names a slip of the finger away from what was typed. */
export const suggestions = (query: string): string[] =>
  nearMatches(query, [
    ...DECLARATIONS.map(({ name }) => name),
    ...(prepared ??= prepare()).catalogue.rows.flatMap(({ item }) => bothLanguages(captionOf(item).title)),
  ]);
