// Lets a section stand in a machine several times, by putting a prefix before its names.
import { t, type Text } from "../../language";
import { ownName, renameIn, type Formula } from "./formulas";
import type { Check, Quantity, Row } from "./rows";
import { labelledRows, type Section } from "./section";

export function renamedRow<Each extends Quantity | Check>(row: Each, rename: (name: string) => string): Each {
  const text = (formula: string) => renameIn(formula, rename);
  const all = (formula: Formula): Formula =>
    typeof formula === "string" ? text(formula) : formula.map(([when, each]) => [text(when), text(each)]);
  const formulas =
    row.role === "input"
      ? {
          suggestion: row.suggestion && all(row.suggestion),
          derived: row.derived && all(row.derived),
          follows: row.follows && text(row.follows),
        }
      : row.role === "result"
        ? { formula: all(row.formula) }
        : { value: all(row.value), limit: all(row.limit) };
  return {
    ...row,
    ...formulas,
    name: rename(row.name),
    when: row.when && text(row.when),
    measured: row.measured && text(row.measured),
    guessed: row.guessed && text(row.guessed),
  };
}

function renamed(row: Row, rename: (name: string) => string): Row {
  if (row.role === "range")
    return {
      ...row,
      name: rename(row.name),
      formulas: row.formulas.map((line) => line.map((f) => renameIn(f, rename))),
    };
  if (row.role !== "loads") return renamedRow(row, rename);
  return {
    ...row,
    lines: row.lines.map(({ name, label, cells }) => ({
      label,
      name: rename(name),
      cells: cells.map((cell) => renamedRow(cell, rename)),
    })),
  };
}

/** Which stage or shaft some sections are, where a machine has several. */
export interface Scope {
  /** It goes before the rows' names. */
  readonly prefix: string;
  /** It goes before titles and labels. */
  readonly place?: Text;
  /** Such as "belt1" for the first belt drive. It stays the same when other kinds of stage come and go. */
  readonly id?: string;
}

/** Gives one scope to sections that belong together, such as a shaft with its key and bearings. */
export function scoped<Each extends Section>(
  sections: readonly Each[],
  { prefix, place, id }: Scope = { prefix: "" },
): Each[] {
  const own = new Set([
    ...labelledRows({ sections }).flatMap(({ name }) => [name, ownName(name)]),
    ...sections
      .flatMap(({ rows }) => rows)
      .flatMap((row): readonly { name: string }[] =>
        row.role === "range" ? [row] : row.role === "loads" ? row.lines : [],
      )
      .map(({ name }) => name),
  ]);
  const rename = (name: string) => (name.startsWith("@") ? name.slice(1) : own.has(name) ? prefix + name : name);
  const pattern = (text: string) => text.replace(/\{(\w+)/g, (_, name: string) => `{${rename(name)}`);
  const worded = ({ en, id }: Text) => t(pattern(en), pattern(id));
  const placed = (words: Text) => (place ? t(`${place.en}: ${words.en}`, `${place.id}: ${words.id}`) : words);
  return sections.map((section) => ({
    ...section,
    prefix,
    place,
    owner: id ?? section.owner,
    title: placed(section.title),
    rows: section.rows.map((row) => renamed(row, rename)),
    parts: section.parts?.map(([label, text]) => [placed(label), pattern(text)]),
    shop: section.shop?.map(({ count, name, sizes, ...item }) => ({
      ...item,
      count: typeof count === "string" ? rename(count) : count,
      name: worded(name),
      sizes: worded(sizes),
    })),
  }));
}
