// Finds the inputs that cannot be read. Every row that rests on one is in error, and only the input is worth naming.
import { t, type Language, type Text } from "../../language";
import { Refusal } from "../../refusal";
import { isError } from "../../spreadsheet/plan";
import { rememberedFor } from "../../units/remembered";
import { placeOf, type Template } from "../machines/template";
import { casesOf } from "../model/formulas";
import { inBoth } from "../model/patterns";
import { HOLDS_TEXT, ruleOf, wanted } from "../model/rules";
import { labelledRows } from "../model/section";
import { typedName, type Calculation } from "./calculation";
import { faultIn, settableRows, valueOf } from "./design";

export interface Unreadable {
  readonly name: string;
  readonly label: Text;
  /** Such as "C14", where the design stands on a sheet. */
  readonly cell?: string;
  readonly typed: string;
  readonly cause: Text;
}

export const UNKNOWN_NAME = t("No table has this name", "Nama ini tidak ada pada tabel");

/** For each input that takes any name, the first row that looks the name up. That row is in error if no table has it. */
export const lookersOf = rememberedFor((template: Template): ReadonlyMap<string, string> => {
  const rows = labelledRows(template);
  const results = rows.filter((row) => row.role === "result");
  return new Map(
    rows.flatMap((row) => {
      if (row.role !== "input" || row.kind !== "text" || (row.options && !row.open)) return [];
      const passed = new RegExp(`[A-Z]\\(${row.name}[,)]`);
      const looker = results.find(({ formula }) => casesOf(formula).some(([, each]) => passed.test(each)));
      return looker ? [[row.name, looker.name]] : [];
    }),
  );
});

export function unreadableInputs(calculation: Calculation): Unreadable[] {
  const { template, values } = calculation;
  const rows = [...settableRows(template).values()].filter(calculation.counts);
  const refused = rows.filter((row) => isError(calculation.value(typedName(row))));
  const unknown = () =>
    rows.filter(({ name }) => {
      const looker = lookersOf(template).get(name);
      return looker && values[name] && isError(calculation.value(looker));
    });
  return (refused.length > 0 ? refused : unknown()).map((row) => {
    const [typed, place] = [valueOf(row, values), placeOf(template, row.name)];
    return {
      name: row.name,
      label: inBoth((language) => (place ? `${place[language]}: ` : "") + row.label[language]),
      typed: String(typed ?? "").slice(0, 40),
      cause:
        refused.length > 0
          ? (faultIn(row, typed, calculation.locale) ??
            (typeof typed === "string" && row.kind !== "text" ? HOLDS_TEXT : wanted(ruleOf(row))))
          : UNKNOWN_NAME,
    };
  });
}

export function unreadableText({ label, cell, typed, cause }: Unreadable, language: Language): string {
  const where = cell ? ` (${t("cell", "sel")[language]} ${cell})` : "";
  const holds = typed ? t(`holds “${typed}”`, `berisi “${typed}”`) : t("is empty", "kosong");
  return `${label[language]}${where} ${holds[language]}. ${cause[language].replace(/([^.?])$/, "$1.")}`;
}

/** Sizing and saving go no further than this. */
export function demandReadable(inputs: readonly Unreadable[]): void {
  if (inputs.length === 0) return;
  const first = t("Correct this first:", "Perbaiki ini dahulu:");
  throw new Refusal(
    "invalid",
    inBoth((language) => [first[language], ...inputs.map((each) => unreadableText(each, language))].join(" ")),
  );
}
