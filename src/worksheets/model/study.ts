// A study is a sheet about a machine that has been built. It reports figures, and judges nothing safe or unsafe.
import type { Text } from "../../language";

/** A sentence that holds while its condition does. In it, {name} stands for a row's value. */
export interface Finding {
  readonly when: string;
  readonly says: Text;
}

export interface StudyChart {
  readonly title: Text;
  /** There is nothing to draw until this holds. */
  readonly when: string;
  readonly xTitle: Text;
  /** Where the user may name the axis: while `when` holds it is that row's text, or else `is`. */
  readonly xTitleFrom?: { readonly row: string; readonly when: string; readonly is: Text; readonly otherwise: Text };
  readonly series: readonly Text[];
  /** Formulas for x and each series. A spreadsheet draws an empty point at zero, so spare points repeat another. */
  readonly points: readonly (readonly string[])[];
}

/** One part of the chapter. */
export interface StudyTopic {
  readonly title: Text;
  readonly says: Text;
  /** Results whose own formula is shown and worked, separated by spaces. */
  readonly worked?: string;
  /** Equations that are only stated, and what their symbols mean. */
  readonly equations?: readonly string[];
  readonly symbols?: Readonly<Record<string, Text>>;
  /** Tables of runs, by the names of their first lines. */
  readonly tables?: readonly string[];
  /** Rows for a table of figures, separated by spaces. One that ends in "?" is left out while it is empty. */
  readonly figures?: string;
  readonly charts?: readonly StudyChart[];
}

export interface Study {
  readonly chapterTitle: Text;
  readonly findings: readonly Finding[];
  readonly topics: readonly StudyTopic[];
}

export const chartsOf = ({ topics }: Study): StudyChart[] => topics.flatMap(({ charts = [] }) => charts);

/** Every one of the rows has a number. */
export const allKnown = (...names: string[]): string => `COUNT(${names.join(", ")})=${names.length}`;
