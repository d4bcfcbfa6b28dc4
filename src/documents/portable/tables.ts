// The figures that formulas look up, for a sheet of their own. They come from the functions themselves.
import type { Names } from "../../functions/native/names";
import { Refusal } from "../../refusal";
import { NONE } from "../../worksheets/model/formulas";
import { cannot } from "./cannot";
import type { Naming } from "./naming";

export type Figure = number | string;
type Words = readonly string[];

export interface Column {
  readonly name: string;
  readonly cells: readonly Figure[];
}

/** Later digits are noise, and would only make the file larger. */
export const shortened = (value: number): number => Number(value.toPrecision(12));

/** What the function refuses is no figure. */
export function attempt(figure: () => Figure | undefined): Figure {
  try {
    const value = figure();
    return typeof value === "number" ? (Number.isFinite(value) ? shortened(value) : NONE) : (value ?? NONE);
  } catch (error) {
    if (error instanceof Refusal) return NONE;
    throw error;
  }
}

/** A point and the figure that is looked up are both rounded, so that converting a unit tips nothing. */
export const POINT_DECIMALS = 9;

/** A row for every combination of some words. Its rows are made last, since any formula may bring one more word. */
export class WordTable {
  readonly keys: readonly string[];
  readonly numbers: string;
  private readonly words: Map<string, string>[];
  private readonly figures = new Map<string, { name: string; of: (words: Words) => Figure }>();
  private readonly curves = new Map<
    string,
    { names: [string, string, string]; of: (words: Words) => (readonly [number, Figure])[] }
  >();

  constructor(
    private readonly id: string,
    lists: readonly Names[],
    private readonly naming: Naming,
  ) {
    this.words = lists.map((list) => new Map(list.all().map((word) => [word.toLowerCase(), word])));
    this.keys = lists.map((list) => naming.fresh(id, lists.length > 1 ? list.id : "name"));
    this.numbers = naming.fresh(id, "number");
  }

  include(words: readonly (string | undefined)[]): void {
    words.forEach(
      (word, i) =>
        word === undefined || this.words[i]?.has(word.toLowerCase()) || this.words[i]?.set(word.toLowerCase(), word),
    );
  }

  /** The name of a column. `key` tells what is in it. */
  figure(key: string, label: string, of: (words: Words) => Figure): string {
    const column = this.figures.get(key) ?? { name: this.naming.fresh(this.id, label), of };
    this.figures.set(key, column);
    return column.name;
  }

  /** The names of three columns: the number of a row of this table, a point, and its figure. */
  curve(
    key: string,
    label: string,
    of: (words: Words) => (readonly [number, Figure])[],
  ): readonly [string, string, string] {
    const named = (part: string) => this.naming.fresh(this.id, label, part);
    const curve = this.curves.get(key) ?? { names: [named("row"), named("at"), named("is")], of };
    this.curves.set(key, curve);
    return curve.names;
  }

  /** This table, then each of its curves. */
  blocks(): Column[][] {
    const rows = this.words.reduce<Words[]>(
      (all, words) => all.flatMap((row) => [...words.values()].map((word) => [...row, word])),
      [[]],
    );
    const own = [
      ...this.keys.map((name, i) => ({ name, cells: rows.map((row) => row[i] ?? "") })),
      { name: this.numbers, cells: rows.map((_, i) => i + 1) },
      ...[...this.figures.values()].map(({ name, of }) => ({ name, cells: rows.map(of) })),
    ];
    const curves = [...this.curves.values()].map(({ names, of }) => {
      // The first line belongs to no row, so that every point has one before it.
      const lines = [[0, 0, NONE], ...rows.flatMap((row, i) => of(row).map((point) => [i + 1, ...point]))];
      return names.map((name, column) => ({ name, cells: lines.map((line) => line[column] ?? NONE) }));
    });
    return this.keys.length > 0 ? [own, ...curves] : curves;
  }
}

const MOST_ROWS = 3000;

export const fitsOneTable = (lists: readonly Names[]): boolean =>
  lists.reduce((rows, list) => rows * list.all().length, 1) <= MOST_ROWS;

export class Tables {
  private readonly tables = new Map<string, WordTable>();

  constructor(private readonly naming: Naming) {}

  for(lists: readonly Names[]): WordTable {
    const key = lists.map((list) => list.id).join("_");
    if (!this.tables.has(key) && !fitsOneTable(lists)) cannot();
    const table = this.tables.get(key) ?? new WordTable(key ? `by_${key}` : "curve", lists, this.naming);
    this.tables.set(key, table);
    return table;
  }

  blocks = (): Column[][] => [...this.tables.values()].flatMap((table) => table.blocks());
}
