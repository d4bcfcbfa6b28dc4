// Marks the figures of a hand calculation against a design's. They never enter its results.
import { DEFAULT_LOCALE, t, type Locale, type Text } from "../../language";
import { Refusal, refuse } from "../../refusal";
import { readQuantity } from "../../units/read-quantity";
import { fromSI } from "../../units/units";
import { placeOf, type Template } from "../machines/template";
import type { Quantity } from "../model/rows";
import { labelledRows } from "../model/section";
import type { Verdict } from "../model/verdicts";
import { Calculation } from "./calculation";
import { refuseName, type DesignValues } from "./design";

export const MARKS = {
  right: t("right", "benar"),
  carried: t("carried", "terbawa"),
  wrong: t("wrong", "salah"),
};
export type Mark = keyof typeof MARKS;

export interface MarkedFigure {
  readonly name: string;
  readonly label: Text;
  /** Its stage or countershaft, where there are several. */
  readonly place?: Text;
  readonly typed: string;
  /** The hand figure and the sheet's, in the row's default unit. */
  readonly given: number;
  readonly right: number;
  readonly mark: Mark;
  /** For a slip that is out by an exact factor. */
  readonly cause?: Text;
}

export interface Marking {
  /** In the sheet's order. */
  readonly figures: readonly MarkedFigure[];
  /** The checks that the hand figures would have judged otherwise. */
  readonly changed: readonly {
    readonly name: string;
    readonly label: Text;
    readonly place?: Text;
    readonly byHand: Verdict;
    readonly right: Verdict;
  }[];
  readonly unread: readonly { readonly name: string; readonly reason: Text }[];
}

const TOLERANCE = 0.015;

const FACTORS: readonly (readonly [factor: number, shown: string, slip: Text])[] = [
  [10, "10", t("a decimal place, or cm for mm", "letak koma, atau cm tertukar mm")],
  [100, "100", t("two decimal places, or cm for m", "letak koma, atau cm tertukar m")],
  [1000, "1000", t("mm for m, or W for kW", "mm tertukar m, atau W tertukar kW")],
  [60, "60", t("minutes for seconds or hours", "menit tertukar detik atau jam")],
  [9.81, "9.81", t("kgf for N", "kgf tertukar N")],
  [25.4, "25.4", t("inches for mm", "inci tertukar mm")],
  [2, "2", t("a radius for a diameter", "jari-jari tertukar diameter")],
  [Math.PI, "π", t("π left out or put in twice", "π terlewat atau terhitung dua kali")],
];
/** Less than half the gap between 9.81 and 10. */
const EXACT = 0.008;

function causeOf(given: number, due: number): Text | undefined {
  const times = Math.max(given / due, due / given);
  const [, shown, slip] = FACTORS.find(([factor]) => Math.abs(times / factor - 1) <= EXACT) ?? [];
  const large = Math.abs(given) > Math.abs(due);
  return (
    slip &&
    t(
      `${shown} times too ${large ? "large" : "small"}: perhaps ${slip.en}`,
      `${shown?.replace(".", ",")} kali terlalu ${large ? "besar" : "kecil"}: mungkin ${slip.id}`,
    )
  );
}

/** What one unit of the last digit typed is worth. Nothing for a fraction or a sum, such as "1 1/2 in". */
function lastDigit(typed: string, given: number): number | undefined {
  const [, numeral = "", rest = ""] = /^[-+−\s]*([\d.,]+)(?:e[-+]?\d+)?(.*)$/is.exec(typed) ?? [];
  const count = Number(numeral.replace(/\D/g, ""));
  return count > 0 && !/(^|[\s/:])\d/.test(rest) ? Math.abs(given) / count : undefined;
}

function agrees(typed: string, given: number, due: number): boolean {
  const step = lastDigit(typed, given);
  const near = (figure: number) => Math.abs(given - figure) <= TOLERANCE * Math.abs(figure) + 1e-12;
  return near(due) || (step !== undefined && near(Math.round(due / step) * step));
}

/** A bare number is in the row's default unit. */
export function markFigures(
  template: Template,
  values: DesignValues,
  mine: Readonly<Record<string, string>>,
  locale: Locale = DEFAULT_LOCALE,
): Marking {
  const calculation = new Calculation(template, values);
  const rows = labelledRows(template);
  const quantities = new Map(rows.flatMap((row) => (row.role === "check" ? [] : [[row.name, row] as const])));
  const unread: { name: string; reason: Text }[] = [];

  function read(name: string, typed: string): number {
    const row: Quantity = quantities.get(name) ?? refuseName(template, name, quantities.keys(), t("row", "baris"));
    if (row.kind === "text" || !calculation.counts(row) || Number.isNaN(calculation.number(name)))
      refuse("the sheet has no number there", "lembar tidak memuat angka di baris itu");
    return fromSI(readQuantity(typed.trim(), row.kind, locale), row.kind);
  }
  const given: Record<string, number> = {};
  for (const [name, typed] of Object.entries(mine))
    try {
      given[name] = read(name, typed);
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      unread.push({ name, reason: error.text });
    }

  const figures = [...quantities.values()].flatMap(({ name, label }): MarkedFigure[] => {
    const { [name]: figure, ...others } = given;
    if (figure === undefined) return [];
    const [typed, right] = [mine[name] ?? "", calculation.number(name)];
    const facts = { name, label, place: placeOf(template, name), typed, given: figure, right };
    if (agrees(typed, figure, right)) return [{ ...facts, mark: "right" }];
    const followed = new Calculation(template, values, others).number(name);
    if (agrees(typed, figure, followed)) return [{ ...facts, mark: "carried" }];
    return [{ ...facts, mark: "wrong", cause: causeOf(figure, followed) ?? causeOf(figure, right) }];
  });

  // A right figure stops a slip from going further, but its rounding must not tip a check.
  const handFigures = figures.map((each) => [each.name, each.mark === "right" ? each.right : each.given] as const);
  const handWorked = new Calculation(template, values, Object.fromEntries(handFigures));
  const changed = rows.flatMap((row) => {
    const [byHand, right] = row.role === "check" ? [handWorked.verdict(row), calculation.verdict(row)] : [];
    return byHand && right && byHand !== right
      ? [{ name: row.name, label: row.label, place: placeOf(template, row.name), byHand, right }]
      : [];
  });
  return { figures, changed, unread };
}
