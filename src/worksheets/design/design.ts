// A design is a sheet's name, its values, and where those came from.
import { isBlank, textOrNumber } from "../../functions/arguments/argument";
import { DEFAULT_LOCALE, Language, t, type Locale, type Text } from "../../language";
import { Refusal, refuse } from "../../refusal";
import { nameKey, nearMatches } from "../../tables/names";
import { about } from "../../tables/search";
import { tidy } from "../../units/format";
import { KINDS } from "../../units/kinds";
import { demandPrice } from "../../units/money";
import { readQuantity, splitBand, splitQuantity, typedToSI } from "../../units/read-quantity";
import { rememberedFor } from "../../units/remembered";
import { fromSI } from "../../units/units";
import type { Template } from "../machines/template";
import { partsOf } from "./parts";
import { isLookup, type Preset, type Quantity } from "../model/rows";
import { accepts, ruleOf, wanted } from "../model/rules";
import { labelledRows } from "../model/section";
import { inBoth } from "../model/patterns";

/** Numbers are in their rows' default units. Null empties an input, or leaves a lookup to its table. */
export type DesignValues = Readonly<Record<string, Preset>>;

export interface Design {
  readonly sheet: string;
  readonly values: DesignValues;
  /** Those of the values that are an example's. Any other is the user's, or a part that sizing chose. */
  readonly assumed?: readonly string[];
  /** The text of values that were typed with a unit, such as "25 kgf". */
  readonly typed?: Readonly<Record<string, string>>;
}

/** A design, and those of its values that sizing chose and may choose again. */
export interface Drafted {
  readonly design: Design;
  readonly unfixed: readonly string[];
}

export const FIELDS = { project: t("Project", "Proyek"), author: t("Author", "Penyusun"), date: t("Date", "Tanggal") };

/** Inputs, and lookups, which take a value as the user's own. */
export const settableRows = rememberedFor(
  (template: Template): ReadonlyMap<string, Quantity> =>
    new Map(labelledRows(template).flatMap((row) => (row.role === "input" || isLookup(row) ? [[row.name, row]] : []))),
);

export const labelName = (line: string): string => `${line}_label`;

/** Values that no formula reads: the title block, the loads' labels and the prices. */
export const annotationNames = rememberedFor((template: Template): readonly string[] => [
  ...Object.keys(FIELDS),
  ...template.sections.flatMap(({ rows }) =>
    rows.flatMap((row) => (row.role === "loads" ? row.lines.map(({ name }) => labelName(name)) : [])),
  ),
  ...partsOf(template).map(({ price }) => price),
]);

/** What the row opens with, in its default unit. */
export function openingValue(row: Quantity): Preset {
  const preset = (row.role === "input" ? row.preset : row.own) ?? null;
  return typeof preset === "string" && row.kind !== "text"
    ? tidy(fromSI(readQuantity(preset, row.kind), row.kind))
    : preset;
}

export const valueOf = (row: Quantity, values: DesignValues): Preset => {
  const value = values[row.name];
  return value === undefined ? openingValue(row) : value;
};

/** The English word of a choice that was made in either language. */
export const wordOf = (row: Quantity, text: string): string | undefined =>
  (row.role === "input" ? row.options : undefined)?.find(({ en, id }) =>
    [en, id, ...((row.role === "input" && row.otherNames?.(en)) || [])].some((word) =>
      row.role === "input" && row.open ? word === text : nameKey(word) === nameKey(text),
    ),
  )?.en;

function readCell(row: Quantity, typed: string | number | null, locale: Locale): Preset {
  if (isBlank(typed))
    return row.role === "result" || row.optional ? null : refuse("it cannot be empty", "tidak boleh kosong");
  const [cell, rule] = [textOrNumber(typed), ruleOf(row)];
  if (row.kind === "text") {
    const [text, list] = [String(cell).trim(), rule.options?.map(({ en }) => `"${en}"`).join(", ")];
    const more = (language: Language) => (row.role === "input" && row.unlisted ? `. ${row.unlisted[language]}` : "");
    return (
      wordOf(row, text) ??
      (list === undefined || rule.open ? text : refuse(`use ${list}${more("en")}`, `pakai ${list}${more("id")}`))
    );
  }
  const { kind } = row;
  function fromText(text: string): number {
    if (row.digits === "money") return demandPrice(text);
    const band = row.band && splitBand(text);
    if (band) return typedToSI(band, kind, locale);
    if (row.fixedUnit === "Hz") return readQuantity(text.replace(/\s*hz$/i, ""), kind, locale);
    return readQuantity(row.fixedUnit === "%" ? text.replace(/^±|(%|percent|persen)$/gi, "") : text, kind, locale);
  }
  const value = typeof cell === "number" ? cell : tidy(fromSI(fromText(cell.trim()), kind));
  if (!accepts(rule, value) || value > KINDS[row.kind].largest) throw new Refusal("invalid", wanted(rule));
  return value;
}

/** Reads what a user typed for a row: a bare number is in the default unit. Refuses what the sheet would. */
export function readValue(row: Quantity, typed: string | number | null, locale: Locale = DEFAULT_LOCALE): Preset {
  try {
    return readCell(row, typed, locale);
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    const got = String(typed ?? "").slice(0, 40);
    return refuse(
      `${row.label.en}: ${row.name} is "${got}": ${error.text.en}`,
      `${row.label.id}: ${row.name} bernilai "${got}": ${error.text.id}`,
    );
  }
}

/** Why a row cannot have this value; nothing where it can. */
export function faultIn(row: Quantity, value: Preset, locale: Locale): Text | undefined {
  try {
    readCell(row, value, locale);
    return undefined;
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    return inBoth((language) => error.text[language].replace(/^./, (first) => first.toUpperCase()));
  }
}

export function refuseName(
  template: Template,
  name: string,
  known: Iterable<string>,
  what = t("input", "masukan"),
): never {
  const near = nearMatches(name, known).join(", ");
  refuse(
    `${template.name} has no ${what.en} "${name}"${near && `; did you mean ${near}?`}`,
    `${template.name} tidak punya ${what.id} "${name}"${near && `; apakah maksudnya ${near}?`}`,
  );
}

export function readValues(template: Template, typed: DesignValues, locale: Locale = DEFAULT_LOCALE): DesignValues {
  const [rows, annotations] = [settableRows(template), annotationNames(template)];
  function takerOf(name: string, cell: Preset): string {
    const row = rows.get(name);
    const other = row?.role === "input" ? rows.get(row.orElse ?? "") : undefined;
    return row && other && faultIn(row, cell, locale) && !faultIn(other, cell, locale) ? other.name : name;
  }
  function read(name: string, cell: Preset): Preset {
    const row = rows.get(name);
    if (row) return readValue(row, cell, locale);
    if (!annotations.includes(name)) refuseName(template, name, rows.keys());
    if (isBlank(cell)) return null;
    const text = textOrNumber(cell);
    return name.startsWith("price_") ? demandPrice(text) : text;
  }
  return Object.fromEntries(
    Object.entries(typed).map(([name, cell]) => [takerOf(name, cell), read(takerOf(name, cell), cell)]),
  );
}

/** Of what was typed, the figures that came with a unit of their own. */
export const textsIn = (template: Template, typed: DesignValues): Record<string, string> =>
  Object.fromEntries(
    Object.entries(typed).flatMap(([name, text]) => {
      const { kind = "text", digits } = settableRows(template).get(name) ?? {};
      return kind !== "text" && digits !== "money" && typeof text === "string" && splitQuantity(text.trim())?.unit
        ? [[name, text.trim()]]
        : [];
    }),
  );

/** The design with more values from the user. */
export function withGiven(design: Design, { values, typed }: Pick<Design, "values" | "typed">): Design {
  const stays = (name: string) => !Object.hasOwn(values, name);
  return {
    ...design,
    values: { ...design.values, ...values },
    assumed: design.assumed?.filter(stays),
    typed: { ...Object.fromEntries(Object.entries(design.typed ?? {}).filter(([name]) => stays(name))), ...typed },
  };
}

/** The same sheet, opening on other values. */
export function openingOn(template: Template, values: DesignValues): Template {
  const change = <Each extends Quantity>(row: Each): Each =>
    row.role === "input" && row.name in values ? { ...row, preset: values[row.name] ?? null } : row;
  return {
    ...template,
    toBeSized: undefined,
    sections: template.sections.map((section) => ({
      ...section,
      rows: section.rows.map((row) => {
        if (row.role === "loads")
          return { ...row, lines: row.lines.map((line) => ({ ...line, cells: line.cells.map(change) })) };
        return row.role === "input" ? change(row) : row;
      }),
    })),
  };
}

export const sameValue = (a: Preset, b: Preset): boolean =>
  typeof a === "number" && typeof b === "number" ? about(a, b) : a === b;
