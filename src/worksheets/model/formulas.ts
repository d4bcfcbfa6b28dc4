// Small builders for the text of formulas. Formulas use spreadsheet syntax, rows' names and default units.

/** What a row shows when its method is not chosen or its data not given. */
export const NONE = "–";

/** One formula, or the first of several whose condition holds. */
export type Formula = string | readonly (readonly [when: string, formula: string])[];

/** Both conditions. The second is not worked unless the first holds. */
export const both = (first: string, second?: string): string => (second ? `IF(${first}, ${second}, FALSE)` : first);

/** An error upstream stays an error here. */
export function isGiven(...names: string[]): string {
  const tests = names.map((name) => `${name}<>"${NONE}"`);
  return tests.length > 1 ? `AND(${tests.join(", ")})` : tests.join();
}

/** For a figure that a table may lack. */
export const orNone = (formula: string): string => `IFERROR(${formula}, "${NONE}")`;
/** A condition that always holds, unless a row is in error. Before `orNone`, it keeps that error from being lost. */
export const noErrorIn = (...names: string[]): string => isGiven(names.join("&"));
export const ifGiven = (name: string, formula: string): string => `IF(${isGiven(name)}, ${formula}, "${NONE}")`;

export const casesOf = (formula: Formula): Exclude<Formula, string> =>
  typeof formula === "string" ? [["", formula]] : formula;

/** Nested IFs, so that a case that does not apply is never calculated. `each` may dress every case's formula. */
export function spell(formula: Formula, when?: string, each = (text: string) => text): string {
  const nested = casesOf(formula).reduceRight(
    (rest, [condition, text]) => (condition ? `IF(${condition}, ${each(text)}, ${rest})` : each(text)),
    `"${NONE}"`,
  );
  return when ? `IF(${when}, ${nested}, "${NONE}")` : nested;
}

export const ownName = (name: string): string => `${name}_own`;

/** Its row says the unit, so a function must not take 1045 MPa for a steel or 6300 N for a bearing. */
export const stated = (name: string, unit: "MPa" | "N"): string => `${name}&" ${unit}"`;

/** Text in quotes, or a row's name. Functions and addresses are in capitals. */
const NAMES = /"[^"]*"|@?\b[a-z]\w*/g;

export const renameIn = (formula: string, rename: (name: string) => string): string =>
  formula.replace(NAMES, (token) => (token.startsWith('"') ? token : rename(token)));

/** Marks the names of a formula as those of the whole machine, which no prefix changes. */
export const outer = (formula: string): string =>
  renameIn(formula, (name) => (name.startsWith("@") ? name : `@${name}`));

/** The figure of the first step that reaches `value`, or else the last one's. */
export const stepped = (value: string, steps: readonly (readonly [upTo: number, figure: number])[]): string =>
  spell(steps.map(([upTo, figure], i) => [i < steps.length - 1 ? `${value}<=${upTo}` : "", String(figure)]));
