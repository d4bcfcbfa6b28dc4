// Where each of a design's figures came from, and how that is stored and read back.
import { t, type Text } from "../../language";
import { templateFor } from "../catalogue";
import type { Template } from "../machines/template";
import { trainName } from "../machines/trains";
import type { Preset, Quantity } from "../model/rows";
import type { Calculation } from "./calculation";
import { openingValue, sameValue, settableRows, valueOf, type DesignValues, type Drafted } from "./design";

export const ORIGIN_WORDS = {
  given: t("given", "diketahui"),
  measured: t("measured", "diukur"),
  table: t("from a table", "dari tabel"),
  chosen: t("chosen", "dipilih"),
  assumed: t("assumed", "diasumsikan"),
  follows: t("follows the machine", "mengikuti mesin"),
} satisfies Record<string, Text>;
export type Origin = keyof typeof ORIGIN_WORDS;

export const ASSUMED = t("Assumed", "Asumsi");

export interface Provenance {
  readonly origin: Origin;
  readonly typed?: string;
}

function originOf(row: Quantity, { design, unfixed }: Drafted, calculation: Calculation): Origin | undefined {
  const { name } = row;
  const value = valueOf(row, design.values);
  if (row.measured && calculation.value(`${name}.measured`) === true && (row.role === "input" || value === null))
    return "measured";
  if (value !== null && name in design.values && !unfixed.includes(name))
    return design.assumed?.includes(name) ? "assumed" : "given";
  if (row.guessed && calculation.value(`${name}.guessed`) === true) return "assumed";
  if (row.role === "result") return "table";
  if (value === null) return row.follows ? "follows" : undefined;
  return row.chosen ? "chosen" : "assumed";
}

/** For each input and lookup that has a value. */
export const provenanceOf = (drafted: Drafted, calculation: Calculation): Map<string, Provenance> =>
  new Map(
    [...settableRows(calculation.template).values()].flatMap((row): [string, Provenance][] => {
      const origin = originOf(row, drafted, calculation);
      return origin
        ? [[row.name, { origin, typed: origin !== "assumed" ? drafted.design.typed?.[row.name] : undefined }]]
        : [];
    }),
  );

/** Whether the row says something of this machine, as a limit or a safety factor does not. */
export const describesMachine = (row: Quantity): boolean => row.role === "result" || !row.setting;

/** The assumed figures that describe the machine and count with the choices made. */
export const assumedRows = (provenance: ReadonlyMap<string, Provenance>, calculation: Calculation): Quantity[] =>
  [...settableRows(calculation.template).values()].filter(
    (row) => provenance.get(row.name)?.origin === "assumed" && describesMachine(row) && calculation.counts(row),
  );

/** Every train of a load is sized for the example of its usual train, where the user leaves a figure to it. */
export function exampleDuty({ machine: { load } }: Template): DesignValues {
  if (!load) return {};
  const rows = settableRows(templateFor(trainName({ stages: load.usualTrain, load: load.kind })));
  return Object.fromEntries(
    load.inputs.varying.flatMap((name) => rows.get(name) ?? []).map((row) => [row.name, openingValue(row)]),
  );
}

/** What a file keeps beside a figure. Once the figure differs from `value`, the user has given it. */
export interface Stamp extends Provenance {
  readonly value: Preset;
  /** Present where the figure was worked out by its row. */
  readonly follows?: boolean;
}

export function stampsOf(drafted: Drafted, calculation: Calculation): Map<string, Stamp> {
  const rows = settableRows(calculation.template);
  return new Map(
    [...provenanceOf(drafted, calculation)].flatMap(([name, provenance]): [string, Stamp][] => {
      const row = rows.get(name);
      const value = row ? valueOf(row, drafted.design.values) : null;
      if (value !== null) return [[name, { ...provenance, value }]];
      const worked = calculation.number(name);
      return row?.role === "input"
        ? [[name, { ...provenance, value: Number.isNaN(worked) ? null : worked, follows: true }]]
        : [];
    }),
  );
}

/** Stamps as a file has them. Whatever is not one is passed over, and its figure then counts as given. */
export function readStamps(json: unknown): Map<string, Stamp> {
  return new Map(
    Object.entries(Object(json) as Record<string, unknown>).flatMap(([name, each]): [string, Stamp][] => {
      const { origin: word, value, typed, follows } = Object(each) as Record<string, unknown>;
      const origin = (Object.keys(ORIGIN_WORDS) as Origin[]).find((known) => known === word);
      if (!origin || (value !== null && typeof value !== "number" && typeof value !== "string")) return [];
      return [
        [name, { origin, value, follows: follows === true, typed: typeof typed === "string" ? typed : undefined }],
      ];
    }),
  );
}

/** Gives back their origins to the values that were read from a file. */
export function stamped({ design, unfixed }: Drafted, stamps: ReadonlyMap<string, Stamp>): Drafted {
  const whole = [...stamps].filter(
    ([name, { value }]) => name in design.values && sameValue(design.values[name] ?? null, value),
  );
  const following = whole.filter(([, { follows }]) => follows).map(([name]) => name);
  const having = (wanted: Origin) =>
    whole.filter(([name, { origin }]) => origin === wanted && !following.includes(name)).map(([name]) => name);
  const assumed = having("assumed").filter((name) => !unfixed.includes(name));
  const typed = {
    ...Object.fromEntries(whole.flatMap(([name, stamp]) => (stamp.typed ? [[name, stamp.typed]] : []))),
    ...design.typed,
  };
  return {
    design: {
      ...design,
      values: Object.fromEntries(Object.entries(design.values).filter(([name]) => !following.includes(name))),
      assumed: assumed.length > 0 ? assumed : undefined,
      typed: Object.keys(typed).length > 0 ? typed : undefined,
    },
    unfixed: [...new Set([...unfixed, ...having("chosen")])].filter((name) => !following.includes(name)),
  };
}

/**
 * A design that release 1.1 or an earlier one stored. It keeps the limits and positions that it had, and a value that
 * equals that release's example counts as assumed.
 */
export function fromEarlierRelease({ design, unfixed }: Drafted, template: Template): Drafted {
  const [values, assumed, freed] = [{ ...design.values }, [] as string[], [] as string[]];
  const usual = exampleDuty(template);
  for (const row of settableRows(template).values()) {
    if (row.role !== "input" || (row.chosen && row.formerly === undefined)) continue;
    const { name, formerly } = row;
    if (formerly !== undefined && !(name in values)) values[name] = formerly;
    const examples = [openingValue(formerly === undefined ? row : { ...row, preset: formerly }), usual[name]];
    const isExample = examples.some(
      (example) => example !== undefined && name in values && sameValue(values[name] ?? null, example),
    );
    if (isExample) (row.chosen ? freed : assumed).push(name);
  }
  return { design: { ...design, values, assumed }, unfixed: [...new Set([...unfixed, ...freed])] };
}
