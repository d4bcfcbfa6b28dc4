export const LANGUAGES = ["en", "id"] as const;
export type Language = (typeof LANGUAGES)[number];

/** Words that a user reads. The type makes a missing translation a compile error. */
export type Text = Readonly<Record<Language, string>>;

export const t = (en: string, id: string): Text => ({ en, id });

/** Words that need no translation, such as a designation. */
export const same = (words: string): Text => t(words, words);

/** A number's digits as the language writes them: Indonesian has a decimal comma. */
export const withDecimalMark = (digits: string, language: Language): string =>
  language === "id" ? digits.replace(".", ",") : digits;

/** The product's language for a tag such as "id-ID". */
export const languageOf = (tag: string): Language => (/^(id|in)\b/i.test(tag) ? "id" : "en");

/** What the host knows about its user. `decimal` is read only when a value is ambiguous, `language` only for an error. */
export interface Locale {
  readonly decimal: "." | ",";
  readonly language: Language;
}

export const DEFAULT_LOCALE: Locale = { decimal: ".", language: "en" };
