// Formulas that read the tables' sheet. No MATCH: it would take "6*" for the first bearing that starts with 6.
import { numberText } from "../../expressions/formula-text";
import type { Curve } from "../../functions/native/form";
import { Refusal } from "../../refusal";
import { quote } from "../../spreadsheet/address";
import { textOf } from "../../spreadsheet/plan";
import { NONE } from "../../worksheets/model/formulas";
import type { Given } from "./givens";
import type { Place } from "./place";
import { attempt, POINT_DECIMALS, type Figure } from "./tables";

export const literal = (figure: Figure): string =>
  typeof figure === "string" ? quote(figure) : figure < 0 ? `(${numberText(figure)})` : numberText(figure);

/** A formula, what must hold for it to be a figure, and the words that it was found by. */
export type LookedUp = readonly [formula: string, conditions: readonly string[], of: readonly Given[]];

/** A choice reaches a form as its English word, and an empty cell as the default. */
function spelt({ argument: { choices, fallback, read } }: Given, word: string, { locale }: Place): string {
  const preset = /^"(.*)"$/.exec(fallback?.shown ?? "")?.[1] ?? "";
  return word === "" ? preset : choices ? String(read(word, locale)) : word;
}

function rowFor(of: readonly Given[], place: Place) {
  const varying = of.flatMap(({ fixed, word, text }) => (fixed || !word ? [] : [{ ...word, text }]));
  const table = place.tables.for(varying.map(({ names }) => names));
  table.include(varying.map(({ now }) => now));
  const matches = varying.map(({ text }, i) => `(${table.keys[i]}=TRIM(${text}))`).join("*");
  const found = `SUMPRODUCT(${matches}*${table.numbers})`;
  const row =
    matches &&
    place.helpers.step(
      [/^[a-z]\w+$/.test(varying[0]?.text ?? "") ? (varying[0]?.text ?? "") : place.owner, "row"],
      `IF(${found}>0, ${found}, NA())`,
    );
  function wordsOf(keys: readonly string[]): string[] {
    const left = [...keys];
    return of.map((given) =>
      spelt(given, given.fixed ? textOf(given.fixed.input).trim() : (left.shift() ?? ""), place),
    );
  }
  const fixedWords = of.flatMap(({ fixed }) => (fixed?.input ? textOf(fixed.input) : []));
  return { table, row, wordsOf, fixedWords };
}

/** `key` tells this figure from others on the same words. */
export function lookUp(
  key: string,
  label: string,
  of: readonly Given[],
  figure: (...words: string[]) => Figure | undefined,
  place: Place,
): LookedUp {
  const { table, row, wordsOf, fixedWords } = rowFor(of, place);
  const at = (keys: readonly string[]) => attempt(() => figure(...wordsOf(keys)));
  if (!row) {
    const value = at([]);
    return value === NONE ? ["NA()", ["FALSE"], of] : [literal(value), [], of];
  }
  const formula = `INDEX(${table.figure([key, ...fixedWords].join("|"), [label, ...fixedWords].join("_"), at)}, ${row})`;
  return [formula, [`ISNUMBER(${row})`, `${formula}<>"${NONE}"`], of];
}

/** A run of equal steps needs only its last point. */
const thinned = (points: (readonly [number, Figure])[]) =>
  points.filter(([, figure], i) => figure !== points[i + 1]?.[1]);

export function readCurve(
  key: string,
  curve: Omit<Curve, "of">,
  of: readonly Given[],
  given: string,
  place: Place,
): LookedUp {
  const { table, row, wordsOf, fixedWords } = rowFor(of, place);
  function pointsFor(keys: readonly string[]) {
    try {
      const words = wordsOf(keys);
      const xs = [...new Set(curve.points(...words))].sort((a, b) => a - b);
      const points = xs.map(
        (x) => [Number(x.toFixed(POINT_DECIMALS)), attempt(() => curve.figure(x, ...words))] as const,
      );
      return curve.reading === "step" ? thinned(points) : points;
    } catch (error) {
      if (error instanceof Refusal) return [];
      throw error;
    }
  }
  const [rows, xs, ys] = table.curve(
    [key, ...fixedWords].join("|"),
    [curve.symbol, ...fixedWords].join("_"),
    pointsFor,
  );
  const [own, x] = [row || "1", `ROUND(${given}, ${POINT_DECIMALS})`];
  const at = place.step(`${curve.symbol}_line`, `1+SUMPRODUCT((${rows}<${own})+(${rows}=${own})*(${xs}<${x}))`);
  const [x1, y1, x0, y0] = [at, `${at}-1`].flatMap((line) => [`INDEX(${xs}, ${line})`, `INDEX(${ys}, ${line})`]);
  const conditions = [`INDEX(${rows}, ${at})=${own}`, `${y1}<>"${NONE}"`];
  if (curve.reading !== "linear")
    return [`${y1}`, curve.reading === "exact" ? [...conditions, `${x1}=${x}`] : conditions, of];
  const between = `IF(INDEX(${rows}, ${at}-1)=${own}, ${y0}+(${y1}-${y0})*(${given}-${x0})/(${x1}-${x0}), NA())`;
  const figure = place.step(curve.symbol, `IF(${x1}=${x}, ${y1}, ${between})`);
  return [figure, [...conditions, `ISNUMBER(${figure})`], of];
}
