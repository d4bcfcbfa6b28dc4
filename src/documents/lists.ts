// The tables that a report and a chapter both have.
import { t, type Language } from "../language";
import { figure } from "../units/format";
import { moneyText } from "../units/money";
import { LOAD_HEADINGS } from "../worksheets/elements/shaft/load-table";
import { stationsOf } from "../worksheets/machines/machine";
import { shownIn, unitFor } from "../worksheets/model/unit-systems";
import { partText, SHOP_HEADINGS, shortNumber, STATION_COLUMNS, valueText } from "../worksheets/results/as-text";
import { totalOf } from "../worksheets/results/total";
import type { LoadTable, Worksheet } from "../worksheets/results/worksheet";

export interface List {
  readonly header: readonly string[];
  /** A row of one cell is a heading for those under it. */
  readonly rows: readonly (readonly string[])[];
}

/** Speed, power and torque at each shaft of the train. */
export function stationList({ template, machine, units, value }: Worksheet, language: Language): List | undefined {
  const stations = stationsOf(machine);
  if (!template || stations.length === 0) return undefined;
  const columns = STATION_COLUMNS.map((column) => ({ ...column, unit: unitFor(template, units, column.kind) }));
  return {
    header: [t("Shaft", "Poros")[language], ...columns.map(({ label, unit }) => `${label[language]} (${unit})`)],
    rows: stations.map((station) => [
      station.label[language],
      ...columns.map(({ kind, unit }) => {
        const cell = value(station[kind]);
        return typeof cell === "number"
          ? shortNumber(shownIn(cell, kind, unit), language)
          : valueText(cell, "", language);
      }),
    ]),
  };
}

/** A price that was not given stays empty, and the last line then says so. */
export function shopList({ shop }: Worksheet, language: Language): List | undefined {
  if (shop.length === 0) return undefined;
  const money = (sum?: number) => (sum === undefined ? "" : moneyText(sum, language));
  const total = totalOf(shop);
  return {
    header: SHOP_HEADINGS.map((heading) => heading[language]),
    rows: [
      ...shop.map(({ name, count, sizes, price }) => [
        partText(name, language),
        Number.isNaN(count) ? "?" : figure(count),
        partText(sizes, language),
        money(price),
      ]),
      [total.label[language], "", "", money(total.sum)],
    ],
  };
}

export const loadHeadings = ({ units, runs }: LoadTable, language: Language): string[] => [
  (runs ? t("Run", "Pengujian") : t("Load", "Beban"))[language],
  ...(runs?.headings ?? Object.values(LOAD_HEADINGS)).map(
    (words, i) => words[language] + (units[i] ? ` (${units[i]})` : ""),
  ),
];
