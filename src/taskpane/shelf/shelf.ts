// The designs of a pane that has no spreadsheet, kept in the browser and calculated in process.
import { t, type Language, type Locale, type Text } from "../../language";
import { refuse } from "../../refusal";
import { sheetOf } from "../../sizing";
import { Calculation, worksheetOf } from "../../worksheets";
import { openingValue, settableRows, withGiven } from "../../worksheets/design/design";
import type { Preset } from "../../worksheets/model/rows";
import { isPart, type Duty } from "../design/duty";
import type { Changes, DesignStore, OpenSheet, Work } from "../sheets/design-store";
import { planOf } from "../sheets/plan-of";
import { added } from "../shell/add-sheet";
import { readShelf, shelfText, type Shelved } from "./format";

export const SHELF_KEY = "machine-elements.designs";

const NOT_SAVED = t(
  "This browser did not keep your work, so a reload would lose it. Save each design to a file, under Sheets.",
  "Peramban ini tidak menyimpan pekerjaan Anda, sehingga akan hilang jika halaman dimuat ulang. Simpan tiap rancangan ke berkas, di tab Lembar.",
);
const UNREADABLE = t(
  "The work kept in this browser is damaged, or is a newer page’s. It is left as it is, and new work is not kept: save that to a file, under Sheets.",
  "Pekerjaan yang tersimpan di peramban ini rusak, atau milik halaman yang lebih baru. Isinya dibiarkan, dan pekerjaan baru tidak tersimpan: simpanlah ke berkas, di tab Lembar.",
);

export interface ShelfState extends Shelved {
  /** Why the work is not being kept. */
  readonly warning?: Text;
  /** What was stored and could not be read. Nothing is stored over it. */
  readonly unreadable?: string;
}

export function nameOf({ design, language }: Work): string {
  const { project } = design.values;
  return project ? String(project) : sheetOf(design).title[language];
}

/** With its parts written out, a design stays the same machine when a later release opens on others. */
function withItsParts(work: Work): Work {
  const { design, unfixed } = work;
  const opening = [...settableRows(sheetOf(design)).values()].filter(
    (row) => isPart(row) && openingValue(row) !== null && !(row.name in design.values),
  );
  const values = { ...Object.fromEntries(opening.map((row) => [row.name, openingValue(row)])), ...design.values };
  return { ...work, design: { ...design, values }, unfixed: [...unfixed, ...opening.map(({ name }) => name)] };
}

export class Shelf implements DesignStore {
  state: ShelfState = { works: [], shown: 0 };
  private readonly listeners = new Set<() => void>();

  /** A function, since even asking for the storage may throw. */
  constructor(private readonly storage: () => Pick<Storage, "getItem" | "setItem">) {
    this.load();
  }

  /** Also for when another tab has stored its work. */
  load(): void {
    let text: string | null = null;
    try {
      text = this.storage().getItem(SHELF_KEY);
      if (text !== null) this.show(readShelf(text));
    } catch {
      this.show(
        text === null
          ? { ...this.state, warning: NOT_SAVED }
          : { ...this.state, warning: UNREADABLE, unreadable: text },
      );
    }
  }

  private show(state: ShelfState): void {
    this.state = state;
    this.listeners.forEach((listener) => listener());
  }

  private keep(changes: Partial<ShelfState>): void {
    const state = { ...this.state, ...changes };
    if (state.unreadable !== undefined) return this.show(state);
    try {
      this.storage().setItem(SHELF_KEY, shelfText(state));
      this.show({ ...state, warning: undefined });
    } catch {
      this.show({ ...state, warning: NOT_SAVED });
    }
  }

  get work(): Work {
    return this.state.works[this.state.shown] ?? refuse("No design is open.", "Belum ada rancangan yang terbuka.");
  }

  private replace(changes: Partial<Work>): void {
    const { works, shown } = this.state;
    this.keep({ works: works.map((work, at) => (at === shown ? { ...work, ...changes } : work)) });
  }

  private sheet(locale: Locale): OpenSheet {
    const { work } = this;
    const calculation = new Calculation(sheetOf(work.design), work.design.values);
    const worksheet = worksheetOf(calculation, { ...work, language: locale.language });
    return { name: nameOf(work), worksheet, reading: { ...work, leftBehind: [] } };
  }

  watch = (listener: () => void) => {
    this.listeners.add(listener);
    return () => void this.listeners.delete(listener);
  };

  async glance(locale: Locale) {
    const sheet = this.state.works.length > 0 ? await this.current(locale) : undefined;
    return sheet && { id: String(this.state.shown), name: sheet.name, sheet };
  }

  current = (locale: Locale) => new Promise<OpenSheet>((resolve) => resolve(this.sheet(locale)));

  /** Gives what to tell the user. */
  add(work: Work): Text {
    const { works } = this.state;
    this.keep({ works: [...works, withItsParts(work)], shown: works.length });
    return added(nameOf(work));
  }

  change(_: OpenSheet, { parts = {}, given = {}, mine = {} }: Changes) {
    const { design, unfixed, mine: before } = this.work;
    this.replace({
      design: withGiven({ ...design, values: { ...design.values, ...parts } }, { values: given }),
      unfixed: [...new Set([...unfixed, ...Object.keys(parts)])],
      mine: Object.fromEntries(Object.entries({ ...before, ...mine }).filter(([, typed]) => typed)),
    });
    return Promise.resolve();
  }

  async portable(locale: Locale, language: Language) {
    const { portableOfPlan } = await import(/* webpackChunkName: "portable" */ "../../documents/portable");
    return portableOfPlan(planOf({ ...this.work, language }), locale);
  }

  /** A part that the user types is fixed from then on. */
  set(name: string, value: Preset, text?: string): void {
    const { design, unfixed } = this.work;
    this.replace({
      design: withGiven(design, { values: { [name]: value }, typed: text ? { [name]: text } : {} }),
      unfixed: unfixed.filter((each) => each !== name),
    });
  }

  select = (shown: number) => this.keep({ shown });

  remove(): void {
    const { works, shown } = this.state;
    this.keep({ works: works.filter((_, at) => at !== shown), shown: Math.max(0, shown - 1) });
  }

  keepDuty = (duty: Duty) => this.keep({ duty });

  /** Gives up what could not be read, so that new work is kept again. */
  dropUnreadable = () => this.keep({ unreadable: undefined });
}
