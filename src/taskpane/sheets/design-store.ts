// Where the pane's designs are: in a workbook's sheets, or on a shelf where there is no spreadsheet.
import type { Language, Locale, Text } from "../../language";
import type { DesignValues, Reading, Worksheet } from "../../worksheets";

/** A design, with how it is presented and the hand figures beside it. */
export type Work = Omit<Reading, "leftBehind">;

export interface OpenSheet {
  readonly name: string;
  readonly worksheet: Worksheet;
  /** Absent where the design cannot be told from the sheet. */
  readonly reading?: Reading;
  /** Why it cannot. */
  readonly unreadable?: Text;
  /** The format of a workbook's sheet. */
  readonly version?: number;
}

export interface Glance {
  /** Stays the same while the same sheet is open. */
  readonly id: string;
  readonly name: string;
  readonly sheet?: OpenSheet;
  /** One of the sheet's names that a function has too. */
  readonly clash?: string;
}

export interface Changes {
  /** Chosen by sizing, which may choose them again. */
  readonly parts?: DesignValues;
  /** Inputs and prices, as if the user had typed them. */
  readonly given?: DesignValues;
  /** An empty figure is taken away. */
  readonly mine?: Readonly<Record<string, string>>;
}

export interface Portable {
  readonly uncompiled: readonly string[];
  write(): Promise<Uint8Array>;
}

export interface DesignStore {
  watch(listener: () => void): () => void;
  /** Quick, and maybe one edit behind. Nothing where no sheet is open. */
  glance(locale: Locale): Promise<Glance | undefined>;
  /** Fully calculated, for what is kept or handed in. Refuses a sheet that is no worksheet. */
  current(locale: Locale): Promise<OpenSheet>;
  /** `seen` is the sheet that the changes were worked out for. */
  change(seen: OpenSheet, changes: Changes, locale: Locale): Promise<void>;
  /** A sheet of a workbook keeps its own language. */
  portable(locale: Locale, language: Language): Promise<Portable>;
}
