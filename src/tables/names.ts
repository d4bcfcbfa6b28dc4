import { distance } from "fastest-levenshtein";
import type { Text } from "../language";
import { notFound } from "../refusal";
import { cite } from "./citations";
import type { Table, TableRow } from "./table";

const wordsOf = (name: string) =>
  name
    .toLowerCase()
    .split(/[\s\u200b\-‐‑–−_,.()]+/)
    .filter(Boolean);

/** A name without its case, spaces and punctuation. */
export const nameKey = (name: string): string => wordsOf(name).join("");

/** The same for any order of the words, so that "dry sand" finds "sand, dry". Numbers keep their order. */
function unorderedKey(name: string): string {
  const words = wordsOf(name);
  const isNumber = (word: string) => /^\d/.test(word);
  return [...words.filter(isNumber), ...words.filter((word) => !isNumber(word)).sort()].join(" ");
}

/** Up to four names: those that hold every word typed, then those a slip of the finger away. */
export function nearMatches(typed: string, names: Iterable<string>): string[] {
  const key = nameKey(typed);
  const parts = wordsOf(typed);
  const tolerance = Math.max(1, Math.floor(key.length / 3));
  const scored = [...new Set(names)].map((name) => {
    const other = nameKey(name);
    const holdsAll = key.length > 1 && parts.every((part) => other.includes(part));
    return { name, score: holdsAll ? other.length / 1000 : distance(key, other) };
  });
  return scored
    .filter(({ score }) => score <= tolerance)
    .sort((a, b) => a.score - b.score)
    .slice(0, 4)
    .map(({ name }) => name);
}

export const bothLanguages = ({ en, id }: Text): string[] => [en, id];

/** A name whole, then its parts outside and inside brackets. */
export const withBracketedParts = (name: string): string[] => [name, ...name.split(/ \(|\)/).filter(Boolean)];

export interface Finder<Row> {
  /** The row of that name, or a refusal with near matches. */
  (name: string): Row;
  maybe(name: string): Row | undefined;
}

/** Finds a table's rows by any of their names. Where two rows share a name, the one that comes first has it. */
export function finder<Row extends TableRow>(
  table: Table<Row>,
  namesOf: (row: Row) => readonly string[],
  order: (rows: readonly Row[]) => readonly Row[] = (rows) => rows,
): Finder<Row> {
  let index: Map<string, Row> | undefined;
  function maybe(name: string) {
    index ??= new Map(
      order(table.rows)
        .flatMap((row) => namesOf(row).flatMap((n) => [[nameKey(n), row] as const, [unorderedKey(n), row] as const]))
        .reverse(),
    );
    const row = index.get(nameKey(name)) ?? index.get(unorderedKey(name));
    return row && cite(row);
  }
  const find = (name: string) =>
    maybe(name) ??
    notFound(
      `it is not listed; TABLE_DATA("${table.name}") shows what is`,
      `tidak ada di daftar; TABLE_DATA("${table.name}") menampilkan isinya`,
      () => nearMatches(name, table.rows.flatMap(namesOf)),
    );
  return Object.assign(find, { maybe });
}
