// The symbols of a step: what each means and is worth. Two things never share one.
import { calculate } from "../../expressions/calculate";
import { nodesOf, type Expression } from "../../expressions/expression";
import type { Line } from "../../expressions/render";
import { t, type Language } from "../../language";
import type { Value } from "../../spreadsheet/plan";
import { findUnit, kindsOf } from "../../units/units";
import type { Topic } from "../../worksheets/model/story";
import type { Quantity } from "../../worksheets/results/worksheet";
import { linesOf } from "../equation-lines";
import type { Term } from "../writing/document";
import type { Figure } from "./equations";
import { meaningOf, type Part } from "./parts";
import { amount, unitText } from "./words";

/** One equation of a row's working. */
export interface Working {
  readonly row: Quantity;
  readonly symbol: string;
  readonly formula: Expression;
  readonly filled?: Expression;
  readonly results: readonly Figure[];
}

/** The resultant of one force, or the larger of two equal figures, which nobody would write down. */
function isIdle(filled: Expression | undefined, result: Figure | undefined): boolean {
  if (filled?.type !== "call") return false;
  if (filled.name === "max") return new Set(filled.args.map(calculate)).size === 1;
  if (filled.name !== "sqrt" && filled.name !== "abs") return false;
  const [only, ...others] = nodesOf(filled).filter(
    (node): node is Figure => node.type === "number" && Boolean(node.unit) && node.value !== 0,
  );
  return only !== undefined && others.length === 0 && alike({ ...only, value: Math.abs(only.value) }, result);
}

/** A figure is rounded once only, from its source, so that it reads the same wherever it appears. */
const exactly = (figure: Figure, { value, unit }: { value: Value; unit?: string }): Figure => ({
  ...figure,
  value: sizeOf({ value: Number(value), unit }) / sizeOf({ ...figure, value: 1 }),
});

function workingOf(row: Quantity, [symbol, formula, ...rest]: Line): Working[] {
  const ends = rest.filter((side) => side.type === "number");
  const trivial = formula?.type === "name" || formula?.type === "number";
  const filled = rest.find((side) => side.type !== "number");
  if (symbol?.type !== "name" || !formula || trivial || ends.length === 0 || isIdle(filled, ends[0])) return [];
  const results = isRow(row, row.symbol, ends[0]) ? ends.map((end) => exactly(end, row)) : ends;
  return [{ row, symbol: symbol.name, formula, filled, results }];
}

export const workingsOf = (row: Quantity): Working[] =>
  (row.formula ? [] : linesOf(row)).flatMap((line) => workingOf(row, line));

function sizeOf({ value, unit = "" }: Pick<Figure, "value" | "unit">): number {
  const [kind] = unit ? kindsOf(unit) : [];
  return value * ((kind && findUnit(kind, unit)) ?? 1);
}

/** The figures of a working have five digits at least. */
export const alike = (p?: Pick<Figure, "value" | "unit">, q?: Pick<Figure, "value" | "unit">): boolean =>
  !p || !q || Math.abs(sizeOf(p) - sizeOf(q)) <= 2e-4 * Math.abs(sizeOf(p));

const isRow = ({ symbol, value, unit }: Quantity, name: string, figure?: Figure) =>
  symbol === name && typeof value === "number" && alike({ value, unit }, figure);

const GRAVITY = { value: 9.80665, meaning: t("acceleration of gravity", "percepatan gravitasi") };

interface Entry {
  readonly name: string;
  readonly symbol: string;
  readonly figure?: Figure;
  readonly result: boolean;
  readonly row?: Quantity;
}

/** Walks a formula beside its numbers. `meet` may replace a pair of leaves. */
function paired(
  formula: Expression,
  filled: Expression | undefined,
  meet: (leaf: Expression, filled?: Expression) => [Expression, Expression?],
): [Expression, Expression?] {
  if (formula.type === "binary") {
    const other = filled?.type === "binary" ? filled : undefined;
    const [left, right] = [paired(formula.left, other?.left, meet), paired(formula.right, other?.right, meet)];
    return [
      { ...formula, left: left[0], right: right[0] },
      other ? { ...other, left: left[1] ?? other.left, right: right[1] ?? other.right } : filled,
    ];
  }
  if (formula.type === "call") {
    const other = filled?.type === "call" ? filled : undefined;
    const args = formula.args.map((arg, i) => paired(arg, other?.args[i], meet));
    return [
      { ...formula, args: args.map(([arg]) => arg) },
      other ? { ...other, args: other.args.map((arg, i) => args[i]?.[1] ?? arg) } : filled,
    ];
  }
  if (formula.type !== "negate") return meet(formula, filled);
  return [
    { ...formula, operand: paired(formula.operand, filled?.type === "negate" ? filled.operand : undefined, meet)[0] },
    filled,
  ];
}

/** `parts` are in the order in which a symbol's row is sought: the step's own section first. `read` has the names in the rows' formulas. */
export function explained(
  workings: readonly Working[],
  topic: Topic,
  parts: readonly Part[],
  read: ReadonlySet<string>,
  language: Language,
): { workings: Working[]; terms: Term[] } {
  const entries: Entry[] = [];
  function enter(entry: Omit<Entry, "symbol">, fresh = false): string {
    const { name, figure } = entry;
    const known = fresh ? undefined : entries.find((each) => each.name === name && alike(each.figure, figure));
    if (known) return known.symbol;
    let symbol = name;
    for (let n = 1; entries.some((each) => each.symbol === symbol); n++)
      symbol = /\d$/.test(name) ? name + "′".repeat(n) : `${name}_${n}`;
    entries.push({ ...entry, symbol });
    return symbol;
  }

  function sourced(name: string, figure: Figure): Figure {
    const row = parts.flatMap(({ rows }) => [...rows.values()]).find((each) => isRow(each, name, figure));
    const source = row ?? entries.find((each) => each.name === name && alike(each.figure, figure))?.figure;
    return source ? exactly(figure, source) : figure;
  }

  const symbols = workings.map(({ row, symbol: name, results: [figure] }) =>
    enter({ name, figure, result: true, row: isRow(row, name, figure) ? row : undefined }),
  );
  const renamed = workings.map((working, i): Working => {
    const [formula, filled] = paired(working.formula, working.filled, (leaf, other) => {
      if (leaf.type === "number" && leaf.value === GRAVITY.value) {
        const figure: Figure = { ...leaf, unit: "m/s²" };
        return [{ type: "name", name: enter({ name: "g", figure, result: false }) }, figure];
      }
      if (leaf.type !== "name" || leaf.name === "π") return [leaf, other];
      const figure = other?.type === "number" ? sourced(leaf.name, other) : undefined;
      // As in η = η·η, where each factor is another stage's, even if two are equal.
      const fresh = leaf.name === working.symbol && !alike(figure, working.results[0]);
      return [{ ...leaf, name: enter({ name: leaf.name, figure, result: false }, fresh) }, figure ?? other];
    });
    return { ...working, symbol: symbols[i] ?? working.symbol, formula, filled };
  });

  function glossed(symbol: string): string | undefined {
    const [, stem, index = ""] = /^(.*_)(\d+)$/.exec(symbol) ?? [];
    return (topic.symbols?.[symbol] ?? topic.symbols?.[`${stem}#`])?.[language].replace("#", index);
  }
  function meaning({ name, symbol, figure, row: own }: Entry): string {
    const gloss = own ? undefined : (glossed(symbol) ?? glossed(name));
    if (gloss ?? figure?.value === GRAVITY.value) return gloss ?? GRAVITY.meaning[language];
    const matches = parts.flatMap((part) =>
      [...part.rows.values()]
        .filter((row) => (own ? row === own : isRow(row, name, figure)))
        .map((row) => ({ part, row })),
    );
    // Two rows may have one symbol and, by chance, one value.
    const { part, row } = matches.find((match) => read.has(match.row.name)) ?? matches[0] ?? {};
    if (!part || !row) return "";
    const lookedUp = row.lines.length === 0 && row.rows.length > 0;
    return meaningOf(part, row, language) + (lookedUp ? t(", from a table", ", dari tabel")[language] : "");
  }
  const terms = entries.map((entry): Term => {
    const { symbol, figure, result } = entry;
    const [words, unit] = [meaning(entry), unitText(figure?.unit ?? "", language)];
    if (result || !figure) return { symbol, text: unit ? `${words} (${unit})` : words };
    return { symbol, text: amount(figure.value, figure.unit ?? "", language) + (words && ` (${words})`) };
  });
  return { workings: renamed, terms };
}
