import { distance } from "fastest-levenshtein";
import { FUNCTIONS } from "../functions";
import { isFunctionName } from "./defined-names";

/** The add-in's functions whose names are nearest to those that a formula calls and the add-in does not have. */
export function functionsMeant(formula: string): string[] {
  const called =
    formula
      .replace(/"[^"]*"/g, "")
      .toUpperCase()
      .match(/[A-Z][\w.]*(?=\s*\()/g) ?? [];
  const near = called
    .filter((word) => !isFunctionName(word))
    .flatMap((word) => FUNCTIONS.map(({ name }) => name).filter((name) => distance(word, name) <= word.length / 4));
  return [...new Set(near)];
}
