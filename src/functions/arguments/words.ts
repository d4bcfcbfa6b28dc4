import type { Text } from "../../language";
import { refuse } from "../../refusal";
import { nameKey } from "../../tables/names";
import { textOrNumber, type Argument } from "./argument";

/** One word from a list. `options` gives each word's other names, Indonesian among them, parted by commas. */
export function choice<const Word extends string>(
  name: string,
  help: Text,
  options: Readonly<Record<Word, string>>,
  preset?: NoInfer<Word>,
): Argument<Word> {
  const choices = Object.keys(options) as Word[];
  const known = new Map(
    choices.flatMap((word) => [word, ...options[word].split(",")].map((other) => [nameKey(other), word])),
  );
  known.delete("");
  const list = choices.map((word) => `"${word}"`).join(", ");
  return {
    name,
    symbol: name,
    help,
    shape: "one",
    choices,
    fallback: preset && { value: preset, shown: `"${preset}"` },
    read(input) {
      const text = String(textOrNumber(input)).trim();
      // The exact spelling goes first: it alone tells "d" from "D".
      return (
        choices.find((word) => word === text) ?? known.get(nameKey(text)) ?? refuse(`use ${list}`, `pakai ${list}`)
      );
    },
  };
}

/** A name or designation, as text or as a number. */
export const named = <Value>(name: string, help: Text, find: (text: string) => Value): Argument<Value> => ({
  name,
  symbol: name,
  help,
  shape: "each",
  read(input) {
    const cell = textOrNumber(input);
    // Names ignore punctuation, so 2.5 would otherwise find chain 25.
    if (/^\s*(-\d+|-?\d*[.,]\d+)\s*$/.test(String(cell)))
      refuse("a name is wanted here, not a figure", "yang diminta nama, bukan angka");
    return find(String(cell).trim());
  },
});
