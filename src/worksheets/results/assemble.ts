// What a worksheet has beside its rows, whether those came from a sheet or from a calculation.
import { loads as loadsArgument } from "../../functions/catalogue/shaft-arguments";
import { DEFAULT_LOCALE, type Language, type Text } from "../../language";
import { reactions } from "../../mechanics/shaft/statics";
import { Refusal } from "../../refusal";
import type { Reader } from "../../spreadsheet/formula";
import { isError, type Value } from "../../spreadsheet/plan";
import { MM } from "../../units/constants";
import { figure } from "../../units/format";
import { KINDS, type Kind } from "../../units/kinds";
import { moneyText, priceIn } from "../../units/money";
import { findUnit } from "../../units/units";
import { partsOf } from "../design/parts";
import { shaftRows } from "../elements/shaft/bar";
import type { Template } from "../machines/template";
import { NONE } from "../model/formulas";
import { fillPattern, inBoth, NEAR_A_HALF, PATTERN_DIGITS } from "../model/patterns";
import { shownIn } from "../model/unit-systems";
import { diagramTitle, valueText } from "./as-text";
import { quantitiesOf, type LoadedShaft, type Worksheet, type WorksheetSection } from "./worksheet";

export function shaftsOf(sections: readonly WorksheetSection[], read: Reader): LoadedShaft[] {
  return sections.flatMap(({ steps, prefix, title }): LoadedShaft[] => {
    const table = steps.find((step) => step.role === "loads");
    if (!table || table.runs) return [];
    const rows = shaftRows(prefix);
    const [a, b] = [rows.supportA, rows.supportB].map((row) => read(row)?.[0]?.[0]);
    const cells = read(rows.loads);
    if (typeof a !== "number" || typeof b !== "number" || cells?.flat().some(isError)) return [];
    const moment = steps.find((step) => step.role === "result" && step.name === rows.moment);
    const known = (kind: Kind, unit = "") => (findUnit(kind, unit) === undefined ? KINDS[kind].unit : unit);
    try {
      const loads = loadsArgument
        .read(cells, DEFAULT_LOCALE)
        .filter((load) => load.vertical !== 0 || load.horizontal !== 0 || !load.end);
      reactions(a * MM, b * MM, loads);
      const units = {
        length: known("length", table.units[0]),
        force: known("force", table.units[1]),
        moment: known("torque", moment?.role === "result" ? moment.unit : ""),
      };
      const unnumbered = inBoth((language) => title[language].replace(/^\d+\. /, ""));
      return [{ prefix, title: diagramTitle(prefix ? unnumbered : undefined), a: a * MM, b: b * MM, loads, units }];
    } catch (error) {
      if (error instanceof Refusal) return [];
      throw error;
    }
  });
}

type Rows = Pick<Worksheet, "sections" | "value" | "translate">;

/** Fills patterns with a worksheet's values, in the units that it shows. */
export function patternFiller({ sections, value, translate }: Rows): (pattern: string, language: Language) => string {
  const shown = new Map(quantitiesOf({ sections }).map((step) => [step.name, step]));
  const short = (number: number, unit: string, language: Language) =>
    valueText(Number(figure(number, PATTERN_DIGITS)), unit, language);
  return (pattern, language) =>
    fillPattern<string>(pattern, {
      words: (text) => text,
      optional({ name, unit }, pieces) {
        const named = value(name);
        if (typeof named !== "number" || named === 0 || !shown.has(name)) return "";
        const halves = unit ? 2 * shownIn(named, shown.get(name)?.kind ?? "text", unit) : 0;
        return Math.abs(halves - Math.round(halves)) < NEAR_A_HALF ? pieces.join("") : "";
      },
      value({ name, unit }) {
        const [step, named] = [shown.get(name), value(name)];
        if (!step) return named === NONE ? NONE : "";
        if (typeof step.value === "string") return translate(step.value, language);
        if (typeof step.value !== "number" || typeof named !== "number") return NONE;
        if (step.money) return moneyText(named, language);
        return unit ? short(shownIn(named, step.kind, unit), "", language) : short(step.value, step.unit, language);
      },
    })
      .join("")
      .replace(/ +/g, " ")
      .trim();
}

export function listsOf(
  template: Template,
  rows: Rows,
  priceOf: (name: string) => Value | undefined,
): Pick<Worksheet, "parts" | "shop"> {
  const fill = patternFiller(rows);
  const filled = (pattern: Text) => inBoth((language) => fill(pattern[language], language));
  return {
    parts: template.sections
      .flatMap(({ parts = [] }) => parts)
      .map(([label, pattern]) => ({ label, value: inBoth((language) => fill(pattern, language)) }))
      .filter(({ value }) => /[\p{L}\d]/u.test(value.en)),
    shop: partsOf(template)
      .map(({ id, count, name, sizes, price: priceName }) => {
        return {
          id,
          count: typeof count === "number" ? count : Number(rows.value(count)),
          name: filled(name),
          sizes: filled(sizes),
          price: priceIn(priceOf(priceName)),
        };
      })
      .filter(({ count }) => count !== 0),
  };
}

export const translator =
  (pairs: readonly Text[]): Worksheet["translate"] =>
  (word, language) =>
    pairs.find((pair) => pair.en === word || pair.id === word)?.[language] ?? word;
