import { t, type Text } from "./language";

/** Why a calculation gives no number: the input is impossible, or what it asks for is not in the tables. */
export class Refusal extends Error {
  constructor(
    readonly reason: "invalid" | "not-found",
    readonly text: Text,
    /** Names that the user may have meant. A function, since searching for them is slow. */
    readonly nearMatches?: () => string[],
  ) {
    super(text.en);
  }
}

export function refuse(en: string, id: string): never {
  throw new Refusal("invalid", t(en, id));
}

export function notFound(en: string, id: string, nearMatches?: () => string[]): never {
  throw new Refusal("not-found", t(en, id), nearMatches);
}
