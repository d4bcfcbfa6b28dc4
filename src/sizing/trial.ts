// A design whose parts are being tried. The only judge is the sheet's own checks.
import type { Value } from "../spreadsheet/plan";
import { rememberedFor } from "../units/remembered";
import { Calculation } from "../worksheets/design/calculation";
import { settableRows, type DesignValues } from "../worksheets/design/design";
import type { Machine } from "../worksheets/machines/machine";
import type { Template } from "../worksheets/machines/template";
import type { Chooser, Ladder } from "../worksheets/model/chooser";
import type { Stock } from "./stock";
import type { Ref, Refs } from "../worksheets/model/reference";
import type { Check, Preset, Subject } from "../worksheets/model/rows";
import { labelledRows, sectionKey, type Section } from "../worksheets/model/section";
import { fails } from "../worksheets/model/verdicts";

export const checksIn = rememberedFor((section: Section) =>
  labelledRows({ sections: [section] }).filter((row): row is Check => row.role === "check" && !row.advice),
);

/** Of hundreds of options that all fail, an even spread is enough to show by how much. */
const MISSES_TRIED = 60;
const CLEARLY = 0.02;

export class Trial extends Calculation implements Chooser {
  readonly checks: Check[];
  readonly machine: Machine;
  readonly ladders = new Map<string, Ladder>();
  settling = false;
  reachable = (speed: number) => speed;
  nearestSpeed = (speed: number) => speed;

  constructor(
    template: Template,
    readonly given: DesignValues,
    readonly stock: Stock,
  ) {
    super(template, Object.fromEntries(Object.entries(given).filter(([name]) => settableRows(template).has(name))));
    this.checks = template.sections.flatMap(checksIn);
    this.machine = template.machine;
  }

  get speedMargin(): number {
    const [stage] = this.machine.stages;
    return stage ? 1 - this.number(stage.rows.tolerance) / 100 : 1;
  }

  lacksParts = (): boolean => !!this.stock.lacks?.(this, (row) => this.isFree(row));
  verdictOf = (name: Ref) => this.verdict({ name });
  suggestion = (row: Ref): Value => this.value(`${row}.suggestion`);
  limitOf = (check: Ref): number => this.number(`${check}.limit`);
  checksAbout = (subject: Subject): Check[] => this.checks.filter(({ about }) => about === subject);

  checksOf(...keys: readonly string[]): Check[] {
    return keys.flatMap((key) => {
      const section = this.template.sections.find((each) => sectionKey(each) === key);
      if (!section) throw new RangeError(`${this.template.name} has no section ${key}`);
      return checksIn(section);
    });
  }

  isFree(name: Ref): boolean {
    if (!this.has(name)) throw new RangeError(`${this.template.name} has no row ${name}`);
    const row = settableRows(this.template).get(name);
    return row?.role === "input" && !!row.chosen && !(name in this.given);
  }

  put(row: Ref, value: Preset): void {
    if (this.isFree(row)) this.set(row, value);
  }

  putEach<Key extends string>(rows: Refs<Key>, values: Partial<Record<NoInfer<Key>, Preset>>): void {
    for (const key of Object.keys(values) as Key[]) this.put(rows[key], values[key] ?? null);
  }

  options<Size extends Preset>(row: Ref, sizes: readonly Size[]): readonly Size[] {
    return this.isFree(row) ? sizes : [this.value(row) as Size];
  }

  /** The first that fails. It moves to the front, since the next size most often fails by it too. */
  failing(checks: Check[]): Check | undefined {
    const at = checks.findIndex((check) => fails(this.verdict(check)));
    if (at > 0) checks.unshift(...checks.splice(at, 1));
    return at < 0 ? undefined : checks[0];
  }

  unchecked = (checks: readonly Check[]): number =>
    checks.filter((check) => this.verdict(check) === "unchecked").length;

  /** How many times over its limit a check is: 1 at the limit. */
  usage({ name, relation }: Check): number {
    const ratio = this.number(`${name}.value`) / this.number(`${name}.limit`);
    return relation === "≥" ? 1 / ratio : relation === "≤" ? ratio : NaN;
  }

  /** Zero when none fails. The sum stops once it reaches `enough`. */
  shortfall(checks: readonly Check[], enough = Infinity): number {
    const miss = (check: Check) => {
      const verdict = this.verdict(check);
      return verdict === "error"
        ? 50
        : verdict === "unsafe"
          ? 0.2 + (Math.min(10, Math.abs(Math.log(this.usage(check)))) || 2)
          : 0;
    };
    return checks.reduce((sum, check) => (sum < enough ? sum + miss(check) : sum), 0);
  }

  /** Takes the first option on which no check fails. One that leaves a check unmade yields to a near one that does not. */
  choose<Option>(options: readonly Option[], take: (option: Option) => void, checks: Check[]): boolean {
    const found = this.withoutSettling(() => this.takeFirstPassing(options, take, checks));
    if (!found && this.settling) this.settle(options, take, checks);
    return found;
  }

  /** While a passing option is sought, the parts that follow from one need no nearest miss of their own. */
  withoutSettling(seek: () => boolean): boolean {
    const { settling } = this;
    this.settling = false;
    const found = seek();
    this.settling = settling;
    return found;
  }

  private takeFirstPassing<Option>(options: readonly Option[], take: (option: Option) => void, checks: Check[]) {
    let [best, patience] = [undefined as { option: Option; unchecked: number } | undefined, 3];
    for (const option of options) {
      take(option);
      if (!this.failing(checks)) {
        const unchecked = this.unchecked(checks);
        if (!best || unchecked < best.unchecked) best = { option, unchecked };
      }
      if (best && (best.unchecked === 0 || --patience === 0)) break;
    }
    if (best?.unchecked) take(best.option);
    return best !== undefined;
  }

  /** Takes the option that misses by least. A larger one must miss by clearly less to be preferred. */
  settle<Option>(options: readonly Option[], take: (option: Option) => void, checks: readonly Check[]): void {
    let [nearest, least] = [undefined as { option: Option } | undefined, Infinity];
    const stride = Math.ceil(options.length / MISSES_TRIED);
    for (const option of options.filter((_, i) => (options.length - 1 - i) % stride === 0)) {
      take(option);
      const miss = this.shortfall(checks, least - CLEARLY);
      if (miss < least - CLEARLY) [nearest, least] = [{ option }, miss];
    }
    if (nearest) take(nearest.option);
  }

  addLadder(ladder: Ladder): void {
    this.ladders.set(ladder.row, ladder);
  }

  climb(ladder: Ladder, checks: Check[]): boolean {
    this.addLadder(ladder);
    const { row, sizes, take = (size) => this.put(row, size) } = ladder;
    return this.choose(this.options(row, sizes()), take, checks);
  }

  restore(values: DesignValues): void {
    for (const [name, value] of Object.entries(values)) this.set(name, value);
  }
}
