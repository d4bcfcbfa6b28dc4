import type { Language, Text } from "../../language";
import { area, type Area } from "../../spreadsheet/address";
import type { Entry, SheetPlan } from "../../spreadsheet/plan";
import { tidy } from "../../units/format";
import { KINDS, type Kind } from "../../units/kinds";
import { factorOf } from "../../units/units";
import { COLUMN } from "./format";
import { formula, type Canvas } from "./canvas";

/** Drop-down lists and hidden ranges. They go under everything else, where inserting or deleting a row leaves them whole. */
export class Lists {
  private readonly blocks = new Map<string, readonly (readonly Entry[])[]>();
  private readonly uses: { name: string; area: Area; open?: boolean }[] = [];
  private readonly firstUsers = new Map<string, string>();

  constructor(private readonly language: Language) {}

  /** Returns the name of a table of each unit and its size in the default unit. */
  units(kind: Kind, cell: Area): string {
    const rows = KINDS[kind].menu.map((unit) => [unit, tidy(factorOf(kind, unit) / factorOf(kind))]);
    return this.offer(`units_${kind}`, rows, cell);
  }

  /** Returns the name of a table of each word as shown, in English and in Indonesian. */
  words(name: string, options: readonly Text[], cell: Area, open?: boolean): string {
    // Rows with the same choices share one list.
    const key = options.map(({ en }) => en).join();
    this.firstUsers.set(key, this.firstUsers.get(key) ?? name);
    return this.offer(
      `list_${this.firstUsers.get(key)}`,
      options.map((words) => [words[this.language], words.en, words.id]),
      cell,
      open,
    );
  }

  range(name: string, formulas: readonly (readonly string[])[]): void {
    this.blocks.set(
      name,
      formulas.map((row) => row.map(formula)),
    );
  }

  private offer(name: string, rows: Entry[][], cell: Area, open?: boolean): string {
    this.blocks.set(name, rows);
    this.uses.push({ name, area: cell, open });
    return name;
  }

  write(canvas: Canvas): SheetPlan["dropDowns"] {
    const places = new Map<string, Area>();
    for (const [name, rows] of this.blocks) {
      const place = area(canvas.row, COLUMN.block, rows.length, rows[0]?.length);
      canvas.names.push({ name, area: place });
      places.set(name, { ...place, columns: 1 });
      for (const entries of rows) {
        entries.forEach((entry, i) => canvas.put(COLUMN.block + i, entry));
        canvas.row++;
      }
    }
    return this.uses.flatMap(({ name, ...use }) => {
      const list = places.get(name);
      return list ? [{ ...use, list }] : [];
    });
  }
}
