import { t, type Locale, type Text } from "../../language";
import { refuse } from "../../refusal";
import { atLeast, atMost } from "../../tables/search";
import { figure, withUnit } from "../../units/format";
import { KINDS, type Kind } from "../../units/kinds";
import { refuseUnreadable, splitAs, splitBand, typedToSI } from "../../units/read-quantity";
import { factorOf, findUnit, toSI } from "../../units/units";
import { textOrNumber, type Argument } from "./argument";
import { figureIn } from "./phrases";

/** Figures are in the kind's default unit. Unless told otherwise, a quantity is above zero. */
export interface Limits {
  readonly min?: number;
  readonly max?: number;
  /** A bare number outside these is most likely in another unit. With its unit written out, it is accepted. */
  readonly bareMin?: number;
  readonly bareMax?: number;
  readonly zero?: boolean;
  readonly signed?: boolean;
  readonly whole?: boolean;
  /** Makes the argument optional. */
  readonly default?: number;
  /** Said of a value out of range, in place of a guess at its unit. */
  readonly cure?: Text;
  /** The value in SI that a name stands for. Tried on any text that is not a quantity. */
  readonly byName?: (name: string) => number;
  /** Words that may stand around the figure, as "gigi" does in "15 gigi". */
  readonly said?: RegExp;
  /** Also reads "1:50". */
  readonly ratio?: boolean;
  /** Also reads "±2 %", as 4 %. */
  readonly band?: boolean;
  /** Refuses a bare whole number that is really a name. */
  readonly checkBare?: (number: number) => void;
}

const SMALLEST = 1e-12;

function likelyUnits(kind: Kind, number: number): readonly string[] {
  if (kind === "length") return Math.abs(number) < 1 ? ["m", "in"] : ["in", number < 5 ? "m" : "cm"];
  if (kind === "fraction" && number < 5) return [];
  return kind === "run" ? ["mm", "cm"] : kind === "area" ? ["m²"] : KINDS[kind].menu;
}

function rangeWords(min: number, max: number, kind: Kind): Text {
  const [from, to] = [min, max].map((limit) => withUnit(figure(limit), KINDS[kind].unit));
  if (min !== SMALLEST) return t(`from ${from} to ${to}`, `dari ${from} sampai ${to}`);
  return t(`above 0 and at most ${to}`, `di atas 0 dan paling banyak ${to}`);
}

export function quantity(name: string, symbol: string, kind: Kind, help: Text, limits: Limits = {}): Argument<number> {
  const { zero = false, signed = false, whole = false, byName, checkBare } = limits;
  const max = limits.max ?? KINDS[kind].largest;
  const min = limits.min ?? (signed ? -max : zero ? 0 : SMALLEST);
  const [bareMin, bareMax] = [limits.bareMin ?? min, limits.bareMax ?? max];
  // Found on first use, since that builds the kind's index of spellings.
  let factor = 0;

  function refuseRange(number: number, unit: string, bare: boolean, possible: boolean, locale: Locale): never {
    const fits = (other: string) => {
      const size = toSI(number, kind, other) / factor;
      return size >= bareMin && size <= bareMax && findUnit(kind, other) !== findUnit(kind, unit);
    };
    const guesses = number === 0 ? [] : likelyUnits(kind, number).filter(fits);
    const written = (as: string) => `"${withUnit(figure(number, 10).replace(".", locale.decimal), as)}"`;
    const [guess, other] = guesses.slice(0, kind === "length" ? 2 : 1).map(written);
    const [or, atau] = other ? [` Or ${other}?`, ` Atau ${other}?`] : ["", ""];
    const hint = limits.cure ?? (guess && t(`did you mean ${guess}?${or}`, `apakah maksudnya ${guess}?${atau}`));
    const range = rangeWords(min, max, kind);
    const reason =
      possible && bare
        ? t(
            `that is unlikely; if it is right, write ${written(unit)}`,
            `itu tidak lazim; jika memang benar, tulis ${written(unit)}`,
          )
        : t(`it must be ${range.en}`, `harus ${range.id}`);
    refuse(hint ? `${reason.en}; ${hint.en}` : reason.en, hint ? `${reason.id}; ${hint.id}` : reason.id);
  }

  function checked(value: number, number: number, unit: string, locale: Locale): number {
    const [size, bare] = [value / factor, unit === ""];
    if (bare && Number.isInteger(number)) checkBare?.(number);
    const possible = atLeast(size, min) && atMost(size, max);
    if (!possible || (bare && !(atLeast(size, bareMin) && atMost(size, bareMax))))
      refuseRange(number, unit || KINDS[kind].unit, bare, possible, locale);
    if (!whole) return Math.min(Math.max(value, min * factor), max * factor);
    if (Math.abs(value - Math.round(value)) > 1e-9) refuse("it must be a whole number", "harus bilangan bulat");
    return Math.round(value);
  }

  function readSlowly(input: unknown, locale: Locale): number {
    factor ||= factorOf(kind);
    const cell = textOrNumber(input);
    if (typeof cell === "number") return checked(cell * factor, cell, "", locale);
    const plain = (limits.band && splitBand(cell)) || splitAs(kind, cell);
    const isPlain = plain && !limits.ratio && (plain.unit === "" || findUnit(kind, plain.unit) !== undefined);
    const typed = isPlain ? plain : figureIn(cell, { name, symbol, ...limits });
    // "1045 CD" and "08B" start with digits, but what follows is no unit.
    if (byName && (!typed || (typed.unit !== "" && findUnit(kind, typed.unit) === undefined && !isUnit(typed.unit))))
      return byName(cell);
    if (!typed) refuseUnreadable(kind);
    return checked(typedToSI(typed, kind, locale), typed.number, typed.unit, locale);
  }

  const preset = limits.default;
  return {
    name,
    symbol,
    help,
    kind,
    shape: "each",
    range: { min: bareMin, max: bareMax, zero: min <= 0 && max >= 0, whole },
    stated: { min, max },
    fallback:
      preset === undefined
        ? undefined
        : {
            get value() {
              return preset * (factor ||= factorOf(kind));
            },
            shown: figure(preset, 6),
          },
    read: (input, locale) =>
      typeof input === "number" && input >= bareMin && input <= bareMax && factor !== 0 && !whole && !checkBare
        ? input * factor
        : readSlowly(input, locale),
  };
}

/** A unit of any kind, or a slip for one such as "kg/mm", is to be refused as a unit and not looked up as a name. */
const isUnit = (unit: string) =>
  /^[a-z]+ ?\/ ?[a-z]|pa$/i.test(unit) || Object.values(KINDS).some(({ menu }) => menu.includes(unit));
