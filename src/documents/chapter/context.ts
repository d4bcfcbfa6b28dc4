import type { Language } from "../../language";
import type { Topic } from "../../worksheets/model/story";
import type { Worksheet } from "../../worksheets/results/worksheet";
import type { Numbered } from "../writing/document";
import type { Part } from "./parts";

/** What a chapter remembers as it is told. */
export interface ChapterContext {
  readonly worksheet: Worksheet;
  readonly language: Language;
  readonly parts: readonly Part[];
  readonly next: (kind: Numbered["kind"]) => Numbered;
  /** The equations that each topic has stated. A second stage or shaft refers back to them. */
  readonly stated: Map<Topic, Map<string, Numbered>>;
  /** Of the methods and tables that were cited. */
  readonly origins: string[];
}

/** The 14 cm between the margins, in pixels. */
export const FIGURE_WIDTH = 520;
