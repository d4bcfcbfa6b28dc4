// What a row accepts: as a test, as a formula and in words.
import { t, type Text } from "../../language";
import { withUnit } from "../../units/format";
import { KINDS } from "../../units/kinds";
import type { Input, Quantity } from "./rows";

export type Rule = Pick<
  Input,
  "allow" | "min" | "max" | "digits" | "kind" | "options" | "open" | "fixedUnit" | "among"
>;

export const ruleOf = (row: Quantity): Rule =>
  row.role === "input" ? row : { kind: row.kind, min: row.min, max: row.max, allow: row.zero ? "zero" : undefined };

const largestOf = ({ max, kind }: Rule): number | undefined => max ?? (kind === "fraction" ? 1 : undefined);

/** A cell that shows 10% holds 0.1, which in a row of percentages must not count as 0.1 %. */
const leastOf = ({ min, fixedUnit }: Rule): number | undefined => min ?? (fixedUnit === "%" ? 1 : undefined);

type Bound = readonly [sign: ">" | ">=" | "<=", limit: number];

/** A figure that was typed in another unit may miss its bound in the last digit. */
const slack = (limit: number, way: number) => Number((limit + way * 1e-9 * Math.abs(limit)).toPrecision(12));

function boundsOf(rule: Rule): Bound[] {
  const [min, max] = [leastOf(rule), largestOf(rule)];
  const low: Bound[] =
    min !== undefined ? [[">=", slack(min, -1)]] : rule.allow === "any" ? [] : [[rule.allow ? ">=" : ">", 0]];
  return max === undefined ? low : [...low, ["<=", slack(max, 1)]];
}

export const accepts = (rule: Rule, value: number): boolean =>
  boundsOf(rule).every(([sign, limit]) =>
    sign === ">" ? value > limit : sign === ">=" ? value >= limit : value <= limit,
  ) &&
  (rule.digits !== "whole" || Number.isInteger(value)) &&
  (!rule.among || rule.among.includes(value));

/** The cell's number, and an error for anything else: a blank must never count as zero. */
export function guarded(cell: string, rule: Rule): string {
  const tests = [
    ...boundsOf(rule).map((bound) => cell + bound.join("")),
    ...(rule.digits === "whole" ? [`${cell}=INT(${cell})`] : []),
    ...(rule.among ? [`OR(${rule.among.map((each) => `${cell}=${each}`).join(", ")})`] : []),
  ];
  const valid = tests.length > 1 ? `AND(${tests.join(", ")})` : tests.join();
  return `IF(ISNUMBER(${cell}), ${valid ? `IF(${valid}, ${cell}, NA())` : cell}, NA())`;
}

export function wanted(rule: Rule): Text {
  if (rule.kind === "text")
    return rule.options && !rule.open ? t("Pick from the list", "Pilih dari daftar") : t("Fill this in", "Harus diisi");
  if (rule.among) return t(`Enter ${rule.among.join(" or ")}`, `Isi ${rule.among.join(" atau ")}`);
  const [max, { unit }] = [largestOf(rule), KINDS[rule.kind]];
  const [en, id] = rule.digits === "whole" ? ["a whole number", "bilangan bulat"] : ["a number", "angka"];
  const [from, to] = [leastOf(rule) ?? (rule.digits === "whole" && !rule.allow ? 1 : 0), withUnit(String(max), unit)];
  if (max !== undefined) return t(`Enter ${en}, ${from} to ${to}`, `Isi ${id}, ${from} sampai ${to}`);
  if (rule.allow === "any" || rule.digits === "whole") return t(`Enter ${en}`, `Isi dengan ${id}`);
  if (!rule.allow && rule.min === undefined) return t("Enter a number above 0", "Isi angka di atas 0");
  const least = from === 0 ? "0" : withUnit(String(from), unit);
  return t(`Enter ${least} or more`, `Isi angka ${least} atau lebih`);
}

/** The same beside a cell, which keeps its percent format once a % sign has been typed into it. */
export function wantedInCell(rule: Rule): Text {
  const { en, id } = wanted(rule);
  return rule.fixedUnit === "%" ? t(`${en}, with no % sign or format`, `${id}, tanpa tanda atau format %`) : t(en, id);
}

export const HOLDS_TEXT = t("Read as text: check the decimal mark", "Terbaca teks: periksa tanda desimal");
