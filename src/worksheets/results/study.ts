// A study's findings and charts, worked from the worksheet as it stands.
import { parse } from "../../expressions/parse";
import { DEFAULT_LOCALE, type Language } from "../../language";
import { compile, type Scope } from "../../spreadsheet/evaluate";
import { topLeft } from "../../spreadsheet/operands";
import type { Value } from "../../spreadsheet/plan";
import { remembered } from "../../units/remembered";
import type { StudyChart } from "../model/study";
import { patternFiller } from "./assemble";
import type { Worksheet } from "./worksheet";

const compiled = remembered((formula) => compile(parse(formula)));

export function evaluator({ template, value }: Worksheet): (formula: string) => Value {
  const rows = template?.sections.flatMap((section) => section.rows) ?? [];
  const scope: Scope = {
    locale: DEFAULT_LOCALE,
    read: remembered((name) => {
      const range = rows.find((row) => row.role === "range" && row.name === name);
      return range?.role === "range" ? range.formulas.map((line) => line.map(work)) : (value(name) ?? "");
    }),
  };
  const work = (formula: string): Value => topLeft(compiled(formula)(scope));
  return work;
}

export function findingsOf(worksheet: Worksheet, language: Language): string[] {
  const [work, fill] = [evaluator(worksheet), patternFiller(worksheet)];
  const findings = worksheet.template?.study?.findings ?? [];
  return findings.filter(({ when }) => work(when) === true).map(({ says }) => fill(says[language], language));
}

export interface Plot {
  readonly title: string;
  readonly xTitle: string;
  readonly series: readonly { readonly name: string; readonly points: readonly { x: number; y: number }[] }[];
  /** Its points are readings, and each is marked. */
  readonly markers?: boolean;
}

/** Nothing until the sheet has the figures for it. */
export function plotOf(chart: StudyChart, worksheet: Worksheet, language: Language): Plot | undefined {
  const work = evaluator(worksheet);
  if (work(chart.when) !== true) return undefined;
  const all = chart.points.map((point) => point.map(work).map((cell) => (typeof cell === "number" ? cell : NaN)));
  if (all.flat().some(Number.isNaN)) return undefined;
  const points = all.filter(([x], i) => x !== all[i - 1]?.[0]);
  const from = chart.xTitleFrom;
  const own = from && (work(from.when) === true ? work(from.row) || from.is[language] : from.otherwise[language]);
  return {
    title: chart.title[language],
    xTitle: typeof own === "string" ? own : chart.xTitle[language],
    markers: !!from,
    series: chart.series.map((name, i) => ({
      name: name[language],
      points: points.map(([x = 0, ...ys]) => ({ x, y: ys[i] ?? 0 })),
    })),
  };
}
