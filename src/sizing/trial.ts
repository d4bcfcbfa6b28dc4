// A design whose parts are being tried. The only judge is the sheet's own checks.
import { Calculation } from "../worksheets/design/calculation";
import { settableRows, type DesignValues } from "../worksheets/design/design";
import { labelledRows, type Check, type Preset, type Section, type Template } from "../worksheets/model/rows";
import { fails } from "../worksheets/model/verdicts";

export const checksIn = (...sections: readonly (Section | undefined)[]): Check[] =>
  labelledRows({ sections: sections.filter((section) => section !== undefined) }).filter(
    (row): row is Check => row.role === "check" && !row.advice,
  );

/** The sizes of one part, smallest first. */
export interface Ladder {
  readonly name: string;
  readonly steps: () => readonly Preset[];
  /** Where other parts must change with it. */
  readonly take?: (step: Preset) => void;
}

/** Of hundreds of options that all fail, an even spread is enough to show by how much. */
const MISSES_TRIED = 60;
const CLEARLY = 0.02;

export class Trial extends Calculation {
  readonly checks: Check[];
  readonly ladders = new Map<string, Ladder>();
  /** Once nothing is known to fit, a part that fails is chosen as the nearest miss instead of giving up. */
  settling = false;

  constructor(
    template: Template,
    readonly given: DesignValues,
  ) {
    super(template, Object.fromEntries(Object.entries(given).filter(([name]) => settableRows(template).has(name))));
    this.checks = checksIn(...template.sections);
  }

  isFree(name: string): boolean {
    const row = settableRows(this.template).get(name);
    return row?.role === "input" && !!row.chosen && !(name in this.given);
  }

  /** Sets those of the values that the user has not fixed. */
  put(values: DesignValues, prefix = ""): void {
    for (const [name, value] of Object.entries(values)) if (this.isFree(prefix + name)) this.set(prefix + name, value);
  }

  /** The sizes to try: the user's own alone, where that is fixed. */
  options<Step extends Preset>(name: string, steps: readonly Step[]): readonly Step[] {
    return this.isFree(name) ? steps : [this.value(name) as Step];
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

  /** Chooses the smallest size of one part that passes, and remembers its ladder. */
  climb(ladder: Ladder, checks: Check[]): boolean {
    this.ladders.set(ladder.name, ladder);
    const { name, steps, take = (step) => this.put({ [name]: step }) } = ladder;
    return this.choose(this.options(name, steps()), take, checks);
  }

  restore(values: DesignValues): void {
    for (const [name, value] of Object.entries(values)) this.set(name, value);
  }
}

export const range = (from: number, to: number): number[] =>
  Array.from({ length: Math.max(0, to - from + 1) }, (_, i) => from + i);
export const cheapestFirst = <Option extends { readonly cost: number }>(options: Option[]): Option[] =>
  options.sort((a, b) => a.cost - b.cost);
export const roundedUp = (value: number, step: number): number => step * Math.ceil(value / step - 1e-9);
