// A worksheet's data, each figure with where it came from.
import { t, type Language, type Text } from "../../language";
import { moneyText } from "../../units/money";
import { settableRows } from "../design/design";
import { describesMachine, type Origin } from "../design/provenance";
import { placeOf } from "../machines/template";
import { inBoth } from "../model/patterns";
import type { Quantity } from "../model/rows";
import { shownIn, unitFor } from "../model/unit-systems";
import { placedLabel, valueText } from "./as-text";
import { stepsOf, type Worksheet } from "./worksheet";

export interface Datum {
  readonly row: Quantity;
  readonly label: Text;
  readonly origin: Origin;
  /** With its unit. What the user typed with a unit stays as it was typed. */
  readonly text: Text;
}

export const ASSUMED_TITLE = t(
  "Assumed; change any that is not true of your machine",
  "Asumsi; ubahlah yang tidak sesuai dengan mesin Anda",
);

/** All that the user gave, and the other figures that describe the machine. Parts that sizing chose are results. */
export function dataOf(worksheet: Worksheet): Datum[] {
  const { template, provenance, units, value, translate } = worksheet;
  if (!template) return [];
  const shown = new Set(stepsOf(worksheet).flatMap((step) => (step.role === "loads" ? [] : step.name)));
  const cells = new Set(
    template.machine.shafts.flatMap(({ mounts }) => mounts.flatMap(({ rows }) => Object.values<string>(rows))),
  );
  const { main = [], more = [] } = template.machine.load?.inputs ?? {};
  const ofLoad = new Set<string>([...main, ...more]);
  return [...settableRows(template).values()].flatMap((row) => {
    const [{ origin, typed } = {}, figure] = [provenance.get(row.name), value(row.name)];
    const isDatum =
      origin === "given" ||
      origin === "measured" ||
      (origin === "assumed" && describesMachine(row)) ||
      (origin === "table" && ofLoad.has(row.name));
    if (!origin || !isDatum || figure === null || !(shown.has(row.name) || cells.has(row.name))) return [];
    const unit = unitFor(template, units, row.kind, row.units);
    const text = (language: Language) =>
      typeof figure === "number" && row.digits === "money"
        ? moneyText(figure, language)
        : typeof figure === "number"
          ? valueText(shownIn(figure, row.kind, unit), unit || (row.fixedUnit ?? ""), language)
          : translate(valueText(figure, "", language), language);
    const label = inBoth((language) => placedLabel({ ...row, place: placeOf(template, row.name) }, language));
    return { row, origin, label, text: inBoth((language) => typed ?? text(language)) };
  });
}

export const assumptionsOf = (worksheet: Worksheet): Datum[] =>
  dataOf(worksheet).filter(({ origin }) => origin === "assumed");
