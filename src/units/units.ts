import { refuse } from "../refusal";
import { KIND_NAMES, KINDS, type Kind } from "./kinds";
import { remembered } from "./remembered";
import type { Spellings } from "./spellings";

/** Milli and mega differ by case alone, so a careless case is forgiven for neither. */
const UNFORGIVEN = /^m(n(?!t)|w$)/i;

const withoutCase = (key: string) =>
  UNFORGIVEN.test(key) ? key.slice(0, 2) + key.slice(2).toLowerCase() : key.toLowerCase();

const keyOf = remembered((unit) =>
  unit
    .replace(/^[([]([^()[\]]*)[)\]][.,;]?$|[,;]$/, "$1")
    .replace(/persegi/i, "2")
    .replace(/kubik/i, "3")
    .replace(/[º˚]/g, "°")
    .replace(/[“”″]|''|’’/g, '"')
    .replace(/[’′]/g, "'")
    .normalize("NFKC")
    .replace(/\bper(\b|(?=jam|menit|detik))/i, "/")
    .replace(/[\s.·⋅∙•*×^\-−–]/g, ""),
);

const NEGATIVE_POWER = /[-−–⁻] ?[123¹²³][)\]]?$/;
const A_DAY = /(\/|\bper|\bse) ?(days?|hari|d)\b|(day|\bd|hari) ?\^?[-−⁻][1¹]/i;

/** Papers write kg/m³ as "kg m-3" and m/s as "ms-1". */
function withNegativePower(index: ReadonlyMap<string, number>, key: string): number | undefined {
  const units = key.replace(/1$/, "");
  const readings = Array.from(units, (_, at) => index.get(`${units.slice(0, at)}/${units.slice(at)}`));
  return readings.find((factor) => factor !== undefined);
}

const indexes = new Map<() => Spellings, Map<string, number>>();

function indexOf(kind: Kind): Map<string, number> {
  const { spellings } = KINDS[kind];
  let index = indexes.get(spellings);
  if (!index) {
    index = new Map();
    for (const [names, factor] of spellings()) for (const name of names) index.set(withoutCase(name), factor);
    indexes.set(spellings, index);
  }
  return index;
}

/** The size in SI of a unit of this kind, or undefined when it is not one. */
export function findUnit(kind: Kind, unit: string): number | undefined {
  const key = keyOf(unit);
  // Read to the letter, mPa is a millipascal: a billion times less than what was probably meant.
  if (key === "mPa") return undefined;
  const [index, plain] = [indexOf(kind), withoutCase(key)];
  return index.get(plain) ?? (NEGATIVE_POWER.test(unit) ? withNegativePower(index, plain) : undefined);
}

export const kindsOf = (unit: string): Kind[] => KIND_NAMES.filter((kind) => findUnit(kind, unit) !== undefined);

const usualFactors = new Map<Kind, Map<string, number>>();

/** The size in SI of a unit of this kind; the default unit when none is given. */
export function factorOf(kind: Kind, unit: string = KINDS[kind].unit): number {
  if (unit === "") return 1;
  const known = usualFactors.get(kind)?.get(unit);
  if (known !== undefined) return known;
  const factor = findUnit(kind, unit) ?? refuseUnit(kind, unit);
  if (KINDS[kind].menu.includes(unit))
    usualFactors.set(kind, (usualFactors.get(kind) ?? new Map<string, number>()).set(unit, factor));
  return factor;
}

function checkNotDaily(unit: string): void {
  if (A_DAY.test(unit))
    refuse(
      `"${unit}" has no fixed size, since a working day may be 8 hours or 24; divide by the hours worked, and give it per hour`,
      `"${unit}" tidak pasti besarnya, sebab hari kerja bisa 8 atau 24 jam; bagi dengan jam kerjanya, lalu tulis per jam`,
    );
}

function refuseUnit(kind: Kind, unit: string): never {
  checkNotDaily(unit);
  const { label, menu } = KINDS[kind];
  if (menu.length === 0) refuse(`it is a plain number, without "${unit}"`, `ini bilangan biasa, tanpa "${unit}"`);
  const [other] = kindsOf(unit);
  const found = other && KINDS[other].label;
  const usual = menu.join(", ");
  refuse(
    `"${unit}" is ${found ? `a unit of ${found.en}, not` : "not a unit"} of ${label.en}; use ${usual}`,
    `"${unit}" ${found ? `adalah satuan ${found.id}, ` : ""}bukan satuan ${label.id}; pakai ${usual}`,
  );
}

/** What a temperature scale reads at 0 °C. Temperatures are held in °C. */
function zeroOf(kind: Kind, unit: string): number {
  if (kind !== "temperature") return 0;
  return /^k/i.test(keyOf(unit)) ? 273.15 : /f/i.test(unit) ? 32 : 0;
}

export const toSI = (value: number, kind: Kind, unit: string = KINDS[kind].unit): number =>
  (value - zeroOf(kind, unit)) * factorOf(kind, unit);

export const fromSI = (value: number, kind: Kind, unit: string = KINDS[kind].unit): number =>
  value / factorOf(kind, unit) + zeroOf(kind, unit);

/** The kind of quantity that two units both measure. */
export function commonKind(from: string, to: string): Kind {
  const common = KIND_NAMES.find((kind) => findUnit(kind, from) !== undefined && findUnit(kind, to) !== undefined);
  if (common) return common;
  [from, to].forEach(checkNotDaily);
  const [fromKind, toKind] = [kindsOf(from)[0], kindsOf(to)[0]];
  const known = fromKind ?? toKind;
  if (known) refuseUnit(known, fromKind ? to : from);
  refuse(
    `neither "${from}" nor "${to}" is a known unit; write them like mm, kgf or N·m`,
    `"${from}" dan "${to}" bukan satuan yang dikenal; tulis seperti mm, kgf atau N·m`,
  );
}

export function convert(value: number, from: string, to: string): number {
  const kind = commonKind(from, to);
  return fromSI(toSI(value, kind, from), kind, to);
}
