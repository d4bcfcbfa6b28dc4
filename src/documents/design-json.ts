// A design as JSON: what `sheet --json` prints and `sheet --from` reads.
import { MOST_CHARACTERS } from "../functions/arguments/argument";
import { DEFAULT_LOCALE, Language, t, type Locale, type Text } from "../language";
import { refuse } from "../refusal";
import { chosenNames, designOf, methodOf } from "../sizing";
import { isError } from "../spreadsheet/plan";
import { templateFor } from "../worksheets/catalogue";
import type { Calculation } from "../worksheets/design/calculation";
import {
  annotationNames,
  Drafted,
  refuseName,
  settableRows,
  type Design,
  type DesignValues,
} from "../worksheets/design/design";
import { partsOf } from "../worksheets/design/parts";
import {
  Stamp,
  assumedRows,
  provenanceOf,
  stampsOf,
  fromEarlierRelease,
  stamped,
  readStamps,
} from "../worksheets/design/provenance";
import { Template } from "../worksheets/machines/template";
import { NONE, ownName } from "../worksheets/model/formulas";
import { isLookup, type Preset, type Quantity } from "../worksheets/model/rows";
import { labelledRows } from "../worksheets/model/section";
import type { Verdict } from "../worksheets/model/verdicts";
import { partText } from "../worksheets/results/as-text";
import { worksheetOf } from "../worksheets/results/from-calculation";
import { tally } from "../worksheets/results/tally";

export const MOST_JSON_BYTES = 1_000_000;

export const JSON_VERSION = 2;

export interface DesignJson {
  readonly version: number;
  readonly sheet: string;
  readonly values: DesignValues;
  readonly chosen: readonly string[];
  readonly assumed: readonly string[];
  readonly origins: Readonly<Record<string, Stamp>>;
  readonly parts: readonly { id: string; name: string; sizes: string; count: number; price: number | null }[];
  readonly verdicts: Readonly<Record<string, Verdict>>;
  /** The verdict as a whole, in words. */
  readonly summary: string;
  readonly warnings: readonly string[];
}

/** A row that is worked out unless the user gives a figure. */
const takesOwn = (row: Quantity): boolean => isLookup(row) || (row.role === "input" && !!row.derived && !row.follows);

export function rowsJson(calculation: Calculation): Pick<DesignJson, "values" | "verdicts"> {
  const { template, values: given } = calculation;
  const values: Record<string, Preset> = template.method ? { method: template.method } : {};
  const verdicts: Record<string, Verdict> = {};
  function plain(name: string): Preset {
    const value = calculation.value(name);
    return isError(value) || value === "" || value === NONE || typeof value === "boolean" ? null : value;
  }
  for (const name of annotationNames(template)) if (given[name]) values[name] = given[name];
  for (const row of labelledRows(template)) {
    if (row.role === "check") {
      const verdict = calculation.verdict(row);
      if (verdict) verdicts[row.name] = verdict;
      continue;
    }
    values[row.name] = plain(row.name);
    const own = takesOwn(row) ? plain(ownName(row.name)) : null;
    if (isLookup(row) ? own !== null : takesOwn(row) && own !== values[row.name]) values[ownName(row.name)] = own;
  }
  return { values, verdicts };
}

export function designJson(calculation: Calculation, drafted: Drafted, language: Language = "en"): DesignJson {
  const [{ template, values: given }, { values, verdicts }] = [calculation, rowsJson(calculation)];
  const fixed = Object.fromEntries(Object.entries(given).filter(([name]) => !drafted.unfixed.includes(name)));
  const worksheet = worksheetOf(calculation, { units: "si", language });
  const parts = worksheet.shop.map(({ id, name, sizes, count, price = null }) => ({
    id,
    name: partText(name, language),
    sizes: partText(sizes, language),
    count,
    price,
  }));
  const assumed = assumedRows(provenanceOf(drafted, calculation), calculation).map(({ name }) => name);
  const origins = Object.fromEntries(stampsOf(drafted, calculation));
  return {
    version: JSON_VERSION,
    sheet: template.name,
    values,
    chosen: chosenNames(calculation, fixed),
    assumed,
    origins,
    parts,
    verdicts,
    summary: tally(worksheet, language),
    warnings: worksheet.remarks.map((remark) => remark[language]),
  };
}

const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === "object" && value !== null && !Array.isArray(value);

function parsed(text: string): unknown {
  if (text.length > MOST_JSON_BYTES) refuse("A design file holds 1 MB at most.", "Berkas rancangan paling besar 1 MB.");
  try {
    return JSON.parse(text.replace(/^\uFEFF/, ""));
  } catch (error) {
    const place = text.trimStart().startsWith("{") && error instanceof Error ? ` ${error.message}` : "";
    return refuse(
      `This is neither an .xlsx workbook nor whole JSON.${place}`,
      `Ini bukan buku kerja .xlsx maupun JSON yang utuh.${place}`,
    );
  }
}

function presetOf(name: string, value: unknown): Preset {
  if (value === null || typeof value === "number" || (typeof value === "string" && value.length <= MOST_CHARACTERS))
    return value;
  return refuse(
    `${name.slice(0, 40)} must be a number, null, or text of at most ${MOST_CHARACTERS} characters.`,
    `${name.slice(0, 40)} harus berupa angka, null, atau teks paling banyak ${MOST_CHARACTERS} karakter.`,
  );
}

/** The prices in a file's list of parts, by the names that they have among its values. */
function pricesIn(parts: unknown, template: Template): [string, Preset][] {
  return (Array.isArray(parts) ? (parts as unknown[]) : []).filter(isRecord).flatMap(({ id, price = null }) => {
    if (price === null) return [];
    const [known, wanted] = [partsOf(template), String(id).slice(0, 40)];
    const part =
      known.find((each) => each.id === id) ??
      refuseName(
        template,
        wanted,
        known.map((each) => each.id),
        t("part", "komponen"),
      );
    return [[part.price, presetOf(wanted, price)]];
  });
}

export interface JsonReading {
  readonly design: Design;
  readonly unfixed: readonly string[];
  readonly mine: Readonly<Record<string, string>>;
  /** Figures in the file that are worked out afresh, though their rows could take the user's own. */
  readonly reworked: DesignValues;
  readonly leftBehind: readonly Text[];
}

/**
 * A file that holds results is a printout, in which a lookup is the user's own only as `name_own`. In a file of inputs
 * alone, every value is the user's.
 */
export function readDesignJson(text: string, locale: Locale = DEFAULT_LOCALE): JsonReading {
  const json = parsed(text);
  if (!isRecord(json) || typeof json.sheet !== "string" || !isRecord(json.values))
    return refuse('A design needs a "sheet" name and its "values".', 'Rancangan memerlukan nama "sheet" dan "values".');
  if (json.version !== undefined && !(Number(json.version) <= JSON_VERSION))
    refuse(
      "A later release saved this file. Update Machine Elements to open it.",
      "Berkas ini disimpan oleh rilis yang lebih baru. Perbarui Machine Elements untuk membukanya.",
    );
  const all = Object.fromEntries(Object.entries(json.values).map(([name, value]) => [name, presetOf(name, value)]));
  const template = templateFor(json.sheet, methodOf(all));
  const settable = settableRows(template);
  const results = labelledRows(template).filter(({ name }) => !settable.has(name) && Object.hasOwn(all, name));
  const [typed, reworked] = [new Map(Object.entries(all)), {} as Record<string, Preset>];
  for (const { name } of results) typed.delete(name);
  const leftBehind: Text[] = [];
  for (const [name, price] of pricesIn(json.parts, template)) {
    const written = typed.get(name) ?? price;
    typed.set(name, written);
    if (written !== price)
      leftBehind.push(
        t(
          `the price ${price} among the parts, since ${name} is ${written}`,
          `harga ${price} pada daftar komponen, karena ${name} bernilai ${written}`,
        ),
      );
  }
  for (const row of [...settable.values()].filter(takesOwn)) {
    const [{ name }, own] = [row, typed.get(ownName(row.name))];
    if (own !== undefined || (isLookup(row) && results.length > 0 && typed.has(name))) {
      reworked[name] = typed.get(name) ?? null;
      typed.set(name, own ?? null);
    }
    typed.delete(ownName(name));
  }
  const chosen: unknown[] = Array.isArray(json.chosen) ? json.chosen : [];
  const mine = Object.entries(isRecord(json.mine) ? json.mine : {}).map(
    ([name, figure]) => [name, String(presetOf(name, figure))] as const,
  );
  const design = designOf(json.sheet, Object.fromEntries(typed), locale);
  // A part that the chosen train has no use for is not one that the user fixed.
  const isFree = (name: string) => {
    const row = settable.get(name);
    return (
      chosen.includes(name) ||
      (results.length > 0 && row?.role === "input" && !!row.chosen && design.values[name] === null)
    );
  };
  const read = { design, unfixed: Object.keys(design.values).filter(isFree) };
  // A file of inputs that names no version is the user's own, and every value in it is given.
  const isEarlier = json.version === undefined ? results.length > 0 : Number(json.version) < JSON_VERSION;
  const drafted = isEarlier ? fromEarlierRelease(read, template) : stamped(read, readStamps(json.origins));
  return { ...drafted, mine: Object.fromEntries(mine), reworked, leftBehind };
}
