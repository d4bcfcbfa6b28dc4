// How a section is told in words. Rows are named without their prefix, and one that the sheet lacks is passed over.
import { t, type Text } from "../../language";

/**
 * One numbered step. In `given` and `so`, {name} stands for a row's value, and a sentence is left out unless the sheet
 * has every value that it names. They must not call anything safe: only a check does that.
 */
export interface Topic {
  readonly title: Text;
  /** Told under this method only. */
  readonly method?: "sularso" | "own";
  readonly given?: Text;
  /** Leads into the equations, and has no full stop. */
  readonly purpose?: Text;
  /** The results that are worked, separated by spaces. */
  readonly rows?: string;
  /** What the symbols mean that no row has. "#" stands for an index. */
  readonly symbols?: Readonly<Record<string, Text>>;
  readonly so?: Text;
  /** What each check decides, with "%" for "safe" or "not safe". The section's other checks go into a table. */
  readonly checks?: Readonly<Record<string, Text>>;
  /** A shaft's loads come before the equations, and its diagrams after. */
  readonly shows?: "loads" | "diagrams";
}

export interface Story {
  /** Absent for a section that carries on the one before it. */
  readonly title?: Text;
  readonly topics: readonly Topic[];
  /** For rows whose labels make sense only on the sheet. */
  readonly words?: Readonly<Record<string, Text>>;
  /** With method=sularso: what was in none of the copies of the book's procedure that were seen. */
  readonly unconfirmed?: Text;
}

export const SHARE_OF_YIELD = t(
  "share of the yield strength that counts for this stress",
  "bagian kekuatan luluh yang berlaku untuk tegangan ini",
);

export const CAPACITY = t("Capacity", "Kapasitas");
export const ENOUGH = { capacity: t("the capacity is %", "kapasitas %") };
